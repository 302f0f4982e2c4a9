"""What `nbest` says of lists that cannot be scored in full."""

import pytest
from support import tree

import parseval

RIGHT, FLAT, OTHER = tree("(S (A a b) c)"), tree("(S a b c)"), tree("(S (A a b) c d)")


def test_lists_of_which_only_some_have_probabilities_have_no_entropy_and_say_so():
    weighed, bare = f"-1\t{RIGHT}\n\n", f"{RIGHT}\n\n"
    results = [parseval.score_nbest(text, log_base="2") for text in (weighed * 2, weighed + bare, bare * 2)]
    assert [each.to_dict()["entropy"] for each in results] == [pytest.approx(1 / 3), None, None]
    assert [["no entropy" in each.message for each in result.warnings] for result in results] == [[], [True], []]


def test_a_score_above_zero_is_no_log_probability():
    assert parseval.score_nbest(f"0.5\t{RIGHT}\n\n").to_dict()["entropy"] is None


@pytest.mark.parametrize(("count_failures", "told"), [(False, "leaves out 3 sentences"), (True, "in 2 sentences")])
def test_sentences_with_no_usable_parse_are_counted(count_failures, told):
    lists = [[OTHER, RIGHT], [OTHER], [], [OTHER, OTHER]]
    result = parseval.score_nbest(lists, [RIGHT] * 4, "COLLINS", count_failures=count_failures, top=[2])
    *faults, last = (each.message for each in result.warnings)
    assert ([each.partition(":")[0] for each in faults], told in last) == (
        ["sentence 1", "sentence 2", "sentence 4"],
        True,
    )
    assert result.to_dict()["top"]["2"]["oracle"]["recall"] == (25 if count_failures else 100)


def test_only_a_list_with_no_good_parse_counts_towards_the_limit_of_errors():
    assert parseval.score_nbest([[OTHER, RIGHT]] * 3, [RIGHT] * 3, max_errors=0).to_dict()["sentences"] == 3


def test_of_two_parses_with_one_f1_the_oracle_takes_the_smaller():
    """Against 2 gold brackets, 2 of 4 and 1 of 1 both have an F1 of two thirds."""
    large = tree("(S (A (B a) (B b)) c)")
    oracle = parseval.score_nbest([[large, FLAT]], [RIGHT], top=[2]).to_dict()["top"]["2"]["oracle"]
    assert (oracle["precision"], oracle["recall"]) == (100, 50)


def test_the_table_of_groups_has_the_sentences_the_coverage_and_the_first_f1():
    result = parseval.score_nbest([[FLAT, RIGHT], [], [RIGHT]], [RIGHT] * 3, groups=["xx", "xx", "yy"])
    rows = [line.split() for line in result.render().splitlines() if line.startswith(("xx", "yy"))]
    assert rows == [["xx", "2", "50.00", "66.67"], ["yy", "1", "100.00", "100.00"]]
    assert [each.score for each in parseval.score_nbest([[FLAT], []], groups=["x", "y"]).groups.values()] == [100, 0]
