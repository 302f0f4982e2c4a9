"""The labels of `--groups`: a list, a file with one on each line, or a table as a spreadsheet saves it."""

import csv
import re
from collections.abc import Sequence
from typing import NamedTuple
from unicodedata import normalize

from parseval.corpus.loader import Loader, is_file
from parseval.errors import InputError, Note, Notice, UsageError, Warn, counted, excerpt, some_of
from parseval.messages import Message, Option

_USUAL_HEADER = re.compile(r"(?:group|label|genre|domain|category|language|section|class|type)s?", re.I)
_FEW = 10
_NO_SEPARATOR = "\x1f"
_NO_LABEL = "this line has no label; give one to every gold sentence"


class _SheetLine(NamedTuple):
    line: int
    cells: Sequence[str]


class Labels(NamedTuple):
    source: str
    rows: Sequence[_SheetLine]
    separator: str = ""
    is_list: bool = False
    """A list from Python has no header and no empty rows."""

    def of_sentences(self, sentences: int, gold: str, warn: Warn) -> list[str]:
        """One for each. Only their number can show that the first row is a header."""
        rows = [row for row in self.rows if any(row.cells) or self.is_list]
        may_have_header = not self.is_list and len(rows) > 1 and _may_be_header(rows)
        start = rows[0].line if may_have_header else 0
        gaps = [row.line for row in self.rows if not any(row.cells) and rows and start < row.line < rows[-1].line]
        if gaps and len(rows) + len(gaps) == sentences + (may_have_header and len(rows) == sentences):
            raise InputError(_NO_LABEL, self.source, gaps[0])
        if may_have_header and len(rows) == sentences + 1:
            header = rows.pop(0)
            warn(Note(f"'{excerpt(' '.join(header.cells))}' is taken for a header", self.source, header.line))
        elif may_have_header and len(rows) == sentences and any(map(_USUAL_HEADER.fullmatch, rows[0].cells)):
            fault = "this looks like a header, but is taken for the first sentence's label"
            warn(Notice(f"{fault}; if it is one, a label is missing", self.source, rows[0].line))
        if len(rows) != sentences:
            sizes = f"{counted(len(rows), 'label')}, but {gold} has {counted(sentences, 'sentence')}"
            raise InputError(f"this has {sizes}; give each gold sentence one line", self.source)
        labels = self._labels(rows, warn)
        if self.separator and len(set(labels)) == len(labels) > _FEW:
            fault = "no two labels are alike, so each sentence is a group; check that a column has the labels"
            warn(Notice(fault, self.source))
        self._warn_of_case(labels, warn)
        return labels

    def _labels(self, rows: Sequence[_SheetLine], warn: Warn) -> list[str]:
        """Columns with gaps, such as remarks, are passed over. So are those of ids, where no two rows are alike."""
        columns = [column for column in zip(*(row.cells for row in rows)) if any(column)] or [("",) * len(rows)]
        ids = [column for column in columns if len(set(column)) == len(rows)]
        if len(ids) == len(columns):  # there are so few rows that the labels differ too
            ids = [column for column in ids if all(re.search(r"\d", cell) for cell in column)][: len(columns) - 1]
        named = [column for column in columns if column not in ids] or columns[-1:]
        named = [column for column in named if all(column)] or named
        if len(named) > 1:
            fault = f"{len(named)} columns could be the label, so together they name the group"
            warn(Notice(f"{fault}; keep only one if that is wrong", self.source))
        labels = [self.separator.join(cells) if any(cells) else "" for cells in zip(*named)]
        if "" in labels:
            raise InputError(_NO_LABEL, self.source, rows[labels.index("")].line)
        return self._in_order_of(ids[0], labels, warn) if ids else labels

    def _in_order_of(self, ids: Sequence[str], labels: list[str], warn: Warn) -> list[str]:
        """A sheet may have been sorted by its labels. Ids that number the sentences undo that."""
        numbers = [int(each) for each in ids if each.isdecimal() and len(each) < 19]
        if len(numbers) < len(ids) or numbers == sorted(numbers):
            return labels
        if min(numbers) <= 1 and max(numbers) - min(numbers) + 1 == len(set(numbers)) == len(numbers):
            warn(Note("the labels are taken in the order of their ids", self.source))
            return [label for _, label in sorted(zip(numbers, labels))]
        warn(
            Notice("the ids do not rise, and are passed over; check that the rows are in the gold's order", self.source)
        )
        return labels

    def _warn_of_case(self, labels: Sequence[str], warn: Warn) -> None:
        spellings: dict[str, list[str]] = {}
        for label in dict.fromkeys(labels):
            spellings.setdefault(normalize("NFKC", label).casefold().rstrip("."), []).append(label)
        if alike := [" and ".join(each) for each in spellings.values() if len(each) > 1]:
            fault = f"labels that differ only in case or a full stop are groups of their own ({some_of(alike)})"
            warn(Notice(f"{fault}; spell them alike if they are one", self.source))


def labels_in(source: object, loader: Loader) -> Labels:
    if isinstance(source, list):
        rows = [_SheetLine(number, [_label(value)]) for number, value in enumerate(source, 1)]
        return Labels("<groups>", rows, is_list=True)
    if not is_file(source):
        raise UsageError(Message(Option("groups"), " takes a file, or a list with a label for each gold sentence"))
    file = loader.file(source, "groups")
    loader.opened(file.name)
    return _table(file.name, [text for _, text in file.lines()])


def _may_be_header(rows: Sequence[_SheetLine]) -> bool:
    """Whether the first row is like no other, where labels do repeat or where it has a usual name for them."""
    columns = [(name, cells) for name, *cells in zip(*(row.cells for row in rows)) if name]
    stands_out = any(len(set(cells)) < len(cells) or _USUAL_HEADER.fullmatch(name) for name, cells in columns)
    return stands_out and all(name not in cells for name, cells in columns)


def _table(name: str, lines: Sequence[str]) -> Labels:
    """A separator divides every line alike. So a comma in some labels is a part of them."""
    if lines and re.fullmatch(r"sep=.\s*", lines[0]):  # Excel's hint
        lines = ["", *lines[1:]]
    for separator in "\t;,":
        rows = [_cells(line, separator) for line in lines]
        widths = {len(cells) for cells in rows if any(cells)}
        if widths and min(widths) > 1 and (len(widths) == 1 or separator == "\t"):
            padded = [[*cells, *[""] * (max(widths) - len(cells))] for cells in rows]
            return Labels(name, [_SheetLine(*each) for each in enumerate(padded, 1)], separator)
    bare = (line.strip() if line.strip(",; \t") else "" for line in lines)
    return Labels(
        name, [_SheetLine(number, _cells(line, _NO_SEPARATOR)[:1] or [""]) for number, line in enumerate(bare, 1)]
    )


def _cells(line: str, separator: str) -> list[str]:
    """A line whose quotes are not those of CSV is taken as it stands."""
    try:
        cells = next(csv.reader([line], delimiter=separator, strict=True), [])
    except csv.Error:
        cells = line.split(separator)
    return [cell.strip() for cell in cells]


def _label(value: object) -> str:
    """A missing value in a column of pandas, which is not equal to itself or has no truth value, is no label."""
    try:
        return "" if value is None or value != value else str(value)
    except (TypeError, ValueError):
        return ""
