"""`--compat`: the behaviour of RASP's own scorers, quirks included, for reproducing published figures."""

from collections.abc import Callable

from parseval.corpus.relation import ELLIPSIS, PASSIVE, Relation
from parseval.relations.matching import SlotMatcher, fold_passives, types_match
from parseval.relations.options import Compat, Match, Slots
from parseval.relations.pairing import Pair, Pairer, Pairing
from parseval.relations.scheme import Scheme

_MAY_STAND_FOR_A_LEAF = {"mod", "subj", "obj", "clausal", "comp"}


def _is_part_of(gold: str, test: str) -> bool:
    return gold in test if "_" in test else "_" in gold and test in gold


def _exact_words(relation: Relation) -> tuple[str, str] | None:
    """None if the head or the dependent can match a word that is spelt otherwise."""
    words = relation.head, relation.dependent
    return None if ELLIPSIS in words or "_" in "".join(words) or relation.type == PASSIVE else words


class CompatPairer:
    """Greedy, so the order of the lines matters."""

    def __init__(self, scheme: Scheme) -> None:
        self._inventory, self._match = scheme.inventory, scheme.match
        slots = Slots.HEAD_DEPENDENT if scheme.slots is Slots.NCSUBJ else scheme.slots
        self._slots_match = SlotMatcher(scheme.inventory, slots, _is_part_of)
        self._any_types = scheme.match in (Match.HIERARCHY, Match.UNLABELLED)
        self._gold_chooses = scheme.compat is Compat.RASP2011 and scheme.match is Match.HIERARCHY
        self._default = Pairer(scheme)

    def __call__(self, gold: list[Relation], test: list[Relation]) -> Pairing:
        gold, test = map(self._prepare, (gold, test), fold_passives(gold, test, self._inventory.passive))
        if self._gold_chooses:
            pairs, missing, extra = self._choose(gold[::-1], test[::-1], lambda ours, theirs: (ours, theirs))
        else:
            pairs, extra, missing = self._choose(test, gold, lambda theirs, ours: (ours, theirs))
        pairing = Pairing(pairs, missing, extra)
        return pairing._replace(confused=self._default.confusions(pairing))

    def _prepare(self, relations: list[Relation], folded: list[Relation]) -> list[Relation]:
        if self._match is Match.ORIGINAL:
            return relations
        if self._gold_chooses or self._match is Match.UNLABELLED:
            return folded
        verbs = {relation.head for relation in relations if relation.type == self._inventory.passive}
        return folded + [r for r in relations if r.type == PASSIVE and r.head not in verbs]

    def _choose(
        self, choosers: list[Relation], offered: list[Relation], in_order: Callable[[Relation, Relation], Pair]
    ) -> tuple[list[Pair], list[Relation], list[Relation]]:
        """The pairs, the choosers that found nothing, and what nobody chose."""
        pairs, unlucky, free = [], [], dict(enumerate(offered))
        places: dict[tuple[str, str] | None, list[int]] = {}
        for index, relation in free.items():
            places.setdefault(_exact_words(relation), []).append(index)
        for chooser in choosers:
            held: int | None = None
            best: frozenset[str] = frozenset()
            words = _exact_words(chooser)
            for index in sorted(free.keys() & [*places.get(words, ()), *places.get(None, ())]) if words else free:
                gold, test = in_order(chooser, free[index])
                if self._slots_match(gold, test) and self._types_match(gold.type, test.type):
                    shared = self._inventory.shared(gold.type, test.type)
                    if shared >= best:
                        held, best = index, shared
                    if not self._any_types:
                        break
            if held is None:
                unlucky.append(chooser)
            else:
                pairs.append(in_order(chooser, free.pop(held)))
        return pairs, unlucky, list(free.values())

    def _types_match(self, gold: str, test: str) -> bool:
        if PASSIVE in (gold, test):
            return gold == test
        if self._match is Match.ORIGINAL and test in self._inventory.parents_of(gold):
            return self._inventory.is_leaf(gold) and test in _MAY_STAND_FOR_A_LEAF
        return types_match(self._inventory, self._match, gold, test)
