"""Finding the gold's words among a test tree's, which may be respelt and may lack some or all of the punctuation."""

import re
from collections.abc import Sequence
from itertools import compress
from operator import eq
from typing import NamedTuple

from parseval.corpus.penn import plain
from parseval.corpus.tree import TRACE, Tree
from parseval.measures.spans.convention import GoldSentence
from parseval.memo import Memo

_UNKNOWN_WORD = re.compile(r"unk|[\W_]+(?:unk|unknown|oov|num)[\W_]*|<?unk[-_].*", re.IGNORECASE)
_CURRENCY_TAGS = ("$", "#")
"""These are not scored, but many systems keep them when they remove the punctuation."""
_NUMBER = re.compile(r"[\dn][\dn.,]*")


def _simplified(word: str) -> str:
    """A word without its case, its Penn escapes and the values of its digits: `-lrb-` is `(`, and `1,250` is `n`."""
    return _NUMBER.sub("n", plain(word.upper()).lower())


simplified = Memo(_simplified).__getitem__
_is_unknown = Memo[str, bool](lambda word: bool(_UNKNOWN_WORD.fullmatch(word))).__getitem__


class WordFit(NamedTuple):
    """How the words of a test tree stand for those of a gold sentence."""

    tree: Tree
    kept: Sequence[bool]
    """For each word of the test tree, whether it is scored."""
    credit: float
    """How strongly the words suggest that the sentences are partners: 1 for their number, and up to 1 for spelling."""
    other_words: list[str] | None = None
    """The scored words, with the test's spelling where it cannot be the gold's word. None if no word differs so."""


def fit_words(gold: GoldSentence, test: Tree) -> WordFit | None:
    """None if the test has the wrong number of words, whether or not it has those that are not scored."""
    if test.words == gold.tree.words:
        return WordFit(test, gold.kept, 2)
    if TRACE in test.tags:
        return _fit_with_traces(gold, test)
    if test.words == gold.words:
        return WordFit(test, [True] * len(test.words), 2)
    present = _present(gold, test.words)
    if present is None:
        return None
    expected, kept = list(compress(gold.tree.words, present)), list(compress(gold.kept, present))
    same = list(map(eq, map(simplified, expected), map(simplified, test.words)))
    if all(same):
        return WordFit(test, kept, 2)
    words = [
        gold_word if is_same or _is_unknown(word) else word
        for gold_word, word, is_same in zip(expected, test.words, same)
    ]
    return WordFit(test, kept, 1 + sum(same) / len(same), None if words == expected else list(compress(words, kept)))


def _fit_with_traces(gold: GoldSentence, test: Tree) -> WordFit | None:
    """The test's traces are passed over, since they need not be where the gold has its own."""
    fit = fit_words(gold, Tree(test.text(), [], []))
    if fit is None:
        return None
    spoken_kept = iter(fit.kept)
    return fit._replace(tree=test, kept=[tag != TRACE and next(spoken_kept) for tag in test.tags])


def _present(gold: GoldSentence, words: Sequence[str]) -> Sequence[bool] | None:
    """For each word of the gold tree, whether the test has it. The number of words decides, where it can."""
    if len(words) == len(gold.words):
        return gold.kept
    if not len(gold.words) < len(words) <= len(gold.kept):
        return None
    spoken = [tag != TRACE for tag in gold.tree.tags]
    if len(words) == sum(spoken):
        return spoken
    if len(words) == len(gold.kept):
        return [True] * len(words)
    if present := _present_by_spelling(gold, words):
        return present
    with_currency = [is_scored or tag in _CURRENCY_TAGS for is_scored, tag in zip(gold.kept, gold.tree.tags)]
    return with_currency if len(words) == sum(with_currency) else None


def _present_by_spelling(gold: GoldSentence, words: Sequence[str]) -> list[bool] | None:
    """The same for a test that has every scored word but only some of the others, such as `$` but no commas."""
    # For each number of test words that the gold's words so far can account for, which of those are present.
    ways: dict[int, list[bool]] = {0: []}
    for gold_word, is_scored in zip(gold.tree.words, gold.kept):
        longer = {} if is_scored else {found: [*present, False] for found, present in ways.items()}
        for found, present in ways.items():
            word = words[found] if found < len(words) else None
            if word and (simplified(word) == simplified(gold_word) or (is_scored and _is_unknown(word))):
                longer.setdefault(found + 1, [*present, True])
        ways = longer
    return ways.get(len(words))
