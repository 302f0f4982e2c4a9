"""The bracketed notation of one tree, in which every word has a tag."""

import re
from contextlib import suppress

from parseval.corpus.limits import MAX_WORDS, past_limit
from parseval.corpus.notation.parentheses import (
    balance,
    check_length,
    follows_the_tree,
    not_a_tree,
    unbalanced,
    unescaped,
)
from parseval.corpus.notation.remedies import stray_word
from parseval.corpus.tree import SPACE, WRAPPERS, Bracket, MalformedTree, Tree, escape
from parseval.errors import excerpt

_LEAF = re.compile(r"\(([^\s()]*)\s+([^\s()]+)\s*\)", re.ASCII)
_USUAL_LEAF = re.compile(r"\(([^ \t-\r()]+) ([^ \t-\r()]+)\)")  # with no other spacing, which is quicker to find
_RAW_LEAF = re.compile(r"\(([^\s()]*[()]|[^\s()]+)\s+([()]|[^\s()]+)\s*\)", re.ASCII)  # as in (( () and ($( ")
_EMPTY = re.compile(r"(\([^\s()]*\s*)?\(([^\s()]+)(\s*)\)(\s*\))?", re.ASCII)
_PAIR_AS_WORD = re.compile(r"\([^\s()]+\s+\(\)\)", re.ASCII)
_TOKEN = re.compile(r"\(([^\s()]*)|(\))|([^\s()]+)", re.ASCII)
_PADDED_LABEL = re.compile(r"\(\s+(?=[^\s()]+\s*[^\s)])", re.ASCII)


class _StrayWord(MalformedTree):
    """A word has no tag. The message is that word, since the advice is worked out only if no reading fits."""


def parse_tree(text: str) -> Tree:
    """Read one tree. Only ASCII white space separates tokens, and blank text is a failed parse."""
    text = text.strip(SPACE)
    check_length(text)
    try:
        return _parse(text, _USUAL_LEAF)
    except MalformedTree:
        pass
    try:
        return _parse_unusual(text)
    except _StrayWord as stray:
        raise stray_word(text, stray.message, _is_tree) from None


def _is_tree(text: str) -> bool:
    try:
        _parse_unusual(text)
    except MalformedTree:
        return False
    return True


def _parse_unusual(text: str) -> Tree:
    """Each reading is tried in turn, and is taken only if it accounts for the whole text."""
    with suppress(MalformedTree):
        return _parse(text, _LEAF)
    with suppress(MalformedTree):
        tree = _parse(text, _RAW_LEAF)
        return tree._replace(words=list(map(escape, tree.words)))
    try:
        tree = _parse(text, _LEAF, allow_empty=True)
    except MalformedTree:
        # `(SYM \)` is a backslash in the Penn Treebank, so escapes are a late reading, never the first.
        with suppress(MalformedTree):
            return _parse(_PADDED_LABEL.sub("(", unescaped(text)), _LEAF)
        _check_empty_brackets(text)
        raise
    _check_empty_brackets(text)
    if tree.words and _PAIR_AS_WORD.search(text):
        raise MalformedTree("'()' stands where a word should; write it as -LRB--RRB-")
    return tree


def _check_empty_brackets(text: str) -> None:
    """An empty phrase, as in `(S (NP ) ...)`, is dropped. But in `(NN (cat))` it is a word, and must not be."""
    for found in _EMPTY.finditer(text):
        parent, label, space, closed = found.groups()
        if found.start() and text[found.start() - 1] not in SPACE + "()" and not parent:
            continue  # a part of a word, as in f(x)
        if not label.isupper() and found.start() and found.end() == len(text) and not balance(text[: found.start()]):
            raise follows_the_tree(found[0])  # such as nltk's (p=0.25)
        is_only_child = bool(parent and closed) and parent[1:].strip(SPACE) not in WRAPPERS
        if (is_only_child and not space) or not label.isupper():
            word = excerpt(label, 30)
            raise MalformedTree(f"'{word}' stands in parentheses of its own; write a word as (TAG {word})")


def _parse(text: str, leaf: re.Pattern[str], allow_empty: bool = False) -> Tree:
    if text and text[0] != "(":
        raise not_a_tree(text)
    parts = leaf.split(text)
    if len(parts) // 3 > MAX_WORDS:
        raise past_limit(MAX_WORDS, "words")
    brackets: list[Bracket] = []
    unclosed: list[int] = []
    try:
        for at, gap in enumerate(parts[::3]):
            if gap == " ":
                continue
            closes, labels = _GAPS.get(gap) or _read_gap(gap, allow_empty)
            while closes:
                index = unclosed.pop()
                label, start, _ = brackets[index]
                brackets[index] = label, start, at
                closes -= 1
            for label in labels:
                unclosed.append(len(brackets))
                brackets.append((label, at, at))
    except IndexError:
        raise unbalanced(text) from None
    if unclosed:
        raise unbalanced(text)
    return Tree(parts[2::3], parts[1::3], brackets).within_limits()


_GAPS: dict[str, tuple[int, list[str]]] = {}
"""A treebank has few different gaps, such as `)) (VP `, so the short ones are read once."""


def _read_gap(gap: str, allow_empty: bool) -> tuple[int, list[str]]:
    """How many brackets close between two words, and which open. Those that cover no word cancel out."""
    closes, labels = 0, []
    for token in _TOKEN.finditer(gap):
        if token[3]:
            raise _StrayWord(token[3])
        if not token[2]:
            labels.append(token[1])
        elif not labels:
            closes += 1
        elif allow_empty:
            labels.pop()
        else:
            raise MalformedTree("a bracket is empty")
    if not allow_empty and len(gap) < 100 and len(_GAPS) < 20_000:
        _GAPS[gap] = closes, labels
    return closes, labels
