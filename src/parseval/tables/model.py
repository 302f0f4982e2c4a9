"""Tables and listings: the blocks that every format is rendered from."""

from collections.abc import Sequence
from enum import Enum
from itertools import chain, groupby
from typing import NamedTuple

DIGITS = 2
DAGGER, STAR = "†", "*"


class Figure(NamedTuple):
    """A number that is already spelt, such as a p-value or a mean over runs."""

    text: str
    best: bool = False
    sd: str = ""
    is_significant: bool | None = None
    """Whether it has a dagger. None if it was not tested."""
    omits_failures: bool = False
    """Whether it has a star."""

    @property
    def symbols(self) -> str:
        return DAGGER * bool(self.is_significant) + STAR * self.omits_failures

    @property
    def after(self) -> str:
        """What follows the number in a compact table."""
        return (f" ±{self.sd}" if self.sd else "") + self.symbols


Cell = str | int | float | Figure | None
"""A `str` is text, which may be a user's. None shows as a dash."""


def spell(cell: Cell, digits: int = DIGITS) -> str:
    if isinstance(cell, Figure):
        return cell.text + (f" ± {cell.sd}" if cell.sd else "") + cell.symbols
    if isinstance(cell, float):
        return f"{cell:.{digits}f}"
    return "-" if cell is None else str(cell)


def as_figure(cell: Cell) -> Figure:
    return cell if isinstance(cell, Figure) else Figure(spell(cell))


class Row(NamedTuple):
    cells: Sequence[Cell]
    indent: int = 0
    strong: bool = False
    ruled: bool = False
    """Whether a rule sets it off from the rows above."""
    is_detail: bool = False
    """Whether it says more about the figures above it, as their intervals do."""

    def is_strong(self, column: int) -> bool:
        cell = self.cells[column]
        return self.strong or (isinstance(cell, Figure) and cell.best)


class Spanner(NamedTuple):
    """A heading above the header, which spans the neighbouring columns that have an equal one."""

    text: str = ""
    place: int = 0
    """It keeps apart two spanners that have the same text."""
    ruled: bool = False
    """Whether a rule sets its columns off from those before."""


class Table(NamedTuple):
    """The first column names the rows."""

    title: str
    header: Sequence[str]
    rows: Sequence[Row]
    notes: Sequence[str] = ()
    spanners: Sequence[Spanner] = ()
    """One for each column of a compact table, and none in any other."""

    @property
    def is_compact(self) -> bool:
        return bool(self.spanners)

    @property
    def has_two_headers(self) -> bool:
        return any(spanner.text for spanner in self.spanners)

    def numeric(self) -> list[bool]:
        """Which columns hold no text, and so align right."""
        columns = range(len(self.header))
        return [c > 0 and not any(isinstance(row.cells[c], str) for row in self.rows) for c in columns]

    def texts(self, indent: str = "  ") -> list[list[str]]:
        return [[indent * row.indent + spell(row.cells[0]), *map(spell, row.cells[1:])] for row in self.rows]

    def spanned(self) -> list[tuple[Spanner, list[int]]]:
        """Each spanner with its columns, from the second column on. Without spanners, each column stands alone."""
        columns = range(1, len(self.header))
        if not self.spanners:
            return [(Spanner(), [column]) for column in columns]
        return [(spanner, list(under)) for spanner, under in groupby(columns, self.spanners.__getitem__)]

    def ruled_column(self) -> int | None:
        """The column that has a rule before it."""
        return next((column for column, spanner in enumerate(self.spanners) if spanner.ruled), None)

    def full_header(self) -> list[str]:
        """For a format that has only one row of names."""
        if not self.spanners:
            return list(self.header)
        return [f"{spanner.text} {name}" if spanner.text else name for spanner, name in zip(self.spanners, self.header)]

    def without_repeats(self) -> "Table":
        """Where every column has the same figure, the title names it, and the spanners become the header."""
        if not self.has_two_headers or len(set(self.header[1:])) > 1:
            return self
        header = [self.header[0], *(spanner.text for spanner in self.spanners[1:])]
        return self._replace(header=header, spanners=[spanner._replace(text="") for spanner in self.spanners])

    def with_digits(self, digits: int) -> "Table":
        def spelt(cell: Cell) -> Cell:
            return Figure(spell(cell, digits)) if isinstance(cell, float) else cell

        return self._replace(rows=[row._replace(cells=list(map(spelt, row.cells))) for row in self.rows])

    def split(self, widths: Sequence[int], room: int) -> list["Table"]:
        return list(map(self.of_columns, self.column_parts(widths, room)))

    def column_parts(self, widths: Sequence[int], room: int) -> list[list[int]]:
        """The fewest parts that each fit in `room`, as even as they can be. Each repeats the first column.

        The columns under one spanner stay together, unless they alone are too wide.
        """
        room -= widths[0]
        units: list[list[int]] = []
        for _, columns in self.spanned():
            units += [columns] if sum(widths[each] for each in columns) <= room else [[each] for each in columns]

        def size(part: Sequence[Sequence[int]]) -> int:
            return sum(widths[column] for unit in part for column in unit)

        def packed(limit: int) -> list[list[list[int]]]:
            parts: list[list[list[int]]] = [[]]
            for unit in units:
                if parts[-1] and size([*parts[-1], unit]) > limit:
                    parts.append([])
                parts[-1].append(unit)
            return parts

        fewest = len(packed(room))
        if fewest == 1:
            return [list(range(len(self.header)))]
        limits = range(sum(widths[1:]) // fewest, room)
        parts = next((each for each in map(packed, limits) if len(each) == fewest), packed(room))
        before, last = parts[-2:]
        if len(last) == 1 and len(before) > 2 and size([before[-1], *last]) <= room:  # the mean should not stand alone
            last.insert(0, before.pop())
        return [[0, *chain(*part)] for part in parts]

    def of_columns(self, columns: Sequence[int]) -> "Table":
        return self._replace(
            header=[self.header[column] for column in columns],
            rows=[row._replace(cells=[row.cells[column] for column in columns]) for row in self.rows],
            spanners=[self.spanners[column] for column in columns if self.spanners],
        )


class Mark(Enum):
    """What a line of a listing shows. The line's text says so too, for readers without colour."""

    PLAIN = "plain"
    HEADING = "spanner"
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
