"""A phrase-structure tree, whose branches may cross."""

import re
from collections.abc import Sequence
from itertools import accumulate
from operator import or_
from typing import NamedTuple

from parseval.corpus.limits import MAX_BRACKETS, MAX_DEPTH, MAX_WORDS, past_limit
from parseval.errors import InputError

Bracket = tuple[str, int, int]
"""A label, the index of its first leaf, and the index after its last."""

TRACE = "-NONE-"
WRAPPERS = frozenset({"TOP", "ROOT", "S1", "VROOT", ""})
SPACE = " \t\n\r\f\v"
_SPACES = re.compile(r"\s+", re.ASCII)


class Node:
    """A phrase or a word in the nested view of a tree. A word has its tag as label, and no children."""

    __slots__ = ("children", "end", "label", "start")

    def __init__(self, label: str, start: int, end: int) -> None:
        self.label, self.start, self.end = label, start, end
        self.children: list[Node] = []


class Tree(NamedTuple):
    """A tree as flat lists, so that nothing need recurse on its depth.

    The brackets are in order of opening, and tags are not among them.
    """

    words: list[str]
    tags: list[str]
    brackets: list[Bracket]
    order: Sequence[int] = ()
    """Where branches may cross: the index of the word at each leaf. Otherwise the leaves are the words."""

    def nest(self) -> tuple[Node, list[Node]]:
        """The nested view: a root above everything, and the node of each bracket, in the same order."""
        root = Node("", 0, len(self.words))
        phrases = [Node(*bracket) for bracket in self.brackets]
        open_nodes, waiting = [root], phrases[::-1]
        for index, tag in enumerate(self.in_leaf_order().tags):
            while open_nodes[-1].end <= index:
                open_nodes.pop()
            while waiting and waiting[-1].start <= index:
                phrase = waiting.pop()
                if phrase.end > index:
                    open_nodes[-1].children.append(phrase)
                    open_nodes.append(phrase)
            open_nodes[-1].children.append(Node(tag, index, index + 1))
        return root, phrases

    def text(self) -> list[str]:
        """The words that are pronounced: all but the traces."""
        return [word for word, tag in zip(self.words, self.tags) if tag != TRACE]

    def positions(self, start: int, end: int) -> Sequence[int]:
        """The indices of the words at these leaves, in the order of the sentence."""
        return sorted(self.order[start:end]) if self.order else range(start, end)

    def spans(self) -> list[tuple[int, int]]:
        """For each bracket, a key that is equal where the words are. With an `order`, it has a bit for each word."""
        if not self.order:
            return [(start, end) for _, start, end in self.brackets]
        before = list(accumulate([1 << index for index in self.order], or_, initial=0))
        return [(before[end] ^ before[start], 0) for _, start, end in self.brackets]

    def gapped(self) -> list[bool]:
        """For each bracket, whether its words are not one unbroken run."""
        if not self.order:
            return [False] * len(self.brackets)
        return [bool((bits + (bits & -bits)) & bits) for bits, _ in self.spans()]

    def in_leaf_order(self) -> "Tree":
        """The tree with its words moved so that no branches cross."""
        if not self.order:
            return self
        return Tree([self.words[at] for at in self.order], [self.tags[at] for at in self.order], self.brackets)

    def in_word_order(self) -> "Tree":
        """The tree as one whose branches cannot cross, and so without its brackets that have gaps."""
        if not self.order:
            return self
        whole = [(each[0], bits) for each, (bits, _), gap in zip(self.brackets, self.spans(), self.gapped()) if not gap]
        brackets = [(label, bits.bit_length() - bits.bit_count(), bits.bit_length()) for label, bits in whole]
        return Tree(self.words, self.tags, sorted(brackets, key=lambda bracket: (bracket[1], -bracket[2])))

    def within_limits(self) -> "Tree":
        """The tree itself, or a LimitError."""
        if len(self.words) > MAX_WORDS:
            raise past_limit(MAX_WORDS, "words")
        if len(self.brackets) > MAX_BRACKETS:
            raise past_limit(MAX_BRACKETS, "brackets")
        if len(self.brackets) > MAX_DEPTH and self.depth() > MAX_DEPTH:
            raise past_limit(MAX_DEPTH, "levels")
        return self

    def depth(self) -> int:
        ends: list[int] = []
        deepest = 0
        for _, start, end in self.brackets:
            while ends and ends[-1] <= start:
                ends.pop()
            ends.append(end)
            deepest = max(deepest, len(ends))
        return deepest

    def __str__(self) -> str:
        """The bracketed notation, with the words in the order of the leaves."""
        words, tags, brackets, _ = self.in_leaf_order()
        before, after = [""] * len(words), [0] * len(words)
        for label, start, end in brackets:
            before[start] += f"({escape(label)} "
            after[end - 1] += 1
        leaves = (f"({escape(tag)} {escape(word)})" if tag else escape(word) for tag, word in zip(tags, words))
        return " ".join(opens + leaf + ")" * closes for opens, leaf, closes in zip(before, leaves, after)) or "(())"


NO_TREE = Tree([], [], [])


class MalformedTree(InputError):
    """The text is not a tree. This costs one sentence, not the run."""


def escape(token: str) -> str:
    """A word or label as one token of the bracketed notation."""
    if token.isalnum():
        return token
    return _SPACES.sub("\N{NO-BREAK SPACE}", token).replace("(", "-LRB-").replace(")", "-RRB-")
