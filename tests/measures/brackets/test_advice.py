"""Following a piece of advice gives the right score, and advice that would not work is not given."""

import re

import pytest
from support import gr_file, tree_file

GOLD = tree_file("(S (NP the/DT kettle/NN) (VP boiled/VBD over/RP))")


def f1(outcome):
    return outcome.json["all"]["f1"]


def test_align_is_advised_where_the_characters_agree(command, write):
    write("g", GOLD), write("t", tree_file("(S (NP the/DT ket/NN tle/NN) (VP boiled/VBD over/RP))"))
    assert "--align" in command("brackets g t").err
    assert f1(command("brackets --align --format json g t")) == 100


def test_align_is_advised_where_only_the_sentence_ends_differ(command, write):
    write("g", GOLD * 2), write("t", f"(TOP {GOLD.strip()} {GOLD.strip()})\n")
    assert "--align" in command("brackets -p COLLINS g t").err
    assert f1(command("brackets -p COLLINS --align --format json g t")) == 100


@pytest.mark.parametrize("test", [GOLD.replace("kettle", "pot"), GOLD.replace(" (RP over)", ""), GOLD * 2])
def test_nothing_is_advised_that_cannot_mend_other_words(command, write, test):
    err = command("brackets -p COLLINS", write("g", GOLD), write("t", test)).err
    assert "same sentences" in err
    assert not re.search("--align|DELETE_LABEL", err)


def test_a_tag_that_explains_the_mismatch_is_named_for_deletion(command, write):
    write("g", GOLD.replace("(VP", "(NOTE note) (VP")), write("t", GOLD)
    (line,) = re.findall(r"DELETE_LABEL \S+", command("brackets -p COLLINS g t").err)
    assert f1(command("brackets -p COLLINS -p", write("more", line), "--format", "json", "g", "t")) == 100


def test_traces_call_for_collins(command, write):
    write("g", GOLD.replace("(VP", "(NP (-NONE- *)) (VP")), write("t", GOLD)
    assert "traces explain this, so add -p COLLINS.prm" in command("brackets g t").err
    assert f1(command("brackets -p COLLINS.prm --format json g t")) == 100


@pytest.mark.parametrize("text", ["(S (N the kettle) (V boiled over))\n", "(S the kettle boiled)\n"])
def test_trees_without_tags_call_for_untagged(command, write, text):
    code, _, err = command("brackets", write("g", text), "g")
    assert (code, "--untagged" in err) == (1, True)
    assert f1(command("brackets --untagged --format json g g")) == 100


def test_leaves_with_lemmas_are_not_taken_for_untagged_trees(command, write):
    assert "hold lemmas" in command("brackets", write("g", "(S (N Kettles kettle) (V boiled boil))\n"), "g").err


def test_a_relation_of_the_other_inventory_points_to_it(command, write):
    write("g", gr_file("iobj with filed court, ncsubj filed Ann _"))
    assert "--inventory carroll98" in command("gr g g").err
    assert command("gr --inventory carroll98 --format json g g").json["micro"]["f1"] == 100


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize(
    ("wrong", "file"), [("brackets", "gold.gr"), ("brackets", "ud-gold.conllu"), ("deps", "gold.mrg")]
)
def test_a_file_of_another_kind_names_the_command_that_reads_it(command, wrong, file):
    (right,) = re.findall(r"use `parseval (\w+)`", command(wrong, file, file).err)
    assert command(right, file, file).code == 0


@pytest.mark.parametrize("text", ["Plain prose.\n", "# only a remark\n", '{"words": ["a"]}\n', "f(x, y)\n"])
@pytest.mark.parametrize("name", ["brackets", "deps"])
def test_an_unknown_layout_is_called_that(command, write, name, text):
    code, _, err = command(name, write("odd", text), "odd")
    assert (code, "layout of this file is unknown" in err) == (1, True)


@pytest.mark.parametrize(("leaf", "advice"), [("(NP *pro*)", ["DELETE_WORD *pro*"]), ("(NP so)", []), ("(PP so)", [])])
def test_the_label_of_a_phrase_is_never_named_for_deletion(command, write, leaf, advice):
    err = command("brackets -p COLLINS", write("g", GOLD), write("t", GOLD.replace("(VP", f"{leaf} (VP"))).err
    assert re.findall(r"DELETE_\w+ \S+", err) == advice


@pytest.mark.parametrize("word", ["KETTLE", "UNK-LC", "<unk>"])
def test_align_is_advised_for_classes_and_case_unless_it_would_be_refused(command, write, word):
    write("g", GOLD * 15), write("t", GOLD.replace("kettle", word) * 15)
    assert "or by classes such as UNK, so --align" in command("brackets g t").err
    assert f1(command("brackets --align --format json g t")) == 100
    assert "--align" not in command("brackets --traces g t").err + command("brackets --discontinuous g t").err
