"""NeGra's export format: a line for each word and each phrase, with the number of its parent."""

import re
from collections.abc import Iterator
from functools import partial
from itertools import islice
from typing import NamedTuple

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BRACKETS, MAX_BYTES, MAX_WORDS, past_limit, too_large
from parseval.corpus.notation.crossing import assemble, label_of
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, at_least_one
from parseval.corpus.record import TreeText
from parseval.corpus.tree import SPACE, MalformedTree, Tree
from parseval.errors import InputError, excerpt
from parseval.memo import Memo

_SIGN = re.compile(r"^#(?:BOS\s+\S|BOT\s+[A-Z]+|FORMAT\s+\d)", re.MULTILINE)
_FIELD = re.compile(r"\S+", re.ASCII)
_PHRASE = re.compile(r"#[5-9]\d\d")
_LABELS = Memo[tuple[str, str], str](lambda parts: label_of(*parts))


class _Entry(NamedTuple):
    name: str
    """A word, or `#` and the number of a phrase."""
    label: str
    parent: str
    has_lemma: bool
    line: int


def _fit(sample: Sample) -> float:
    opens_so = sample.start.lstrip().startswith(("#", "%%"))
    return float(opens_so and (sample.has_line("#BO", _SIGN) or sample.has_line("#FORMAT", _SIGN)))


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText]:
    return at_least_one(_records(file), file, reading)


def _records(file: TextFile) -> Iterator[TreeText]:
    rows: list[str] = []
    opened = size = 0
    in_table = False
    for line, text in file.lines():
        if opened and (not text.startswith(("#EOS", "#BOS")) or _is_row(text)):
            rows.append(text)
            size += len(text)
            if size > MAX_BYTES:
                raise too_large(file.name, opened)
            if len(rows) > MAX_WORDS + MAX_BRACKETS:
                raise past_limit(MAX_WORDS, "words", file.name, opened)
        elif opened and text.startswith("#EOS"):
            yield TreeText.of(partial(_tree, rows, opened + 1), file.name, opened)
            opened = 0
        elif opened:
            break
        elif text.startswith("#BOS"):
            rows, opened, size = [], line, 0
        elif text.startswith(("#BOT", "#EOT")):
            in_table = text.startswith("#BOT")
        elif text.strip(SPACE) and not in_table and not text.lstrip(SPACE).startswith(("%%", "#FORMAT")):
            raise InputError(f"'{excerpt(text)}' is in no sentence; put #BOS before it, or %%", file.name, line)
    if opened:
        raise InputError("this sentence has no #EOS; check that the file is whole", file.name, opened)


def _is_row(text: str) -> bool:
    """Whether this is a word such as `#BOSTON`. After the mark and its id, a true `#BOS` has only numbers."""
    fields = _fields(text)
    return _has_parent(fields) and not all(field.lstrip("-").isdigit() for field in fields[2:5])


def _fields(text: str) -> list[str]:
    return _split(_without_comment(text) if "%%" in text else text)


def _split(text: str) -> list[str]:
    """Where tabs divide a row, a word may have spaces."""
    if " " in text and "\t" in text:
        cells = [cell for each in text.split("\t") if (cell := each.strip(SPACE))]
        fields = cells[:4] + _FIELD.findall(" ".join(cells[4:]))
        if len(cells) >= 5 and _has_parent(fields):
            return fields
    return text.split() if text.isascii() else _FIELD.findall(text)


def _without_comment(text: str) -> str:
    """A row is whole before its comment starts. Otherwise `%%` is a part of a word, or the whole line is a comment."""
    if text.lstrip(SPACE).startswith("%%") and not (text.startswith("%%\t") and _has_parent(text.split("\t"))):
        return ""
    marks = (mark.start() for mark in islice(re.finditer("%%", text), 10))
    return next((text[:at] for at in marks if _has_parent(_split(text[:at]))), text)


def _has_parent(fields: list[str]) -> bool:
    """Secondary edges come in pairs, so an even number of fields has a lemma."""
    return len(fields) >= 5 and fields[5 - len(fields) % 2].isdigit()


def _rows(texts: list[str], first: int) -> list[_Entry]:
    rows = []
    for line, text in enumerate(texts, first):
        fields = _fields(text)
        if not fields:
            continue
        if not _has_parent(fields):
            message = f"cannot read '{excerpt(text)}'; write the word, its tag, morphology, function and parent"
            raise MalformedTree(message, None, line)
        has_lemma = len(fields) % 2 == 0
        tag, _, function, parent = fields[1 + has_lemma : 5 + has_lemma]
        rows.append(_Entry(fields[0], _LABELS[tag, function], parent, has_lemma, line))
    return rows


def _tree(texts: list[str], first: int) -> Tree:
    rows = _rows(texts, first)
    words: list[_Entry] = []
    phrases = {"0": ("ROOT", "0")}
    for index, row in enumerate(rows):
        if row.name[0] != "#" or not _is_phrase(rows, index, after_a_phrase=len(phrases) > 1):
            words.append(row)
        elif row.name[1:] in phrases:
            raise MalformedTree(f"two phrases are numbered {row.name}; number each once", None, row.line)
        else:
            phrases[row.name[1:]] = row.label, row.parent
    if len({row.has_lemma for row in words}) > 1:
        for row in words:
            if row.has_lemma and "\t" not in texts[row.line - first]:
                message = "this row has a field more than others; if its word has a space, put tabs between the fields"
                raise MalformedTree(message, None, row.line)
    tags, parents = [row.label for row in words], [row.parent for row in words]
    return assemble([row.name for row in words], tags, parents, phrases, "0")


def _is_phrase(rows: list[_Entry], index: int, after_a_phrase: bool) -> bool:
    """Phrases follow the words. Before them, `#512` is a word if it has no children, or if a phrase has that number."""
    name = rows[index].name
    if after_a_phrase:
        return name[1:].isdigit()
    if not _PHRASE.fullmatch(name):
        return False
    later = [row.name for row in rows[index + 1 :]]
    if name in later:
        return False
    opens_the_phrases = later[:1] == [f"#{int(name[1:]) + 1}"]
    return opens_the_phrases or any(row.parent == name[1:] for row in rows)


FORMAT = Format("NeGra export", Kind.TREES, _fit, _read, discontinuous=True)
