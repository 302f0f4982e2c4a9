"""The older discbracket: a tree whose leaves are bare indices, and after a tab the words of its sentence."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.crossing import placed
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, content
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import Blank, TreeText
from parseval.corpus.tree import MalformedTree, Tree
from parseval.errors import counted

_LEAF = re.compile(r" ([^\s()]+)\)", re.ASCII)
_WORD = re.compile(r"\S+", re.ASCII)


def _fit(sample: Sample) -> float:
    """With no sentence, only indices that are out of order show that they are not words."""
    has_sign = False
    for line in sample.lines[:20]:
        tree, _, sentence = line.partition("\t")
        leaves = _LEAF.findall(tree) if line[0] == "(" else []
        if leaves and not all(leaf.isdigit() for leaf in leaves):
            return 0
        in_order = [str(index) for index in range(len(leaves))]
        if leaves and set(leaves) == set(in_order) and tree.count("(") == tree.count(")"):
            has_sign = has_sign or bool(sentence) or leaves != in_order
    return sample.share(lambda line: line[0] == "(") if has_sign else 0


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText | Blank]:
    items = (
        TreeText(text, file.name, line, None, _parse) if text else Blank(file.name, line)
        for line, text in content(file)
    )
    return bracketed.as_wanted(items, reading)


def _parse(text: str) -> Tree:
    """A second tab starts a comment. With no sentence, each index stands for its word."""
    written, _, rest = text.partition("\t")
    tree = parse_tree(written)
    if not tree.words:
        return tree
    indices = [str(index) for index in range(len(tree.words))]
    words = _WORD.findall(rest.partition("\t")[0]) or indices
    if len(words) != len(indices) or set(tree.words) != set(indices):
        what = counted(len(words), "word")
        raise MalformedTree(f"the leaves are not the indices of the sentence's {what}; number each word once, from 0")
    return placed(tree._replace(words=[f"{index}={words[int(index)]}" for index in tree.words]))


FORMAT = Format("discbracket", Kind.TREES, _fit, _read, discontinuous=True)
