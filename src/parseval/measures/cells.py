"""Scoring an experiment cell by cell. A cell is one run's file for one test set, and is checked on its own."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from parseval.corpus import grid
from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing.blanks import is_stray
from parseval.corpus.record import Blank
from parseval.errors import InputError, Notice, ignore
from parseval.measures.driver import Evaluation, Gather, finish, share_gold
from parseval.measures.groups import gold_files
from parseval.measures.protocol import AnyMeasure
from parseval.measures.scores import Keys, Scores
from parseval.measures.series import Series
from parseval.measures.views import View
from parseval.messages import Command, Message, Option

_FLAG = Option("count_failures", True)


class GridCell(NamedTuple):
    """Both corpora are of one file. The test is None if the run has no file for this test set."""

    test_set: str
    gold: Corpus
    test: Corpus | None


class CellScores(NamedTuple):
    sentences: int
    """How many the gold has."""
    scores: Scores[Any]
    series: dict[Keys, Series]


Outcomes = list[CellScores | InputError | None]
"""For one test set: what each run's file came to, or why it could not be scored, or None if there is no file."""


def cells_of(measure: AnyMeasure) -> list[GridCell]:
    gold, test = measure.pairs.gold, measure.pairs.test
    golds, names = gold.each_file(), grid.names_of(gold)
    answers = golds if test is gold else dict(zip(test.answers or (), test.each_file().values()))
    return [GridCell(names[path], each, answers.get(path)) for path, each in golds.items()]


def refuse_missing(measure: AnyMeasure, counts_failures: bool, in_report: bool) -> None:
    """Before anything is scored, as that may take minutes."""
    pairs = measure.pairs
    fault = grid.missing(pairs.gold, pairs.test)
    if not fault:
        return
    if not measure.is_grid:
        raise InputError(f"{fault.message}; give it a file for each", fault.file)
    if not counts_failures:
        has_flag = in_report or hasattr(measure.rules.options, "count_failures")
        remedy = _FLAG if has_flag else Message(Command("report"), " with ", _FLAG)
        raise InputError(Message(f"{fault.message}; add what is missing, or ", remedy, " scores it as 0"), fault.file)
    pairs.warn(Notice(f"{fault.message}; what is missing scores 0", fault.file))


def score_test_set(measures: Sequence[AnyMeasure | None], series: Gather) -> Outcomes:
    """Each measure is for one run's file, and all have one gold file, which is read once if it is small."""
    if len(present := [measure.pairs for measure in measures if measure]) > 1:
        share_gold(present)
    outcomes: Outcomes = []
    size = 0
    for measure in measures:
        try:
            size = size or (len(gold_files(measure.pairs)) if measure else 0)
            outcomes.append(_scored(measure, size, series) if measure else None)
        except InputError as error:
            outcomes.append(error.with_traceback(None))
    return outcomes


