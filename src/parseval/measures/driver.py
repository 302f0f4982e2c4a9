"""The one loop that drives every measure: it adds up blocks of sentences, for the corpus and for each group."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from itertools import zip_longest
from typing import Any, Generic

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs
from parseval.errors import InputError, Notice, counted, excerpt
from parseval.measures.groups import Labels, groups_of, paired_by_name
from parseval.measures.protocol import Block, Measure, MeasureT
from parseval.measures.scores import Entry, Keys, Rules, ScoresT
from parseval.measures.series import Series
from parseval.measures.views import View
from parseval.tally import added
from parseval.version import check_addable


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
        """The plain mean of the headlines of the groups that have anything to score."""
        headlines = [scores.score or 0.0 for scores in (self.groups or {}).values() if not scores.is_empty]
        return sum(headlines) / len(headlines) if headlines else None


@dataclass
class Evaluation(Generic[ScoresT]):
    """One test on one measure, with whatever was gathered of its sentences on the way."""

    measure: Measure[Any, ScoresT]
    scores: ScoresT
    labels: Sequence[str] | None = None
    """The group of each gold sentence."""
    groups: dict[str, ScoresT] = field(default_factory=dict)
    series: dict[Keys, Series] = field(default_factory=dict)
    kept: dict[int, View] | None = None
    """For the page, every sentence, unless there are too many."""

    @property
    def totals(self) -> Totals[ScoresT]:
        return Totals(self.scores, None if self.labels is None else self.groups)

    @property
    def headline(self) -> Series:
        return self.series[self.measure.HEADLINE]

    @property
    def headline_name(self) -> str:
        return self.entry(self.measure.HEADLINE).name

    def entry(self, keys: Keys) -> Entry:
        """The row of a figure that has a series."""
        return next(entry for entry in self.scores.entries() if entry.tested == keys)

    def views(self, numbers: Collection[int]) -> Mapping[int, View]:
        """Some sentences by number. Unless they were kept, the corpora are read again."""
        return self.measure.views(set(numbers)) if self.kept is None else self.kept


def prepare(
    measure: type[MeasureT],
    rules: Rules[Any],
    gold: Corpus,
    tests: Sequence[Corpus],
    loader: Loader,
    page: Sequence[bool],
) -> list[MeasureT]:
    """The measure for each test, under the rules that the corpora call for. `page` says which are for the page."""
    prepared = []
    for fitted, test, is_for_page in zip(measure.fitted(rules, gold, tests, loader.warn), tests, page):
        corpora = paired_by_name(gold, test) if "file" in rules.options.by and gold is not test else (gold, test)
        prepared.append(measure.for_corpora(fitted, *corpora, loader, is_for_page))
    if len(prepared) > 1:
        _share_gold([each.pairs for each in prepared])
    return prepared


def _share_gold(several: Sequence[Pairs]) -> None:
    """A small gold is read once, for all the tests that read it in the same way."""
    remembered: dict[object, Corpus] = {}
    for pairs in several:
        way = pairs.gold.parts, id(pairs.gold.reading.vocabulary)
        if way not in remembered:
            remembered[way] = pairs.gold.remembered()
        pairs.gold = remembered[way]


def evaluate(
    measures: Sequence[Measure[Any, ScoresT]], labels: Labels | None = None, series: bool = False, kept: int = 0
) -> list[Evaluation[ScoresT]]:
    """Scores whole corpora. They go in step, a block at a time, so that they can share the work on their gold.

    `series` gathers the counts of each sentence. A measure for the page keeps its sentences if there are at most
    `kept`. With neither, and no groups, memory does not grow with the corpus.
    """
    evaluations = []
    groups_by_order: dict[tuple[str, ...], Sequence[str] | None] = {}
    for measure in measures:
        order = tuple(file.name for file in measure.pairs.gold.files)
        if order not in groups_by_order:
            groups_by_order[order] = groups_of(measure.pairs, measure.rules.options, labels)
        evaluation = Evaluation(measure, measure.nothing(), groups_by_order[order])
        evaluation.series = measure.series() if series else {}
        evaluation.kept = {} if measure.page and kept else None
        evaluations.append(evaluation)
    for _ in zip_longest(*(_steps(each, kept) for each in evaluations)):
        pass
    for evaluation in evaluations:
        evaluation.measure.check(evaluation.scores)
    return evaluations


def total(measure: Measure[Any, ScoresT]) -> ScoresT:
    """The scores alone, of what may be only a part of a corpus."""
    return sum((block.scores() for block in measure.blocks()), measure.nothing())


def _steps(evaluation: Evaluation[Any], most_kept: int) -> Iterator[None]:
    """Fills in an evaluation, pausing after each block."""
    scored: set[int] = set()
    for block in evaluation.measure.blocks():
        evaluation.scores += block.scores()
        if evaluation.labels is not None:
            _add_to_groups(evaluation, evaluation.labels, block)
            scored.update(block.numbers if evaluation.measure.joins_sentences else ())
        if evaluation.series:
            block.add_to(evaluation.series)
        if block.numbers[-1] > most_kept:
            evaluation.kept = None
        if evaluation.kept is not None:
            evaluation.kept.update(block.views())
        yield
    if evaluation.labels is not None:
        _finish_groups(evaluation, evaluation.labels[: evaluation.measure.rules.options.first], scored)


def _add_to_groups(evaluation: Evaluation[ScoresT], labels: Sequence[str], block: Block[ScoresT]) -> None:
    if block.numbers[-1] > len(labels):
        pairs = evaluation.measure.pairs
        message = f"this has sentences that {pairs.gold.name} lacks, so they are in no group"
        raise InputError(f"{message}; give both the same sentences", pairs.test.name)
    places: dict[str, list[int]] = {}
    for place, number in enumerate(block.numbers):
        places.setdefault(labels[number - 1], []).append(place)
    for label, members in places.items():
        scores = block.only(members).scores()
        evaluation.groups[label] = evaluation.groups[label] + scores if label in evaluation.groups else scores


def _finish_groups(evaluation: Evaluation[Any], labels: Sequence[str], scored: Collection[int]) -> None:
    """Puts the groups in the gold's order. If the measure joins sentences, `scored` has the first of each run."""
    measure, pairs = evaluation.measure, evaluation.measure.pairs
    evaluation.groups = {name: evaluation.groups.get(name) or measure.nothing() for name in dict.fromkeys(labels)}
    if empty := [name for name, scores in evaluation.groups.items() if scores.is_empty]:
        fault = f"nothing is scored in {counted(len(empty), 'group')} ({excerpt(', '.join(empty))})"
        pairs.warn(Notice(f"{fault}, which the mean of the groups leaves out", pairs.test.name))
    joined = (number for number in range(2, len(labels) + 1) if scored and number not in scored)
    if strays := [number for number in joined if labels[number - 1] != labels[number - 2]]:
        fault = f"sentence {strays[0]} is scored together with one of another group, and counts there"
        pairs.warn(Notice(f"{fault} ({counted(len(strays), 'such join')} in all)", pairs.test.name))
