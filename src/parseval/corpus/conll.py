"""The reader of CoNLL-U and CoNLL-X: each word is one relation between positions."""

import re
from collections.abc import Iterator

from parseval.corpus.limits import MAX_BYTES, MAX_WORDS, past_limit, too_large
from parseval.corpus.loader import Corpus
from parseval.corpus.relation import Relation, Sentence
from parseval.corpus.text import TextFile
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, excerpt

ROOT = "ROOT"
_NOT_A_WORD = re.compile(r"\d+[-.]\d+")  # multiword tokens and empty nodes
_Row = tuple[int, str, int, str]


def read_dependencies(corpus: Corpus) -> Iterator[Sentence]:
    for file in corpus.files:
        yield from (_sentence(rows, file.name) for rows in _rows(file))


def _rows(file: TextFile) -> Iterator[list[_Row]]:
    """Word 1 opens a sentence, so blank lines need not be trusted."""
    rows: list[_Row] = []
    size = 0
    for line, raw in file.lines():
        text = raw.strip(SPACE)
        if not text or text[0] == "#":
            continue
        fields = text.split("\t") if "\t" in text else re.split(" +", text)
        if _NOT_A_WORD.fullmatch(fields[0]):
            continue
        if len(fields) < 8:
            message = f"'{excerpt(text)}' has too few columns; CoNLL has ten, with tabs between them"
            raise InputError(message, file.name, line)
        number, word, head, label = (fields[column].strip(" ") for column in (0, 1, 6, 7))
        if number == "1" and rows:
            yield rows
            rows, size = [], 0
        if number != str(len(rows) + 1):
            message = f"the ID is '{excerpt(number)}', not {len(rows) + 1}; number each sentence's words from 1"
            raise InputError(message, file.name, line)
        if not (head.isascii() and head.isdigit() and len(head) < 9):
            raise InputError(f"the HEAD '{excerpt(head)}' is not a number; give each word a head", file.name, line)
        rows.append((line, word, int(head), label.partition(":")[0]))
        size += len(text)
        if len(rows) > MAX_WORDS:
            raise past_limit(MAX_WORDS, "words", file.name, rows[0][0])
        if size > MAX_BYTES:
            raise too_large(file.name, rows[0][0])
    if rows:
        yield rows


def _sentence(rows: list[_Row], file: str) -> Sentence:
    words = [ROOT, *(row[1] for row in rows)]
    relations = []
    for position, (line, word, head, label) in enumerate(rows, 1):
        if head > len(rows):
            raise InputError(f"the HEAD {head} lies outside this sentence of {len(rows)} words; mend it", file, line)
        relations.append(Relation(label, words[head], word, None, None, head, position))
    return Sentence(relations, file, rows[0][0], None, words[1:], [row[0] for row in rows])
