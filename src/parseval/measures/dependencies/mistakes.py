"""Which words of a gold sentence the test gets wrong, and in what. Words are given by their indices in the gold."""

from collections.abc import Sequence
from typing import NamedTuple, TypeVar

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.pairing.alignment import Aligned
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.attachment import Arcs, differing, missed
from parseval.measures.dependencies.labels import is_function
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.memo import Memo

T = TypeVar("T")
_FEATURES = frozenset(
    "Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number Person Polarity Polite Poss"
    " PronType Reflex Tense VerbForm Voice".split()
)


def _universal(features: str) -> str:
    return "|".join(sorted(each for each in features.split("|") if each.partition("=")[0] in _FEATURES))


_universal_features = Memo(_universal).__getitem__


class Mistakes(NamedTuple):
    """For each thing that a row can ask of a word, the words whose partners have it wrong."""

    upos: set[int]
    xpos: set[int]
    features: set[int]
    lemma: set[int]
    label: set[int]
    head: set[int]
    arc: set[int]
    """The head, the label or both."""
    function_words: set[int]
    """The words whose function words are not the gold's, each with the gold's label, UPOS and features."""


def partners_of(pair: Aligned) -> dict[int, int]:
    """For each gold word that has a partner, the index of that partner."""
    size = len(pair.gold.words)
    return {position - 1: index for index, position in enumerate(pair.positions) if position <= size}


def mistakes_in(pair: Aligned, options: AttachmentOptions) -> Mistakes:
    gold = pair.gold
    test = pair.test if pair.is_word_by_word else _in_the_golds_order(pair)
    upos, xpos = differing(gold.upos, test.upos), differing(gold.xpos, test.xpos)
    features = {
        index
        for index in differing(gold.features, test.features)
        if _universal_features(gold.features[index]) != _universal_features(test.features[index])
    }
    lemma = {index for index in differing(gold.lemmas, test.lemmas) if gold.lemmas[index] != NO_VALUE}
    gold_labels, test_labels = gold.labels, test.labels
    if gold_labels != test_labels:
        gold_labels, test_labels = scored_words.labels(gold_labels, options), scored_words.labels(test_labels, options)
    words = range(len(gold.words))
    head, arc = missed(Arcs(words, gold.heads, gold_labels), Arcs(words, test.heads, test_labels))
    label = {index for index in arc if gold_labels[index] != test_labels[index]}
    function_words = set() if pair.is_word_by_word else _heads_of_unpaired_function_words(pair)
    for index in upos | features | arc:
        if is_function(gold.labels[index]):
            function_words.add(gold.heads[index] - 1)
        if is_function(test.labels[index]):
            function_words.add(test.heads[index] - 1)
    return Mistakes(upos, xpos, features, lemma, label, head, arc, function_words)


def _in_the_golds_order(pair: Aligned) -> Dependencies:
    """The partner of each gold word. A word that has none stands in for itself, as no row counts it as matched."""
    gold, test, partners = pair.gold, pair.test, partners_of(pair)

    def column(golds: Sequence[T], tests: Sequence[T]) -> list[T]:
        return [tests[partners[index]] if index in partners else value for index, value in enumerate(golds)]

    return gold._replace(
        lemmas=column(gold.lemmas, test.lemmas),
        upos=column(gold.upos, test.upos),
        xpos=column(gold.xpos, test.xpos),
        features=column(gold.features, test.features),
        heads=column(gold.heads, test.heads),
        labels=column(gold.labels, test.labels),
    )


def _heads_of_unpaired_function_words(pair: Aligned) -> set[int]:
    """The heads of the function words, on either side, that have no partner in this sentence."""
    gold, test, partners = pair.gold, pair.test, partners_of(pair)
    paired = set(partners.values())
    arcs = [arc for index, arc in enumerate(zip(gold.heads, gold.labels)) if index not in partners]
    arcs += (arc for index, arc in enumerate(zip(test.heads, test.labels)) if index not in paired)
    return {head - 1 for head, label in [*arcs, *pair.strays] if is_function(label)}
