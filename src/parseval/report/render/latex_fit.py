"""Fitting a table to a paper: how wide it will be, whether it needs both columns, and where it must be split.

Widths are estimated for Times on ACL's page. LaTeX then measures the table and takes the largest type that fits, so
another font or a wrong estimate costs a size of type, and not the margin.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from math import ceil
from typing import NamedTuple

from parseval.errors import visible
from parseval.tables.model import Cell, Figure, Row, Table, as_figure, spell
from parseval.tables.text import folded

# pdflatex stops at a character that its fonts lack. These are the ones that it always has.
FOREIGN = re.compile("[^ -~À-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĴ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-ž‘’“”–—…£€§°]")
TYPE = 8
"""In points, as all lengths are. A table is split sooner than be set in smaller type than this."""
_GAP, _COLUMN_GAP = 6, 8
"""The least gap between columns: to save a table from being split, and to keep it in one column of the page."""
_COLUMN = 218
_PAGE, _PAGE_LINES = 455, 47
# The usual tables must also fit a plain `article`, whose page is smaller and whose letters are wider.
_ARTICLE, _ARTICLE_LINES = 320, 42
_CAPTION_LETTER = 4.6
_TEXT_LETTERS = (44, 22)
"""About how many letters a line of text in a cell may have: at first, and where the table is too wide."""
_NAME_LETTERS, _COLUMN_LETTERS = 14, 9
"""The same for a name in the header, and for a spanner over each of its columns."""
# The widths of Times's letters, as shares of the size of type. Any other is as wide as a digit.
_EMS = {
    **dict.fromkeys(" .,:;'|/ijlt", 0.28),
    **dict.fromkeys("()[]-frI", 0.34),
    **dict.fromkeys("acesz", 0.45),
    **dict.fromkeys("ABCDGHKNOQRUVXYw&+<=>", 0.72),
    **dict.fromkeys("EFLPSTZ", 0.6),
    **dict.fromkeys("MWm%@", 0.88),
}
_DIGIT, _SPELT_OUT = 0.5, 4.2
# In a subscript, in points.
_SMALL_DIGIT, _SMALL_POINT, _PLUS_MINUS = 3.7, 2.3, 6.3


class Float(NamedTuple):
    """One `table` or `table*`. Its parts are stacked, and share their columns."""

    parts: Sequence[Table]
    """Their texts have a newline where they are folded, and no other control character."""
    caption: str
    is_wide: bool


def floats(table: Table) -> Iterator[Float]:
    room, lines = (_PAGE, _PAGE_LINES) if table.is_compact else (_ARTICLE, _ARTICLE_LINES)
    can_stack = all(table.numeric()[1:])
    # The names of rows are folded further only where that saves a part.
    parts = min((_parts(_folded(table.without_repeats(), each), room, can_stack) for each in _TEXT_LETTERS), key=len)
    is_wide = len(parts) > 1 or sum(width + _COLUMN_GAP for width in column_widths(parts[0])) > _COLUMN
    caption = " ".join([f"{table.title}.", *table.notes])
    caption_lines = ceil(len(caption) * _CAPTION_LETTER / (room if is_wide else _COLUMN))
    lines = max(lines - caption_lines, lines // 3)
    stacks: list[list[Table]] = []
    for piece in (piece for part in parts for piece in _pages(part, lines)):
        if stacks and can_stack and sum(map(_height, [*stacks[-1], piece])) <= lines:
            stacks[-1].append(piece)
        else:
            stacks.append([piece])
    for place, stack in enumerate(stacks):
        yield Float(stack, f"{table.title} (continued)." if place else caption, is_wide)


def column_widths(table: Table) -> list[float]:
    """Where a spanner is wider than its columns, they share what it needs."""
    widths = [_column_width(table, column) for column in range(len(table.header))]
    for spanner, columns in table.spanned():
        lack = shortfall(table, spanner.text, columns)
        for column in columns:
            widths[column] += lack / len(columns)
    return widths


def shortfall(table: Table, spanner: str, columns: Sequence[int]) -> float:
    """How much wider a spanner is than its columns."""
    if not spanner:
        return 0
    return max(0, _width(spanner) + _GAP - sum(_column_width(table, column) + _GAP for column in columns))


def _folded(table: Table, text_letters: int) -> Table:
    def fold(text: str, letters: int) -> str:
        return "\n".join(folded(visible(text), round(letters * _DIGIT * TYPE), _width, overrun=1.5))

    def cells(row: Row) -> list[Cell]:
        return [fold(cell, text_letters) if isinstance(cell, str) else cell for cell in row.cells]

    over = {spanner: len(columns) * _COLUMN_LETTERS for spanner, columns in table.spanned()}
    return table._replace(
        header=[fold(name, _NAME_LETTERS) for name in table.header],
        rows=[row._replace(cells=cells(row)) for row in table.rows],
        spanners=[each._replace(text=fold(each.text, over.get(each, 0))) for each in table.spanners],
    )


def _parts(table: Table, room: int, can_stack: bool) -> list[Table]:
    """In a stack, a column is as wide as the widest above or below it, so the parts may have to be narrower."""
    widths = [ceil(each + _GAP) for each in column_widths(table)]
    for limit in range(room, 0, -2 * _GAP):
        parts = table.column_parts(widths, limit)
        stacked = zip_longest(*([widths[column] for column in part] for part in parts), fillvalue=0)
        if not can_stack or sum(map(max, stacked)) <= room:
            break
    return list(map(table.of_columns, parts))


def _width(text: str) -> float:
    """Of its longest line. pdflatex spells out the number of a character beyond the Latin alphabet."""
    lines = text.split("\n")
    return TYPE * max(
        sum(_EMS.get(each, _SPELT_OUT if FOREIGN.match(each) else _DIGIT) for each in line) for line in lines
    )


def _column_width(table: Table, column: int) -> float:
    texts, figures = [], []
    for row in table.rows:
        cell = row.cells[column]
        if isinstance(cell, str) or row.is_detail:
            texts.append(TYPE * row.indent * (column == 0) + _width(spell(cell)))
        else:
            figures.append(as_figure(cell))
    values = max((_width(each.text) for each in figures), default=0) + max(map(_script_width, figures), default=0)
    return max(values, *texts, _width(table.header[column]))


def _script_width(figure: Figure) -> float:
    """The symbols stand above the standard deviation."""
    if figure.sd:
        return _PLUS_MINUS + sum(_SMALL_POINT if each == "." else _SMALL_DIGIT for each in figure.sd)
    return (_SMALL_DIGIT + 0.5) * len(figure.symbols)


def _pages(table: Table, lines: int) -> Iterator[Table]:
    """The rows in runs of about the same height. An indented row stays with the row above, if there is room."""
    room = max(1, lines - _height(table._replace(rows=[])))
    total = sum(_lines(row.cells) for row in table.rows)
    share = total / max(1, ceil(total / room))
    rows: list[Row] = []
    used = 0
    for row in table.rows:
        if rows and (used + _lines(row.cells) > room or (used >= share and not row.indent)):
            yield table._replace(rows=rows)
            rows, used = [], 0
        rows.append(row)
        used += _lines(row.cells)
    yield table._replace(rows=rows)


def _lines(cells: Iterable[Cell]) -> int:
    return max(cell.count("\n") + 1 if isinstance(cell, str) else 1 for cell in cells)


def _height(table: Table) -> int:
    """In lines, with two for its rules and the space around them."""
    spanners = _lines(spanner.text for spanner in table.spanners) if table.has_two_headers else 0
    return 2 + spanners + _lines(table.header) + sum(_lines(row.cells) for row in table.rows)
