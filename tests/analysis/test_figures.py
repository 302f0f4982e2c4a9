"""Choosing figures by name, and testing each from the counts of single sentences."""

import pytest
from support import tree

import parseval
from parseval.analysis import verdicts
from parseval.analysis.figures import statistics_of

pytestmark = pytest.mark.usefixtures("sample")
UD = "ud-gold.conllu", "ud-parsed.conllu"
TRACED = [
    "(S (NP-1 (N a)) (VP (V b) (NP (-NONE- *-1))))",
    "(S (NP (-NONE- *)) (VP (V c) (N d)))",
    "(S (NP-1 (N e)) (VP (V f) (NP (-NONE- *T*-1))))",
    "(S (NP (N g)) (VP (V h) (NP (-NONE- *))))",
]
MISTRACED = [TRACED[0].replace("*-1", "*"), TRACED[1], TRACED[2], None]


def compared(gold, *systems, **options):
    return parseval.compare(gold, systems, **{"params": "COLLINS", "page": False, **options})


def keys_of(measure, but=()):
    return [each.key for each in statistics_of(measure) if each.key not in but]


@pytest.mark.parametrize(
    ("measure", "gold", "test", "options", "absent"),
    [
        (
            "brackets",
            "gold.mrg",
            "chunky.mrg",
            {"cutoff": 7, "count_failures": True},
            "discontinuous full linked elements",
        ),
        ("brackets", "gold.mrg", "heady.mrg", {"cutoff": 7}, "discontinuous full linked elements"),
        (
            "brackets",
            "german-gold.export",
            "german-parsed.discbracket",
            {"params": "discontinuous"},
            "full linked elements",
        ),
        ("brackets", TRACED, MISTRACED, {"traces": True}, "discontinuous"),
        ("brackets", TRACED, MISTRACED, {"traces": True, "count_failures": True}, "discontinuous"),
        ("deps", *UD, {"punct": "tag"}, "ELAS EULAS"),
        ("gr", *UD, {}, "macro"),
        ("gr", "gold.gr", "chunky.gr", {}, "macro las uas"),
        (
            "gr",
            [["(mod _ a b)", "(dobj a c _)"], ["(dobj d e _)"]],
            [["(mod _ a b)"], ["(dobj d e _)", "(mod _ f g)", "(mod _ f h)"]],
            {"inventory": "carroll98"},
            "macro las uas",
        ),
        ("spans", "gold.mrg", "induced.mrg", {"max_length": 8}, ""),
        ("fame", "gold.gr", "chunky.gr", {}, ""),
    ],
)
def test_the_counts_of_the_sentences_add_up_to_each_figure(measure, gold, test, options, absent, monkeypatch):
    """The figure that is resampled is the one that is printed."""
    resampled = {}

    def keep(batch, group, outcomes):
        resampled.update({batch._entrants[at].figure.name: each.resampled.runs[0] for at, each in outcomes.items()})

    monkeypatch.setattr(verdicts._Batch, "_give_verdicts", keep)
    keys = keys_of(measure, absent.split())
    result = compared(gold, test, measure=measure, figures=keys, significance=True, trials=2, **options)
    printed = {each["figure"]: each["value"] for each in result.to_records()}
    names = [each.name for each in statistics_of(measure) if each.key in keys]
    assert {name: resampled[name] for name in names} == pytest.approx({name: printed[name] for name in names})


@pytest.mark.parametrize(
    ("measure", "files", "places"),
    [
        ("brackets", ("gold.mrg", "heady.mrg"), "all.precision all.recall all.complete_match all.no_crossing"),
        ("brackets", ("gold.mrg", "heady.mrg"), "all.tagging_accuracy all.average_crossing cutoff.f1"),
        ("deps", UD, "metrics.Words.f1 metrics.UPOS.f1 label_accuracy complete_match.labelled"),
        ("gr", ("gold.gr", "chunky.gr"), "micro.recall macro.f1 sentence_mean.f1"),
        ("spans", ("gold.mrg", "induced.mrg"), "sentence_f1 corpus.precision"),
        ("fame", ("gold.gr", "chunky.gr"), "overall.recall levels.order.f1"),
    ],
)
def test_a_figure_is_named_by_its_key_in_the_json(measure, files, places):
    sentences = 60 if files != UD else int(parseval.score_dependencies(*UD).metrics["Sentences"].gold)
    for place in places.split():
        key = next(each for each in reversed(place.removesuffix(".f1").split(".")) if each != "labelled")
        options = {"measure": measure, "figures": key.swapcase(), "groups": ["one"] * sentences, "cutoff": 7}
        data = expected = compared(*files, **options).to_dict()["systems"][0][measure]
        for step in place.split("."):
            expected = expected[step]
        assert data["group_means"] == {key: {"value": pytest.approx(expected)}}


def test_a_name_applies_to_every_measure_that_has_it_unless_it_names_one():
    def chosen(figures):
        (system,) = compared("gold", "chunky", figures=figures, groups=list("ab") * 30).to_dict()["systems"]
        return [list(system[measure].get("group_means", ())) for measure in ("brackets", "gr")]

    assert chosen(None) == [["f1"], ["f1"]]
    assert chosen("Recall,complete_match") == [["recall", "complete_match"], ["recall"]]
    assert chosen("brackets.f1,GR.recall,brackets.F1") == [["f1"], ["recall"]]


@pytest.mark.parametrize(
    ("line", "told"),
    [
        ("--figures LASS ud-gold.conllu ud-parsed.conllu", ["'LASS' is no figure", "MLAS", "complete_match"]),
        ("--figures sentence_f1 gold.mrg chunky.mrg", ["precision", "--measure spans"]),
        ("--figures f1,linked gold.mrg chunky.mrg", ["no system has the figure linked", "--traces"]),
        ("--figures LAS gold.gr chunky.gr", ["no system has the figure las"]),
    ],
)
def test_a_figure_that_cannot_be_had_is_refused(command, line, told):
    outcome = command(f"report -p COLLINS {line}")
    assert outcome.code == 2
    assert [each for each in told if each not in outcome.err] == []


def test_precision_has_its_own_interval_and_p_value():
    """The test misses a bracket in six sentences, and never has a wrong one."""
    gold = [tree(f"(S (A a{n} b) c)") for n in range(8)]
    test = [tree(f"(S a{n} b c)") for n in range(6)] + gold[6:]
    result = compared(gold, gold, test, figures="precision,recall", significance=True)
    figures = result.to_dict()["systems"][1]["brackets"]["figures"]
    assert figures["precision"] == {"interval": [100, 100], "p_value": 1}
    assert figures["recall"]["p_value"] == pytest.approx(2 / 2**6, rel=0.2)
    assert figures["recall"]["interval"][0] == 50


def test_the_spans_of_sentences_that_are_too_long_to_score_are_never_drawn():
    """Two sentences are scored, with 100 and 0, so a quarter of the draws have 100. Of 22, far fewer would."""
    short, long = tree("(S (A a/NN b/NN) c/NN)"), tree("(S (A a/NN b/NN) c/NN d/NN e/NN)")
    test = [short, *[long] * 20, tree("(S a/NN (A b/NN c/NN))")]
    options = {"measure": "spans", "max_length": 3, "significance": True}
    alone, among = (
        [
            compared(gold, each, trials=trials, **options).to_dict()["systems"][0]["spans"]["interval"]
            for trials in (5, 9)
        ]
        for gold, each in (([short] * 2, [test[0], test[-1]]), ([short, *[long] * 20, short], test))
    )
    assert among == alone
