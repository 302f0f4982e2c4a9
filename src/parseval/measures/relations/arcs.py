"""Scores by the length and the direction of arcs. Recall goes by the gold's arc, and precision by the test's."""

from collections import Counter
from collections.abc import Mapping
from itertools import repeat

from parseval.corpus.relation import Relation
from parseval.measures.breakdown import Breakdown, ByBand
from parseval.measures.relations.measure import Scored
from parseval.measures.relations.rules import Scheme
from parseval.tally import TypeScore, tidy_sum

ROOT, UNKNOWN = "root", "no positions"
_Reach = int | str
"""How far to the right of its dependent a head is, or one of those two."""


class ByArc:
    def __init__(self, scheme: Scheme) -> None:
        self._scheme = scheme
        self._columns = [Counter[tuple[_Reach, float]]() for _ in TypeScore._fields]
        """For each column of a row, how often each amount came at each reach."""

    def add(self, scored: Scored) -> None:
        pairs, missing, extra, _ = scored.pairing
        gold, test, gold_matched, test_matched = self._columns
        gold_reaches = [_reach(one, None) for one, _ in pairs]
        test_reaches = [_reach(other, scored.reach) for _, other in pairs]
        earned = weights = [other.weight for _, other in pairs]
        if self._scheme.partial_credit is not None:
            earned = [other.weight * self._scheme.credit(one.type, other.type) for one, other in pairs]
        gold.update(zip([*gold_reaches, *(_reach(each, None) for each in missing)], repeat(1)))
        test.update([*zip(test_reaches, weights), *((_reach(each, scored.reach), each.weight) for each in extra)])
        gold_matched.update(zip(gold_reaches, earned))
        test_matched.update(zip(test_reaches, earned))

    def has_positions(self) -> bool:
        return all(any(reach != UNKNOWN for reach, _ in column) for column in self._columns[:2] if column)

    def breakdown(self, by: str) -> Breakdown:
        bands, named = ByBand(1, 2, 3, 6, 10), dict[str, list[TypeScore]]()
        for place, column in enumerate(self._columns):
            for (reach, amount), times in column.items():
                row = TypeScore(*(amount * times if each == place else 0 for each in range(4)))
                if isinstance(reach, str):
                    named.setdefault(reach, []).append(row)
                elif by == "direction":
                    named.setdefault("head on the right" if reach > 0 else "head on the left", []).append(row)
                else:
                    bands.add(abs(reach), *row)
        rows = {name: TypeScore(*map(tidy_sum, zip(*named[name]))) for name in sorted(named)}
        unit = "direction" if by == "direction" else "words apart"
        return Breakdown(by, unit, {**bands.breakdown(by, unit).rows, **rows}, {})


def _reach(relation: Relation, reach: Mapping[int, int] | None) -> _Reach:
    if relation.head_at is None or relation.dependent_at is None:
        return UNKNOWN
    if relation.head_at == 0:
        return ROOT
    return reach[relation.dependent_at] if reach else relation.head_at - relation.dependent_at
