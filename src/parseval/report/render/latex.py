"""LaTeX tables to `\\input` in a paper. They need the booktabs package and no other."""

import re
from collections.abc import Iterator

from parseval.errors import visible
from parseval.tables.document import Document
from parseval.tables.model import Listing, Table, spell

_ESCAPES = str.maketrans(
    {
        **{special: f"\\{special}" for special in "&%$#_{}"},
        # After `\\`, a bare [ or * would be taken for its argument.
        **{special: f"{{{special}}}" for special in "[]*"},
        "\\": r"\textbackslash{}",
        "^": r"\textasciicircum{}",
        "~": r"\textasciitilde{}",
        "`": r"\textasciigrave{}",
        "'": r"\textquotesingle{}",
        '"': r"\texttt{\char34}",
        "<": r"\textless{}",
        ">": r"\textgreater{}",
        **dict.fromkeys("|│", r"\textbar{}"),
        **dict.fromkeys("├└┌┐┘┬┴┼┤", "+"),
        "─": "-",
        "±": r"$\pm$",
    }
)
_LIGATURE = re.compile(r"([-,])(?=\1)")
# pdflatex stops at a character that its fonts lack. These are the ones that it always has.
_FOREIGN = re.compile("[^ -~À-ÏÑ-Ýß-ïñ-ýÿ-ăĆ-ďĒ-ėĚ-ĥĨ-ĭİıĴ-ķĹ-ľŁ-ňŌ-ťŨ-űŴ-ž‘’“”–—…£€§°]")
_CHARACTER = r"\providecommand{\parsevalchar}[2]{\ifdefined\Umathchar#1\else\texttt{<U+#2>}\fi}"
_PAGE_CHARACTERS, _PAGE_ROWS, _PAGE_FLOATS = 80, 40, 10
_WRAPPED_WIDTH = 32


def render(document: Document) -> str:
    lines: list[str] = []
    floats = 0
    for block in document.blocks:
        if isinstance(block, Listing):
            lines += ["", *_listing(block)]
            continue
        for table in _pages(block):
            floats += 1
            lines += ["", *_table(table)]
            if floats % _PAGE_FLOATS == 0:  # LaTeX holds only so many tables back
                lines.append(r"\clearpage")
    head = [f"% Signature: {document.signature}", r"% Needs \usepackage{booktabs}"]
    if any(r"\parsevalchar" in line for line in lines):
        head += ["% xelatex and lualatex set these characters, and pdflatex shows their numbers.", _CHARACTER]
    return "\n".join([*head, *lines, ""])


def _escape(text: str) -> str:
    escaped = _LIGATURE.sub(r"\1{}", visible(text).translate(_ESCAPES))
    return _FOREIGN.sub(lambda found: rf"\protect\parsevalchar{{{found[0]}}}{{{ord(found[0]):04X}}}", escaped)


def _widths(table: Table) -> list[int]:
    return [max(map(len, column)) for column in zip(table.header, *table.texts())]


def _pages(table: Table) -> Iterator[Table]:
    for part in table.split([2 + min(width, _WRAPPED_WIDTH) for width in _widths(table)], _PAGE_CHARACTERS):
        for start in range(0, len(part.rows) or 1, _PAGE_ROWS):
            yield part._replace(
                title=f"{table.title} (continued)" if start else part.title,
                rows=part.rows[start : start + _PAGE_ROWS],
                notes=part.notes if start + _PAGE_ROWS >= len(part.rows) else (),
            )


def _table(table: Table) -> Iterator[str]:
    columns = "".join(
        "r" if numeric else "l" if width <= _WRAPPED_WIDTH else r"p{0.4\linewidth}"
        for numeric, width in zip(table.numeric(), _widths(table))
    )
    yield from (r"\begin{table}[htbp]", r"\centering\small", rf"\begin{{tabular}}{{{columns}}}", r"\toprule")
    yield " & ".join(map(_escape, table.header)) + r" \\"
    yield r"\midrule"
    for row in table.rows:
        texts = [_escape(spell(cell)) for cell in row.cells]
        texts = [rf"\textbf{{{text}}}" if row.is_strong(column) else text for column, text in enumerate(texts)]
        yield r"\quad " * row.indent + " & ".join(texts) + r" \\"
    yield from (r"\bottomrule", r"\end{tabular}")
    yield rf"\caption{{{' '.join(map(_escape, [f'{table.title}.', *table.notes]))}}}"
    yield r"\end{table}"


def _listing(listing: Listing) -> Iterator[str]:
    yield rf"\noindent\textbf{{{_escape(listing.title)}}}"
    yield r"\begin{flushleft}\ttfamily\small"
    for line in listing.lines:
        yield r"\mbox{}" + _escape(line.text).replace(" ", "\\ ") + r"\par"
    yield r"\end{flushleft}"
