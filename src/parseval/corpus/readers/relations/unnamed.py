"""Lines in either notation of relations, under names that no bundled inventory has. They could be anything."""

import re

from parseval.corpus.readers.format import Format, Kind, Sample
from parseval.corpus.readers.relations import carroll, gr

_NESTED = re.compile(r"(?:\(\w[^\s()]* ?){3}")
"""Three brackets open in a row, as only in a tree."""


def _is_relation(line: str) -> bool:
    return bool(gr.RELATION.match(line) or carroll.CALL.match(line)) and not _NESTED.match(line)


def _fit(sample: Sample) -> float:
    if not any(map(_is_relation, sample.lines)):
        return 0
    return 0.9 * sample.share(lambda line: _is_relation(line) or gr.is_layout(line))


FORMAT = Format("relations of an unknown scheme", Kind.UNNAMED, _fit, gr.read)
