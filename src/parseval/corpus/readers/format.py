"""What a reader is: a way to recognise a format, and a way to read it."""

import re
from collections.abc import Callable, Iterator
from enum import Enum
from functools import cached_property
from typing import Any, NamedTuple

from parseval.corpus.files.text import TextFile
from parseval.corpus.relation import Vocabulary
from parseval.corpus.tree import SPACE

COMMENT = re.compile(r"[#;%]|//|\*x\*|</?[A-Za-z?!][^()]*>$")
SENTENCE_NUMBER = re.compile(r"(\d{1,9})\s*(?:;.*)?", re.ASCII)
_LINES, _CHARACTERS, _WIDTH = 300, 2**16, 2000


class Kind(Enum):
    """What a corpus holds, in the words that messages use."""

    TREES = "trees"
    RELATIONS = "grammatical relations"
    DEPENDENCIES = "CoNLL dependencies"
    TYPED = "typed dependencies"
    FAME = "FAME relations"
    NBEST = "n-best lists"
    TEXT = "sentences"
    UNNAMED = "lines of an unknown layout"
    """They have the form of relations, but only an inventory of the user's can say that they are."""


class Reading(NamedTuple):
    """What a reader may need to know besides its file."""

    is_test: bool = False
    untagged: bool = False
    vocabulary: Vocabulary = {}  # noqa: RUF012 (never changed)
    other_inventory: Callable[[str, int], str | None] = lambda name, slots: None
    """The name of a bundled inventory that has a relation with this name and this many slots."""


class Sample:
    """The start of a file, from which its format is told."""

    def __init__(self, file: TextFile, untagged: bool = False) -> None:
        self.file, self.untagged = file, untagged

    @cached_property
    def start(self) -> str:
        """Its first characters, comments and all."""
        data = b""
        for chunk in self.file.utf8():
            data += chunk
            if len(data) >= 2 * _CHARACTERS:
                break
        return data[: 2 * _CHARACTERS].decode("utf-8-sig", "replace").replace("\r", "\n")

    @cached_property
    def lines(self) -> list[str]:
        """Its first lines that hold anything but a comment, trimmed, and cut short if they are long."""
        found, size = [], 0
        for _, text in content(self.file):
            if text:
                found.append(text[:_WIDTH] if len(text) > 16 * _WIDTH else text)
                size += len(found[-1])
                if len(found) == _LINES or size > _CHARACTERS:
                    break
        return found

    @cached_property
    def is_numbered(self) -> bool:
        return any(map(SENTENCE_NUMBER.fullmatch, self.lines))

    def share(self, fits: Callable[[str], object]) -> float:
        """The share of the lines that fit."""
        return sum(1 for line in self.lines if fits(line)) / (len(self.lines) or 1)


class Format(NamedTuple):
    name: str
    kind: Kind
    fit: Callable[[Sample], float]
    """The share of a sample that this format accounts for. 1 is certainty."""
    read: Callable[[TextFile, Reading], Iterator[Any]]
    """Yields sentences of its kind, and a `Blank` for each blank line that could be a failed parse."""
    discontinuous: bool = False
    """Whether branches may cross."""
    log_base: str | None = "e"
    """The base that the scores of ranked parses are taken to have, or None if they are known to be natural logs."""


def content(file: TextFile) -> Iterator[tuple[int, str]]:
    """The lines that are not comments, trimmed, with their numbers."""
    for line, raw in file.lines():
        text = raw.strip(SPACE)
        if text[:1] == "(" or not COMMENT.match(text):
            yield line, text
