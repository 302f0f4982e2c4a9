"""Any corpus as sentences of relations: read if it has them, and derived if it has trees."""

from collections.abc import Iterator
from functools import partial

from parseval.corpus import tree_pairs
from parseval.corpus.conll import read_dependencies
from parseval.corpus.formats import Kind
from parseval.corpus.gr import read_relations
from parseval.corpus.layouts import blocks
from parseval.corpus.loader import Corpus
from parseval.corpus.relation import Sentence, Vocabulary
from parseval.corpus.tree import MalformedTree
from parseval.corpus.trees import Record
from parseval.errors import Notice, Warn


def derived_sentence(record: Record, warn: Warn) -> Sentence:
    from parseval.convert.derive import derive

    try:
        tree = record.parse()
    except MalformedTree as error:
        warn(Notice(f"{error.message} (no relations are derived from it)", error.file, error.line))
        return Sentence([], record.file, record.line)
    return Sentence(derive(tree), record.file, record.line, None, tree.text())


def derivation(gold: Corpus, test: Corpus) -> str | None:
    """For the signature: which sides are derived, and by which rules."""
    sides = [side for side, corpus in (("gold", gold), ("test", test)) if corpus.kind is Kind.TREES]
    if not sides:
        return None
    from parseval.convert.derive import rules_digest

    return f"{'+'.join(sides)}@{rules_digest()}"


def tree_records(corpus: Corpus, partner: Corpus | None, side: int) -> Iterator[Record]:
    """The sentences of a tree corpus, whose partner tells what its blank lines mean. The gold is side 0."""
    if partner and partner.kind is Kind.TREES:
        pairs = tree_pairs.TreePairs(*((partner, corpus) if side else (corpus, partner)))
        return (pair[side] for pair in pairs.records())
    return tree_pairs.sentences(corpus, partial(count_sentences, partner) if partner else None)


def relation_sentences(
    corpus: Corpus, vocabulary: Vocabulary, warn: Warn, partner: Corpus | None = None, side: int = 0
) -> Iterator[Sentence]:
    if corpus.kind is Kind.TREES:
        return (derived_sentence(record, warn) for record in tree_records(corpus, partner, side))
    if corpus.kind is Kind.DEPENDENCIES:
        return read_dependencies(corpus)
    return read_relations(corpus, vocabulary, ("std-str", "tst-str")[side], warn)


def unplaced(sentence: Sentence) -> Sentence:
    return sentence._replace(relations=[relation.unplaced() for relation in sentence.relations])


def count_sentences(corpus: Corpus) -> int:
    """For a corpus of relations."""
    if corpus.kind is Kind.DEPENDENCIES:
        return sum(1 for _ in read_dependencies(corpus))
    return sum(1 for file in corpus.files for _ in blocks(file, corpus.format, lambda _: None))
