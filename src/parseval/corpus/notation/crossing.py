"""Trees whose branches may cross: building one from its edges, and the discbracket notation."""

import re
from collections.abc import Mapping, Sequence
from typing import TypeVar

from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.tree import WRAPPERS, Bracket, MalformedTree, Tree
from parseval.errors import excerpt

Key = TypeVar("Key")
_PLACED = re.compile(r"(\d{1,9})=(.*)", re.ASCII | re.DOTALL)


def label_of(name: str, function: str = "") -> str:
    """A label or tag with its function, as discbracket writes it. Parentheses become square brackets."""
    label = f"{name}-{function}" if function.strip("-") else name
    return label.replace("(", "[").replace(")", "]")


def assemble(
    words: list[str], tags: list[str], parents: Sequence[Key], phrases: Mapping[Key, tuple[str, Key]], root: Key
) -> Tree:
    """The tree with these words under these parents. Each phrase has a label and a parent, which the root ignores.

    Children come in the order of their first words, and phrases with no word are dropped.
    """
    children: dict[Key, list[int | tuple[Key]]] = {root: []}
    for index, parent in enumerate(parents):
        child: int | tuple[Key] = index
        while parent not in children:
            if parent not in phrases:
                raise MalformedTree(f"the parent {excerpt(str(parent))} is no phrase of this sentence; mend the edge")
            children[parent] = [child]
            child, parent = (parent,), phrases[parent][1]
        children[parent].append(child)
    order: list[int] = []
    brackets: list[Bracket] = [(phrases[root][0], 0, 0)]
    unclosed = [(0, iter(children[root]))]
    while unclosed:
        place, rest = unclosed[-1]
        for child in rest:
            if isinstance(child, int):
                order.append(child)
            else:
                unclosed.append((len(brackets), iter(children[child[0]])))
                brackets.append((phrases[child[0]][0], len(order), 0))
                break
        else:
            label, start, _ = brackets[place]
            brackets[place] = label, start, len(order)
            unclosed.pop()
    if len(order) < len(words):
        raise MalformedTree("some phrases are their own ancestors; mend the cycle")
    return Tree(words, tags, brackets if words else [], order).within_limits()


def is_placed(word: str) -> bool:
    return _PLACED.fullmatch(word) is not None


def placed(tree: Tree) -> Tree:
    """The tree whose leaves are written `INDEX=word`, with its words put in the order of the sentence."""
    indices, words = [], []
    for leaf in tree.words:
        found = _PLACED.fullmatch(leaf)
        if not found:
            raise MalformedTree(f"'{excerpt(leaf, 30)}' has no position; write every word as in 0=Ann")
        indices.append(int(found[1]))
        words.append(found[2].replace("#LRB#", "(").replace("#RRB#", ")"))
    if len(set(indices)) < len(indices):
        raise MalformedTree("two words have one position; number each word once")
    leaves = sorted(range(len(indices)), key=indices.__getitem__)
    order = sorted(range(len(leaves)), key=leaves.__getitem__)
    return Tree([words[leaf] for leaf in leaves], [tree.tags[leaf] for leaf in leaves], tree.brackets, order)


def parse_discbracket(text: str) -> Tree:
    return placed(parse_tree(text))


def with_positions(tree: Tree) -> Tree:
    """The reverse of `placed`."""
    words = [word.replace("(", "#LRB#").replace(")", "#RRB#") for word in tree.words]
    tags = [label_of(tag) or "--" for tag in tree.tags]
    return tree._replace(words=[f"{index}={word}" for index, word in enumerate(words)], tags=tags).in_leaf_order()


def is_root_label(label: str) -> bool:
    return label.upper() in WRAPPERS
