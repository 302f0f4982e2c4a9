"""What the HTML page shows besides a document's own blocks. It is plain data, which the templates draw."""

from collections.abc import Sequence
from math import log1p
from typing import NamedTuple

from parseval.tables.model import DIGITS, Table


class Plotted(NamedTuple):
    """One system's figure in a row of a `ScoreChart`."""

    system: int
    value: float
    interval: tuple[float, float] | None
    runs: Sequence[float]


class ScoreChart(NamedTuple):
    title: str
    rows: Sequence[tuple[str, Sequence[Plotted]]]
    ticks: Sequence[float]
    table: str
    """The title of the table that it follows. If there is no such table, it follows the first."""

    def place(self, value: float) -> float:
        """How far along the axis a value lies, out of 100."""
        return round(100 * (value - self.ticks[0]) / (self.ticks[-1] - self.ticks[0]), 2)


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


class Dot(NamedTuple):
    """The sentences at one place of a `Scatter`: the number of the first, its two scores, and how many there are."""

    sentence: int
    brackets: float
    gr: float
    sentences: int


class Scatter(NamedTuple):
    system: int
    pearson: float | None
    dots: list[Dot]


class Packed(NamedTuple):
    """The sentences, for the page's script."""

    json: str
    """It has no `<`, and so is safe in a script element."""
    kept: int
    total: int


class Page(NamedTuple):
    names: Sequence[str] = ()
    scores: Sequence[ScoreChart] = ()
    bars: Sequence[BarChart] = ()
    errors: Sequence[ErrorBars] = ()
    heat_maps: Sequence[HeatMap] = ()
    scatters: Sequence[Scatter] = ()
    tables: Sequence[Table] = ()
    """The whole of each breakdown, to be folded away."""
    sentences: Packed | None = None
    has_runs: bool = False
    """If so, all but the charts of scores show the first run of each system."""
    relation_score: str = "GR F1"
    """The name of a sentence's score on relations."""
    digits: int = DIGITS

    @property
    def has_intervals(self) -> bool:
        return any(each.interval for chart in self.scores for _, row in chart.rows for each in row)
