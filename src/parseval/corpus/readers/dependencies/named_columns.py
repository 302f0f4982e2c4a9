"""A table of dependencies whose columns the user names."""

from collections import Counter
from collections.abc import Iterator, Sequence
from functools import partial

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies.columns import NAMES, Columns, counts_from_one, digits, split
from parseval.corpus.readers.dependencies.malt import read_unnumbered
from parseval.corpus.readers.dependencies.numbered_rows import read_numbered
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.errors import UsageError, excerpt, suggestion
from parseval.messages import Message, Option

NAME = "named columns"
_OLDER_NAMES = {"CPOSTAG": "UPOS", "POSTAG": "XPOS"}
_PASSED_OVER = ("_", "MISC", "PHEAD", "PDEPREL")
_OPTION = Option("columns")


def format_of(columns: str | Sequence[str]) -> Format:
    """The format of a table with these columns, given as a list or joined by commas."""
    given = columns.split(",") if isinstance(columns, str) else columns
    if not isinstance(given, list | tuple) or not all(isinstance(name, str) for name in given):
        raise UsageError(Message(_OPTION, f" is {excerpt(repr(columns))}; give names, as in ID,FORM,HEAD,DEPREL"))
    spelt = [name.strip().upper() for name in given]
    names = tuple(_OLDER_NAMES.get(name, name) for name in spelt)
    for name in names:
        if name not in NAMES and name not in _PASSED_OVER:
            hint = suggestion(name, NAMES) or f"; the names are {', '.join(NAMES)}, and _ for one to pass over"
            raise UsageError(Message(_OPTION, f" names the unknown column '{excerpt(name)}'{hint}"))
        if name in NAMES and names.count(name) > 1:
            raise UsageError(Message(_OPTION, f" names {name} twice; write _ for a column to pass over"))
    if "FORM" not in names:
        raise UsageError(Message(_OPTION, " lacks FORM; say which column holds the words"))
    return Format(NAME, Kind.DEPENDENCIES, partial(_fit, names), partial(_read, names))


def advice(sample: Sample) -> Message | None:
    """What to do about a file of no known format, if it is a table with a column that could hold heads."""
    rows = [split(line) for line in sample.lines]
    if not rows:
        return None
    ((width, times),) = Counter(map(len, rows)).most_common(1)
    if width < 2 or times <= len(rows) / 2:
        return None
    columns = [list(map(digits, cells)) for cells in zip(*(row for row in rows if len(row) == width))]
    numeric = [index for index, column in enumerate(columns) if sum(map(bool, column)) > times / 2]
    head = next((index for index in numeric if "0" in columns[index]), None)
    if head is None:
        return None
    others = [index for index in range(width) if index not in numeric]
    guesses = {index: "ID" for index in numeric[:1] if counts_from_one(columns[index])} | {head: "HEAD"}
    guesses |= {index: "DEPREL" for index in others[1:] if index == head + 1} | dict.fromkeys(others[:1], "FORM")
    example = f", such as {','.join(guesses.get(index, '_') for index in range(width))}" if others else ""
    return Message(f"if it holds dependencies, name its {width} columns with ", _OPTION, example)


def _is_row(names: Sequence[str], line: str) -> bool:
    """Any text may have so many spaces, so a row without tabs must also have its numbers in their places."""
    fields = split(line)
    if len(fields) != len(names):
        return False
    return "\t" in line or all(digits(field) for field, name in zip(fields, names) if name in ("ID", "HEAD"))


def _fit(names: Sequence[str], sample: Sample) -> float:
    return sample.share(partial(_is_row, names))


def _read(names: Sequence[str], file: TextFile, _: Reading) -> Iterator[Dependencies]:
    columns = Columns.named(names)
    if "ID" in names:
        return read_numbered(file, columns)
    return read_unnumbered(file, columns, partial(_is_row, names), f"write {len(names)} columns, with tabs between")
