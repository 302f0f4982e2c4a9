"""The checks on a result warn of labels that the gold never has, and of punctuation that remains."""

import pytest
from support import messages, tree_file

import parseval

pytestmark = pytest.mark.usefixtures("both_paths")
GOLD = tree_file("(S (NP the/DT ferry/NN) (VP left/VBD (ADVP early/RB)) ./.)")


def said(gold, test, params="COLLINS", **options):
    return messages(parseval.score_brackets(gold, test, params, **options))


@pytest.mark.parametrize("options", [{}, {"align": True}, {"discontinuous": True}, {"by": ["label"]}])
@pytest.mark.parametrize("label", ["@S", "S|<>", "S+VP", "VP^S"])
def test_transformed_labels_are_quoted(label, options):
    warning = said(GOLD * 3, GOLD + GOLD.replace("(VP", f"({label}") * 2, **options)
    assert f"2 of 12 brackets have labels that the gold never has ('{label}'); if the trees are binarised" in warning


@pytest.mark.parametrize(("odd", "warns"), [(8, False), (9, True)])
def test_up_to_two_percent_pass(odd, warns):
    assert bool(said(GOLD * 100, GOLD * (100 - odd) + GOLD.replace("(VP", "(@S") * odd)) == warns


def test_the_commonest_label_comes_first_and_may_come_late_in_a_long_file():
    test = GOLD * 9000 + GOLD.replace("(VP", "(@A") * 400 + GOLD.replace("(VP", "(@B") * 600
    assert "1000 of 40000 brackets have labels that the gold never has ('@B', '@A')" in said(GOLD * 10_000, test)


@pytest.mark.parametrize(("size", "warns"), [(1, False), (10, False), (50, True)])
def test_a_short_gold_may_lack_a_plain_label_by_chance(size, warns):
    assert (
        "('VERB'); give both files the same labels" in said(GOLD * size, GOLD.replace("(VP", "(VERB") * size)
    ) == warns


def test_trees_with_one_dummy_label_are_sent_to_the_measures_that_ignore_labels():
    test = tree_file("(X (X the/DT ferry/NN) (X left/VBD early/RB) ./.)")
    assert "params='unlabelled', or use `score_spans`" in said(GOLD, test)
    assert not said(GOLD, test, "unlabelled")


def test_equal_labels_function_tags_and_wrappers_are_not_other_labels():
    test = f"(ROOT {GOLD.strip()})\n".replace("ADVP", "PRT").replace("NP", "NP-SBJ=1")
    assert "never has" not in said(GOLD * 200, test * 200)


def test_results_that_are_added_are_checked_together():
    other = GOLD.replace("(VP", "(@S")
    one, two = (parseval.score_brackets(gold, other, "COLLINS") for gold in (GOLD, other))
    assert ["never has" in messages(each) for each in (one, one + two)] == [True, False]


@pytest.mark.parametrize(
    ("mark", "params", "remedy"),
    [
        ("(PU 。)", "COLLINS", "give params='chinese'"),
        ("(. .)", "chinese", "give params='COLLINS'"),
        ("(PUNC ؟)", "COLLINS", "add a parameter file with 'DELETE_LABEL PUNC'"),
        ("(NN !)", "COLLINS", "add a parameter file with 'DELETE_WORD !'"),
    ],
)
def test_punctuation_that_remains_is_warned_of(mark, params, remedy):
    text = GOLD.replace("(. .)", mark) * 2
    assert said(text, text, params).endswith(f"most of it is being scored, as it has other tags here; {remedy}")


def test_punctuation_cannot_be_found_where_neither_side_has_tags():
    bare = "(S (NP the ferry) (VP left (ADVP early)) .)\n" * 2
    assert "as it has no tags here; add a parameter file with 'DELETE_WORD .'" in said(bare, bare, untagged=True)
    assert "punctuation" not in said(bare, GOLD * 2, untagged=True) + said(GOLD * 2, bare, untagged=True)


@pytest.mark.parametrize(
    "text",
    [
        GOLD.replace("(. .)", "(SYM .)"),
        GOLD * 2 + GOLD.replace("(. .)", "(SYM .)") * 2,
        GOLD.replace("(. .)", "(HYPH -) (-LRB- -LRB-) (SYM /) (NN %) (. .)") * 3,
    ],
)
def test_a_few_marks_and_those_that_schemes_differ_over_are_no_cause(text):
    assert not said(text, text)


def test_parameters_that_keep_punctuation_mean_to(write):
    assert not said(GOLD * 3, GOLD * 3, write("mine.prm", "DELETE_LABEL TOP\n"))
    assert not said(GOLD * 3, GOLD * 3, spmrl=True)
