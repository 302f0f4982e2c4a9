"""Trees as nltk's. Importing this module imports nltk, which is slow."""

from typing import Any

import nltk

from parseval.corpus.notation.crossing import with_positions
from parseval.corpus.tree import Node, Tree


class CrossingTree(nltk.Tree):  # type: ignore[misc]
    """A tree whose leaves are written `INDEX=word`, and which draws its words in the order of the sentence."""

    def pretty_print(self, sentence: Any = None, highlight: Any = (), stream: Any = None, **options: Any) -> None:
        leaves = sorted((int(index), word) for index, _, word in (leaf.partition("=") for leaf in self.leaves()))
        places = {index: place for place, (index, _) in enumerate(leaves)}
        copy = nltk.Tree.convert(self)
        for position in copy.treepositions("leaves"):
            copy[position] = places[int(copy[position].partition("=")[0])]
        copy.pretty_print(sentence or [word for _, word in leaves], highlight, stream, **options)


def as_nltk(tree: Tree) -> nltk.Tree:
    """A failed parse is a tree with no label and no children. Several trees on one line get an unlabelled root."""
    kind = CrossingTree if tree.order else nltk.Tree
    tree = with_positions(tree) if tree.order else tree
    root, phrases = tree.nest()
    built: dict[Node, nltk.Tree] = {}

    def child(node: Node) -> Any:
        if node.children:
            return built.pop(node)
        return kind(node.label, [tree.words[node.start]]) if node.label else tree.words[node.start]

    for node in (*reversed(phrases), root):
        built[node] = kind(node.label, [child(each) for each in node.children])
    return built[root][0] if len(built[root]) == 1 and not isinstance(built[root][0], str) else built[root]
