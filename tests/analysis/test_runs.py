"""Systems with several runs: finding them, their means, and the test that takes in both runs and sentences."""

import re
from statistics import fmean, stdev

import numpy as np
import pytest
from scipy import stats
from support import gr_file, tree, tree_file

import parseval
from parseval.analysis import welch
from parseval.analysis.significance import holm
from parseval.corpus.files.text import TextFile

GOLD = [tree(f"(S (A a{n} b) c)") for n in range(10)]


def run(wrong):
    """Each sentence has two brackets, and these have one of them wrong. So F1 is 100 - 5 * len(wrong)."""
    return [each.replace("(A", "(B") if n in wrong else each for n, each in enumerate(GOLD)]


OLD, NEW = [run(range(n)) for n in (6, 7, 10)], [run(range(n)) for n in (1, 2, 4, 5)]
OLD_F1, NEW_F1 = [70, 65, 50], [95, 90, 80, 75]


def compared(**options):
    systems = {"old": parseval.Runs(OLD), "new": parseval.Runs(NEW)}
    return parseval.compare(GOLD, systems, "COLLINS", **{"page": False, **options})


def test_the_usual_keys_hold_the_means_and_sd_the_spreads():
    old, new = compared(by="label").to_dict()["systems"]
    assert [each["brackets"]["all"]["f1"] for each in new["runs"]] == pytest.approx(NEW_F1)
    assert (old["name"], old["brackets"]["all"]["f1"]) == ("old", pytest.approx(fmean(OLD_F1)))
    assert new["sd"]["brackets"]["all"]["f1"] == pytest.approx(stdev(NEW_F1))
    assert new["brackets"]["by"]["label"]["rows"]["B"]["test"] == 3


def test_a_row_that_a_run_lacks_counts_as_nothing_there():
    (system,) = parseval.compare(GOLD, [parseval.Runs([GOLD, run([0, 1, 2])])], by="label", page=False).to_dict()[
        "systems"
    ]
    assert system["brackets"]["by"]["label"]["rows"]["B"]["test"] == 1.5


def test_latex_has_the_spread_in_maths_and_the_best_in_bold():
    assert r"Bracket F1 & 61.67$^{}_{\pm10.41}$ & \textbf{85.00}$^{}_{\pm9.13" in compared().render("latex")


def test_the_p_value_is_welchs_with_a_term_for_the_sentences():
    """F1 is here a mean over sentences, so the bootstrap's variance of a difference is known."""
    by_sentence = [
        [100 - 50 * np.mean([n < wrong for wrong in runs]) for n in range(10)] for runs in ((6, 7, 10), (1, 2, 4, 5))
    ]
    of_runs = [stdev(each) ** 2 / len(each) for each in (OLD_F1, NEW_F1)]

    def error_and_freedom(variances, freedoms):
        return sum(variances) ** 0.5, sum(variances) ** 2 / sum(v**2 / f for v, f in zip(variances, freedoms))

    error, freedom = error_and_freedom([*of_runs, np.var(np.subtract(*by_sentence)) / 10], [2, 3, 9])
    old, new = (each["brackets"] for each in compared(significance=True).to_dict()["systems"])
    assert new["p_value"] == pytest.approx(2 * stats.t.sf((85 - fmean(OLD_F1)) / error, freedom), rel=0.03)
    error, freedom = error_and_freedom([of_runs[0], np.var(by_sentence[0]) / 10], [2, 9])
    assert old["interval"] == pytest.approx(stats.t.interval(0.95, freedom, fmean(OLD_F1), error), abs=0.3)


def test_a_single_run_is_taken_to_vary_as_the_other_systems_runs_do():
    """With no term for the sentences, that is Student's test of two samples with one variance."""
    draws = np.zeros(9)
    one, several = welch.Resampled([70], draws, 10), welch.Resampled(NEW_F1, draws, 10)
    expected = stats.ttest_ind([70], NEW_F1).pvalue
    assert [welch.p_value(one, several), welch.p_value(several, one)] == pytest.approx([expected] * 2)
    assert [welch.p_value(one, welch.Resampled([each] * 2, draws, 9)) for each in (70, 71)] == [1, None]


def test_against_a_single_run_the_sentences_add_variance_but_no_degrees_of_freedom():
    one, several = welch.Resampled([70], np.zeros(3), 99), welch.Resampled(NEW_F1, np.array([-6.0, 0, 6]), 99)
    error = (stdev(NEW_F1) ** 2 * (1 + 1 / 4) + 36) ** 0.5
    assert welch.p_value(one, several) == pytest.approx(2 * stats.t.sf(15 / error, 3))


def test_groups_and_runs_combine_and_holms_correction_is_across_the_table():
    systems = {"old": parseval.Runs(OLD), "new": parseval.Runs(NEW), "one": run([0, 9])}
    labels = list("xxxxyyyyyy")
    result = parseval.compare(GOLD, systems, "COLLINS", groups=labels, significance=True, trials=500, page=False)
    _, *later = result.to_dict()["systems"]
    cells = [system["brackets"]["groups"][name] for system in later for name in "xy"]
    assert [each["all"]["f1"] for each in cells] == pytest.approx(
        [100 - 50 * 11 / 16, 100 - 50 / 24, 87.5, 100 - 50 / 6]
    )
    assert [each["p_value_holm"] for each in cells] == holm([each["p_value"] for each in cells])
    alone = {name: parseval.Runs([each[4:] for each in runs]) for name, runs in (("old", OLD), ("new", NEW))}
    second = parseval.compare(GOLD[4:], alone, "COLLINS", significance=True, trials=500, page=False).to_dict()[
        "systems"
    ][1]
    assert [*cells[1]["interval"], cells[1]["p_value"]] == pytest.approx(
        [*second["brackets"]["interval"], second["brackets"]["p_value"]]
    )
    assert re.search(r"\nMean of the groups +59\.72 ± 8\.67 +81\.77 ± 10\.67 +89\.58\n", result.render())


