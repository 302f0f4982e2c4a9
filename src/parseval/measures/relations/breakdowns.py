"""The counts behind the breakdowns of relations by length and by arc."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from parseval.corpus.relation import Relation
from parseval.measures.arcs import ROOT, UNKNOWN, Reach
from parseval.measures.breakdown import Breakdown, by_length, row_sum
from parseval.measures.relations.matching import RelationComparison
from parseval.measures.relations.rules import RelationRules
from parseval.tally import Tally, TypeScore


class Lengths(NamedTuple):
    """A sentence's length is in words if the files have them all, and otherwise in gold relations."""

    by_words: dict[int, Tally]
    by_relations: dict[int, Tally]
    without_words: int

    @classmethod
    def of(cls, comparisons: Iterable[RelationComparison]) -> "Lengths":
        by_words: dict[int, Tally] = {}
        by_relations: dict[int, Tally] = {}
        without_words = 0
        for each in comparisons:
            words, relations = len(each.words), len(each.matching.pairs) + len(each.matching.missing)
            by_words[words] = each.tally.plus(by_words.get(words, Tally()))
            by_relations[relations] = each.tally.plus(by_relations.get(relations, Tally()))
            without_words += bool(relations and not words)
        return cls(by_words, by_relations, without_words)

    def breakdown(self) -> Breakdown:
        return by_length(self.by_relations, "gold relations") if self.without_words else by_length(self.by_words)


def by_reach(comparisons: Iterable[RelationComparison], rules: RelationRules) -> dict[Reach, TypeScore]:
    rows: dict[Reach, list[TypeScore]] = {}
    for comparison in comparisons:
        for reach, row in _arc_rows(comparison, rules):
            rows.setdefault(reach, []).append(row)
    return {reach: row_sum(each) for reach, each in rows.items()}


def _arc_rows(comparison: RelationComparison, rules: RelationRules) -> Iterator[tuple[Reach, TypeScore]]:
    matching = comparison.matching
    for gold, test in matching.pairs:
        earned = test.weight * rules.credit(gold.type, test.type)
        yield _reach(gold, None), TypeScore(gold=1, gold_matched=earned)
        yield _reach(test, comparison.reach), TypeScore(test=test.weight, test_matched=earned)
    yield from ((_reach(gold, None), TypeScore(gold=1)) for gold in matching.missing)
    yield from ((_reach(test, comparison.reach), TypeScore(test=test.weight)) for test in matching.extra)


def _reach(relation: Relation, reach: Mapping[int, int] | None) -> Reach:
    if relation.head_at is None or relation.dependent_at is None:
        return UNKNOWN
    if relation.head_at == 0:
        return ROOT
    return reach[relation.dependent_at] if reach else relation.head_at - relation.dependent_at


def lacks_positions(rows: Mapping[Reach, TypeScore]) -> bool:
    """Whether either side has relations, and none of them has positions."""
    unknown, total = rows.get(UNKNOWN, TypeScore()), row_sum(rows.values())
    return 0 < unknown.gold == total.gold or 0 < unknown.test == total.test
