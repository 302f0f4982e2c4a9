"""The C&C parser's output. A `<c>` line of `word|tag|category` closes each sentence, and alone is a failed parse."""

from collections.abc import Iterator
from itertools import dropwhile
from operator import not_

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.positions import Positions
from parseval.corpus.notation.relations import unescape
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, content
from parseval.corpus.readers.relations.blocks import SentenceLines
from parseval.corpus.readers.relations.relation_lines import sentences
from parseval.corpus.record import Blank
from parseval.corpus.relation import RelationSentence


def _fit(sample: Sample) -> float:
    return float(any(line.startswith("<c> ") for line in sample.lines) or _after_first(sample).startswith("<c> "))


def _after_first(sample: Sample) -> str:
    """The line after the first sentence's relations, if they fill the whole sample."""
    if not sample.lines or not all(map(_is_relation, sample.lines)):
        return ""
    lines = dropwhile(not_, (text for _, text in content(sample.file)))
    return next(dropwhile(_is_relation, lines), "")


def _is_relation(line: str) -> bool:
    return line.startswith("(") and Positions.CANDC.fits(line)


def _blocks(file: TextFile) -> Iterator[SentenceLines]:
    block = None
    for line, text in content(file):
        if not text:
            continue
        block = block or SentenceLines(file, line)
        if text.startswith("<c>"):
            block.words = [unescape(token.partition("|")[0]) for token in text.split(" ")[1:]]
            yield block
            block = None
        else:
            block.add(line, text)
    if block:
        file.warn("no <c> line closes this sentence; check that the file is whole", block.line)
        yield block


def _read(file: TextFile, reading: Reading) -> Iterator[RelationSentence | Blank]:
    return sentences(file, _blocks(file), reading)


FORMAT = Format("C&C's output", Kind.RELATIONS, _fit, _read)
