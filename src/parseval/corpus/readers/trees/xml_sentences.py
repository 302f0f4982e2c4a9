"""For the XML formats: the elements of each sentence, streamed. No entity is ever expanded or fetched."""

import os
import re
from collections.abc import Iterator
from typing import NamedTuple

from parseval.corpus.files.text import TextFile, compose
from parseval.corpus.limits import MAX_BRACKETS, MAX_BYTES, MAX_DEPTH, MAX_WORDS, past_limit, too_large
from parseval.corpus.readers.format import Reading
from parseval.corpus.readers.xml_markup import markup
from parseval.errors import InputError, excerpt
from parseval.messages import Message, Option

_ENTITY = re.compile(rb"&(?!(?:lt|gt|amp|quot|apos);)[A-Za-z_:][-\w.:]{0,60};")
_MAX_ELEMENTS = 3 * (MAX_WORDS + MAX_BRACKETS)
_PIECE = 2**14
_LINKS = {"subcorpus": "external", "body": "external", "include": "href"}
"""The elements that can stand for sentences in another file, and the attribute of each that names it."""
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


def sentences(file: TextFile, name: str, reading: Reading) -> Iterator[list[Element]]:
    """For each element with this name, itself and all within it, in order of opening."""
    documents = _Documents(file, name, reading)
    for piece in _pieces(file):
        documents.feed(piece)
        yield from documents.take()
    documents.feed(b"", is_last=True)
    yield from documents.take()


def _pieces(file: TextFile) -> Iterator[bytes]:
    """The file in pieces. They are small, since the rest of a piece is copied each time that a document ends in it."""
    for chunk in markup(file):
        yield from (chunk[start : start + _PIECE] for start in range(0, len(chunk), _PIECE))


class _Documents:
    """Gathers the sentences of one XML document, or of several in a row, as Alpino writes them."""

    def __init__(self, file: TextFile, name: str, reading: Reading) -> None:
        self._file, self._name, self._reading = file, name, reading
        self._finished: list[list[Element]] = []
        self._elements: list[Element] = []
        self._unclosed: list[int] = []
        self._lines_before = 0
        """How many lines come before the present document."""
        self._start_document()

    def take(self) -> list[list[Element]]:
        """The sentences that have ended since the last call."""
        finished, self._finished = self._finished, []
        return finished

    def feed(self, piece: bytes, is_last: bool = False) -> None:
        from xml.parsers import expat

        while True:
            self._hold(piece)
            try:
                self._parser.Parse(piece, is_last)
                return
            except expat.ExpatError as error:
                piece = bytes(self._held[self._parser.ErrorByteIndex - self._held_from :])
                if error.code == expat.errors.codes[expat.errors.XML_ERROR_UNDEFINED_ENTITY]:
                    raise InputError(_NO_ENTITIES, self._file.name, self._line()) from None
                if not self._has_ended:
                    raise self._broken(expat.ErrorString(error.code), piece) from None
                self._lines_before += error.lineno - 1
                self._start_document()

    def _start_document(self) -> None:
        from xml.parsers import expat

        self._parser = expat.ParserCreate("utf-8")
        self._parser.StartElementHandler, self._parser.EndElementHandler = self._start, self._end
        self._parser.EntityDeclHandler = self._refuse_entity
        self._parser.StartDoctypeDeclHandler = self._note_doctype
        self._depth, self._has_ended, self._has_doctype = 0, False, False
        self._held = bytearray()
        """The bytes since the start of the open sentence or, outside a sentence, of the latest tag."""
        self._held_from = self._needed_from = 0

    def _hold(self, piece: bytes) -> None:
        del self._held[: self._needed_from - self._held_from]
        self._held_from = self._needed_from
        self._held += piece
        if len(self._held) > MAX_BYTES:
            raise too_large(self._file.name, self._elements[0].line if self._elements else self._line())

    def _line(self) -> int:
        return self._lines_before + self._parser.CurrentLineNumber

    def _start(self, tag: str, attributes: dict[str, str]) -> None:
        self._depth += 1
        tag, line = tag.rpartition(":")[2], self._line()
        if self._depth > MAX_DEPTH + 10:
            raise past_limit(MAX_DEPTH, "levels", self._file.name, line)
        if tag in _LINKS and (link := attributes.get(_LINKS[tag])):
            self._check_link(link)
        if not self._unclosed:
            self._needed_from = self._parser.CurrentByteIndex
            if tag != self._name:
                return
        self._elements.append(Element(tag, attributes, self._unclosed[-1] if self._unclosed else 0, line))
        self._unclosed.append(len(self._elements) - 1)
        if len(self._elements) > _MAX_ELEMENTS:
            raise past_limit(MAX_WORDS, "words", self._file.name, self._elements[0].line)

    def _end(self, _: str) -> None:
        self._depth -= 1
        self._has_ended = self._depth == 0
        if self._unclosed and self._unclosed.pop() == 0:
            if self._has_doctype:
                self._check_entities()
            self._finished.append(self._elements)
            self._elements = []

    def _note_doctype(self, *_: object) -> None:
        self._has_doctype = True

    def _check_entities(self) -> None:
        """Given an outside DTD, the parser drops an unknown entity from an attribute, and reports nothing."""
        start, end = (at - self._held_from for at in (self._needed_from, self._parser.CurrentByteIndex))
        if found := _ENTITY.search(self._held, start, end):
            line = self._elements[0].line + self._held.count(b"\n", start, found.start())
            raise InputError(_NO_ENTITIES, self._file.name, line)

    def _refuse_entity(self, _name: str, _is_parameter: bool, _value: object, _base: object, *links: object) -> None:
        if isinstance(links[0], str):
            raise self._not_followed(links[0])
        raise InputError(_NO_ENTITIES, self._file.name, self._line())

    def _check_link(self, link: str) -> None:
        """A link loses nothing if it leads to another file of the folder that is being read."""
        path = os.path.join(os.path.dirname(self._file.name), link.removeprefix("file:"))
        if os.path.normpath(path) not in self._reading.folder_files:
            raise self._not_followed(link)

    def _not_followed(self, link: str) -> InputError:
        message = f"this links to '{excerpt(link, 200)}', and links are not followed; put its content in this file"
        return InputError(message, self._file.name, self._line())

    def _broken(self, reason: str, rest: bytes) -> InputError:
        """`rest` starts at the fault."""
        is_undecodable = rest[:4].decode(errors="replace").startswith("\N{REPLACEMENT CHARACTER}")
        advice = "check that it is whole"
        if is_undecodable:
            advice = Message("it is not UTF-8, so give ", Option("encoding"))
        return InputError(Message(f"the XML is broken ({reason}); ", advice), self._file.name, self._line())
