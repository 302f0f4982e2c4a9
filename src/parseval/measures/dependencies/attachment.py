"""Which arcs a test gets right. LAS counts those with the right head and label, and UAS those with the right head."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from itertools import compress, count
from operator import ne
from typing import NamedTuple

from parseval.tally import Tally

Arc = tuple[Hashable, Hashable, str]
"""A dependent, its head and its label. A test word is named as its gold word is, if it has one."""


class Arcs(NamedTuple):
    """A sentence's arcs as columns."""

    dependents: Sequence[Hashable] = ()
    heads: Sequence[Hashable] = ()
    labels: Sequence[str] = ()


class Missed(NamedTuple):
    """The indices of the arcs that one side has and the other lacks."""

    unlabelled: set[int]
    labelled: set[int]


class Attachment(NamedTuple):
    labelled: Tally = Tally()
    unlabelled: Tally = Tally()

    @classmethod
    def of(cls, gold: Sequence[Arc], test: Sequence[Arc]) -> "Attachment":
        wrong, size = missed(Arcs(*zip(*gold)), Arcs(*zip(*test))), len(gold)
        return cls(
            Tally(size - len(wrong.labelled), size, len(test)), Tally(size - len(wrong.unlabelled), size, len(test))
        )


def missed(arcs: Arcs, others: Arcs) -> Missed:
    """The `arcs` that are not among the `others`."""
    if arcs.dependents == others.dependents and len(set(arcs.dependents)) == len(arcs.dependents):
        heads = set(differing(arcs.heads, others.heads))  # both sides give each word one arc, in the same order
        return Missed(heads, heads.union(differing(arcs.labels, others.labels)))
    links = _left_over(zip(arcs.dependents, arcs.heads), zip(others.dependents, others.heads))
    return Missed(links, _left_over(zip(*arcs), zip(*others)))


def differing(one: Sequence[object], other: Sequence[object]) -> Iterable[int]:
    """The indices at which two columns differ."""
    return () if one == other else compress(count(), map(ne, one, other))


def _left_over(items: Iterable[Hashable], others: Iterable[Hashable]) -> set[int]:
    """The indices of the items that find no partner. A graph may have an item twice, and each needs its own."""
    partners, left_over = Counter(others), set()
    for index, item in enumerate(items):
        if partners[item]:
            partners[item] -= 1
        else:
            left_over.add(index)
    return left_over
