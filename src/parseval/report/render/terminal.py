"""Rich tables for a terminal. Everything is passed as `Text`, so that nothing is read as markup."""

import re
from collections.abc import Iterator

from rich import box
from rich.cells import cell_len
from rich.console import Console, JustifyMethod, RenderableType
from rich.table import Table as RichTable
from rich.text import Text

from parseval.errors import visible
from parseval.report.render import characters
from parseval.tables.document import Document
from parseval.tables.model import Line, Listing, Mark, Table

_STYLES = {Mark.PLAIN: "", Mark.HEADING: "bold", Mark.MISSING: "red", Mark.EXTRA: "cyan", Mark.CROSSING: "magenta"}
_STROKES = characters.Strokes("─", "│", "┼")
_GAP = 2
_WRAPPED_WIDTH = 30


def render(document: Document, width: int | None = None) -> str:
    console = Console(highlight=False, width=width)
    with console.capture() as capture:
        for block in document.blocks:
            for part in _table(block, console.width) if isinstance(block, Table) else _listing(block):
                console.print(part)
        for line in _signature_lines(document.signature, console.width):
            console.print(Text(line, "dim"), soft_wrap=True)
    return capture.get()


def _signature_lines(signature: str, width: int) -> list[str]:
    """Broken only after a bar, so that no setting is split."""
    lines = [""]
    for field in re.findall(r"[^|]+\|?", signature):
        if lines[-1] and len(lines[-1]) + len(field) > width:
            lines.append("")
        lines[-1] += field
    return lines


def _line(line: Line) -> Text:
    text = Text(visible(line.text), _STYLES[line.mark])
    for start, end, mark in line.parts:
        text.stylize(f"bold {_STYLES[mark]}", start, end)
    return text


def _listing(listing: Listing) -> Iterator[RenderableType]:
    yield Text(visible(listing.title), "bold underline")
    yield Text("\n").join(map(_line, listing.lines))
    yield ""


def _table(table: Table, room: int) -> Iterator[RenderableType]:
    yield Text(visible(table.title), "bold")
    if table.is_compact:
        for line in characters.lines(table, _STROKES, room):
            yield Text.assemble(*((text, "bold" if is_bold else "") for text, is_bold in line))
    else:
        sizes = (max(cell_len(visible(text)) for text in column) for column in zip(table.header, *table.texts()))
        widths = [_GAP + 1 + min(size, _WRAPPED_WIDTH) for size in sizes]
        for place, part in enumerate(table.split(widths, room + _GAP + 1)):
            if place:
                yield from ("", Text(f"{visible(table.title)} (continued)", "bold"))
            yield _drawn(part)
    yield from (Text(visible(note), "italic") for note in table.notes)
    yield ""


def _drawn(table: Table) -> RichTable:
    drawn = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False, header_style="")
    for name, numeric, *texts in zip(table.header, table.numeric(), *table.texts()):
        short = all(cell_len(text) <= _WRAPPED_WIDTH for text in (name, *texts))
        justify: JustifyMethod = "right" if numeric else "left"
        drawn.add_column(Text(visible(name), justify=justify), justify=justify, no_wrap=short, overflow="fold")
    for row, texts in zip(table.rows, table.texts()):
        drawn.add_row(*(Text(visible(text), "bold" if row.is_strong(c) else "") for c, text in enumerate(texts)))
    return drawn
