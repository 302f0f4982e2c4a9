"""Plain text, which no width cuts short."""

from collections.abc import Iterator
from unicodedata import combining, east_asian_width

from parseval.errors import visible
from parseval.tables.model import Document, Listing, Table


def render(document: Document) -> str:
    return "".join(f"{block(each)}\n" for each in document.blocks) + f"Signature: {document.signature}\n"


def block(content: Table | Listing) -> str:
    lines = _table(content) if isinstance(content, Table) else (line.text for line in content.lines)
    return "".join(visible(line).rstrip(" ") + "\n" for line in (content.title, *lines))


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


def _table(table: Table) -> Iterator[str]:
    header, *rows = aligned([list(map(visible, row)) for row in (table.header, *table.texts())], table.numeric())
    yield "  ".join(header)
    yield "  ".join("-" * width(name) for name in header)
    yield from map("  ".join, rows)
    yield from table.notes
