"""CoreNLP's seven columns: the number, word, lemma, tag, named entity, head and label."""

from collections.abc import Iterator

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies.columns import Columns, digits, split
from parseval.corpus.readers.dependencies.numbered_rows import read_numbered
from parseval.corpus.readers.format import Format, Kind, Reading, Sample

_COLUMNS = Columns(word=1, lemma=2, xpos=3, head=5, label=6)


def _is_row(line: str) -> bool:
    fields = split(line)
    return len(fields) == 7 and all(map(digits, (fields[0], fields[5])))


def _fit(sample: Sample) -> float:
    return sample.share(_is_row)


def _read(file: TextFile, _: Reading) -> Iterator[Dependencies]:
    return read_numbered(file, _COLUMNS)


FORMAT = Format("CoreNLP's columns", Kind.DEPENDENCIES, _fit, _read)
