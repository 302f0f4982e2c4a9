"""The data of the page's charts. All but the charts of scores show the first run of each system."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import count
from math import ceil, floor

from parseval.analysis.scored import Chosen, Group, ScoredSystem
from parseval.measures.brackets.error_types import TYPES
from parseval.measures.brackets.scores import BracketScores
from parseval.measures.breakdown import Breakdown
from parseval.measures.breakdown_tables import breakdown_title, label
from parseval.measures.relations.scores import RelationScores
from parseval.measures.relations.tables import confusion_table
from parseval.report.rows import group_title
from parseval.tables.page import BarChart, Bars, Dot, ErrorBars, HeatMap, Plotted, Scatter, ScoreChart
from parseval.tally import TypeScore

_BARS, _WHOLE_CHART = 16, 26
_HEAT_TYPES = 45
_FINE_DOTS = 5000
_MOST_TICKS = 6


def score_chart(systems: Sequence[ScoredSystem], figure: Chosen, groups: Mapping[Group, str]) -> ScoreChart | None:
    rows = []
    for group, name in groups.items():
        plotted = []
        for index, each in enumerate(system.standing(figure, group) for system in systems):
            if each.value is not None:
                interval = each.verdict.interval if each.verdict else None
                plotted.append(Plotted(index, each.value, interval, each.runs if len(each.runs) > 1 else ()))
        rows.append((name, plotted))
    values = [value for _, row in rows for each in row for value in (each.value, *(each.interval or ()), *each.runs)]
    return ScoreChart(figure.name, rows, _ticks(min(values), max(values)), group_title(figure)) if values else None


def _ticks(low: float, high: float) -> list[float]:
    """Round numbers that take in this range. An interval from few runs can be of any width."""
    steps: Iterator[float] = (digit * 10**power for power in count(-1) for digit in (1, 2, 5))
    step = next(step for step in steps if ceil(high / step) - floor(low / step) < _MOST_TICKS)
    last = ceil(high / step)
    return [round(index * step, 1) for index in range(min(floor(low / step), last - 1), last + 1)]


def bar_charts(systems: Sequence[ScoredSystem], measures: Sequence[str]) -> Iterator[BarChart]:
    found: dict[tuple[str, str], dict[int, Breakdown]] = {}
    for index, system in enumerate(systems):
        for evaluation in (each for name, each in system.first.evaluations.items() if name in measures):
            for breakdown in evaluation.scores.breakdowns().values():
                title = breakdown_title(evaluation.measure.subject(), breakdown)
                found.setdefault((title, breakdown.unit), {})[index] = breakdown
    for (title, unit), by_system in found.items():
        first = next(iter(by_system.values()))
        names = [name for name, row in first.rows.items() if row.gold]
        commonest = sorted(names, key=lambda name: -first.rows[name].gold)
        kept = set(commonest if len(names) <= _WHOLE_CHART else commonest[:_BARS])
        rows = []
        for name in filter(kept.__contains__, names):
            scores = [(index, each.rows.get(name, TypeScore()).f1) for index, each in by_system.items()]
            rows.append(Bars(label(name), first.rows[name].gold, scores))
        yield BarChart(title, unit, rows, len(names) - len(rows))


def error_bars(scored_systems: Sequence[ScoredSystem]) -> list[ErrorBars]:
    scored = enumerate(system.first_scores(BracketScores) for system in scored_systems)
    systems = {index: mistakes for index, scores in scored if scores and (mistakes := scores.meaningful_mistakes())}
    most = max((cost for each in systems.values() for cost in each.brackets.values()), default=0)
    rows = []
    for key, name in TYPES.items() if most else ():
        counts = [
            (at, each.errors[key], each.brackets[key], 100 * each.brackets[key] / most) for at, each in systems.items()
        ]
        rows.append(ErrorBars(key, name, counts))
    return rows


def heat_maps(systems: Sequence[ScoredSystem]) -> Iterator[HeatMap]:
    for system in systems:
        scores = system.first_scores(RelationScores)
        if scores and (counts := scores.sums.confusion):
            totals: Counter[str | None] = Counter()
            for cell, times in counts.items():
                totals.update(dict.fromkeys(cell, times))
            commonest = {name for name, _ in totals.most_common(_HEAT_TYPES)}
            yield HeatMap(system.name, confusion_table(scores.sums, commonest), max(counts.values()))


def scatters(systems: Sequence[ScoredSystem]) -> Iterator[Scatter]:
    for index, system in enumerate(systems):
        agreement = system.first.agreement
        if agreement and agreement.points:
            step = 1 if len(agreement.points) * len(systems) <= _FINE_DOTS else 2
            dots: dict[tuple[int, int], Dot] = {}
            for point in agreement.points:
                place = round(point.brackets / step), round(point.gr / step)
                dot = dots.get(place, Dot(*point, sentences=0))
                dots[place] = dot._replace(sentences=dot.sentences + 1)
            yield Scatter(index, agreement.pearson, sorted(dots.values(), key=lambda dot: -dot.sentences))
