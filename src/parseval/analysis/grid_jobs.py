"""Giving the test sets of a large experiment to worker processes. Each reads one gold file, and every run's answer."""

from collections.abc import Callable, Generator, Sequence
from contextlib import closing
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

from parseval.cores import end_if_unwanted, in_processes, usable_cores
from parseval.corpus.corpus import Corpus
from parseval.corpus.files.text import total_size
from parseval.corpus.loader import Loader
from parseval.corpus.readers.format import Kind
from parseval.errors import Notice, Warn
from parseval.measures.cells import Grid, GridCell, Outcomes, score_test_set
from parseval.measures.driver import Evaluation, Gather
from parseval.measures.protocol import AnyMeasure
from parseval.measures.scores import Rules

_LARGE = 4 * 2**20  # bytes of test files
_MOST_WORKERS = 8

_Job = tuple[str, list[str | None]]
"""The path of a gold file, and that of each run's answer."""


class _Folder(NamedTuple):
    """What a worker must know to read one file of a folder as it would be read here. A corpus cannot be sent."""

    kind: Kind
    role: str
    untagged: bool
    files: frozenset[str]
    is_numbered: bool

    @classmethod
    def of(cls, corpus: Corpus, kind: Kind) -> "_Folder":
        reading = corpus.reading
        role = "test" if reading.is_test else "gold"
        return cls(kind, role, reading.untagged, reading.folder_files, corpus.is_numbered)

    def load(self, path: str, loader: Loader) -> Corpus:
        loader.untagged = self.untagged
        corpus = next(each for each in loader.load_all(path, self.role) if each.kind is self.kind)
        corpus.files[0].progress = lambda done: end_if_unwanted()
        return replace(corpus, reading=corpus.reading._replace(folder_files=self.files), is_numbered=self.is_numbered)


class _RunSettings(NamedTuple):
    rules: Rules[Any]
    folder: _Folder
    page: bool


@dataclass(frozen=True)
class _Work:
    """All that the jobs share."""

    measure: type[AnyMeasure]
    gold: _Folder
    runs: Sequence[_RunSettings]
    series: Gather
    encoding: str | None
    columns: str | Sequence[str] | None

    def __call__(self, job: _Job) -> tuple[list[Notice], Outcomes]:
        gold_path, paths = job
        notices: list[Notice] = []
        loader = Loader(notices.append, self.encoding, columns=self.columns)
        gold = self.gold.load(gold_path, loader)
        measures = [
            self.measure.for_corpora(run.rules, gold, run.folder.load(path, loader), loader, run.page) if path else None
            for run, path in zip(self.runs, paths)
        ]
        outcomes = score_test_set(measures, self.series)
        return notices, outcomes


def score_grid(
    measures: Sequence[AnyMeasure],
    kinds: Sequence[Kind],
    series: Gather,
    loader: Loader,
    counts_failures: bool,
) -> list[Evaluation[Any]]:
    """`kinds` has that of the gold and of each run as they were loaded, since a measure may read them as another."""
    grid = Grid(measures, series, counts_failures, in_report=True)
    workers = min(usable_cores(_MOST_WORKERS), len(grid.test_sets))
    size = total_size(file for measure in measures for file in measure.pairs.test.files) or 0
    if not loader.may_fork or workers < 2 or size < _LARGE or measures[0].rules.options.first:
        return grid.evaluations(None, _progress(grid, loader))
    runs = [
        _RunSettings(each.rules, _Folder.of(each.pairs.test, kind), each.page)
        for each, kind in zip(measures, kinds[1:])
    ]
    gold = _Folder.of(measures[0].pairs.gold, kinds[0])
    work = _Work(type(measures[0]), gold, runs, series, loader.encoding, loader.columns)
    jobs = [(cells[0].gold.name, [cell.test and cell.test.name for cell in cells]) for cells in grid.test_sets]
    with closing(in_processes(work, jobs, workers)) as results:
        return grid.evaluations(_after_their_warnings(results, loader.warn), _progress(grid, loader))


def _after_their_warnings(
    results: Generator[tuple[list[Notice], Outcomes], None, None], warn: Warn
) -> Generator[Outcomes, None, None]:
    for notices, outcomes in results:
        for notice in notices:
            warn(notice)
        yield outcomes


def _progress(grid: Grid, loader: Loader) -> Callable[[Sequence[GridCell]], None]:
    done, total = 0, sum(bool(cell.test) for cells in grid.test_sets for cell in cells)

    loader.files_scored(done, total)

    def advance(cells: Sequence[GridCell]) -> None:
        nonlocal done
        done += sum(bool(cell.test) for cell in cells)
        loader.files_scored(done, total)

    return advance
