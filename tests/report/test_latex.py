"""LaTeX sets every table within the page, as it stands."""

import random
import re
import shutil
import subprocess
from pathlib import Path

import pytest
from support import need

from parseval.report.render import render
from parseval.tables.document import Document
from parseval.tables.model import Figure, Row, Spanner, Table

_TWO_COLUMNS = r"""\documentclass[11pt,twocolumn]{article}\usepackage[a4paper,margin=2.5cm]{geometry}
\setlength\columnsep{0.6cm}"""
PAPERS = {
    "ACL": _TWO_COLUMNS + r"\usepackage{times}",
    "wider letters": _TWO_COLUMNS,
    "article": r"\documentclass{article}",
}
NAMES = ["base", "Biaffine + XLM-R large (frozen, with second-order features and MBR decoding)", "W" * 50]


def compiled(paper, *names):
    """The log."""
    pdflatex = need(shutil.which("pdflatex"), "pdflatex")
    if "times" in PAPERS[paper]:
        need(subprocess.run(["kpsewhich", "ptmr7t.tfm"], capture_output=True).stdout, "the font Times")
    inputs = "".join(rf"\input{{{name}}}\clearpage" for name in names)
    Path("paper.tex").write_text(rf"{PAPERS[paper]}\usepackage{{booktabs}}\begin{{document}}{inputs}\end{{document}}")
    done = subprocess.run([pdflatex, "-interaction=nonstopmode", "-draftmode", "paper"], capture_output=True)
    log = done.stdout.decode(errors="replace")
    assert done.returncode == 0, log
    return log


def faults(log):
    return re.findall(r"Overfull.*|Float too large.*|.*multiply defined", log)


def grid(rows, blocks, figures, has_runs=False):
    """The last block is the mean. No two cells have the same number."""
    chance = random.Random(1)
    numbers = iter(chance.sample(range(1000, 10000), 9000))

    def cell():
        sd = f"{chance.uniform(0, 11):.2f}" if has_runs else ""
        return Figure(f"{next(numbers) / 100:.2f}", chance.random() < 0.3, sd, chance.random() < 0.5, has_runs)

    spanners = [Spanner(name, at, at == len(blocks)) for at, name in enumerate(blocks, 1) for _ in figures]
    body = [Row([name, *(cell() for _ in spanners)]) for name in rows]
    notes = ["† p < 0.05 against " + "a/long/path" * 8 + "."] * 3
    return Table("Title", ["System", *figures * len(blocks)], body, notes, [Spanner(), *spanners])


def treebanks(count):
    return [f"no_nynorsklia{number}" for number in range(count)]


def latex(*tables):
    return render(Document("Title", tables, "signature", {}), "latex")


SHAPES = [
    grid(rows, blocks, figures, has_runs)
    for rows, blocks in [(NAMES, treebanks(4)), (NAMES, treebanks(13)), (treebanks(79), NAMES), (treebanks(26), [""])]
    for figures in (["LAS"], ["UAS", "LAS"])
    for has_runs in (False, True)
]
SHAPES += [grid(treebanks(26), treebanks(13), ["UAS", "LAS"]), grid(NAMES, ["a", "b"], treebanks(13), True)]


@pytest.mark.parametrize("paper", ["ACL", "wider letters"])
def test_no_compact_table_overflows(write, paper):
    assert faults(compiled(paper, write("tables.tex", latex(*SHAPES)))) == []


def test_a_table_that_is_too_wide_would_be_noticed(write):
    assert faults(compiled("ACL", write("wide.tex", latex(SHAPES[7]).replace("table*", "table"))))


def test_splitting_loses_and_repeats_no_figure():
    for table in SHAPES:
        body = "".join(re.findall(r"\\toprule(.*?)\\bottomrule", latex(table), re.DOTALL))
        printed = re.findall(r"\d\d\.\d\d", re.sub(r"\$.*?\$", "", body))
        assert sorted(printed) == sorted(cell.text for row in table.rows for cell in row.cells[1:])


@pytest.mark.parametrize(
    ("blocks", "environment", "parts"), [(2, "table", 1), (6, "table*", 1), (13, "table*", 2), (20, "table*", 3)]
)
def test_a_table_takes_both_columns_before_it_is_stacked(blocks, environment, parts):
    """At 8 points, a block of two figures with daggers is 56 points wide. A column has 218, and the page 455."""
    text = latex(grid(["old", "new"], ["xx"] * blocks, ["UAS", "LAS"]))
    assert (re.findall(r"\\begin\{(table\*?)\}", text), text.count(r"\toprule")) == ([environment], parts)


@pytest.mark.usefixtures("sample")
def test_no_usual_table_overflows(command):
    systems = " ".join(f"a-system-with-a-long-name-{number}=runs/heady*" for number in range(7))
    lines = [
        f"report -p COLLINS --significance --trials 99 --groups constructions.txt --by error gold.mrg {systems}",
        "report -p COLLINS --by label gold chunky heady",
        "brackets -p COLLINS --by file,tag --extra sections heady.mrg",
        "gr -m --all-schemes gold.gr heady.gr",
        "deps ud-gold.conllu ud-parsed.conllu",
        "spans gold.mrg induced.mrg",
        "fame gold.gr heady.gr",
        "nbest --gold gold.mrg -p COLLINS ranked.nbest",
        "diff -p COLLINS gold chunky heady",
    ]
    names = [f"table{number}.tex" for number in range(len(lines))]
    for line, name in zip(lines, names):
        outcome = command(line, "--output", name)
        assert outcome.code == 0, outcome.err
    assert {paper: faults(compiled(paper, *names)) for paper in PAPERS} == {paper: [] for paper in PAPERS}


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize(("name", "label"), [("runs/main_results.tex", "main_results"), ("50% {a}.tex", "50-a")])
def test_the_label_is_the_name_of_the_file(command, name, label):
    command("report -p COLLINS --by file sections heady.mrg --output", name)
    assert re.findall(r"\\label\{(.*)\}", Path(name).read_text()) == [f"tab:{label}", f"tab:{label}:2"]
