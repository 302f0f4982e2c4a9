"""A test has the span of the whole sentence only if it is written as a treebank is."""

import pytest
from support import tree, tree_file

import parseval

# The gold has two spans: "the door", and the whole sentence, since S is over VP.
GOLD = "(S (VP Shut/VB (NP the/DT door/NN)) ./.)"
BINARY, FLAT = "(X (X Shut (X the door)) .)", "(X (X Shut the door) .)"


@pytest.mark.parametrize(
    ("binary", "flat", "counts", "found_vps"),
    [(9, 1, (9, 20, 9), 0), (8, 1, (17, 18, 17), 9), (1, 0, (1, 2, 1), 0)],
)
def test_a_file_is_binary_if_nine_in_ten_of_its_trees_are(binary, flat, counts, found_vps):
    result = parseval.score_spans(tree_file(GOLD) * (binary + flat), tree_file(*[BINARY] * binary, *[FLAT] * flat))
    assert (result.corpus, result.labels["VP"].matched) == (counts, found_vps)


def test_a_dropped_second_bracket_is_told_with_the_figure_that_counts_it():
    result = parseval.score_spans(tree_file(GOLD) * 3, tree_file(BINARY, BINARY, "(X Shut (X the (X door .)))"))
    (told,) = result.warnings
    assert (result.sentence_f1, told.is_note) == (pytest.approx(200 / 3), True)
    assert "from 2 binary trees" in told.message
    assert told.message.endswith(f"{(100 + 100 + 200 / 3) / 3:.2f}")


@pytest.mark.parametrize("test", [FLAT, GOLD, "(X Shut (X the (X door .)))"])
def test_nothing_is_told_if_no_second_bracket_is_dropped(test):
    assert parseval.score_spans(tree_file(GOLD), tree_file(test)).warnings == []


def test_a_gold_of_binary_trees_gets_100_against_itself():
    assert parseval.score_spans(tree_file(GOLD), tree_file(GOLD)).corpus == (2, 2, 2)


@pytest.mark.parametrize("tests", [[BINARY, FLAT, BINARY], [GOLD, BINARY, GOLD], [FLAT, *[BINARY] * 9], [GOLD] * 2])
def test_every_way_of_scoring_gives_the_same(tests):
    golds, tests = [tree(GOLD)] * len(tests), [tree(each) for each in tests]
    whole = parseval.score_spans(golds, tests)
    first, rest = parseval.score_spans(golds[:1], tests[:1]), parseval.score_spans(golds[1:], tests[1:])
    scorer = parseval.SpanScorer()
    for pair in zip(golds, tests):
        scorer.add(*pair)
    grouped = parseval.score_spans(golds, tests, groups=["a"] + ["b"] * (len(golds) - 1))
    for result in first + rest, scorer.result(), grouped:
        assert (result.score, result.corpus, result.labels) == (pytest.approx(whole.score), whole.corpus, whole.labels)
    assert [group["corpus"] for group in grouped.to_dict()["groups"].values()] == [
        part.to_dict()["corpus"] for part in (first, rest)
    ]


@pytest.mark.parametrize(("test", "score"), [(BINARY, 200 / 3), (FLAT, 200 / 3), (GOLD, 100)])
def test_significance_resamples_the_figures_that_are_reported(test, score):
    gold, system = tree_file(GOLD) * 4, tree_file(test) * 4
    comparison = parseval.compare(gold, {"a": system}, measure="spans", significance=True, page=False)
    spans = comparison.to_dict()["systems"][0]["spans"]
    assert [spans["sentence_f1"], *spans["interval"]] == pytest.approx([score] * 3)
