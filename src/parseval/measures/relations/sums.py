"""How often each type went with each other, from which every figure of one scheme follows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import chain
from math import fsum

from parseval.measures.breakdown import Breakdown, commonest, row_sum
from parseval.measures.relations.choices import Match
from parseval.measures.relations.matching import RelationComparison, TypeOutcome
from parseval.measures.relations.rules import RelationRules
from parseval.measures.scores import summed_fields
from parseval.measures.series import Average
from parseval.tally import Score, Tally, TypeScore

Types = tuple[str | None, str | None]
"""A gold type and a test type. None is the missing partner of a relation that has none."""


@dataclass(frozen=True, repr=False, eq=False)
class SchemeSums:
    rules: RelationRules
    sentences: int = 0
    outcomes: dict[TypeOutcome, int] = field(default_factory=dict)
    confused: dict[tuple[str, str], int] = field(default_factory=dict)
    """The types of missing and extra relations that would have paired, but for their types."""
    precision_sum: float = 0
    recall_sum: float = 0

    @classmethod
    def of(cls, comparisons: Sequence[RelationComparison], rules: RelationRules) -> "SchemeSums":
        return cls(
            rules,
            len(comparisons),
            Counter(chain.from_iterable(each.outcomes for each in comparisons)),
            Counter((gold.type, test.type) for each in comparisons for gold, test in each.matching.confused),
            fsum(each.tally.precision for each in comparisons),
            fsum(each.tally.recall for each in comparisons),
        )

    def __add__(self, other: "SchemeSums") -> "SchemeSums":
        return replace(self, **summed_fields(self, other))

    @cached_property
    def relations(self) -> dict[str, TypeScore]:
        """A row for each type and all below it, in the order of the hierarchy."""
        return self._rows(with_types_below=True)

    @cached_property
    def averaged(self) -> dict[str, TypeScore]:
        """The rows that the micro average adds up and the macro average takes the mean of."""
        return self._rows(with_types_below=self.rules.match is Match.HIERARCHY)

    @property
    def tally(self) -> Tally:
        total = row_sum(self.averaged.values())
        return Tally(total.gold_matched, total.gold, total.test)

    @property
    def micro(self) -> Score:
        return self.tally.score

    @property
    def macro(self) -> Score:
        rows = [row for row in self.averaged.values() if row.gold]
        # RASP's scorer adds up the precision of every type, and still divides by the number in the gold.
        precisions = self.averaged.values() if self.rules.compat else rows
        sums = fsum(row.precision for row in precisions), fsum(row.recall for row in rows)
        return Score.of(*(total / (len(rows) or 1) for total in sums))

    @property
    def sentence_mean(self) -> Score:
        return Score.of(self.precision_sum / (self.sentences or 1), self.recall_sum / (self.sentences or 1))

    @property
    def headline(self) -> Score:
        return self.micro if self.rules.inventory.headline is Average.MICRO else self.sentence_mean

    @property
    def confusion(self) -> dict[Types, int]:
        """How many relations of each gold type got each test type, whether or not that was accepted."""
        matrix: Counter[Types] = Counter()
        for (gold, test, _), times in self.outcomes.items():
            matrix[gold, test] += times
        for (gold, test), times in self.confused.items():
            matrix.update({(gold, test): times, (gold, None): -times, (None, test): -times})
        return dict(+matrix)

    def by_type(self) -> Breakdown:
        rows = {type_: row for type_, row in self.averaged.items() if row.gold or row.test}
        confused = {
            (gold, test): times for (gold, test), times in self.confusion.items() if gold and test and gold != test
        }
        return Breakdown("label", "type", rows, commonest(confused))

    def _rows(self, with_types_below: bool) -> dict[str, TypeScore]:
        rules, inventory = self.rules, self.rules.inventory
        is_unlabelled = rules.match is Match.UNLABELLED

        def rows_of(type_: str | None) -> frozenset[str]:
            if type_ is None:
                return frozenset()
            if is_unlabelled:
                return frozenset([inventory.top])
            return inventory.ancestors(type_) if with_types_below else frozenset([type_])

        terms: dict[str, list[TypeScore]] = {}

        def add(rows: frozenset[str], term: TypeScore) -> None:
            for row in rows:
                terms.setdefault(row, []).append(term)

        for (gold, test, weight), times in self.outcomes.items():
            gold_rows, test_rows = rows_of(gold), rows_of(test)
            add(gold_rows, TypeScore(gold=times))
            add(test_rows, TypeScore(test=times * weight))
            if gold and test:
                if rules.match is Match.HIERARCHY:
                    gold_rows = test_rows = gold_rows & test_rows
                earned = times * weight * rules.credit(gold, test)
                add(test_rows if rules.compat else gold_rows, TypeScore(gold_matched=earned))
                add(test_rows, TypeScore(test_matched=earned))
        names = [inventory.top] if is_unlabelled else [name for name, _ in inventory.outline(*terms)]
        return {name: row_sum(terms.get(name, ())) for name in names}
