"""`--compat`: the behaviour of RASP's own scorers, quirks included, for reproducing published figures."""

from collections.abc import Callable, Iterator
from itertools import product

from parseval.corpus.relation import ELLIPSIS, PASSIVE, Relation
from parseval.measures.relations.choices import Compat, Match, Slots
from parseval.measures.relations.matching import Matcher, Matching, Partners
from parseval.measures.relations.rules import RelationRules
from parseval.measures.relations.slots import SlotMatcher, fold_passives, types_match

_MAY_STAND_FOR_A_LEAF = {"mod", "subj", "obj", "clausal", "comp"}


def _is_part_of(gold: str, test: str) -> bool:
    return gold in test if "_" in test else "_" in gold and test in gold


class _Index:
    """Finds the relations whose head and dependent could match a given one's, without trying them all."""

    def __init__(self, relations: list[Relation], others: list[Relation]) -> None:
        self._places: dict[tuple[str | None, str | None], list[int]] = {}
        for index, relation in enumerate(relations):
            for key in product((relation.head, None), (relation.dependent, None)):  # None is any word
                self._places.setdefault(key, []).append(index)
        own, other = ({word for relation in side for word in relation[1:3]} for side in (relations, others))
        self._spellings = {word: {word, ELLIPSIS} for word in other}
        for multiword, part in _parts(other, own):
            self._spellings[multiword].add(part)
        for multiword, part in _parts(own, other):
            self._spellings[part].add(multiword)

    def candidates(self, relation: Relation) -> list[int]:
        head, dependent = ([None] if word == ELLIPSIS else self._spellings[word] for word in relation[1:3])
        return sorted({index for key in product(head, dependent) for index in self._places.get(key, ())})


def _parts(wholes: set[str], words: set[str]) -> Iterator[tuple[str, str]]:
    """Each multiword, with each of the words that is a substring of it."""
    sizes = set(map(len, words))
    for whole in (word for word in wholes if "_" in word):
        pieces = {whole[start : start + size] for size in sizes for start in range(len(whole) - size + 1)}
        yield from ((whole, part) for part in pieces & words)


class CompatMatcher:
    """Greedy, so the order of the lines matters."""

    def __init__(self, rules: RelationRules) -> None:
        self._inventory, self._match = rules.inventory, rules.match
        slots = Slots.HEAD_DEPENDENT if rules.slots is Slots.NCSUBJ else rules.slots
        self._slots_match = SlotMatcher(rules.inventory, slots, _is_part_of)
        self._any_types = rules.match in (Match.HIERARCHY, Match.UNLABELLED)
        self._gold_chooses = rules.compat is Compat.RASP2011 and rules.match is Match.HIERARCHY
        self._default = Matcher(rules)

    def __call__(self, gold: list[Relation], test: list[Relation]) -> Matching:
        gold, test = map(self._prepare, (gold, test), fold_passives(gold, test, self._inventory.passive))
        if self._gold_chooses:
            pairs, missing, extra = self._choose(gold[::-1], test[::-1], lambda one, other: (one, other))
        else:
            pairs, extra, missing = self._choose(test, gold, lambda one, other: (other, one))
        matching = Matching(pairs, missing, extra)
        return matching._replace(confused=self._default.confusions(matching))

    def _prepare(self, relations: list[Relation], folded: list[Relation]) -> list[Relation]:
        if self._match is Match.ORIGINAL:
            return relations
        if self._gold_chooses or self._match is Match.UNLABELLED:
            return folded
        verbs = {relation.head for relation in relations if relation.type == self._inventory.passive}
        return folded + [r for r in relations if r.type == PASSIVE and r.head not in verbs]

    def _choose(
        self, choosers: list[Relation], offered: list[Relation], in_order: Callable[[Relation, Relation], Partners]
    ) -> tuple[list[Partners], list[Relation], list[Relation]]:
        """The pairs, the choosers that found nothing, and what nobody chose."""
        pairs, unlucky, free = [], [], dict(enumerate(offered))
        places = _Index(offered, choosers)
        for chooser in choosers:
            held: int | None = None
            best: frozenset[str] = frozenset()
            for index in filter(free.__contains__, places.candidates(chooser)):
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
