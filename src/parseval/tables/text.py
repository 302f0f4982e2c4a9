"""Laying text out in columns, as a terminal shows it."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import zip_longest
from textwrap import wrap
from unicodedata import combining, east_asian_width

from parseval.tables.model import Line, Mark

GUTTER = 4
_NARROWEST = 40


def width(text: str) -> int:
    """In the cells of a terminal."""
    if text.isascii():
        return len(text)
    return sum(0 if combining(each) else 1 + (east_asian_width(each) in "WF") for each in text)


def aligned(rows: list[list[str]], right: list[bool]) -> list[list[str]]:
    """The cells of each column, padded to one width."""
    widths = [max(map(width, column)) for column in zip(*rows)]

    def pad(text: str, size: int, is_right: bool) -> str:
        padding = " " * (size - width(text))
        return padding + text if is_right else text + padding

    return [list(map(pad, row, widths, right)) for row in rows]


def folded(text: str, room: int, size: Callable[[str], float] = width, overrun: float = 1) -> list[str]:
    """A name in lines that fit in `room`, broken at spaces, and a long word after its hyphens and the like.

    What has neither is cut only if it is wider than `room` times `overrun`.
    """
    if size(text) <= room:
        return [text]
    pieces = [text]
    for unit, most in ((r"[^ ]+ ?| ", room), (r"[^-_/+]+.?|.", room), (".", room * overrun)):
        pieces = [
            part for each in pieces for part in (re.findall(unit, each) if size(each.rstrip()) > most else [each])
        ]
    lines = [""]
    for piece in pieces:
        if lines[-1] and size(lines[-1] + piece.rstrip()) > room:
            lines.append("")
        lines[-1] += piece
    return [line.strip(" ") for line in lines]


def wrapped(text: str, room: int, indent: str = "") -> Iterator[Line]:
    return map(Line, wrap(text, max(room, _NARROWEST), subsequent_indent=indent, break_on_hyphens=False))


def beside(left: Sequence[Line], right: Sequence[Line], room: int) -> list[Line]:
    """Two runs of lines in two columns, or one after the other if they do not fit."""
    column = GUTTER + max((width(line.text) for line in left), default=0)
    if column + max((width(line.text) for line in right), default=0) > room:
        return [*left, *right]
    lines = []
    for one, other in zip_longest(left, right, fillvalue=Line("")):
        start = one.text + " " * (column - width(one.text))
        parts = [*_marked(one, 0), *_marked(other, len(start))]
        lines.append(Line((start + other.text).rstrip(), parts=parts))
    return lines


def _marked(line: Line, offset: int) -> Iterator[tuple[int, int, Mark]]:
    """The marks of a line that becomes a part of a longer one."""
    if line.mark is not Mark.PLAIN:
        yield offset, offset + len(line.text), line.mark
    yield from ((offset + start, offset + end, mark) for start, end, mark in line.parts)
