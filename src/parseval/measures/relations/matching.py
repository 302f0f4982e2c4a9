"""Matching the relations of one sentence, one to one, whatever order they come in."""

from collections import Counter
from collections.abc import Mapping, Sequence
from functools import cache
from operator import attrgetter, itemgetter
from typing import NamedTuple

from parseval import compiled
from parseval.corpus.relation import Relation
from parseval.measures.dependencies.attachment import Attachment
from parseval.measures.relations.assignment import assign
from parseval.measures.relations.candidates import Candidate, candidates
from parseval.measures.relations.choices import Match
from parseval.measures.relations.rules import RelationRules
from parseval.measures.relations.slots import SlotMatcher, fold_passives, types_match
from parseval.tally import Tally

Partners = tuple[Relation, Relation]
TypeOutcome = tuple[str | None, str | None, float]
"""A gold type, a test type, and the weight of the test relation. A relation with no partner has None for the other."""
_first, _second = itemgetter(0), itemgetter(1)
_positions = attrgetter("head_at", "dependent_at")


class Matching(NamedTuple):
    """Watson's three lists. Each pair is gold, then test."""

    pairs: list[Partners]
    missing: list[Relation]
    extra: list[Relation]
    confused: Sequence[Partners] = ()
    """Missing and extra relations that would have paired, but for their types."""


class RelationComparison(NamedTuple):
    number: int
    """The sentence's number in its file or, if it has none, its place."""
    words: Sequence[str]
    """Empty if no file has the sentence's text."""
    matching: Matching
    """If nothing is to be shown but sums, this holds only the confused relations."""
    outcomes: Sequence[TypeOutcome]
    tally: Tally
    reach: Mapping[int, int] | None = None
    """How far each word of the test is from its head, where the test has borrowed the gold's positions."""
    attachment: Attachment | None = None
    further: Sequence["RelationComparison"] = ()
    """The same sentence under each further scheme that is to be shown."""


class Matcher:
    """The default rules: the most pairs or weight, then the most shared ancestors, then the nearest types."""

    def __init__(self, rules: RelationRules, keep_order: bool = False) -> None:
        """The lists of a matching come in another order with the kernel than without it, unless `keep_order`."""
        inventory = self._inventory = rules.inventory
        self._any_types = rules.match in (Match.HIERARCHY, Match.UNLABELLED)
        self._slots_match = SlotMatcher(inventory, rules.slots)
        self._types_match = cache(lambda gold, test: types_match(inventory, rules.match, gold, test))
        self._kinship = cache(self._rank_types)
        self._sort_by_words = None
        if compiled.in_use() and not keep_order:
            from parseval.corpus._scanner import sort_by_words

            self._sort_by_words = sort_by_words

    def __call__(self, gold: list[Relation], test: list[Relation]) -> Matching:
        gold, test = fold_passives(gold, test, self._inventory.passive)
        matching = self._pair_quickly(gold, test, self._any_types)
        return matching._replace(confused=self.confusions(matching)) if not self._any_types else matching

    def by_position(self, gold: list[Relation], test: list[Relation]) -> Matching:
        """The same for dependency trees over one list of words, where two positions tell a relation."""
        free = dict(zip(map(_positions, test), test))
        pairs, confused, missing = [], [], []
        for positions, relation in zip(map(_positions, gold), gold):
            partner = free.get(positions)
            if partner and (partner.type == relation.type or self._types_match(relation.type, partner.type)):
                pairs.append((relation, free.pop(positions)))
            else:
                missing.append(relation)
                if partner:
                    confused.append((relation, partner))
        return Matching(pairs, missing, list(free.values()), confused)

    def confusions(self, matching: Matching) -> list[Partners]:
        missing, extra = matching.missing, matching.extra
        return self._pair_quickly(missing, extra, True).pairs if missing and extra else []

    def _pair_quickly(self, gold: list[Relation], test: list[Relation], any_types: bool) -> Matching:
        """What `_settle` gives, with the ordinary relations sorted out by the kernel first.

        Relations can match only if their words fit. So one whose words fit nothing has no partner, and two whose words
        fit only each other have no rivals. Neither kind has any bearing on how the remaining ones are paired.
        """
        piles = self._sort_by_words(tuple(gold), tuple(test)) if self._sort_by_words else None
        if piles is None:
            return self._settle(gold, test, any_types)
        pairs, unequal, missing, extra, gold_rivals, test_rivals = piles
        for one, other in unequal:
            if (any_types or self._types_match(one.type, other.type)) and self._slots_match(one, other):
                pairs.append((one, other))
            else:
                missing.append(one)
                extra.append(other)
        if not gold_rivals:
            return Matching(pairs, missing, extra)
        rest = self._settle(gold_rivals, test_rivals, any_types)
        return Matching(pairs + rest.pairs, missing + rest.missing, extra + rest.extra)

    def _possible(self, gold: list[Relation], test: list[Relation], any_types: bool) -> list[Candidate]:
        return [
            (g, t)
            for g, t in candidates(gold, test)
            if gold[g] == test[t]
            or ((any_types or self._types_match(gold[g].type, test[t].type)) and self._slots_match(gold[g], test[t]))
        ]

    def _settle(self, gold: list[Relation], test: list[Relation], any_types: bool) -> Matching:
        """The best pairing. Relations may compete for a partner, or occur twice."""
        golds, tests = Counter(gold), Counter(test)
        gold_kinds, test_kinds = list(golds), list(tests)
        possible = self._possible(gold_kinds, test_kinds, any_types)
        sole = _uncontested(possible)
        pairs = [
            (gold_kinds[g], test_kinds[t])
            for g, t in sole
            for _ in range(min(golds[gold_kinds[g]], tests[test_kinds[t]]))
        ]
        if len(sole) < len(possible):
            # A fixed order makes ties fall the same way however the lines were ordered.
            contested = sorted(((gold_kinds[g], test_kinds[t]) for g, t in set(possible).difference(sole)), key=repr)
            pairs += assign(self._values(contested, min(len(gold), len(test))), golds, tests)
        for pair in pairs:
            golds[pair[0]] -= 1
            tests[pair[1]] -= 1
        return Matching(pairs, list(golds.elements()), list(tests.elements()))

    def _values(self, possible: list[Partners], most_pairs: int) -> dict[Partners, int]:
        """Whole numbers, in which each criterion outweighs all the later ones together.

        The weights belong to the test relations, so only their order decides which pairing is heaviest.
        """
        ranks = {weight: rank for rank, weight in enumerate(sorted({test.weight for _, test in possible}), 1)}
        kinships = [self._kinship(gold.type, test.type) for gold, test in possible]
        furthest = max(steps for _, steps in kinships)
        ancestor = most_pairs * furthest + 1
        rank = most_pairs * (ancestor * max(shared for shared, _ in kinships) + furthest) + 1
        return {
            edge: ranks[edge[1].weight] * rank + shared * ancestor + furthest - steps
            for edge, (shared, steps) in zip(possible, kinships)
        }

    def _rank_types(self, gold: str, test: str) -> tuple[int, int]:
        steps = self._inventory.steps(gold, test)
        return len(self._inventory.shared(gold, test)), len(self._inventory.slots) if steps is None else steps


def _uncontested(possible: list[Candidate]) -> list[Candidate]:
    golds, tests = Counter(map(_first, possible)), Counter(map(_second, possible))
    return [(g, t) for g, t in possible if golds[g] == 1 == tests[t]]
