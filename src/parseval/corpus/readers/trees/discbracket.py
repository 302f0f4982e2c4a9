"""disco-dop's discbracket: bracketed trees whose leaves are written `INDEX=word`. A tab starts a comment."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.crossing import is_placed, parse_discbracket
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import Blank, TreeText

_WORD = re.compile(r"\s([^\s()]+)\s*\)", re.ASCII)


def _fit(sample: Sample) -> float:
    words = [word for line in sample.lines[:20] for word in _WORD.findall(_without_comment(line))]
    return sample.share(lambda line: line[0] in "()") if 2 * sum(map(is_placed, words)) > len(words) else 0


def _without_comment(text: str) -> str:
    tree = text.partition("\t")[0]
    return tree if tree.rstrip().endswith(")") and tree.count("(") == tree.count(")") else text


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText | Blank]:
    lines = ((line, _without_comment(text) if "\t" in text else text) for line, text in file.lines())
    return bracketed.as_wanted(bracketed.records(lines, file.name, parse_discbracket), reading)


FORMAT = Format("discbracket", Kind.TREES, _fit, _read, discontinuous=True)
