"""A measure's own document, with a table of its groups if it has any."""

from typing import Any

from parseval.measures.driver import Totals
from parseval.measures.scores import Entry, Scores
from parseval.tables.document import Document
from parseval.tables.model import Cell, Row, Table

ALL, MEAN = "All sentences", "Mean of the groups"


def totals_document(totals: Totals[Any], width: int) -> Document:
    document: Document = totals.scores.document(width)
    if totals.groups is None:
        return document
    groups = {name: {"signature": each.signature, **each.document(0).data} for name, each in totals.groups.items()}
    data = {**document.data, "groups": groups, "group_mean": totals.group_mean}
    return document._replace(blocks=[*document.blocks, _table(totals.scores, totals.groups)], data=data)


def _table(total: Scores[Any], groups: dict[str, Scores[Any]]) -> Table:
    columns = [each for each in total.entries() if each.column and (each.value or not each.only_if_any)]
    columns.sort(key=lambda each: each.is_figure)

    def cells(scores: Scores[Any]) -> list[Cell]:
        values = {each.name: each.value for each in scores.shown_entries()}
        return [values.get(each.name) for each in columns]

    def mean(entry: Entry, place: int) -> Cell:
        values = [cells(each)[place] for each in groups.values()]
        figures = [value for value in values if isinstance(value, float)]
        return sum(figures) / len(figures) if entry.is_figure and figures else None

    rows = [Row([name, *cells(scores)]) for name, scores in groups.items()]
    rows.append(Row([ALL, *cells(total)], strong=True))
    rows.append(Row([MEAN, *(mean(entry, place) for place, entry in enumerate(columns))], strong=True))
    return Table("Groups", ["Group", *(each.column for each in columns)], rows)
