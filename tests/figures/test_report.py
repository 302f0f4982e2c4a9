"""The figures of `parseval report`. The statistics are compared with scipy's."""

import re

import numpy as np
import pytest
from figures.lopsided import (
    GOLD_ARCS,
    GOLD_TREES,
    TEST_ARCS,
    TEST_TREES,
    assert_holds,
    f1,
    printed,
    rounded,
    row,
    tally,
)
from figures.systems import SYSTEMS, counts, write_all
from scipy import stats

import parseval

TRIALS = 40_000


def micro_f1(rows):
    return f1(*np.moveaxis(rows.sum(axis=-2), -1, 0))


def sentence_mean_f1(rows):
    recall, precision = ((rows[..., 0] / rows[..., side]).mean(axis=-1) for side in (1, 2))
    return 200 * precision * recall / (precision + recall)


# The headline of the rasp inventory is the micro average, and that of carroll98 is the sentence mean.
HEADLINES = [
    ("gold", "rasp", "brackets", micro_f1),
    ("gold", "rasp", "gr", micro_f1),
    ("gold.gr", "carroll98", "gr", sentence_mean_f1),
    ("gold", "carroll98", "brackets", micro_f1),
    ("gold", "carroll98", "gr", sentence_mean_f1),
]


def total(system, measure):
    return tally(*map(sum, zip(*counts(system, measure))))


def sentence_f1s(system):
    return [[f1(*each) for each in counts(system, measure)] for measure in ("brackets", "gr")]


@pytest.fixture
def compare(write):
    write_all(write)

    def compare(names=SYSTEMS, gold="gold", **options):
        return parseval.compare(gold, list(names), match="e", page=False, **options)

    return compare


def test_each_system_has_its_own_scores(compare):
    expected = [
        {"name": name, "brackets": {"all": total(name, "brackets")}, "gr": {"micro": total(name, "gr")}}
        for name in SYSTEMS
    ]
    assert_holds(compare().to_dict()["systems"], expected)
    text = compare().render()
    for title, measure in (("Bracket", "brackets"), ("GR", "gr")):
        for figure in ("recall", "precision", "F1"):
            assert printed(text, f"{title} {figure}") == rounded(*(total(s, measure)[figure.lower()] for s in SYSTEMS))


def test_the_table_shows_the_inventorys_headline(compare):
    expected = rounded(*(sentence_mean_f1(np.array(counts(name, "gr"))) for name in SYSTEMS))
    assert printed(compare(inventory="carroll98").render(), "GR F1") == expected


def test_each_system_has_its_own_breakdowns(compare):
    for system in compare(by="label").to_dict()["systems"]:
        brackets, relations = (total(system["name"], measure) for measure in ("brackets", "gr"))
        phrases, right = brackets["matched"] - 9, relations["matched"]
        assert_holds(system["brackets"]["by"]["label"]["rows"]["NP"], row(phrases, brackets["gold"] - 9, phrases))
        assert_holds(system["gr"]["by"]["label"]["rows"]["ncmod"], row(right, relations["gold"], right))


def test_the_correlations_are_scipys(compare):
    result = compare()
    for system in result.to_dict()["systems"]:
        scores = sentence_f1s(system["name"])
        pearson, spearman = stats.pearsonr(*scores).statistic, stats.spearmanr(*scores).statistic
        assert abs(pearson - spearman) > 0.01
        assert_holds(system["agreement"], {"sentences": 9, "pearson": pearson, "spearman": spearman})
        shown = re.search(rf"^{system['name']} +9 +(\S+) +(\S+)$", result.render(), re.MULTILINE)
        assert list(map(float, shown.groups())) == rounded(pearson, spearman)


def test_the_five_sentences_where_the_measures_lie_furthest_apart(compare):
    points = [{"sentence": n, "brackets": x, "gr": y} for n, (x, y) in enumerate(zip(*sentence_f1s("first")), 1)]
    points.sort(key=lambda point: -abs(point["brackets"] - point["gr"]))
    widest = compare().to_dict()["systems"][0]["agreement"]["widest"]
    assert len(widest) == 5
    assert_holds(widest, points[:5])


def test_systems_that_the_measures_put_in_opposite_orders(compare):
    assert total("third", "brackets")["f1"] > total("second", "brackets")["f1"]
    assert total("third", "gr")["f1"] < total("second", "gr")["f1"]
    assert compare().to_dict()["reversals"] == [{"better_on_brackets": "third", "better_on_gr": "second"}]


