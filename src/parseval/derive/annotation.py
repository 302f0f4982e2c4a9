"""Traces and function tags, which treebanks have and most parsers do not write."""

import re
from itertools import accumulate, compress

from parseval.corpus.tree import TRACE, Tree

TRACES, FUNCTION_TAGS = "traces", "function tags"
_SIGNS = {TRACES: re.compile(rf"\({TRACE}\s"), FUNCTION_TAGS: re.compile(r"\([A-Z]+-[A-Z][^\s()]*\s*\(")}
_INDEX, _SUFFIXES = re.compile(r"[-=]\d+"), re.compile(r"(?<=.)[-=].*")


def annotation(text: str) -> list[str]:
    """Which of the two a tree has, to judge by its bracketed text."""
    return [name for name, sign in _SIGNS.items() if sign.search(text)]


def stripped(tree: Tree, unwanted: frozenset[str]) -> Tree:
    """The tree as a parser that writes none of these would give it."""
    if not unwanted:
        return tree
    kept = [tag != TRACE or TRACES not in unwanted for tag in tree.tags]
    before = list(accumulate(kept, initial=0))

    def label(written: str) -> str:
        if FUNCTION_TAGS not in unwanted:
            return _INDEX.sub("", written)
        indices = "" if TRACES in unwanted else "".join(_INDEX.findall(written))
        return _SUFFIXES.sub("", written) + indices

    brackets = [
        (written if written.isalpha() else label(written), before[start], before[end])
        for written, start, end in tree.brackets
        if before[start] < before[end]
    ]
    return Tree(list(compress(tree.words, kept)), list(compress(tree.tags, kept)), brackets)
