"""A sentence of dependencies, held as columns."""

from collections.abc import Sequence
from typing import NamedTuple

ROOT = "ROOT"
"""The word that stands at position 0."""
NO_VALUE = "_"


class Multiword(NamedTuple):
    """A token that stands for several words, as `du` does for `de le`."""

    start: int
    end: int
    """The index of its first word, and the index after its last."""
    form: str
    line: int


class EmptyNode(NamedTuple):
    """A node of the enhanced graph that is no word, such as `5.1`."""

    enhanced: str
    line: int


class Dependencies(NamedTuple):
    """Each column has an entry for each word. A head counts words from 1, and 0 is the root.

    A failed parse has no words.
    """

    words: Sequence[str]
    lemmas: Sequence[str]
    upos: Sequence[str]
    xpos: Sequence[str]
    features: Sequence[str]
    heads: Sequence[int]
    labels: Sequence[str]
    enhanced: Sequence[str]
    multiwords: Sequence[Multiword]
    file: str
    lines: Sequence[int]
    empty_nodes: Sequence[EmptyNode] = ()
    has_heads: bool = True
    """False for the output of a tagger. Its `heads` are all 0, and mean nothing."""
    number: None = None

    @classmethod
    def failed(cls, file: str, line: int) -> "Dependencies":
        return cls((), (), (), (), (), (), (), (), (), file, [line])

    @property
    def line(self) -> int:
        return self.lines[0] if self.lines else 0

    def known_words(self) -> Sequence[str]:
        return self.words
