"""What to do about a tree in which a word has no tag. Each remedy is tried on the tree before it is offered."""

import re
from collections.abc import Callable

from parseval.corpus.notation.leaves import Leaves, with_words_joined
from parseval.corpus.notation.parentheses import balance, follows_the_tree, unbalanced
from parseval.corpus.notation.untagged import parse_untagged
from parseval.corpus.tree import MalformedTree, escape
from parseval.errors import excerpt
from parseval.messages import Message, Option

_WORD_WITH_PARENTHESES = re.compile(r"(?<=\s)(?:[^\s()]+\([^\s()]*\)[^\s()]*|\([^\s()]+\)[^\s()]+)", re.ASCII)


def untagged_word(text: str, word: str, is_tree: Callable[[str], bool]) -> MalformedTree:
    """The fault of a tree that has this word outside any leaf. `is_tree` says whether a mended text can be read."""
    end = text.rfind(")") + 1
    if 0 < end < len(text) and is_tree(text[:end]):
        return follows_the_tree(text[end:])
    if balance(text):
        return unbalanced(text)
    return MalformedTree(Message(f"'{excerpt(word, 30)}' has no tag of its own; ", _remedy(text, is_tree)))


def _remedy(text: str, is_tree: Callable[[str], bool]) -> str:
    leaves = Leaves.of(text)
    if is_tree(_WORD_WITH_PARENTHESES.sub(lambda found: escape(found[0]), text)):
        return "write -LRB- and -RRB- for the parentheses in words"
    if is_tree(with_words_joined(text)):
        if 2 * leaves.with_lemmas() > len(leaves.tokens) > 1:
            return "if the leaves hold lemmas as well, remove them"
        if 4 * leaves.with_spaces() <= len(leaves.tokens):
            return "join the parts of a word with _ or a no-break space"
    if _lacks_tags(text, leaves):
        return Message("for trees with no tags, give ", Option("untagged", True))
    return "write every word as (TAG word)"


def _lacks_tags(text: str, leaves: Leaves) -> bool:
    """Whether the text reads as a tree with no tags, and is not a tagged one in which a tag or two are missing."""
    try:
        words = len(parse_untagged(text).words)
    except MalformedTree:
        return False
    alone_in_a_bracket = sum(len(leaf) == 2 for leaf in leaves.tokens)
    return 3 * alone_in_a_bracket < 2 * words
