"""A look at the innermost brackets of a tree whose words do not each have a tag."""

import re
from typing import NamedTuple

from parseval.corpus.tree import escape

_INNERMOST = re.compile(r"\(([^()]*)\)")
_TOKEN = re.compile(r"\S+", re.ASCII)
_BESIDE_A_PHRASE = re.compile(r"[\s)][^\s()]", re.ASCII)


class Leaves(NamedTuple):
    tokens: list[list[str]]
    """Those of each innermost bracket, of which the first is its label."""
    mixed: bool
    """Whether any bracket holds both words and phrases."""

    @classmethod
    def of(cls, text: str) -> "Leaves":
        tokens = [_TOKEN.findall(leaf) for leaf in _INNERMOST.findall(text)]
        outer = _INNERMOST.sub("()", text[: text.rfind(")") + 1])
        return cls([leaf for leaf in tokens if leaf], _BESIDE_A_PHRASE.search(outer) is not None)

    def with_spaces(self) -> int:
        """How many have more than a label and one word."""
        return sum(len(leaf) > 2 for leaf in self.tokens)

    def with_lemmas(self) -> int:
        """How many have a label, a word, and another word that starts as it does."""
        return sum(len(leaf) == 3 and leaf[1][0].lower() == leaf[2][0].lower() for leaf in self.tokens)


def with_words_joined(text: str) -> str:
    """The text with all that follows each tag as one word, whose parts have no-break spaces between them."""

    def joined(leaf: re.Match[str]) -> str:
        tokens = _TOKEN.findall(leaf[1])
        return f"({tokens[0]} {escape(' '.join(tokens[1:]))})" if len(tokens) > 2 else leaf[0]

    return _INNERMOST.sub(joined, text)
