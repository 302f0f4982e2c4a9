"""Reading a gold and its test, where only one of them can show how to read the other."""

from collections.abc import Iterator
from typing import Any
from unicodedata import is_normalized, normalize

from parseval.corpus.corpus import Corpus
from parseval.corpus.dependency import Dependencies
from parseval.corpus.readers.dependencies import conll2009
from parseval.corpus.readers.dependencies.dependency_checks import is_composed
from parseval.corpus.readers.format import Sample
from parseval.corpus.readers.objects import dependency_objects
from parseval.corpus.readers.objects.spacy_objects import ROOT_LABEL

_AS_WRITTEN = ("lemmas", "xpos", "features", "labels", "enhanced")
"""The columns that a reader does not compose, and that may hold accents."""


def read_together(
    gold: Corpus[Dependencies], test: Corpus[Dependencies]
) -> tuple[Iterator[Dependencies], Iterator[Dependencies]]:
    """The sentences of the gold, and those of the test."""
    if test.format is conll2009.FORMAT:
        test = test.read_as(conll2009.format_against(gold.sentences, gold.parts, test.files))
    golds, tests = _sentences(gold, test), _sentences(test, gold)
    if _may_be_decomposed(gold) or _may_be_decomposed(test):
        return map(_composed, golds), map(_composed, tests)
    return golds, tests


def _may_be_decomposed(corpus: Corpus[Dependencies]) -> bool:
    """Whether it starts with no letter that has its accent built in, as a corpus in Unicode's NFD does.

    Only then are lemmas, tags and labels composed. Otherwise, one that is spelt in another way than the gold's is the
    parser's mistake, and the UD scorer counts it as wrong.
    """
    if corpus.parts:
        return is_normalized("NFD", Sample(corpus.files[0]).prefix)
    return all(is_normalized("NFD", lemma) for sentence in corpus.sentences() for lemma in sentence.lemmas)


def _composed(sentence: Dependencies) -> Dependencies:
    for name in _AS_WRITTEN:
        column = getattr(sentence, name)
        if not is_composed(column):
            changed: dict[str, Any] = {name: [normalize("NFC", cell) for cell in column]}
            sentence = sentence._replace(**changed)
    return sentence


def _sentences(corpus: Corpus[Dependencies], other: Corpus[Dependencies]) -> Iterator[Dependencies]:
    """spaCy keeps no label for the root, so its roots take the other side's spelling."""
    if corpus.format is dependency_objects.SPACY:
        labels = next((each.labels for each in other.sentences() if each.words), ())
        if ROOT_LABEL in labels:
            return map(_with_capital_root, corpus.sentences())
    return corpus.sentences()


def _with_capital_root(sentence: Dependencies) -> Dependencies:
    return sentence._replace(labels=[ROOT_LABEL if label == "root" else label for label in sentence.labels])
