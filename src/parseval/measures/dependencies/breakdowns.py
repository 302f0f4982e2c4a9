"""A sentence's arcs one by one, and the counts behind the breakdowns of LAS."""

from collections import Counter
from collections.abc import Iterable, Sequence
from operator import attrgetter
from typing import Any, NamedTuple

from parseval.corpus.dependency import ROOT
from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.measures import arcs
from parseval.measures.breakdown import Breakdown, by_label, by_length
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.attachment import Arcs, missed
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.tally import Tally, TypeScore, add_counts


class ScoredArc(NamedTuple):
    """Its dependent and head are positions in the gold sentence."""

    dependent: int
    head: int
    label: str
    reach: arcs.Reach
    is_right: bool
    word: str
    head_word: str

    def spelt(self, size: int) -> str:
        """As in `nsubj(hunt-2, Owls-1)`. A word that the gold sentence of `size` words lacks has no number."""
        head, word = (
            f"{form}-{at}" if at <= size else form
            for form, at in ((self.head_word, self.head), (self.word, self.dependent))
        )
        return f"{self.label}({head}, {word})"


class ArcComparison(NamedTuple):
    """The arcs of the scored words of one gold sentence, on each side."""

    words: Sequence[str]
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
            _arc(number, head, label, head - number, number - 1 not in missing, word, gold.words[head - 1])
            for number, head, label, word in zip(numbers, gold.heads, golds.labels, gold.words)
            if scored[number - 1]
        ]
        columns = zip(pair.positions, test.heads, tests.labels, pair.reaches(), test.words, pair.head_words())
        test_arcs = [
            _arc(position, head, label, reach, index not in extra, word, head_word)
            for index, (position, head, label, reach, word, head_word) in enumerate(columns)
            if scored[pair.hosts[index] - 1]
        ]
        return cls(gold.words, gold_arcs, test_arcs)

    @property
    def tally(self) -> Tally:
        return Tally(sum(arc.is_right for arc in self.gold), len(self.gold), len(self.test))

    def confusions(self) -> list[tuple[str, str]]:
        """The gold's label and the test's, for each word that has the right head and the wrong label."""
        labels = {(arc.dependent, arc.head): arc.label for arc in self.test if not arc.is_right}
        wrong = (arc for arc in self.gold if (arc.dependent, arc.head) in labels)
        return [(arc.label, labels[arc.dependent, arc.head]) for arc in wrong]


def _arc(dependent: int, head: int, label: str, reach: int, is_right: bool, word: str, head_word: str) -> ScoredArc:
    if head == 0:
        return ScoredArc(dependent, head, label, arcs.ROOT, is_right, word, ROOT)
    return ScoredArc(dependent, head, label, reach, is_right, word, head_word)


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
            lengths[len(each.words)] = each.tally.plus(lengths.get(len(each.words), Tally()))
        confusions = Counter(labels for each in comparisons for labels in each.confusions())
        return cls(_rows(golds, tests, "label"), _rows(golds, tests, "reach"), lengths, confusions)

    def __add__(self, other: Any) -> Any:
        return add_counts(self, other)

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
