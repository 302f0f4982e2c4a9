import pytest
from support import tree

import parseval


def extra(golds, tests):
    return parseval.score_brackets(map(tree, golds), map(tree, tests), extra=True).extra


def test_leaf_ancestor_is_the_mean_resemblance_of_each_words_lineage():
    # From the word up, with marks at the highest phrase that it opens or closes:
    #   a: NP [ S  against  [ S  gives 2 x 2 / 5
    #   b: NP ] S  against  S    gives 2 x 1 / 4
    #   c: S ]     against  S ]  gives 1
    assert extra(["(S (NP a b) c)"], ["(S a b c)"]).leaf_ancestor == pytest.approx(100 * (0.8 + 0.5 + 1) / 3)


def test_a_rule_is_right_if_its_phrase_and_all_its_children_are():
    # S -> NP VP and NP -> a are right. The gold's VP has an NP below it, and the test's has none.
    assert extra(["(S (NP a) (VP b (NP c)))"], ["(S (NP a) (VP b c))"]).rules[:2] == (pytest.approx(200 / 3), 50)


def test_the_mean_of_sentence_f1_is_not_the_corpus_f1():
    golds, tests = [tree("(S (A a) (B b))"), tree("(S c)")], [tree("(S (A a) (B b))"), tree("(T c)")]
    result = parseval.score_brackets(golds, tests, extra=True)
    assert (result.extra.mean_sentence_f1, result.f1) == (50, 75)
    assert "is not the corpus F1" in result.render()


def test_leaf_ancestor_by_sentence_charges_one_for_a_substitution():
    # a: A [ S against B [ S, with the marks [ and ] of A: one edit in 2 x 4 symbols.  b: S ] on both sides.
    found = extra(["(S (A a) b)", "(S c)"], ["(S (B a) b)", "(S c)"])
    assert found.leaf_ancestor_by_sentence == pytest.approx(100 * ((1 - 1 / 8 + 1) / 2 + 1) / 2)
    assert found.leaf_ancestor == pytest.approx(100 * (1 - 2 / 8 + 1 + 1) / 3)


def test_function_tags_count_only_on_brackets_that_both_trees_have():
    found = extra(["(S (NP-SBJ a) (PP-LOC-CLR b) (NP-TMP c))"], ["(S (NP-SBJ a) (PP-LOC b) (ADVP-TMP c))"])
    assert found.function_tags == (2, 3, 2)


def test_a_tag_with_a_bar_is_several_guesses():
    assert extra(["(S a/NN b/VB)"], ["(S a/NN|JJ b/NN)"]).tags == (1, 2, 3)


@pytest.mark.parametrize(
    ("test", "edits", "nodes"),
    [("(S (A a b) c)", 0, 10), ("(S (B a b) c)", 1, 10), ("(S a b c)", 1, 9), ("(S a (A b c))", 2, 10)],
)
def test_tree_edit_distance_counts_renamed_removed_and_added_nodes(test, edits, nodes):
    found = parseval.score_brackets([tree("(S (A a b) c)")], [tree(test)], ted=True).extra
    assert found.tree_edit == pytest.approx(100 * (1 - edits / nodes))
