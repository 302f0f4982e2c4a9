"""A measure's own document, with a table of its groups if it has any."""

from typing import Any

from parseval.measures.driver import Totals
from parseval.measures.means import group_figures, group_mean, groups_with_gold, mean_of, measurements_of
from parseval.measures.scores import Entry, Scores
from parseval.tables.document import Document
from parseval.tables.model import Cell, Row, Table

ALL, MEAN = "All sentences", "Mean of the groups"
_ZEROS = "A group in which nothing was scored counts as 0."


def totals_document(totals: Totals[Any], width: int) -> Document:
    document: Document = totals.scores.document(width)
    if totals.groups is None:
        return document
    blocks = [*document.blocks, _table(totals.scores, totals.groups)]
    return document._replace(blocks=blocks, data={**document.data, **groups_data(totals.groups)})


def groups_data(groups: dict[str, Scores[Any]]) -> dict[str, Any]:
    data = {name: {"signature": each.signature, **each.document(0).data} for name, each in groups.items()}
    return {"groups": data, "group_mean": group_mean(groups)}


def _table(total: Scores[Any], groups: dict[str, Scores[Any]]) -> Table:
    entries = [each for each in total.shown_entries() if each.column and (each.value or not each.only_if_any)]
    entries.sort(key=lambda each: each.is_figure)
    values = [{each.name: each.value for each in scores.shown_entries()} for scores in groups.values()]

    def column(entry: Entry) -> list[Cell]:
        """A cell for each group, one for all the sentences, and one for the mean."""
        statistic = next((each for each in total.STATISTICS if each.place == entry.tested), None)
        if statistic is None:
            return [*(each.get(entry.name) for each in values), entry.value, None]
        run = measurements_of(groups, statistic)
        covered = groups_with_gold([run])
        figures = group_figures(run, covered, statistic.lower_is_better)
        return [*map(figures.get, groups), entry.value, mean_of(figures, covered)]

    cells = zip([*groups, ALL, MEAN], *map(column, entries))
    rows = [
        Row(list(each), strong=place >= len(groups), ruled=place == len(groups)) for place, each in enumerate(cells)
    ]
    run = measurements_of(groups)
    has_zeros = any(run[name].is_blank for name in group_figures(run, groups_with_gold([run])))
    return Table("Groups", ["Group", *(each.column for each in entries)], rows, [_ZEROS] if has_zeros else [])
