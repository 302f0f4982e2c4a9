"""Every format has the figures and the signature, and users' text stays text."""

import csv
import html
import io
import shutil
import subprocess
from pathlib import Path

import pytest
from markdown_it import MarkdownIt
from support import need

from parseval.report.render import FORMATS, render, terminal
from parseval.tables.document import Document
from parseval.tables.model import Line, Listing, Row, Table

WORDS = ["<script>", "</script>", "&amp;", "[bold]", "[/]", "=1+1", "%", "_a_", "|", "\\end", "$x^2$", "```", "{#~"]
DOCUMENT = Document(
    "Title",
    [
        Table(WORDS[0], ["Word", WORDS[3]], [Row([word, 200 / 3]) for word in WORDS], [WORDS[1]]),
        Listing("Listing", list(map(Line, WORDS))),
    ],
    "parseval:0|test",
    {"f1": 200 / 3},
)


@pytest.mark.parametrize("format_", FORMATS)
def test_every_format_has_the_signature_and_only_json_is_unrounded(format_):
    text = render(DOCUMENT, format_)
    assert "parseval:0|test" in text
    assert ("66.6666" if format_ == "json" else "66.67") in text


def test_a_spreadsheet_finds_no_formula():
    rows = list(csv.reader(io.StringIO(render(DOCUMENT, "csv"))))
    assert [row[0] for row in rows[1 : len(WORDS) + 1]] == ["'=1+1" if word == "=1+1" else word for word in WORDS]


def test_markdown_shows_each_word_in_its_own_cell():
    page = MarkdownIt().enable("table").render(render(DOCUMENT, "markdown"))
    assert all(f"<td>{html.escape(word)}</td>" in page for word in WORDS)
    assert html.escape("\n".join(WORDS)) in page


def test_html_escapes_each_word():
    page = render(DOCUMENT, "html")
    assert all(f">{html.escape(word)}<" in page for word in WORDS)


def test_rich_reads_no_markup():
    shown = terminal.render(DOCUMENT).split()
    assert all(shown.count(word) >= 2 for word in WORDS)


@pytest.mark.parametrize("show", [terminal.render, lambda document: render(document, "text")])
def test_a_word_cannot_steer_the_terminal(show):
    assert "\\x1b[2J" in show(DOCUMENT._replace(blocks=[Listing("Listing", [Line("\x1b[2J")])]))


@pytest.mark.usefixtures("sample")
def test_latex_compiles_whatever_the_words(command, write):
    pdflatex = need(shutil.which("pdflatex"), "pdflatex")
    foreign = Listing("Ελληνικά", [Line("".join(map(chr, range(0xA1, 0x180))) + " 漢字")])
    write("words.tex", render(DOCUMENT._replace(blocks=[*DOCUMENT.blocks, foreign]), "latex"))
    command("report -p COLLINS --significance --by label,tag,length gold 漢_1=chunky heady --output report.tex")
    command("gr -m --all-schemes gold.gr heady.gr --output gr.tex")
    command("diff -p COLLINS gold heady --output diff.tex")
    inputs = "".join(rf"\input{{{name}}}\clearpage" for name in ("words", "report", "gr", "diff"))
    write("paper.tex", rf"\documentclass{{article}}\usepackage{{booktabs}}\begin{{document}}{inputs}\end{{document}}")
    done = subprocess.run(
        [pdflatex, "-interaction=nonstopmode", "-halt-on-error", "-draftmode", "paper"], capture_output=True
    )
    assert done.returncode == 0, done.stdout.decode(errors="replace")
    assert r"\toprule" in Path("report.tex").read_text("utf-8")
