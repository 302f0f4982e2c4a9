"""LaTeX tables to `\\input` in a paper. They need the booktabs package and no other."""

import re
from collections.abc import Callable, Iterator, Sequence

from parseval.errors import visible
from parseval.report.render import latex_fit as fit
from parseval.tables.document import Document
from parseval.tables.model import DAGGER, Figure, Listing, Row, Table, as_figure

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
        "†": r"$^\dagger$",
    }
)
_LIGATURE = re.compile(r"([-,])(?=\1)")
_CHARACTER = r"\providecommand{\parsevalchar}[2]{\ifdefined\Umathchar#1\else\texttt{<U+#2>}\fi}"
_FIT = r"""% \parsevalfit sets a table in the largest type, and with the widest gaps, at which it fits the line.
\providecommand{\parsevaltry}[4]{\ifdim\wd0>\linewidth\sbox0{\fontsize{#1}{#2}\selectfont\tabcolsep=#3pt #4}\fi}
\providecommand{\parsevalfit}[1]{\sbox0{\small#1}%
  \parsevaltry{9}{11}{5}{#1}\parsevaltry{9}{11}{4}{#1}\parsevaltry{9}{11}{3}{#1}\parsevaltry{8}{10}{4}{#1}%
  \parsevaltry{8}{10}{3}{#1}\parsevaltry{8}{10}{2}{#1}\parsevaltry{7}{9}{2}{#1}\parsevaltry{6}{8}{1.5}{#1}\usebox0}"""
_TYPOGRAPHY = (
    (r"(?<=[a-z])\\textquotesingle\{\}(?=s\b)", "'"),
    (r"(?<='s) t\b", "~$t$"),
    (r"\bp \\textless\{\} (0\.\d+)", r"$p<\1$"),
    (r"(?<=\\dagger)\$ \$(?=p<)", " "),
    (r" \$\\pm\$ s\.d\. ", r"~$\\pm$~s.d.\\ "),
)
"""How a printer sets the phrases of the captions: Holm's, Welch's t, p < 0.05 and ± s.d."""
_PAGE_FLOATS = 10
_UNBROKEN = 20


def render(document: Document) -> str:
    lines: list[str] = []
    floats = 0
    # A label is made of what every package allows in one.
    label = "tab:" + "-".join(re.findall(r"[^\W_]+(?:[._][^\W_]+)*", document.name or document.title.lower()))
    for block in document.blocks:
        if isinstance(block, Listing):
            lines += ["", *_listing(block)]
            continue
        for each in fit.floats(block):
            floats += 1
            lines += ["", *_float(each, label if floats == 1 else f"{label}:{floats}")]
            if floats % _PAGE_FLOATS == 0:  # LaTeX holds only so many tables back
                lines.append(r"\clearpage")
    head = [f"% Signature: {document.signature}", r"% Needs \usepackage{booktabs}", *[_FIT] * bool(floats)]
    if any(r"\parsevalchar" in line for line in lines):
        head += ["% xelatex and lualatex set these characters, and pdflatex shows their numbers.", _CHARACTER]
    return "\n".join([*head, *lines, ""])


def _escape(text: str) -> str:
    escaped = _LIGATURE.sub(r"\1{}", visible(text).translate(_ESCAPES))
    return fit.FOREIGN.sub(lambda found: rf"\protect\parsevalchar{{{found[0]}}}{{{ord(found[0]):04X}}}", escaped)


def _prose(text: str) -> str:
    escaped = _escape(text)
    for plain, typeset in _TYPOGRAPHY:
        escaped = re.sub(plain, typeset, escaped)
    return escaped


def _breakable(text: str, escape: Callable[[str], str]) -> str:
    """A very long word, such as a path, may be broken at the end of a line."""
    pieces = re.sub(rf"\S{{{_UNBROKEN}}}(?=\S)", "\\g<0>\n", visible(text)).split("\n")
    return r"\allowbreak{}".join(map(escape, pieces))


def _float(float_: fit.Float, label: str) -> Iterator[str]:
    parts = float_.parts
    environment = "table*" if float_.is_wide else "table"
    yield rf"\begin{{{environment}}}[{'tp' if float_.is_wide or parts[0].is_compact else 'htbp'}]"
    yield r"\centering"
    if parts[0].is_compact:  # its rows need room for daggers and deviations
        yield r"\renewcommand{\arraystretch}{1.2}"
    if any(part.ruled_column() for part in parts):  # the space around booktabs' rules would cut the upright one
        yield r"\aboverulesep=0pt \belowrulesep=0pt"
    yield rf"\parsevalfit{{\begin{{tabular}}{{{_preamble(parts)}}}"
    columns = max(len(part.header) for part in parts)
    for place, part in enumerate(parts):
        yield r"\bottomrule\addlinespace[1.5ex]\toprule" if place else r"\toprule"
        yield from _part(part, columns, is_stacked=len(parts) > 1)
    yield from (r"\bottomrule", r"\end{tabular}}")
    yield rf"\caption{{{_breakable(float_.caption, _prose)}}}"
    yield rf"\label{{{label}}}"
    yield rf"\end{{{environment}}}"


def _preamble(parts: Sequence[Table]) -> str:
    table = max(parts, key=lambda part: len(part.header))
    if not table.is_compact:
        return "".join("r" if numeric else "l" for numeric in table.numeric())
    spanned = table.spanned()
    return "l" + "".join("|" * (spanner.ruled and len(parts) == 1) + "c" * len(under) for spanner, under in spanned)


