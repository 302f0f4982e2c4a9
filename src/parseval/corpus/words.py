"""Whether two lists of words could be of one sentence, allowing for lemmas, case, multiwords and missing words."""

from collections.abc import Sequence

from parseval.corpus.penn import plain
from parseval.corpus.relation import ELLIPSIS
from parseval.memo import Memo

STRANGE, SURE = 0.4, 0.75
"""Below the first, two sentences share almost no words. From the second up, they are one sentence."""
_CLEAR_LEAD = 0.25
_STEM = 3


def _stems(word: str) -> list[tuple[str, int]]:
    """A short word weighs less, since any two sentences share `the` and `of`."""
    parts = plain(word.partition("+")[0] or word).lower().split("_")
    parts = [part for part in parts if part != ELLIPSIS and any(map(str.isalnum, part))]
    return [(part[:_STEM], 1 if len(part) <= _STEM else 2) for part in parts]


_STEMS = Memo(_stems)


def _share_most(one: set[str], other: Sequence[str]) -> bool:
    """Whether several words are in both, and they are most of the words of either. This saves looking at stems."""
    shared = len(one.intersection(other))
    return shared > 5 and (shared > 0.8 * len(one) or shared > 0.8 * len(set(other)))


def resemblance(one: Sequence[str], other: Sequence[str]) -> float | None:
    """The share of the shorter list that is in the longer, from 0 to 1. None if there is too little to go by."""
    if not one or not other:
        return None
    if one == other:
        return 1
    if _share_most(set(one), other) or "".join(one) == "".join(other):
        return 1
    sides = ({stem: weight for word in words for stem, weight in _STEMS[word]} for words in (one, other))
    few, many = sorted(sides, key=len)
    if not few:
        return None
    return sum(weight for stem, weight in few.items() if stem in many) / sum(few.values())


def are_strangers(one: Sequence[str], other: Sequence[str]) -> bool:
    share = resemblance(one, other)
    return share is not None and share < STRANGE


def fits_much_better(share: float | None, own: float) -> bool:
    """Whether a sentence with this share of words in common is surely the partner, and not the one with `own`."""
    return share is not None and share >= max(SURE, own + _CLEAR_LEAD)
