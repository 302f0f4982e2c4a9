"""Joining the JSON of several runs into its means and spreads."""

from parseval.analysis.runs import mean_data, spread_data

RUNS = [
    {"name": "a", "derived": True, "gold": 7, "f1": 10.0, "list": [1], "none": 3, "rows": {"NP": 2, "unit": "x"}},
    {"name": "a", "derived": True, "gold": 7, "f1": 10.0, "list": [2], "none": None},
    {"name": "a", "derived": True, "gold": 7, "f1": 10.0, "list": [3], "none": 4, "rows": {"NP": 2}},
    {"name": "a", "derived": True, "gold": 7, "f1": 50.0, "list": [4], "none": 5, "rows": {"NP": 2, "PP": 6}},
]


def test_the_mean_keeps_text_and_whole_counts_and_takes_a_missing_row_for_nothing():
    mean = mean_data(RUNS)
    rows = {"NP": 1.5, "unit": "x", "PP": 1.5}
    assert mean == {"name": "a", "derived": True, "gold": 7, "f1": 20, "none": None, "rows": rows}
    assert isinstance(mean["gold"], int)


def test_the_spread_divides_by_one_less_than_the_runs_and_has_no_text():
    assert spread_data(RUNS) == {"gold": 0, "f1": 20, "none": None, "rows": {"NP": 1, "PP": 3}}
    assert spread_data([{"f1": 1}, {"f1": 3}]) == {"f1": 2**0.5}
    assert spread_data([{"f1": 1}]) == {"f1": None}
