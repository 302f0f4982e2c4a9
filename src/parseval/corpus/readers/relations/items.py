"""Sentences of relations that come one at a time, in the notation that an earlier one has shown."""

from collections.abc import Callable

from parseval.corpus.corpus import Corpus
from parseval.corpus.files.text import TextFile, compose
from parseval.corpus.readers.format import Format
from parseval.corpus.readers.objects.text_objects import texts_of
from parseval.corpus.readers.relations import carroll, gr
from parseval.corpus.readers.relations.relation_lines import Parser
from parseval.corpus.relation import RelationSentence
from parseval.errors import InputError, Warn

NOTATIONS: dict[Format, Callable[[str], object]] = {gr.FORMAT: gr.RELATION.match, carroll.FORMAT: carroll.CALL.match}
"""The formats that can be read so, each with what tells a line of it."""


class ItemReader:
    """It spares each sentence the search for its format, which takes far longer than reading it."""

    def __init__(self, earlier: Corpus, warn: Warn) -> None:
        self._name, self._is_relation = earlier.name, NOTATIONS[earlier.format]
        self._parser = Parser(TextFile.holding("", earlier.name, warn), earlier.reading)

    def read(self, item: object, number: int) -> RelationSentence | None:
        """None if the item has a fault, or holds anything but relations in that notation. The loader then reads it."""
        if item is not None and type(item) not in (str, list, tuple):
            return None
        try:
            (text,) = texts_of([item], self._name, number)
            lines = list(filter(None, map(str.strip, compose(text).split("\n"))))
            is_ordinary = text.replace("\n", "").isprintable()
            if is_ordinary and all(self._is_relation(line) or line in ("{", "}") for line in lines):
                return self._parser.parse_alone(lines, number)
        except InputError:
            pass
        return None
