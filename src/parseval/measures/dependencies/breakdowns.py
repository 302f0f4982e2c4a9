"""A sentence's arcs one by one, and the counts behind the breakdowns of LAS."""

from collections import Counter
from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.measures import arcs
from parseval.measures.breakdown import Breakdown, by_label, by_length
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.attachment import Arcs, missed
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.tally import Tally, TypeScore


class ScoredArc(NamedTuple):
    """Its dependent and head are positions in the gold sentence."""

    dependent: int
    head: int
    label: str
    reach: arcs.Reach
    is_right: bool


class ArcComparison(NamedTuple):
    """The arcs of the scored words of one gold sentence, on each side."""

    length: int
    """How many words the gold sentence has."""
    gold: list[ScoredArc]
    test: list[ScoredArc]

    @classmethod
    def of(cls, pair: Aligned, options: AttachmentOptions) -> "ArcComparison":
        gold, test, scored = pair.gold, pair.test, scored_words.scored(pair.gold, options)
        numbers = range(1, len(gold.words) + 1)
        golds = Arcs(numbers, gold.heads, scored_words.labels(gold.labels, options))
        tests = Arcs(pair.positions, test.heads, scored_words.labels(test.labels, options))
        missing, extra = missed(golds, tests).labelled, missed(tests, golds).labelled
        gold_arcs = [
            ScoredArc(number, head, label, head - number if head else arcs.ROOT, number - 1 not in missing)
            for number, head, label in zip(numbers, gold.heads, golds.labels)
            if scored[number - 1]
        ]
        columns = zip(pair.positions, test.heads, tests.labels, pair.reaches())
        test_arcs = [
            ScoredArc(position, head, label, reach if head else arcs.ROOT, index not in extra)
            for index, (position, head, label, reach) in enumerate(columns)
            if scored[pair.hosts[index] - 1]
        ]
        return cls(len(gold.words), gold_arcs, test_arcs)

    @property
    def tally(self) -> Tally:
        return Tally(sum(arc.is_right for arc in self.gold), len(self.gold), len(self.test))

    def confusions(self) -> list[tuple[str, str]]:
        """The gold's label and the test's, for each word that has the right head and the wrong label."""
        labels = {(arc.dependent, arc.head): arc.label for arc in self.test if not arc.is_right}
        wrong = (arc for arc in self.gold if (arc.dependent, arc.head) in labels)
        return [(arc.label, labels[arc.dependent, arc.head]) for arc in wrong]


class ArcSums(NamedTuple):
    by_label: dict[str, TypeScore]
    by_reach: dict[arcs.Reach, TypeScore]
    by_length: dict[int, Tally]
    confusions: dict[tuple[str, str], int]

    @classmethod
    def of(cls, comparisons: Sequence[ArcComparison]) -> "ArcSums":
        golds = [arc for each in comparisons for arc in each.gold]
        tests = [arc for each in comparisons for arc in each.test]
        lengths: dict[int, Tally] = {}
        for each in comparisons:
            lengths[each.length] = each.tally.plus(lengths.get(each.length, Tally()))
        confusions = Counter(labels for each in comparisons for labels in each.confusions())
        return cls(_rows(golds, tests, "label"), _rows(golds, tests, "reach"), lengths, confusions)

    def breakdowns(self) -> dict[str, Breakdown]:
        """These are the breakdowns that `gr` gives for the same files."""
        labels = by_label("label", self.by_label, self.confusions)._replace(unit="type")
        return {"label": labels, "length": by_length(self.by_length), **arcs.arc_breakdowns(self.by_reach)}


def _rows(golds: Iterable[ScoredArc], tests: Iterable[ScoredArc], field: str) -> dict[Any, TypeScore]:
    """A row for each value that the arcs have in a field."""
    gold, test = (Counter(map(attrgetter(field, "is_right"), side)) for side in (golds, tests))
    return {
        value: TypeScore(
            gold=gold[value, True] + gold[value, False],
            test=test[value, True] + test[value, False],
            gold_matched=gold[value, True],
            test_matched=test[value, True],
        )
        for value, _ in gold + test
    }
