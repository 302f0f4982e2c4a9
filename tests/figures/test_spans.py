"""The figures of `parseval spans`, from counts made by hand."""

import pytest
from figures.lopsided import INDUCED, assert_holds, f1, printed, rounded, tally
from support import tree_file

import parseval

GOLD, TEST = (tree_file(*side) for side in zip(*INDUCED))
# For each scored sentence: the spans that match, those of the gold, and those of the test.
COUNTS = {
    "Test": [(2, 3, 3), (2, 2, 4), (0, 3, 0), (1, 2, 5)],
    "Left-branching": [(1, 3, 3), (0, 2, 4), (0, 3, 3), (1, 2, 5)],
    "Right-branching": [(2, 3, 3), (2, 2, 4), (3, 3, 3), (0, 2, 5)],
    "Upper bound": [(3, 3, 3), (2, 2, 4), (3, 3, 3), (1, 2, 5)],
}
LABELS = {"NP": (4, 5), "VP": (1, 4), "PP": (0, 1)}


def expected(counts):
    return {
        "sentence_f1": sum(f1(*each) for each in counts) / len(counts),
        "corpus": tally(*map(sum, zip(*counts))),
    }


@pytest.fixture
def spans(command, write):
    write("gold", GOLD), write("test", TEST)
    return lambda options="": command(f"spans gold {options}")


def test_the_scores_of_the_test_count_a_failed_parse(spans):
    assert_holds(spans("test --format json").json, {"sentences": 4, **expected(COUNTS["Test"])})


@pytest.mark.parametrize("test", ["test", ""])
def test_the_baselines(spans, test):
    names = {"left": "Left-branching", "right": "Right-branching", "upper_bound": "Upper bound"}
    baselines = {key: expected(COUNTS[name]) for key, name in names.items()}
    assert_holds(spans(f"{test} --format json").json["baselines"], baselines)


def test_recall_by_label(spans):
    labels = {name: {"matched": m, "gold": gold, "recall": 100 * m / gold} for name, (m, gold) in LABELS.items()}
    found = spans("test --format json").json["labels"]
    assert list(found) == list(labels)
    assert_holds(found, labels)


def test_the_tables(spans):
    text = spans("test").out
    for name, counts in COUNTS.items():
        mean, corpus = expected(counts).values()
        assert printed(text, name) == rounded(mean, corpus["f1"], corpus["precision"], corpus["recall"])
    assert printed(text, "NP") == rounded(5, 4, 80)


def test_the_attributes_of_a_result():
    result = parseval.score_spans(GOLD, TEST)
    assert result.sentence_f1 == pytest.approx(expected(COUNTS["Test"])["sentence_f1"])
    assert (result.sentences, result.corpus.matched, result.corpus.gold, result.corpus.test) == (4, 5, 10, 12)
    assert result.labels["NP"].recall == pytest.approx(80)
    assert result.baselines["left"].sentence_f1 == pytest.approx(expected(COUNTS["Left-branching"])["sentence_f1"])


def test_a_limit_on_length_keeps_the_sentences_of_up_to_that_many_words(spans):
    assert_holds(spans("test --max-length 6 --format json").json, {"sentences": 3, **expected(COUNTS["Test"][:3])})
