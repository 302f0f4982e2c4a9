"""Which file of which run answers which gold file."""

import ntpath
import os
import shutil

import pytest
from experiment import SIZES, WRITERS, folder, mean, output, score
from pytest import approx

from parseval.corpus import patterns

REPORT = "report --by file --format json"


def runs_of(outcome, measure="brackets"):
    return [run[measure]["group_mean"] for run in outcome.json["systems"][0]["runs"]]


@pytest.mark.parametrize("measure", WRITERS)
def test_a_gold_pattern_leaves_out_training_files_and_text_pairs_what_names_do_not(command, write, measure):
    folder(write, "ud/UD_{0}/{0}-ud-test.x", measure=measure)
    write("ud/UD_af/af-ud-train.x", output("ga", measure=measure))
    for name, other in zip(SIZES, "cab"):
        write(f"out/{other}.pred", output(name, 1, measure))
    in_report, alone = (
        command(f"{REPORT} ud/*/*-test.x out"),
        command(f"{measure} --by file --format json ud/*/*-test.x out"),
    )
    for outcome, data in ((in_report, in_report.json["systems"][0][measure]), (alone, alone.json)):
        assert list(data["groups"]) == ["af-ud-test", "ga-ud-test", "vi-ud-test"]
        assert data["group_mean"] == approx(mean(1))
        assert "3 files paired with the gold's by text" in outcome.err


def test_a_pattern_names_its_groups_with_folders_only_where_names_repeat(command, write):
    for name, path in zip(SIZES, ("a/test", "b/test", "c/other")):
        write(f"gold/{path}.mrg", output(name))
    folder(write, "out/{}")
    assert list(command(f"{REPORT} gold/*/*.mrg out").json["systems"][0]["brackets"]["groups"]) == [
        "a/test",
        "b/test",
        "other",
    ]


def test_text_pairs_a_file_whose_first_parse_failed_and_passes_over_other_text(command, write):
    write("gold/test.af", output("af")), write("gold/test.ga", output("ga"))
    write("out/test.af.pred", "(())\n" + output("af").partition("\n")[2]), write("out/test.ga.pred", output("ga", 3))
    write("out/dev.af.pred", output("vi"))
    outcome = command(f"{REPORT} gold out")
    assert [each["all"]["f1"] for each in outcome.json["systems"][0]["brackets"]["groups"].values()] == approx(
        [100, 70]
    )
    assert "out/dev.af.pred: left out" in outcome.err


@pytest.mark.parametrize(
    ("golds", "tests", "named"), [("ab", "x", ("gold/a", "gold/b", "out/x")), ("a", "xy", ("gold/a", "out/x", "out/y"))]
)
def test_a_doubt_is_refused_with_the_names_of_the_files(command, write, golds, tests, named):
    for path in (*(f"gold/{name}" for name in golds), *(f"out/{name}" for name in tests)):
        write(path, output("af"))
    outcome = command(f"{REPORT} --count-failures gold out")
    assert outcome.code == 1
    assert all(name in outcome.err for name in named)


@pytest.mark.parametrize("measure", WRITERS)
@pytest.mark.parametrize(
    ("layout", "pattern"),
    [
        ("out/test.{{}}.seed{}.pred", "out/*.pred"),
        ("out/seed{}.{{}}", "out/seed*"),
        ("out/{{}}/{}/test", "out/*/*/test"),
    ],
)
def test_a_file_for_each_test_set_and_seed_gives_the_runs_in_order_of_seed(command, write, measure, layout, pattern):
    folder(write, "gold/{}", measure=measure)
    for seed, wrong in ((2, 1), (10, 3)):
        folder(write, layout.format(seed), wrong, measure)
    assert runs_of(command(f"{REPORT} gold new={pattern}"), measure) == approx([mean(1), mean(3)])


@pytest.mark.parametrize("content", [None, "", "Traceback (most recent call last):\n", "(())\n" * 10])
def test_a_file_that_the_first_seed_lacks_is_charged_to_that_seed(command, write, content):
    (
        folder(write, "gold/{}"),
        folder(write, "out/{}.seed1.pred", 1, without=["ga"]),
        folder(write, "out/{}.seed2.pred", 3),
    )
    if content is not None:
        write("out/ga.seed1.pred", content)
    assert runs_of(command(f"{REPORT} --count-failures gold out/*.pred")) == approx([mean(1, ga=0), mean(3)])


