"""Marking each word of a gold sentence with every reason that a row could have not to count it as matched.

A mark is one bit, and a word's marks are joined with `|` into one number. A corpus has few different such numbers, so
the rows are worked out from how often each occurs.
"""

from collections.abc import Sequence
from typing import TypeVar

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.measures.dependencies.attachment import differing
from parseval.measures.dependencies.labels import is_content, is_function, without_subtype
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.memo import Memo

UPOS, XPOS, FEATURES, LEMMA, HEAD, LABEL = 1, 2, 4, 8, 16, 32
"""The word's partner in the test has this wrong."""
FUNCTION_WORDS = 64
"""The function words that hang on it are not the gold's, each with the gold's label, UPOS and features."""
NO_PARTNER = 128
"""No word of the test is aligned with it."""
NOT_SCORED = 256
"""It is left out as punctuation."""
NOT_CONTENT = 512
"""Its gold label is not that of a content word."""

T = TypeVar("T")
_UNIVERSAL_FEATURES = frozenset(
    "Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number Person Polarity Polite Poss"
    " PronType Reflex Tense VerbForm Voice".split()
)


def _universal(features: str) -> str:
    return "|".join(sorted(each for each in features.split("|") if each.partition("=")[0] in _UNIVERSAL_FEATURES))


_universal_features = Memo(_universal).__getitem__


def partners_of(pair: Aligned) -> dict[int, int]:
    """For each gold word that has a partner, the index of that partner."""
    size = len(pair.gold.words)
    return {position - 1: index for index, position in enumerate(pair.positions) if position <= size}


def marks_of(pair: Aligned, scored: Sequence[bool], options: AttachmentOptions) -> list[int]:
    """The marks of each gold word. `scored` says which words are not left out as punctuation."""
    gold = pair.gold
    test = pair.test if pair.is_word_by_word else _in_the_golds_order(pair)
    marks = _compared(gold, test, options.subtypes)
    heads = _heads_of_wrong_function_words(gold, test, marks)
    if not pair.is_word_by_word:
        heads += _heads_of_unpaired_function_words(pair)
        for index in set(range(len(marks))).difference(partners_of(pair)):
            marks[index] |= NO_PARTNER
    for head in heads:
        if 0 < head <= len(marks):
            marks[head - 1] |= FUNCTION_WORDS
    if not all(scored):
        marks = [mark if is_scored else mark | NOT_SCORED for mark, is_scored in zip(marks, scored)]
    return marks


def _compared(gold: Dependencies, test: Dependencies, subtypes: bool) -> list[int]:
    """The marks that come of comparing each gold word with the test word in its place."""
    marks = [0 if is_content(label) else NOT_CONTENT for label in gold.labels]
    for index in differing(gold.upos, test.upos):
        marks[index] |= UPOS
    for index in differing(gold.xpos, test.xpos):
        marks[index] |= XPOS
    for index in differing(gold.features, test.features):
        if _universal_features(gold.features[index]) != _universal_features(test.features[index]):
            marks[index] |= FEATURES
    for index in differing(gold.lemmas, test.lemmas):
        if gold.lemmas[index] != NO_VALUE:
            marks[index] |= LEMMA
    for index in differing(gold.heads, test.heads):
        marks[index] |= HEAD
    for index in differing(gold.labels, test.labels):
        if subtypes or without_subtype(gold.labels[index]) != without_subtype(test.labels[index]):
            marks[index] |= LABEL
    return marks


def _heads_of_wrong_function_words(gold: Dependencies, test: Dependencies, marks: Sequence[int]) -> list[int]:
    """The heads, on either side, of the function words that MLAS finds fault with."""
    heads, faults = [], UPOS | FEATURES | HEAD | LABEL
    for index, mark in enumerate(marks):
        if mark & faults:
            if is_function(gold.labels[index]):
                heads.append(gold.heads[index])
            if is_function(test.labels[index]):
                heads.append(test.heads[index])
    return heads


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


def _heads_of_unpaired_function_words(pair: Aligned) -> list[int]:
    """The heads of the function words, on either side, that have no partner in this sentence."""
    gold, test, partners = pair.gold, pair.test, partners_of(pair)
    paired = set(partners.values())
    arcs = [arc for index, arc in enumerate(zip(gold.heads, gold.labels)) if index not in partners]
    arcs += (arc for index, arc in enumerate(zip(test.heads, test.labels)) if index not in paired)
    return [head for head, label in [*arcs, *pair.strays] if is_function(label)]
