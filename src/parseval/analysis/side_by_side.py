"""Scoring several systems on several measures, as in Table 1 of Carroll et al. (1998)."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, NamedTuple

from parseval.analysis.agreement import Agreement
from parseval.analysis.choosing import Task
from parseval.analysis.scored import Run, ScoredSystem
from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.word_check import Unpaired
from parseval.corpus.readers.format import Kind
from parseval.corpus.systems import System
from parseval.errors import InputError, Notice
from parseval.measures import measure_named
from parseval.measures.driver import Evaluation, Gather, evaluate, prepare
from parseval.measures.protocol import AnyMeasure
from parseval.measures.scores import Rules
from parseval.messages import Message

if TYPE_CHECKING:
    from parseval.measures.labels import Labels

_Measures = Mapping[int, AnyMeasure]
"""One measure for each run that has files for it, by the run's place among those of all the systems."""


class Plan(NamedTuple):
    """One measure of a report."""

    task: Task
    rules: Rules[Any]
    series: Gather
    is_wanted: bool = True
    """False for a fallback that no part of the output needs."""
    is_optional: bool = False
    """Whether the report can do without it, once the measure that it stands in for is scored."""


@dataclass(frozen=True)
class Scoring:
    """With `kept`, the first run of each system is scored for the page, which keeps at most so many sentences."""

    systems: Sequence[System]
    plans: Mapping[str, Plan]
    loader: Loader
    labels: "Labels | None" = None
    kept: int = 0
    counts_failures: bool = False

    def scored_systems(self) -> list[ScoredSystem]:
        prepared = {name: self._prepared(name) for name, plan in self.plans.items() if plan.is_wanted}
        _check_gold([next(iter(each.values())) for each in prepared.values()])
        scored: dict[str, dict[int, Evaluation[Any]]] = {}
        for name in prepared:
            if not self.plans[name].task.stands_in_for:
                scored |= self._with_stand_in(name, prepared)
        systems = [
            ScoredSystem(each.name, [Run(run.name) for run in each.runs], each.has_runs) for each in self.systems
        ]
        runs = [run for system in systems for run in system.runs]
        for name in filter(scored.__contains__, self.plans):
            for place, evaluation in scored[name].items():
                runs[place].evaluations[name] = evaluation
                for caution in evaluation.cautions():
                    self.loader.warn(caution)
        for system in systems:
            _check_runs(system)
        return systems

    def _with_stand_in(self, name: str, prepared: Mapping[str, _Measures]) -> dict[str, dict[int, Evaluation[Any]]]:
        """One measure's evaluations, and those of any that stands in for it."""
        other = next((each for each, plan in self.plans.items() if plan.task.stands_in_for == name), None)
        try:
            scored = {name: self._evaluated(name, prepared[name])}
        except InputError as error:
            if other is None or not self.plans[other].task.is_fallback:
                raise
            scored = {other: self._evaluated(other, prepared.get(other) or self._prepared(other))}
            self._leave_out(f"the rows of {name}", error)
            return scored
        if other and other in prepared:
            try:
                scored[other] = self._evaluated(other, prepared[other])
            except InputError as error:
                if not self.plans[other].is_optional:
                    raise
                self._leave_out(f"the scores of {other}", error)
        return scored

    def _prepared(self, name: str) -> _Measures:
        plan = self.plans[name]
        tests = {place: test for place, test in enumerate(plan.task.tests) if test}
        for_page = [bool(self.kept) and run is system.runs[0] for system in self.systems for run in system.runs]
        pages = [for_page[place] for place in tests]
        measures = prepare(measure_named(name), plan.rules, plan.task.gold, list(tests.values()), self.loader, pages)
        for measure in measures:
            if measure.pairs.test.answers is not None:
                from parseval.measures.cells import refuse_missing

                refuse_missing(measure, self.counts_failures, in_report=True)
        _check_order(measures)
        _check_headline(measures[0])
        return dict(zip(tests, measures))

    def _evaluated(self, name: str, measures: _Measures) -> dict[int, Evaluation[Any]]:
        plan = self.plans[name]
        whole = {place: measure for place, measure in measures.items() if not measure.is_grid}
        evaluations = dict(zip(whole, evaluate(list(whole.values()), self.labels, plan.series, self.kept)))
        if in_cells := {place: measure for place, measure in measures.items() if place not in whole}:
            from parseval.analysis.grid_jobs import score_grid

            kinds = [corpus.kind for corpus in (plan.task.gold, *map(plan.task.tests.__getitem__, in_cells)) if corpus]
            scored = score_grid(list(in_cells.values()), kinds, plan.series, self.loader, self.counts_failures)
            evaluations |= zip(in_cells, scored)
        return {place: evaluations[place] for place in measures}

    def _leave_out(self, what: str, error: InputError) -> None:
        self.loader.warn(Notice(Message(f"{what} are left out: ", error.message), error.file, error.line))


def add_agreement(systems: Sequence[ScoredSystem]) -> None:
    for run in (run for system in systems for run in system.runs):
        if "brackets" in run.evaluations and "gr" in run.evaluations:
            run.agreement = Agreement.of(run.evaluations["brackets"].headline, run.evaluations["gr"].headline)


def _check_headline(measure: AnyMeasure) -> None:
    """Only a measure that is being written fails this."""
    if all(entry.tested != measure.HEADLINE for entry in measure.nothing().entries()):
        raise TypeError(f"{measure.NAME} lacks a row for its headline; give one entry tested={measure.HEADLINE}")


def _check_order(measures: Sequence[AnyMeasure]) -> None:
    first = measures[0].pairs
    for pairs in (each.pairs for each in measures if each.pairs.gold.files != first.gold.files):
        fault = f"this has the gold's files in another order than {first.test.name}, so only its totals are right"
        advice = "for groups, p-values and changes, give every system its sentences in one order"
        pairs.warn(Notice(f"{fault}; {advice}", pairs.test.name))


def _check_gold(measures: Sequence[AnyMeasure]) -> None:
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


def _check_runs(system: ScoredSystem) -> None:
    """A mean over runs needs every run to be scored, and under the same rules."""

    def signatures(run: Run) -> list[str]:
        return [each.scores.signature for each in run.evaluations.values()]

    for run in system.runs:
        if signatures(run) != signatures(system.first):
            fault = f"this run of {system.name} has other kinds of file than {system.first.name}"
            raise InputError(f"{fault}; give every run the same, or narrow the pattern", run.name)
