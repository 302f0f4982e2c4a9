"""Finding the best move: a run of siblings goes to a new parent, and the words stay in order.

A move alters only the spans on the path between the two parents, so it is priced without being made.
"""

from collections.abc import Iterator
from typing import NamedTuple

from parseval.corpus.tree import Bracket
from parseval.measures.brackets.error_types.working_tree import Key, WorkingNode, WorkingTree

Resized = list[tuple[WorkingNode, int, int]]
"""Phrases, each with the start and the end that a move would give it."""


class Move(NamedTuple):
    gain: int
    run: list[WorkingNode]
    target: WorkingNode
    resized: Resized
    merges: bool
    """Whether the source is left with one child of its own label, and so goes."""
    added: Bracket | None
    """A missing bracket that can then be put over the run and some of its new siblings."""


def best_move(
    tree: WorkingTree, extra: list[WorkingNode], missing: list[tuple[Key, Bracket]], to_beat: int
) -> Move | None:
    """The first of the moves that gain most, if that is more than `to_beat`, which is at least 1."""
    best = None
    for run in _runs(tree, _promising_spans(tree, extra, missing)):
        twin = _twin(run)
        for target, resized in _targets(tree, run):
            gain, surplus = _price(tree, resized, run[0].parent if twin else None)
            added = None
            if gain >= to_beat and target is not twin:
                added = _bracket_to_add(tree, run, target, surplus)
                gain += added is not None
            if gain > to_beat:
                best, to_beat = Move(gain, run, target, resized, twin is not None, added), gain
    return best


def _promising_spans(
    tree: WorkingTree, extra: list[WorkingNode], missing: list[tuple[Key, Bracket]]
) -> set[tuple[int, int]]:
    """The spans whose move might gain 2 or more. Any less can be had by adding or removing a bracket.

    The merge and the added bracket gain 1 each at most. So such a move either merges an extra phrase away,
    or turns an extra bracket into a missing one by shifting one of its edges across the run.
    """
    ends: dict[tuple[str, int], list[int]] = {}
    starts: dict[tuple[str, int], list[int]] = {}
    for (label, start, end), _ in missing:
        ends.setdefault((label, start), []).append(end)
        starts.setdefault((label, end), []).append(start)

    spans = set()
    for node in extra:
        label, start, end = node.key
        for edge, others in (end, ends.get((label, start))), (start, starts.get((label, end))):
            if others:
                tree.spend(4 * len(others))
                for other in others:
                    spans.add((edge, other) if edge < other else (other, edge))
        for upper, lower in (node, node.children[0]), (node, node.children[-1]), (node.parent, node):
            if upper.label == lower.label:
                if upper.start == lower.start and lower.end < upper.end:
                    spans.add((lower.end, upper.end))
                elif upper.end == lower.end and upper.start < lower.start:
                    spans.add((upper.start, lower.start))
    return spans


def _runs(tree: WorkingTree, spans: set[tuple[int, int]]) -> list[list[WorkingNode]]:
    """The runs of siblings with these spans: by parent in pre-order, then by first child, then by last."""
    runs = []
    for start, end in spans:
        if ends := tree.ends_of_run(start, end):
            siblings = ends[0].parent.children
            tree.spend(10 + len(siblings))
            runs.append(siblings[siblings.index(ends[0]) : siblings.index(ends[1]) + 1])
    runs.sort(key=lambda run: (run[0].parent.start, -run[0].parent.end, run[0].start, run[-1].end))
    return runs


def _twin(run: list[WorkingNode]) -> WorkingNode | None:
    """The one child that the run would leave behind, if it is a phrase with its parent's label."""
    source = run[0].parent
    if len(source.children) != len(run) + 1 or source.parent is source:
        return None
    left = source.children[-1 if source.children[0] is run[0] else 0]
    return left if left.children and left.label == source.label else None


def _targets(tree: WorkingTree, run: list[WorkingNode]) -> Iterator[tuple[WorkingNode, Resized]]:
    """The new parents to try, in the order that settles ties."""
    source, start, end = run[0].parent, run[0].start, run[-1].end
    if source.start < start:
        yield from _beside(tree, start, end, True, [])
    if end < source.end:
        yield from _beside(tree, start, end, False, [])
    at_left = source.start == start
    if not (at_left or source.end == end) or not tree.is_extra(source):
        return

    shrunk: Resized = []
    node = source
    while node is not tree.root and (node.start == start if at_left else node.end == end):
        shrunk.append((node, end, node.end) if at_left else (node, node.start, start))
        node = node.parent
    tree.spend(2 * len(shrunk))
    yield from _beside(tree, start, end, at_left, shrunk)
    for height in range(1, max(2, len(shrunk))):
        ancestor = shrunk[height - 1][0].parent
        if ancestor is not tree.root:
            yield ancestor, shrunk[:height]


def _beside(
    tree: WorkingTree, start: int, end: int, leftward: bool, shrunk: Resized
) -> Iterator[tuple[WorkingNode, Resized]]:
    """The extra phrases that touch a span on one side, highest first. Those above one grow with it."""
    grown: Resized = []
    if leftward and start > 0:
        node = tree.words[start - 1]
        while (node := node.parent).end == start:
            grown.append((node, node.start, end))
    elif not leftward and end < tree.root.end:
        node = tree.words[end]
        while (node := node.parent).start == end:
            grown.append((node, start, node.end))
    tree.spend(5 + 3 * len(grown))
    for height in reversed(range(len(grown))):
        node = grown[height][0]
        if tree.surplus[node.key] > 0:
            yield node, shrunk + grown[height:]


def _price(tree: WorkingTree, resized: Resized, merged: WorkingNode | None) -> tuple[int, dict[Key, int]]:
    """The fall in cost, and the new surplus of each bracket whose surplus would change."""
    tree.spend(10 + 10 * len(resized))
    before = tree.surplus
    after: dict[Key, int] = {}
    lost, won = [], []
    for node, start, end in resized:
        if node is not merged:
            lost.append(node.key)
            won.append((node.key[0], start, end))
    if merged:
        lost.append(merged.key)

    gain = 0
    for key in lost:
        surplus = after.get(key, before[key])
        gain += 1 if surplus > 0 else -1
        after[key] = surplus - 1
    for key in won:
        surplus = after.get(key, before.get(key, 0))
        gain += 1 if surplus < 0 else -1
        after[key] = surplus + 1
    return gain, after


def _bracket_to_add(
    tree: WorkingTree, run: list[WorkingNode], target: WorkingNode, changed: dict[Key, int]
) -> Bracket | None:
    """The shortest bracket, missing after the move, that would join the run to some of its new siblings."""
    tree.spend(len(tree.gold) + len(target.children))
    start, end = run[0].start, run[-1].end
    edges = {start, end, target.end, *[child.start for child in target.children]}
    best, shortest = None, tree.root.end + 1
    for key, bracket in tree.gold:
        _, left, right = key
        if left > start:
            break
        fits = right >= end and end - start < right - left < shortest and left in edges and right in edges
        if fits and changed.get(key, tree.surplus[key]) < 0:
            best, shortest = bracket, right - left
    return best
