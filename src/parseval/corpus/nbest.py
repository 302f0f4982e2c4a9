"""The reader of ranked parses: Charniak and BLLIP n-best lists, and groups separated by blank lines."""

import math
import re
from collections.abc import Iterator
from typing import NamedTuple

from parseval.corpus.formats import COMMENT, NBEST_HEADER, NUMBER, Format
from parseval.corpus.limits import MAX_BYTES, too_large
from parseval.corpus.loader import Corpus
from parseval.corpus.text import TextFile
from parseval.corpus.tree import SPACE
from parseval.corpus.trees import Record
from parseval.errors import InputError, counted, excerpt

# The reranker writes its own score first and the parser's log probability second.
_SCORE = re.compile(rf"(?:{NUMBER}\s+)?({NUMBER}|-inf)\s*(?:(?:\|\|\|\s*)?(?=\()|$)", re.IGNORECASE)


class Parse(NamedTuple):
    record: Record
    log_probability: float | None


class Ranking(NamedTuple):
    """The parses of one sentence, best first."""

    parses: list[Parse]
    file: str
    line: int
    number: None = None


def read_rankings(corpus: Corpus) -> Iterator[Ranking]:
    for file in corpus.files:
        yield from _counted_groups(file) if corpus.format is Format.NBEST else _paragraphs(file)


class _Group:
    """Gathers scores and trees. A tree that is still open takes in the indented lines after it."""

    def __init__(self, file: str, line: int) -> None:
        self._file, self._line = file, line
        self._trees: list[tuple[list[str], int, float | None]] = []
        self._score: float | None = None
        self._size = self._depth = 0

    def __len__(self) -> int:
        return len(self._trees)

    def add(self, line: int, raw: str) -> None:
        text = raw.strip(SPACE)
        self._size += len(text) + 1
        if self._size > MAX_BYTES:
            raise too_large(self._file, self._line)
        if self._depth > 0 and raw[0] in SPACE + ")":
            self._trees[-1][0].append(text)
            self._depth += text.count("(") - text.count(")")
            return
        if score := _SCORE.match(text):
            self._check_score_used(line)
            self._score, text = float(score[1].lower().replace("d", "e")), text[score.end() :]
        if text:
            if text[0] != "(":
                raise InputError(f"'{excerpt(text)}' is neither a score nor a tree; remove it", self._file, line)
            finite = self._score is not None and math.isfinite(self._score)
            self._trees.append(([text], line, self._score if finite else None))
            self._score, self._depth = None, text.count("(") - text.count(")")

    def ranking(self) -> Ranking:
        self._check_score_used(self._line)
        parses = [Parse(Record(" ".join(texts), self._file, line), score) for texts, line, score in self._trees]
        return Ranking(parses, self._file, self._line)

    def _check_score_used(self, line: int) -> None:
        if self._score is not None:
            raise InputError("a score has no tree after it; put each score before its tree", self._file, line)


def _lines(file: TextFile) -> Iterator[tuple[int, str]]:
    return ((line, raw) for line, raw in file.lines() if not COMMENT.match(raw))


def _paragraphs(file: TextFile) -> Iterator[Ranking]:
    group = None
    for line, raw in _lines(file):
        if raw.strip(SPACE):
            group = _Group(file.name, line) if group is None else group
            group.add(line, raw)
        elif group is not None:
            yield group.ranking()
            group = None
    if group is not None:
        yield group.ranking()


def _counted_groups(file: TextFile) -> Iterator[Ranking]:
    """Each list opens with its length and the sentence's name, and a list of length 0 is a failed parse."""
    group, promised = _Group(file.name, 0), 0

    def finished() -> Iterator[Ranking]:
        ranking = group.ranking()
        if len(group) != promised:
            message = f"the header promises {counted(promised, 'parse')}, but {len(group)} follow; mend the list"
            raise InputError(message, file.name, ranking.line)
        if ranking.line:
            yield ranking

    after_blank = False
    for line, raw in _lines(file):
        text = raw.strip(SPACE)
        header = (after_blank or len(group) >= promised) and NBEST_HEADER.fullmatch(text)
        if header:
            yield from finished()
            group, promised = _Group(file.name, line), int(header[1])
        elif text:
            group.add(line, raw)
        after_blank = not text
    yield from finished()
