"""The bracketed notation of one tree, in which every word has a tag."""

import re
from collections.abc import Callable
from contextlib import suppress
from functools import cache

from parseval import compiled
from parseval.corpus.limits import MAX_WORDS, past_limit
from parseval.corpus.notation.parentheses import (
    balance,
    check_length,
    follows_the_tree,
    not_a_tree,
    unbalanced,
    unescaped,
)
from parseval.corpus.notation.remedies import untagged_word
from parseval.corpus.tree import SPACE, WRAPPERS, Bracket, MalformedTree, Tree, escape
from parseval.errors import excerpt
from parseval.memo import Memo

_LEAF = re.compile(r"\(([^\s()]*)\s+([^\s()]+)\s*\)", re.ASCII)
_RAW_LEAF = re.compile(r"\(([^\s()]*[()]|[^\s()]+)\s+([()]|[^\s()]+)\s*\)", re.ASCII)  # as in (( () and ($( ")
_EMPTY = re.compile(r"(\([^\s()]*\s*)?\(([^\s()]+)(\s*)\)(\s*\))?", re.ASCII)
_PAIR_AS_WORD = re.compile(r"\([^\s()]+\s+\(\)\)", re.ASCII)
_TOKEN = re.compile(r"\(([^\s()]*)|(\))|([^\s()]+)", re.ASCII)
_PADDED_LABEL = re.compile(r"\(\s+(?=[^\s()]+\s*[^\s)])", re.ASCII)
_SHORT_GAP = 100  # characters


class _UntaggedWord(MalformedTree):
    """A word has no tag. The message is that word, since the advice is worked out only if no reading fits."""


def parse_tree(text: str) -> Tree:
    """Read one tree. Only ASCII white space separates tokens, and blank text is a failed parse."""
    text = text.strip(SPACE)
    check_length(text)
    if compiled.in_use() and (lists := _compiled_parser()(text)):
        return Tree(*lists).within_limits()
    try:
        return _parse_any(text)
    except _UntaggedWord as untagged:
        raise untagged_word(text, untagged.message, _is_tree) from None


@cache
def _compiled_parser() -> Callable[[str], tuple[list[str], list[str], list[Bracket]] | None]:
    """The twin in C of the first reading. It gives None for any text that this reading does not account for."""
    from parseval.corpus.notation._trees import ordinary_tree

    return ordinary_tree


def _is_tree(text: str) -> bool:
    try:
        _parse_any(text)
    except MalformedTree:
        return False
    return True


def _parse_any(text: str) -> Tree:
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
    """The text is cut at its leaves. The gaps between them, such as `)) (VP `, close and open the brackets."""
    if text and text[0] != "(":
        raise not_a_tree(text)
    parts = leaf.split(text)
    gaps, tags, words = parts[::3], parts[1::3], parts[2::3]
    if len(words) > MAX_WORDS:
        raise past_limit(MAX_WORDS, "words")
    brackets: list[Bracket] = []
    unclosed: list[int] = []
    for position, gap in enumerate(gaps):
        if gap == " ":
            continue
        closes, labels, has_empty = _SHORT_GAPS[gap] if len(gap) < _SHORT_GAP else _read_gap(gap)
        if has_empty and not allow_empty:
            raise MalformedTree("a bracket is empty")
        if closes > len(unclosed):
            raise unbalanced(text)
        while closes:
            index = unclosed.pop()
            label, start, _ = brackets[index]
            brackets[index] = label, start, position
            closes -= 1
        for label in labels:
            unclosed.append(len(brackets))
            brackets.append((label, position, position))
    if unclosed:
        raise unbalanced(text)
    return Tree(words, tags, brackets).within_limits()


def _read_gap(gap: str) -> tuple[int, list[str], bool]:
    """How many brackets close between two words, which open, and whether any covers no word and so is left out."""
    closes, labels, has_empty = 0, [], False
    for token in _TOKEN.finditer(gap):
        label, closing, word = token.groups()
        if word:
            raise _UntaggedWord(word)
        if not closing:
            labels.append(label)
        elif labels:
            labels.pop()
            has_empty = True
        else:
            closes += 1
    return closes, labels, has_empty


_SHORT_GAPS = Memo(_read_gap)
"""A treebank has few different gaps, so the short ones are read once."""
