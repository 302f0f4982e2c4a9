"""Noticing that sentences are one place out, even where they are too alike to be strangers."""

from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus.sentence import AnySentence
from parseval.errors import Notice, Warn

_RUN = 5


class _Wordings(NamedTuple):
    number: int
    sentence: AnySentence
    """The test sentence, for its file and line."""
    gold_words: Sequence[str]
    test_words: Sequence[str]


class ShiftCheck:
    """Warns if sentences fit a neighbour of their partner better than their partner: all of them, or a long run."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._before: _Wordings | None = None
        """The last pair that was judged."""
        self._waiting: list[_Wordings] = []
        self._first: _Wordings | None = None
        """Where the present run starts."""
        self._run = 0
        self._any_in_place = False

    def add(self, number: int, test: AnySentence, gold_words: Sequence[str], test_words: Sequence[str]) -> None:
        """Pairs wait until they are enough to complete a run, and the last of them has its next neighbour."""
        if self._run < _RUN:
            self._waiting.append(_Wordings(number, test, gold_words, test_words))
            if self._run + len(self._waiting) > _RUN:
                *ready, after = self._waiting
                self._judge_all(ready, after)
                self._before, self._waiting = ready[-1], [after]

    def finish(self) -> None:
        if self._waiting and self._run < _RUN:
            self._judge_all(self._waiting, None)
        if self._first and self._run >= (_RUN if self._any_in_place else 2):
            message = (
                f"sentence {self._first.number} fits its partner's neighbour better than its partner, "
                "and so do those after it; check that the files have the same sentences in the same order"
            )
            self._warn(Notice(message, self._first.sentence.file, self._first.sentence.line))

    def _judge_all(self, pairs: list[_Wordings], after: _Wordings | None) -> None:
        """The last is judged first, to save time.

        If it is in place, it ends any run among the others before that is long enough to matter.
        """
        rows = list(zip([self._before, *pairs], pairs, [*pairs[1:], after]))
        if _is_in_place(*rows[-1]):
            self._first, self._run, self._any_in_place = None, 0, True
            return
        for before, pair, following in rows:
            is_in_place = _is_in_place(before, pair, following)
            if is_in_place:
                self._first, self._run, self._any_in_place = None, 0, True
            elif is_in_place is False:
                self._first, self._run = self._first or pair, self._run + 1


def _is_in_place(before: _Wordings | None, pair: _Wordings, after: _Wordings | None) -> bool | None:
    """Whether a test fits its partner better than it fits the neighbours, or None if that cannot be told.

    A sentence at either end cannot break a run, as a shift leaves one of them with no true partner nearby.
    """
    if not pair.gold_words or not pair.test_words or not (before or after):
        return None
    distinct = _distinct(pair.test_words)
    own, *others = (_fit(pair.test_words, distinct, each.gold_words) for each in (pair, before, after) if each)
    if max(others) > own:
        return False
    return True if own > max(others) and before and after else None


def _fit(test_words: Sequence[str], in_test: set[str], gold_words: Sequence[str]) -> tuple[int, int, bool]:
    """More shared words fit better, then fewer other words, then the same order. All that share none fit alike."""
    in_gold = _distinct(gold_words)
    shared = len(in_test & in_gold)
    return shared, -len(in_gold) if shared else 0, test_words == gold_words


def _distinct(words: Sequence[str]) -> set[str]:
    return set(" ".join(words).lower().split())
