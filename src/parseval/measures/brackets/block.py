"""A run of sentences whose brackets have been counted, and its sums."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import reduce
from typing import TYPE_CHECKING, NamedTuple

from parseval.measures.brackets import advice
from parseval.measures.brackets.checks import LabelCounts, Punctuation
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID, Counts, CountTable
from parseval.measures.brackets.outcomes import Outcomes, outcomes
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.scores import CUTOFF, GAPPED, BracketScores
from parseval.measures.scores import Keys
from parseval.measures.series import FAILED, SCORED, Series
from parseval.measures.views import View
from parseval.tally import Tally, added

if TYPE_CHECKING:
    from parseval.measures.brackets.error_types import Edit
    from parseval.measures.brackets.similarity.similarity import Similarity
    from parseval.measures.brackets.traces import Traces


class Analysed(NamedTuple):
    """A comparison, with whatever further analysis of it was wanted."""

    comparison: Comparison
    edits: "Sequence[Edit]" = ()
    similarity: "Similarity | None" = None
    traces: "Traces | None" = None


@dataclass(frozen=True)
class BracketBlock:
    rules: BracketRules
    by: Sequence[str]
    """The breakdowns to gather."""
    numbers: Sequence[int] = ()
    table: CountTable = field(default_factory=CountTable)
    analysed: Mapping[int, Analysed] = field(default_factory=dict)
    """By place in the block. A sentence that the kernel counted has only its row in the table."""
    kernel_outcomes: Outcomes = field(default_factory=Counter)
    labels: LabelCounts = field(default_factory=LabelCounts.none)
    punctuation: Punctuation = field(default_factory=Punctuation.none)
    """These two are for the checks of the whole corpus, and a part of a block has neither."""

    def only(self, places: Sequence[int]) -> "BracketBlock":
        if len(places) == len(self.numbers):
            return self
        assert not self.kernel_outcomes, "the kernel's outcomes are those of the whole block"
        return BracketBlock(
            self.rules,
            self.by,
            numbers=[self.numbers[place] for place in places],
            table=self.table.only(places),
            analysed={new: self.analysed[old] for new, old in enumerate(places) if old in self.analysed},
        )

    def scores(self) -> BracketScores:
        options, cutoff = self.rules.options, self.rules.params.cutoff
        comparisons = [each.comparison for each in self.analysed.values()]
        listing = ((self.numbers[place], each.comparison) for place, each in self.analysed.items())
        scores = BracketScores(
            self.rules,
            listing=tuple(listing) if options.debug else (),
            all=self.table.summary(),
            cutoff=self.table.summary(cutoff),
            gapped=Tally().plus(*(each.discontinuous for each in comparisons)),
            gapped_in_cutoff=Tally().plus(
                *(each.discontinuous for each in comparisons if each.counts.length <= cutoff)
            ),
            wrapped=self.table.column("wrapped").count(1),
            repaired=sum(each.repaired for each in comparisons),
            alignable=sum(each.remedy in (advice.ALIGN, advice.ALIGN_STAND_INS) for each in comparisons),
            labels=self.labels,
            punctuation=self.punctuation,
            outcomes=self._outcomes(comparisons) if needs_outcomes(self.by) else None,
            lengths=self._lengths() if "length" in self.by else None,
        )
        if options.extra or options.ted:
            from parseval.measures.brackets.similarity.similarity import Similarity

            similarities = (each.similarity for each in self.analysed.values() if each.similarity)
            scores = replace(scores, similarity=sum(similarities, Similarity()))
        if "error" in self.by:
            from parseval.measures.brackets.error_types.mistakes import Mistakes

            scores = replace(
                scores, mistakes=Mistakes.of(edit for each in self.analysed.values() for edit in each.edits)
            )
        if options.traces:
            from parseval.measures.brackets.traces import Traces

            traces = (each.traces for each in self.analysed.values() if each.traces)
            scores = replace(scores, traces=reduce(added, traces, Traces({})))
        return scores

    def add_to(self, series: Mapping[Keys, Series]) -> None:
        fates = [SCORED if status == VALID else FAILED for status in self.table.column("status")]
        for keys, each in series.items():
            if keys[:1] == ("traces",):
                for place, analysed in self.analysed.items():
                    if analysed.traces:
                        each.add(self.numbers[place], getattr(analysed.traces, keys[1]))
            else:
                for number, counts, fate in zip(self.numbers, self._counts(keys), fates):
                    each.add(number, counts, fate)

    def views(self) -> Mapping[int, View]:
        from parseval.measures.brackets.display.view import BracketView

        return {self.numbers[place]: BracketView(each.comparison, each.edits) for place, each in self.analysed.items()}

    def _counts(self, keys: Keys) -> Iterable[Sequence[float]]:
        """What each sentence adds to a series."""
        if not keys:
            return zip(*map(self.table.column, Tally._fields))
        if keys == GAPPED:
            gapped = {place: each.comparison.discontinuous for place, each in self.analysed.items()}
            return (gapped.get(place, Tally()) for place in range(len(self.numbers)))
        rows, cutoff = self.table.rows(), self.rules.params.cutoff
        if keys == CUTOFF:
            return (Tally(row.matched, row.gold, row.test) if row.length <= cutoff else Tally() for row in rows)
        return (_share(keys[1], row) if row.status == VALID else Tally() for row in rows)

    def _outcomes(self, comparisons: Sequence[Comparison]) -> Outcomes:
        found = self.kernel_outcomes.copy()
        for comparison in comparisons:
            found.update(outcomes(comparison))
        return found

    def _lengths(self) -> dict[int, Tally]:
        lengths: dict[int, Tally] = {}
        alike = Counter(zip(*map(self.table.column, ("length", *Tally._fields))))
        for (length, matched, gold, test), times in alike.items():
            lengths[length] = lengths.get(length, Tally()) + Tally(matched * times, gold * times, test * times)
        return lengths


def _share(key: str, row: Counts) -> Tally:
    """What a valid sentence adds to the numerator and the denominator of one of evalb's figures."""
    part, whole = {
        "complete_match": (row.matched == row.gold == row.test, 1),
        "tagging_accuracy": (row.correct_tags, row.words),
        "average_crossing": (row.crossing, 1),
        "no_crossing": (row.crossing == 0, 1),
        "two_or_less_crossing": (row.crossing <= 2, 1),
    }[key]
    return Tally(part, whole, whole)


def needs_outcomes(by: Sequence[str]) -> bool:
    """The types of error need them too, to check that the labels are Penn's."""
    return not {"label", "tag", "error"}.isdisjoint(by)
