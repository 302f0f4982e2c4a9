"""For the formats that number their words: dividing a file's lines into sentences.

Word 1 opens a sentence, with or without a blank line before it. Where the numbers run on across a blank line, the
heads show whether a sentence ends there.
"""

import re
from collections.abc import Iterable, Iterator, Sequence

from parseval.corpus.dependency import NO_VALUE, Dependencies, EmptyNode, Multiword
from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, MAX_WORDS, past_limit, too_large
from parseval.corpus.readers.columns import Columns, Rows, dependencies, split, table_of
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt

_RANGE = re.compile(r"(\d{1,9})([-.])(\d{1,9})", re.ASCII)
_IDS = [str(number) for number in range(1, 512)]
_SHORT = 1000  # so many short lines are far below any limit


def read_numbered(file: TextFile, columns: Columns) -> Iterator[Dependencies]:
    return dependencies(file, numbered_rows(file, columns), columns)


def numbered_rows(file: TextFile, columns: Columns) -> Iterator[Rows]:
    """The rows of each sentence."""
    held, has_warned = None, False
    for rows in _paragraphs(file, columns):
        if held and rows.offset:
            alone = _as_sentence(rows, columns)
            if not alone or not _as_sentence(held, columns):
                held = _joined(held, rows, file.name)
                continue
            if not has_warned:
                has_warned = True
                file.warn("the numbers run on across a blank line, which is taken to end a sentence", rows.lines[0])
            rows = alone
        if held:
            yield held
        held = rows
    if held:
        yield held


def _as_sentence(rows: Rows, columns: Columns) -> Rows | None:
    """The rows as a sentence, if they have a root and no head outside them. Without heads, any two words will do."""
    size = len(rows.lines)
    heads = {NO_VALUE} if columns.head is None else {head.strip(" ") for head in rows.table[columns.head]}
    if heads == {NO_VALUE}:
        return rows if size > 1 else None
    if heads.difference(map(str, range(rows.offset + 1, rows.offset + size + 1))) == {"0"}:
        return rows
    if heads.difference(map(str, range(1, size + 1))) == {"0"}:  # the IDs run on, but the heads start again
        shifted = [
            each._replace(start=each.start - rows.offset, end=each.end - rows.offset) for each in rows.multiwords
        ]
        return rows._replace(multiwords=shifted, offset=0)
    return None


def _joined(one: Rows, other: Rows, file: str) -> Rows:
    if len(one.lines) + len(other.lines) > MAX_WORDS:
        raise past_limit(MAX_WORDS, "words", file, one.lines[0])
    return Rows(
        [start + rest for start, rest in zip(one.table, other.table)],
        [*one.lines, *other.lines],
        [*one.multiwords, *other.multiwords],
        [*one.empty_nodes, *other.empty_nodes],
        one.offset,
    )


def _paragraphs(file: TextFile, columns: Columns) -> Iterator[Rows]:
    """The runs of rows that end at a blank line or before a word 1."""
    gatherer, width = RowGatherer(file.name, columns), columns.width
    for first, lines in file.blocks():
        start = 0
        while start < len(lines):
            try:
                end = lines.index("", start)
            except ValueError:
                end = len(lines)
            is_whole = start < end < len(lines) and gatherer.is_empty
            if is_whole and (rows := _regular(lines[start:end], first + start, columns, width)):
                gatherer.follow(rows)
                yield rows
            else:
                yield from gatherer.add_lines(enumerate(lines[start : end + 1], first + start))
            start = end + 1
    yield from gatherer.finish()


def _regular(texts: list[str], line: int, columns: Columns, width: int) -> Rows | None:
    """The quick way, for one sentence whose rows all have as many tabs. None leaves it to a `RowGatherer`."""
    comments = 0
    while comments < len(texts) and texts[comments][0] == "#" and columns.id == 0:
        comments += 1
    texts, line = texts[comments:], line + comments
    text = "\t".join(texts)
    cells = text.split("\t")
    step = texts[0].count("\t") + 1 if texts else 0
    if step < width or len(cells) != step * len(texts) or len(text) > MAX_BYTES:
        return None
    lines: Sequence[int] = range(line, line + len(texts))
    multiwords: Sequence[Multiword] = ()
    if cells[columns.id :: step] != _IDS[: len(lines)]:
        lines = list(lines)
        multiwords = _take_multiwords(cells, lines, step, columns)
        if not lines or cells[columns.id :: step] != _IDS[: len(lines)]:
            return None
    return Rows([cells[index::step] for index in range(width)], lines, multiwords, (), 0, " " in text)


