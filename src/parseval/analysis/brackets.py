"""One system's brackets: the scores, and whatever else is wanted of its sentences, in a single pass."""

from collections.abc import Callable
from dataclasses import dataclass

from parseval.analysis.breakdown import Breakdown, ByLabel, ByLength
from parseval.analysis.evaluation import Evaluation, Wanted
from parseval.analysis.series import Series
from parseval.analysis.similarity import Similarity, similarity
from parseval.brackets import run
from parseval.brackets.counts import VALID
from parseval.brackets.results import BracketScores
from parseval.brackets.scorer import Comparison
from parseval.brackets.settings import Settings
from parseval.corpus.loader import Corpus
from parseval.errors import Warn


@dataclass
class BracketEvaluation(Evaluation):
    gold: Corpus
    test: Corpus
    scores: BracketScores
    listing: dict[int, Comparison]
    similarity: Similarity | None


def evaluate_brackets(
    gold: Corpus,
    test: Corpus,
    settings: Settings,
    warn: Warn,
    wanted: Wanted,
    observe: Callable[[run.Scored], None] | None = None,
) -> BracketEvaluation:
    series, breakdowns, extra = Series(), _Breakdowns(settings), Similarity()
    listing: dict[int, Comparison] = {}

    def gather(batch: run.Scored) -> None:
        nonlocal extra
        wanted.progress(len(batch.counts))
        if observe:
            observe(batch)
        if wanted.listing:
            listing.update(zip(batch.numbers, batch.comparisons.values()))
        for number, counts in zip(batch.numbers, batch.counts) if wanted.series else ():
            series.pad(number - 1)
            series.add(counts.matched, counts.gold, counts.test, counts.status == VALID)
        for comparison in batch.comparisons.values():
            if wanted.by:
                breakdowns.add(comparison)
            if wanted.extra:
                extra = extra.plus(similarity(comparison, settings))

    scores = run.score(gold, test, settings, warn, gather, detail=bool(wanted.by or wanted.listing or wanted.extra))
    for caution in scores.cautions(test.name):
        warn(caution)
    by = list(map(breakdowns.breakdown, wanted.by))
    return BracketEvaluation(gold, test, scores, listing, extra if wanted.extra else None, series=series, breakdowns=by)


class _Breakdowns:
    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._labels, self._tags, self._lengths = ByLabel(), ByLabel(), ByLength()

    def add(self, comparison: Comparison) -> None:
        counts, gold, test = comparison.counts, comparison.gold.brackets, comparison.test.brackets
        self._lengths.add(counts.length, counts.matched, counts.gold, counts.test)
        if counts.status != VALID:
            self._labels.add(label for label, _, _ in gold[: counts.gold])
            return
        matched = [gold[g][0] for g, _ in comparison.pairs], [test[t][0] for _, t in comparison.pairs]
        self._labels.add((bracket[0] for bracket in gold), (bracket[0] for bracket in test), *matched)
        extra: dict[tuple[int, int], list[str]] = {}
        for index in reversed(comparison.extra()):
            extra.setdefault(test[index][1:], []).append(test[index][0])
        for index in comparison.missing():
            if labels := extra.get(gold[index][1:]):
                self._labels.confusions[gold[index][0], labels.pop()] += 1
        tags = list(zip(*comparison.tags))
        self._tags.add(*comparison.tags, *zip(*(pair for pair in tags if self._settings.equal(*pair))))
        self._tags.confusions.update(pair for pair in tags if not self._settings.equal(*pair))

    def breakdown(self, by: str) -> Breakdown:
        if by == "length":
            return self._lengths.breakdown("words")
        return (self._labels if by == "label" else self._tags).breakdown(by)
