"""What the readers of trees yield: trees that are parsed only when they are asked for."""

from collections.abc import Callable, Sequence
from itertools import accumulate
from typing import NamedTuple

from parseval.corpus.files.text import compose
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.tree import MalformedTree, Tree
from parseval.errors import InputError


class Blank(NamedTuple):
    """A blank line that may be a failed parse, or only layout. Pairing decides which."""

    file: str
    line: int


SecondReading = Callable[[str], Tree | None]
"""Reads the text of a tree that its notation cannot, if the rest of its file shows how."""


class TreeText:
    """One tree, and where it starts. A failed parse has no words."""

    __slots__ = ("_tree", "file", "line", "notation", "number", "second_reading", "text")

    def __init__(
        self, text: str, file: str, line: int, number: int | None = None, notation: Callable[[str], Tree] = parse_tree
    ) -> None:
        self.text, self.file, self.line, self.number, self.notation = text, file, line, number, notation
        self.second_reading: SecondReading | None = None
        self._tree: Tree | InputError | None = None

    @classmethod
    def of(cls, build: Callable[[], Tree], file: str, line: int) -> "TreeText":
        """The record of a tree that is not written in brackets. A fault in it is raised by `parse`."""
        record = cls("", file, line)
        try:
            record._tree = build()
        except InputError as error:
            record._tree = error
        return record

    def parse(self) -> Tree:
        if self._tree is None:
            try:
                self._tree = self._read()
            except InputError as error:
                self._tree = error
        if isinstance(self._tree, InputError):
            raise type(self._tree)(self._tree.message, self.file, self._tree.line or self.line)
        return self._tree

    def _read(self) -> Tree:
        try:
            return self.notation(self.text)
        except MalformedTree:
            if self.second_reading and (tree := self.second_reading(self.text)):
                return tree
            raise

    @property
    def holds_no_tree(self) -> bool:
        """Whether this is other text, such as a code fence or a parser's message, and not even a faulty tree."""
        return self.text[:1] not in ("", "(") and not ("(" in self.text and "))" in self.text)

    def known_words(self) -> list[str]:
        try:
            return self.parse().text()
        except MalformedTree:
            return []


class Batch(NamedTuple):
    """Trees as lines of UTF-8, for the kernel: a large corpus cannot afford an object for each."""

    data: bytes
    starts: Sequence[int]
    """The offset of each line, and of the end of the last."""
    file: str = ""
    first: int = 1
    """The number of the first line in its file."""
    records: Sequence[TreeText] = ()
    """The trees themselves, if the lines are not those of a file."""
    second_reading: SecondReading | None = None

    @classmethod
    def of(cls, records: Sequence[TreeText]) -> "Batch":
        """A tree in another notation gets an empty line, which the kernel hands back."""
        texts = (record.text if record.notation is parse_tree else "" for record in records)
        lines = [f"{text}\n".encode(errors="surrogatepass") for text in texts]
        return cls(b"".join(lines), list(accumulate(map(len, lines), initial=0)), records=records)

    @property
    def size(self) -> int:
        return len(self.starts) - 1

    def record(self, index: int) -> TreeText:
        if self.records:
            return self.records[index]
        text = self.data[self.starts[index] : self.starts[index + 1] - 1].decode()
        record = TreeText(text if text.isascii() else compose(text), self.file, self.first + index)
        record.second_reading = self.second_reading
        return record

    def split(self, size: int) -> tuple["Batch", "Batch"]:
        """The first `size` lines of a batch from a file, and the rest."""
        rest = self._replace(starts=self.starts[size:], first=self.first + size)
        return self._replace(starts=self.starts[: size + 1]), rest


class Parse(NamedTuple):
    record: TreeText
    log_probability: float | None = None


class Ranking(NamedTuple):
    """The parses of one sentence, best first."""

    parses: list[Parse]
    file: str
    line: int
    failed: bool = False
    """True if the parser says that it failed, and its one tree is only a stand-in."""
    number: None = None

    def known_words(self) -> list[str]:
        return next(filter(None, (parse.record.known_words() for parse in self.parses)), [])
