"""A phrase-structure tree, whose branches may cross."""

import re
from collections.abc import Sequence
from itertools import accumulate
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

    @property
    def has_tags(self) -> bool:
        return any(self.tags)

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
        """For each bracket, a key that is equal where the words are."""
        if not self.order:
            return [(start, end) for _, start, end in self.brackets]
        return [(words, 0) for words in self._word_sets()]

    def gapped(self) -> list[bool]:
        """For each bracket, whether its words are not one unbroken run."""
        if not self.order:
            return [False] * len(self.brackets)
        return list(map(_has_gap, self._word_sets()))

    def _word_sets(self) -> list[int]:
        """The words of each bracket, as a number in which bit N stands for word N."""
        before_leaf = list(accumulate([1 << index for index in self.order], initial=0))
        return [before_leaf[end] - before_leaf[start] for _, start, end in self.brackets]

    def in_leaf_order(self) -> "Tree":
        """The tree with its words moved so that no branches cross."""
        if not self.order:
            return self
        return Tree([self.words[at] for at in self.order], [self.tags[at] for at in self.order], self.brackets)

    def in_word_order(self) -> "Tree":
        """The tree as one whose branches cannot cross, and so without its brackets that have gaps."""
        if not self.order:
            return self
        brackets = []
        for (label, _, _), words in zip(self.brackets, self._word_sets()):
            if not _has_gap(words):
                end = words.bit_length()
                brackets.append((label, end - words.bit_count(), end))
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
        pieces = []
        for opens, tag, word, closes in zip(before, tags, words, after):
            leaf = f"({escape(tag)} {escape(word)})" if tag else escape(word)
            pieces.append(opens + leaf + ")" * closes)
        return " ".join(pieces) or "(())"


NO_TREE = Tree([], [], [])


class MalformedTree(InputError):
    """The text is not a tree. This costs one sentence, not the run."""


def _has_gap(word_set: int) -> bool:
    """Whether a word is missing between the first and the last."""
    return "0" in f"{word_set:b}".strip("0")


def escape(token: str) -> str:
    """A word or label as one token of the bracketed notation."""
    if token.isalnum():
        return token
    return _SPACES.sub("\N{NO-BREAK SPACE}", token).replace("(", "-LRB-").replace(")", "-RRB-")
