"""What is left out, and what is told, when relations are derived from trees."""

import pytest
from support import messages, tree

import parseval

PLAIN = tree("(S (NP Owls/NNS) (VP hunt/VBP (NP voles/NNS)))")
TAGGED, TRACED = PLAIN.replace("(NP", "(NP-SBJ", 1), PLAIN.replace("(VP", "(ADVP (-NONE- *)) (VP")


@pytest.mark.parametrize(
    ("golds", "tests", "left_out", "lacking"),
    [
        ([TAGGED] * 2, [TAGGED, PLAIN], [], None),
        ([TAGGED] * 3, [TAGGED, PLAIN, PLAIN], ["no-function-tags"], "<test>"),
        ([PLAIN], [TRACED], ["no-traces"], "<gold>"),
        ([TRACED, TAGGED], [PLAIN, PLAIN], ["no-function-tags", "no-traces"], "<test>"),
        ([TRACED, TAGGED], [None, None], [], None),
    ],
)
def test_what_one_side_has_in_under_half_as_many_trees_is_left_out_of_both(golds, tests, left_out, lacking):
    result = parseval.score_relations(golds, tests)
    assert [name for name in ("no-function-tags", "no-traces") if f",{name}" in result.signature] == left_out
    assert [each.message.split()[0] for each in result.warnings if "lacks" in each.message] == [lacking] * bool(lacking)


@pytest.mark.parametrize(("old", "new"), [("(NP", "(GRUP"), ("(NNS", "(SUBST")])
def test_foreign_labels_alone_or_tags_alone_are_told_for_the_side_that_has_them(old, new):
    found = parseval.score_relations([PLAIN], [PLAIN.replace(old, new)]).warnings
    assert [(each.file, new[1:] in each.message) for each in found] == [("<test>", True)]


def test_trees_with_other_words_are_counted_and_the_first_is_named():
    other = PLAIN.replace("voles", "vole")
    found = parseval.score_relations([PLAIN] * 4, [PLAIN, other, None, other]).warnings
    assert [(each.file, each.line, "(2 sentences," in each.message) for each in found] == [("<test>", 2, True)]


def test_a_malformed_tree_has_no_relations_and_is_told():
    result = parseval.score_relations([PLAIN] * 2, [PLAIN, PLAIN[:-1]], match="equality")
    assert (result.micro.precision, result.micro.recall) == (100, 50)
    assert "<test>:2: " in messages(result)
