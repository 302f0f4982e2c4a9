"""Every option of every command: it reaches the function, it is documented, and it is signed if it moves a score."""

import inspect
import re
import sys
from decimal import Decimal
from pathlib import Path

import numpy
import pytest
import typer
from support import PROJECT

import parseval
from parseval.api import keywords
from parseval.cli.app import build

FUNCTIONS = {
    "brackets": ("score_brackets", "chunky.mrg heady.mrg", keywords.BracketKeywords),
    "deps": ("score_dependencies", "ud-gold.conllu ud-parsed.conllu", keywords.DependencyKeywords),
    "gr": ("score_relations", "gold.gr heady.gr", keywords.RelationKeywords),
    "spans": ("score_spans", "gold.mrg induced.mrg", keywords.SpanKeywords),
    "fame": ("score_fame", "gold.gr heady.gr", keywords.FameKeywords),
    "nbest": ("score_nbest", "ranked.nbest --gold gold.mrg", keywords.NBestKeywords),
    "report": ("compare", "chunky.mrg heady.mrg", keywords.ReportKeywords),
    "diff": ("diff", "chunky.mrg heady.mrg", keywords.DiffKeywords),
}
SCORERS = ["BracketScorer", "DependencyScorer", "RelationScorer", "SpanScorer"]
OF_THE_COMMAND_ALONE = {"format_", "output", "one_line", "cutoff_line", "named", "verbose", "gold"}
OF_PYTHON_ALONE = {"gold", "test", "parses", "systems", "new", "page", "rows", "monitor"}

# A value for each option that takes one, as it is typed and as the function should get it.
VALUES = {
    "by": ("file", ["file"]),
    "columns": ("ID,FORM,HEAD,DEPREL", ["ID,FORM,HEAD,DEPREL"]),
    "compat": ("rasp2006", "rasp2006"),
    "cutoff": ("7", 7),
    "digits": ("1", 1),
    "figures": ("f1", ["f1"]),
    "table": ("systems", "systems"),
    "encoding": ("latin-1", "latin-1"),
    "enhancements": ("2", "2"),
    "first": ("2", 2),
    "groups": ("labels", "labels"),
    "headwords": ("heads", "heads"),
    "inventory": ("own.inventory", "own.inventory"),
    "log_base": ("10", "10"),
    "match": ("s", "s"),
    "max_errors": ("99", 99),
    "max_length": ("9", 9),
    "measure": ("spans", ["spans"]),
    "no_empty_nodes": ("1", "1"),
    "only": ("arg", ["arg"]),
    "params": ("quotes", ["quotes"]),
    "partial_credit": ("0.5", 0.5),
    "punct": ("form", "form"),
    "seed": ("3", 3),
    "sentences": ("2", [2]),
    "slots": ("h", "h"),
    "text": ("text.txt", "text.txt"),
    "threshold": ("0.25", 0.25),
    "top": ("2", [2]),
    "trials": ("9", 9),
    "worst": ("2", 2),
}
# These add to what is shown, or only waive a check or a limit.
MOVE_NO_SCORE = {
    *("by", "groups", "extra", "ted", "debug", "traces", "counts", "original", "unlabelled", "confusion", "sentences"),
    *("all_schemes", "worst", "trust_order", "encoding", "max_errors", "table", "figures", "digits"),
    *("no_enhanced", "multiple_roots_okay", "no_empty_nodes"),
}
# Where an option does nothing on a command's usual files, what to score instead.
DEPENDENCIES, RELATIONS = "ud-gold.conllu ud-parsed.conllu", "gold.gr heady.gr"
OTHER_FILES = {
    **dict.fromkeys(("punct", "subtypes", "columns", "enhancements"), DEPENDENCIES),
    **dict.fromkeys(
        ("match", "slots", "inventory", "only", "text", "threshold", "partial_credit", "compat"), RELATIONS
    ),
    "headwords": f"--measure fame {RELATIONS}",
    "max_length": "--measure spans gold.mrg induced.mrg",
    "trials": f"--significance {RELATIONS}",
    "seed": f"--significance --trials 9 {RELATIONS}",
}


def options_of(name):
    params = typer.main.get_command(build([name])).get_command(None, name).params
    options = [each for each in params if each.param_type_name == "option"]
    return {each.name: each for each in options if each.name not in OF_THE_COMMAND_ALONE}


def typed(option):
    long_flag = max(option.opts, key=len)
    return long_flag if option.is_flag else f"{long_flag} {VALUES[option.name][0]}"


EVERY_OPTION = [(name, option) for name in FUNCTIONS for option in options_of(name)]


class Reached(Exception):
    pass


