"""CSV: the tables one below another, in rows of one width, and the signature last.

The compact table is for programs to read, so it has only its header and rows of numbers.
"""

import csv
import io
from collections.abc import Iterator, Sequence

from parseval.errors import visible
from parseval.tables.document import Document
from parseval.tables.model import Cell, Figure, Listing, Table, spell


def render(document: Document) -> str:
    rows = [list(map(_field, row)) for row in _rows(document)]
    columns = max(map(len, rows))
    text = io.StringIO()
    csv.writer(text, lineterminator="\n").writerows(row + [""] * (columns - len(row)) for row in rows)
    return text.getvalue()


def _rows(document: Document) -> Iterator[Sequence[Cell]]:
    """The first table has no title row, so that programs find its header on line 1."""
    for index, block in enumerate(document.blocks):
        if index or isinstance(block, Listing):
            yield [block.title]
        if isinstance(block, Listing):
            yield from ([line.text] for line in block.lines)
        elif block.is_compact:
            yield from zip(*_number_columns(block))
            if len(document.blocks) == 1:
                return
        else:
            yield block.header
            yield from (row.cells for row in block.rows)
            yield from (["Note", note] for note in block.notes)
        yield []
    yield ["Signature", document.signature]


def _number_columns(table: Table) -> Iterator[list[Cell]]:
    """A standard deviation has a column of its own, and so has each symbol, as 1 or 0."""
    yield [table.header[0], *(row.cells[0] for row in table.rows)]
    for column, name in enumerate(table.full_header()[1:], 1):
        cells = (row.cells[column] for row in table.rows)
        figures = [cell if isinstance(cell, Figure) else Figure("") for cell in cells]
        yield [name, *(Figure(each.text) for each in figures)]
        if any(each.sd for each in figures):
            yield [f"{name} sd", *(Figure(each.sd) for each in figures)]
        if any(each.is_significant is not None for each in figures):
            yield [f"{name} significant", *(int(bool(each.is_significant)) for each in figures)]
        if any(each.omits_failures for each in figures):
            yield [f"{name} omits failures", *(int(each.omits_failures) for each in figures)]


def _field(cell: Cell) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else spell(cell)
    if cell.lstrip().startswith(("=", "+", "-", "@")):  # a spreadsheet would run such text as a formula
        return f"'{visible(cell)}"
    return visible(cell)
