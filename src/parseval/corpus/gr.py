"""The reader of grammatical relations, in every layout. Its errors keep the wording of Watson's section 5.2.3."""

import re
from collections.abc import Iterator
from contextlib import suppress
from itertools import islice
from typing import cast

from parseval.corpus import notation
from parseval.corpus.formats import Format, head
from parseval.corpus.layouts import Block, blocks
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.loader import Corpus
from parseval.corpus.plain_lines import plain_reader
from parseval.corpus.positions import Positions
from parseval.corpus.relation import Relation, Sentence, Vocabulary
from parseval.corpus.text import TextFile
from parseval.errors import InputError, Warn, excerpt, suggestion


def read_relations(corpus: Corpus, vocabulary: Vocabulary, stream: str, warn: Warn) -> Iterator[Sentence]:
    """`stream` is RASP's name for the file's part in the run: `std-str` or `tst-str`."""
    for file in corpus.files:
        parser = _Parser(vocabulary, _positions(file), stream, corpus.format)
        for block in blocks(file, corpus.format, warn):
            sentence = parser.parse(block)
            # Each file of a folder may start again from 1.
            yield sentence if len(corpus.files) == 1 else sentence._replace(number=None)


def _positions(file: TextFile) -> Positions:
    values = []
    for line in head(file):
        with suppress(notation.Unclosed, notation.NotARelation):
            # Of three or more slots, only the second is sure to be a head or a dependent.
            for _, _, slots in islice(notation.scan(line), 100):
                values += slots[1:2] if len(slots) > 2 else slots
    return Positions.of(values)


class _Parser:
    def __init__(self, vocabulary: Vocabulary, positions: Positions, stream: str, format_: Format) -> None:
        self._vocabulary, self._positions = vocabulary, positions
        self._stream, self._format = stream, format_
        self._plain = plain_reader({} if positions is Positions.CANDC else vocabulary)

    def parse(self, block: Block) -> Sentence:
        found = self._plain(block.texts)
        plain = all(found)
        relations, lines = (cast("list[Relation]", found), block.lines) if plain else self._scan_all(block, found)
        if len(relations) > MAX_RELATIONS:
            raise past_limit(MAX_RELATIONS, "relations", block.file.name, block.line)
        if block.last and "{" in block.texts and not re.search(r"\}\s*(;.*)?$", block.texts[-1]):
            raise self._cut_short(block, block.lines[-1])
        return Sentence(relations, block.file.name, block.line, block.number, block.words, lines, plain)

    def _scan_all(self, block: Block, plain: list[Relation | None]) -> tuple[list[Relation], list[int]]:
        relations: list[Relation] = []
        lines: list[int] = []
        index = 0
        while index < len(block.texts) and len(relations) <= MAX_RELATIONS:
            found, following = ([one], index + 1) if (one := plain[index]) else self._scan(block, index)
            relations += found
            lines += [block.lines[index]] * len(found)
            index = following
        return relations, lines

    def _scan(self, block: Block, index: int) -> tuple[list[Relation], int]:
        """The relations that start on a line, and the index of the next line. Lisp wraps long ones."""
        text, line = block.texts[index], block.lines[index]
        following = index + 1
        while True:
            try:
                written = islice(notation.scan(text), MAX_RELATIONS + 1)
                return [self._bind(each, block.file.name, line) for each in written], following
            except notation.NotARelation as stray:
                byte = block.file.offset(line) + len(text[: stray.args[0]].encode())
                raise InputError(
                    f"Expecting left parenthesis at byte {byte}, stream {self._stream}; "
                    f"'{excerpt(text[stray.args[0] :])}' is not a relation, so mend it or put ; before it",
                    block.file.name,
                    line,
                ) from None
            except notation.Unclosed:
                if following == len(block.texts) and block.last:
                    raise self._cut_short(block, line) from None
                if following in (len(block.texts), index + 5) or "(" in block.texts[following]:
                    message = f"'{excerpt(block.texts[index])}' does not end with one ')'; mend the relation"
                    raise InputError(message, block.file.name, line) from None
                text, following = f"{text} {block.texts[following]}", following + 1

    def _bind(self, written: notation.Written, file: str, line: int) -> Relation:
        weight, name, values = written
        if name.lower() not in self._vocabulary:
            hint = suggestion(name.lower(), self._vocabulary) or "; check it, or choose another --inventory"
            raise InputError(f"Unknown relation name {excerpt(name)}{hint}", file, line)
        type_, slots = self._vocabulary[name.lower()]
        if len(values) != len(slots):
            fault = "Wrong number of slots in relation" if values else "Not enough arguments to relation in"
            raise InputError(
                f"{fault} {excerpt(self._spell(name, values))} - expecting {self._spell(type_, list(slots))}; "
                "write _ for a slot that is unspecified",
                file,
                line,
            )
        if weight < 0:
            raise InputError(f"the weight {weight:g} is negative; weights run from 0 to 1", file, line)
        filled = dict(zip(slots, map(self._positions.split, values)))
        (head_, head_at), (dependent, dependent_at) = filled["head"], filled.get("dependent", ("", None))
        subtype, initial = (filled[slot][0] if slot in filled else None for slot in ("subtype", "initial-gr"))
        return Relation(type_, head_, dependent, subtype, initial, head_at, dependent_at, min(weight, 1))

    def _spell(self, name: str, values: list[str]) -> str:
        return f"{name}({','.join(values)})" if self._format is Format.CARROLL else f"({' '.join([name, *values])})"

    def _cut_short(self, block: Block, line: int) -> InputError:
        message = f"Unexpected end of file, stream {self._stream}; the file seems to be cut short"
        return InputError(message, block.file.name, line)
