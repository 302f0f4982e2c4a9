"""A file of another language is not lost among the rest."""

import pytest
from support import tree_file

ENGLISH = tree_file("(S (NP The/DT owl/NN) (VP caught/VBD (NP a/DT vole/NN)) ./.)") * 9
CHINESE = tree_file("(IP (NP 它/PN) (VP 吃/VV (NP 小/JJ 鱼/NN)) 了/SP 。/PU)") * 2


@pytest.fixture(autouse=True)
def treebanks(write):
    for folder in "gold", "test":
        write(f"{folder}/en.mrg", ENGLISH)
        write(f"{folder}/zh.mrg", CHINESE)


@pytest.mark.parametrize("line", ["spans", "spans --by file", "report --measure spans --by file"])
def test_the_file_whose_tags_are_not_penns_is_named(command, line):
    (said,) = command(f"{line} gold test").err.splitlines()
    assert said.startswith("gold/zh.mrg: ")
    assert "tags are not the Penn Treebank's" in said


def test_one_parameter_file_can_serve_both(command, write):
    both = write("both.prm", "DELETE_LABEL .\nDELETE_LABEL PU\n")
    done = command("spans --by file --format json gold test -p", both)
    assert ([each["corpus"]["gold"] for each in done.json["groups"].values()], done.err) == ([27, 4], "")


def test_the_test_set_whose_punctuation_the_parameters_miss_is_named(command):
    (said,) = command("report --measure spans --by file -p chinese gold test").err.splitlines()
    assert said.startswith("gold/en.mrg: the parameters delete punctuation, but")
