"""The rows of the report's tables, with a cell for each system."""

from collections.abc import Iterator, Sequence
from statistics import fmean, stdev
from typing import Any

from parseval.analysis.columns import Column, Tested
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


def contest(entry: Entry, systems: Sequence[Values]) -> Row:
    """A row in which the best figure stands out, if there is a worse one."""
    numbers = [[value for value in values if isinstance(value, int | float)] for values in systems]
    means = {round(fmean(values), 2) for values in numbers if values}
    best = (min if entry.lower_is_better else max)(means) if len(means) > 1 and entry.is_figure else None

    def cell(values: Values, figures: Sequence[float]) -> Cell:
        if not figures:
            return Figure(values[0]) if values and isinstance(values[0], str) else None
        if not entry.is_figure and len(set(figures)) == 1:
            return figures[0]
        spread = f" ± {stdev(figures):.2f}" if len(figures) > 1 else ""
        return Figure(f"{fmean(figures):.2f}{spread}", best=round(fmean(figures), 2) == best)

    return Row([entry.name, *map(cell, systems, numbers)], indent=0 if entry.is_figure else 1)


def significance_rows(columns: Sequence[Column], tested: Tested, trials: int) -> Iterator[Row]:
    """A p-value has as many digits as the trials can tell."""
    verdicts = [column.verdicts.get(tested) for column in columns]
    digits = max(4, len(str(trials - 1)))

    def spelt(p_value: float | None) -> Cell:
        if p_value is None:
            return None
        return Figure(f"{p_value:.{digits}f}" if round(p_value, digits) else f"<{10**-digits:.{digits}f}")

    rows: dict[str, list[Cell]] = {
        "95% interval": [Figure("{:.2f}-{:.2f}".format(*each.interval)) if each else None for each in verdicts],
        "p-value": [spelt(each.p_value) if each else None for each in verdicts],
        "with Holm's correction": [spelt(each.p_value_holm) if each else None for each in verdicts],
    }
    yield from (Row([name, *cells], indent=1) for name, cells in rows.items() if any(cells))
