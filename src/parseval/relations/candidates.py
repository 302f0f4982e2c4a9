"""Finding the relations whose heads and dependents could match, by an index and not by trying every pair."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import count, product
from operator import itemgetter

from parseval.corpus.relation import ELLIPSIS, Relation
from parseval.relations.assignment import MAX_CANDIDATES, too_contested

Edge = tuple[int, int]
"""The index of a gold relation, and that of a test relation."""

_words, _positions = itemgetter(1, 2), itemgetter(5, 6)
_Words = tuple[str, str]
_FEW = 400


def candidates(gold: Sequence[Relation], test: Sequence[Relation]) -> list[Edge]:
    if not gold or not test:
        return []
    ours, theirs = list(map(_words, gold)), list(map(_words, test))
    if gold[0].head_at is None or test[0].head_at is None:
        edges = _join(ours, theirs)
        text = "".join(map("".join, ours + theirs))
        if "_" not in text and ELLIPSIS not in text:
            return edges
        loose_gold = [g for g, words in enumerate(ours) if ELLIPSIS in words]
        loose_test = [t for t, words in enumerate(theirs) if ELLIPSIS in words or "_" in words[0] + words[1]]
    else:
        # In a long sentence words repeat, and positions do not.
        places = list(map(_positions, gold)), list(map(_positions, test))
        loose_gold, loose_test = ([index for index, both in enumerate(side) if None in both] for side in places)
        edges = _join(places[0], [None if None in both else both for both in places[1]])
    edges += _by_spelling(ours, loose_gold, theirs, range(len(test)))
    edges += _by_spelling(ours, range(len(gold)), theirs, loose_test)
    return list(dict.fromkeys(edges))


def _by_spelling(
    ours: Sequence[_Words], golds: Sequence[int], theirs: Sequence[_Words], tests: Sequence[int]
) -> list[Edge]:
    if len(golds) * len(tests) <= _FEW:  # the slot matcher weeds out parts that are not whole words
        return [
            (g, t)
            for g in golds
            for t in tests
            if (ours[g][1] in theirs[t][1] or ELLIPSIS in (ours[g][1], theirs[t][1]))
            and (ours[g][0] in theirs[t][0] or ELLIPSIS in (ours[g][0], theirs[t][0]))
        ]
    # None stands for any word, which is what a test's `ellip` asks for.
    gold_keys = [(g, key) for g in golds for key in product((ours[g][0], None), (ours[g][1], None))]
    test_keys = [(t, key) for t in tests for key in product(*map(_spellings, theirs[t]))]
    found = _join([key for _, key in gold_keys], [key for _, key in test_keys])
    return [(gold_keys[g][0], test_keys[t][0]) for g, t in found]


def _spellings(word: str) -> Iterable[str | None]:
    """The gold values that this test value matches."""
    if word == ELLIPSIS:
        return (None,)
    return dict.fromkeys((word, ELLIPSIS, *word.split("_"))) if "_" in word else (word, ELLIPSIS)


def _join(ours: Sequence[Hashable], theirs: Sequence[Hashable]) -> list[Edge]:
    """The indices of equal keys."""
    only = dict(zip(ours, count()))
    if len(only) == len(ours):
        return [(g, t) for t, g in enumerate(map(only.get, theirs)) if g is not None]
    index: dict[Hashable, list[int]] = {}
    for g, key in enumerate(ours):
        index.setdefault(key, []).append(g)
    found = [index.get(key, ()) for key in theirs]
    if sum(map(len, found)) > MAX_CANDIDATES:
        raise too_contested()
    return [(g, t) for t, golds in enumerate(found) for g in golds]
