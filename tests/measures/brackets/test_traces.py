import pytest
from support import messages, tree

import parseval

N = "/-NONE-"
GOLD = [
    tree(f"(S (NP-SBJ-1 Ann) (VP was (VP told (NP *-1{N}) (S (NP-SBJ *-1{N}) (VP to go)))) ./.)"),
    tree(f"(NP (NP tea) ,/, (SBAR (WHNP-2=7 0{N}) (S (NP we) (VP drank (NP *T*-2{N})))))"),
    tree(f"(S (NP $ 5 *U*{N}) (VP says (SBAR 0{N} (S (NP it) (VP is)))))"),
]
TEST = [
    tree(f"(S (NP-3 Ann) (VP was (VP told (NP *-3{N}) (S (NP *{N}) (VP to go)))) ./.)"),  # one antecedent lost
    tree(f"(NP (NP tea) (SBAR (WHNP-1 0{N}) ,/, (S (NP we) (VP drank (NP *T*-1{N})))))"),  # WHNP is before the comma
    tree(f"(S (NP $ 5) (VP says (SBAR 0{N} (S (NP it) (VP is)))))"),  # no *U*
]


def traces(test, **options):
    result = parseval.score_brackets(GOLD, test, "COLLINS", traces=True, **options)
    figures = result.to_dict()["traces"]
    tallies = figures.pop("by") | figures
    return {name: (each["matched"], each["gold"], each["test"]) for name, each in tallies.items()}, messages(result)


def test_an_item_is_its_category_kind_position_and_antecedent():
    assert traces(TEST) == (
        {
            "full": (2, 6, 5),
            "linked": (1, 3, 2),
            "elements": (4, 6, 5),
            "NP NP *": (1, 2, 1),
            "- NP *": (0, 0, 1),
            "- WHNP 0": (0, 1, 1),
            "WHNP NP *T*": (0, 1, 1),
            "- -NONE- *U*": (0, 1, 0),
            "- -NONE- 0": (1, 1, 1),
        },
        "",
    )


def test_of_two_phrases_with_one_index_the_later_is_the_antecedent():
    gold, test = (tree(f"(S (NP-1 a) ({label} b) (VP c (NP *-1{N})))") for label in ("PP-1", "PP"))
    by = parseval.score_brackets([gold], [test], "COLLINS", traces=True).to_dict()["traces"]["by"]
    assert (by["PP NP *"]["gold"], by["NP NP *"]["test"]) == (1, 1)


@pytest.mark.parametrize(
    ("count_failures", "full", "fate"), [(False, (1, 4, 3), "left out"), (True, (1, 6, 3), "missed")]
)
@pytest.mark.parametrize("first", [None, TEST[0].replace(" (. .)", "")])
def test_a_sentence_without_all_the_golds_words_is_a_failure(first, count_failures, full, fate):
    tallies, warnings = traces([first, *TEST[1:]], count_failures=count_failures)
    assert tallies["full"] == full
    assert any("traces of 1 sentence" in line and fate in line for line in warnings.splitlines())


def test_a_test_with_no_traces_and_an_index_that_leads_nowhere_are_told():
    bare = [tree("(S Ann was told to go ./.)"), tree("(S tea ,/, we drank)"), tree("(S $ 5 says it is)")]
    assert "the test has no traces at all" in traces(bare)[1]
    assert (
        "in the test, the index of 1 trace leads to no phrase" in traces([TEST[0].replace("NP-3", "NP"), *TEST[1:]])[1]
    )


def test_the_report_tests_the_score_on_traces_and_groups_have_their_own():
    options = {"traces": True, "significance": True, "groups": ["a", "b", "b"], "page": False}
    result = parseval.compare(GOLD, {"test": TEST, "gold": GOLD}, "COLLINS", **options)
    test, gold = (each["brackets"] for each in result.to_dict()["systems"])
    assert (test["traces"]["full"]["f1"], test["groups"]["b"]["traces"]["full"]["f1"]) == pytest.approx(
        (400 / 11, 200 / 7)
    )
    assert gold["traces"]["full"]["p_value"] == pytest.approx(2 / 8, abs=0.02)  # of 8 ways to swap, all and none
    assert "Trace F1" in result.render()


def test_traces_are_not_for_alignment():
    with pytest.raises(parseval.UsageError, match="same tokens"):
        parseval.BracketScorer(traces=True, align=True)


def test_diff_judges_sentences_by_their_traces_too():
    shown = str(parseval.diff(GOLD[:1], TEST[:1], "COLLINS", traces=True))
    assert 'Missing trace: NP * after "told", from NP "Ann"\nExtra trace: NP * after "told"\n' in shown
    changes = parseval.diff(GOLD, GOLD, "COLLINS", new=TEST, traces=True).to_dict()["changes"]
    assert [changes[name]["worse"] for name in ("brackets", "traces")] == [0, 3]
