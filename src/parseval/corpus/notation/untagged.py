"""Trees with no tags, such as `(S (NP the owl) (VP hunts))`, and those with no labels either."""

import re

from parseval.corpus.notation.trees import check_length, unbalanced
from parseval.corpus.tree import SPACE, Bracket, MalformedTree, Tree
from parseval.errors import excerpt

_LABELLED = re.compile(r"(\()\s*([^\s()]*)|(\))|([^\s()]+)", re.ASCII)
_BARE = re.compile(r"(\()()|(\))|([^\s()]+)", re.ASCII)


def parse_untagged(text: str) -> Tree:
    """The first token in a bracket is its label, and the rest are words."""
    text = text.strip(SPACE)
    if text and text[0] != "(":
        raise MalformedTree(f"'{excerpt(text)}' is not a tree; write (()) or a blank line for a failed parse")
    return _parse(text, _LABELLED, inside=True)


def parse_bare(text: str) -> Tree:
    """Every token is a word, as in `( the ( big dog ) )`."""
    return _parse(text, _BARE, inside=False)


def _parse(text: str, tokens: re.Pattern[str], inside: bool) -> Tree:
    """`inside` says that every word must be in a bracket, and every labelled bracket must have a word."""
    check_length(text)
    words: list[str] = []
    brackets: list[Bracket] = []
    unclosed: list[int] = []
    for token in tokens.finditer(text):
        opens, label, closes, word = token.groups()
        if opens:
            unclosed.append(len(brackets))
            brackets.append((label, len(words), len(words)))
        elif closes and not unclosed:
            raise unbalanced(text)
        elif closes:
            index = unclosed.pop()
            label, start, _ = brackets[index]
            if label and start == len(words) and not label.isupper():
                raise MalformedTree(f"'{excerpt(label, 30)}' is alone in its bracket; put a label before it")
            brackets[index] = label, start, len(words)
        elif inside and not unclosed:
            raise MalformedTree(f"'{excerpt(text[token.start() :])}' follows the tree; remove it")
        else:
            words.append(word)
            if len(words) % 1024 == 0:
                Tree(words, [], []).within_limits()
    if unclosed:
        raise unbalanced(text)
    return Tree(words, [""] * len(words), [each for each in brackets if each[1] < each[2]]).within_limits()
