"""CoNLL-U and CoNLL-X: ten columns, with the head in the seventh."""

from collections.abc import Iterator

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies.columns import ID, Columns, digits, split
from parseval.corpus.readers.dependencies.numbered_rows import read_numbered
from parseval.corpus.readers.format import Format, Kind, Reading, Sample

COLUMNS = Columns(word=1, lemma=2, upos=3, xpos=4, features=5, head=6, label=7, enhanced=8, last=9)


def _is_row(line: str) -> bool:
    fields = split(line)
    if len(fields) < 8 or not ID.fullmatch(fields[0].strip()):
        return False
    return bool((len(fields) <= 10 and "\t" in line) or digits(fields[6]) or not digits(fields[0]))


def _fit(sample: Sample) -> float:
    return sample.share(_is_row)


def _read(file: TextFile, _: Reading) -> Iterator[Dependencies]:
    return read_numbered(file, COLUMNS)


FORMAT = Format("CoNLL-U or CoNLL-X", Kind.DEPENDENCIES, _fit, _read)
