"""Grammatical relations as RASP's scorer reads them, `(ncsubj hunt Owls _)`."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.relations import NUMBER
from parseval.corpus.readers.format import SENTENCE_NUMBER, Format, Kind, Reading, Sample
from parseval.corpus.readers.relations.blocks import numbered, paragraphs
from parseval.corpus.readers.relations.plain_sentences import plain_sentences
from parseval.corpus.readers.relations.relation_lines import sentences
from parseval.corpus.record import Blank
from parseval.corpus.relation import RelationSentence

NAMES = (
    r"(?i:(?:nc|x|c|p|arg_)?(?:subj|mod|comp)|[di]?obj|obj2|subj_(?:or_)?dobj"
    r"|dependent|arg|clausal|det|aux|conj|ta|passive)"
)
"""The types of RASP and of 1998. Only these show that a file holds GRs."""
_OPENING = rf"(?:\{{\s*)?(?:{NUMBER}\s*)?\(\s*\|?"
_KNOWN = re.compile(rf"{_OPENING}{NAMES}\|?(?:\s+[^\s(]|\s+\(\s|\))")
_QUOTED = re.compile(r"\\.|\|[^|]*\|")
RELATION = re.compile(rf"{_OPENING}\w+\|?[\s)]")


def is_layout(line: str) -> bool:
    return line in ("{", "}") or SENTENCE_NUMBER.fullmatch(line) is not None


def _opens_more(line: str) -> bool:
    """Whether this starts something nested, such as a tree with labels like `mod`."""
    bare = _QUOTED.sub("", line)
    return bare.count("(") - bare.count(")") > 1


def _fit(sample: Sample) -> float:
    """A file of sentence numbers alone is a parser's that failed on every sentence."""
    relations = [line for line in sample.lines if RELATION.match(line)]
    known = sum(1 for line in relations if _KNOWN.match(line) and not _opens_more(line))
    if 2 * known >= len(relations) > 0:
        return sample.share(lambda line: RELATION.match(line) or is_layout(line))
    return 0.5 if sample.share(is_layout) == 1 else 0


def read(file: TextFile, reading: Reading) -> Iterator[RelationSentence | Blank]:
    if Sample(file).is_numbered:
        return sentences(file, numbered(file, plain_sentences(file, reading.vocabulary)), reading)
    return sentences(file, paragraphs(file), reading)


FORMAT = Format("(type slot slot) relations", Kind.RELATIONS, _fit, read)
