"""The attachment scores, LAS and UAS, for every command that gives them."""

from collections import Counter
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from parseval.tally import Tally, add_counts

Arc = tuple[Hashable, Hashable, str]
"""A dependent, its head and its label. A test word is named as its gold word is, if it has one."""


class Attachment(NamedTuple):
    labelled: Tally = Tally()
    unlabelled: Tally = Tally()

    @classmethod
    def of(cls, gold: Sequence[Arc], test: Sequence[Arc]) -> "Attachment":
        gold_links, test_links = ([(dependent, head) for dependent, head, _ in side] for side in (gold, test))
        return cls(_shared(gold, test), _shared(gold_links, test_links))

    def __add__(self, other: Any) -> Any:
        return add_counts(self, other)


def _shared(gold: Sequence[Hashable], test: Sequence[Hashable]) -> Tally:
    """Only a graph, and never a tree, has an item twice."""
    distinct = set(gold)
    matched = (
        len(distinct.intersection(test)) if len(distinct) == len(gold) else (Counter(gold) & Counter(test)).total()
    )
    return Tally(matched, len(gold), len(test))
