"""From the lines of each sentence to its relations. The errors keep the wording of Watson's section 5.2.3."""

import re
from collections.abc import Iterable, Iterator
from contextlib import suppress
from itertools import islice
from typing import cast

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.notation import relations as notation
from parseval.corpus.notation.plain_lines import plain_reader
from parseval.corpus.notation.positions import Positions
from parseval.corpus.readers.format import Reading, Sample
from parseval.corpus.readers.relations.blocks import SentenceLines, with_last_marked
from parseval.corpus.record import Blank
from parseval.corpus.relation import Relation, RelationSentence
from parseval.errors import InputError, excerpt, suggestion
from parseval.messages import Message, Option

_DECLARE_IT = Message("; check it, or give an ", Option("inventory"), " that has it")
_TOO_FEW = "; write _ for a slot that is unspecified"
_TOO_MANY = "; remove a slot, or join the parts of a word with _"


def sentences(
    file: TextFile, blocks: Iterable[SentenceLines | RelationSentence | Blank], reading: Reading
) -> Iterator[RelationSentence | Blank]:
    """Each block parsed, and whatever needs no parsing as it is."""
    return Parser(file, reading).parse_all(with_last_marked(blocks), Positions.of(_words(Sample(file).lines)))


def _words(lines: Iterable[str]) -> list[str]:
    """Heads and dependents as they are written. Of three or more slots, only the second is sure to be one."""
    values = []
    for line in lines:
        with suppress(notation.Unclosed, notation.NotARelation):
            for _, _, slots in islice(notation.scan(line), 100):
                values += slots[1:2] if len(slots) > 2 else slots
    return values


def _try_inventory(name: str) -> str:
    return Message(f"; it fits the inventory {name}, so give ", Option("inventory", name), " if that is the scheme")


class Parser:
    def __init__(self, file: TextFile, reading: Reading) -> None:
        self._file, self._reading, self._vocabulary = file, reading, reading.vocabulary
        self._stream = "tst-str" if reading.is_test else "std-str"
        self._positions = Positions.NONE
        self._plain = plain_reader(reading.vocabulary)
        self._in_calls = False

    def parse_alone(self, texts: list[str], number: int) -> RelationSentence:
        """The lines of one item of a list, as if a file held no other. Its number is also its line."""
        block = SentenceLines(self._file, number, number)
        block.add(number, *texts)
        block.lines, block.last = [number] * len(texts), True
        self._positions = Positions.NONE if Positions.NONE.fits(" ".join(texts)) else Positions.of(_words(texts))
        return self._parse(block)

    def parse_all(
        self, blocks: Iterable[SentenceLines | RelationSentence | Blank], positions: Positions
    ) -> Iterator[RelationSentence | Blank]:
        self._positions, unmarked = positions, Positions.NONE
        for block in blocks:
            if isinstance(block, SentenceLines):
                yield self._parse(block)
                continue
            if self._positions is not unmarked and isinstance(block, RelationSentence):
                self._follow_positions(list(map(str, block.relations)))
            yield block

    def _parse(self, block: SentenceLines) -> RelationSentence:
        self._follow_positions(block.texts)
        self._in_calls = bool(block.texts) and block.texts[0][:1].isalpha()
        found = self._plain(block.texts)
        plain = all(found)
        relations, lines = (cast("list[Relation]", found), block.lines) if plain else self._scan_all(block, found)
        if len(relations) > MAX_RELATIONS:
            raise past_limit(MAX_RELATIONS, "relations", block.file.name, block.line)
        if block.last and "{" in block.texts and not re.search(r"\}\s*(;.*)?$", block.texts[-1]):
            raise self._cut_short(block, block.lines[-1])
        return RelationSentence(relations, block.file.name, block.line, block.number, block.words, lines, plain)

    def _follow_positions(self, texts: list[str]) -> None:
        """A file that was joined from others may start, stop or change its way of marking positions."""
        if texts and not self._positions.fits(texts[len(texts) // 2]):
            self._positions = self._positions.revised(self._heads_and_dependents(texts))

    def _heads_and_dependents(self, texts: list[str]) -> Iterator[str]:
        for text in texts:
            with suppress(notation.Unclosed, notation.NotARelation):
                for _, name, values in islice(notation.scan(text), 100):
                    _, slots = self._vocabulary.get(name.lower(), ("", ()))
                    yield from (value for slot, value in zip(slots, values) if slot in ("head", "dependent"))

    def _scan_all(self, block: SentenceLines, plain: list[Relation | None]) -> tuple[list[Relation], list[int]]:
        relations: list[Relation] = []
        lines: list[int] = []
        index = 0
        while index < len(block.texts) and len(relations) <= MAX_RELATIONS:
            found, following = ([one], index + 1) if (one := plain[index]) else self._scan(block, index)
            relations += found
            lines += [block.lines[index]] * len(found)
            index = following
        return relations, lines

    def _scan(self, block: SentenceLines, index: int) -> tuple[list[Relation], int]:
        """The relations that start on a line, and the index of the next line. Lisp wraps long ones."""
        text, line = block.texts[index], block.lines[index]
        following = index + 1
        while True:
            try:
                written = islice(notation.scan(text), MAX_RELATIONS + 1)
                return [self._bind(each, line) for each in written if not self._is_quote_mark(each)], following
            except notation.NotARelation as fault:
                byte = block.file.offset(line) + len(text[: fault.args[0]].encode())
                raise InputError(
                    f"Expecting left parenthesis at byte {byte}, stream {self._stream}; "
                    f"'{excerpt(text[fault.args[0] :])}' is not a relation, so mend it or put ; before it",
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

    def _is_quote_mark(self, written: notation.Written) -> bool:
        _, name, values = written
        is_mark = name == "quote" and len(values) == 1 and name not in self._vocabulary
        if is_mark:
            self._file.warn("RASP's (quote X) marks a word in quotation marks; it is no relation, and is not scored")
        return is_mark

    def _bind(self, written: notation.Written, line: int) -> Relation:
        weight, name, values = written
        file = self._file.name
        type_, slots = self._vocabulary.get(name.lower(), (None, ()))
        if type_ is None or len(values) != len(slots):
            other = self._reading.other_inventory(name.lower(), len(values))
            hint = _try_inventory(other) if other else ""
            if type_ is None:
                hint = hint or suggestion(name.lower(), self._vocabulary) or _DECLARE_IT
                raise InputError(Message(f"Unknown relation name {excerpt(name)}", hint), file, line)
            fault = "Wrong number of slots in relation" if values else "Not enough arguments to relation in"
            fault += f" {excerpt(self._spell(name, values))} - expecting {self._spell(type_, list(slots))}"
            raise InputError(Message(fault, hint or (_TOO_FEW if len(values) < len(slots) else _TOO_MANY)), file, line)
        if weight < 0:
            raise InputError(f"the weight {weight:g} is negative; weights run from 0 to 1", file, line)
        filled = dict(zip(slots, map(self._positions.split, values)))
        (head_, head_at), (dependent, dependent_at) = filled["head"], filled.get("dependent", ("", None))
        subtype, initial = (filled[slot][0] if slot in filled else None for slot in ("subtype", "initial-gr"))
        return Relation(type_, head_, dependent, subtype, initial, head_at, dependent_at, min(weight, 1))

    def _spell(self, name: str, values: list[str]) -> str:
        return f"{name}({','.join(values)})" if self._in_calls else f"({' '.join([name, *values])})"

    def _cut_short(self, block: SentenceLines, line: int) -> InputError:
        message = f"Unexpected end of file, stream {self._stream}; the file seems to be cut short"
        return InputError(message, block.file.name, line)
