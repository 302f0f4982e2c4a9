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
