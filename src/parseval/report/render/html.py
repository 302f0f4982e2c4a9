"""One self-contained HTML page, and the tables and charts alone for a notebook."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from parseval.errors import visible
from parseval.tables.document import Document
from parseval.tables.model import DIGITS, Figure, Listing, Row, Spanner, Table, as_figure, spell
from parseval.tables.page import Page, ScoreChart

_PAGE = "parseval.report.page"
_FOLDED_ROWS = 200
_WIDENED_SYSTEMS = 3
_SCORE = "Score"


def render(document: Document) -> str:
    page = document.page or Page()
    return (
        _environment()
        .get_template("page.html")
        .render(
            document=document,
            page=page,
            shown=_shown(document),
            folded=list(map(_shortened, page.tables)),
            style=_asset("page.css"),
            scripts=[_asset("drawing.js"), _asset("page.js")],
        )
    )


def fragment(document: Document) -> str:
    template = _environment().get_template("fragment.html")
    return template.render(document=document, page=document.page or Page(), style=_asset("fragment.css"))


def _shown(document: Document) -> list[tuple[Table | Listing, list[ScoreChart]]]:
    """The blocks, each with the charts of scores that follow it. Those that other charts show are folded away."""
    charted, scores = (document.charted, document.page.scores) if document.page else ((), ())
    blocks = [block for block in document.blocks if not any(block is table for table in charted)]
    places = {block.title: place for place, block in enumerate(blocks)}
    return [
        (
            _widened(block) if isinstance(block, Table) else block,
            [chart for chart in scores if places.get(chart.table, 0) == place],
        )
        for place, block in enumerate(blocks)
    ]


def _widened(table: Table) -> Table:
    """A page is wide, so the intervals and p-values of a few systems stand beside their figures and not below."""
    kinds = dict.fromkeys(str(row.cells[0]) for row in table.rows if row.is_detail)
    if not kinds or len(table.header) > 1 + _WIDENED_SYSTEMS:
        return table
    rows: list[dict[str, Row]] = []
    for row in table.rows:
        if row.is_detail:
            rows[-1][str(row.cells[0])] = row
        else:
            rows.append({_SCORE: row})
    columns = [
        (system, kind)
        for system in range(1, len(table.header))
        for kind in (_SCORE, *kinds)
        if kind == _SCORE or any(kind in row and row[kind].cells[system] for row in rows)
    ]

    def joined(row: dict[str, Row]) -> Row:
        cells = (row[kind].cells[system] if kind in row else Figure("") for system, kind in columns)
        return row[_SCORE]._replace(cells=[row[_SCORE].cells[0], *cells])

    return table._replace(
        header=[table.header[0], *(kind for _, kind in columns)],
        rows=list(map(joined, rows)),
        spanners=[Spanner(), *(Spanner(table.header[system], system) for system, _ in columns)],
    )


def _asset(name: str) -> Markup:
    return Markup(files(_PAGE).joinpath(name).read_text("utf-8"))


def _shortened(table: Table) -> Table:
    """Lexicalised labels can run to thousands of rows. The last row is the total."""
    if len(table.rows) <= _FOLDED_ROWS + 1:
        return table
    note = f"Only the commonest {_FOLDED_ROWS} are shown; the other formats have them all."
    return table._replace(rows=[*table.rows[:_FOLDED_ROWS], table.rows[-1]], notes=[*table.notes, note])


def _widths_after(table: Table) -> list[int]:
    """The room after the numbers of each column, with which their decimal points line up."""
    if not table.is_compact:
        return [0] * len(table.header)
    return [max(len(as_figure(cell).after) for cell in column) for column in zip(*(row.cells for row in table.rows))]


@cache
def _environment() -> Environment:
    environment = Environment(
        loader=PackageLoader(_PAGE, ""),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters["spell"] = lambda cell, digits=DIGITS: visible(spell(cell, digits))
    environment.filters["widths_after"] = _widths_after
    environment.tests["listing"] = lambda block: isinstance(block, Listing)
    environment.tests["figure"] = lambda cell: isinstance(cell, Figure)
    return environment
