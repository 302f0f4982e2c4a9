import pandas
import pytest
from support import tree

import parseval

GOLD, TEST = [tree("(S (NP a b) (VP c (NP d)))")], [tree("(S (NP a b) (PP c d))")]


def test_equal_results_compare_equal_and_hash_alike():
    one, same = (parseval.score_brackets(GOLD, TEST) for _ in range(2))
    others = [parseval.score_brackets(TEST, GOLD), parseval.score_brackets(GOLD, TEST, ignore_root=True)]
    assert one == same
    assert len({one, same, *others}) == 3


def test_printing_a_result_says_that_it_has_warnings():
    assert str(parseval.score_brackets(GOLD, TEST)).endswith("1 warning; see `.warnings`.\n")
    assert "warning" not in str(parseval.score_brackets(GOLD, TEST, "COLLINS"))


def test_summaries_add_as_counts():
    summary = parseval.score_brackets(GOLD, TEST).all
    assert ((summary + summary).gold, sum([summary] * 3).test, (summary + summary).recall) == (8, 9, 50)


def test_a_label_of_spans_has_a_recall_and_no_f1():
    label = parseval.score_spans([tree("(S (NP a/NN b/NN) (NP c/NN d/NN))")], ["(((a b) c) d)"]).labels["NP"]
    assert (label.recall, label.precision, label.f1) == (50, None, None)


def test_records_are_the_objects_of_the_json_that_hold_numbers():
    result = parseval.score_brackets(GOLD * 2, [*TEST, *GOLD], by="label", groups=["wrong", "right"])
    frame = pandas.DataFrame(result.to_records())
    labels = frame[frame.group.isna() & (frame.table == "by.label")].set_index("row")
    assert labels.loc["NP", ["gold", "test"]].tolist() == [4, 3]
    assert frame[frame.row == "all"].matched.tolist() == [6, 2, 4]


def test_the_records_of_a_comparison_pivot_to_its_table():
    result = parseval.compare(GOLD, {"old": TEST, "new": GOLD}, "COLLINS", significance=True, trials=9, page=False)
    frame = pandas.DataFrame(result.to_records())
    table = frame.pivot(index="figure", columns="system", values="value")
    assert table.loc["Bracket precision"].to_dict() == pytest.approx({"old": 200 / 3, "new": 100})
    assert frame.dropna(subset="p_value")[["system", "figure"]].values.tolist() == [["new", "Bracket F1"]]


def test_the_records_of_a_diff_are_its_sentences_or_its_changes():
    (sentence,) = parseval.diff(GOLD, TEST).to_records()
    assert (sentence["sentence"], sentence["measure"], sentence["recall"], sentence["words"]) == (
        1,
        "brackets",
        50,
        "a b c d",
    )
    (changes,) = parseval.diff(GOLD, TEST, new=GOLD).to_records()
    assert (changes["measure"], changes["new"], changes["better"], changes["worse"]) == ("brackets", 100, 1, 0)
