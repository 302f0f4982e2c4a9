"""The reader of tree files. It finds where each tree starts and ends, and leaves parsing to `tree`."""

import re
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import NamedTuple

from parseval.corpus.formats import COMMENT
from parseval.corpus.limits import MAX_BYTES, too_large
from parseval.corpus.loader import Corpus
from parseval.corpus.text import TextFile
from parseval.corpus.tree import SPACE, Tree, parse_tree
from parseval.errors import InputError

_WRAPPED = re.compile(r"\((?:TOP|ROOT|S1|VROOT|)(?:[\s(]|$)")


class Record(NamedTuple):
    """The text of one tree, and where it starts. A blank line has empty text."""

    text: str
    file: str
    line: int

    def parse(self) -> Tree:
        try:
            return parse_tree(self.text)
        except InputError as error:
            raise type(error)(error.message, self.file, self.line) from None


class Batch(NamedTuple):
    """Records from one file, as columns: large corpora cannot afford an object for each tree."""

    texts: list[str]
    file: str
    lines: Sequence[int]

    def record(self, index: int) -> Record:
        return Record(self.texts[index], self.file, self.lines[index])

    def part(self, start: int, stop: int | None = None) -> "Batch":
        return Batch(self.texts[start:stop], self.file, self.lines[start:stop])


def read_batches(corpus: Corpus) -> Iterator[Batch]:
    """The trees and blank lines of a corpus. No batch is empty."""
    for file in corpus.files:
        joiner = _Joiner(file.name, _is_flush(file))
        for first, lines in file.blocks():
            yield from joiner.feed(first, lines)
        yield from joiner.finish()


def read_records(corpus: Corpus) -> Iterator[Record]:
    for batch in read_batches(corpus):
        yield from map(batch.record, range(len(batch.texts)))


def _balance(line: str) -> int:
    return line.count("(") - line.count(")")


def _is_flush(file: TextFile) -> bool:
    """Whether trees run over several lines with no indentation, to judge by the first few.

    Elsewhere an unindented line starts a new tree, so that a missing `)` costs only its own sentence.
    """
    depth = closed = spread = 0
    unindented = False
    for _, line in islice(file.lines(), 2000):
        text = line.strip(SPACE)
        if not text or (not depth and COMMENT.match(text)):
            continue
        if depth and _WRAPPED.match(line):
            return False
        unindented = unindented or (depth > 0 and line[0] not in SPACE)
        depth += _balance(text)
        if depth <= 0:
            depth, closed, spread, unindented = 0, closed + 1, spread + unindented, False
            if closed == 9:
                break
    return 2 * spread > closed


class _Joiner:
    """Joins the lines of each tree. The latest tree is held back, since the next line may continue it."""

    def __init__(self, file: str, flush: bool) -> None:
        self._file, self._flush = file, flush
        self._held: list[str] = []
        self._start = self._indent = self._depth = self._size = 0
        self._blanks = range(0)
        self._texts: list[str] = []
        self._lines: list[int] = []

    def feed(self, first: int, lines: list[str]) -> Iterator[Batch]:
        if len(lines) > 1 and not self._flush and min(lines)[:1] == "(" == max(lines)[0]:
            # Every line starts a tree, as in most files.
            if len(self._held) == 1 and self._start == first - 1:  # or it would make a batch of its own
                first, lines = self._start, self._held + lines
                self._held, self._depth, self._size = [], 0, 0
            yield from self.finish()
            yield Batch(lines[:-1], self._file, range(first, first + len(lines) - 1))
            first, lines = first + len(lines) - 1, lines[-1:]
        for number, line in enumerate(lines, first):
            text = line.lstrip(SPACE)
            if not text:
                self._blanks = range(self._blanks.start if self._blanks else number, number + 1)
            elif self._continues(text, len(line) - len(text)):
                self._blanks = range(0)
                self._hold(text)
            elif not COMMENT.match(text.rstrip()):
                yield from self._release()
                self._start, self._indent = number, len(line) - len(text)
                self._hold(text)
            elif self._blanks:
                self._blanks = range(self._blanks.start + 1, number + 1)
        yield from self._emit()

    def finish(self) -> Iterator[Batch]:
        yield from self._release()
        yield from self._emit()

    def _continues(self, text: str, indent: int) -> bool:
        if not self._held or self._held[0][0] != "(":
            return False
        if text[0] == ")":
            return True
        if indent > self._indent:
            return self._depth > 0 or (len(self._held) > 1 and not self._blanks and text[0] == "(")
        return self._flush and self._depth > 0 and not self._blanks and not _WRAPPED.match(text)

    def _hold(self, text: str) -> None:
        self._held.append(text)
        self._depth += _balance(text)
        self._size += len(text) + 1
        if self._size > MAX_BYTES + 1:
            raise too_large(self._file, self._start)
        if len(self._held) > 10_000:  # millions of short strings would weigh far more than their text
            self._held[1:] = [" ".join(self._held[1:])]

    def _release(self) -> Iterator[Batch]:
        if self._held:
            self._texts.append(" ".join(self._held))
            self._lines.append(self._start)
            self._held, self._depth, self._size = [], 0, 0
        while self._blanks:
            some, self._blanks = self._blanks[:10_000], self._blanks[10_000:]
            self._texts += [""] * len(some)
            self._lines += some
            if self._blanks:
                yield from self._emit()

    def _emit(self) -> Iterator[Batch]:
        if self._texts:
            yield Batch(self._texts, self._file, self._lines)
            self._texts, self._lines = [], []
