"""Reading a gold and its test, where only one of them can show how to read the other."""

from collections.abc import Iterator

from parseval.corpus.corpus import Corpus
from parseval.corpus.dependency import Dependencies
from parseval.corpus.readers.dependencies import conll2009
from parseval.corpus.readers.objects import dependency_objects
from parseval.corpus.readers.objects.spacy_objects import ROOT_LABEL


def read_together(
    gold: Corpus[Dependencies], test: Corpus[Dependencies]
) -> tuple[Iterator[Dependencies], Iterator[Dependencies]]:
    """The sentences of the gold, and those of the test."""
    if test.format is conll2009.FORMAT:
        test = test.read_as(conll2009.format_against(gold.sentences, gold.parts, test.files))
    return _sentences(gold, test), _sentences(test, gold)


def _sentences(corpus: Corpus[Dependencies], other: Corpus[Dependencies]) -> Iterator[Dependencies]:
    """spaCy keeps no label for the root, so its roots take the other side's spelling."""
    if corpus.format is dependency_objects.SPACY:
        labels = next((each.labels for each in other.sentences() if each.words), ())
        if ROOT_LABEL in labels:
            return map(_with_capital_root, corpus.sentences())
    return corpus.sentences()


def _with_capital_root(sentence: Dependencies) -> Dependencies:
    return sentence._replace(labels=[ROOT_LABEL if label == "root" else label for label in sentence.labels])
