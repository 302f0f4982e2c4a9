"""One tree for each sentence, with a probability before it or on a line of its own. Ranked parses look the same."""

from collections.abc import Iterator
from contextlib import suppress
from itertools import islice, pairwise

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.ranked.ranked import SCORE
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import Blank, TreeText
from parseval.errors import InputError

_TRIED = 200


def _fit(sample: Sample) -> float:
    """In ranked parses, a tree often has the words of the one before it."""
    with suppress(InputError):
        lines = ((line, _without_score(text)) for line, text in sample.file.lines())
        items = bracketed.records(lines, sample.file.name, bracketed.notation_of(sample.file, sample.untagged))
        texts = [each.known_words() for each in islice((x for x in items if isinstance(x, TreeText)), _TRIED)]
        repeats = sum(1 for one, other in pairwise(texts) if one and one == other)
        return float(10 * repeats < len(texts))
    return 0


def _without_score(text: str) -> str:
    score = SCORE.match(text)
    return text[score.end() :] if score else text


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText | Blank]:
    """A probability on a line of its own is read as a blank line, since it may be all that a failed parse has."""
    return bracketed.trees(((line, _without_score(text)) for line, text in file.lines()), file, reading)


FORMAT = Format("trees with probabilities", Kind.TREES, _fit, _read)
