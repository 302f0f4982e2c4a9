"""Which brackets match, and which cross."""

from collections.abc import Sequence

from parseval.brackets.params import Params
from parseval.corpus.tree import Bracket


def match(gold: Sequence[Bracket], test: Sequence[Bracket], params: Params) -> list[tuple[int, int]]:
    """Pairs of indices. Gold brackets, in order of opening, each take the first free test bracket that fits."""
    if not params.labelled:
        gold, test = ([("", start, end) for _, start, end in side] for side in (gold, test))
    free: dict[Bracket, list[int]] = {}
    for index in range(len(test) - 1, -1, -1):
        free.setdefault(test[index], []).append(index)
    equals: dict[str, list[str]] = {}
    for label, other in params.equal_labels:
        equals.setdefault(label, [label]).append(other)
    pairs = []
    for index, bracket in enumerate(gold):
        if bracket[0] in equals:
            stacks = filter(None, (free.get((label, *bracket[1:])) for label in equals[bracket[0]]))
            stack = min(stacks, key=lambda indices: indices[-1], default=None)
        else:
            stack = free.get(bracket)
        if stack:
            pairs.append((index, stack.pop()))
    return pairs


def crossing(gold: Sequence[Bracket], test: Sequence[Bracket], words: int) -> list[int]:
    """The indices of the test brackets that cross a gold one, in linear time.

    A span crosses the gold exactly when the innermost gold bracket strictly around its start ends before
    its end, or the innermost one strictly around its end starts after its start.
    """
    around: list[Bracket] = []  # for each gap between words, from the one before the first word
    enclosing: list[Bracket] = [("", -1, words + 1)]
    for bracket in (*gold, ("", words, words)):
        while len(around) <= bracket[1]:
            while enclosing[-1][2] <= len(around):
                enclosing.pop()
            around.append(enclosing[-1])
        enclosing.append(bracket)
    return [i for i, (_, start, end) in enumerate(test) if around[start][2] < end or around[end][1] > start]