def test_a_seed_that_wrote_only_empty_files_still_counts_and_a_log_does_not(command, write):
    folder(write, "gold/{}"), folder(write, "out/{}.seed1.pred", 1), write("out/train.log", "epoch 1\n")
    for name in SIZES:
        write(f"out/{name}.seed2.pred", "")
    assert "--count-failures" in command(f"{REPORT} gold out/*").err
    assert runs_of(command(f"{REPORT} --count-failures gold out/*")) == approx([mean(1), 0])


@pytest.mark.parametrize("measure", ["brackets", "deps"])
def test_a_run_may_still_be_one_file_for_all_the_test_sets(command, write, measure):
    folder(write, "gold/{}", measure=measure)
    for seed in (1, 2):
        write(f"out/seed{seed}", "".join(output(name, seed, measure) for name in SIZES))
    assert runs_of(command(f"{REPORT} gold out/seed*"), measure) == approx([mean(1), mean(2)])


def test_such_a_run_is_whole_even_if_it_failed_on_all_of_the_first_test_set(command, write):
    folder(write, "gold/{}"), write("out/seed1", "".join(map(output, SIZES)))
    write("out/seed2", "(())\n" * SIZES["af"] + output("ga", 2) + output("vi", 2))
    assert runs_of(command(f"{REPORT} gold out/seed*")) == approx([100, mean(2, af=0)])


def test_linked_folders_are_followed_and_each_is_read_once(command, write):
    for side, wrong in (("gold", 0), ("out", 1)):
        write(f"{side}/af/t", output("af", wrong)), write(f"store/{side}/t", output("ga", wrong))
        os.symlink(f"../store/{side}", f"{side}/ga"), os.symlink("..", f"{side}/af/up"), os.symlink("af", f"{side}/a")
    groups = command("brackets --by file --format json gold out").json["groups"]
    assert {name: each["all"]["f1"] for name, each in groups.items()} == approx({"af/t": 75, "ga/t": 90})


@pytest.fixture
def seeds(write):
    write("gold.mrg", output("ga")), write("out/bert-1.mrg", output("ga", 1)), write("out/bert-2.mrg", output("ga", 4))


@pytest.mark.usefixtures("seeds")
@pytest.mark.parametrize(
    ("link", "target", "cause"),
    [
        (os.symlink, "bert-2.mrg", "another name for out/bert-2.mrg"),
        (os.symlink, "../gold.mrg", "the gold"),
        (os.link, "gold.mrg", "the gold"),
    ],
)
def test_the_gold_and_a_second_name_are_no_runs(command, link, target, cause):
    link(target, "out/bert-0.mrg")
    outcome = command("report --format json gold.mrg out/*.mrg")
    assert outcome.json["systems"][0]["brackets"]["all"]["f1"] == approx((score("ga", 1) + score("ga", 4)) / 2)
    assert f"out/bert-0.mrg: passed over, as it is {cause}" in outcome.err


@pytest.mark.usefixtures("seeds")
def test_the_last_output_is_no_run(command):
    first, second = (command("report gold.mrg out/bert* --output out/bert.csv") for _ in range(2))
    assert (first.code, second.code) == (0, 0)
    assert "2 runs found" in second.err and "it is the output" in second.err


@pytest.mark.usefixtures("seeds")
def test_a_file_in_two_systems_and_equal_runs_are_warned_of(command, write):
    write("out/bert-large-1.mrg", output("ga", 2))
    said = command("report gold.mrg base=out/bert-* large=out/bert-large-*").err
    assert "out/bert-large-1.mrg: this is scored for both base and large" in said and "identical" not in said
    shutil.copy("out/bert-1.mrg", "out/bert-3.mrg")
    assert (
        "out/bert-3.mrg: this run of base is identical to out/bert-1.mrg" in command("report gold.mrg base=out/*").err
    )


@pytest.mark.parametrize("pattern", ["runs/**/seed*.mrg", "runs\\**\\seed*.mrg"])
def test_the_varying_parts_of_a_windows_path_are_found(monkeypatch, pattern):
    with monkeypatch.context() as patch:
        patch.setattr(os, "path", ntpath)
        found = patterns._varying(pattern, "runs\\large\\seed12.mrg")
    assert found == ("large/", "12")
