"""Which brackets match, and which cross."""

from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from itertools import accumulate
from operator import or_
from typing import Final

from parseval.corpus.tree import Bracket, Tree
from parseval.measures.brackets.params import Params

_START: Final = 1
_END: Final = 2
_EVERYTHING: Bracket = ("", -1, 2**30)


def match(gold: Sequence[Bracket], test: Sequence[Bracket], params: Params) -> list[tuple[int, int]]:
    """Pairs of indices. Greedy, as evalb is: the earliest gold bracket gets the earliest unused one that fits."""
    if not params.labelled:
        gold, test = ([("", start, end) for _, start, end in side] for side in (gold, test))
    if gold == test:
        return list(enumerate(range(len(gold))))
    first_free = dict(zip(reversed(test), reversed(range(len(test)))))
    twins = _twins(test) if len(first_free) < len(test) else {}
    equals = _equals(params.equal_labels)
    pairs = []
    for index, bracket in enumerate(gold):
        if bracket[0] in equals:
            fitting = first_free.keys() & [(label, *bracket[1:]) for label in equals[bracket[0]]]
            bracket = min(fitting, key=first_free.__getitem__, default=bracket)
        taken = first_free.pop(bracket, None)
        if taken is not None:
            pairs.append((index, taken))
            if taken in twins:
                first_free[bracket] = twins[taken]
    return pairs


def _twins(brackets: Sequence[Bracket]) -> dict[int, int]:
    """For the index of a bracket that comes again, the index where it next does."""
    latest: dict[Bracket, int] = {}
    twins = {}
    for index, bracket in enumerate(brackets):
        if bracket in latest:
            twins[latest[bracket]] = index
        latest[bracket] = index
    return twins


@lru_cache(maxsize=16)
def _equals(pairs: Iterable[tuple[str, str]]) -> Mapping[str, list[str]]:
    equals: dict[str, list[str]] = {}
    for label, other in pairs:
        equals.setdefault(label, [label]).append(other)
    return equals


def crossing(gold: Sequence[Bracket], test: Sequence[Bracket], pairs: Sequence[tuple[int, int]]) -> list[int]:
    """The indices of the test brackets that cross a gold one, in one sweep.

    A span crosses the gold exactly when the innermost gold bracket strictly around its start ends before
    its end, or the innermost one strictly around its end starts after its start. A matched span is in both
    trees, so it takes no part in a crossing.
    """
    if len(pairs) in (len(gold), len(test)):
        return []
    matched_gold, matched_test = {index for index, _ in pairs}, {index for _, index in pairs}
    missing = [bracket for index, bracket in enumerate(gold) if index not in matched_gold]
    extra = {index: bracket for index, bracket in enumerate(test) if index not in matched_test}
    around = _innermost_around(missing, {gap for _, start, end in extra.values() for gap in (start, end)})
    crossed = []
    for index, (_, start, end) in extra.items():
        _, _, end_of_left = around[start]
        _, start_of_right, _ = around[end]
        if end_of_left < end or start_of_right > start:
            crossed.append(index)
    return crossed


def _innermost_around(brackets: Sequence[Bracket], gaps: Iterable[int]) -> dict[int, Bracket]:
    """For each gap between words, the innermost bracket that has words on both sides of it."""
    around = {}
    waiting, enclosing = list(reversed(brackets)), [_EVERYTHING]
    for gap in sorted(gaps):
        while waiting and waiting[-1][_START] < gap:
            enclosing.append(waiting.pop())
        while enclosing[-1][_END] <= gap:
            enclosing.pop()
        around[gap] = enclosing[-1]
    return around


def crossing_sets(gold: Tree, test: Tree, extra: Iterable[int]) -> list[int]:
    """The same where branches may cross: those of the extra brackets whose words overlap a gold bracket's.

    Laid out in the order of the gold's leaves, a test bracket is one or more runs. It crosses the gold exactly when,
    at some end of a run, the innermost gold bracket strictly around that gap does not hold all of it.
    """
    rank = {word: leaf for leaf, word in enumerate(gold.order)}
    before = list(accumulate([1 << rank[word] for word in test.order], or_, initial=0))
    around = _innermost_around(gold.brackets, range(len(rank) + 1))

    def leaves_of(bracket: Bracket) -> int:
        """A bit for each of the gold's leaves that a test bracket covers."""
        _, start, end = bracket
        return before[end] ^ before[start]

    def crosses(leaves: int) -> bool:
        start, end = (leaves & -leaves).bit_length() - 1, leaves.bit_length()
        edges = leaves ^ (leaves << 1)
        while edges:
            gap = edges.bit_length() - 1
            if around[gap][_START] > start or around[gap][_END] < end:
                return True
            edges ^= 1 << gap
        return False

    return [index for index in extra if crosses(leaves_of(test.brackets[index]))]
