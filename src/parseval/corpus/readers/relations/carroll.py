"""Grammatical relations in the notation of 1998, `ncsubj(hunt,owl,_)`. They are laid out and read as RASP's are."""

import re

from parseval.corpus.notation.relations import NUMBER
from parseval.corpus.readers.format import Format, Kind, Sample
from parseval.corpus.readers.relations import gr

CALL = re.compile(rf"(?:{NUMBER}\s+)?([A-Za-z][-\w]*) ?\(.*,")


def _fit(sample: Sample) -> float:
    names = [found[1] for line in sample.lines if (found := CALL.match(line))]
    known = sum(1 for name in names if re.fullmatch(gr.NAMES, name))
    return sample.share(lambda line: CALL.match(line) or gr.is_layout(line)) if 2 * known >= len(names) > 0 else 0


FORMAT = Format("type(slot,slot) relations", Kind.RELATIONS, _fit, gr.read)