@pytest.mark.parametrize("name", FUNCTIONS)
def test_each_flag_reaches_the_function_as_its_keyword_and_nothing_else_does(name, command, monkeypatch):
    function, files, _ = FUNCTIONS[name]
    assert set(inspect.signature(getattr(parseval, function)).parameters) - OF_PYTHON_ALONE == set(options_of(name))

    def reached(*arguments, **given):
        raise Reached({key: value for key, value in given.items() if value and key not in OF_PYTHON_ALONE})

    monkeypatch.setattr(parseval, function, reached)
    for keyword, option in options_of(name).items():
        with pytest.raises(Reached) as caught:
            command(f"{name} {files} {typed(option)}")
        assert caught.value.args[0] == {keyword: True if option.is_flag else VALUES[keyword][1]}


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize(("name", "keyword"), [each for each in EVERY_OPTION if each[1] not in MOVE_NO_SCORE])
def test_an_option_that_can_move_a_score_moves_the_signature(name, keyword, command, write):
    write("own.inventory", (PROJECT / "params/rasp.inventory").read_text() + "alias object dobj\n")
    write("heads", "runs\n")
    files = FUNCTIONS[name][1]
    if name in ("report", "diff") or (name == "gr" and OTHER_FILES.get(keyword) == DEPENDENCIES):
        files = OTHER_FILES.get(keyword, files)
    if name == "diff" and keyword == "enhancements":
        files += " ud-gold.conllu"
    if name == "nbest" or (keyword == "spmrl" and name != "nbest"):
        files += " -p COLLINS -e 99" if keyword != "params" else ""
    if keyword == "untagged" and name in ("gr", "fame"):
        files = "chunky.mrg heady.mrg"
    line = f"{name} {files} --format json"
    assert command(line).json["signature"] != command(f"{line} {typed(options_of(name)[keyword])}").json["signature"]


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize(("name", "keyword"), [each for each in EVERY_OPTION if each[1] in MOVE_NO_SCORE])
def test_an_option_that_is_not_signed_leaves_the_figures_as_they_are(name, keyword, command, write):
    sentences = Path("ud-gold.conllu").read_text().count("\n1\t") if name == "deps" else 60
    write("labels", "a\n" * sentences)
    line = f"{name} {FUNCTIONS[name][1]} --format json" + " -p COLLINS" * (name == "nbest")
    plain, given = command(line).json, command(f"{line} {typed(options_of(name)[keyword])}").json
    assert headline(name, given) == headline(name, plain)


def headline(name, data):
    keys = {
        "brackets": ["all"],
        "deps": ["metrics", "LAS"],
        "gr": ["micro"],
        "spans": ["corpus"],
        "fame": ["overall"],
        "nbest": ["top", "1"],
        "report": ["systems", 0, "brackets", "all"],
        "diff": ["signature"],
    }
    for key in keys[name]:
        data = data[key]
    return data


@pytest.mark.parametrize("name", FUNCTIONS)
def test_type_checkers_see_the_same_keywords(name):
    assert set(FUNCTIONS[name][2].__annotations__) == set(options_of(name)) - {"params"}


@pytest.mark.parametrize("name", [name for name in parseval.__all__ if name.islower() and name[0] != "_"] + SCORERS)
def test_help_describes_every_argument(name):
    value = getattr(parseval, name)
    described = re.findall(r"^ +(\w+): \S", inspect.getdoc(value.__init__ if name in SCORERS else value), re.MULTILINE)
    assert set(inspect.signature(value).parameters) <= set(described)


def test_an_unknown_keyword_is_a_type_error():
    with pytest.raises(TypeError, match="max_errors"):
        parseval.BracketScorer(max_errors=3)


@pytest.mark.usefixtures("sample")
def test_the_command_and_the_function_both_warn_of_an_option_that_needs_another(command):
    assert (
        "--trials changes nothing on its own; add --significance" in command("report --trials 9 gold.gr heady.gr").err
    )
    (warning,) = parseval.compare("gold.gr", ["heady.gr"], trials=9, page=False).warnings
    assert warning.message == "`trials` changes nothing on its own; add `significance`"


@pytest.mark.parametrize("limit", [sys.maxsize, float("inf"), 20.0])
def test_a_limit_may_be_any_large_number(limit):
    result = parseval.score_brackets(["(S (X a))"] * 15, ["(S (X b))"] * 15, max_errors=limit, cutoff=limit)
    assert result.cutoff.errors == 15


@pytest.mark.parametrize("limit", [-1, float("nan"), "3", [3]])
def test_a_limit_that_is_no_count_is_refused(limit):
    with pytest.raises(parseval.UsageError, match="give a whole number"):
        parseval.score_brackets("(S (X a))", "(S (X a))", cutoff=limit)


@pytest.mark.parametrize(
    ("function", "options"),
    [
        (parseval.score_brackets, {"by": False, "cutoff": numpy.array(2), "max_errors": True}),
        (parseval.score_relations, {"only": False, "threshold": Decimal("0.5"), "encoding": ""}),
        (parseval.score_spans, {"params": ""}),
    ],
)
def test_values_that_earlier_releases_took_are_still_taken(function, options):
    trees = ["(S (NP (NNS Owls)) (VP (VBP hunt)))"]
    assert function(trees, trees, **options).score == 100
