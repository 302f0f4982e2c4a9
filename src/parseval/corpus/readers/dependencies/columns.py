"""For the formats with a word on each line: from a sentence's rows to its dependencies."""

import re
from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

from parseval.corpus.dependency import NO_VALUE, Dependencies, EmptyNode, Multiword
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies.dependency_checks import checked, renumbered
from parseval.errors import InputError, counted, excerpt

ID = re.compile(r"\d+(?:[-.]\d+)?", re.ASCII)
_NUMBER = re.compile(r"(\d+)(?:\.0+)?", re.ASCII)
NAMES = {
    "ID": "id",
    "FORM": "word",
    "LEMMA": "lemma",
    "UPOS": "upos",
    "XPOS": "xpos",
    "FEATS": "features",
    "HEAD": "head",
    "DEPREL": "label",
    "DEPS": "enhanced",
}
"""The field of `Columns` for each name that CoNLL-U gives a column."""


class Columns(NamedTuple):
    """Where a format has each column. None is a column that it lacks."""

    word: int
    head: int | None = None
    label: int | None = None
    lemma: int | None = None
    upos: int | None = None
    xpos: int | None = None
    features: int | None = None
    enhanced: int | None = None
    id: int = 0
    last: int | None = None
    """The format's last column, if it is not one of these."""

    @classmethod
    def named(cls, names: Sequence[str]) -> "Columns":
        """From the names of a table's columns, which include FORM. Those that are not in `NAMES` are passed over."""
        return cls(**{NAMES[name]: index for index, name in enumerate(names) if name in NAMES}, last=len(names) - 1)

    @property
    def width(self) -> int:
        """How many columns a whole row has."""
        return 1 + max(index for index in self if index is not None)

    @property
    def needed(self) -> int:
        """How many columns a row cannot do without."""
        return 1 + max(self.id, self.word, self.head or 0, self.label or 0)


class Rows(NamedTuple):
    """One sentence, not yet checked."""

    table: list[list[str]]
    """Each column, with an entry for each word."""
    lines: list[int]
    multiwords: list[Multiword]
    empty_nodes: list[EmptyNode]
    offset: int = 0
    """How many words the file's numbers count before its first."""
    heads: list[int] | None = None
    """Only the kernel gives these, and only if they lie in the sentence and no cell is padded with spaces."""


def split(text: str) -> list[str]:
    return text.split("\t") if "\t" in text else re.split(" +", text.strip(" "))


def digits(cell: str) -> str | None:
    """The whole number in a cell, if it holds one. pandas writes `2.0` in any column that has an empty cell."""
    if cell.isascii() and cell.isdigit():
        return cell
    found = _NUMBER.fullmatch(cell.strip())
    return found[1] if found else None


def counts_from_one(numbers: Iterable[str | None]) -> bool:
    """Whether a column could be the IDs of words: each is 1, or follows the one before."""
    last = 0
    for number in numbers:
        if number is None or number not in ("1", str(last + 1)):
            return False
        last = int(number)
    return True


def table_of(rows: Sequence[Sequence[str]], columns: Columns) -> list[list[str]]:
    """The columns of some rows. What a short row lacks is `_`."""
    table = list(map(list, zip_longest(*rows, fillvalue=NO_VALUE)))[: columns.width]
    return table + [[NO_VALUE] * len(rows) for _ in range(columns.width - len(table))]


def dependencies(file: TextFile, sentences: Iterable[Rows], columns: Columns) -> Iterator[Dependencies]:
    return checked((sentence(rows, columns, file.name) for rows in sentences), file)


def sentence(rows: Rows, columns: Columns, file: str) -> Dependencies:
    table, lines = rows.table, rows.lines
    blank = [NO_VALUE] * len(lines)
    multiwords = _multiwords(rows, file) if rows.multiwords else ()
    heads = rows.heads or _heads(blank if columns.head is None else table[columns.head], rows, file)
    words = table[columns.word]
    lemmas = blank if columns.lemma is None else table[columns.lemma]
    upos = blank if columns.upos is None else table[columns.upos]
    xpos = blank if columns.xpos is None else table[columns.xpos]
    features = blank if columns.features is None else table[columns.features]
    labels = blank if columns.label is None else table[columns.label]
    enhanced = blank if columns.enhanced is None else table[columns.enhanced]
    if not rows.heads or "" in labels:
        words = [word.strip(" ") or word for word in words]
        labels = [label.strip(" ") or NO_VALUE for label in labels]
        enhanced = [edges.strip(" ") for edges in enhanced]
    if rows.offset:
        numbers = {rows.offset + number: number for number in range(1, len(lines) + 1)}
        enhanced = [renumbered(edges, numbers) for edges in enhanced]
    has_heads, heads = heads is not None, heads or [0] * len(lines)
    return Dependencies(
        words,
        lemmas,
        upos,
        xpos,
        features,
        heads,
        labels,
        enhanced,
        multiwords,
        file,
        lines,
        rows.empty_nodes,
        has_heads,
    )


def _multiwords(rows: Rows, file: str) -> list[Multiword]:
    found, reached = [], 0
    for start, end, form, line in rows.multiwords:
        start, end = start - rows.offset, end - rows.offset
        if start < reached or end > len(rows.lines):
            raise InputError("this multiword token has no words of its own; mend its range", file, line)
        found.append(Multiword(start, end, form, line))
        reached = end
    return found


def _heads(written: list[str], rows: Rows, file: str) -> list[int] | None:
    """The head of each word, or None if no word has one."""
    written = [head.strip(" ") for head in written]
    if all(head in (NO_VALUE, "") for head in written):
        return None
    return [_head(head, rows, file, line) for head, line in zip(written, rows.lines)]


def _head(text: str, rows: Rows, file: str, line: int) -> int:
    written = digits(text)
    if not written or len(written) > 8:
        raise InputError(f"the HEAD '{excerpt(text)}' is not a number; give each word a head", file, line)
    number, size = int(written), len(rows.lines)
    if number == 0:
        return 0
    head = number - rows.offset
    if not 0 < head <= size:
        raise InputError(f"the HEAD {text} lies outside this sentence of {counted(size, 'word')}; mend it", file, line)
    return head
