"""The one loop that drives every measure: it adds up blocks of sentences, for the corpus and for each group."""

from collections.abc import Callable, Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import TYPE_CHECKING, Any, Generic

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs
from parseval.errors import InputError, Notice, counted
from parseval.measures.groups import groups_of
from parseval.measures.means import group_mean, mean_cautions
from parseval.measures.protocol import AnyMeasure, Block, Measure, MeasureT
from parseval.measures.scores import Entry, Keys, Measurement, Rules, Scores, ScoresT
from parseval.measures.series import Series
from parseval.measures.views import View
from parseval.tally import added
from parseval.version import check_addable

if TYPE_CHECKING:
    from parseval.measures.labels import Labels

Gather = Callable[[AnyMeasure], dict[Keys, Series]]
"""Gives the empty series that are to be filled in for a measure."""


def no_series(measure: AnyMeasure) -> dict[Keys, Series]:
    return {}


def usual_series(measure: AnyMeasure) -> dict[Keys, Series]:
    return measure.series()


@dataclass(frozen=True)
class Totals(Generic[ScoresT]):
    """The scores of a corpus and of its groups. This is all that a result keeps."""

    scores: ScoresT
    groups: dict[str, ScoresT] | None = None

    def __add__(self, other: "Totals[ScoresT]") -> "Totals[ScoresT]":
        """The sum keeps the figures that both have. It lists no sentences, since their numbers would clash."""
        check_addable(self.scores.signature, other.scores.signature)
        groups = added(self.groups, other.groups)
        unlisted = groups and {name: replace(scores, listing=()) for name, scores in groups.items()}
        return Totals(replace(self.scores + other.scores, listing=()), unlisted)

    @property
    def group_mean(self) -> float | None:
        return group_mean(self.groups or {})


@dataclass
class Evaluation(Generic[ScoresT]):
    """One test on one measure, with whatever was gathered of its sentences on the way."""

    measure: Measure[Any, Any, ScoresT]
    scores: ScoresT
    labels: Sequence[str] | None = None
    """The group of each gold sentence."""
    groups: dict[str, ScoresT] = field(default_factory=dict)
    series: dict[Keys, Series] = field(default_factory=dict)
    kept: dict[int, View] | None = None
    """For the page, every sentence, unless there are too many."""
    files: dict[str, str | None] = field(default_factory=dict)
    """The test's file for each group, where the groups were scored one by one. None if it is missing or bad."""
    look_at: Callable[[Collection[int]], Mapping[int, View]] | None = None
    """Takes the place of the measure's `views`."""

    @classmethod
    def begun(
        cls, measure: Measure[Any, Any, ScoresT], series: Gather, labels: Sequence[str] | None = None
    ) -> "Evaluation[ScoresT]":
        empty = series(measure)
        for each in empty.values():
            each.start = measure.pairs.start
        return cls(measure, measure.nothing(), labels, series=empty)

    def add(self, block: Block[ScoresT], last: int | None = None) -> None:
        """`last` is the number of the gold's last sentence, if that is known."""
        if last is not None and block.numbers[-1] > last:
            pairs = self.measure.pairs
            message = f"this has sentences that {pairs.gold.name} lacks, so they are in no group"
            raise InputError(f"{message}; give both the same sentences", pairs.test.name)
        self.scores += block.scores()
        if self.labels is not None:
            self._add_to_groups(self.labels, block)
        if self.series:
            block.add_to(self.series)

    def _add_to_groups(self, labels: Sequence[str], block: Block[ScoresT]) -> None:
        places: dict[str, list[int]] = {}
        for place, number in enumerate(block.numbers):
            places.setdefault(labels[number - 1], []).append(place)
        for label, members in places.items():
            scores = block.only(members).scores()
            self.groups[label] = self.groups[label] + scores if label in self.groups else scores

    def cautions(self) -> list[Notice]:
        return list(self.scores.cautions(self.measure.pairs.test.name))

    @property
    def totals(self) -> Totals[ScoresT]:
        return Totals(self.scores, None if self.labels is None else self.groups)

    @property
    def headline(self) -> Series:
        return self.series[self.measure.HEADLINE]

    def entry(self, keys: Keys) -> Entry:
        """The row of a figure that has a series."""
        return next(entry for entry in self.scores.entries() if entry.tested == keys)

    def views(self, numbers: Collection[int]) -> Mapping[int, View]:
        """Some sentences by number. Unless they were kept, the corpora are read again."""
        return (self.look_at or self.measure.views)(set(numbers)) if self.kept is None else self.kept


def prepare(
    measure: type[MeasureT],
    rules: Rules[Any],
    gold: Corpus,
    tests: Sequence[Corpus],
    loader: Loader,
    page: Sequence[bool],
) -> list[MeasureT]:
    """The measure for each test, under the rules that the corpora call for. `page` says which are for the page."""
    in_files = "file" in rules.options.by and gold.is_folder
    if in_files and tests[0] is gold:
        gold = replace(gold, answers=tuple(gold.each_file()), reordered=())
        tests = [gold]
    elif in_files:
        from parseval.corpus.grid import answering

        tests = [answering(gold, test, loader) if test.is_folder else test for test in tests]
    prepared = []
    for fitted, test, is_for_page in zip(measure.fitted(rules, gold, tests, loader.warn), tests, page):
        ordered = gold if test.answers is None or test is gold else replace(gold, reordered=())
        prepared.append(measure.for_corpora(fitted, ordered, test, loader, is_for_page))
    return prepared


