"""Where the user has the wrong function or file, the error says which is the right one."""

import pytest
from support import SAMPLE, tree

import parseval
from parseval.messages import for_command


def test_python_is_told_of_the_function_and_the_command_line_of_the_command():
    with pytest.raises(parseval.InputError) as raised:
        parseval.score_brackets(SAMPLE / "gold.mrg", SAMPLE / "heady.gr")
    assert raised.value.message.endswith("use `score_relations` on it")
    assert for_command(raised.value.message).endswith("use `parseval gr` on it")


def test_a_pattern_is_not_taken_for_a_misspelt_name():
    with pytest.raises(parseval.InputError, match="a system of `report`, can be a pattern"):
        parseval.score_brackets(SAMPLE / "gold.mrg", SAMPLE / "runs/*.mrg")


@pytest.mark.parametrize(("label", "advice"), [("NT", "`score_spans`"), ("NP", "in the same order")])
def test_trees_with_other_labels_and_fewer_words_are_taken_for_induced(label, advice):
    gold = tree("(S (NP The/DT owl/NN) (VP hunts/VBZ (NP $/$ 5/CD mice/NNS)))")
    test = tree(f"(NT ({label} the/T owl/T) (NT hunts/T mice/T))")
    assert advice in parseval.score_brackets([gold], [test], "COLLINS").warnings[0].message


def test_report_takes_a_taggers_file_with_no_heads(tmp_path):
    gold = SAMPLE / "ud-gold.conllu"
    rows = [line.split("\t") for line in gold.read_text("utf-8").split("\n")]
    tagged = ["\t".join([*row[:6], "_", "_", "_", row[9]] if len(row) == 10 else row) for row in rows]
    (tmp_path / "tagged.conllu").write_text("\n".join(tagged), "utf-8")
    result = parseval.compare(gold, [tmp_path / "tagged.conllu"])
    assert any("no word has a head" in each.message for each in result.warnings)
    (system,) = result.to_dict()["systems"]
    assert (system["gr"], system["deps"]["metrics"]["UPOS"]["f1"]) == (None, 100)