def test_the_page_has_a_dot_for_each_run_and_a_band_for_each_interval():
    page = compared(groups=list("xxxxyyyyyy"), significance=True, trials=99, page=True).render("html")
    assert (page.count('class="run"'), page.count('class="interval"')) == (4 * 7, 4 * 2)


class TestPatterns:
    @pytest.fixture(autouse=True)
    def files(self, write):
        write("gold.mrg", tree_file("(S a)")), write("gold.gr", gr_file("det a b"))
        for seed in (1, 2, 10):
            write(f"runs/seed{seed}.mrg", tree_file("(S a)")), write(f"runs/seed{seed}.gr", gr_file("det a b"))
            write(f"runs/seed{seed}.log", "epoch 1\n"), write(f"folders/{seed}/gold.mrg", tree_file("(S a)"))
            write(f"dotted/out.{seed}", tree_file("(S a)"))

    @pytest.mark.parametrize(
        ("pattern", "runs"),
        [
            ("runs/seed*.mrg", "runs/seed1.mrg runs/seed2.mrg runs/seed10.mrg"),
            ("runs/seed*", "runs/seed1 runs/seed2 runs/seed10"),
            ("runs/seed?", "runs/seed1 runs/seed2"),
            ("runs/seed[1].mrg", "runs/seed1.mrg"),
            ("folders/*", "folders/1 folders/2 folders/10"),
            ("dotted/out.*", "dotted/out.1 dotted/out.2 dotted/out.10"),
            ("dotted/*", "dotted/out.1 dotted/out.2 dotted/out.10"),
            ("**/1*/gold.mrg", "folders/1/gold.mrg folders/10/gold.mrg"),
            ("runs/*2.mrg,runs/*2.gr", "runs/seed2.mrg,runs/seed2.gr"),
        ],
    )
    def test_a_pattern_matches_files_stems_or_folders(self, command, pattern, runs):
        outcome = command(f"report -p COLLINS --format json gold new={pattern}")
        assert [each["name"] for each in outcome.json["systems"][0]["runs"]] == runs.split()
        assert re.search(rf"{len(runs.split())} runs? found for new", outcome.err)

    def test_stems_and_folders_may_be_mixed(self, command, write):
        write("mixed/s1.mrg", tree_file("(S a)")), write("mixed/s2/gold.mrg", tree_file("(S a)"))
        assert "2 runs found" in command("report gold.mrg mixed/s?").err

    def test_the_two_files_of_a_run_must_match_in_the_same_way(self, command):
        assert (
            "seed2.gr: this would go with runs/seed1.mrg" in command("report gold runs/seed[1].mrg,runs/seed[2].gr").err
        )

    def test_a_name_that_exists_is_no_pattern(self, command, write):
        write("runs/seed[12].mrg", tree_file("(T a)"))
        (system,) = command("report --format json gold.mrg runs/seed[12].mrg").json["systems"]
        assert "runs" not in system
        assert system["brackets"]["all"]["f1"] == 0

    @pytest.mark.parametrize(
        ("pattern", "fault"),
        [
            ("new=runs/x*", "no run matches"),
            ("runs/*.mrg,runs/*2.gr", "matches 1 run, but"),
            ("runs/seed1.*r*", "other kinds of file"),
        ],
    )
    def test_a_pattern_that_gives_no_whole_runs_is_refused(self, command, pattern, fault):
        outcome = command(f"report gold {pattern}")
        assert outcome.code == 1
        assert fault in outcome.err


def test_the_gold_is_read_no_more_often_for_more_runs(write, monkeypatch):
    write("gold.mrg", tree_file("(S a)")), write("gold.gr", gr_file("det a b"))
    opened = []
    read = TextFile.utf8
    monkeypatch.setattr(TextFile, "utf8", lambda file: opened.append(file.name) or read(file))

    def readings(runs):
        opened.clear()
        parseval.compare("gold", [parseval.Runs([([tree("(S a)")], [["(det a b)"]])] * runs)], page=False)
        return [opened.count(name) for name in ("gold.mrg", "gold.gr")]

    assert readings(2) == readings(6) != [0, 0]


def test_a_system_whose_every_parse_failed_is_of_the_golds_kind():
    gold = ["1\tRun\trun\tVERB\t_\t_\t0\troot\t_\t_\n"]
    (system,) = parseval.compare(gold, [[None]], page=False).to_dict()["systems"]
    assert [system["deps"]["metrics"]["LAS"][key] for key in ("matched", "gold", "test")] == [0, 1, 0]


def test_a_group_of_one_sentence_has_no_p_value_over_runs():
    systems = {"gold": GOLD, "runs": parseval.Runs([run([0, 1]), run([0, 2])])}
    result = parseval.compare(GOLD, systems, groups=["one", *["rest"] * 9], significance=True, trials=99, page=False)
    groups = result.to_dict()["systems"][1]["brackets"]["groups"]
    assert ["p_value" in groups[name] for name in ("one", "rest")] == [False, True]
