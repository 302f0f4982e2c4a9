"""Malt-TAB: the word, its tag, its head and perhaps a label, with a blank line after each sentence."""

from collections.abc import Callable, Iterator

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, MAX_DEPENDENCY_WORDS, past_limit, too_large
from parseval.corpus.readers.dependencies.columns import (
    Columns,
    Rows,
    counts_from_one,
    dependencies,
    digits,
    split,
    table_of,
)
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt
from parseval.messages import Message, Option

_COLUMNS = Columns(word=0, upos=1, xpos=1, head=2, label=3)
"""The one tag stands for both, as it does in nltk."""


def _is_row(line: str) -> bool:
    fields = split(line)
    return len(fields) in (3, 4) and bool(digits(fields[2]))


def _fit(sample: Sample) -> float:
    has_root = any(_is_row(line) and digits(split(line)[2]) == "0" for line in sample.lines)
    return sample.share(_is_row) if has_root else 0


def read_unnumbered(
    file: TextFile, columns: Columns, is_row: Callable[[str], bool], advice: str
) -> Iterator[Dependencies]:
    """Any table whose words have no numbers. `advice` is for a line that is no row."""
    return dependencies(file, _rows(file, columns, is_row, advice), columns)


def _rows(file: TextFile, columns: Columns, is_row: Callable[[str], bool], advice: str) -> Iterator[Rows]:
    """`#` is a word of the Penn Treebank, so it starts a comment only on a line that is no row."""
    words: list[list[str]] = []
    lines: list[int] = []
    size = 0
    for line, raw in file.lines(composed=False):
        text = raw.strip(SPACE)
        if text and is_row(text):
            words.append(split(text))
            lines.append(line)
            size += len(text)
            if size > MAX_BYTES:
                raise too_large(file.name, lines[0])
            if len(lines) > MAX_DEPENDENCY_WORDS:
                raise past_limit(MAX_DEPENDENCY_WORDS, "words", file.name, lines[0])
        elif text and text[0] != "#":
            raise InputError(f"cannot read '{excerpt(text)}'; {advice}", file.name, line)
        elif not text and lines:
            yield Rows(table_of(words, columns), lines, [], [])
            words, lines, size = [], [], 0
    if lines:
        yield Rows(table_of(words, columns), lines, [], [])


def _read(file: TextFile, _: Reading) -> Iterator[Dependencies]:
    rows = [split(line) for line in Sample(file).lines]
    if len(rows) > 1 and counts_from_one(digits(row[0]) for row in rows):
        names = Option("columns", ",".join(["ID", "FORM", "HEAD", "DEPREL"][: len(rows[0])]))
        file.warn(Message("read as Malt-TAB, whose first column is the word; if these are IDs, give ", names))
    return read_unnumbered(file, _COLUMNS, _is_row, "write the word, its tag, head and label")


FORMAT = Format("Malt-TAB", Kind.DEPENDENCIES, _fit, _read)
