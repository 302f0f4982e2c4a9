"""For the XML formats: the elements of each sentence, streamed. No entity is ever expanded or fetched."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from parseval.corpus.files.text import TextFile, compose
from parseval.corpus.limits import MAX_BRACKETS, MAX_BYTES, MAX_DEPTH, MAX_WORDS, past_limit, too_large
from parseval.errors import InputError

_ENTITY = re.compile(rb"&(?!(?:lt|gt|amp|quot|apos);)[A-Za-z_:][-\w.:]{0,60};")
_MAX_ELEMENTS = 3 * (MAX_WORDS + MAX_BRACKETS)
_NO_ENTITIES = "XML entities are not expanded; write the characters themselves"


class Element(NamedTuple):
    name: str
    attributes: dict[str, str]
    parent: int
    """Its parent's index among the elements of the sentence, whose own element comes first."""
    line: int

    def get(self, name: str) -> str:
        value = self.attributes.get(name, "")
        return value if value.isascii() else compose(value)


def sentences(file: TextFile, name: str) -> Iterator[list[Element]]:
    """For each element with this name, itself and all within it, in order of opening."""
    from xml.parsers import expat

    parser = expat.ParserCreate("utf-8")
    finished: list[list[Element]] = []
    elements: list[Element] = []
    unclosed: list[int] = []
    depth = 0

    def start(tag: str, attributes: dict[str, str]) -> None:
        nonlocal depth
        depth, tag = depth + 1, tag.rpartition(":")[2]
        if depth > MAX_DEPTH + 10:
            raise past_limit(MAX_DEPTH, "levels", file.name, parser.CurrentLineNumber)
        if unclosed or tag == name:
            elements.append(Element(tag, attributes, unclosed[-1] if unclosed else 0, parser.CurrentLineNumber))
            unclosed.append(len(elements) - 1)
            if len(elements) > _MAX_ELEMENTS:
                raise past_limit(MAX_WORDS, "words", file.name, elements[0].line)

    def end(_: str) -> None:
        nonlocal depth, elements
        depth -= 1
        if unclosed and unclosed.pop() == 0:
            finished.append(elements)
            elements = []

    def refuse(*_: object) -> None:
        raise InputError(_NO_ENTITIES, file.name, parser.CurrentLineNumber)

    parser.StartElementHandler, parser.EndElementHandler, parser.EntityDeclHandler = start, end, refuse
    pending, tail = 0, b""
    try:
        for index, chunk in enumerate(file.utf8()):
            # Given an outside DTD, the parser would drop an unknown entity from an attribute without a word.
            if found := _ENTITY.search(tail + chunk):
                line = parser.CurrentLineNumber + chunk.count(b"\n", 0, max(0, found.start() - len(tail)))
                raise InputError(_NO_ENTITIES, file.name, line)
            parser.Parse(chunk if index else chunk.lstrip(), False)
            pending, tail = 0 if finished else pending + len(chunk), chunk[-64:]
            if pending > MAX_BYTES:
                raise too_large(file.name, elements[0].line if elements else parser.CurrentLineNumber)
            yield from finished
            finished.clear()
        parser.Parse(b"", True)
    except expat.ExpatError as error:
        message = f"the XML is broken ({expat.ErrorString(error.code)}); check that it is whole, and its --encoding"
        raise InputError(message, file.name, error.lineno) from None
    yield from finished
