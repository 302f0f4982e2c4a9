"""Plain text, which no width cuts short."""

from collections.abc import Iterator

from parseval.errors import visible
from parseval.report.render import characters
from parseval.tables.document import Document
from parseval.tables.model import Listing, Table
from parseval.tables.text import aligned, width

_STROKES = characters.Strokes("-", "|", "+")


def render(document: Document) -> str:
    return "".join(f"{block(each)}\n" for each in document.blocks) + f"Signature: {document.signature}\n"


def block(content: Table | Listing) -> str:
    lines = _table(content) if isinstance(content, Table) else (line.text for line in content.lines)
    return "".join(visible(line).rstrip(" ") + "\n" for line in (content.title, *lines))


def _table(table: Table) -> Iterator[str]:
    if table.is_compact:
        yield from ("".join(piece.text for piece in line) for line in characters.lines(table, _STROKES))
    else:
        header, *rows = aligned([list(map(visible, row)) for row in (table.header, *table.texts())], table.numeric())
        yield "  ".join(header)
        yield "  ".join("-" * width(name) for name in header)
        yield from map("  ".join, rows)
    yield from table.notes
