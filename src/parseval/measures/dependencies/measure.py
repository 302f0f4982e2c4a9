"""The dependency measure, which gives the rows of the Universal Dependencies scorer."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import NamedTuple

from parseval.corpus.loader import Loader
from parseval.corpus.pairing.dependencies.alignment import Aligned, aligned
from parseval.corpus.readers.format import Kind
from parseval.errors import Notice
from parseval.measures.dependencies.breakdowns import ArcComparison, ArcSums
from parseval.measures.dependencies.metrics import METRICS, WordCounts
from parseval.measures.dependencies.options import DependencyOptions
from parseval.measures.dependencies.scores import LABELLED, LABELS, DependencyRules, DependencyScores, OlderCounts
from parseval.measures.dependencies.watch import DependencyWatch
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.scores import Keys
from parseval.measures.series import Series
from parseval.messages import Message, Option


class _Counted(NamedTuple):
    counts: WordCounts
    arcs: ArcComparison | None
    """Only for breakdowns, as it takes longer than all the counts."""


class _Tallies(Mapping[Keys, Sequence[float]]):
    """One sentence's counts for each series. Only those that are looked up are worked out."""

    def __init__(self, counts: WordCounts) -> None:
        self._counts = counts

    def __iter__(self) -> Iterator[Keys]:
        return (each.place for each in DependencyScores.STATISTICS)

    def __len__(self) -> int:
        return len(DependencyScores.STATISTICS)

    def __getitem__(self, keys: Keys) -> Sequence[float]:
        if keys[0] == "metrics":
            return self._counts.tally(keys[1])
        if keys == LABELS:
            matched, gold, _ = self._counts.labels()
            return matched, gold, gold
        sentences = self._counts.sentences.gold
        return self._counts.is_complete("LAS" if keys == LABELLED else "UAS"), sentences, sentences


class DependencyMeasure(SentenceMeasure[DependencyOptions, DependencyRules, DependencyScores, Aligned, _Counted]):
    NAME, TITLE, KINDS = "deps", "dependencies", (Kind.DEPENDENCIES,)
    HEADLINE = ("metrics", "LAS")

    @classmethod
    def read_rules(cls, options: DependencyOptions, loader: Loader) -> DependencyRules:
        if "3" in (options.enhancements or ""):
            loader.warn(
                Notice(Message("the digit 3 of ", Option("enhancements"), " changes nothing, as in the UD scorer"))
            )
        return DependencyRules(options)

    def paired(self) -> Iterator[tuple[int, Aligned]]:
        watch = DependencyWatch(self.rules.options, self.pairs)
        for number, pair in enumerate(aligned(self.pairs), self.pairs.start):
            watch.add_aligned(pair)
            yield number, pair
        watch.finish()

    def count(self, pair: Aligned) -> _Counted:
        options = self.rules.options
        return _Counted(WordCounts.of(pair, options), ArcComparison.of(pair, options) if self._wants_arcs else None)

    def total(self, counted: Sequence[_Counted]) -> DependencyScores:
        sentences = [each.counts for each in counted]
        counts, options = WordCounts.summed(sentences), self.rules.options
        names = [
            name
            for name, metric in METRICS.items()
            if (counts.has_heads or not metric.needs_heads) and not (metric.unit == "edges" and options.no_enhanced)
        ]
        wants_arcs = self._wants_arcs and counts.has_heads
        return DependencyScores(
            self.rules,
            rows=dict.fromkeys(METRICS) | {name: counts.tally(name) for name in names},
            aligned={name: counts.with_partners(name) for name in names if METRICS[name].faults},
            headed=counts.headed,
            older=OlderCounts.of(counts, sentences) if counts.has_heads else None,
            arcs=ArcSums.of([each.arcs for each in counted if each.arcs]) if wants_arcs else None,
        )

    def series(self) -> dict[Keys, Series]:
        return {("metrics", name): Series() for name in self._tested}

    def tallies(self, counted: _Counted) -> Mapping[Keys, Sequence[float]]:
        return _Tallies(counted.counts)

    @cached_property
    def _wants_arcs(self) -> bool:
        return self.page or any(by != "file" for by in self.rules.options.by)

    @cached_property
    def _tested(self) -> list[str]:
        """The rows from UAS down."""
        has_edges = not self.rules.options.no_enhanced
        return [name for name, each in METRICS.items() if each.needs_heads or (each.unit == "edges" and has_edges)]


MEASURE = DependencyMeasure