def _part(table: Table, columns: int, is_stacked: bool) -> Iterator[str]:
    """In a stack, the rule before the mean cannot be in the preamble, so it is in each of its cells."""
    ruled = table.ruled_column()

    def line(cells: Sequence[str]) -> str:
        if is_stacked and ruled:
            cells = [*cells[:ruled], rf"\multicolumn{{1}}{{|c}}{{{cells[ruled]}}}", *cells[ruled + 1 :]]
        return " & ".join([*cells, *[""] * (columns - len(cells))]) + r" \\"

    if table.has_two_headers:
        yield from _spanners(table, is_stacked)
    yield line(_header(table))
    yield r"\midrule"
    by_column = [_cells(table, column) for column in range(len(table.header))]
    for place, (row, cells) in enumerate(zip(table.rows, zip(*by_column))):
        if row.ruled and place:
            yield r"\midrule"
        yield r"\quad " * row.indent + line(cells)


def _spanners(table: Table, is_stacked: bool) -> Iterator[str]:
    """LaTeX takes a rule of the preamble to belong to the column on its left."""
    spanned = table.spanned()
    cells, rules = [""], []
    for place, (spanner, under) in enumerate(spanned):
        is_before_rule = not is_stacked and any(after.ruled for after, _ in spanned[place + 1 : place + 2])
        column = "|" * (is_stacked and spanner.ruled) + "c" + "|" * is_before_rule
        name = _lines(spanner.text, "b", "c")
        cells.append(rf"\multicolumn{{{len(under)}}}{{{column}}}{{{name}}}")
        rules.append(rf"\cmidrule(lr){{{under[0] + 1}-{under[-1] + 1}}}")
    yield " & ".join(cells) + r" \\"
    yield "".join(rules)


def _header(table: Table) -> list[str]:
    """LaTeX would give the last column all the room that a long spanner needs, so its columns are given widths."""
    figures = "c" if table.is_compact else "r"
    sides = [figures if numeric else "l" for numeric in table.numeric()]
    names = [_lines(name, "b", side) for name, side in zip(table.header, sides)]
    widths = fit.column_widths(table)
    for spanner, under in table.spanned():
        for column in under if fit.shortfall(table, spanner.text, under) else ():
            names[column] = rf"\makebox[{widths[column] / fit.TYPE:.1f}em]{{{names[column]}}}"
    return names


def _lines(text: str, level: str, side: str) -> str:
    """A text that may be folded. `level` says whether its top or its bottom line is level with the row."""
    lines = text.split("\n")
    if len(lines) == 1:
        return _prose(lines[0])
    new_line = r"\\[-.3ex]" + r"\enspace " * (level == "t")
    return rf"\begin{{tabular}}[{level}]{{@{{}}{side}@{{}}}}" + new_line.join(map(_prose, lines)) + r"\end{tabular}"


def _cells(table: Table, column: int) -> list[str]:
    """Blank space makes all the figures of a column equally wide, so that their decimal points line up."""
    figures = [as_figure(cell) for row in table.rows if not isinstance(cell := row.cells[column], str)]
    digits = max((len(each.text) for each in figures), default=0) if table.is_compact else 0
    sd = max((each.sd for each in figures), key=len, default="")
    symbols = max((each.symbols for each in figures), key=len, default="")

    def spelt(row: Row) -> str:
        cell, figure = row.cells[column], as_figure(row.cells[column])
        text = _lines(cell, "t", "l") if isinstance(cell, str) else _number(figure.text)
        text = rf"\textbf{{{text}}}" if row.is_strong(column) else text
        if isinstance(cell, str) or row.is_detail:
            return text
        return _blank(0 if cell is None else digits - len(figure.text)) + text + _scripts(figure, sd, symbols)

    return list(map(spelt, table.rows))


def _number(text: str) -> str:
    """A hyphen is a minus sign before digits, and otherwise a dash."""
    return re.sub(r"^--(?=\d)", "$-$", _escape(text).replace("-", "--"))


def _scripts(figure: Figure, widest_sd: str, most_symbols: str) -> str:
    """The symbols above the line and the standard deviation below it, in small type. A symbol is as wide as a digit."""
    symbols = figure.symbols.replace(DAGGER, r"\dagger")
    if not widest_sd:
        return f"$^{{{symbols}{_blank(len(most_symbols) - len(figure.symbols))}}}$" if most_symbols else ""
    if figure.sd:
        return rf"$^{{{symbols}}}_{{\pm{figure.sd}{_blank(len(widest_sd) - len(figure.sd))}}}$"
    return rf"$^{{{symbols}}}_{{\phantom{{\pm{re.sub('[1-9]', '0', widest_sd)}}}}}$"


def _blank(digits: int) -> str:
    return rf"\phantom{{{'0' * digits}}}" if digits > 0 else ""


def _listing(listing: Listing) -> Iterator[str]:
    yield r"\begin{flushleft}"
    yield rf"\textbf{{{_escape(listing.title)}}}\par\ttfamily\small"
    for line in listing.lines:
        yield r"\mbox{}" + _breakable(line.text, _escape).replace(" ", "\\ ") + r"\par"
    yield r"\end{flushleft}"
