"""Scores by label, tag, length and the like, and the commonest confusions. The rows add up to the totals."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from parseval.tally import TypeScore, tidy_sum


class Breakdown(NamedTuple):
    by: str
    unit: str
    """What the rows are of, such as `label` or `words`."""
    rows: Mapping[str, TypeScore]
    confusions: Mapping[tuple[str, str], int]
    """How often a gold label got another, commonest first."""

    @property
    def total(self) -> TypeScore:
        return _sum(*self.rows.values())


def _sum(*rows: TypeScore) -> TypeScore:
    return TypeScore(*map(tidy_sum, zip(*rows)))


def added(breakdowns: Sequence[Breakdown], others: Sequence[Breakdown]) -> list[Breakdown]:
    """The sums of those that are in both lists."""
    sums = []
    for one, other in ((one, other) for one in breakdowns for other in others if one[:2] == other[:2]):
        names = list({**one.rows, **other.rows})
        rows = {name: _sum(one.rows.get(name, TypeScore()), other.rows.get(name, TypeScore())) for name in names}
        if one.by.endswith("length"):
            names.sort(key=lambda name: (len(name.partition("-")[0].rstrip("+")), name))
        elif one.unit == one.by != "direction":
            names = _commonest_first(rows)
        confusions = commonest(Counter(one.confusions) + Counter(other.confusions))
        sums.append(Breakdown(one.by, one.unit, {name: rows[name] for name in names}, confusions))
    return sums


class ByBand:
    """Rows for ranges of a whole number. Each band is given by its highest, and a last band takes the rest."""

    def __init__(self, *highest: int) -> None:
        self._highest = highest
        self._rows: dict[int, list[TypeScore]] = {}

    @classmethod
    def of_sentences(cls) -> "ByBand":
        return cls(10, 20, 30, 40, 50)

    def add(self, size: int, gold: float, test: float, gold_matched: float, test_matched: float) -> None:
        terms = self._rows.setdefault(bisect_left(self._highest, size), [])
        terms.append(TypeScore(gold, test, gold_matched, test_matched))
        if len(terms) > 1000:
            terms[:] = [_sum(*terms)]

    def breakdown(self, by: str, unit: str) -> Breakdown:
        def name(band: int) -> str:
            low = self._highest[band - 1] + 1 if band else 1
            if band == len(self._highest):
                return f"{low}+"
            return str(low) if low == self._highest[band] else f"{low}-{self._highest[band]}"

        return Breakdown(by, unit, {name(band): _sum(*self._rows[band]) for band in sorted(self._rows)}, {})


class ByLabel:
    def __init__(self) -> None:
        self._rows: dict[str, TypeScore] = {}
        self.confusions: Counter[tuple[str, str]] = Counter()

    def add(self, gold: str | None, test: str | None, is_matched: bool, times: int) -> None:
        matched = times if is_matched else 0
        for label, row in ((gold, TypeScore(times, 0, matched, 0)), (test, TypeScore(0, times, 0, matched))):
            if label is not None:
                self._rows[label] = _sum(self._rows.get(label, TypeScore()), row)

    def breakdown(self, by: str) -> Breakdown:
        rows = {label: self._rows[label] for label in _commonest_first(self._rows)}
        return Breakdown(by, by, rows, commonest(self.confusions))


def _commonest_first(rows: Mapping[str, TypeScore]) -> list[str]:
    return sorted(rows, key=lambda label: (-rows[label].gold, -rows[label].test, label))


def commonest(confusions: Mapping[tuple[str, str], int]) -> dict[tuple[str, str], int]:
    return dict(sorted(confusions.items(), key=lambda item: (-item[1], item[0])))
