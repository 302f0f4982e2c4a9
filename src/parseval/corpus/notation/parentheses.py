"""What the bracketed notations share: escaped parentheses, the limit on their number, and the plainest faults."""

from parseval.corpus.limits import MAX_BRACKETS, MAX_WORDS, past_limit
from parseval.corpus.tree import MalformedTree
from parseval.errors import excerpt

_MAX_PIECES = MAX_WORDS + MAX_BRACKETS


def balance(text: str) -> int:
    """How many more parentheses open than close."""
    return text.count("(") - text.count(")")


def unescaped(text: str) -> str:
    """The text with the Penn Treebank's names in place of `\\(` and `\\)`."""
    return text.replace("\\(", "-LRB-").replace("\\)", "-RRB-")


def check_length(text: str) -> None:
    if len(text) > _MAX_PIECES and max(text.count("("), text.count(")")) > _MAX_PIECES:
        raise past_limit(MAX_BRACKETS, "brackets")


def not_a_tree(text: str) -> MalformedTree:
    return MalformedTree(f"'{excerpt(text)}' is not a tree; write (()) or a blank line for a failed parse")


def follows_the_tree(rest: str) -> MalformedTree:
    return MalformedTree(f"'{excerpt(rest)}' follows the tree; remove it")


def unbalanced(text: str) -> MalformedTree:
    surplus = balance(text)
    what = f"lacks {surplus} closing ')'" if surplus > 0 else "has a ')' that closes nothing"
    return MalformedTree(f"the tree {what}; balance its parentheses, and write -LRB- and -RRB- for those in words")
