"""Which systems and groups get an interval, a p-value and a correction."""

import pytest
from support import messages, tree

import parseval
from parseval.analysis import verdicts
from parseval.analysis.scored import Scope

GOLD = [tree(f"(S (A a{n} b) c)") for n in range(8)]


def parses(wrong=(), failed=()):
    return [None if n in failed else each.replace("(A", "(B") if n in wrong else each for n, each in enumerate(GOLD)]


def compared(*systems, **options):
    return parseval.compare(GOLD, systems, "COLLINS", significance=True, trials=4000, page=False, **options)


def test_each_group_is_tested_on_its_own_sentences_and_corrected_across_the_groups_alone():
    """If n sentences differ, all in one direction, 2 of the 2 ** n ways to swap them differ by as much."""
    first, second = (
        each["brackets"] for each in compared(GOLD, parses(range(1, 7)), groups=list("xyxyxyyz")).to_dict()["systems"]
    )
    x, y, z = second["groups"].values()
    assert [each["p_value"] for each in (second, x, y, z)] == pytest.approx([2 / 64, 2 / 4, 2 / 16, 1], rel=0.2)
    assert [each["p_value_holm"] for each in (x, y, z)] == pytest.approx(
        [min(1, 2 * x["p_value"]), 3 * y["p_value"], 1]
    )
    assert [each["interval"] for each in (x, y, z)] == [[50, 100], [50, 50], [100, 100]]
    assert "p_value_holm" not in second
    assert not any("p_value" in each for each in (first, *first["groups"].values()))


def test_the_whole_corpus_is_corrected_across_the_systems_and_not_with_the_groups():
    result = compared(GOLD, parses(range(6)), parses(range(3)), groups=list("xxxxyyyy"))
    _, worse, better = (each["brackets"] for each in result.to_dict()["systems"])
    assert [worse["p_value_holm"], better["p_value_holm"]] == [2 * worse["p_value"], better["p_value"]]


@pytest.mark.parametrize(
    ("first", "second", "options", "told"),
    [
        ((), (1, 2), {}, "(2 sentences by one alone)"),
        ((0, 1), (1, 2, 3), {}, "(3 sentences by one alone)"),
        ((1, 2), (1, 2), {}, None),
        ((), (1, 2), {"count_failures": True}, None),
    ],
)
def test_a_test_is_not_paired_on_sentences_that_one_system_alone_failed(first, second, options, told):
    warnings = messages(compared(parses(failed=first), parses(failed=second), **options))
    unpaired = [line for line in warnings.splitlines() if "not truly paired" in line]
    assert [told in line and "count_failures=True" in line for line in unpaired] == ([True] if told else [])


def test_a_later_run_that_failed_on_a_sentence_is_not_paired_either():
    assert "(1 sentence by one alone)" in messages(compared(parseval.Runs([GOLD, parses(failed=[4])]), GOLD))


def test_a_group_with_no_figure_has_no_interval():
    result = compared(GOLD, parses(failed=[7]), groups=list("xxxxxxxy"))
    assert ["interval" in each for each in result.to_dict()["systems"][1]["brackets"]["groups"].values()] == [
        True,
        False,
    ]


def test_the_systems_that_are_not_paired_are_named():
    result = parseval.compare(GOLD, {"old": GOLD, "new": parses(failed=[1])}, significance=True, trials=9, page=False)
    assert "old and new " in messages(result)


@pytest.mark.parametrize(("trials", "is_told"), [(39, True), (40, False)])
def test_it_is_told_when_the_trials_are_too_few_for_the_family(trials, is_told):
    """Two groups are two tests, so the least corrected p-value is 2 / (trials + 1)."""
    options = {"groups": list("xxxxyyyy"), "significance": True, "trials": trials, "table": "groups", "page": False}
    assert ("too few" in " ".join(parseval.compare(GOLD, [GOLD, parses([1])], **options).render().split())) == is_told


def test_only_what_a_printed_table_shows_is_gathered_and_tested(command, sample, monkeypatch):
    found, judge = [], verdicts.add_verdicts
    monkeypatch.setattr(verdicts, "add_verdicts", lambda columns, *rest: (judge(columns, *rest), found.extend(columns)))
    command("report --by file --table means --figures UPOS --significance --trials 9 ud-gold.conllu ud-parsed.conllu")
    assert list(found[0].verdicts) == [("deps", ("metrics", "UPOS"), Scope.MEAN)]
    assert list(found[0].first.evaluations["deps"].series) == [("metrics", "UPOS"), ("metrics", "LAS")]
