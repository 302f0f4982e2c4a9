"""For the formats that number their words: dividing a file's lines into sentences.

Word 1 opens a sentence, with or without a blank line before it. Where the numbers run on across a blank line, the
heads show whether a sentence ends there.
"""

import re
from collections.abc import Callable, Iterable, Iterator

from parseval import compiled
from parseval.corpus.dependency import NO_VALUE, Dependencies, EmptyNode, Multiword
from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, MAX_DEPENDENCY_WORDS, past_limit, too_large
from parseval.corpus.readers.dependencies.columns import ID, Columns, Rows, dependencies, digits, split, table_of
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, counted, excerpt

_RANGE = re.compile(r"(\d{1,9})([-.])(\d{1,9})", re.ASCII)
_RECENT = [""] * 2**14
"""Where the kernel keeps the strings that it has made, to use them again. The length must be a power of two."""
_MOST_NAMED = 5  # rows with too few columns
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
                _extend(held, rows, file.name)
                held = held._replace(heads=None)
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
    heads = (
        {NO_VALUE} if columns.head is None else {digits(each) or each.strip(" ") for each in rows.table[columns.head]}
    )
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


def _extend(rows: Rows, more: Rows, file: str) -> None:
    if len(rows.lines) + len(more.lines) > MAX_DEPENDENCY_WORDS:
        raise past_limit(MAX_DEPENDENCY_WORDS, "words", file, rows.lines[0])
    for column, rest in zip(rows.table, more.table):
        column += rest
    rows.lines.extend(more.lines)
    rows.multiwords.extend(more.multiwords)
    rows.empty_nodes.extend(more.empty_nodes)


def _paragraphs(file: TextFile, columns: Columns) -> Iterator[Rows]:
    """The runs of rows that end at a blank line or before a word 1."""
    gatherer, read_ordinary = RowGatherer(file.name, columns), _ordinary_reader(columns)
    width = columns.width
    widths = _WidthCheck(file, width)
    for first, lines in file.blocks(composed=False):
        start = 0
        while start < len(lines):
            try:
                end = lines.index("", start)
            except ValueError:
                end = len(lines)
            is_whole = start < end < len(lines) and gatherer.is_empty
            if is_whole and read_ordinary and (rows := read_ordinary(lines[start:end], first + start)):
                gatherer.follow(rows)
                widths.add(width, first + start)
                yield rows
            else:
                yield from gatherer.add_lines(enumerate(lines[start : end + 1], first + start), widths.add)
            start = end + 1
    widths.finish()
    yield from gatherer.finish()


class _WidthCheck:
    """Names the rows that have fewer columns than others of their file. A space for a tab joins two cells."""

    def __init__(self, file: TextFile, most: int) -> None:
        self._file, self._most = file, most
        self._widest = self._widest_rows = self._short_rows = 0
        self._first_lines: list[int] = []
        """Of the first few rows that are as wide as any so far. A later row may show them to be short."""

    def add(self, width: int, line: int) -> None:
        width = min(width, self._most)
        if width < self._widest:
            self._name([line], 1, width)
            return
        if width > self._widest:
            narrower, self._widest = self._widest, width
            self._name(self._first_lines, self._widest_rows, narrower)
            self._first_lines, self._widest_rows = [], 0
        self._widest_rows += 1
        if self._widest_rows <= _MOST_NAMED:
            self._first_lines.append(line)

    def finish(self) -> None:
        if self._short_rows > _MOST_NAMED:
            self._file.warn(f"{self._short_rows} rows in all have too few columns; check that tabs divide them")

    def _name(self, lines: list[int], rows: int, width: int) -> None:
        for line in lines[: max(0, _MOST_NAMED - self._short_rows)]:
            fault = f"this row has {counted(width, 'column')}, where others have {self._widest}"
            self._file.warn(f"{fault}, so it may be misread; check that a tab divides each from the next", line)
        self._short_rows += rows


def _ordinary_reader(columns: Columns) -> Callable[[list[str], int], Rows | None] | None:
    """The kernel's reader of one sentence, if the kernel is in use. It gives None for what needs a `RowGatherer`."""
    if not compiled.in_use():
        return None
    from parseval.corpus._columns import ordinary_sentence

    places = columns.width, columns.id, columns.word, -1 if columns.head is None else columns.head

    def read(texts: list[str], line: int) -> Rows | None:
        if not (found := ordinary_sentence(texts, line, places, _RECENT)):
            return None
        table, lines, multiwords, heads = found
        return Rows(table, lines, list(map(Multiword._make, multiwords)) if multiwords else [], [], 0, heads)

    return read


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

    def add_lines(self, lines: Iterable[tuple[int, str]], note_width: Callable[[int, int], None]) -> Iterator[Rows]:
        """`note_width` hears the number of columns in each row, and its line."""
        for line, raw in lines:
            text = raw.lstrip(SPACE)
            if not text:
                yield from self._end()
            elif text[0] != "#" or (self._columns.id and "\t" in text):
                fields = split(raw if self._opens_with_blank_cell(raw) else text)
                ended = self.add(fields, line)
                note_width(len(fields), line)
                yield from ended
                self._size += len(text) if len(text) > _SHORT else 0
                if self._size > MAX_BYTES:
                    raise too_large(self._file, self._lines[0] if self._lines else line)

    def add(self, fields: list[str], line: int) -> list[Rows]:
        """Takes a row. If it opens a sentence, the one before is given back."""
        columns, ended = self._columns, []
        id_ = fields[columns.id].strip(" ") if columns.id < len(fields) else ""
        if "." in id_:
            id_ = digits(id_) or id_
        if id_ == "1" or id_.startswith("1-") or id_ == "0.1":
            ended = self._end()
            self.expected, self._size = 1, 0
        if len(fields) >= self._needed and id_ == str(self.expected):
            self._words.append(fields)
            self._lines.append(line)
            self.expected += 1
            if len(self._lines) > MAX_DEPENDENCY_WORDS:
                raise past_limit(MAX_DEPENDENCY_WORDS, "words", self._file, self._lines[0])
        elif (found := _RANGE.fullmatch(id_)) and found[2] == ".":
            has_edges = columns.enhanced is not None and columns.enhanced < len(fields)
            if len(self._empty_nodes) < MAX_DEPENDENCY_WORDS:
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

    def _opens_with_blank_cell(self, raw: str) -> bool:
        """White space at the start of a row is an indent, unless the ID is in its place only with it."""
        column = self._columns.id
        if column == 0 or raw[0] not in SPACE:
            return False
        fields = raw.split("\t")
        return len(fields) >= self._columns.width and bool(ID.fullmatch(fields[column]))

    def _end(self) -> list[Rows]:
        if not self._words:
            return []
        offset = self.expected - 1 - len(self._words)
        rows = Rows(table_of(self._words, self._columns), self._lines, self._multiwords, self._empty_nodes, offset)
        self._words, self._lines, self._multiwords, self._empty_nodes = [], [], [], []
        return [rows]
