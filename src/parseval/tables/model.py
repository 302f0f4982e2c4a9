"""Tables and listings: the blocks that every format is rendered from."""

from collections.abc import Iterator, Sequence
from enum import Enum
from typing import NamedTuple


class Figure(NamedTuple):
    """A number that is already spelt, such as a p-value or an interval."""

    text: str
    best: bool = False


Cell = str | int | float | Figure | None
"""A `str` is text, which may be a user's. A float shows with two decimals, and None as a dash."""


def spell(cell: Cell) -> str:
    if isinstance(cell, Figure):
        return cell.text
    if isinstance(cell, float):
        return f"{cell:.2f}"
    return "-" if cell is None else str(cell)


class Row(NamedTuple):
    cells: Sequence[Cell]
    indent: int = 0
    strong: bool = False

    def is_strong(self, column: int) -> bool:
        cell = self.cells[column]
        return self.strong or (isinstance(cell, Figure) and cell.best)


class Table(NamedTuple):
    """The first column names the rows."""

    title: str
    header: Sequence[str]
    rows: Sequence[Row]
    notes: Sequence[str] = ()

    def numeric(self) -> list[bool]:
        """Which columns hold no text, and so align right."""
        columns = range(len(self.header))
        return [c > 0 and not any(isinstance(row.cells[c], str) for row in self.rows) for c in columns]

    def texts(self, indent: str = "  ") -> list[list[str]]:
        return [[indent * row.indent + spell(row.cells[0]), *map(spell, row.cells[1:])] for row in self.rows]

    def split(self, widths: Sequence[int], room: int) -> Iterator["Table"]:
        """The table in parts that each fit in `room`, with the first column repeated."""
        parts, used = [[0]], widths[0]
        for column in range(1, len(widths)):
            if used + widths[column] > room and len(parts[-1]) > 1:
                parts.append([0])
                used = widths[0]
            parts[-1].append(column)
            used += widths[column]
        for part in parts:
            yield Table(
                self.title if part is parts[0] else f"{self.title} (continued)",
                [self.header[column] for column in part],
                [row._replace(cells=[row.cells[column] for column in part]) for row in self.rows],
                self.notes if part is parts[-1] else (),
            )


class Mark(Enum):
    """What a line of a listing shows. The line's text says so too, for readers without colour."""

    PLAIN = "plain"
    HEADING = "heading"
    MISSING = "missing"
    EXTRA = "extra"
    CROSSING = "crossing"


class Line(NamedTuple):
    text: str
    mark: Mark = Mark.PLAIN
    parts: Sequence[tuple[int, int, Mark]] = ()
    """Stretches of the text that have a mark of their own."""


class Listing(NamedTuple):
    """Lines whose layout matters, about one sentence."""

    title: str
    lines: Sequence[Line]
