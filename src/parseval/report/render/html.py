"""One self-contained HTML page, and the tables alone for a notebook."""

from functools import cache
from importlib.resources import files

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from parseval.errors import visible
from parseval.report.page import charts, sentences
from parseval.report.table import Document, Listing, Table, spell

_PAGE = "parseval.report.page"
_FOLDED_ROWS = 200


def render(document: Document) -> str:
    columns = document.systems.columns if document.systems else []
    assets = files(_PAGE)
    return (
        _environment()
        .get_template("page.html")
        .render(
            document=document,
            shown=[block for block in document.blocks if not any(block is table for table in document.charted)],
            folded=list(map(_shortened, document.charted)),
            names=[column.name for column in columns],
            bars=list(charts.bar_charts(columns)),
            heat_maps=list(charts.heat_maps(columns)),
            scatters=list(charts.scatters(columns)),
            sentences=sentences.pack(columns) if columns else None,
            style=Markup(assets.joinpath("page.css").read_text("utf-8")),
            scripts=[Markup(assets.joinpath(name).read_text("utf-8")) for name in ("drawing.js", "page.js")],
        )
    )


def fragment(document: Document) -> str:
    return _environment().get_template("fragment.html").render(document=document)


def _shortened(table: Table) -> Table:
    """Lexicalised labels can run to thousands of rows. The last row is the total."""
    if len(table.rows) <= _FOLDED_ROWS + 1:
        return table
    note = f"Only the commonest {_FOLDED_ROWS} are shown; the other formats have them all."
    return table._replace(rows=[*table.rows[:_FOLDED_ROWS], table.rows[-1]], notes=[*table.notes, note])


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
    environment.filters["spell"] = lambda cell: visible(spell(cell))
    environment.tests["listing"] = lambda block: isinstance(block, Listing)
    return environment
