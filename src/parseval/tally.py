"""Precision, recall and F, as every scorer reports them."""

from collections.abc import Iterable
from math import fsum
from typing import NamedTuple


def percentage(part: float, whole: float) -> float:
    """0/0 is 0."""
    return 100 * part / whole if whole else 0.0


def harmonic_mean(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision + recall else 0.0


def tidy_sum(terms: Iterable[float]) -> float:
    """The same in any order, and whole where it can be."""
    total = fsum(terms)
    return int(total) if total.is_integer() else total


class Score(NamedTuple):
    """Percentages, unrounded."""

    precision: float
    recall: float
    f1: float

    @classmethod
    def of(cls, precision: float, recall: float) -> "Score":
        return cls(precision, recall, harmonic_mean(precision, recall))

    @classmethod
    def from_counts(cls, matched: float, gold: float, test: float) -> "Score":
        return cls.of(percentage(matched, test), percentage(matched, gold))


class Tally(NamedTuple):
    """How many items the gold has, how many the test has, and how many are in both."""

    matched: float = 0
    gold: float = 0
    test: float = 0

    @property
    def score(self) -> Score:
        return Score.from_counts(*self)

    @property
    def precision(self) -> float:
        return percentage(self.matched, self.test)

    @property
    def recall(self) -> float:
        return percentage(self.matched, self.gold)

    @property
    def f1(self) -> float:
        return self.score.f1

    def plus(self, *others: "Tally") -> "Tally":
        return Tally(*map(sum, zip(self, *others)))


class TypeScore(NamedTuple):
    """The counts of one row. A pair of different types is credited under each side's own type."""

    gold: float = 0
    test: float = 0
    gold_matched: float = 0
    test_matched: float = 0

    @property
    def precision(self) -> float:
        return percentage(self.test_matched, self.test)

    @property
    def recall(self) -> float:
        return percentage(self.gold_matched, self.gold)

    @property
    def f1(self) -> float:
        return harmonic_mean(self.precision, self.recall)
