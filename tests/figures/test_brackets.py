"""The figures of `parseval brackets`, from counts made by hand."""

import re

import pytest
from figures.lopsided import (
    GAPPED,
    GOLD_TREES,
    TEST_TREES,
    TREES,
    assert_holds,
    f1,
    printed,
    rounded,
    row,
    score,
    tally,
)
from support import tree, tree_file

import parseval

pytestmark = pytest.mark.usefixtures("both_paths")

ALL = {
    **tally(3 + 3 + 1 + 2 + 1 + 2, 3 + 4 + 3 + 6 + 4 + 2, 3 + 4 + 4 + 9 + 3 + 4),
    **{"sentences": 9, "valid": 6, "errors": 1, "skipped": 2, "crossing": 1 + 4 + 2, "words": 31, "correct_tags": 28},
    "complete_match": 100 * 1 / 6,
    "average_crossing": 7 / 6,
    "no_crossing": 100 * 3 / 6,
    "two_or_less_crossing": 100 * 5 / 6,
    "tagging_accuracy": 100 * 28 / 31,
}
# Sentences 1, 2, 3, 5, 6 and 9 have at most six words in the gold.
UP_TO_SIX = {
    **tally(3 + 3 + 1 + 2, 3 + 4 + 3 + 2, 3 + 4 + 4 + 4),
    **{"sentences": 6, "valid": 4, "errors": 1, "skipped": 1, "crossing": 1, "words": 14, "correct_tags": 11},
    "complete_match": 100 * 1 / 4,
    "average_crossing": 1 / 4,
    "no_crossing": 100 * 3 / 4,
    "two_or_less_crossing": 100,
    "tagging_accuracy": 100 * 11 / 14,
}
EVALB_NAMES = {
    "sentences": "Number of sentence",
    "errors": "Number of Error sentence",
    "skipped": "Number of Skip  sentence",
    "valid": "Number of Valid sentence",
    "recall": "Bracketing Recall",
    "precision": "Bracketing Precision",
    "f1": "Bracketing FMeasure",
    "complete_match": "Complete match",
    "average_crossing": "Average crossing",
    "no_crossing": "No crossing",
    "two_or_less_crossing": "2 or less crossing",
    "tagging_accuracy": "Tagging accuracy",
}
TABLE_NAMES = {
    "f1": "Bracket F1",
    "recall": "Bracket recall",
    "precision": "Bracket precision",
    "complete_match": "Complete match",
    "tagging_accuracy": "Tagging accuracy",
    "average_crossing": "Mean crossings",
    "no_crossing": "Zero crossings",
    "two_or_less_crossing": "Two crossings or fewer",
    "matched": "Matched brackets",
    "gold": "Gold brackets",
    "test": "Test brackets",
    "sentences": "Sentences",
    "valid": "valid",
    "errors": "errors",
    "skipped": "skipped",
}


@pytest.fixture
def brackets(command, write):
    write("gold", GOLD_TREES), write("test", TEST_TREES)
    return lambda options="": command(f"brackets -p COLLINS gold test {options}")


def test_both_summaries(brackets):
    assert len(set(ALL.values())) == len(ALL)
    assert_holds(brackets("-c 6 --format json").json, {"all": ALL, "cutoff": UP_TO_SIX})


def test_the_attributes_of_a_result():
    result = parseval.score_brackets(GOLD_TREES, TEST_TREES, "COLLINS", cutoff=6)
    assert_holds({name: getattr(result.all, name) for name in ALL}, ALL)
    assert_holds({name: getattr(result.cutoff, name) for name in ALL}, UP_TO_SIX)
    assert_holds(ALL, {"precision": result.precision, "recall": result.recall, "f1": result.f1})


def test_evalbs_rows(brackets):
    text = brackets().out
    for number, each in enumerate(TREES, 1):
        figures = score(each.matched, each.gold, each.test)
        accuracy = 100 * each.correct_tags / each.words if each.words else 0
        assert printed(text, str(number)) == rounded(
            *(each.length, each.status, figures["recall"], figures["precision"]),
            *(each.matched, each.gold, each.test, each.crossing, each.words, each.correct_tags, accuracy),
        )


def test_evalbs_totals_and_summaries(brackets):
    rows, summaries = brackets("-c 6").out.split("=== Summary ===")
    totals = "recall precision matched gold test crossing words correct_tags tagging_accuracy".split()
    assert list(map(float, rows.splitlines()[-1].split())) == rounded(*(ALL[name] for name in totals))
    for text, expected in zip(summaries.split("-- len<=6 --"), (ALL, UP_TO_SIX), strict=True):
        for key, name in EVALB_NAMES.items():
            assert printed(text, name) == rounded(expected[key])


def test_the_table(brackets):
    text = brackets("-c 6 --format text").out
    for key, name in TABLE_NAMES.items():
        assert printed(text, name) == rounded(ALL[key], UP_TO_SIX[key])


