"""Malt-TAB: the word, its tag, its head and perhaps a label, with a blank line after each sentence."""

from collections.abc import Iterator

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, MAX_WORDS, past_limit, too_large
from parseval.corpus.readers.columns import Columns, Rows, dependencies, split
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt

_COLUMNS = Columns(word=0, xpos=1, head=2, label=3)


def _is_row(line: str) -> bool:
    fields = split(line)
    return len(fields) in (3, 4) and fields[2].strip().isdigit()


def _fit(sample: Sample) -> float:
    has_root = any(_is_row(line) and split(line)[2].strip() == "0" for line in sample.lines)
    return sample.share(_is_row) if has_root else 0


def _rows(file: TextFile) -> Iterator[Rows]:
    """`#` is a word of the Penn Treebank, so it starts a comment only on a line that is no row."""
    rows, size = Rows([], [], []), 0
    for line, raw in file.lines():
        text = raw.strip(SPACE)
        if _is_row(text):
            rows.fields.append(split(text))
            rows.lines.append(line)
            size += len(text)
            if size > MAX_BYTES:
                raise too_large(file.name, rows.lines[0])
            if len(rows.lines) > MAX_WORDS:
                raise past_limit(MAX_WORDS, "words", file.name, rows.lines[0])
        elif text and text[0] != "#":
            raise InputError(f"cannot read '{excerpt(text)}'; write the word, its tag, head and label", file.name, line)
        elif not text and rows.lines:
            yield rows
            rows, size = Rows([], [], []), 0
    if rows.lines:
        yield rows


def _read(file: TextFile, _: Reading) -> Iterator[Dependencies]:
    return dependencies(file, _rows(file), _COLUMNS)


FORMAT = Format("Malt-TAB", Kind.DEPENDENCIES, _fit, _read)
