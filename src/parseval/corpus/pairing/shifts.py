"""Noticing that sentences are one place out, even where they are too alike to be strangers."""

from collections import deque
from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus.sentence import AnySentence
from parseval.errors import Notice, Warn

_RUN = 5


class _Words(NamedTuple):
    listed: Sequence[str]
    distinct: set[str]

    @classmethod
    def of(cls, words: Sequence[str]) -> "_Words":
        return cls(words, set(" ".join(words).lower().split()))


class _Pair(NamedTuple):
    number: int
    sentence: AnySentence
    """The test's."""
    gold: _Words
    test: _Words


class ShiftCheck:
    """Warns if sentences fit a neighbour of their partner better than their partner: all of them, or a long run."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._latest: deque[_Pair] = deque(maxlen=3)
        self._first: _Pair | None = None
        """Where the present run starts."""
        self._run = 0
        self._any_in_place = False

    def add(self, number: int, test: AnySentence, gold_words: Sequence[str], test_words: Sequence[str]) -> None:
        if self._run >= _RUN:
            return
        gold = _Words.of(gold_words)
        self._latest.append(_Pair(number, test, gold, gold if test_words == gold_words else _Words.of(test_words)))
        if len(self._latest) == 3:
            before, pair, after = self._latest
            self._judge(pair, before, after)
        elif len(self._latest) == 2:
            self._judge(*self._latest)

    def finish(self) -> None:
        if len(self._latest) > 1:
            self._judge(self._latest[-1], self._latest[-2])
        if self._first and self._run >= (_RUN if self._any_in_place else 2):
            message = (
                f"sentence {self._first.number} fits its partner's neighbour better than its partner, "
                "and so do those after it; check that the files have the same sentences in the same order"
            )
            self._warn(Notice(message, self._first.sentence.file, self._first.sentence.line))

    def _judge(self, pair: _Pair, *neighbours: _Pair) -> None:
        """A sentence at either end cannot break a run, as a shift leaves one of them with no true partner nearby."""
        if not pair.gold.listed or not pair.test.listed:
            return
        own, best = _fit(pair.test, pair.gold), max(_fit(pair.test, each.gold) for each in neighbours)
        if best > own:
            self._first, self._run = self._first or pair, self._run + 1
        elif own > best and len(neighbours) == 2:
            self._first, self._run, self._any_in_place = None, 0, True


def _fit(test: _Words, gold: _Words) -> tuple[int, int, bool]:
    """More shared words fit better, then fewer other words, then the same order. All that share none fit alike."""
    shared = len(test.distinct & gold.distinct)
    return shared, -len(gold.distinct) if shared else 0, test.listed == gold.listed
