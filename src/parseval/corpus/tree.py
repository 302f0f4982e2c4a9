"""A phrase-structure tree, and the parser of its bracketed notation."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from parseval.corpus.limits import MAX_BRACKETS, MAX_DEPTH, MAX_WORDS, past_limit
from parseval.errors import InputError, excerpt

Bracket = tuple[str, int, int]
"""A label, the index of its first word, and the index after its last."""

TRACE = "-NONE-"
WRAPPERS = frozenset({"TOP", "ROOT", "S1", "VROOT", ""})
SPACE = " \t\n\r\f\v"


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

    def nest(self) -> tuple[Node, list[Node]]:
        """The nested view: a root above everything, and the node of each bracket, in the same order."""
        root = Node("", 0, len(self.words))
        phrases = [Node(*bracket) for bracket in self.brackets]
        open_nodes, waiting = [root], phrases[::-1]
        for index, tag in enumerate(self.tags):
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

    def __str__(self) -> str:
        before, after = [""] * len(self.words), [0] * len(self.words)
        for label, start, end in self.brackets:
            before[start] += f"({label} "
            after[end - 1] += 1
        leaves = zip(before, self.tags, self.words, after)
        return " ".join(f"{opens}({tag} {word}){')' * closes}" for opens, tag, word, closes in leaves) or "(())"


class MalformedTree(InputError):
    """The text is not a tree. This costs one sentence, not the run."""


_LEAF = re.compile(r"\(([^\s()]*)\s+([^\s()]+)\s*\)", re.ASCII)
_USUAL_LEAF = re.compile(r"\(([^ \t-\r()]+) ([^ \t-\r()]+)\)")  # with no other spacing, which is quicker to find
_TOKEN = re.compile(r"\(([^\s()]*)|(\))|([^\s()]+)", re.ASCII)
_PADDED_LABEL = re.compile(r"\(\s+(?=[^\s()]+\s*[^\s)])", re.ASCII)
_MAX_PIECES = MAX_WORDS + MAX_BRACKETS


def parse_tree(text: str) -> Tree:
    """Read one tree. Only ASCII white space separates tokens, and blank text is a failed parse."""
    text = text.strip(SPACE)
    if len(text) > _MAX_PIECES and max(text.count("("), text.count(")")) > _MAX_PIECES:
        raise past_limit(MAX_BRACKETS, "brackets")
    try:
        return _parse(text, _USUAL_LEAF)
    except MalformedTree:
        return _parse_unusual(text)


def _parse_unusual(text: str) -> Tree:
    try:
        return _parse(text, _LEAF)
    except MalformedTree as fault:
        # `(SYM \)` is a backslash in the Penn Treebank, so escapes are a second reading, never the first.
        mended = _PADDED_LABEL.sub("(", text.replace("\\(", "-LRB-").replace("\\)", "-RRB-"))
        if mended != text:
            try:
                return _parse(mended, _LEAF)
            except MalformedTree:
                pass
        raise fault from None


def _parse(text: str, leaf: re.Pattern[str]) -> Tree:
    if text and text[0] != "(":
        raise MalformedTree(f"'{excerpt(text)}' is not a tree; write (()) or a blank line for a failed parse")
    parts = leaf.split(text)
    if len(parts) // 3 > MAX_WORDS:
        raise past_limit(MAX_WORDS, "words")
    brackets: list[Bracket] = []
    unclosed: list[int] = []
    try:
        for at, gap in enumerate(parts[::3]):
            if gap == " ":
                continue
            closes, labels = _GAPS.get(gap) or _read_gap(gap, text)
            while closes:
                index = unclosed.pop()
                label, start, _ = brackets[index]
                brackets[index] = label, start, at
                closes -= 1
            for label in labels:
                unclosed.append(len(brackets))
                brackets.append((label, at, at))
    except IndexError:
        raise _unbalanced(text) from None
    if unclosed:
        raise _unbalanced(text)
    if len(brackets) > MAX_DEPTH and _depth(brackets) > MAX_DEPTH:
        raise past_limit(MAX_DEPTH, "levels")
    return Tree(parts[2::3], parts[1::3], brackets)


_GAPS: dict[str, tuple[int, list[str]]] = {}
"""A treebank has few different gaps, such as `)) (VP `, so the short ones are read once."""


def _read_gap(gap: str, text: str) -> tuple[int, list[str]]:
    """How many brackets close between two words, and which open. Those that cover no word cancel out."""
    closes, labels = 0, []
    for token in _TOKEN.finditer(gap):
        if token[3]:
            raise _stray_text(text, gap[token.start() :], token[3])
        if not token[2]:
            labels.append(token[1])
        elif labels:
            labels.pop()
        else:
            closes += 1
    if len(gap) < 100 and len(_GAPS) < 20_000:
        _GAPS[gap] = closes, labels
    return closes, labels


def _depth(brackets: Iterable[Bracket]) -> int:
    ends: list[int] = []
    deepest = 0
    for _, start, end in brackets:
        while ends and ends[-1] <= start:
            ends.pop()
        ends.append(end)
        deepest = max(deepest, len(ends))
    return deepest


def _bare_parenthesis(text: str) -> MalformedTree | None:
    found = re.search(r"\([^\s()]+ (?:\(\)|\)\))", text, re.ASCII)
    return found and MalformedTree(f"{found[0]} has a parenthesis as its word; write -LRB- or -RRB-")


def _unbalanced(text: str) -> MalformedTree:
    surplus = text.count("(") - text.count(")")
    what = f"lacks {surplus} closing ')'" if surplus > 0 else "has a ')' that closes nothing"
    return _bare_parenthesis(text) or MalformedTree(f"the tree {what}; balance its parentheses")


def _stray_text(text: str, rest: str, word: str) -> MalformedTree:
    """`rest` runs from the stray word to the next tagged one, or to the end."""
    if text.endswith(rest) and text.count("(") > text.count(")"):
        return _unbalanced(text)
    if text.endswith(rest) and ")" not in rest:
        return MalformedTree(f"'{excerpt(rest)}' follows the tree; remove it")
    return MalformedTree(
        f"'{excerpt(word, 30)}' has no tag of its own; put each word under a tag, as in (NP (X the) (X cat)), "
        "and write -LRB- and -RRB- for parentheses in words"
    )
