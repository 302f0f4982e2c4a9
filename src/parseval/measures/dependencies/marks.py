"""Marking each word of a gold sentence with every reason that a row could have not to count it as matched.

A mark is one bit, and a word's marks are joined with `|` into one number. A corpus has few different such numbers, so
what each adds to the rows is worked out only once.
"""

from collections.abc import Sequence

from parseval.corpus.dependency import NO_VALUE
from parseval.corpus.pairing.dependencies.alignment import Aligned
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

_FUNCTION_WORD_FAULTS = UPOS | FEATURES | HEAD | LABEL | NO_PARTNER
"""With any of these, a function word costs its head the mark `FUNCTION_WORDS`."""
_UNIVERSAL_FEATURES = frozenset(
    "Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number Person Polarity Polite Poss"
    " PronType Reflex Tense VerbForm Voice".split()
)


def _universal(features: str) -> str:
    return "|".join(sorted(each for each in features.split("|") if each.partition("=")[0] in _UNIVERSAL_FEATURES))


_universal_features = Memo(_universal).__getitem__


def marks_of(pair: Aligned, scored: Sequence[bool], options: AttachmentOptions) -> list[int]:
    """The marks of each gold word. `scored` says which words are not left out as punctuation."""
    gold = pair.gold
    marks, faulted_heads = _compared(pair, options.subtypes)
    faulted_heads += [head for head, label in pair.outside_arcs if is_function(label)]
    for index, label in enumerate(gold.labels):
        if not is_content(label):
            marks[index] |= NOT_CONTENT
            if marks[index] & _FUNCTION_WORD_FAULTS and is_function(label):
                faulted_heads.append(gold.heads[index])
    for head in faulted_heads:
        if 0 < head <= len(marks):
            marks[head - 1] |= FUNCTION_WORDS
    if not all(scored):
        marks = [mark if is_scored else mark | NOT_SCORED for mark, is_scored in zip(marks, scored)]
    return marks


def _compared(pair: Aligned, subtypes: bool) -> tuple[list[int], list[int]]:
    """The marks that each gold word has from its partner, and the heads of the test's function words with faults."""
    gold, test, size = pair.gold, pair.test, len(pair.gold.words)
    gold_lemmas, gold_upos, gold_xpos, gold_features = gold.lemmas, gold.upos, gold.xpos, gold.features
    gold_heads, gold_labels = gold.heads, gold.labels
    marks, faulted_heads = [NO_PARTNER] * size, []
    words = zip(pair.positions, test.lemmas, test.upos, test.xpos, test.features, test.heads, test.labels)
    for position, lemma, upos, xpos, features, head, label in words:
        if position > size:
            mark = NO_PARTNER
        else:
            at, mark = position - 1, 0
            if upos != gold_upos[at]:
                mark |= UPOS
            if xpos != gold_xpos[at]:
                mark |= XPOS
            if features != gold_features[at] and _universal_features(features) != _universal_features(
                gold_features[at]
            ):
                mark |= FEATURES
            if lemma != gold_lemmas[at] and gold_lemmas[at] != NO_VALUE:
                mark |= LEMMA
            if head != gold_heads[at]:
                mark |= HEAD
            if label != gold_labels[at] and (subtypes or without_subtype(label) != without_subtype(gold_labels[at])):
                mark |= LABEL
            marks[at] = mark
        if mark & _FUNCTION_WORD_FAULTS and is_function(label):
            faulted_heads.append(head)
    return marks, faulted_heads
