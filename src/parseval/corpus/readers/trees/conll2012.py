"""The trees of CoNLL-2012 (OntoNotes): a word on each line, with the brackets around it in the sixth column."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, too_large
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.record import TreeText
from parseval.corpus.tree import SPACE, escape
from parseval.errors import InputError, excerpt

_ROW = re.compile(r"\S+\s+\d+\s+(\d{1,9})\s+(\S+)\s+(\S+)\s+((?:\([^\s(*]*)*)\*(\)*)(?:\s|$)", re.ASCII)


def _fit(sample: Sample) -> float:
    return sample.share(_ROW.match)


def _read(file: TextFile, _: Reading) -> Iterator[TreeText]:
    """Word 0 opens a sentence, so blank lines need not be trusted."""
    leaves: list[str] = []
    first = size = expected = 0
    for line, raw in file.lines():
        text = raw.strip(SPACE)
        if not text or text[0] == "#":
            continue
        row = _ROW.match(text)
        if not row or 0 < int(row[1]) < expected:
            message = f"'{excerpt(text)}' is not word {expected}, or word 0, in CoNLL-2012's columns; mend the line"
            raise InputError(message, file.name, line)
        if int(row[1]) > expected:
            file.warn(f"this is word {row[1]}, and not {expected}; check that no line is missing", line)
        expected = int(row[1]) + 1
        if int(row[1]) == 0 or not leaves:
            if leaves:
                yield TreeText(" ".join(leaves), file.name, first)
            leaves, first, size = [], line, 0
        leaves.append(f"{row[4]}({escape(row[3])} {escape(row[2])}){row[5]}")
        size += len(text)
        if size > MAX_BYTES:
            raise too_large(file.name, first)
    if leaves:
        yield TreeText(" ".join(leaves), file.name, first)


FORMAT = Format("CoNLL-2012", Kind.TREES, _fit, _read)
