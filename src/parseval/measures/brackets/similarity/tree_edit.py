"""Tree edit distance (Zhang and Shasha 1989), where inserting, deleting and renaming a node each cost 1."""

from collections.abc import Hashable
from typing import NamedTuple

from parseval.corpus.tree import Node, Tree

MAX_STEPS = 100_000_000


class TooManySteps(Exception):
    """The distance would take more than `MAX_STEPS`."""


class _Postorder(NamedTuple):
    labels: list[Hashable]
    firsts: list[int]
    """For each node, the index of the first node of its subtree."""
    keyroots: list[int]
    """The root, and each phrase that is not a first child."""

    def steps(self) -> int:
        return sum(root - self.firsts[root] + 1 for root in self.keyroots)


def distance(gold: Tree, test: Tree) -> int:
    """A word with its tag is one leaf, and children are in the order of their first words."""
    if gold == test:
        return 0
    # Mirroring both trees leaves the distance as it is, and is far quicker where they branch to the right.
    ways = [(_postorder(gold, mirrored), _postorder(test, mirrored)) for mirrored in (False, True)]
    one, other = min(ways, key=lambda way: way[0].steps() * way[1].steps())
    if one.steps() * other.steps() > MAX_STEPS:
        raise TooManySteps
    between = _with_leaves(one, other)
    columns = [_column(other, root) for root in other.keyroots]
    for root in one.keyroots:
        for column in columns:
            _fill(one, root, *column, between)
    return between[-1][-1]


def _postorder(tree: Tree, mirrored: bool) -> _Postorder:
    root, phrases = tree.nest()
    order = tree.order or range(len(tree.words))
    if tree.order:
        first_word: dict[Node, int] = {}
        for phrase in (*reversed(phrases), root):
            phrase.children.sort(key=lambda child: first_word.get(child, order[child.start]))
            first_word[phrase] = min((first_word.get(c, order[c.start]) for c in phrase.children), default=0)
    labels: list[Hashable] = []
    firsts: list[int] = []
    waiting: list[tuple[Node, int | None]] = [(root, None)]
    while waiting:
        node, first = waiting.pop()
        if node.children and first is None:
            waiting.append((node, len(labels)))
            waiting += [(child, None) for child in (node.children if mirrored else reversed(node.children))]
        else:
            firsts.append(len(labels) if first is None else first)
            labels.append((node.label, order[node.start]) if first is None else None if node is root else node.label)
    highest = {first: index for index, first in enumerate(firsts)}
    return _Postorder(labels, firsts, sorted(index for first, index in highest.items() if first < index))


def _with_leaves(one: _Postorder, other: _Postorder) -> list[list[int]]:
    """The table of distances between subtrees, filled in where either is a leaf: all else in the other is inserted."""
    between = [[0] * len(other.labels) for _ in one.labels]
    places = [{label: index for index, label in enumerate(side.labels)} for side in (one, other)]
    for i, first in enumerate(one.firsts):
        if first == i:
            twin = places[1].get(one.labels[i], -1)
            between[i] = [j - start + 1 - (start <= twin <= j) for j, start in enumerate(other.firsts)]
    phrases = [(i, first) for i, first in enumerate(one.firsts) if first < i]
    for j, start in enumerate(other.firsts):
        if start == j:
            twin = places[0].get(other.labels[j], -1)
            for i, first in phrases:
                between[i][j] = i - first + 1 - (first <= twin <= i)
    return between


def _column(tree: _Postorder, root: int) -> tuple[int, list[int], list[Hashable]]:
    """Where a keyroot's subtree starts, and for each of its nodes, how many come before its own, and its label."""
    start = tree.firsts[root]
    return start, [first - start for first in tree.firsts[start : root + 1]], tree.labels[start : root + 1]


def _fill(
    tree: _Postorder, root: int, start: int, before: list[int], labels: list[Hashable], between: list[list[int]]
) -> None:
    """The distances between the growing forests of two keyroots, and so between the subtrees on their left paths."""
    first, size = tree.firsts[root], len(before)
    forests = [list(range(size + 1))]
    for i in range(first, root + 1):
        above, known, earlier = forests[-1], between[i], forests[tree.firsts[i] - first]
        cost = above[0] + 1
        row = [cost]
        is_whole = tree.firsts[i] == first
        for j, (skipped, from_above) in enumerate(zip(before, above[1:])):
            cost = (cost if cost < from_above else from_above) + 1
            if is_whole and not skipped:
                known[start + j] = cost = min(cost, above[j] + (tree.labels[i] != labels[j]))
            elif (replaced := earlier[skipped] + known[start + j]) < cost:
                cost = replaced
            row.append(cost)
        forests.append(row)
