"""CorpusSearch's .psd files, as in the Penn historical corpora: trees with ID nodes, among comments."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Format, Kind, Reading, Sample, at_least_one
from parseval.corpus.readers.trees import bracketed
from parseval.corpus.record import Blank, TreeText
from parseval.corpus.tree import SPACE
from parseval.errors import InputError

_COMMENTS = {"/*": "*/", "/~*": "*~/", "<+": "+>"}
_SIGN = re.compile(r"\((?:ID|CODE) [^\s()]+\)|^/~?\*", re.MULTILINE)
_TREE = re.compile(r"^\(\s*\(", re.MULTILINE)
_NO_SENTENCE = re.compile(r"\(\s*(?:\((?:ID|CODE)\s[^()]*\)\s*)+\)\s*|\(\s*\(VERSION\s.*")


def _fit(sample: Sample) -> float:
    opens_so = sample.start.lstrip().startswith(("(", "//", *_COMMENTS))
    return float(opens_so and bool(_TREE.search(sample.start) and _SIGN.search(sample.start)))


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText | Blank]:
    records = bracketed.trees(_without_comments(file), file, reading)
    sentences = (each for each in records if isinstance(each, Blank) or not _NO_SENTENCE.fullmatch(each.text))
    return at_least_one(sentences, file, reading)


def _without_comments(file: TextFile) -> Iterator[tuple[int, str]]:
    closer, opened = None, 0
    for line, text in file.lines():
        if not closer:
            closer = next((end for start, end in _COMMENTS.items() if text.lstrip(SPACE).startswith(start)), None)
            opened = line
        if not closer:
            yield line, text
        elif closer in text:
            rest = text.partition(closer)[2].strip(SPACE)
            closer = None
            if rest:
                yield line, rest
    if closer:
        raise InputError(f"this comment never ends; close it with {closer}", file.name, opened)


FORMAT = Format("CorpusSearch's trees", Kind.TREES, _fit, _read)
