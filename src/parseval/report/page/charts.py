"""The page's charts as plain data. The template draws them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from math import log1p
from typing import NamedTuple

from parseval.analysis.agreement import Point
from parseval.analysis.side_by_side import Column
from parseval.measures.brackets.error_types import TYPES
from parseval.measures.breakdown import Breakdown
from parseval.measures.breakdown_tables import breakdown_title, label
from parseval.measures.relations.tables import confusion_table
from parseval.tables.model import Table
from parseval.tally import TypeScore

_BARS, _WHOLE_CHART = 16, 26
_HEAT_TYPES = 45
_FINE_DOTS = 2500


class Bars(NamedTuple):
    name: str
    gold: float
    scores: list[tuple[int, float]]
    """The index of each system, and its F1."""


class BarChart(NamedTuple):
    title: str
    unit: str
    rows: list[Bars]
    more: int
    """How many rarer rows are left out."""


class ErrorBars(NamedTuple):
    type: str
    name: str
    counts: list[tuple[int, int, int, float]]
    """The index of each system, its errors, the brackets that they cost, and the length of its bar out of 100."""


class HeatMap(NamedTuple):
    name: str
    table: Table
    peak: int

    def heat(self, count: int) -> float:
        """From 0 to 1, on a log scale, or the diagonal would drown every error."""
        return round(log1p(count) / log1p(self.peak), 2)


class Scatter(NamedTuple):
    system: int
    pearson: float | None
    dots: list[tuple[Point, int]]
    """One sentence at each place, and how many lie there."""


def bar_charts(columns: Sequence[Column]) -> Iterator[BarChart]:
    found: dict[tuple[str, str], dict[int, Breakdown]] = {}
    for index, column in enumerate(columns):
        for subject, half in column.named_halves:
            for breakdown in half.charted:
                found.setdefault((breakdown_title(subject, breakdown), breakdown.unit), {})[index] = breakdown
    for (title, unit), by_system in found.items():
        first = next(iter(by_system.values()))
        names = [name for name, row in first.rows.items() if row.gold]
        commonest = sorted(names, key=lambda name: -first.rows[name].gold)
        kept = set(commonest if len(names) <= _WHOLE_CHART else commonest[:_BARS])
        rows = [
            Bars(
                label(name),
                first.rows[name].gold,
                [(i, b.rows.get(name, TypeScore()).f1) for i, b in by_system.items()],
            )
            for name in names
            if name in kept
        ]
        yield BarChart(title, unit, rows, len(names) - len(rows))


def error_bars(columns: Sequence[Column]) -> list[ErrorBars]:
    found = [(i, c.brackets.mistakes) for i, c in enumerate(columns) if c.brackets and c.brackets.mistakes]
    most = max((cost for _, each in found for cost in each.brackets.values()), default=0)
    return [
        ErrorBars(key, name, [(i, x.errors[key], x.brackets[key], 100 * x.brackets[key] / most) for i, x in found])
        for key, name in TYPES.items()
        if most
    ]


def heat_maps(columns: Sequence[Column]) -> Iterator[HeatMap]:
    for column in columns:
        if column.gr and (counts := column.gr.scores.confusion):
            totals: Counter[str | None] = Counter()
            for cell, times in counts.items():
                totals.update(dict.fromkeys(cell, times))
            commonest = {name for name, _ in totals.most_common(_HEAT_TYPES)}
            yield HeatMap(column.name, confusion_table(column.gr.scores, commonest), max(counts.values()))


def scatters(columns: Sequence[Column]) -> Iterator[Scatter]:
    for index, column in enumerate(columns):
        if column.agreement and (points := column.agreement.points):
            step = 1 if len(points) * len(columns) <= 2 * _FINE_DOTS else 2
            places: dict[tuple[int, int], tuple[Point, int]] = {}
            for point in points:
                place = round(point.brackets / step), round(point.gr / step)
                first, count = places.get(place, (point, 0))
                places[place] = first, count + 1
            yield Scatter(index, column.agreement.pearson, sorted(places.values(), key=lambda dot: -dot[1]))
