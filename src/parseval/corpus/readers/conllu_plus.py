"""CoNLL-U Plus, whose first line names its columns."""

import re
from collections.abc import Iterator

from parseval.corpus.dependency import Dependencies
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.columns import Columns, dependencies, numbered_rows
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.errors import InputError

_HEADER = re.compile(r"\s*#\s*global\.columns\s*=(.*)")


def _fit(sample: Sample) -> float:
    return float(bool(_HEADER.match(sample.start)))


def _read(file: TextFile, _: Reading) -> Iterator[Dependencies]:
    header = _HEADER.match(Sample(file).start)
    places = {name: index for index, name in enumerate(header[1].upper().split() if header else ())}
    if lacking := [name for name in ("ID", "FORM", "HEAD") if name not in places]:
        raise InputError(f"there is no column {lacking[0]}; dependencies need ID, FORM and HEAD", file.name, 1)
    others = map(places.get, ("DEPREL", "LEMMA", "UPOS", "XPOS", "FEATS", "DEPS"))
    columns = Columns._make([places["FORM"], places["HEAD"], *others, places["ID"]])
    return dependencies(file, numbered_rows(file, columns), columns)


FORMAT = Format("CoNLL-U Plus", Kind.DEPENDENCIES, _fit, _read)
