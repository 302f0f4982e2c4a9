"""The rows of the report's tables, with a cell for each system."""

from collections.abc import Collection, Iterator, Sequence
from statistics import fmean, stdev
from typing import Any

from parseval.analysis.scored import Chosen, Group, Scope, ScoredSystem, Verdict, first_evaluation
from parseval.measures.group_tables import ALL, MEAN
from parseval.measures.scores import Entry, Scores
from parseval.tables.model import Cell, Figure, Row

Values = Sequence[float | str | None]
"""One system's value in a row, for each of its runs."""


def merged_entries(systems: Sequence[Sequence[Scores[Any]]]) -> Iterator[tuple[Entry, list[Values]]]:
    """Each row that any system has on one measure, given the scores of each system's runs."""
    by_name = [[{entry.name: entry for entry in run.shown_entries()} for run in runs] for runs in systems]
    entries = {name: entry for runs in by_name for run in runs for name, entry in run.items()}
    for name, entry in entries.items():
        values: list[Values] = [[run[name].value for run in runs if name in run] for runs in by_name]
        if not entry.only_if_any or any(map(any, values)):
            yield entry, values


def groups_of(systems: Sequence[ScoredSystem], figures: Sequence[Chosen]) -> list[str]:
    return list(dict.fromkeys(group for each in figures for group in first_evaluation(systems, each.measure).groups))


def group_title(figure: Chosen) -> str:
    return f"{figure.name} by group"


def usual_groups(systems: Sequence[ScoredSystem], figure: Chosen) -> dict[Group, str]:
    """The rows of a figure's table of groups, with their names."""
    groups: dict[Group, str] = {name: name for name in groups_of(systems, [figure])}
    return {**groups, None: ALL, Scope.MEAN: MEAN} if groups else {None: ALL}


def ranked(
    systems: Sequence[Sequence[float]], digits: int, lower_is_better: bool = False, unranked: Collection[int] = ()
) -> list[Figure | None]:
    """The mean of each system's runs. The best stands out if there is another, and all that print the same do too.

    `unranked` has the places of the systems that cannot be the best.
    """
    cells = [_mean(runs, digits) if runs else None for runs in systems]
    values = {place: float(cell.text) for place, cell in enumerate(cells) if cell}
    entered = {place: value for place, value in values.items() if place not in unranked}
    if not entered or len(set(values.values())) == 1:
        return cells
    best = (min if lower_is_better else max)(entered.values())
    return [cell and cell._replace(best=entered.get(place) == best) for place, cell in enumerate(cells)]


def entry_row(entry: Entry, systems: Sequence[Values], digits: int, unranked: Collection[int] = ()) -> Row:
    """A system has a figure only if each of its runs has."""
    numbers = [[value for value in values if isinstance(value, int | float)] for values in systems]
    if entry.is_figure:
        whole = [runs if len(runs) == len(values) else [] for runs, values in zip(numbers, systems)]
        return Row([entry.name, *ranked(whole, digits, entry.lower_is_better, unranked)])

    def cell(values: Values, runs: Sequence[float]) -> Cell:
        if not runs:
            return Figure(values[0]) if values and isinstance(values[0], str) else None
        return runs[0] if len(set(runs)) == 1 else _mean(runs, digits)

    return Row([entry.name, *map(cell, systems, numbers)], indent=1)


def significance_rows(verdicts: Sequence[Verdict | None], digits: int, trials: int) -> Iterator[Row]:
    """A p-value has as many digits as the trials can tell."""
    places = max(4, len(str(trials - 1)))

    def spelt(p_value: float | None) -> Cell:
        if p_value is None:
            return None
        return Figure(f"{p_value:.{places}f}" if round(p_value, places) else f"<{10**-places:.{places}f}")

    def interval(low: float, high: float) -> Figure:
        return Figure(f"{low:.{digits}f}-{high:.{digits}f}")

    rows: dict[str, list[Cell]] = {
        "95% interval": [interval(*each.interval) if each else None for each in verdicts],
        "p-value": [spelt(each.p_value) if each else None for each in verdicts],
        "with Holm's correction": [spelt(each.p_value_holm) if each else None for each in verdicts],
    }
    yield from (Row([name, *cells], indent=1, is_detail=True) for name, cells in rows.items() if any(cells))


def _mean(runs: Sequence[float], digits: int) -> Figure:
    return Figure(f"{fmean(runs):.{digits}f}", sd=f"{stdev(runs):.{digits}f}" if len(runs) > 1 else "")