@pytest.mark.parametrize(("option", "expected"), [("-L", ALL), ("-l", UP_TO_SIX)])
def test_the_summary_on_one_line(brackets, option, expected):
    numbers = re.findall(r"(?<!Unparsed): +([\d.]+)", brackets(f"-c 6 {option}").out.splitlines()[-1])
    keys = "f1", "precision", "recall", "tagging_accuracy", "complete_match", "sentences"
    assert list(map(float, numbers)) == rounded(*map(expected.get, keys))


@pytest.mark.parametrize(("option", "expected"), [("-L", ALL), ("-l", UP_TO_SIX)])
def test_unparsed_counts_errors_and_skipped_sentences_as_in_evalb_spmrl(brackets, option, expected):
    unparsed = re.search(r"Unparsed: +(\d+)", brackets(f"-c 6 {option}").out)
    assert int(unparsed[1]) == expected["errors"] + expected["skipped"]


def test_counted_failures_add_their_gold_brackets(brackets):
    figures = brackets("-c 6 --count-failures --format json").json
    assert_holds(figures, {"all": tally(12, 22 + 3 + 4 + 1, 27), "cutoff": tally(9, 12 + 3 + 4, 15)})


def test_without_labels_one_more_bracket_matches(command, write):
    write("gold", GOLD_TREES), write("test", TEST_TREES)
    assert_holds(command("brackets -p unlabelled gold test --format json").json["all"], tally(13, 22, 27))


def test_breakdown_by_label(brackets):
    by = brackets("--by label --format json").json["by"]["label"]
    rows = {"S": row(6, 6, 6), "NP": row(3, 8, 13), "VP": row(3, 6, 5), "PP": row(0, 2, 1), "ADJP": row(0, 0, 2)}
    assert by["rows"].keys() == rows.keys()
    assert_holds(by["rows"], rows)
    assert by["confusions"] == [{"gold": "NP", "test": "PP", "times": 1}]
    assert printed(brackets("--by label").out, "NP") == rounded(8, 13, 3, 100 * 3 / 13, 100 * 3 / 8, f1(3, 8, 13))


def test_breakdown_by_tag(brackets):
    by = brackets("--by tag --format json").json["by"]["tag"]
    rows = {"X": row(22, 22, 22), "NN": row(2, 5, 2), "VB": row(2, 2, 3), "DT": row(2, 2, 2), "JJ": row(0, 0, 2)}
    assert by["rows"].keys() == rows.keys()
    assert_holds(by["rows"], rows)
    assert by["confusions"] == [{"gold": "NN", "test": "JJ", "times": 2}, {"gold": "NN", "test": "VB", "times": 1}]


def test_breakdown_by_length(brackets):
    rows = brackets("--by length --format json").json["by"]["length"]["rows"]
    assert list(rows) == ["1-10", "11-20"]
    assert_holds(rows, {"1-10": row(10, 16, 18), "11-20": row(2, 6, 9)})


def test_breakdown_by_type_of_error():
    # Three PPs that belong under the verb each cost an extra NP, and one wrong label costs a bracket on each side.
    low = "(S (NP I/PRP) (VP saw/VBD (NP (NP a/DT man/NN) (PP with/IN (NP it/PRP)))))"
    high = "(S (NP I/PRP) (VP saw/VBD (NP a/DT man/NN) (PP with/IN (NP it/PRP))))"
    gold = tree_file(high, high, high, "(S (NP we/PRP) (VP are/VBP (ADJP so/RB glad/JJ)))")
    test = tree_file(low, low, low, "(S (NP we/PRP) (VP are/VBP (ADVP so/RB glad/JJ)))")
    result = parseval.score_brackets(gold, test, by="error")
    types = result.to_dict()["error_types"]
    found = {name: (each["errors"], each["brackets"]) for name, each in types.items() if each["errors"]}
    assert found == {"pp_attachment": (3, 3), "label": (1, 2)}
    assert (printed(result.render(), "Label"), printed(result.render(), "Total")) == ([1, 2], [4, 5])


def test_the_errors_account_for_every_missing_and_extra_bracket(brackets):
    types = brackets("--by error --format json").json["error_types"]
    assert sum(each["brackets"] for each in types.values()) == (22 - 12) + (27 - 12)


def test_the_listing_scores_each_sentence(brackets):
    for entry, each in zip(brackets("-d --format json").json["listing"], TREES, strict=True):
        assert entry["status"] == each.status
        if each.words:
            assert_holds(entry, score(each.matched, each.gold, each.test))
            sizes = [len(entry[name]) for name in ("matched", "missing", "extra", "crossing")]
            assert sizes == [each.matched, each.gold - each.matched, each.test - each.matched, each.crossing]


