"""Traces at the edges: of a sentence, of a phrase, and of what can be scored."""

import pytest
from support import tree

import parseval

LINKED = tree("(S (NP-1 Ann) (VP left (NP *-1/-NONE-)))")
LOOSE = tree("(S (NP Ann) (VP left (NP *-1/-NONE-) (NP *T*-2/-NONE-)))")
BARE = tree("(S (NP Ann) (VP left))")


def scored(golds, tests, **options):
    return parseval.score_brackets(golds, tests, "COLLINS", traces=True, **options)


@pytest.mark.parametrize(
    ("golds", "tests", "told"),
    [
        ([BARE], [LINKED], ["the gold has no traces"]),
        ([LINKED], [BARE], ["the test has no traces"]),
        ([LOOSE, LOOSE], [LINKED, LOOSE], ["gold, the index of 4 ", "test, the index of 2 "]),
    ],
)
def test_each_caution_names_its_side(golds, tests, told):
    found = scored(golds, tests).warnings
    assert [text for each, text in zip(found, told, strict=True) if text in each.message] == told


def test_kinds_are_listed_from_the_commonest_in_the_gold_and_then_in_the_test():
    def having(kinds):
        return [tree(f"(S a {' '.join(f'(NP {kind}/-NONE-)' for kind in kinds)})")]

    by = scored(having("zzyxw"), having("yyxwv")).to_dict()["traces"]["by"]
    assert [name[-1] for name in by] == list("zywxv")


def test_an_antecedent_is_placed_among_the_pronounced_words():
    gold = tree("(S 0/-NONE- (NP-1 Ann *U*/-NONE-) (VP left (NP *-1/-NONE-)))")
    wider = tree("(S (NP-1 Ann (VP left)) (NP *-1/-NONE-))")
    assert [scored([gold], [test]).to_dict()["traces"]["linked"]["matched"] for test in (LINKED, wider)] == [1, 0]


def test_the_report_has_the_three_figures():
    """Of 3 gold and 2 test traces, 1 is right with its antecedent and 2 without. Of 2 and 1 with antecedents, 1."""
    gold = [LINKED, LINKED, tree("(S Ann (NP */-NONE-))")]
    test = [LINKED, LINKED.replace("-1", ""), tree("(S Ann)")]
    rows = parseval.compare(gold, [test], "COLLINS", traces=True, page=False).render("csv").splitlines()
    assert [row.rpartition(",")[2] for row in rows if "Trace F1" in row] == ["40.00", "66.67", "80.00"]


def test_a_trace_before_the_first_word_and_the_whole_antecedent_are_described():
    gold, test = tree("(S (NP *-1/-NONE-) left (NP-1 old Ann))"), tree("(S left (NP old Ann))")
    assert 'NP * at the start, from NP "old Ann"' in str(parseval.diff([gold], [test], "COLLINS", traces=True))
