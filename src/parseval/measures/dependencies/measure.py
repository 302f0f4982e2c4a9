"""Scoring a whole corpus of dependencies, a stretch of text at a time."""

from collections.abc import Iterable, Mapping, Sequence
from itertools import chain
from typing import NamedTuple

from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.tokens import stretches
from parseval.measures.dependencies.convention import Convention
from parseval.measures.dependencies.metrics import OF_ALIGNED_WORDS, ROWS, Row, count
from parseval.measures.dependencies.watch import Watch
from parseval.tally import Tally, percentage
from parseval.version import check_addable, signature

_WAITING = 500


class DependencyScores(NamedTuple):
    convention: Convention
    rows: Sequence[Row]

    @property
    def signature(self) -> str:
        return signature("deps", **self.convention._asdict())

    @property
    def metrics(self) -> Mapping[str, Tally]:
        return {name: Tally(*row[:3]) for name, row in zip(ROWS, self.rows)}

    @property
    def aligned(self) -> Mapping[str, int]:
        """For the rows that have an aligned accuracy, the number of words that it is over."""
        return {name: row[3] for name, row in zip(ROWS, self.rows) if name in OF_ALIGNED_WORDS}

    def aligned_accuracy(self, name: str) -> float | None:
        return percentage(self.metrics[name].matched, self.aligned[name]) if name in self.aligned else None

    def plus(self, other: "DependencyScores") -> "DependencyScores":
        check_addable(self.signature, other.signature)
        return self._replace(rows=_summed([self.rows, other.rows]))


def score(pairs: Pairs, convention: Convention) -> DependencyScores:
    watch = Watch(convention, pairs)
    tables: list[Sequence[Row]] = [[(0, 0, 0, 0)] * len(ROWS)]
    for stretch in stretches(pairs):
        rows, has_punctuation = count(stretch, convention)
        labels = (chain.from_iterable(each.labels for each in side.sentences) for side in stretch[:2])
        watch.add(next(labels), next(labels), has_punctuation)
        tables.append(rows)
        if len(tables) > _WAITING:
            tables = [_summed(tables)]
    watch.finish()
    return DependencyScores(convention, _summed(tables))


def _summed(tables: Iterable[Sequence[Row]]) -> list[Row]:
    sums = (map(sum, zip(*same_row)) for same_row in zip(*tables))
    return [(matched, gold, test, aligned) for matched, gold, test, aligned in sums]
