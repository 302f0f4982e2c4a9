"""Watching pairs of sentences go by, for signs that they are not partners."""

from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus.contrast import against
from parseval.corpus.pairing.shifts import ShiftCheck
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence
from parseval.corpus.words import STRANGE, SURE, fits_much_better, resemblance
from parseval.errors import InputError, Notice, Warn, counted
from parseval.messages import Message, Option

_RUN = 3
_ENOUGH_WORDS = 3
"""A sentence with fewer different words is little evidence: one wrong relation can make it a stranger."""
_LITTLE_EVIDENCE = 0.25
_ENOUGH_WORDS_OF_ONE_TYPE = 8
"""Where relations of only one type are given, a parser may find up to three of them on quite other words."""
_EMPTY_IF_CUT_DOWN = 3
_SAME_ORDER = "give both files the same sentences in the same order"


class Unpaired(InputError):
    """Two corpora are not of the same sentences."""


class Strangers(Unpaired):
    """A run of sentences share almost no words with their partners."""


class _Resemblance(NamedTuple):
    number: int
    gold: AnySentence
    test: AnySentence
    gold_words: Sequence[str]
    test_words: Sequence[str]
    share: float

    def fewest_words(self) -> int:
        return min(len(set(self.gold_words)), len(set(self.test_words)))

    def evidence(self) -> float:
        """How much this pair counts towards a run of `_RUN` strangers: sentences that share almost no words."""
        return 1 if self.fewest_words() >= _ENOUGH_WORDS else _LITTLE_EVIDENCE

    def notice(self, *rest: str | Option) -> Notice:
        quoted = against(" ".join(dict.fromkeys(self.test_words)), " ".join(dict.fromkeys(self.gold_words)))
        amount = "almost no" if self.share < STRANGE else "few"
        message = f"sentence {self.number} shares {amount} words with its partner at {self.gold.file}:{self.gold.line}"
        return Notice(Message(f"{message} ({quoted})", *rest), self.test.file, self.test.line)


class _CutDown:
    """Finds out whether two files, with their sentences numbered alike, were cut down to one type of relation."""

    def __init__(self) -> None:
        self._is_possible = True
        self._types: set[str] = set()
        self._empty_golds = 0

    def add(self, gold: AnySentence, test: AnySentence) -> None:
        if self._is_possible and isinstance(gold, RelationSentence) and isinstance(test, RelationSentence):
            self._types.update(relation.type for relation in (*gold.relations, *test.relations))
            self._empty_golds += not gold.relations
            are_numbered_alike = gold.number is not None and gold.number == test.number
            self._is_possible = are_numbered_alike and len(self._types) <= 1 and not (gold.words or test.words)
        else:
            self._is_possible = False

    def is_likely(self) -> bool:
        """Cutting leaves sentences with no relation. A scheme that has only one type does not."""
        return self._is_possible and self._empty_golds >= _EMPTY_IF_CUT_DOWN


class WordCheck:
    """Refuses a run of strangers, or one that fits a neighbour of its partner. Any other stranger gets a warning."""

    def __init__(self, warn: Warn) -> None:
        self._warn = warn
        self._run: list[_Resemblance] = []
        self._previous: _Resemblance | None = None
        self._first_doubt: _Resemblance | None = None
        self._doubts = self._most_words_in_doubt = self._judged = self._added = 0
        self._shifts = ShiftCheck(warn)
        self._cut_down = _CutDown()

    def add(self, number: int, gold: AnySentence, test: AnySentence) -> None:
        gold_words, test_words = gold.known_words(), test.known_words()
        self._added += 1
        self._cut_down.add(gold, test)
        self._shifts.add(number, test, gold_words, test_words)
        share = resemblance(gold_words, test_words)
        pair = _Resemblance(number, gold, test, gold_words, test_words, 1 if share is None else share)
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
            if pair.fewest_words() > 1:
                self._run.append(pair)
        if previous:
            self._try_elsewhere(pair, previous.gold_words, "previous")
        if self._evidence() >= _RUN:
            raise _refusal(self._run[0], ", and so do those after it")

    def finish(self) -> None:
        is_most_of_the_file = 2 * self._judged > self._added
        if len(self._run) == self._judged > 1 and (is_most_of_the_file or self._evidence() > 1):
            raise _refusal(self._run[0], ", and so do all the others")
        if self._first_doubt and not self._are_doubts_explained():
            more = self._doubts - 1
            others = f", as {counted(more, 'other')} {'does' if more == 1 else 'do'}" if more else ""
            self._warn(self._first_doubt.notice(f"{others}; check that the files have the same sentences"))
        self._shifts.finish()

    def _are_doubts_explained(self) -> bool:
        """Files that are cut down to one type of relation have some short strangers, though they are in order."""
        are_short = self._most_words_in_doubt < _ENOUGH_WORDS_OF_ONE_TYPE
        return self._cut_down.is_likely() and are_short and 3 * self._doubts <= self._judged

    def _evidence(self) -> float:
        return sum(pair.evidence() for pair in self._run)

    def _doubt(self, pair: _Resemblance) -> None:
        self._first_doubt, self._doubts = self._first_doubt or pair, self._doubts + 1
        self._most_words_in_doubt = max(self._most_words_in_doubt, pair.fewest_words())

    def _try_elsewhere(self, pair: _Resemblance, gold_words: Sequence[str], which: str) -> None:
        if not fits_much_better(resemblance(gold_words, pair.test_words), pair.share):
            return
        if pair.share >= STRANGE:
            self._doubt(pair)
        elif min(len(set(gold_words)), len(set(pair.test_words))) > 2:
            first = self._run[0] if self._run else pair
            seen = f", and fits the {which} sentence there" if first is pair else ""
            raise Strangers(*first.notice(f"{seen}; {_SAME_ORDER}"))  # trusting this order would give a wrong score


def _refusal(first: _Resemblance, rest: str) -> Strangers:
    trust = Message(", or ", Option("trust_order", True), " if they are in order already")
    return Strangers(*first.notice(f"{rest}; {_SAME_ORDER}", trust))
