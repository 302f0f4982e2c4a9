"""DepBank's source. Each `sentence(` record has the PARC analysis, and ends with its GRs inside `rasp( ... )`."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, content
from parseval.corpus.readers.relations.blocks import SentenceLines
from parseval.corpus.readers.relations.relation_lines import sentences
from parseval.corpus.record import Blank
from parseval.corpus.relation import RelationSentence

_SURPLUS = re.compile(r"^\)+(?=\s*(?:;|$))|(?<=[^\\]\))\)+(?=\s*(?:;|$))")


def _fit(sample: Sample) -> float:
    return float(any(line.startswith("sentence_form(") or line in ("sentence(", "rasp(") for line in sample.lines))


def _blocks(file: TextFile) -> Iterator[SentenceLines]:
    block, inside = None, False

    def finished(block: SentenceLines) -> SentenceLines:
        if not inside:
            file.warn("this record has no rasp( part, so the sentence has no relations", block.line)
        return block

    for line, text in content(file):
        if text.startswith("sentence("):
            if block:
                yield finished(block)
            block, inside = SentenceLines(file, line), False
        elif block and text.startswith("rasp("):
            text, inside = text.removeprefix("rasp("), True
        # DepBank closes some records too early, so only the next record ends one.
        if block and inside and (text := _SURPLUS.sub("", text, count=1)):
            block.add(line, text)
    if block:
        yield finished(block)


def _read(file: TextFile, reading: Reading) -> Iterator[RelationSentence | Blank]:
    return sentences(file, _blocks(file), reading)


FORMAT = Format("DepBank's source", Kind.RELATIONS, _fit, _read)
