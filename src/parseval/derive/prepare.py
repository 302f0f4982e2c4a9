"""Putting a tree from any reader into the form that the rules expect."""

from parseval.corpus import penn
from parseval.corpus.tree import Tree, escape
from parseval.derive.annotation import stripped


def derivable(tree: Tree, unwanted: frozenset[str] = frozenset()) -> Tree:
    """The tree with no crossing branches, with Penn's names for parentheses, and without the unwanted annotation."""
    if tree.order:
        words = list(map(escape, tree.words))
        tree = tree._replace(words=words, tags=[penn.split_label(tag)[0] for tag in tree.tags]).in_leaf_order()
    if "(" in tree.tags or ")" in tree.tags:
        tree = tree._replace(tags=list(map(escape, tree.tags)))
    return stripped(tree, unwanted)
