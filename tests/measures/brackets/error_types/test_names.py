"""Each rule that gives an edit its type, on the smallest pair of trees that calls for it."""

import pytest
from support import tree

from parseval.corpus.notation.trees import parse_tree
from parseval.measures.brackets.error_types import describe, explain


def edits(gold, test):
    return explain(parse_tree(tree(gold)), parse_tree(tree(test)))


@pytest.mark.parametrize(
    ("parent", "phrase", "after", "if_missing", "if_extra"),
    [
        ("S", "(VP (NP a b))", "z", "unary", "unary"),
        ("S", "(UCP a b)", "z", "coordination", "coordination"),
        ("S", "(VP a b)", "and/CC z", "other", "coordination"),
        ("S", "(VP a (SBAR b) (PP c))", "z", "pp_attachment", "pp_attachment"),
        ("S", "(VP (PP a) b)", "z", "other", "other"),
        ("S", "(VP a (SBAR b))", "z", "clause_attachment", "clause_attachment"),
        ("WHNP", "(ADJP a/JJ b/JJ)", "z", "np_internal", "np_internal"),
        ("NP", "(VP (QP a) b/NN)", "z", "other", "other"),
        ("S", "(WHADVP a b)", "z", "modifier_attachment", "modifier_attachment"),
        ("S", "(ADJP a b)", "z", "modifier_attachment", "modifier_attachment"),
        ("S", "(VP a (ADVP b))", "z", "modifier_attachment", "modifier_attachment"),
        ("S", "(VP a (ADJP b))", "z", "modifier_attachment", "modifier_attachment"),
        ("S", "(NP (NP a) (NP b))", "z", "np_internal", "np_internal"),
        ("S", "(VP (VP a) (VP b))", "z", "coordination", "coordination"),
        ("S", "(VP a b)", "", "other", "other"),
    ],
)
def test_a_missing_or_an_extra_phrase(parent, phrase, after, if_missing, if_extra):
    full, flat = (f"({parent} y {each} {after})" for each in (phrase, phrase.partition(" ")[2][:-1]))
    found = [(each.type, each.action, each.brackets) for each in (*edits(full, flat), *edits(flat, full))]
    assert found == [(if_missing, "add", 1), (if_extra, "remove", 1)]


@pytest.mark.parametrize(
    ("left", "moved", "right", "name"),
    [
        ("(A a b", "m/CC n", "(B c d", "coordination"),
        ("(A a b", "m n/CC", "(B c d", "coordination"),
        ("(A a b/CC", "m", "(B c d", "coordination"),
        ("(A a b", "m", "(B c/CC d", "coordination"),
        ("(A a/CC b", "m", "(B c d/CC", "other"),
        ("(A a b", "(NP m) (PP n)", "(B c d", "pp_attachment"),
        ("(A a b", "(VP m) (NP n)", "(B c d", "np_attachment"),
        ("(NP a b", "m", "(QP c d", "np_internal"),
        ("(NP a b", "m", "(B c d", "other"),
    ],
)
def test_a_move_in_either_direction(left, moved, right, name):
    label, _, rest = right.partition(" ")
    early, late = f"(S {left} {moved}) {right}))", f"(S {left}) {label} {moved} {rest}))"
    found = [(each.type, each.action, each.brackets) for each in (*edits(early, late), *edits(late, early))]
    assert found == [(name, "move", 4)] * 2


@pytest.mark.parametrize(
    ("gold", "test", "line"),
    [
        ("(S a (VP b (PP c)))", "(S a b (PP c))", 'PP "c" is under S "a b c", but belongs under VP "b c"'),
        ("(S a b (PP c))", "(S a (VP b (PP c)))", 'PP "c" is under VP "b", but belongs under S "a b c"'),
        ("(S a b (PP c) d)", "(S a (VP b (PP c) d))", 'PP "c" is under VP "b c d", but belongs under S "a b c d"'),
        ("(S (A a b/P c/Q d/R) (B e))", "(S (A a) (B b/P c/Q d/R e))", 'P + Q + R "b c d" is under B "e", but'),
        ("(S (A a b/P c d e/R) (B f))", "(S (A a) (B b/P c d e/R f))", 'P + ... + R "b c d e" is under B "f", but'),
        ("(S (A a b c d e f g h) i)", "(S a b c d e f g h i)", 'A "a b c d e f g h" is missing'),
        ("(S a b c d e f g h i j)", "(S (A a b c d e f g h i) j)", 'A "a b c ... g h i" is extra'),
    ],
)
def test_a_description_has_the_right_phrases(gold, test, line):
    (edit,) = edits(gold, test)
    assert describe(edit, parse_tree(tree(test)).words).startswith(line)