@pytest.mark.parametrize(("gold", "inventory", "measure", "headline"), HEADLINES)
def test_the_intervals_are_scipys(compare, gold, inventory, measure, headline):
    """Both draw at random. The tolerance is less than the step to a 90% or a 99% interval."""
    for system in compare(gold=gold, significance=True, trials=TRIALS, inventory=inventory).to_dict()["systems"]:
        rows = np.array(counts(system["name"], measure))
        expected = stats.bootstrap(
            [np.arange(len(rows))],
            lambda drawn, axis, rows=rows: headline(rows[drawn.astype(int)]),
            n_resamples=TRIALS,
            method="percentile",
            random_state=1,
        )
        assert system[measure]["interval"] == pytest.approx(list(expected.confidence_interval), abs=0.5)


@pytest.mark.parametrize(("gold", "inventory", "measure", "headline"), HEADLINES)
def test_the_p_values_are_scipys(compare, gold, inventory, measure, headline):
    """scipy tries all 512 ways to swap nine sentences. The tolerance is four standard errors of our random trials."""
    first, *others = compare(gold=gold, significance=True, trials=TRIALS, inventory=inventory).to_dict()["systems"]
    assert "p_value" not in first[measure]
    for system in others:
        rows = np.array(counts("first", measure) + counts(system["name"], measure))
        exact = stats.permutation_test(
            np.arange(len(rows)).reshape(2, -1),
            lambda one, other, rows=rows: abs(headline(rows[one.astype(int)]) - headline(rows[other.astype(int)])),
            permutation_type="samples",
            alternative="greater",
        ).pvalue
        assert system[measure]["p_value"] == pytest.approx(exact, abs=4 * (exact * (1 - exact) / TRIALS) ** 0.5)


def test_a_p_value_counts_the_real_difference_as_one_more_trial(compare):
    for trials in (6, 10):
        hits = compare(significance=True, trials=trials).to_dict()["systems"][1]["gr"]["p_value"] * (trials + 1) - 1
        assert hits == pytest.approx(round(hits))
    assert compare(["first", "same=first"], significance=True, trials=7).to_dict()["systems"][1]["gr"]["p_value"] == 1


@pytest.mark.parametrize("measure", ["brackets", "gr"])
def test_holms_correction(compare, measure):
    """The smallest of three is tripled and the next doubled, and none falls below the one before."""
    systems = compare([*SYSTEMS, "again=second"], significance=True).to_dict()["systems"][1:]
    plain, corrected = zip(*sorted((each[measure]["p_value"], each[measure]["p_value_holm"]) for each in systems))
    assert corrected == pytest.approx(np.minimum(1, np.maximum.accumulate(np.multiply(plain, [3, 2, 1]))))


def test_two_systems_need_no_correction(compare):
    assert "p_value_holm" not in compare(["first", "second"], significance=True).to_dict()["systems"][1]["brackets"]


def test_the_table_shows_the_statistics(compare):
    result = compare(significance=True)
    systems = result.to_dict()["systems"]
    for measure, text in zip(("brackets", "gr"), result.render().split("GR recall"), strict=True):
        assert printed(text, "95% interval") == rounded(*(end for each in systems for end in each[measure]["interval"]))
        for name, key in (("p-value", "p_value"), ("with Holm's correction", "p_value_holm")):
            assert printed(text, name) == pytest.approx([each[measure][key] for each in systems[1:]], abs=0.0001)


@pytest.mark.parametrize(("option", "gold"), [("", 22), ("--count-failures", 30)])
def test_failed_parses_count_only_when_asked(command, write, option, gold):
    line = f"report -p COLLINS {write('gold.mrg', GOLD_TREES)} {write('test.mrg', TEST_TREES)} {option}"
    assert_holds(command(line, "--format=json").json["systems"][0]["brackets"]["all"], tally(12, gold, 27))


def test_the_rows_of_crossings(command, write):
    text = command("report -p COLLINS", write("gold.mrg", GOLD_TREES), write("test.mrg", TEST_TREES)).out
    assert printed(text, "Zero crossings (% of sentences)") == rounded(100 * 3 / 6)
    assert printed(text, "Mean crossings per sentence") == rounded(7 / 6)
    assert printed(text, "sentences scored") == [6]


@pytest.mark.parametrize(("option", "sizes"), [("", (9, 8)), ("--punct tag", (8, 7))])
def test_dependencies_add_las_and_uas(command, write, option, sizes):
    text = command(f"report {option}", write("gold.conllu", GOLD_ARCS), write("test.conllu", TEST_ARCS)).out
    assert printed(text, "LAS") + printed(text, "UAS") == rounded(f1(5, *sizes), f1(6, *sizes))
