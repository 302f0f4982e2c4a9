"""Sampson's leaf-ancestor measure: how alike the paths from the root to each word are."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator

from parseval.corpus.tree import Tree

_OPENS, _RESUMES, _CLOSES, _PAUSES = "\0\1\2\3"
_FIRST_LABEL, _SURROGATES = 4, range(0xD800, 0xE000)


def resemblances(gold: Tree, test: Tree) -> tuple[float, float]:
    """Sums over the words, from 0 to 1 for each: with a substitution costing 2, and with one costing 1."""
    if gold.brackets == test.brackets and list(gold.order) == list(test.order):
        return len(gold.words), len(gold.words)
    from rapidfuzz.distance import Indel, Levenshtein

    symbols: dict[str, str] = {}
    for label, _, _ in (*gold.brackets, *test.brackets):
        code = _FIRST_LABEL + len(symbols)
        symbols.setdefault(label, chr(code if code < _SURROGATES.start else code + len(_SURROGATES)))
    by_indels = by_edits = 0.0
    for one, other in zip(_in_word_order(gold, symbols), _in_word_order(test, symbols)):
        if one == other:
            by_indels, by_edits = by_indels + 1, by_edits + 1
            continue
        size, edits = len(one) + len(other), Levenshtein.distance(one, other, score_hint=8)
        by_indels += 1 - Indel.distance(one, other, score_cutoff=2 * edits) / size
        by_edits += 1 - edits / size
    return by_indels, by_edits


def _in_word_order(tree: Tree, symbols: dict[str, str]) -> Iterable[str]:
    lineages = _lineages(tree, symbols)
    return [lineage for _, lineage in sorted(zip(tree.order, lineages))] if tree.order else lineages


def _lineages(tree: Tree, symbols: dict[str, str]) -> Iterator[str]:
    """For each leaf, a character for each phrase above it, from the root down, and the marks among them."""
    path = ""
    ends: list[int] = []
    spans: list[int] = []
    waiting = list(zip(tree.brackets, tree.spans()))[::-1]
    for leaf in range(len(tree.words)):
        opened = len(ends)
        while waiting and waiting[-1][0][1] == leaf:
            (label, _, end), (bits, _) = waiting.pop()
            path += symbols[label]
            ends.append(end)
            spans.append(bits)
        depth = closed = len(ends)
        while closed and ends[closed - 1] == leaf + 1:
            closed -= 1
        marks = _marks(spans, tree.order[leaf]) if tree.order else [(opened, _OPENS), (closed, _CLOSES)]
        lineage = path
        # An opening mark follows its phrase's label, and a closing mark comes before it. In (S Ann (VP saw (NP Bo)) .)
        # the path of "saw" is S VP [ and that of "Bo" is S ] VP NP [.
        for at, mark in sorted(((at + (mark < _CLOSES), mark) for at, mark in marks if at < depth), reverse=True):
            lineage = lineage[:at] + mark + lineage[at:]
        yield lineage
        path = path[:closed]
        del ends[closed:], spans[closed:]


def _marks(spans: list[int], word: int) -> list[tuple[int, str]]:
    """For each mark, the depth of the highest phrase that earns it. `spans` has the words of each, from the root down.

    A phrase opens at its first word and closes at its last. One with a gap also pauses before the gap and resumes after
    it: a VP over words 0 and 2 pauses at word 0. If a phrase has no word on one side of this one, neither has any
    phrase below it, so the highest is found by bisection.
    """
    bit = 1 << word
    opens, closes, starts_block, ends_block = (
        bisect_left(spans, True, key=lambda bits: not bits & others)
        for others in (bit - 1, -2 * bit, bit >> 1, bit << 1)
    )
    marks = [(opens, _OPENS), (closes, _CLOSES)]
    if starts_block < opens:
        marks.append((starts_block, _RESUMES))
    if ends_block < closes:
        marks.append((ends_block, _PAUSES))
    return marks
