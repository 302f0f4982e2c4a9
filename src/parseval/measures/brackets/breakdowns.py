"""One system's brackets: the scores, and whatever else is wanted of its sentences, in a single pass."""

from collections import Counter
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from parseval.corpus.limits import LimitError
from parseval.corpus.pairing import Pairs
from parseval.errors import Notice
from parseval.measures.brackets import measure as run
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.discontinuous import make_scorer
from parseval.measures.brackets.outcomes import CONFUSED, EXTRA, MATCHED, MISSING, TAG, Outcomes
from parseval.measures.brackets.rules import Settings
from parseval.measures.brackets.scores import BracketScores
from parseval.measures.breakdown import Breakdown, ByBand, ByLabel, added
from parseval.measures.evaluation import Analyses, Evaluation

if TYPE_CHECKING:
    from parseval.measures.brackets.error_types import Edit
    from parseval.measures.brackets.mistakes import Mistakes
    from parseval.measures.brackets.similarity import Similarity

BY = ("label", "tag", "length", "error")


@dataclass
class BracketEvaluation(Evaluation):
    scores: BracketScores
    analyses: Analyses = field(default_factory=Analyses)
    listing: dict[int, Comparison] = field(default_factory=dict)
    similarity: "Similarity | None" = None
    mistakes: "Mistakes | None" = None
    """If they were asked for, or are for the page and the labels are Penn's."""
    seen: "dict[int, tuple[Comparison, list[Edit]]] | None" = None
    """For the page, every sentence, unless there are too many."""

    def plus(self, other: "BracketEvaluation") -> "BracketEvaluation":
        """The sum keeps the figures that both have, and no sentences."""
        one, two = self.analyses, other.analyses
        analyses = Analyses([by for by in one.by if by in two.by], False, one.extra and two.extra, one.ted and two.ted)
        return BracketEvaluation(
            self.scores.plus(other.scores),
            analyses,
            similarity=self.similarity and other.similarity and self.similarity.plus(other.similarity),
            mistakes=self.mistakes and other.mistakes and self.mistakes.plus(other.mistakes),
            breakdowns=added(self.breakdowns, other.breakdowns),
        )


def evaluate_brackets(
    pairs: Pairs, settings: Settings, analyses: Analyses, observe: Callable[[run.Scored], None] | None = None
) -> BracketEvaluation:
    settings = run.fitted(settings, pairs)
    gatherer = _Gatherer(settings, analyses, pairs.test.name)

    def gather(batch: run.Scored) -> None:
        if observe:
            observe(batch)
        gatherer.add(batch)

    scorer, by = make_scorer(settings, keeps_written=analyses.extra), gatherer.by
    detail = bool(analyses.listing or analyses.extra or analyses.ted or "error" in by)
    scores = run.score(pairs, scorer, pairs.warn, gather, detail, with_outcomes=bool(set(by) - {"length"}))
    evaluation = gatherer.finish(scores)
    if evaluation.mistakes:
        from parseval.measures.brackets.mistakes import foreign_labels

        caution = foreign_labels(gatherer.gold_labels())
        if caution and "error" in analyses.by:
            pairs.warn(Notice(caution, pairs.gold.name))
        elif caution:
            evaluation.mistakes = None
    return evaluation


class _Gatherer:
    def __init__(self, settings: Settings, analyses: Analyses, file: str) -> None:
        self._settings, self._analyses, self._file = settings, analyses, file
        self.by = BY if analyses.page else analyses.by
        self._evaluation = BracketEvaluation(BracketScores(settings), analyses, seen={} if analyses.page else None)
        self._outcomes: Outcomes = Counter()
        self._lengths = ByBand.of_sentences()

    def add(self, batch: run.Scored) -> None:
        analyses, evaluation = self._analyses, self._evaluation
        self._outcomes.update(batch.outcomes)
        sizes = [batch.table.column(name) for name in ("matched", "gold", "test")]
        if "length" in self.by:
            for (length, matched, gold, test), times in Counter(zip(batch.table.column("length"), *sizes)).items():
                self._lengths.add(length, gold * times, test * times, matched * times, matched * times)
        if analyses.series:
            for number, status, matched, gold, test in zip(batch.numbers, batch.table.column("status"), *sizes):
                evaluation.series.pad(number - 1)
                evaluation.series.add(matched, gold, test, status == VALID)
        comparisons = {batch.numbers[index]: each for index, each in batch.comparisons.items()}
        if analyses.listing:
            evaluation.listing.update(comparisons)
        if analyses.extra or analyses.ted:
            self._add_similarity(comparisons)
        if "error" in self.by:
            self._add_mistakes(comparisons)

    def _add_similarity(self, comparisons: dict[int, Comparison]) -> None:
        from parseval.measures.brackets.similarity import Similarity, similarity

        total = self._evaluation.similarity or Similarity()
        for number, comparison in comparisons.items():
            try:
                total = total.plus(similarity(comparison, self._settings, self._analyses.extra, self._analyses.ted))
            except LimitError as error:
                message = f"sentence {number}: {error.message.partition(';')[0]}; leave out --ted"
                raise LimitError(message, self._file) from None
        self._evaluation.similarity = total

    def _add_mistakes(self, comparisons: dict[int, Comparison]) -> None:
        from parseval.measures.brackets.mistakes import Mistakes, edits

        evaluation = self._evaluation
        evaluation.mistakes = evaluation.mistakes or Mistakes(Counter(), Counter())
        for number, comparison in comparisons.items():
            found = edits(comparison, self._settings)
            evaluation.mistakes.add(found)
            if number > self._analyses.page:
                evaluation.seen = None
            if evaluation.seen is not None:
                evaluation.seen[number] = comparison, found

    def gold_labels(self) -> Counter[str]:
        return Counter({label: int(row.gold) for label, row in self._breakdown("label").rows.items()})

    def finish(self, scores: BracketScores) -> BracketEvaluation:
        evaluation = self._evaluation
        breakdowns = {by: self._breakdown(by) for by in self.by if by in BY and by != "error"}
        evaluation.scores = scores
        evaluation.breakdowns = [breakdowns[by] for by in self._analyses.by if by in breakdowns]
        evaluation.charted = list(breakdowns.values()) if self._analyses.page else []
        return evaluation

    def _breakdown(self, by: str) -> Breakdown:
        if by == "length":
            return self._lengths.breakdown("length", "words")
        rows = ByLabel()
        for (outcome, gold, test), times in self._outcomes.items():
            if (outcome == TAG) == (by == "tag"):
                is_matched = outcome == MATCHED or (outcome == TAG and self._settings.equal(gold, test))
                rows.add(None if outcome == EXTRA else gold, None if outcome == MISSING else test, is_matched, times)
                if outcome in (CONFUSED, TAG) and not is_matched:
                    rows.confusions[gold, test] += times
        return rows.breakdown(by)
