"""Scores by label, tag and length, and the commonest confusions. The rows add up to the totals."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from parseval.errors import UsageError, excerpt
from parseval.measures import TypeScore, tidy_sum

BY = ("label", "tag", "length")
_BAND, _BANDS = 10, 6


class Breakdown(NamedTuple):
    by: str
    unit: str
    """What the rows are of, such as `label` or `words`."""
    rows: Mapping[str, TypeScore]
    confusions: Mapping[tuple[str, str], int]
    """How often a gold label got another, commonest first."""

    @property
    def total(self) -> TypeScore:
        return TypeScore(*map(tidy_sum, zip(*self.rows.values())))


def choose_breakdowns(given: Iterable[str]) -> tuple[str, ...]:
    names = [name for each in given for name in each.split(",")]
    for name in names:
        if name not in BY:
            raise UsageError(f"there is no breakdown by '{excerpt(name)}'; use label, tag or length")
    return tuple(dict.fromkeys(names))


class ByLength:
    def __init__(self) -> None:
        self._rows: dict[int, TypeScore] = {}

    def add(self, length: int, matched: float, gold: float, test: float) -> None:
        band = min(max(length - 1, 0) // _BAND, _BANDS - 1)
        old = self._rows.get(band, TypeScore())
        self._rows[band] = TypeScore(*map(tidy_sum, zip(old, (gold, test, matched, matched))))

    def breakdown(self, unit: str) -> Breakdown:
        def name(band: int) -> str:
            return f"{band * _BAND + 1}" + ("+" if band == _BANDS - 1 else f"-{(band + 1) * _BAND}")

        return Breakdown("length", unit, {name(band): self._rows[band] for band in sorted(self._rows)}, {})


class ByLabel:
    def __init__(self) -> None:
        self._columns = [Counter[str]() for _ in TypeScore._fields]
        self.confusions: Counter[tuple[str, str]] = Counter()

    def add(self, *columns: Iterable[str]) -> None:
        for counter, labels in zip(self._columns, columns):
            counter.update(labels)

    def breakdown(self, by: str) -> Breakdown:
        gold, test = self._columns[:2]
        labels = sorted(gold | test, key=lambda label: (-gold[label], -test[label], label))
        rows = {label: TypeScore(*(column[label] for column in self._columns)) for label in labels}
        return Breakdown(by, by, rows, commonest(self.confusions))


def commonest(confusions: Mapping[tuple[str, str], int]) -> dict[tuple[str, str], int]:
    return dict(sorted(confusions.items(), key=lambda item: (-item[1], item[0])))
