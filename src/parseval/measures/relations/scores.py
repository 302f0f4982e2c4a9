"""From pairings to figures. Every figure is a function of sums over sentences, so results add up."""

from collections import Counter
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from math import fsum

from parseval.measures.relations.choices import Average, Match
from parseval.measures.relations.matching import Pairing
from parseval.measures.relations.rules import Scheme
from parseval.memo import Memo
from parseval.tally import Score, Tally, TypeScore, percentage, tidy_sum
from parseval.version import check_addable

Cell = tuple[str | None, str | None]
"""A gold type and a test type. None is the missing partner of a relation that has none."""
_Weighted = tuple[str | None, str | None, float]


@dataclass(frozen=True)
class RelationScores:
    scheme: Scheme = field(repr=False)
    sentences: int
    cells: Mapping[_Weighted, int] = field(repr=False)
    """How often each gold type went with each test type, at each weight of the test relation."""
    confused: Mapping[tuple[str, str], int] = field(repr=False)
    sentence_sums: tuple[float, float] = field(repr=False)
    """Of precision and of recall."""

    @property
    def signature(self) -> str:
        return self.scheme.signature

    def plus(self, other: "RelationScores") -> "RelationScores":
        check_addable(self.signature, other.signature)
        return RelationScores(
            self.scheme,
            self.sentences + other.sentences,
            Counter(self.cells) + Counter(other.cells),
            Counter(self.confused) + Counter(other.confused),
            (self.sentence_sums[0] + other.sentence_sums[0], self.sentence_sums[1] + other.sentence_sums[1]),
        )

    @cached_property
    def relations(self) -> dict[str, TypeScore]:
        """A row for each type and all below it, in the order of the hierarchy."""
        return self._rows(percolate=True)

    @cached_property
    def averaged(self) -> dict[str, TypeScore]:
        """The rows that the micro average adds up and the macro average takes the mean of."""
        return self._rows(percolate=self.scheme.match is Match.HIERARCHY)

    @property
    def tally(self) -> Tally:
        gold, test, matched, _ = map(tidy_sum, zip(*self.averaged.values()))
        return Tally(matched, gold, test)

    @property
    def micro(self) -> Score:
        return self.tally.score

    @property
    def macro(self) -> Score:
        rows = [row for row in self.averaged.values() if row.gold]
        # RASP's scorer adds up the precision of every type, and still divides by the number in the gold.
        precisions = self.averaged.values() if self.scheme.compat else rows
        sums = fsum(row.precision for row in precisions), fsum(row.recall for row in rows)
        return Score.of(*(total / (len(rows) or 1) for total in sums))

    @property
    def sentence_mean(self) -> Score:
        return Score.of(*(total / (self.sentences or 1) for total in self.sentence_sums))

    @property
    def headline(self) -> Score:
        return self.micro if self.scheme.inventory.headline is Average.MICRO else self.sentence_mean

    @property
    def attachment(self) -> tuple[Tally, Tally]:
        """For dependencies, whatever the match: the counts of LAS and of UAS."""
        labelled = paired = gold = test = 0
        for (gold_type, test_type, _), times in self.cells.items():
            gold += times if gold_type else 0
            test += times if test_type else 0
            paired += times if gold_type and test_type else 0
            labelled += times if gold_type == test_type else 0
        return Tally(labelled, gold, test), Tally(paired + sum(self.confused.values()), gold, test)

    @property
    def confusion(self) -> dict[Cell, int]:
        """How many relations of each gold type got each test type, whether or not that was accepted."""
        matrix: Counter[Cell] = Counter()
        for (gold, test, _), times in self.cells.items():
            matrix[gold, test] += times
        for (gold, test), times in self.confused.items():
            matrix.update({(gold, test): times, (gold, None): -times, (None, test): -times})
        return dict(+matrix)

    def _rows(self, percolate: bool) -> dict[str, TypeScore]:
        scheme, inventory = self.scheme, self.scheme.inventory
        unlabelled = scheme.match is Match.UNLABELLED

        def rows_of(type_: str | None) -> frozenset[str]:
            if type_ is None or unlabelled:
                return frozenset([inventory.top] if type_ else [])
            return inventory.ancestors(type_) if percolate else frozenset([type_])

        terms: dict[str, tuple[list[float], ...]] = {}

        def add(rows: Iterable[str], column: int, amount: float) -> None:
            for row in rows:
                terms.setdefault(row, ([], [], [], []))[column].append(amount)

        for (gold, test, weight), times in self.cells.items():
            gold_rows, test_rows = rows_of(gold), rows_of(test)
            add(gold_rows, 0, times)
            add(test_rows, 1, times * weight)
            if gold and test:
                if scheme.match is Match.HIERARCHY:
                    gold_rows = test_rows = gold_rows & test_rows
                earned = times * weight * scheme.credit(gold, test)
                add(test_rows if scheme.compat else gold_rows, 2, earned)
                add(test_rows, 3, earned)
        names = [inventory.top] if unlabelled else [name for name, _ in inventory.outline(*terms)]
        return {name: TypeScore(*map(tidy_sum, terms.get(name, ()))) for name in names}


class Totals:
    """Adds up pairings, one sentence at a time."""

    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._cells: Counter[_Weighted] = Counter()
        self._confused: Counter[tuple[str, str]] = Counter()
        self._sentences, self._precision, self._recall = 0, 0.0, 0.0
        self._waiting: list[_Weighted] = []
        self._worth = Memo[_Weighted, Tally](lambda cell: RelationScores(scheme, 1, {cell: 1}, {}, (0, 0)).tally)

    def add(self, pairing: Pairing) -> Tally:
        cells: list[_Weighted] = [(g[0], t[0], t[7]) for g, t in pairing.pairs]
        cells += [(gold[0], None, 1) for gold in pairing.missing]
        cells += [(None, test[0], test[7]) for test in pairing.extra]
        self._waiting += cells
        if len(self._waiting) > 5000:
            self._count_waiting()
        if pairing.confused:
            self._confused.update((gold.type, test.type) for gold, test in pairing.confused)
        tally = Tally(*map(fsum, zip(*map(self._worth.__getitem__, cells))))
        self._sentences += 1
        self._precision += percentage(tally.matched, tally.test)
        self._recall += percentage(tally.matched, tally.gold)
        return tally

    def scores(self) -> RelationScores:
        self._count_waiting()
        sums = self._precision, self._recall
        return RelationScores(self._scheme, self._sentences, dict(self._cells), dict(self._confused), sums)

    def _count_waiting(self) -> None:
        self._cells.update(self._waiting)
        self._waiting.clear()
