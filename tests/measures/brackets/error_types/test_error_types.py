import random
from collections import Counter
from itertools import combinations, pairwise

import pytest

from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.tree import Tree
from parseval.measures.brackets.error_types import TYPES, Edit, describe, explain, moves, search


def tree(text):
    """Reads `word/TAG` as a tagged word."""
    tokens = text.replace(")", " )").split()
    return parse_tree(" ".join("({1} {0})".format(*token.split("/")) if "/" in token else token for token in tokens))


def summary(gold, test, labelled=True):
    return [(edit.type, edit.brackets, edit.action) for edit in explain(tree(gold), tree(test), labelled)]


def lines(gold, test, labelled=True):
    return [describe(edit, tree(test).words) for edit in explain(tree(gold), tree(test), labelled)]


def wrong(gold, test, labelled=True):
    ours, theirs = (Counter(bracket if labelled else bracket[1:] for bracket in one.brackets) for one in (gold, test))
    return (ours - theirs).total() + (theirs - ours).total()


def flat(length, brackets):
    return Tree(["w"] * length, ["NN"] * length, brackets)


# For each type: the gold tree, the test tree, the brackets mended, the action and the description.
TEXTBOOK = {
    # The inner VP ends too late: 1 extra and 1 missing.
    "pp_attachment": (
        "(VP heard/VBD (NP owls/NNS) (VP hoot/VB) (PP from/IN (NP bed/NN)))",
        "(VP heard/VBD (NP owls/NNS) (VP hoot/VB (PP from/IN (NP bed/NN))))",
        2,
        "move",
        'PP "from bed" is under VP "hoot", but belongs under VP "heard owls hoot from bed"',
    ),
    # The PP and an NP end too late, and that NP then merges with its only child: 2 + 1.
    "clause_attachment": (
        "(VP hid/VBD (PP in/IN (NP caves/NNS)) (SBAR when/WRB (S scared/VBN)))",
        "(VP hid/VBD (PP in/IN (NP (NP caves/NNS) (SBAR when/WRB (S scared/VBN)))))",
        3,
        "move",
        'SBAR "when scared" is under NP "caves", but belongs under VP "hid in caves when scared"',
    ),
    # An S and a VP end too early: 2 + 2.
    "modifier_attachment": (
        "(VP likes/VBZ (S (VP driving/VBG (ADVP fast/RB))))",
        "(VP likes/VBZ (S (VP driving/VBG)) (ADVP fast/RB))",
        4,
        "move",
        'ADVP "fast" is under VP "likes driving fast", but belongs under VP "driving fast"',
    ),
    # An SBAR and an S start too late: 2 + 2.
    "np_attachment": (
        "(VP knew/VBD (SBAR (S (NP Ada/NNP) (VP lied/VBD))))",
        "(VP knew/VBD (NP Ada/NNP) (SBAR (S (VP lied/VBD))))",
        4,
        "move",
        'NP "Ada" is under VP "knew Ada lied", but belongs under S "Ada lied"',
    ),
    # The PP ends too early, and the NP that the move lets in is missing: 2 + 1.
    "vp_attachment": (
        "(NP (NP jars/NNS) (PP of/IN (NP (NP figs/NNS) (VP dried/VBN))))",
        "(NP (NP jars/NNS) (PP of/IN (NP figs/NNS)) (VP dried/VBN))",
        3,
        "move",
        'VP "dried" is under NP "jars of figs dried", but belongs under NP "figs dried"',
    ),
    # The PP ends too early, and the NP over the conjuncts is missing: 2 + 1.
    "coordination": (
        "(NP (NP bowls/NNS) (PP of/IN (NP (NP rice/NN) and/CC (NP beans/NNS))))",
        "(NP (NP bowls/NNS) (PP of/IN (NP rice/NN)) and/CC (NP beans/NNS))",
        3,
        "move",
        'CC + NP "and beans" is under NP "bowls of rice and beans", but belongs under NP "rice and beans"',
    ),
    "np_internal": (
        "(NP (QP about/RB ten/CD) miles/NNS)",
        "(NP about/RB ten/CD miles/NNS)",
        1,
        "add",
        'QP "about ten" is missing',
    ),
    "unary": ("(VP go/VB (NP home/NN))", "(S (VP go/VB (NP home/NN)))", 1, "remove", 'S "go home" is extra'),
    "label": (
        "(SQ is/VBZ (NP it/PRP))",
        "(SINV is/VBZ (NP it/PRP))",
        2,
        "relabel",
        'SINV "is it" should be labelled SQ',
    ),
    "single_word": ("(VP stay/VB (ADJP calm/JJ))", "(VP stay/VB calm/JJ)", 1, "add", 'ADJP "calm" is missing'),
    "other": (
        "(VP ran/VBD (PP to/IN (NP us/PRP)))",
        "(VP ran/VBD to/IN (NP us/PRP))",
        1,
        "add",
        'PP "to us" is missing',
    ),
}


