"""A figure's counts sentence by sentence, and the figure that they give back."""

import pytest

from parseval.analysis.significance import Terms
from parseval.measures.series import ABSENT, FAILED, SCORED, Average, Series


def series(average=Average.MICRO):
    """Sentences 2 and 3 are absent, 4 has nothing in it, 5 failed, and 6 has items only in the test."""
    found = Series(average)
    found.add(1, (2, 3, 5))
    found.add(4, (0, 0, 0))
    found.add(5, (0, 4, 0), FAILED)
    found.add(6, (0, 0, 1))
    found.add(7, (1, 2, 1))
    return found


def test_only_a_sentence_that_was_scored_and_has_items_has_an_f1():
    assert [series().fate(at) for at in range(8)] == [SCORED, ABSENT, ABSENT, SCORED, FAILED, SCORED, SCORED, ABSENT]
    assert [series().f1(at) for at in range(8)] == [50, None, None, None, None, 0, pytest.approx(200 / 3), None]


def test_badness_is_the_wrong_items_over_one_more_than_all_the_items():
    assert [series().badness(at) for at in range(8)] == [4 / 9, 0, 0, 0, 1, 1 / 2, 1 / 4, 0]


@pytest.mark.parametrize(
    ("average", "places", "figure"),
    [
        (Average.MICRO, None, 200 * 3 / (9 + 7)),
        (Average.MICRO, [0, 4], 200 * 2 / (7 + 5)),
        (Average.MEAN_F1, None, (50 + 100 + 0 + 0 + 200 / 3) / 5),
        (Average.MEAN_F1, [1, 2], 0),
        (Average.SENTENCE_MEAN, [0, 4, 6], 200 * (7 / 18) * (7 / 15) / (7 / 18 + 7 / 15)),
    ],
)
def test_each_average_follows_from_the_counts(average, places, figure):
    assert Terms.of(series(average), 9, places).observed == pytest.approx(figure)
