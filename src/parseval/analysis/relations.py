"""One system's relations: the scores, and whatever else is wanted of its sentences, in a single pass."""

from dataclasses import dataclass, field, replace

from parseval.analysis.breakdown import Breakdown, ByLength, commonest
from parseval.analysis.evaluation import Evaluation, Wanted
from parseval.analysis.series import Series
from parseval.errors import Warn
from parseval.relations import run
from parseval.relations.options import Match, Slots
from parseval.relations.scheme import supports
from parseval.relations.task import Task
from parseval.relations.totals import RelationScores


@dataclass
class RelationEvaluation(Evaluation):
    task: Task
    scores: RelationScores
    listing: list[run.Scored]
    unlabelled: RelationScores | None = field(default=None, kw_only=True)
    """For dependencies in a report, which sets UAS beside LAS."""


def evaluate_relations(task: Task, warn: Warn, wanted: Wanted) -> RelationEvaluation:
    series, breakdowns = Series(), _Breakdowns()
    listing: list[run.Scored] = []

    def gather(scored: run.Scored) -> None:
        wanted.progress(1)
        if wanted.series:
            series.add(*scored.tally)
        if wanted.by:
            breakdowns.add(scored)
        if wanted.listing:
            listing.append(scored)

    scores = run.score(task, warn, gather)
    by = [breakdowns.breakdown(name, scores) for name in wanted.by if name != "tag"]
    return RelationEvaluation(task, scores, listing, series=series, breakdowns=by)


def with_scheme(task: Task, match: Match, slots: Slots | None = None) -> Task:
    return task._replace(scheme=replace(task.scheme, match=match, slots=slots or task.scheme.slots))


def all_schemes(task: Task, warn: Warn, wanted: Wanted) -> dict[tuple[Match, Slots], RelationScores]:
    """The cells of Watson's Tables 1 and 2, where the original match goes with all slots only."""
    return {
        (match, slots): run.score(with_scheme(task, match, slots), warn, lambda _: wanted.progress(1))
        for match in Match
        for slots in Slots
        if supports(task.scheme.compat, match) and (match is not Match.ORIGINAL or slots is Slots.ALL)
    }


class _Breakdowns:
    def __init__(self) -> None:
        self._by_words, self._by_relations = ByLength(), ByLength()
        self._has_words = True

    def add(self, scored: run.Scored) -> None:
        relations = len(scored.pairing.pairs) + len(scored.pairing.missing)
        self._by_words.add(len(scored.words), *scored.tally)
        self._by_relations.add(relations, *scored.tally)
        self._has_words = self._has_words and bool(scored.words or not relations)

    def breakdown(self, by: str, scores: RelationScores) -> Breakdown:
        if by == "length":
            if self._has_words:
                return self._by_words.breakdown("words")
            return self._by_relations.breakdown("gold relations")
        rows = {type_: row for type_, row in scores.averaged.items() if row.gold or row.test}
        confused = {(g, t): times for (g, t), times in scores.confusion.items() if g and t and g != t}
        return Breakdown(by, "type", rows, commonest(confused))