class Grid:
    """The cells of some runs on one measure, which are joined into an evaluation of each run."""

    def __init__(self, measures: Sequence[AnyMeasure], series: Gather, counts_failures: bool, in_report: bool) -> None:
        """A measure's own command numbers its sentences straight through, and prints them as it goes. So only a report
        can take a file back and give it 0."""
        self.test_sets = list(zip(*map(cells_of, measures)))
        """For each, the cell of each run."""
        self._series, self._counts_failures, self._in_report = series, counts_failures, in_report
        self._labels: list[str] = []
        self._evaluations = [Evaluation.begun(measure, series, self._labels) for measure in measures]
        self._places: list[list[tuple[range, GridCell]]] = [[] for _ in measures]
        """For each run, the numbers of the sentences in each of its cells."""
        self._first = measures[0].rules.options.first

    def evaluations(
        self,
        from_workers: Iterator[Outcomes] | None = None,
        on_scored: Callable[[Sequence[GridCell]], None] | None = None,
    ) -> list[Evaluation[Any]]:
        """Any test sets that are left when `from_workers` ends are scored here."""
        for cells in self.test_sets:
            if self._first is not None and len(self._labels) >= self._first:
                break
            outcomes = next(from_workers, None) if from_workers else None
            self._add(cells, outcomes or self._score_here(cells))
            if on_scored:
                on_scored(cells)
        for evaluation, places in zip(self._evaluations, self._places):
            evaluation.look_at = partial(_views, evaluation.measure, places)
            finish(evaluation)
        return self._evaluations

    def _score_here(self, cells: Sequence[GridCell]) -> Outcomes:
        measures = [
            self._measure_for(each, cell.gold, cell.test) if cell.test else None
            for each, cell in zip(self._evaluations, cells)
        ]
        return score_test_set(measures, self._series)

    def _measure_for(self, evaluation: Evaluation[Any], gold: Corpus, test: Corpus) -> AnyMeasure:
        done = len(self._labels)
        most = None if self._first is None else self._first - done
        return evaluation.measure.for_test_set(gold, test, 1 if self._in_report else done + 1, most)

    def _add(self, cells: Sequence[GridCell], outcomes: Outcomes) -> None:
        done, sizes = len(self._labels), []
        for evaluation, places, cell, outcome in zip(self._evaluations, self._places, cells, outcomes):
            if not isinstance(outcome, CellScores):
                cell = cell._replace(test=None)
                outcome = self._zero(evaluation, cell, outcome)
            evaluation.files[cell.test_set] = cell.test.name if cell.test else None
            scores = replace(outcome.scores, rules=evaluation.measure.rules)  # a worker sends a copy of the rules
            evaluation.scores += scores
            evaluation.groups[cell.test_set] = scores
            for keys, series in outcome.series.items():
                evaluation.series[keys].extend(series, done)
            places.append((range(done + 1, done + outcome.sentences + 1), cell))
            sizes.append(outcome.sentences)
        self._labels += [cells[0].test_set] * max(sizes)

    def _zero(self, evaluation: Evaluation[Any], cell: GridCell, fault: InputError | None) -> CellScores:
        """The gold's counts with nothing matched. A fault that is the gold's own comes up again, and ends the run."""
        if fault and not self._in_report:
            raise fault
        failures = _failures(cell.gold, evaluation.measure.pairs.test)
        measure = self._measure_for(evaluation, cell.gold, failures)
        measure.pairs.warn = ignore
        zero = _scored(measure, len(failures.objects), self._series)
        if fault and not self._counts_failures:
            remedy = Message(fault.message, "; or ", _FLAG, f" scores all of {cell.test_set} as 0")
            raise InputError(remedy, fault.file, fault.line)
        if fault:
            run = evaluation.measure.pairs.test.name
            cause = Message(f"{cell.test_set} scores 0 for {run} on {measure.TITLE}: ", fault.message)
            evaluation.measure.pairs.warn(Notice(cause, fault.file, fault.line))
        return zero


def _scored(measure: AnyMeasure, size: int, series: Gather) -> CellScores:
    evaluation, pairs = Evaluation.begun(measure, series), measure.pairs
    for block in measure.blocks():
        evaluation.add(block, last=pairs.start - 1 + size)
    if not evaluation.scores.is_empty:  # it is no fault of one small test set to have nothing to score
        measure.check(evaluation.scores)
    return CellScores(size, evaluation.scores, evaluation.series)


def _failures(gold: Corpus, run: Corpus) -> Corpus:
    """An answer to one gold file, of the run's kind, in which every parse failed."""
    failures = [run.failure(Blank(each.file, each.line)) for each in gold.sentences() if not is_stray(each)]
    return replace(run, parts=(), objects=failures, answers=None)


def _views(
    measure: AnyMeasure, places: Sequence[tuple[range, GridCell]], numbers: Collection[int]
) -> Mapping[int, View]:
    views: dict[int, View] = {}
    for span, cell in places:
        if wanted := {number - span.start + 1 for number in span if number in numbers}:
            part = measure.for_test_set(cell.gold, cell.test or _failures(cell.gold, measure.pairs.test))
            part.pairs.warn = ignore  # it has all been said
            views |= {number + span.start - 1: view for number, view in part.views(wanted).items()}
    return views
