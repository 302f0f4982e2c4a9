"""For the formats with a word on each line: from rows to sentences of dependencies."""

import re
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from parseval.corpus.dependency import NO_VALUE, Dependencies, Multiword
from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, MAX_WORDS, past_limit, too_large
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, counted, excerpt

ID = re.compile(r"\d+(?:[-.]\d+)?", re.ASCII)
_RANGE = re.compile(r"(\d{1,9})([-.])(\d{1,9})", re.ASCII)
_NUMBERS = {str(number): number for number in range(512)}
_SHORT = 1000  # so many short lines are far below any limit


class Columns(NamedTuple):
    """Where a format has each column. None is a column that it lacks."""

    word: int
    head: int
    label: int | None
    lemma: int | None = None
    upos: int | None = None
    xpos: int | None = None
    features: int | None = None
    enhanced: int | None = None
    id: int = 0


class Rows(NamedTuple):
    """One sentence, not yet checked."""

    fields: list[list[str]]
    lines: list[int]
    multiwords: list[Multiword]


def split(text: str) -> list[str]:
    return text.split("\t") if "\t" in text else re.split(" +", text.strip(" "))


def numbered_rows(file: TextFile, columns: Columns) -> Iterator[Rows]:
    """Word 1 opens a sentence, so blank lines need not be trusted. Empty nodes are no words, and are not read."""
    rows, size, place = Rows([], [], []), 0, columns.id
    needed = 1 + max(columns.word, columns.head, columns.label or 0, place)
    for line, raw in file.lines():
        fields = raw.split("\t")
        if len(fields) >= needed and _NUMBERS.get(fields[place]) == len(rows.lines) + 1 and len(raw) < _SHORT:
            rows.fields.append(fields)  # the next word, as on nearly every line
            rows.lines.append(line)
            continue
        text = raw.lstrip(SPACE)
        if not text or (text[0] == "#" and (place == 0 or "\t" not in text)):
            continue
        fields = split(text)
        id_ = fields[place].strip(" ") if place < len(fields) else ""
        if rows.fields and (id_ == "1" or id_.startswith("1-")):
            yield rows
            rows, size = Rows([], [], []), 0
        expected = len(rows.fields) + 1
        size += len(text)
        if size > MAX_BYTES:
            raise too_large(file.name, rows.lines[0] if rows.lines else line)
        if len(fields) >= needed and (_NUMBERS.get(id_) == expected or id_ == str(expected)):
            rows.fields.append(fields)
            rows.lines.append(line)
            if expected > MAX_WORDS:
                raise past_limit(MAX_WORDS, "words", file.name, rows.lines[0])
        elif (found := _RANGE.fullmatch(id_)) and found[2] == ".":
            continue
        elif found and int(found[1]) == expected <= int(found[3]) and len(fields) > columns.word:
            rows.multiwords.append(Multiword(expected - 1, int(found[3]), fields[columns.word], line))
        elif len(fields) < needed:
            message = f"'{excerpt(text)}' has too few columns; this file's have {needed} or more, with tabs between"
            raise InputError(message, file.name, line)
        else:
            message = f"the ID is '{excerpt(id_)}', not {expected}; number each sentence's words from 1"
            raise InputError(message, file.name, line)
    if rows.fields or rows.multiwords:
        yield rows


def dependencies(file: TextFile, sentences: Iterable[Rows], columns: Columns) -> Iterator[Dependencies]:
    return checked((_sentence(rows, columns, file.name) for rows in sentences), file)


def _sentence(rows: Rows, columns: Columns, file: str) -> Dependencies:
    size = len(rows.fields)
    reached = 0
    for multiword in rows.multiwords:
        if multiword.start < reached or multiword.end > size:
            raise InputError("this multiword token has no words of its own; mend its range", file, multiword.line)
        reached = multiword.end
    table, blank = list(zip(*rows.fields)), (NO_VALUE,) * size

    def column(index: int | None) -> Sequence[str]:
        if index is None:
            return blank
        if index < len(table):
            return table[index]
        return [fields[index] if index < len(fields) else NO_VALUE for fields in rows.fields]

    def trimmed(index: int | None) -> Sequence[str]:
        values = column(index)
        return [value.strip(" ") for value in values] if " " in "".join(values) else values

    heads = [_NUMBERS.get(head, -1) for head in table[columns.head]]
    if min(heads) < 0 or max(heads) > size:
        heads = [_head(head, size, file, line) for head, line in zip(trimmed(columns.head), rows.lines)]
    words = trimmed(columns.word)
    if "" in words:
        raise InputError("the FORM is empty; give every word one", file, rows.lines[words.index("")])
    tags = column(columns.lemma), column(columns.upos), column(columns.xpos), column(columns.features)
    return Dependencies(
        words, *tags, heads, trimmed(columns.label), trimmed(columns.enhanced), rows.multiwords, file, rows.lines
    )


def _head(text: str, size: int, file: str, line: int) -> int:
    if not (text.isascii() and text.isdigit() and len(text) < 9):
        raise InputError(f"the HEAD '{excerpt(text)}' is not a number; give each word a head", file, line)
    if int(text) > size:
        raise InputError(f"the HEAD {text} lies outside this sentence of {counted(size, 'word')}; mend it", file, line)
    return int(text)


def checked(sentences: Iterable[Dependencies], file: TextFile) -> Iterator[Dependencies]:
    """Warns of what is not a labelled tree. It is still scored, since a parser in training writes such things."""
    faults: dict[str, list[int]] = {}

    def note(fault: str, line: int) -> None:
        faults.setdefault(fault, [line, 0])[1] += 1

    for sentence in sentences:
        if "" in sentence.labels:
            sentence = sentence._replace(labels=[label or NO_VALUE for label in sentence.labels])
        if NO_VALUE in sentence.labels:
            note("a word has no label, and is read as labelled _", sentence.lines[sentence.labels.index(NO_VALUE)])
        if sentence.heads.count(0) > 1:
            note("there are several roots", sentence.line)
        if sentence.has_cycle():
            note("the heads form a cycle", sentence.line)
        yield sentence
    for fault, (line, times) in faults.items():
        file.warn(
            f"{fault} ({counted(times, 'sentence')}, of which this is the first); each word is still scored", line
        )
