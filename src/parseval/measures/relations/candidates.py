"""Finding the relations whose heads and dependents could match, by an index and not by trying every pair."""

from collections.abc import Hashable, Iterable, Sequence
from itertools import count, product
from operator import itemgetter

from parseval.corpus.relation import ELLIPSIS, Relation
from parseval.measures.relations.assignment import MAX_CANDIDATES, too_contested

Candidate = tuple[int, int]
"""The index of a gold relation, and that of a test relation."""

_words, _positions = itemgetter(1, 2), itemgetter(5, 6)
_Words = tuple[str, str]
_FEW = 400


def candidates(gold: Sequence[Relation], test: Sequence[Relation]) -> list[Candidate]:
    if not gold or not test:
        return []
    gold_words, test_words = list(map(_words, gold)), list(map(_words, test))
    if gold[0].head_at is None or test[0].head_at is None:
        found = _join(gold_words, test_words)
        text = "".join(map("".join, gold_words + test_words))
        if "_" not in text and ELLIPSIS not in text:
            return found
        loose_gold = [g for g, words in enumerate(gold_words) if ELLIPSIS in words]
        loose_test = [t for t, words in enumerate(test_words) if ELLIPSIS in words or "_" in words[0] + words[1]]
    else:
        # In a long sentence words repeat, and positions do not.
        places = list(map(_positions, gold)), list(map(_positions, test))
        loose_gold, loose_test = ([index for index, both in enumerate(side) if None in both] for side in places)
        found = _join(places[0], [None if None in both else both for both in places[1]])
    found += _by_spelling(gold_words, loose_gold, test_words, range(len(test)))
    found += _by_spelling(gold_words, range(len(gold)), test_words, loose_test)
    return list(dict.fromkeys(found))


def _by_spelling(
    gold_words: Sequence[_Words], golds: Sequence[int], test_words: Sequence[_Words], tests: Sequence[int]
) -> list[Candidate]:
    if len(golds) * len(tests) <= _FEW:  # the slot matcher weeds out parts that are not whole words
        return [
            (g, t)
            for g in golds
            for t in tests
            if (gold_words[g][1] in test_words[t][1] or ELLIPSIS in (gold_words[g][1], test_words[t][1]))
            and (gold_words[g][0] in test_words[t][0] or ELLIPSIS in (gold_words[g][0], test_words[t][0]))
        ]
    # None stands for any word, which is what a test's `ellip` asks for.
    gold_keys = [(g, key) for g in golds for key in product((gold_words[g][0], None), (gold_words[g][1], None))]
    test_keys = [(t, key) for t in tests for key in product(*map(_spellings, test_words[t]))]
    found = _join([key for _, key in gold_keys], [key for _, key in test_keys])
    return [(gold_keys[g][0], test_keys[t][0]) for g, t in found]


def _spellings(word: str) -> Iterable[str | None]:
    """The gold values that this test value matches."""
    if word == ELLIPSIS:
        return (None,)
    return dict.fromkeys((word, ELLIPSIS, *word.split("_"))) if "_" in word else (word, ELLIPSIS)


def _join(gold_keys: Sequence[Hashable], test_keys: Sequence[Hashable]) -> list[Candidate]:
    """The indices of equal keys."""
    only = dict(zip(gold_keys, count()))
    if len(only) == len(gold_keys):
        return [(g, t) for t, g in enumerate(map(only.get, test_keys)) if g is not None]
    index: dict[Hashable, list[int]] = {}
    for g, key in enumerate(gold_keys):
        index.setdefault(key, []).append(g)
    found = [index.get(key, ()) for key in test_keys]
    if sum(map(len, found)) > MAX_CANDIDATES:
        raise too_contested()
    return [(g, t) for t, golds in enumerate(found) for g in golds]