def test_tree_similarity():
    gold = tree_file("(S (NP-SBJ a b) (VP-TPC c))", "(S-HLN-TPC (NP-SBJ d) (VP e/V))")
    test = tree_file("(S (NP-SBJ a) (VP-PRD b c))", "(S (NP-SBJ d) (PP-LOC (VP-PRD e/V|N|J)))")
    # A lineage runs from the word up, with [ before the highest phrase that it opens and ] after the highest it closes.
    #   word  gold     test        joint length  insertions and deletions  with substitutions
    #   a     NP [ S   NP ] [ S    7             1                         1
    #   b     NP ] S   [ VP S      6             4                         2
    #   c     [ VP S ] VP S ]      7             1                         1
    #   d     NP ] [ S NP ] [ S    8             0                         0
    #   e     [ VP S ] VP [ PP S ] 9             3                         2
    expected = {
        "leaf_ancestor": 100 * (6 / 7 + 2 / 6 + 6 / 7 + 1 + 6 / 9) / 5,
        "leaf_ancestor_by_sentence": 100 * ((6 / 7 + 4 / 6 + 6 / 7) / 3 + (1 + 7 / 9) / 2) / 2,
        "mean_sentence_f1": (f1(1, 3, 3) + f1(3, 3, 4)) / 2,
        # Only the NP over "d" has the same children on both sides.
        "rules": score(1, 6, 7),
        # The gold has HLN, TPC and SBJ, and the test SBJ and PRD, on the brackets that both have.
        "function_tags": score(1, 3, 2),
        "tags": score(5, 5, 7),
        # "b" is deleted and inserted. The PP is inserted, and "e" is renamed for its tag.
        "tree_edit": 100 * (1 - (2 + 2) / (6 + 6 + 5 + 6)),
    }
    result = parseval.score_brackets(gold, test, extra=True, ted=True)
    assert_holds(result.to_dict()["extra"], expected)
    rows = {
        "Leaf-ancestor": expected["leaf_ancestor"],
        "Leaf-ancestor by sentence": expected["leaf_ancestor_by_sentence"],
        "Mean of per-sentence F1": expected["mean_sentence_f1"],
        "Tree edit score": expected["tree_edit"],
    }
    for name, key in (("Rule", "rules"), ("Function tag", "function_tags"), ("Tag", "tags")):
        rows |= {f"{name} {each}": expected[key][each.lower()] for each in ("recall", "precision", "F1")}
    assert [printed(result.render(), name)[0] for name in rows] == rounded(*rows.values())


def test_function_tags_count_only_on_brackets_that_both_trees_have():
    gold, test = tree("(S-HLN (NP-SBJ-TMP a b) (VP-TPC c))"), tree("(S (NP-SBJ a b) (PP-LOC c/X-PRD))")
    assert_holds(parseval.score_brackets(gold, test, extra=True).to_dict()["extra"]["function_tags"], score(1, 3, 2))


def test_discontinuous_brackets(command, write):
    for side, name in enumerate(("gold", "test")):
        write(name, "".join(pair[side] + "\n" for pair in GAPPED))
    everything = {**tally(2 + 1 + 2, 3 + 3 + 3, 2 + 2 + 2), "crossing": 1, "words": 13, "correct_tags": 12}
    expected = {"all": everything, "discontinuous": tally(1 + 0 + 1, 1 + 2 + 2, 1 + 1 + 1)}
    assert_holds(command("brackets gold test --format json").json, expected)
    assert printed(command("brackets gold test").out, "Discontinuous") == rounded(5, 3, 2, 200 / 3, 40, f1(2, 5, 3))


def test_alignment_scores_brackets_by_their_characters():
    gold, test = tree("(S (NP ab c) (VP d (NP e f)))"), tree("(S (NP a b c) (VP (VP d) (NP e) (NP f)))")
    expected = {**tally(3, 4, 6), "words": 5, "correct_tags": 4}
    assert_holds(parseval.score_brackets(gold, test, align=True).to_dict()["all"], expected)


def test_errors_far_apart_count_toward_one_limit(command, write):
    """As in evalb, a limit of 1 lets two faulty sentences pass."""
    good, bad = tree_file("(S (NP a b) c)"), tree_file("(S (NP a b))")
    write("gold", good * 3 * 2501), write("test", (good * 2500 + bad) * 3)
    assert command("brackets -e 2 gold test --format json").json["all"]["errors"] == 3
    assert command("brackets -e 1 gold test --format json").code == 1
    assert command("brackets -e 1 gold test").code == 1


def test_equal_labels_move_the_score_and_the_signature(write):
    gold, test = tree("(S (A a) (B b c))"), tree("(S a (C b c))")
    settings = [
        write(f"{n}.prm", f"LABELED 1\n{line}\n") for n, line in enumerate(["", "EQ_LABEL B C", "EQ_LABEL A C"])
    ]
    results = [parseval.score_brackets(gold, test, each) for each in settings]
    assert [each.all.matched for each in results] == [1, 2, 1]
    assert len({each.signature for each in results}) == 3
