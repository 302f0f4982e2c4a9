"""Lines that are put together from several parts, each checked whole."""

import pytest
from support import counts, tree

import parseval
from parseval.measures.brackets.error_types import Edit, describe
from parseval.measures.brackets.error_types.edits import Misattachment

A, SPLIT = tree("(S (NP a b) go)"), tree("(S (NP a b) g o)")
LEFT_OUT = "which can raise the score; count_failures=True charges for them"


@pytest.mark.parametrize(
    ("tests", "options", "told"),
    [
        (
            [A, A],
            {"params": None},
            "nothing is deleted, so punctuation is being scored; the usual setting is params='COLLINS.prm'",
        ),
        (
            [A, f"(ROOT {A})"],
            {},
            "a wrapper such as ROOT counts as a bracket in 1 sentence, which moves the score; "
            "ignore_root=True drops it",
        ),
        ([A, None], {}, f"1 of 2 sentences left out (0 errors, 1 skipped), {LEFT_OUT}"),
        (
            [A, SPLIT],
            {},
            f"1 of 2 sentences left out (1 error, 0 skipped), {LEFT_OUT}, and align=True scores 1 of them",
        ),
    ],
    ids=["nothing deleted", "wrapper", "skipped", "alignable"],
)
def test_a_caution_about_the_figures(tests, options, told):
    result = parseval.score_brackets([A, A], tests, **{"params": "COLLINS"} | options)
    assert told in [each.message for each in result.warnings]


def test_the_summary_on_one_line_has_the_layout_of_evalb_spmrl(command, write):
    write("g", f"{A}\n{A}\n"), write("t", tree("(S a b/Y go)") + "\n(())\n")
    shares = "F1:  66.67 %", "Prec: 100.00 %", "Rec:  50.00 %", "POS:  66.67 %", "EX:   0.00 %"
    last = command("brackets -L g t").out.splitlines()[-1]
    assert last.split("\t") == [*shares, "Unparsed:      1", "Sent:      2", "file: t"]


X, Y, Z = ("X", 0, 1), ("", 1, 2), ("Z", 2, 3)


@pytest.mark.parametrize(
    ("edit", "line"),
    [
        (Edit("other", 1, "failure"), "1 wrong bracket is not explained, as the parse failed"),
        (Edit("other", 2, "gaps"), "2 wrong brackets are not explained, as the search leaves out brackets with gaps"),
        (Edit("label", 2, "relabel", X), 'X "a" should be labelled (no label)'),
        (Edit("other", 1, "remove", ("S", 0, 8)), 'S "a b c d e f g h" is extra'),
        (
            Edit("other", 1, "move", attachment=Misattachment((X, Y, Z), ("S", 0, 4), None)),
            'X + (no label) + Z "a b c" is under S "a b c d", but belongs at the top of the tree',
        ),
        (
            Edit("other", 1, "move", attachment=Misattachment((X, Y, Z, ("W", 3, 4)), None, ("S", 4, 5))),
            'X + ... + W "a b c d" is at the top of the tree, but belongs under S "e"',
        ),
    ],
)
def test_an_error_in_words(edit, line):
    assert describe(edit, "abcdefghi") == line


@pytest.mark.parametrize(("gold", "test"), [("-LRB-", "#LRB#"), ("#RRB#", "-RRB-"), ("colour", "kolor")])
def test_under_disco_dops_rules_a_parenthesis_has_any_spelling_and_equal_words_form_chains(write, gold, test):
    params = write("p", "EQ_WORD colour color\nEQ_WORD color kolor\n")
    files = (f"(S (NP (X 0=a) (X 2=b)) (X 1={word}))\n" for word in (gold, test))
    assert counts(parseval.score_brackets(*files, params)) == (2, 2, 2)
