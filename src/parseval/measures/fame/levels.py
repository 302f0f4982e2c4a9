"""FAME's four levels of precision and recall (Lenci et al. 1999, sections 2.2 and 3)."""

from collections import Counter
from collections.abc import Iterable, Sequence

from parseval.corpus.function import FameRelation
from parseval.measures.relations.assignment import assign
from parseval.measures.relations.choices import Match
from parseval.measures.relations.inventory import Inventory
from parseval.measures.relations.slots import types_match
from parseval.tally import Tally

LEVELS = ("terms", "order", "type", "features")
SYMMETRIC = ("conj", "disj")
_Key = tuple[str, ...]


def count_levels(
    gold: Sequence[FameRelation], test: Sequence[FameRelation], inventory: Inventory, match: Match
) -> dict[str, Tally]:
    tallies = {}
    for level, gold_items, test_items in zip(LEVELS, _items(gold), _items(test)):
        if level == "type" and match is not Match.EQUALITY:
            matched = _subsumed(gold_items, test_items, inventory, match)
        else:
            matched = (gold_items & test_items).total()
        tallies[level] = Tally(matched, gold_items.total(), test_items.total())
    return tallies


def _items(functions: Iterable[FameRelation]) -> list[Counter[_Key]]:
    """What each level counts."""
    terms, order, types, features = levels = [Counter[_Key]() for _ in LEVELS]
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


def _subsumed(gold: Counter[_Key], test: Counter[_Key], inventory: Inventory, match: Match) -> int:
    edges = {
        (gold_item, test_item): 1
        for gold_item in gold
        for type_ in inventory.slots
        if (test_item := (*gold_item[:2], type_)) in test and types_match(inventory, match, gold_item[2], type_)
    }
    return len(assign(edges, gold, test))
