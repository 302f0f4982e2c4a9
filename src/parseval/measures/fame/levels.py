"""FAME's four levels of precision and recall (Lenci et al. 1999, sections 2.2 and 3)."""

from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace

from parseval.corpus.function import Function
from parseval.measures.relations.assignment import assign
from parseval.measures.relations.choices import Match
from parseval.measures.relations.inventory import Inventory
from parseval.measures.relations.slots import types_match
from parseval.tally import Score, Tally
from parseval.version import check_addable

LEVELS = ("terms", "order", "type", "features")
SYMMETRIC = ("conj", "disj")
_Item = tuple[str, ...]


@dataclass(frozen=True)
class FameScores:
    signature: str
    sentences: int
    tallies: Mapping[str, Tally]
    derived: bool = False

    @property
    def levels(self) -> dict[str, Score]:
        return {level: tally.score for level, tally in self.tallies.items()}

    @property
    def total(self) -> Tally:
        return Tally(*map(sum, zip(*self.tallies.values())))

    @property
    def overall(self) -> Score:
        return self.total.score

    def plus(self, other: "FameScores") -> "FameScores":
        check_addable(self.signature, other.signature)
        tallies = {level: self.tallies[level].plus(other.tallies[level]) for level in LEVELS}
        return replace(self, sentences=self.sentences + other.sentences, tallies=tallies)


def score_fame(
    pairs: Iterable[tuple[Sequence[Function], Sequence[Function]]], inventory: Inventory, match: Match, signature: str
) -> FameScores:
    scores = FameScores(signature, 0, dict.fromkeys(LEVELS, Tally()))
    for gold, test in pairs:
        tallies = {}
        for level, gold_items, test_items in zip(LEVELS, _items(gold), _items(test)):
            by_type = level == "type" and match is not Match.EQUALITY
            matched = (
                _subsumed(gold_items, test_items, inventory, match) if by_type else (gold_items & test_items).total()
            )
            tallies[level] = Tally(matched, gold_items.total(), test_items.total())
        scores = scores.plus(FameScores(signature, 1, tallies))
    return scores


def _items(functions: Iterable[Function]) -> list[Counter[_Item]]:
    """What each level counts."""
    terms, order, types, features = levels = [Counter[_Item]() for _ in LEVELS]
    for function in functions:
        words = function.head, function.dependent
        unordered = tuple(sorted(words))
        ordered = unordered if function.type in SYMMETRIC else words
        terms[unordered] += 1
        order[ordered] += 1
        types[(*ordered, function.type)] += 1
        for word, its_features in zip(words, (function.head_features, function.dependent_features)):
            features.update((*unordered, word, *feature) for feature in its_features)
    return levels


def _subsumed(gold: Counter[_Item], test: Counter[_Item], inventory: Inventory, match: Match) -> int:
    edges = {
        (gold_item, test_item): 1
        for gold_item in gold
        for type_ in inventory.slots
        if (test_item := (*gold_item[:2], type_)) in test and types_match(inventory, match, gold_item[2], type_)
    }
    return len(assign(edges, gold, test))
