"""A figure's counts sentence by sentence, and the figure that they give back."""

import pickle

import numpy as np
import pytest

from parseval.analysis.significance import Terms
from parseval.measures.scores import Statistic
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
    terms = Terms.of([(series(average), Statistic("f1", "F1", "F1"))], 9).only(np.array(places or range(9)))
    assert terms.figures(terms.totals()).item() == pytest.approx(figure)


@pytest.mark.parametrize("large", [(1, 70_000, 2), (1, 2, 2.5)])
def test_counts_that_do_not_fit_in_two_bytes_are_kept_whole(large):
    found = series()
    found.add(8, large)
    assert [found.tally(at) for at in (0, 6, 7)] == [(2, 3, 5), (1, 2, 1), large]
    assert len(found.counts) == 3 * 8


@pytest.mark.parametrize(("one", "other"), [((1, 2, 3), (4, 5, 6)), ((0.5, 2, 3), (4, 5, 6)), ((1, 2, 3), (4, 5, 6.5))])
def test_a_series_takes_in_another_at_an_offset(one, other):
    whole, part = Series(), Series()
    whole.add(1, one)
    part.start = 4
    part.add(5, other, FAILED)
    whole.extend(pickle.loads(pickle.dumps(part)), 3)
    assert list(whole.fates) == [SCORED, ABSENT, ABSENT, ABSENT, FAILED]
    assert [whole.tally(at) for at in range(5)] == [one, *[(0, 0, 0)] * 3, other]
