"""Each test set is scored and checked on its own, and a file that fails is one cell."""

import gzip
import json

import pytest
from experiment import SIZES, WRITERS, folder, mean, output
from pytest import approx

import parseval

REPORT = "report --by file --format json"
FAULTS = {
    "missing": None,
    "empty": lambda text: "",
    "short": lambda text: text[: text.index("\n", len(text) // 2) + 1],
    "damaged": lambda text: gzip.compress(text.encode())[:30],
}


@pytest.mark.parametrize("fault", FAULTS)
@pytest.mark.parametrize("measure", [*WRITERS, "spans", "fame"])
def test_a_bad_file_is_refused_or_with_the_flag_has_its_gold_counts_and_scores_0(command, write, measure, fault):
    notation = {"spans": "brackets", "fame": "gr"}.get(measure, measure)
    folder(write, "gold/{}", 0, notation), folder(write, "out/{}", 0, notation, without=["ga"])
    if FAULTS[fault]:
        write("out/ga", FAULTS[fault](output("ga", 0, notation)))
    if (measure, fault) == ("spans", "short"):
        write("out/ga", output("vi"))  # a test of spans may leave sentences out
    refused, scored = (command(f"{REPORT} --measure {measure} gold out", *flag) for flag in ([], ["--count-failures"]))
    assert refused.code == 1
    assert "ga" in refused.err.splitlines()[-1] and "--count-failures" in refused.err.splitlines()[-1]
    data = scored.json["systems"][0][measure]
    assert data["group_mean"] == approx(200 / 3)
    assert "ga" in scored.err and "scores 0" in scored.err and "change nothing" not in scored.err
    if measure == "deps":
        assert [data["metrics"]["LAS"][key] for key in ("matched", "gold", "test")] == [36, 76, 36]
    if measure == "brackets":
        assert (data["all"]["recall"], data["all"]["precision"]) == approx((100 * 9 / 19, 100))


def test_a_run_with_no_file_at_all_scores_0(command, write):
    folder(write, "gold/{}", measure="deps"), folder(write, "seed1/{}", 1, "deps"), write("seed2/log", "killed\n")
    assert command(f"{REPORT} gold seed*").code == 1
    runs = command(f"{REPORT} --count-failures gold seed*").json["systems"][0]["runs"]
    assert [run["deps"]["group_mean"] for run in runs] == approx([mean(1), 0])


def test_a_fault_of_the_gold_is_never_charged_to_a_system(command, write):
    folder(write, "gold/{}", measure="deps"), folder(write, "out/{}", measure="deps")
    write("gold/ga", gzip.compress((output("ga", 0, "deps") * 3000).encode())[:-20])
    outcome = command(f"{REPORT} --count-failures gold out")
    assert outcome.code == 1
    assert outcome.err.splitlines()[-1].startswith("gold/ga") and "--count-failures" not in outcome.err


def test_the_command_of_brackets_gives_0_for_a_missing_file_and_others_name_the_report(command, write):
    folder(write, "gold/{}"), folder(write, "out/{}", 1, without=["ga"])
    assert command("brackets --by file -X --format json gold out").json["group_mean"] == approx(mean(1, ga=0))
    assert "`parseval report` with --count-failures" in command("spans --by file gold out").err


@pytest.mark.parametrize("line", [REPORT, "brackets --by file"])
def test_max_error_applies_to_each_test_set(command, write, line):
    folder(write, "gold/{}")
    for name in SIZES:
        write(f"out/{name}", output(name).replace("(NN ", "(NN x", 1))
    assert command(f"{line} -e 0 gold out").code == 0
    write("out/vi", output("vi").replace("(NP (NN ", "(NP (NN x", 2))
    assert "out/vi: stopped at error 2" in command(f"{line} -e 0 gold out").err


@pytest.mark.parametrize(
    "line", [f"{REPORT} --measure spans gold out", "spans --by file gold out", "spans --by file gold"]
)
def test_a_small_test_set_with_other_tags_is_checked_by_itself(command, write, line):
    for side in ("gold", "out"):
        write(f"{side}/en", output("ga") * 30), write(f"{side}/zh", output("af").replace("NN", "NR"))
    outcome = command(line)
    assert outcome.code == 1
    assert outcome.err.startswith("gold/zh") and "tags" in outcome.err


def test_evalbs_rows_are_numbered_straight_through(command, write):
    folder(write, "gold/{}"), folder(write, "out/{}", 1)
    assert command("brackets --by file gold out").out.startswith(command("brackets gold out").out)


@pytest.mark.parametrize("line", [REPORT, "deps --by file --format json"])
def test_the_first_sentences_run_across_test_sets(command, write, line):
    folder(write, "gold/{}", measure="deps"), folder(write, "out/{}", 1, "deps")
    data = command(f"{line} --first 6 gold out").json
    groups = (data["systems"][0]["deps"] if "systems" in data else data)["groups"]
    assert {name: each["metrics"]["LAS"]["f1"] for name, each in groups.items()} == {"af": 75, "ga": 50}


@pytest.mark.parametrize("measure", WRITERS)
def test_cells_give_the_verdicts_and_the_sentences_that_one_file_gives(write, measure):
    folder(write, "gold/{}", measure=measure)
    for wrong in (1, 3):
        folder(write, f"cells/{wrong}/{{}}", wrong, measure)
        write(f"whole/{wrong}", "".join(output(name, wrong, measure) for name in SIZES))
    cells, whole = (
        parseval.compare("gold", [f"{layout}/1", f"{layout}/3"], by="file", significance=True, trials=200)
        for layout in ("cells", "whole")
    )
    assert json.dumps(cells.to_dict()) == json.dumps(whole.to_dict())
    assert cells._content.page.sentences == whole._content.page.sentences


def test_grs_are_not_scored_for_a_table_of_dependencies_but_are_for_json(command, write):
    folder(write, "gold/{}", measure="deps"), folder(write, "out/{}", 1, "deps")
    assert "|gr|" not in command("report --by file gold out").out
    assert command(f"{REPORT} gold out").json["systems"][0]["gr"]["group_mean"] == approx(mean(1))


@pytest.mark.parametrize(
    ("line", "text"),
    [
        ("brackets -p COLLINS", "(TOP (NN owls))\n"),
        ("gr --only aux", output("af", measure="gr")),
        ("report --measure gr --only aux", output("af", measure="gr")),
    ],
)
def test_a_gold_with_sentences_in_which_nothing_is_counted_is_warned_of(command, write, line, text):
    write("gold", text), write("test", text)
    assert "gold: this has sentences, but nothing in them or in test counts" in command(f"{line} gold test").err


def test_a_missing_file_of_ranked_parses_is_failures_too(command, write):
    folder(write, "gold/{}")
    for name in ("af", "vi"):
        write(f"out/{name}", output(name).replace("\n", "\n\n"))
    assert command("nbest --by file -X --format json --gold gold out").json["group_mean"] == approx(200 / 3)


def test_so_is_a_missing_file_of_trees_from_which_relations_are_derived(command, write):
    folder(write, "gold/{}", measure="gr"), folder(write, "out/{}", without=["ga"])
    groups = command(f"{REPORT} --derive -X gold out").json["systems"][0]["gr"]["groups"]
    assert groups["ga"]["micro"]["recall"] == 0 < groups["ga"]["micro"]["gold"]
