"""Pairing the relations of one sentence, one to one, whatever order they come in."""

from collections import Counter
from collections.abc import Sequence
from functools import cache
from typing import NamedTuple

from parseval.corpus.relation import Relation
from parseval.relations.assignment import assign
from parseval.relations.candidates import candidates
from parseval.relations.matching import SlotMatcher, fold_passives, types_match
from parseval.relations.options import Match
from parseval.relations.scheme import Scheme

Pair = tuple[Relation, Relation]


class Pairing(NamedTuple):
    """Watson's three lists. Each pair is gold, then test."""

    pairs: list[Pair]
    missing: list[Relation]
    extra: list[Relation]
    confused: Sequence[Pair] = ()
    """Missing and extra relations whose slots match, but whose types do not."""


class Pairer:
    """The default rules: the most pairs or weight, then the most shared ancestors, then the nearest types."""

    def __init__(self, scheme: Scheme) -> None:
        inventory = self._inventory = scheme.inventory
        self._any_types = scheme.match in (Match.HIERARCHY, Match.UNLABELLED)
        self._slots_match = SlotMatcher(inventory, scheme.slots)
        self._types_match = cache(lambda gold, test: types_match(inventory, scheme.match, gold, test))
        self._kinship = cache(self._rank_types)

    def __call__(self, gold: list[Relation], test: list[Relation]) -> Pairing:
        gold, test = fold_passives(gold, test, self._inventory.passive)
        pairing = self._pair(gold, test, self._any_types)
        return pairing._replace(confused=self.confusions(pairing)) if not self._any_types else pairing

    def confusions(self, pairing: Pairing) -> list[Pair]:
        return self._pair(pairing.missing, pairing.extra, True).pairs if pairing.missing and pairing.extra else []

    def _pair(self, gold: list[Relation], test: list[Relation], any_types: bool) -> Pairing:
        golds, tests = dict.fromkeys(gold), dict.fromkeys(test)
        edges = [
            (ours, theirs)
            for ours, theirs in candidates(golds, tests)
            if ours == theirs
            or ((any_types or self._types_match(ours.type, theirs.type)) and self._slots_match(ours, theirs))
        ]
        partner = dict(edges)
        taken = set(partner.values())
        if len(edges) == len(partner) == len(taken) and len(golds) + len(tests) == len(gold) + len(test):
            return Pairing(edges, [r for r in gold if r not in partner], [r for r in test if r not in taken])
        return self._settle(edges, gold, test)

    def _settle(self, edges: list[Pair], gold: list[Relation], test: list[Relation]) -> Pairing:
        """The pairing where some relations compete, or occur twice."""
        golds, tests = Counter(gold), Counter(test)
        gold_edges, test_edges = Counter([edge[0] for edge in edges]), Counter([edge[1] for edge in edges])
        pairs, contested = [], []
        for edge in edges:
            if gold_edges[edge[0]] == 1 == test_edges[edge[1]]:
                pairs += [edge] * min(golds[edge[0]], tests[edge[1]])
            else:
                contested.append(edge)
        if contested:
            # A fixed order makes ties fall the same way however the lines were ordered.
            pairs += assign(self._values(sorted(contested, key=repr), min(len(gold), len(test))), golds, tests)
        for ours, theirs in pairs:
            golds[ours] -= 1
            tests[theirs] -= 1
        return Pairing(pairs, list(golds.elements()), list(tests.elements()))

    def _values(self, edges: list[Pair], most_pairs: int) -> dict[Pair, int]:
        """Whole numbers, in which each criterion outweighs all the later ones together.

        The weights belong to the test relations, so only their order decides which pairing is heaviest.
        """
        ranks = {weight: rank for rank, weight in enumerate(sorted({test.weight for _, test in edges}), 1)}
        kinships = [self._kinship(gold.type, test.type) for gold, test in edges]
        furthest = max(steps for _, steps in kinships)
        ancestor = most_pairs * furthest + 1
        rank = most_pairs * (ancestor * max(shared for shared, _ in kinships) + furthest) + 1
        return {
            edge: ranks[edge[1].weight] * rank + shared * ancestor + furthest - steps
            for edge, (shared, steps) in zip(edges, kinships)
        }

    def _rank_types(self, gold: str, test: str) -> tuple[int, int]:
        steps = self._inventory.steps(gold, test)
        return len(self._inventory.shared(gold, test)), len(self._inventory.slots) if steps is None else steps
