"""What a reader is: a way to recognise a format, and a way to read it."""

import re
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from enum import Enum
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.xml_markup import telling_element
from parseval.corpus.record import Blank
from parseval.corpus.relation import Vocabulary
from parseval.corpus.sentence import S_co
from parseval.corpus.tree import SPACE
from parseval.errors import InputError

Item = TypeVar("Item")

COMMENT = re.compile(r"[#;%]|//|\*x\*|</?[A-Za-z?!][^()]*>$")
SENTENCE_NUMBER = re.compile(r"(\d{1,9})\s*(?:;.*)?", re.ASCII)
_LINES, _FEWEST_LINES, _CHARACTERS, _WIDTH = 300, 10, 2**16, 2000
_PREFIX = 2**17  # bytes
_BEFORE_XML = SPACE.encode() + "\N{BYTE ORDER MARK}".encode()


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
    folder_files: frozenset[str] = frozenset()
    """The paths of all the files that are read with this one, if they are a folder."""
    only_trees: bool = False
    """Whether a line that holds no tree is read as a blank line, and not as a sentence with a fault."""


class _Sampled(NamedTuple):
    lines: list[str]
    with_comments: deque[str]


class Sample:
    """The start of a file, from which its format is told."""

    def __init__(self, file: TextFile, untagged: bool = False) -> None:
        self.file, self.untagged = file, untagged

    @cached_property
    def prefix(self) -> str:
        """Its first characters, comments and all."""
        return self._first_bytes.decode("utf-8-sig", "replace").replace("\r", "\n")

    @cached_property
    def start(self) -> str:
        """The prefix, and then the sampled lines with their comments, which may lie past a long header or line."""
        if len(self._first_bytes) < _PREFIX:
            return self.prefix
        return "\n".join([self.prefix, *self._sampled.with_comments])

    @property
    def lines(self) -> list[str]:
        """Its first lines that hold anything but a comment, trimmed, and without their middles if they are long."""
        return self._sampled.lines

    @cached_property
    def xml_element(self) -> str | None:
        """If this is XML, the first element that shows its format."""
        opening = next(filter(None, (chunk.lstrip(_BEFORE_XML) for chunk in self.file.utf8())), b"")
        return telling_element(self.file) if opening.startswith(b"<") else None

    @cached_property
    def _first_bytes(self) -> bytes:
        data = b""
        for chunk in self.file.utf8():
            data += chunk
            if len(data) >= _PREFIX:
                break
        return data[:_PREFIX]

    @cached_property
    def _sampled(self) -> _Sampled:
        sampled, size = _Sampled([], deque(maxlen=4 * _LINES)), 0
        for _, raw in self.file.lines():
            sampled.with_comments.append(_shortened(raw, _WIDTH))
            text = raw.strip(SPACE)
            if text and not COMMENT.match(text):
                sampled.lines.append(_shortened(text, 16 * _WIDTH))
                size += len(sampled.lines[-1])
                if len(sampled.lines) == _LINES or (size > _CHARACTERS and len(sampled.lines) >= _FEWEST_LINES):
                    break
        return sampled

    @cached_property
    def is_numbered(self) -> bool:
        return any(map(SENTENCE_NUMBER.fullmatch, self.lines))

    def has_line(self, opening: str, pattern: re.Pattern[str]) -> bool:
        """Whether `start` has a match of a pattern whose matches begin with `opening`, which is quicker to look for."""
        first = self.start.find(opening)
        return first >= 0 and bool(pattern.search(self.start, first))

    def share(self, fits: Callable[[str], object]) -> float:
        """The share of the lines that fit."""
        return sum(1 for line in self.lines if fits(line)) / (len(self.lines) or 1)


@dataclass(frozen=True)
class Format(Generic[S_co]):
    name: str
    kind: Kind
    fit: Callable[[Sample], float]
    """The share of a sample that this format accounts for. 1 is certainty."""
    read: Callable[[TextFile, Reading], Iterator[S_co | Blank]]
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


def at_least_one(items: Iterable[Item], file: TextFile, reading: Reading) -> Iterator[Item]:
    """The sentences of a file, which is refused if it has none. In a folder, one file may hold just a header."""
    is_empty = len(reading.folder_files) < 2
    for item in items:
        is_empty = is_empty and isinstance(item, Blank)
        yield item
    if is_empty:
        raise InputError("this file has no sentence; check that it is whole, and the right one", file.name)


def _shortened(text: str, longest: int) -> str:
    """Formats show at the two ends of a line, so a long one loses its middle."""
    return text if len(text) <= longest else text[: _WIDTH // 2] + text[-_WIDTH // 2 :]