def _take_multiwords(cells: list[str], lines: list[int], step: int, columns: Columns) -> list[Multiword]:
    """Removes the rows of well-formed multiword tokens from a sentence's cells and lines."""
    ids = cells[columns.id :: step]
    multiwords: list[Multiword] = []
    for index in [index for index, id_ in enumerate(ids) if "-" in id_]:
        place, found = index - len(multiwords), _RANGE.fullmatch(ids[index])
        if found and int(found[1]) == place + 1 <= int(found[3]):
            multiwords.append(Multiword(place, int(found[3]), cells[place * step + columns.word], lines.pop(place)))
            del cells[place * step : (place + 1) * step]
    return multiwords


class RowGatherer:
    """Takes rows one at a time, checks their numbers, and gives back each run of them as it ends."""

    def __init__(self, file: str, columns: Columns) -> None:
        self._file, self._columns, self._needed = file, columns, columns.needed
        self.expected = 1
        """The number of the next word, unless that opens a sentence."""
        self._size = 0
        self._words: list[list[str]] = []
        self._lines: list[int] = []
        self._multiwords: list[Multiword] = []
        self._empty_nodes: list[EmptyNode] = []

    @property
    def is_empty(self) -> bool:
        return not (self._words or self._multiwords or self._empty_nodes)

    def follow(self, rows: Rows) -> None:
        """Go on after a sentence that was read elsewhere."""
        self.expected, self._size = len(rows.lines) + 1, 0

    def add_lines(self, lines: Iterable[tuple[int, str]]) -> Iterator[Rows]:
        for line, raw in lines:
            text = raw.lstrip(SPACE)
            if not text:
                yield from self._end()
            elif text[0] != "#" or (self._columns.id and "\t" in text):
                yield from self.add(split(text), line)
                self._size += len(text) if len(text) > _SHORT else 0
                if self._size > MAX_BYTES:
                    raise too_large(self._file, self._lines[0] if self._lines else line)

    def add(self, fields: list[str], line: int) -> list[Rows]:
        """Takes a row. If it opens a sentence, the one before is given back."""
        columns, ended = self._columns, []
        id_ = fields[columns.id].strip(" ") if columns.id < len(fields) else ""
        if id_ == "1" or id_.startswith("1-") or id_ == "0.1":
            ended = self._end()
            self.expected, self._size = 1, 0
        if len(fields) >= self._needed and id_ == str(self.expected):
            self._words.append(fields)
            self._lines.append(line)
            self.expected += 1
            if len(self._lines) > MAX_WORDS:
                raise past_limit(MAX_WORDS, "words", self._file, self._lines[0])
        elif (found := _RANGE.fullmatch(id_)) and found[2] == ".":
            has_edges = columns.enhanced is not None and columns.enhanced < len(fields)
            if len(self._empty_nodes) < MAX_WORDS:
                self._empty_nodes.append(EmptyNode(fields[columns.enhanced or 0] if has_edges else NO_VALUE, line))
        elif found and int(found[1]) == self.expected <= int(found[3]) and len(fields) > columns.word:
            self._multiwords.append(Multiword(self.expected - 1, int(found[3]), fields[columns.word], line))
        elif len(fields) < self._needed:
            fault = f"'{excerpt(' '.join(fields))}' has too few columns"
            raise InputError(f"{fault}; this file's have {self._needed} or more, with tabs between", self._file, line)
        else:
            message = f"the ID is '{excerpt(id_)}', not {self.expected}; number each sentence's words from 1"
            raise InputError(message, self._file, line)
        return ended

    def finish(self) -> list[Rows]:
        """Gives back the last sentence, if it has not ended yet."""
        if self._multiwords and not self._words:
            line = self._multiwords[0].line
            raise InputError("this multiword token has no words of its own; mend its range", self._file, line)
        return self._end()

    def _end(self) -> list[Rows]:
        if not self._words:
            return []
        offset = self.expected - 1 - len(self._words)
        rows = Rows(table_of(self._words, self._columns), self._lines, self._multiwords, self._empty_nodes, offset)
        self._words, self._lines, self._multiwords, self._empty_nodes = [], [], [], []
        return [rows]
