"""CSV: the tables one below another, in rows of one width, and the signature last."""

import csv
import io
from collections.abc import Iterator, Sequence

from parseval.errors import visible
from parseval.tables.document import Document
from parseval.tables.model import Cell, Listing, spell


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
        else:
            yield block.header
            yield from (row.cells for row in block.rows)
            yield from (["Note", note] for note in block.notes)
        yield []
    yield ["Signature", document.signature]


def _field(cell: Cell) -> str:
    if not isinstance(cell, str):
        return "" if cell is None else spell(cell)
    if cell.lstrip().startswith(("=", "+", "-", "@")):  # a spreadsheet would run such text as a formula
        return f"'{visible(cell)}"
    return visible(cell)
