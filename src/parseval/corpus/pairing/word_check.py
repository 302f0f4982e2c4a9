"""Watching pairs of sentences go by, for signs that they are not partners."""

from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus.corpus import AnySentence
from parseval.corpus.words import STRANGE, SURE, resemblance
from parseval.errors import InputError, Notice, Warn, counted, excerpt

_RUN = 3


class Unpaired(InputError):
    """Two corpora are not of the same sentences."""


class Strangers(Unpaired):
    """A run of sentences share almost no words with their partners."""


class _Pair(NamedTuple):
    number: int
    gold: AnySentence
    test: AnySentence
    gold_words: Sequence[str]
    test_words: Sequence[str]
    share: float

    def notice(self, rest: str) -> Notice:
        gold, test = (excerpt(" ".join(dict.fromkeys(words)), 40) for words in (self.gold_words, self.test_words))
        amount = "almost no" if self.share < STRANGE else "few"
        message = f"sentence {self.number} shares {amount} words with its partner at {self.gold.file}:{self.gold.line}"
        return Notice(f"{message} ('{test}' against '{gold}'){rest}", self.test.file, self.test.line)


class WordCheck:
    """Refuses a run of strangers, or one that fits a neighbour of its partner. Any other stranger gets a warning."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._run: list[_Pair] = []
        self._previous: _Pair | None = None
        self._first_doubt: _Pair | None = None
        self._doubts = self._judged = 0

    def add(self, number: int, gold: AnySentence, test: AnySentence) -> None:
        gold_words, test_words = gold.known_words(), test.known_words()
        share = resemblance(gold_words, test_words)
        pair = _Pair(number, gold, test, gold_words, test_words, 1 if share is None else share)
        previous, self._previous = self._previous, pair
        if previous and previous.share < SURE:
            self._try_elsewhere(previous, gold_words, "next")
        if share is None:
            return
        self._judged += 1
        if share >= SURE:
            self._run.clear()
            return
        if share < STRANGE:
            self._doubt(pair)
            if min(len(set(gold_words)), len(set(test_words))) > 1:
                self._run.append(pair)
        if previous:
            self._try_elsewhere(pair, previous.gold_words, "previous")
        if len(self._run) >= _RUN:
            raise _refusal(self._run[0], ", and so do those after it")

    def finish(self) -> None:
        if len(self._run) == self._judged > 1:
            raise _refusal(self._run[0], ", and so do all the others")
        if self._first_doubt:
            others = f", as {counted(self._doubts - 1, 'other')} do" if self._doubts > 1 else ""
            self._warn(self._first_doubt.notice(f"{others}; check that the files have the same sentences"))

    def _doubt(self, pair: _Pair) -> None:
        self._first_doubt, self._doubts = self._first_doubt or pair, self._doubts + 1

    def _try_elsewhere(self, pair: _Pair, gold_words: Sequence[str], which: str) -> None:
        if (resemblance(gold_words, pair.test_words) or 0) < max(SURE, pair.share + 0.25):
            return
        if pair.share >= STRANGE:
            self._doubt(pair)
        elif min(len(set(gold_words)), len(set(pair.test_words))) > 2:
            first = self._run[0] if self._run else pair
            raise _refusal(first, f", and fits the {which} sentence there" if first is pair else "")


def _refusal(first: _Pair, rest: str) -> Strangers:
    advice = "give both files the same sentences in the same order, or --trust-order if they are in order already"
    return Strangers(*first.notice(f"{rest}; {advice}"))
