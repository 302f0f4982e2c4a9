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


# One opening parenthesis and all up to the next: label, word, closing parentheses, and any stray text.
_PIECE = re.compile(r"\(([^\s()]*)\s*([^\s()]*)([\s)]*)([^(]*)", re.ASCII)
_PADDED_LABEL = re.compile(r"\(\s+(?=[^\s()]+\s*[^\s)])", re.ASCII)
_MAX_PIECES = MAX_WORDS + MAX_BRACKETS


def parse_tree(text: str) -> Tree:
    """Read one tree. Only ASCII white space separates tokens, and blank text is a failed parse."""
    text = text.strip(SPACE)
    if len(text) > _MAX_PIECES and text.count("(") > _MAX_PIECES:
        raise past_limit(MAX_BRACKETS, "brackets")
    try:
        return _parse(text)
    except MalformedTree as fault:
        # `(SYM \)` is a backslash in the Penn Treebank, so escapes are a second reading, never the first.
        mended = _PADDED_LABEL.sub("(", text.replace("\\(", "-LRB-").replace("\\)", "-RRB-"))
        if mended != text:
            try:
                return _parse(mended)
            except MalformedTree:
                pass
        raise fault from None


def _parse(text: str) -> Tree:
    if text and text[0] != "(":
        raise MalformedTree(f"'{excerpt(text)}' is not a tree; write (()) or a blank line for a failed parse")
    words: list[str] = []
    tags: list[str] = []
    labels: list[str] = []
    starts: list[int] = []
    ends: list[int] = []
    unclosed: list[int] = []
    count = 0
    for label, word, closing, stray in _PIECE.findall(text):
        if stray:
            raise _stray_text(text, stray, bool(word) and ")" not in closing)
        if word:
            words.append(word)
            tags.append(label)
            count += 1
            closes = closing.count(")") - 1
            if closes < 0:
                raise _stray_text(text, word, True)
        else:
            unclosed.append(len(labels))
            labels.append(label)
            starts.append(count)
            ends.append(count)
            if not closing:
                continue
            closes = closing.count(")")
        if closes > len(unclosed):
            raise _unbalanced(text)
        while closes:
            ends[unclosed.pop()] = count
            closes -= 1
    if unclosed:
        raise _unbalanced(text)
    brackets = [bracket for bracket in zip(labels, starts, ends) if bracket[1] < bracket[2]]
    if count > MAX_WORDS:
        raise past_limit(MAX_WORDS, "words")
    if len(brackets) > MAX_DEPTH and _depth(brackets) > MAX_DEPTH:
        raise past_limit(MAX_DEPTH, "levels")
    return Tree(words, tags, brackets)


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


def _stray_text(text: str, stray: str, inside: bool) -> MalformedTree:
    if text.endswith(stray) and text.count("(") > text.count(")"):
        return _unbalanced(text)
    if not inside and text.endswith(stray) and ")" not in stray:
        return MalformedTree(f"'{excerpt(stray)}' follows the tree; remove it")
    word = excerpt(stray.partition(")")[0], 30)
    return MalformedTree(
        f"'{word}' has no tag of its own; put each word under a tag, as in (NP (X the) (X cat)), "
        "and write -LRB- and -RRB- for parentheses in words"
    )
