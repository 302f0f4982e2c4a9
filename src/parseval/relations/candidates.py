"""Finding the relations whose heads and dependents could match, by an index and not by trying every pair."""

from collections.abc import Callable, Collection, Iterable
from itertools import product
from operator import itemgetter

from parseval.corpus.relation import ELLIPSIS, Relation
from parseval.relations.assignment import MAX_CANDIDATES, too_contested

_Key = Callable[[Relation], tuple[object, ...]]
_WORDS: _Key = itemgetter(1, 2)
_POSITIONS: _Key = itemgetter(5, 6)
_Index = dict[tuple[object, ...], list[Relation]]


def candidates(gold: Collection[Relation], test: Collection[Relation]) -> list[tuple[Relation, Relation]]:
    if not gold or not test:
        return []
    if next(iter(gold)).head_at is not None and next(iter(test)).head_at is not None:
        # In a long sentence words repeat, and positions do not.
        (golds, loose_gold), (tests, loose_test) = _by_placing(gold), _by_placing(test)
        found = _join(golds, tests, _POSITIONS)
        return found + _by_words(loose_gold, test) + _by_words(golds, loose_test)
    return _by_words(gold, test)


def _by_placing(relations: Iterable[Relation]) -> tuple[list[Relation], list[Relation]]:
    sides: tuple[list[Relation], list[Relation]] = [], []
    for relation in relations:
        sides[None in _POSITIONS(relation)].append(relation)
    return sides


def _join(gold: Iterable[Relation], test: Iterable[Relation], key: _Key) -> list[tuple[Relation, Relation]]:
    index: _Index = {}
    for relation in gold:
        index.setdefault(key(relation), []).append(relation)
    return _flatten([(index.get(key(relation), ()), relation) for relation in test])


def _by_words(gold: Collection[Relation], test: Collection[Relation]) -> list[tuple[Relation, Relation]]:
    loose = [r for r in test if "_" in r[1] or "_" in r[2] or r[1] == ELLIPSIS or r[2] == ELLIPSIS]
    if not loose and not any(r[1] == ELLIPSIS or r[2] == ELLIPSIS for r in gold):
        return _join(gold, test, _WORDS)
    # None stands for any word, which is what a test's `ellip` asks for.
    index: _Index = {}
    for relation in gold:
        for key in product((relation.head, None), (relation.dependent, None)):
            index.setdefault(key, []).append(relation)
    return _flatten(
        [
            (index[key], relation)
            for relation in test
            for key in product(_spellings(relation.head), _spellings(relation.dependent))
            if key in index
        ]
    )


def _spellings(word: str) -> Iterable[str | None]:
    """The gold values that this test value matches."""
    if word == ELLIPSIS:
        return (None,)
    return dict.fromkeys((word, ELLIPSIS, *word.split("_"))) if "_" in word else (word, ELLIPSIS)


def _flatten(found: list[tuple[Collection[Relation], Relation]]) -> list[tuple[Relation, Relation]]:
    if len(found) > 100 and sum(len(golds) for golds, _ in found) > MAX_CANDIDATES:
        raise too_contested()
    return [(gold, test) for golds, test in found for gold in golds]
