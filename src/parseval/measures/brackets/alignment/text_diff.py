"""Lining up two spellings of nearly the same text, in time linear in its length."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from difflib import SequenceMatcher
from itertools import accumulate, pairwise

SharedText = tuple[int, int, int]
"""An offset in the gold, an offset in the test, and the length of the text that they share there."""

_SMALL_STRETCH = 60


def shared_blocks(gold: str, test: str) -> list[SharedText]:
    """The stretches that agree, from the left, until one text ends or the two never meet again."""
    blocks: list[SharedText] = []
    at: tuple[int, int] | None = (0, 0)
    while at:
        gold_offset, test_offset = at
        size, most = 0, min(len(gold) - gold_offset, len(test) - test_offset)
        while size < most and gold[gold_offset + size] == test[test_offset + size]:
            size += 1
        blocks.append((gold_offset, test_offset, size))
        at = _meeting_point(gold, test, gold_offset + size, test_offset + size)
    return blocks


def _meeting_point(gold: str, test: str, gold_offset: int, test_offset: int) -> tuple[int, int] | None:
    """The nearest place where the texts agree again. The further off it is, the longer it must agree."""
    left = len(gold) - gold_offset, len(test) - test_offset
    window, size = 8, 4
    while size <= min(left) and window < 4 * max(left) + 8:
        starts = range(min(window, left[0] - size), -1, -1)
        seen = {gold[gold_offset + skip : gold_offset + skip + size]: skip for skip in starts}
        found = [
            (seen[piece], skip)
            for skip in range(min(window, left[1] - size) + 1)
            if (piece := test[test_offset + skip : test_offset + skip + size]) in seen
        ]
        if found:
            skipped = min(found, key=sum)
            return gold_offset + skipped[0], test_offset + skipped[1]
        window, size = 4 * window, min(2 * size, 24)
    return None


def place_words(gold: Sequence[str], test: Sequence[str]) -> list[tuple[int, int]]:
    """For each test word, its start and end among the characters of the gold words."""
    gold_at, test_at = (list(accumulate(map(len, words), initial=0)) for words in (gold, test))
    blocks = shared_blocks("".join(gold), "".join(test))
    starts = [block[1] for block in blocks]

    def image(offset: int) -> int | None:
        gold_offset, test_offset, size = blocks[bisect_right(starts, offset) - 1]
        return gold_offset + offset - test_offset if offset <= test_offset + size else None

    # Where both sides have a word boundary, the problem splits in two.
    boundary: dict[int | None, int] = {offset: index for index, offset in enumerate(gold_at[:-1]) if index}
    shared = [(boundary[at], t) for t in range(1, len(test)) if (at := image(test_at[t])) in boundary]
    placed: list[tuple[int, int]] = []
    for (g1, t1), (g2, t2) in pairwise([(0, 0), *shared, (len(gold), len(test))]):
        for golds, tests in _stretches(gold, test, range(g1, g2), range(t1, t2)):
            low, high = gold_at[golds.start], gold_at[golds.stop]
            if len(golds) == len(tests) and "".join(gold[golds.start : golds.stop]) != "".join(
                test[tests.start : tests.stop]
            ):
                cuts = gold_at[golds.start : golds.stop + 1]
            else:
                inner = (image(test_at[t]) or low + test_at[t] - test_at[tests.start] for t in tests[1:])
                cuts = [*accumulate((min(at, high) for at in inner), max, initial=low), high]
            placed += pairwise(cuts) if tests else ()
    return placed


def _stretches(gold: Sequence[str], test: Sequence[str], golds: range, tests: range) -> Iterator[tuple[range, range]]:
    """Splits a stretch whose text differs at the words that it has on both sides."""
    gold_words, test_words = gold[golds.start : golds.stop], test[tests.start : tests.stop]
    if (
        len(gold_words) == len(test_words)
        or max(len(gold_words), len(test_words)) > _SMALL_STRETCH
        or "".join(gold_words) == "".join(test_words)
    ):
        yield golds, tests
        return
    for change, g1, g2, t1, t2 in SequenceMatcher(None, gold_words, test_words, autojunk=False).get_opcodes():
        if change == "equal":
            yield from ((golds[g : g + 1], tests[t : t + 1]) for g, t in zip(range(g1, g2), range(t1, t2)))
        else:
            yield golds[g1:g2], tests[t1:t2]


def opens_within(opening: str, text: str) -> bool:
    """Whether `opening` starts, more or less, near the start of `text`."""
    size = min(len(opening), len(text), 30)
    if not size or opening[:size] == text[:size]:
        return size > 0
    blocks = SequenceMatcher(None, opening[:size], text[:100], autojunk=False).get_matching_blocks()
    return sum(block.size for block in blocks if block.size >= min(3, size)) >= 0.6 * size
