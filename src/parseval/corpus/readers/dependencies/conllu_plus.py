"""CoNLL-U Plus, whose first line names its columns."""

import re
from collections.abc import Iterator

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies.columns import Columns
from parseval.corpus.readers.dependencies.numbered_rows import read_numbered
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.errors import InputError

_HEADER = re.compile(r"\s*#\s*global\.columns\s*=(.*)")


def _fit(sample: Sample) -> float:
    return float(bool(_HEADER.match(sample.start)))


def _read(file: TextFile, _: Reading) -> Iterator[Dependencies]:
    header = _HEADER.match(Sample(file).start)
    names = header[1].upper().split() if header else []
    if lacking := [name for name in ("ID", "FORM") if name not in names]:
        raise InputError(f"there is no column {lacking[0]}; dependencies need ID and FORM", file.name, 1)
    return read_numbered(file, Columns.named(names))


FORMAT = Format("CoNLL-U Plus", Kind.DEPENDENCIES, _fit, _read)
