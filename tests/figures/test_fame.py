"""The figures of `parseval fame`, from counts made by hand."""

import pytest
from figures.lopsided import FUNCTIONS, assert_holds, printed, rounded, tally

import parseval


@pytest.mark.parametrize(("match", "types"), [("e", 3), ("s", 4)])
def test_every_level_and_their_sum(command, write, match, types):
    for name, side in zip(("gold", "test"), zip(*FUNCTIONS)):
        write(name, "".join("\n".join([str(number), *each, "\n"]) for number, each in enumerate(side, 1)))
    levels = {"terms": tally(6, 8, 7), "order": tally(5, 8, 7), "type": tally(types, 8, 7), "features": tally(1, 3, 2)}
    overall = tally(6 + 5 + types + 1, 3 * 8 + 3, 3 * 7 + 2)
    expected = {"sentences": 2, "levels": levels, "overall": overall}
    assert_holds(command(f"fame -g {match} gold test --format json").json, expected)
    text = command(f"fame -g {match} gold test").out
    for name, row in {**levels, "overall": overall}.items():
        keys = "gold", "test", "matched", "precision", "recall", "f1"
        assert printed(text, name.title()) == rounded(*map(row.get, keys))


def test_the_attributes_of_a_result():
    result = parseval.score_fame(*map(list, zip(*FUNCTIONS)))
    assert (result.levels["order"].precision, result.overall.recall) == pytest.approx((100 * 5 / 7, 100 * 15 / 27))
