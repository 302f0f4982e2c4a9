"""The mean over groups: what it covers, and its interval and p-value."""

from itertools import product
from statistics import fmean, stdev

import numpy as np
import pytest
from scipy import stats
from support import messages, tree

import parseval
from parseval.analysis import verdicts
from parseval.analysis.significance import holm
from parseval.measures.means import group_mean

GOLD = [tree(f"(S (A a{n} b) c)") for n in range(8)]
LABELS = list("xxxxxxyy")


def parses(wrong=(), failed=()):
    """Each sentence has two brackets, so a wrong one has an F1 of 50."""
    return [None if n in failed else each.replace("(A", "(B") if n in wrong else each for n, each in enumerate(GOLD)]


def compared(*systems, gold=GOLD, groups=LABELS, **options):
    return parseval.compare(gold, systems, groups=groups, page=False, **options)


def means(result, key="f1", measure="brackets"):
    return [each[measure]["group_means"][key] for each in result.to_dict()["systems"]]


def conllu(tag="VERB", head="0", label="root"):
    return f"1\tRun\trun\t{tag}\t_\t_\t{head}\t{label}\t_\t_\n"


@pytest.mark.parametrize("count_failures", [False, True])
def test_a_run_that_failed_on_a_whole_group_has_0_there(count_failures):
    result = compared(parseval.Runs([parses([6]), parses([0, 1, 2], failed=[6, 7])]), count_failures=count_failures)
    runs = [(100 + 75) / 2, (75 + 0) / 2]
    (system,) = result.to_dict()["systems"]
    assert means(result) == [pytest.approx({"value": fmean(runs), "sd": stdev(runs)})]
    assert [each["brackets"]["group_mean"] for each in (system, *system["runs"])] == [fmean(runs), *runs]
    records = {each["group"]: each["value"] for each in result.to_records() if each["figure"] == "Bracket F1"}
    assert records["y"] == system["brackets"]["groups"]["y"]["all"]["f1"] == 37.5
    assert records["Mean of the groups"] == fmean(runs)


def test_a_measures_own_table_counts_it_as_0_too_and_says_so():
    result = parseval.score_brackets(GOLD, parses([0, 1, 2], failed=[6, 7]), groups=LABELS)
    lines = [" ".join(line.split()) for line in result.render().splitlines()]
    assert {"y 0 2 0.00 0.00 0.00", "Mean of the groups - - 37.50 37.50 37.50"} <= set(lines)
    assert any("counts as 0" in line for line in lines)
    assert result.to_dict()["group_mean"] == 37.5


def test_failing_earns_no_low_count_of_crossings():
    found = means(compared(parses(), parses(failed=[6, 7]), figures="average_crossing"), "average_crossing")
    assert found == [{"value": 0}, {"value": None}]


def test_a_group_whose_gold_has_nothing_is_left_out_for_every_system():
    """Once TOP is deleted the last sentence has no bracket, which a system that failed on it cannot know."""
    gold, labels = [*GOLD, "(TOP (X z))"], [*LABELS, "z"]
    systems = [[*parses([6]), last] for last in (gold[-1], None, "(TOP (S (X z)))")]
    result = compared(*systems, gold=gold, groups=labels, params="COLLINS")
    assert [each["value"] for each in means(result)] == [87.5] * 3
    assert [each["brackets"]["group_mean"] for each in result.to_dict()["systems"]] == [87.5] * 3


def test_a_test_set_without_heads_is_0_unless_the_gold_has_none_either():
    def scores(gold, test):
        return parseval.score_dependencies([gold], [test])._scores

    headless = conllu(head="_", label="_")
    groups = {"x": scores(conllu(), conllu()), "y": scores(conllu(), headless), "z": scores(headless, headless)}
    assert group_mean(groups) == 50


def test_a_tagger_has_its_tags_and_no_las():
    tagged = [conllu("NOUN", "_", "_"), conllu("VERB", "_", "_"), conllu("VERB", "_", "_")]
    result = compared([conllu()] * 3, tagged, gold=[conllu()] * 3, groups=list("xxy"), figures="upos,las")
    assert [[each["value"] for each in means(result, key, "deps")] for key in ("UPOS", "LAS")] == [
        [100, 75],
        [100, None],
    ]


