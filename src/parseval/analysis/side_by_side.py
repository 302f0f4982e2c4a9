"""Scoring several systems on several measures, as in Table 1 of Carroll et al. (1998)."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

from parseval.analysis.agreement import Agreement
from parseval.analysis.choosing import Task
from parseval.analysis.columns import Column, Run
from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.word_check import Unpaired
from parseval.corpus.readers.format import Kind
from parseval.corpus.systems import System
from parseval.errors import InputError, Notice
from parseval.measures import measure_named
from parseval.measures.driver import evaluate, prepare
from parseval.measures.groups import Labels
from parseval.measures.protocol import Measure
from parseval.measures.scores import Rules
from parseval.messages import Message


class Plan(NamedTuple):
    """One measure of a report."""

    task: Task
    rules: Rules[Any]
    is_optional: bool = False
    """Whether the report can do without it, as it can without a measure that the user did not name."""


def score_systems(
    systems: Sequence[System], plans: Mapping[str, Plan], loader: Loader, labels: Labels | None = None, kept: int = 0
) -> list[Column]:
    """With `kept`, the first run of each system is scored for the page, which keeps at most so many sentences."""
    columns = [Column(system.name, [Run(run.name) for run in system.runs], system.has_runs) for system in systems]
    runs = [run for column in columns for run in column.runs]
    for_page = [bool(kept) and run is column.first for column in columns for run in column.runs]
    prepared = {}
    for name, plan in plans.items():
        gold, tests = plan.task
        places = [place for place, test in enumerate(tests) if test]
        pages = [for_page[place] for place in places]
        measures = prepare(measure_named(name), plan.rules, gold, list(filter(None, tests)), loader, pages)
        prepared[name] = dict(zip(places, measures))
        _check_order(measures)
    _check_gold([next(iter(each.values())) for each in prepared.values()])
    for name, by_place in prepared.items():
        try:
            evaluations = evaluate(list(by_place.values()), labels, series=True, kept=kept)
        except InputError as error:
            if not plans[name].is_optional:
                raise
            left_out = Message(f"the rows of {name} are left out: ", error.message)
            loader.warn(Notice(left_out, error.file, error.line))
            continue
        for place, evaluation in zip(by_place, evaluations):
            runs[place].evaluations[name] = evaluation
            for caution in evaluation.scores.cautions(evaluation.measure.pairs.test.name):
                loader.warn(caution)
    for column in columns:
        _check_runs(column)
    return columns


def add_agreement(columns: Sequence[Column]) -> None:
    for run in (run for column in columns for run in column.runs):
        if "brackets" in run.evaluations and "gr" in run.evaluations:
            run.agreement = Agreement.of(run.evaluations["brackets"].headline, run.evaluations["gr"].headline)


def _check_order(measures: Sequence[Measure[Any, Any]]) -> None:
    first = measures[0].pairs
    for pairs in (each.pairs for each in measures if each.pairs.gold.files != first.gold.files):
        fault = f"this has the gold's files in another order than {first.test.name}, so only its totals are right"
        advice = "for groups, p-values and changes, give every system its sentences in one order"
        pairs.warn(Notice(f"{fault}; {advice}", pairs.test.name))


def _check_gold(measures: Sequence[Measure[Any, Any]]) -> None:
    """Each system is checked against the gold, so only the gold's own trees and relations are left to check."""
    trees = [each.pairs for each in measures if each.pairs.gold.kind is Kind.TREES]
    relations = [each.pairs for each in measures if each.pairs.gold.kind is not Kind.TREES]
    if not trees or not relations:
        return
    try:
        for _ in Pairs(trees[0].gold, relations[0].gold, trees[0].warn, trees[0].trust_order).checked():
            pass
    except Unpaired as error:
        message = Message("the gold's trees and relations cover different corpora: ", error.message)
        raise InputError(message, error.file, error.line) from None


def _check_runs(column: Column) -> None:
    """A mean over runs needs every run to be scored, and under the same rules."""

    def signatures(run: Run) -> list[str]:
        return [each.scores.signature for each in run.evaluations.values()]

    for run in column.runs:
        if signatures(run) != signatures(column.first):
            fault = f"this run of {column.name} has other kinds of file than {column.first.name}"
            raise InputError(f"{fault}; give every run the same, or narrow the pattern", run.name)
