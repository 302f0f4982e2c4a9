"""When a test relation matches a gold one: Watson's sections 2.2 to 4, as written."""

from collections.abc import Callable

from parseval.corpus.relation import ELLIPSIS, PASSIVE, UNSPECIFIED, Relation
from parseval.measures.relations.choices import Match, Slots
from parseval.measures.relations.inventory import Inventory

WordMatch = Callable[[str, str], bool]


def types_match(inventory: Inventory, match: Match, gold: str, test: str) -> bool:
    if gold == test or match in (Match.HIERARCHY, Match.UNLABELLED):
        return True
    if match is Match.SUBSUMPTION:
        return test in inventory.ancestors(gold)
    if match is Match.ORIGINAL:
        takes_parent = inventory.any_parent or inventory.is_leaf(gold)
        return gold in inventory.ancestors(test) or (takes_parent and test in inventory.parents_of(gold))
    return False


def is_word_of(gold: str, test: str) -> bool:
    """Rule 2b: a parser may join a name such as `River_Bank`, where the gold has one of its words."""
    return "_" in test and gold in test.split("_")


class SlotMatcher:
    def __init__(self, inventory: Inventory, slots: Slots, multiword: WordMatch = is_word_of) -> None:
        self._optional, self._multiword = inventory.optional_subtype, multiword
        self._all, self._ncsubj = slots is Slots.ALL, slots is Slots.NCSUBJ

    def __call__(self, gold: Relation, test: Relation) -> bool:
        if gold[1:7] == test[1:7]:
            return True
        if not (self._values(gold.head, test.head) and self._values(gold.dependent, test.dependent)):
            return False
        for gold_at, test_at in ((gold.head_at, test.head_at), (gold.dependent_at, test.dependent_at)):
            if gold_at != test_at and gold_at is not None and test_at is not None:
                return False
        if self._all:
            waived = test.type in self._optional and UNSPECIFIED in (gold.subtype, test.subtype)
            return (waived or self._values(gold.subtype, test.subtype)) and self._values(gold.initial, test.initial)
        if self._ncsubj and gold.type == test.type == "ncsubj" and "obj" in (gold.initial, test.initial):
            return self._values(gold.initial, test.initial)
        return True

    def _values(self, gold: str | None, test: str | None) -> bool:
        """A slot that only one of the relations has is not compared."""
        if gold == test or gold is None or test is None:
            return True
        if gold == UNSPECIFIED or test == UNSPECIFIED:
            return False
        return gold == ELLIPSIS or test == ELLIPSIS or self._multiword(gold, test)


def fold_passives(gold: list[Relation], test: list[Relation], subject: str | None) -> list[list[Relation]]:
    """On both sides, drops each `(passive V)` and marks V's subject as an initial object instead.

    Positions tell two verbs of one spelling apart only if both sides can, or one analysis would fold in two ways.
    """
    if not subject:
        return [gold, test]
    return [_fold(gold, subject, test), _fold(test, subject, gold)]


def _fold(relations: list[Relation], subject: str, others: list[Relation]) -> list[Relation]:
    passives = [relation for relation in relations if relation.type == PASSIVE]
    if not passives:
        return relations
    verbs: dict[str, set[int | None]] = {}
    is_placed = any(each.head_at is not None for each in passives) and any(each.head_at is not None for each in others)
    for passive in passives:
        verbs.setdefault(passive.head, set()).add(passive.head_at if is_placed else None)
    folded = [relation for relation in relations if relation.type != PASSIVE]
    for index, relation in enumerate(folded):
        if relation.type == subject and relation.head in verbs and relation.initial == UNSPECIFIED:
            places = verbs[relation.head]
            if relation.head_at is None or None in places or relation.head_at in places:
                folded[index] = relation._replace(initial="obj")
    return folded
