"""Ranked parses with a blank line after each list, as the Berkeley parser writes them. Scores are optional."""

import math
import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, too_large
from parseval.corpus.notation.relations import NUMBER
from parseval.corpus.readers.format import COMMENT, Format, Kind, Reading, Sample
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import Blank, Parse, Ranking, TreeText
from parseval.corpus.tree import SPACE
from parseval.corpus.words import are_strangers
from parseval.errors import InputError, excerpt

# The reranker writes its own score first and the parser's log probability second.
SCORE = re.compile(rf"(?:{NUMBER}\s+)?({NUMBER}|-inf(?:inity)?|nan)\s*(?:(?:\|\|\|\s*)?(?=\()|$)", re.IGNORECASE)


class Group:
    """Gathers scores and trees. A tree that is still open takes in the indented lines after it."""

    def __init__(self, file: str, line: int, notation: bracketed.Notation) -> None:
        self._file, self._line, self._notation = file, line, notation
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
        if score := SCORE.match(text):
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
        parses = [
            Parse(TreeText(" ".join(texts), self._file, line, None, self._notation), score)
            for texts, line, score in self._trees
        ]
        return Ranking(parses, self._file, self._line)

    def _check_score_used(self, line: int) -> None:
        if self._score is not None:
            raise InputError("a score has no tree after it; put each score before its tree", self._file, line)


def lines(file: TextFile) -> Iterator[tuple[int, str]]:
    return ((line, raw) for line, raw in file.lines() if not COMMENT.match(raw))


def _fit(sample: Sample) -> float:
    """A list with no scores is a file of trees, and whole numbers are taken for the numbers of trees."""
    scores = [found for line in sample.lines if (found := SCORE.match(line))]
    if all(found[0].strip(SPACE + ".").isdigit() for found in scores):
        return 0
    rest = [text for line in sample.lines if (text := SCORE.sub("", line, count=1) if SCORE.match(line) else line)]
    are_trees = bracketed.are_trees(rest, sample.untagged)
    return sample.share(lambda line: line[0] in "()" or SCORE.match(line)) if are_trees else 0


def _read(file: TextFile, reading: Reading) -> Iterator[Ranking | Blank]:
    group, notation = None, bracketed.notation_of(file, reading.untagged)
    for line, raw in lines(file):
        if raw.strip(SPACE):
            group = Group(file.name, line, notation) if group is None else group
            group.add(line, raw)
        elif group is None:
            yield Blank(file.name, line)
        else:
            yield from _by_sentence(group.ranking(), file)
            group = None
    if group is not None:
        yield from _by_sentence(group.ranking(), file)


def _by_sentence(ranking: Ranking, file: TextFile) -> Iterator[Ranking]:
    """The parses in one list are of one sentence, so where the words change a blank line is missing."""
    start, words = 0, ranking.known_words()
    for index, parse in enumerate(ranking.parses):
        if are_strangers(words, parse.record.known_words()):
            file.warn("where the words change with no blank line between two trees, a new list is taken to start")
            yield Ranking(ranking.parses[start:index], file.name, ranking.parses[start].record.line)
            start, words = index, parse.record.known_words()
    yield ranking._replace(parses=ranking.parses[start:], line=ranking.parses[start].record.line) if start else ranking


FORMAT = Format("ranked parses", Kind.NBEST, _fit, _read)
