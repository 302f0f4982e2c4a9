"""XML as bytes: its markup without comments, and which format that shows."""

import re
from collections.abc import Iterator
from itertools import chain

from parseval.corpus.files.text import TextFile

_CLOSERS = {b"<!--": b"-->", b"<![CDATA[": b"]]>", b"<?": b"?>"}
_OPENER = re.compile(b"|".join(map(re.escape, _CLOSERS)))
_LONGEST_OPENER = max(map(len, _CLOSERS))
_TELLING = re.compile(rb"<(?:\w{1,40}:)?(alpino_ds|terminals|edgelabel|subcorpus)[\s/>]")
_OVERLAP = 64


def markup(file: TextFile) -> Iterator[bytes]:
    """The file in chunks, with only the line ends left of comments, CDATA and declarations.

    If one of these never ends, its opening comes last, so that a parser finds the fault.
    """
    opener, held = b"", b""
    for chunk in chain(file.utf8(), [None]):
        data, at, kept = held + (chunk or b""), 0, []
        while True:
            if opener and (end := data.find(_CLOSERS[opener], at)) >= 0:
                kept.append(_line_ends(data[at:end]))
                at, opener = end + len(_CLOSERS[opener]), b""
            elif not opener and (found := _OPENER.search(data, at)):
                kept.append(data[at : found.start()])
                at, opener = found.end(), found[0]
            else:
                break
        # The last few bytes may be the start of an opener or a closer, so they wait for the next chunk.
        cut = len(data) if chunk is None else max(at, len(data) - _LONGEST_OPENER)
        kept.append(_line_ends(data[at:cut]) if opener else data[at:cut])
        held = data[cut:]
        yield b"".join(kept)
    yield opener


def _line_ends(data: bytes) -> bytes:
    return b"\n" * data.count(b"\n")


def telling_element(file: TextFile) -> str | None:
    """The name of the first element that belongs to one format alone, however far into the file it is."""
    tail = b""
    for chunk in markup(file):
        if found := _TELLING.search(tail + chunk):
            return found[1].decode()
        tail = (tail + chunk[-_OVERLAP:])[-_OVERLAP:]
    return None
