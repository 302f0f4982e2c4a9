from itertools import product

import numpy as np
import pytest

from parseval.analysis.significance import Draws, Terms, bootstrap, central_95, holm, randomised, share_as_large
from parseval.measures.scores import Statistic
from parseval.measures.series import Average, Series

# Matched, gold and test, for each sentence.
FIRST = [(3, 5, 4), (6, 8, 8), (1, 4, 5), (9, 9, 9), (2, 6, 3), (4, 7, 7), (0, 2, 0), (5, 6, 6)]
SECOND = [(5, 5, 5), (7, 8, 9), (3, 4, 4), (8, 9, 9), (4, 6, 6), (4, 7, 6), (1, 2, 2), (4, 6, 7)]


def resampled(rows, sentence_mean=False):
    series = Series(Average.SENTENCE_MEAN if sentence_mean else Average.MICRO)
    for number, row in enumerate(rows, 1):
        series.add(number, row)
    return series


def terms_of(samples):
    return Terms.of([(each, Statistic("f1", "F1", "F1")) for each in samples], len(samples[0]))


def intervals(samples, trials, seed):
    systems = [range(run, run + 1) for run in range(len(samples))]
    return list(map(central_95, bootstrap(terms_of(samples), systems, Draws(len(samples[0]), trials, seed))))


def p_values(first, others, trials, seed):
    terms, pairs = terms_of([first, *others]), [(0, run + 1) for run in range(len(others))]
    baseline, *observed = terms.figures(terms.totals())[:, 0]
    differences = randomised(terms, pairs, Draws(len(first), trials, seed))
    return [share_as_large(each, figure - baseline) for each, figure in zip(differences, observed)]


def micro(rows):
    matched, gold, test = map(sum, zip(*rows))
    return 200 * matched / (gold + test)


def mean(rows):
    recall, precision = (sum(row[0] / (row[side] or 1) for row in rows) / len(rows) for side in (1, 2))
    return 200 * precision * recall / (precision + recall)


@pytest.mark.parametrize("f1", [micro, mean])
def test_the_p_value_is_near_that_of_every_possible_swap(f1):
    observed = abs(f1(FIRST) - f1(SECOND))
    swaps = [list(zip(*each)) for each in product(*(((a, b), (b, a)) for a, b in zip(FIRST, SECOND)))]
    exact = sum(abs(f1(one) - f1(other)) >= observed - 1e-9 for one, other in swaps) / len(swaps)
    three_standard_errors = 3 * (exact * (1 - exact) / 10_000) ** 0.5
    (found,) = p_values(resampled(FIRST, f1 is mean), [resampled(SECOND, f1 is mean)], 10_000, 1)
    assert found == pytest.approx(exact, abs=three_standard_errors)


def test_the_p_value_runs_from_one_over_trials_plus_one_to_one():
    assert p_values(resampled(FIRST), [resampled(FIRST)], 99, 1) == [1]
    assert p_values(resampled([(0, 1, 1)] * 60), [resampled([(1, 1, 1)] * 60)], 99, 1) == [1 / 100]


def test_the_interval_is_the_central_95_percent_of_the_binomial():
    # For 100 fair coins, 2.5% of the mass is reached at 40 heads and 97.5% at 60.
    assert intervals([resampled([(0, 1, 1), (1, 1, 1)] * 50)], 10_000, 1) == [pytest.approx((40, 60), abs=1)]


def test_a_systems_figures_do_not_depend_on_the_systems_beside_it():
    first, second = resampled(FIRST), resampled(SECOND)
    assert intervals([first, second], 99, 1) == [intervals([each], 99, 1)[0] for each in (first, second)]
    assert p_values(first, [first, second], 99, 1)[1:] == p_values(first, [second], 99, 1)


@pytest.mark.parametrize("size", [1, 2, 7, 1000])
def test_the_ends_of_an_interval_are_numpys_percentiles(size):
    figures = np.random.default_rng(size).exponential(size=size)
    assert central_95(figures) == pytest.approx(np.percentile(figures, [2.5, 97.5]))


@pytest.mark.parametrize(("sentences", "trials"), [(3, 50), (700, 1600), (40_000, 110)])
def test_the_draws_are_the_seeds_own_however_many_are_made_at_a_time(sentences, trials):
    """A published p-value must come out again, so this restates which random numbers each trial takes."""
    right = np.random.default_rng(0).integers(4, size=sentences)
    terms, draws = terms_of([resampled([(int(each), 3, 3) for each in right])]), Draws(sentences, trials, 5)
    drawn = np.random.default_rng(5).integers(sentences, size=(trials, sentences))
    random, step = np.random.default_rng(5), 2**20 // sentences
    rounds = [min(step, trials - done) for done in range(0, trials, step)]
    swapped = np.vstack([random.integers(2, size=(count, sentences), dtype=bool) for count in rounds])
    for _ in range(2):  # the second time, those of a small corpus have been kept
        assert bootstrap(terms, [range(1)], draws)[0] == pytest.approx(right[drawn].mean(axis=1) * 100 / 3, rel=1e-12)
        assert np.hstack([sums[0, 0] for _, sums in draws.swaps(terms)]).tolist() == (swapped @ (2 * right)).tolist()


def test_large_counts_are_summed_exactly():
    terms = terms_of([resampled([(60_001, 60_003, 60_003)] * 999)])
    assert set(bootstrap(terms, [range(1)], Draws(999, 9, 1))[0]) == {60_001 / 60_003 * 100}


def test_holms_correction_steps_down_and_never_falls():
    # Sorted: 0.01 * 4, 0.03 * 3, then 0.04 * 2 = 0.08 is raised to 0.09, and 0.6 * 1.
    assert holm([0.04, 0.6, 0.01, 0.03]) == pytest.approx([0.09, 0.6, 0.04, 0.09])
    assert holm([0.7, 0.8]) == [1, 1]


@pytest.mark.usefixtures("sample")
def test_corrected_p_values_come_with_three_systems(command):
    line = "report -p COLLINS --significance --trials 99 --format json gold.mrg chunky.mrg heady.mrg"
    assert "p_value_holm" not in command(line).json["systems"][1]["brackets"]
    later = [system["brackets"] for system in command(line, "gold.mrg").json["systems"][1:]]
    assert [each["p_value_holm"] for each in later] == holm([each["p_value"] for each in later])


@pytest.mark.usefixtures("sample")
def test_a_report_repeats_exactly_and_signs_its_trials_and_seed(command):
    line = "report -p COLLINS --significance --trials 500 --format json gold chunky heady --seed"
    one, again, other = (command(line, seed).json for seed in "112")
    assert one == again
    assert one["systems"] != other["systems"]
    assert one["signature"].endswith("trials:500|seed:1")
    for index, system in enumerate(one["systems"]):
        for half, f1 in (("brackets", system["brackets"]["all"]["f1"]), ("gr", system["gr"]["micro"]["f1"])):
            assert system[half]["interval"][0] < f1 < system[half]["interval"][1]
            assert ("p_value" in system[half]) == (index > 0)


def test_systems_scored_on_different_sentences_are_warned_of(command, write):
    write("gold", "(S (X a))\n(S (X b))\n"), write("failed", "(S (X a))\n(())\n")
    assert "scored on different sentences" in command("report --significance gold gold failed").err
