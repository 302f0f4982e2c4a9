"""Precision, recall and F, as every scorer reports them."""

from collections.abc import Callable, Iterable
from math import fsum
from typing import Any, NamedTuple, TypeVar, cast

CountsT = TypeVar("CountsT")


def percentage(part: float, whole: float) -> float:
    """0/0 is 0."""
    return 100 * part / whole if whole else 0.0


def harmonic_mean(precision: float, recall: float) -> float:
    return 2 * precision * recall / (precision + recall) if precision + recall else 0.0


def tidy_sum(terms: Iterable[float]) -> float:
    """The same in any order, and whole where it can be."""
    total = fsum(terms)
    return int(total) if total.is_integer() else total


def added(one: CountsT, other: CountsT) -> CountsT:
    """The sum of two counts of one kind. Named tuples add up field by field, dicts key by key, and the rest by `+`.

    Where either side has None, so has the sum.
    """
    return cast(CountsT, _added(one, other))


def _added(one: Any, other: Any) -> Any:
    if one is None or other is None:
        return None
    if isinstance(one, tuple) and hasattr(one, "_make"):
        return one._make(map(_added, one, other))
    if not isinstance(one, dict):
        return one + other
    total = one.copy()
    for key, value in other.items():
        total[key] = _added(total[key], value) if key in total else value
    return total


def add_counts(counts: CountsT, other: CountsT) -> CountsT:
    """The `+` of a named tuple that a result hands to users. With anything but its own class, it is a tuple's `+`."""
    add: Callable[..., CountsT] = added if type(other) is type(counts) else cast(Any, tuple.__add__)
    return add(counts, other)


def add_to_zero(counts: CountsT, other: object) -> CountsT:
    """The reflected `+` of such a tuple, for `sum`, which starts from 0."""
    return counts if other == 0 else cast(CountsT, NotImplemented)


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
        """The sum of several at once, which is quicker than `+` on each."""
        return Tally(*map(sum, zip(self, *others)))

    def __add__(self, other: "Tally") -> "Tally":  # type: ignore[override]
        return add_counts(self, other)

    def __radd__(self, other: int) -> "Tally":
        return add_to_zero(self, other)

    def __repr__(self) -> str:
        counts = f"matched={self.matched}, gold={self.gold}, test={self.test}"
        return f"Tally({counts}, precision={self.precision:.2f}, recall={self.recall:.2f}, f1={self.f1:.2f})"


class Recall(NamedTuple):
    """A tally of items that only the gold has, such as the labels of spans. It has no precision and no F1."""

    matched: int = 0
    gold: int = 0
    test: None = None

    @property
    def recall(self) -> float:
        return percentage(self.matched, self.gold)

    @property
    def precision(self) -> None:
        return None

    @property
    def f1(self) -> None:
        return None

    def __add__(self, other: "Recall") -> "Recall":  # type: ignore[override]
        return add_counts(self, other)

    def __radd__(self, other: int) -> "Recall":
        return add_to_zero(self, other)

    def __repr__(self) -> str:
        return f"Recall(matched={self.matched}, gold={self.gold}, recall={self.recall:.2f})"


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

    def __add__(self, other: "TypeScore") -> "TypeScore":  # type: ignore[override]
        return add_counts(self, other)

    def __radd__(self, other: int) -> "TypeScore":
        return add_to_zero(self, other)
