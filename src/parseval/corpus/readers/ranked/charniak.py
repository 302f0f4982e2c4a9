"""The n-best lists of the Charniak and BLLIP parsers. Each opens with its length and the sentence's name."""

import math
import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.ranked import ranked
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import Ranking
from parseval.corpus.tree import SPACE
from parseval.errors import InputError, counted

_HEADER = re.compile(r"(\d{1,9})\s+([^\s(]\S*)", re.ASCII)


def _fit(sample: Sample) -> float:
    has_header = bool(sample.lines and _HEADER.fullmatch(sample.lines[0]))
    has_trees = any(line[0] == "(" for line in sample.lines)
    return float(has_header and has_trees and any(map(ranked.SCORE.fullmatch, sample.lines[1:])))


def _read(file: TextFile, reading: Reading) -> Iterator[Ranking]:
    notation = bracketed.notation_of(file, reading.untagged)
    group, promised = ranked.Group(file.name, 0, notation), 0

    def finished() -> Iterator[Ranking]:
        ranking = group.ranking()
        if len(group) != promised:
            message = f"the header promises {counted(promised, 'parse')}, but {len(group)} follow; mend the list"
            raise InputError(message, file.name, ranking.line)
        if ranking.line:
            yield ranking._replace(failed=_is_stand_in(ranking))

    after_blank = False
    for line, raw in ranked.lines(file):
        text = raw.strip(SPACE)
        header = (after_blank or len(group) >= promised) and _HEADER.fullmatch(text)
        if header:
            yield from finished()
            group, promised = ranked.Group(file.name, line, notation), int(header[1])
        elif text:
            group.add(line, raw)
        after_blank = not text
    yield from finished()


def _is_stand_in(ranking: Ranking) -> bool:
    """Where BLLIP fails, it writes one flat tree, with a probability that depends only on its length."""
    if len(ranking.parses) != 1 or (score := ranking.parses[0].log_probability) is None:
        return False
    words = len(ranking.known_words())
    expected = math.log2(1e-199) - words * math.log2(600)
    return bool(words) and math.isclose(score, expected, rel_tol=1e-5) and ranking.parses[0].record.parse().depth() <= 2


FORMAT = Format("Charniak's n-best lists", Kind.NBEST, _fit, _read, log_base="2")
