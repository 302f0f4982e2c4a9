"""GitHub's Markdown."""

import re
from collections.abc import Iterator

from parseval.errors import visible
from parseval.tables.document import Document
from parseval.tables.model import Cell, Figure, Listing, Table, spell
from parseval.tables.text import aligned, width

_SPECIAL = re.compile(r"[\\`*_\[\]<>|&~#$]|^[-+=](?=\s|$)|(?<=\d)[.)](?= )|:(?=//)|(?<=www)\.|@")


def render(document: Document) -> str:
    lines = []
    for block in document.blocks:
        lines += [f"### {_escape(block.title)}", "", *(_table(block) if isinstance(block, Table) else _code(block)), ""]
    return "\n".join([*lines, f"Signature: `{document.signature}`", ""])


def _escape(text: str) -> str:
    return _SPECIAL.sub(r"\\\g<0>", visible(text))


def _table(table: Table) -> Iterator[str]:
    cells = [list(map(_escape, table.without_repeats().full_header()))]
    for row in table.rows:
        texts = [_cell(cell, row.is_strong(column)) for column, cell in enumerate(row.cells)]
        cells.append(["&emsp;" * row.indent + texts[0], *texts[1:]])
    header, *rows = aligned(cells, table.numeric())
    rule = ["-" * max(2, width(name) - 1) + (":" if right else "-") for name, right in zip(header, table.numeric())]
    yield from (f"| {' | '.join(texts)} |" for texts in (header, rule, *rows))
    for note in table.notes:
        yield from ("", _escape(note))


def _cell(cell: Cell, is_strong: bool) -> str:
    symbols = cell.symbols if isinstance(cell, Figure) else ""
    text = _escape(cell) if isinstance(cell, str) else spell(cell).removesuffix(symbols)
    return (f"**{text}**" if text and is_strong else text) + _escape(symbols)


def _code(listing: Listing) -> list[str]:
    lines = [visible(line.text) for line in listing.lines]
    fence = "`" * max([2, *(len(run) for line in lines for run in re.findall("`+", line))]) + "`"
    return [f"{fence}text", *lines, fence]