def share_gold(several: Sequence[Pairs]) -> None:
    """A small gold is read once, for all the tests that read it in the same way."""
    remembered: dict[object, Corpus] = {}
    for pairs in several:
        way = pairs.gold.parts, id(pairs.gold.reading.vocabulary)
        if way not in remembered:
            remembered[way] = pairs.gold.remembered()
        pairs.gold = remembered[way]


def evaluate(
    measures: Sequence[Measure[Any, Any, ScoresT]],
    labels: "Labels | None" = None,
    series: Gather = no_series,
    kept: int = 0,
) -> list[Evaluation[ScoresT]]:
    """Scores whole corpora. They go in step, a block at a time, so that they can share the work on their gold.

    A measure for the page keeps its sentences if there are at most `kept`. With no series, no such page and no
    groups, memory does not grow with the corpus.
    """
    if len(measures) > 1:
        share_gold([each.pairs for each in measures])
    evaluations = []
    groups_by_order: dict[tuple[str, ...], Sequence[str] | None] = {}
    for measure in measures:
        order = tuple(file.name for file in measure.pairs.gold.files)
        if order not in groups_by_order:
            groups_by_order[order] = groups_of(measure.pairs, measure.rules.options, labels)
        evaluation = Evaluation.begun(measure, series, groups_by_order[order])
        evaluation.kept = {} if measure.page and kept else None
        evaluations.append(evaluation)
    for _ in zip_longest(*(_steps(each, kept) for each in evaluations)):
        pass
    for evaluation in evaluations:
        finish(evaluation)
    return evaluations


def finish(evaluation: Evaluation[Any]) -> None:
    """Checks the scores of a whole corpus, and gives any caution of one test set that the whole does not call for."""
    evaluation.measure.check(evaluation.scores)
    pairs = evaluation.measure.pairs
    if _counts_nothing(evaluation.scores) and any(True for _ in pairs.gold.sentences()):
        fault = f"this has sentences, but nothing in them or in {pairs.test.name} counts for {evaluation.measure.TITLE}"
        pairs.warn(Notice(f"{fault}; check the layout of the files, and what the options leave out", pairs.gold.name))
    said = {each.topic for each in evaluation.cautions()}
    with_files = dict(evaluation.groups)
    for group, file in evaluation.files.items():
        if file is None:  # its 0 has had a warning of its own
            del with_files[group]
        elif len(evaluation.groups) > 1:
            for caution in evaluation.groups[group].cautions(file):
                if caution.topic not in said:
                    pairs.warn(caution)
    for caution in mean_cautions(with_files, pairs.test.name):
        pairs.warn(caution)


def _counts_nothing(scores: Scores[Any]) -> bool:
    """A tagger's output has no headline, and is judged by its other figures."""
    statistics = scores.STATISTICS if scores.score is None else scores.STATISTICS[:1]
    return scores.is_empty and all(scores.measurement(each) == Measurement() for each in statistics)


def total(measure: Measure[Any, Any, ScoresT]) -> ScoresT:
    """The scores alone, of what may be only a part of a corpus."""
    return sum((block.scores() for block in measure.blocks()), measure.nothing())


def _steps(evaluation: Evaluation[Any], most_kept: int) -> Iterator[None]:
    """Fills in an evaluation, pausing after each block."""
    scored: set[int] = set()
    for block in evaluation.measure.blocks():
        evaluation.add(block, last=None if evaluation.labels is None else len(evaluation.labels))
        if evaluation.labels is not None and evaluation.measure.joins_sentences:
            scored.update(block.numbers)
        if block.numbers[-1] > most_kept:
            evaluation.kept = None
        if evaluation.kept is not None:
            evaluation.kept.update(block.views())
        yield
    if evaluation.labels is not None:
        _finish_groups(evaluation, evaluation.labels[: evaluation.measure.rules.options.first], scored)


def _finish_groups(evaluation: Evaluation[Any], labels: Sequence[str], scored: Collection[int]) -> None:
    """Puts the groups in the gold's order. If the measure joins sentences, `scored` has the first of each run."""
    measure, pairs = evaluation.measure, evaluation.measure.pairs
    evaluation.groups = {name: evaluation.groups.get(name) or measure.nothing() for name in dict.fromkeys(labels)}
    joined = (number for number in range(2, len(labels) + 1) if scored and number not in scored)
    if across := [number for number in joined if labels[number - 1] != labels[number - 2]]:
        fault = f"sentence {across[0]} is scored together with one of another group, and counts there"
        pairs.warn(Notice(f"{fault} ({counted(len(across), 'such join')} in all)", pairs.test.name))