@pytest.mark.parametrize("name", TYPES)
def test_a_textbook_pair_of_each_type(name):
    gold, test, brackets, action, line = TEXTBOOK[name]
    assert summary(gold, test) == [(name, brackets, action)]
    assert lines(gold, test) == [line]
    assert summary(gold, gold) == []


def test_adding_and_removing_win_a_tie_with_a_move_and_still_read_as_attachment():
    high = "(VP cut/VBD (NP rope/NN) (PP with/IN (NP knots/NNS)))"
    low = "(VP cut/VBD (NP (NP rope/NN) (PP with/IN (NP knots/NNS))))"
    assert summary(high, low) == [("pp_attachment", 1, "remove")]
    assert summary(low, high) == [("pp_attachment", 1, "add")]
    assert lines(high, low) == ['PP "with knots" is under NP "rope", but belongs under VP "cut rope with knots"']


def test_the_greatest_gain_comes_first_then_adding_then_removing():
    gold = "(S a/DT b/NN (VP c/VB) (ADJP d/RB e/JJ))"
    test = "(S (NP a/DT b/NN) c/VB (ADVP d/RB e/JJ))"
    assert [action for _, _, action in summary(gold, test)] == ["relabel", "add", "remove"]


def test_a_bracket_added_with_a_move_goes_above_a_new_parent_of_the_same_span():
    # Moving "a" mends the NP and lets in FRAG. Only from under FRAG can the old S then shed "a b".
    gold = "(FRAG a/RB (NP b/NN) (S c/NN d/VB))"
    test = "(S (NP a/RB b/NN) c/NN d/VB)"
    assert summary(gold, test) == [("modifier_attachment", 3, "move"), ("np_attachment", 2, "move")]


def test_forests_and_trees_without_brackets():
    gold, test = "(NP a/DT b/NN) (VP c/VB d/RB)", "(NP a/DT) b/NN (VP c/VB d/RB)"
    assert lines(gold, test) == ['NN "b" is at the top of the tree, but belongs under NP "a b"']
    assert lines(gold, "a/DT b/NN c/VB d/RB") == ['NP "a b" is missing', 'VP "c d" is missing']
    assert explain(flat(0, []), flat(0, [])) == []


def test_without_labels_spans_are_matched_but_labels_still_name():
    gold, test, *_ = TEXTBOOK["label"]
    assert summary(gold, test, labelled=False) == []
    gold, test, *_ = TEXTBOOK["pp_attachment"]
    assert summary(gold, test.replace("(VP hoot", "(X hoot"), labelled=False) == [("pp_attachment", 2, "move")]


def test_without_labels_the_right_link_of_a_unary_chain_is_blamed():
    chain, top = "(S (VP go/VB on/RP))", "(S go/VB on/RP)"
    assert lines(chain, top, labelled=False) == ['VP "go on" is missing']
    assert lines(top, chain, labelled=False) == ['VP "go on" is extra']


