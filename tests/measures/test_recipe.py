"""The measure that the manual gives as its recipe works, and one that lacks a part says which."""

import json
import re
import subprocess
import sys

import pytest
from experiment import SIZES, folder, output
from pytest import approx
from support import PROJECT

START = """
from parseval import measures
measures.__path__.append("added")
measures.FOLDERS["tags"] = "tags"
from parseval.cli.app import main
main()
"""
FILES = dict(re.findall(r"```python\n# (\S+)\n(.*?)```", (PROJECT / "docs/extending.md").read_text("utf-8"), re.S))


@pytest.fixture
def with_tags(write):
    """The old system has 2 wrong tags in each test set, and the new one has 1."""
    folder(write, "gold/{}")
    for name in SIZES:
        (
            write(f"old/{name}", output(name).replace("NN", "VB", 2)),
            write(f"new/{name}", output(name).replace("NN", "VB", 1)),
        )

    def run(line, edit=("", "")):
        for name, text in {"__init__.py": "", **FILES}.items():
            write(f"added/tags/{name}", text.replace(*edit))
        command = [sys.executable, "-B", "-c", START, *line.split(), "--measure", "tags", "gold", "old", "new"]
        return subprocess.run(command, capture_output=True, text=True)

    return run


def test_it_gets_groups_intervals_and_p_values(with_tags):
    run = with_tags("report --by file --significance --format json")
    old, new = (system["tags"] for system in json.loads(run.stdout)["systems"])
    assert (old["accuracy"], new["accuracy"]) == approx((100 * 70 / 76, 100 * 73 / 76))
    assert new["group_means"]["accuracy"]["value"] == approx(100 * (15 / 16 + 39 / 40 + 19 / 20) / 3)
    assert old["interval"][0] < old["accuracy"] < old["interval"][1]
    assert new["p_value"] == approx(2 / 2**3, abs=0.02), "three sentences differ, all in one direction"


def test_it_has_rows_in_the_tables_and_changes_in_a_diff(with_tags):
    assert re.search(r"Tagging accuracy +92\.11 +96\.05\n +95% interval", with_tags("report --significance").stdout)
    assert re.search(r"Tagging accuracy +92\.11 +96\.05 +\+3\.95 +3 +0 +16", with_tags("diff").stdout)


@pytest.mark.parametrize(
    ("edit", "lack"),
    [
        (('NAME, TITLE, KINDS = "tags", "tags", (Kind.TREES,)', 'NAME = "tags"'), "TagMeasure lacks TITLE, KINDS"),
        (("def tallies", "def other"), "TagMeasure lacks tallies"),
        (("MEASURE =", "OTHER ="), "lacks MEASURE"),
        (("    def document", "    def entries(self): return []\n    def document"), "lacks a row for its headline"),
    ],
)
def test_an_incomplete_measure_says_what_it_lacks(with_tags, edit, lack):
    assert lack in with_tags("report", edit).stderr.splitlines()[-1]
