"""The interval and the p-value over runs, against scipy and the formula of Welch and Satterthwaite."""

import numpy as np
import pytest
from scipy import stats

from parseval.analysis import welch

FEW, MANY = [61, 64, 70], [66, 71, 72, 79, 83]
STILL = np.zeros(4)


def test_where_the_sentences_add_nothing_the_test_is_welchs_own():
    few, many = welch.Resampled(FEW, STILL, 10), welch.Resampled(MANY, STILL, 10)
    expected = stats.ttest_ind(FEW, MANY, equal_var=False).pvalue
    assert [welch.p_value(few, many), welch.p_value(many, few)] == pytest.approx([expected, expected])


@pytest.mark.parametrize("runs", [FEW, MANY, [40, 41]])
def test_where_the_sentences_add_nothing_the_interval_is_students(runs):
    expected = stats.t.interval(0.95, len(runs) - 1, np.mean(runs), stats.sem(runs))
    assert welch.interval(welch.Resampled(runs, STILL, 10)) == pytest.approx(expected)


@pytest.mark.parametrize(("draws", "variance"), [([60, 62, 67], 13), ([60, 61], 0.5)])
@pytest.mark.parametrize("sentences", [2, 7])
def test_where_the_runs_agree_the_draws_give_the_error_and_the_sentences_the_freedom(draws, variance, sentences):
    still, moving = np.zeros(len(draws)), np.array(draws, float)
    first, other = welch.Resampled([47, 47], still, sentences), welch.Resampled([50, 50], moving, sentences)
    assert welch.interval(other) == pytest.approx(stats.t.interval(0.95, sentences - 1, 50, variance**0.5))
    assert welch.p_value(first, other) == pytest.approx(2 * stats.t.sf(3 / variance**0.5, sentences - 1))


def test_what_the_draws_of_two_systems_share_cancels_out():
    """The runs give variances of 21 / 3 and 45.7 / 5. The draws differ by 1, 2 and 6, whose variance is 7."""
    few, many = welch.Resampled(FEW, np.array([50.0, 60, 70]), 8), welch.Resampled(MANY, np.array([51.0, 62, 76]), 8)
    variance = 7 + 9.14 + 7
    freedom = variance**2 / (7**2 / 2 + 9.14**2 / 4 + 7**2 / 7)
    assert welch.p_value(few, many) == pytest.approx(2 * stats.t.sf((74.2 - 65) / variance**0.5, freedom))


def test_an_interval_stays_within_a_percentage_and_may_have_no_width():
    assert welch.interval(welch.Resampled([10, 95], STILL, 10)) == (0, 100)
    assert welch.interval(welch.Resampled([70, 70], np.array([55.0]), 10)) == (70, 70)


def test_one_sentence_gives_no_p_value_unless_the_means_are_equal():
    few = welch.Resampled(FEW, STILL, 1)
    assert [welch.p_value(few, welch.Resampled(runs, STILL, 1)) for runs in (MANY, [64, 66])] == [None, 1]
