"""The compact table in characters of one width, for plain text and for a terminal."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from parseval.errors import visible
from parseval.tables.model import Cell, Table, as_figure
from parseval.tables.text import folded, width

_GAP = 2


class Piece(NamedTuple):
    """A stretch of a line."""

    text: str
    is_bold: bool = False


class Strokes(NamedTuple):
    across: str
    down: str
    crossing: str


def lines(whole: Table, strokes: Strokes, room: int | None = None) -> Iterator[list[Piece]]:
    """With `room`, long names are folded, and a table that is still too wide is stacked in parts."""
    table = whole.without_repeats()
    parts = [_Layout(table, strokes)]
    if room is not None and parts[0].width > room:
        longest = max(room // 3, 8)
        widths = [size + _GAP for size in _Layout(table, strokes, longest).sizes]
        # A part can come out wider than its columns were, if it has only some of those under a long spanner.
        for limit in range(room + _GAP, 0, -1):
            parts = [_Layout(part, strokes, longest) for part in table.split(widths, limit)]
            if all(part.width <= room for part in parts):
                break
    for place, part in enumerate(parts):
        if place:
            yield []
        yield from part.lines()


class _Layout:
    def __init__(self, table: Table, strokes: Strokes, longest: int | None = None) -> None:
        self._table, self._strokes, self._longest = table, strokes, longest
        self._ruled = table.ruled_column()
        self._names = [self._folded(str(row.cells[0])) for row in table.rows]
        self._header = list(map(self._folded, table.header))
        self._columns = [_figures([row.cells[c] for row in table.rows]) for c in range(1, len(table.header))]
        self.sizes = [max(map(width, name)) for name in self._header]
        self.sizes[0] = max([self.sizes[0], *(width(line) for name in self._names for line in name)])
        for column, figures in enumerate(self._columns, 1):
            self.sizes[column] = max([self.sizes[column], *(len(value + rest) for value, rest in figures)])
        for spanner, columns in table.spanned():
            for turn in range(max(map(width, self._folded(spanner.text))) - self._size_of(columns)):
                self.sizes[columns[turn % len(columns)]] += 1

    @property
    def width(self) -> int:
        return sum(width(piece.text) for piece in self._rule())

    def lines(self) -> Iterator[list[Piece]]:
        if self._table.has_two_headers:
            yield from self._spanners()
        for first, *others in _level_below(self._header):
            yield self._line(first, [[Piece(name)] for name in others])
        yield self._rule()
        for place, (row, (name, *more)) in enumerate(zip(self._table.rows, self._names)):
            if row.ruled:
                yield self._rule()
            cells = (column[place] for column in self._columns)
            yield self._line(name, [[Piece(a, row.is_strong(c)), Piece(b)] for c, (a, b) in enumerate(cells, 1)])
            yield from (self._line(line, [[] for _ in self._columns]) for line in more)

    def _folded(self, text: str) -> list[str]:
        return [visible(text)] if self._longest is None else folded(visible(text), self._longest)

    def _size_of(self, columns: Sequence[int]) -> int:
        return sum(self.sizes[column] + _GAP for column in columns) - _GAP

    def _gap(self, column: int, rule: str, fill: str = " ") -> Piece:
        return Piece(fill + rule + fill if column == self._ruled else fill * _GAP)

    def _line(self, name: str, cells: Sequence[Sequence[Piece]]) -> list[Piece]:
        line = [Piece(name + " " * (self.sizes[0] - width(name)))]
        for column, pieces in enumerate(cells, 1):
            spare = self.sizes[column] - sum(width(piece.text) for piece in pieces)
            line += [self._gap(column, self._strokes.down), Piece(" " * (spare // 2)), *pieces]
            line.append(Piece(" " * (spare - spare // 2)))
        return line

    def _rule(self) -> list[Piece]:
        across = self._strokes.across
        line = [Piece(across * self.sizes[0])]
        for column, size in enumerate(self.sizes[1:], 1):
            line += [self._gap(column, self._strokes.crossing, across), Piece(across * size)]
        return line

    def _spanners(self) -> Iterator[list[Piece]]:
        """A rule on either side of a spanner shows how far it reaches."""
        spanned = self._table.spanned()
        levels = _level_below([self._folded(spanner.text) for spanner, _ in spanned])
        for level, texts in enumerate(levels, 1):
            line = [Piece(" " * self.sizes[0])]
            for text, (_, columns) in zip(texts, spanned):
                spare = self._size_of(columns) - width(text)
                fill = self._strokes.across if level == len(levels) and spare >= 4 else " "
                left, right = (" ".rjust(size, fill) if size else "" for size in (spare // 2, spare - spare // 2))
                line += [self._gap(columns[0], self._strokes.down), Piece(left + text + right[::-1])]
            yield line


def _figures(cells: Sequence[Cell]) -> list[tuple[str, str]]:
    """Each value and what follows it, padded so that the decimal points line up."""
    figures = list(map(as_figure, cells))
    before, after = max(len(each.text) for each in figures), max(len(each.after) for each in figures)
    return [(each.text.rjust(before), each.after.ljust(after)) for each in figures]


def _level_below(names: Sequence[Sequence[str]]) -> list[tuple[str, ...]]:
    """The lines of some folded names, which all end on the last line."""
    return list(zip_longest(*map(reversed, names), fillvalue=""))[::-1]