def test_a_run_that_lacks_a_figure_of_the_other_runs_is_refused(command, write):
    write("gold", conllu()), write("seed1", conllu()), write("seed2", conllu(head="_", label="_"))
    outcome = command("report gold new=seed?")
    assert outcome.code == 1
    assert "seed2: this run has no LAS, which the other runs of new have" in outcome.err


def test_two_single_runs_are_compared_by_every_swap_of_their_sentences():
    """A wrong sentence costs the mean 50 / 6 / 2 in x, and 50 / 2 / 2 in y."""
    costs = np.array([50 / 12, -50 / 12, 50 / 12, 50 / 12, 12.5, 12.5])
    exact = np.mean([abs(costs @ signs) >= costs.sum() - 1e-9 for signs in product((1, -1), repeat=6)])
    result = compared(parses([1]), parses([0, 2, 3, 6, 7]), significance=True, trials=40_000)
    assert means(result)[1]["p_value"] == pytest.approx(exact, rel=0.05)
    assert "p_value_holm" not in means(result)[1]


def test_groups_of_one_size_are_drawn_from_and_swapped_independently():
    """25 groups of four sentences, of which the first two are wrong: as 100 fair coins, and not as four."""
    gold = GOLD[:4] * 25
    test = parses([0, 1])[:4] * 25
    groups = [str(n // 4) for n in range(100)]
    perfect, half = means(compared(gold, test, gold=gold, groups=groups, significance=True))
    assert half["interval"] == pytest.approx([100 - 60 / 2, 100 - 40 / 2], abs=0.6)
    assert (perfect["interval"], half["p_value"]) == ([100, 100], 1 / 10_001)


def test_runs_are_compared_by_welchs_test_with_each_group_drawn_apart():
    old, new = ([0, 1, 2, 6], [0, 1, 6, 7], [0, 1, 2, 3, 6]), ([0], [1, 7])
    by_sentence = [np.array([[100 - 50 * (n in wrong) for n in range(8)] for wrong in runs]) for runs in (old, new)]
    by_run = [(each[:, :6].mean(axis=1) + each[:, 6:].mean(axis=1)) / 2 for each in by_sentence]
    gaps = by_sentence[1].mean(axis=0) - by_sentence[0].mean(axis=0)
    terms = [each.var(ddof=1) / len(each) for each in by_run] + [(gaps[:6].var() / 6 + gaps[6:].var() / 2) / 4]
    freedom = sum(terms) ** 2 / sum(term**2 / each for term, each in zip(terms, (2, 1, 8 - 2)))
    expected = 2 * stats.t.sf((by_run[1].mean() - by_run[0].mean()) / sum(terms) ** 0.5, freedom)
    systems = (parseval.Runs([parses(wrong) for wrong in runs]) for runs in (old, new))
    assert means(compared(*systems, significance=True, trials=40_000))[1]["p_value"] == pytest.approx(
        expected, rel=0.01
    )


def test_the_means_are_a_family_of_their_own():
    result = compared(parses(), parses(range(8)), parses([0, 1, 6]), significance=True, trials=999)
    _, *later = means(result)
    assert [each["p_value_holm"] for each in later] == holm([each["p_value"] for each in later])
    record = [each for each in result.to_records() if each["group"] == "Mean of the groups"][1]
    assert [record[key] for key in ("low", "high", "p_value")] == [*later[0]["interval"], later[0]["p_value"]]


def test_the_verdicts_do_not_depend_on_how_many_fit_in_memory(monkeypatch):
    def data():
        systems = parses([1]), parses([0, 6]), parseval.Runs([parses([2]), parses([3, 7])])
        return compared(*systems, figures="f1,complete_match", significance=True, trials=99).to_dict()

    at_once = data()
    monkeypatch.setattr(verdicts, "_BATCH", 1)
    assert data() == at_once


def test_the_group_that_counts_as_0_is_named():
    result = parseval.score_brackets(GOLD, parses(failed=[6, 7]), groups=LABELS)
    assert "nothing is scored in 1 group (y), which the mean of the groups counts as 0" in messages(result)
    assert result.group_mean == 50