def test_each_bracket_over_no_words_is_an_error():
    edits = explain(flat(2, [("S", 0, 2)]), flat(2, [("S", 0, 2), ("NP", 1, 1), ("NP", 1, 1), ("VP", 2, 2)]))
    assert [(edit.type, edit.brackets) for edit in edits] == [("other", 1)] * 3
    assert describe(edits[0], ["w", "w"]) == "NP over no words is extra"


def test_long_spans_are_shortened():
    assert describe(Edit("other", 1, "add", ("S", 0, 9)), "abcdefghi") == 'S "a b c ... g h i" is missing'


def random_tree(rng, length):
    """It may be a forest, and have unary chains and brackets over no words."""
    brackets, spans = [], [(0, length)]
    while spans:
        start, end = spans.pop()
        brackets += [(rng.choice(["NP", "NP", "VP", "PP"]), start, end) for _ in range(rng.choice([0, 1, 1, 1, 2, 3]))]
        if rng.random() < 0.02:
            brackets.append(("NP", start, start))
        if end - start > 1:
            cuts = [start, *sorted({rng.randrange(start + 1, end) for _ in range(rng.randint(1, 3))}), end]
            spans += reversed(list(pairwise(cuts)))
    return Tree(["w"] * length, rng.choices(["NN", "CC", "RB", "NP"], k=length), brackets)


def random_pairs(count):
    rng = random.Random(1)
    lengths = [rng.randint(1, 10) for _ in range(count)]
    return [(random_tree(rng, length), random_tree(rng, length)) for length in lengths]


@pytest.mark.parametrize("labelled", [True, False])
def test_the_edits_add_up_to_the_wrong_brackets(labelled):
    for gold, test in random_pairs(400):
        edits = explain(gold, test, labelled)
        assert sum(edit.brackets for edit in edits) == wrong(gold, test, labelled)
        for edit in edits:
            assert edit.brackets >= 1 and edit.type in TYPES and edit.action != "rest"
            assert describe(edit, test.words)


@pytest.mark.parametrize("labelled", [True, False])
def test_trying_every_run_finds_no_better_move(monkeypatch, labelled):
    def every_span(tree, extra, missing):
        return set(combinations(range(len(tree.words) + 1), 2)) - {(0, len(tree.words))}

    pairs = random_pairs(100)
    expected = [explain(gold, test, labelled) for gold, test in pairs]
    monkeypatch.setattr(moves, "_promising_spans", every_span)
    assert [explain(gold, test, labelled) for gold, test in pairs] == expected


def test_the_sum_holds_wherever_the_work_runs_out(monkeypatch):
    gold, test = max(random_pairs(20), key=lambda pair: wrong(*pair))
    whole = explain(gold, test)
    for steps in range(0, 4000, 50):
        monkeypatch.setattr(search, "MAX_STEPS", steps)
        *done, rest = explain(gold, test)
        assert done == whole[: len(done)]
        assert rest == Edit("other", wrong(gold, test) - sum(edit.brackets for edit in done), "rest")


def test_a_hopeless_sentence_is_given_up():
    length = 10_000
    gold = flat(length, [("S", start, length) for start in range(length)])
    test = flat(length, [("S", 0, end) for end in range(length, 0, -1)])
    edits = explain(gold, test)
    assert sum(edit.brackets for edit in edits) == 2 * (length - 1)
    assert (edits[-1].type, edits[-1].action) == ("other", "rest")
    assert "wrong brackets are not explained" in describe(edits[-1], test.words)


def test_a_deep_sentence_with_one_error_is_explained():
    length = 10_000
    gold = flat(length, [("S", start, length) for start in range(length)])
    assert [edit[:3] for edit in explain(gold, flat(length, gold.brackets[:-1]))] == [("single_word", 1, "add")]
