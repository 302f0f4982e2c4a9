"""Systems' relations: the scores, and whatever else is wanted of their sentences, in a single pass."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import zip_longest

from parseval.errors import UsageError
from parseval.measures.breakdown import Breakdown, ByBand, added, commonest
from parseval.measures.evaluation import Analyses, Evaluation
from parseval.measures.relations.arcs import ByArc
from parseval.measures.relations.choices import Match, Slots
from parseval.measures.relations.measure import RelationRun, Scored
from parseval.measures.relations.rules import supports
from parseval.measures.relations.scores import RelationScores, Totals

BY = ("label", "length", "arc-length", "direction")
_BY_ARC = BY[2:]
Grid = dict[tuple[Match, Slots], RelationScores]


@dataclass
class RelationEvaluation(Evaluation):
    scores: RelationScores
    listing: list[Scored] = field(default_factory=list)
    seen: dict[int, Scored] | None = None
    """For the page, every sentence by its place, unless there are too many."""
    others: list["RelationEvaluation"] = field(default_factory=list)
    """The same corpora under further matches."""
    grid: Grid = field(default_factory=dict)

    def plus(self, other: "RelationEvaluation") -> "RelationEvaluation":
        """The sum keeps the figures that both have, and no sentences."""
        twins = [(a, b) for a in self.others for b in other.others if a.scores.signature == b.scores.signature]
        return RelationEvaluation(
            self.scores.plus(other.scores),
            others=[one.plus(two) for one, two in twins],
            grid={cell: scores.plus(other.grid[cell]) for cell, scores in self.grid.items() if cell in other.grid},
            breakdowns=added(self.breakdowns, other.breakdowns),
        )


def evaluate_relations(runs: Sequence[RelationRun], analyses: Analyses) -> list[RelationEvaluation]:
    """The runs go in step, so that a gold of trees is derived only once."""
    evaluations = [RelationEvaluation(Totals(run.scheme).scores()) for run in runs]
    for _ in zip_longest(*(_gather(run, analyses, each) for run, each in zip(runs, evaluations))):
        pass
    return evaluations


def every_scheme(run: RelationRun) -> Grid:
    """The cells of Watson's Tables 1 and 2, where the original match goes with all slots only."""
    return {
        (match, slots): run.under(match, slots).scores()
        for match in Match
        for slots in Slots
        if supports(run.scheme.compat, match) and (match is not Match.ORIGINAL or slots is Slots.ALL)
    }


def _gather(run: RelationRun, analyses: Analyses, evaluation: RelationEvaluation) -> Iterator[None]:
    """Fills in an evaluation, pausing after each sentence."""
    asked = [by for by in analyses.by if by in BY]
    charted = (BY if run.scheme.dependencies else BY[:2]) if analyses.page else ()
    wanted = {*asked, *charted}
    totals, lengths, arcs = Totals(run.scheme), _ByLength(), ByArc(run.scheme)
    evaluation.seen = {} if analyses.page else None
    for place, scored in enumerate(run.scored(totals), 1):
        if analyses.series:
            evaluation.series.add(*scored.tally)
        if analyses.listing:
            evaluation.listing.append(scored)
        if "length" in wanted:
            lengths.add(scored)
        if not wanted.isdisjoint(_BY_ARC):
            arcs.add(scored)
        if place > analyses.page:
            evaluation.seen = None
        if evaluation.seen is not None:
            evaluation.seen[place] = scored
        yield
    if not arcs.has_positions():
        raise UsageError(
            f"--by {' and '.join(_BY_ARC)} need the positions of words, as dependencies have; leave them out"
        )
    evaluation.scores = totals.scores()
    found = {"label": _by_type(evaluation.scores), "length": lengths.breakdown()}
    found |= {by: arcs.breakdown(by) for by in _BY_ARC}
    evaluation.breakdowns, evaluation.charted = [found[by] for by in asked], [found[by] for by in charted]


class _ByLength:
    def __init__(self) -> None:
        self._by_words, self._by_relations = ByBand.of_sentences(), ByBand.of_sentences()
        self._has_words = True

    def add(self, scored: Scored) -> None:
        relations, (matched, gold, test) = len(scored.pairing.pairs) + len(scored.pairing.missing), scored.tally
        self._by_words.add(len(scored.words), gold, test, matched, matched)
        self._by_relations.add(relations, gold, test, matched, matched)
        self._has_words = self._has_words and bool(scored.words or not relations)

    def breakdown(self) -> Breakdown:
        if self._has_words:
            return self._by_words.breakdown("length", "words")
        return self._by_relations.breakdown("length", "gold relations")


def _by_type(scores: RelationScores) -> Breakdown:
    rows = {type_: row for type_, row in scores.averaged.items() if row.gold or row.test}
    confused = {(g, t): times for (g, t), times in scores.confusion.items() if g and t and g != t}
    return Breakdown("label", "type", rows, commonest(confused))
