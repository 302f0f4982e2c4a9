"""`--output` never replaces a file that the command names, whether or not it is read."""

import os
from pathlib import Path

import pytest
from experiment import folder, output


@pytest.fixture(autouse=True)
def files(write):
    folder(write, "gold/{}.mrg"), folder(write, "out/{}.mrg", 1)
    write("gold/README.md", "Scored with parseval.\n"), write("words", "Owls\n"), write("my.prm", "LABELED 1\n")
    write("a.gr", output("af", measure="gr")), write("a.log", "epoch 1\n"), os.symlink("words", "link")


@pytest.mark.parametrize(
    ("line", "path"),
    [
        ("report --text words gold out", "words"),
        ("report --text link gold out", "words"),
        ("diff --headwords words gold out", "./words"),
        ("report -p COLLINS -p my.prm a.gr a.gr", "my.prm"),
        ("nbest -p my.prm out/af.mrg", "my.prm"),
        ("brackets gold out", "gold/README.md"),
        ("report gold new=out", "gold/README.md"),
        ("convert --to trees gold", "gold/README.md"),
        ("report gold/af.mrg new=out/a*", "out/af.mrg"),
        ("report a.gr new=a", "a.log"),
        ("report g* out", "gold/README.md"),
    ],
)
def test_a_named_file_is_kept(command, line, path):
    before = Path(path).read_bytes()
    outcome = command(f"{line} --output {path}")
    assert outcome.code == 2 and "--output would overwrite it" in outcome.err
    assert Path(path).read_bytes() == before


@pytest.mark.parametrize("name", ["out/scores", "out/scores.json", "out/t.tex", "gold/r.html", "out/t.csv"])
def test_an_earlier_result_is_replaced_wherever_it_lies(command, name):
    assert command(f"brackets gold gold --output {name}").code == 0
    before = Path(name).read_bytes()
    assert command(f"brackets gold out --output {name}").code == 0
    assert Path(name).read_bytes() != before


@pytest.mark.parametrize("table", ["systems", "groups", "means"])
def test_so_is_a_compact_table_that_has_no_signature(command, table):
    line = f"report --by file --table {table} gold out --output out/table.csv"
    assert [command(line).code, command(line).code] == [0, 0]


def test_a_file_that_is_not_named_is_replaced(command):
    assert command("report gold words=out --output words").code == 0
    assert "Bracket F1" in Path("words").read_text()
