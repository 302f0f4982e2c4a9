"""A short cut past the scanner for most lines of GR files: `(type word word)`, with no quoting, weight or position."""

import re
from collections.abc import Callable
from typing import Any

from parseval import compiled
from parseval.corpus.relation import Relation, Vocabulary

_VALUE = r"([^ \t\f\v()|\\<:+]+)"
_PLAIN = re.compile(rf"\({_VALUE} {_VALUE}(?: {_VALUE}(?: {_VALUE})?)?\)").fullmatch
_MAY_BE_POSITION = re.compile(r"_(?:[0-9]|[^\x00-\x7f])").search
"""C&C writes `filed_5`. Beyond ASCII, any character may be a digit."""
_RECENT_WORDS = [""] * 512
"""Where the kernel keeps the strings that it made last, to use them again. Its length is `RECENT` in _scanner.c."""


def plain_reader(vocabulary: Vocabulary) -> Callable[[list[str]], list[Relation | None]]:
    """A function that gives the relation on each line, or None where it takes the scanner to say."""
    shapes = {name: _shape(type_, slots) for name, (type_, slots) in vocabulary.items()}
    if compiled.in_use():
        from parseval.corpus._scanner import plain_relations

        return lambda lines: plain_relations(lines, shapes, _RECENT_WORDS)
    return lambda lines: _plain_relations(lines, shapes)


def _shape(type_: str, slots: tuple[str, ...]) -> Relation:
    """A relation whose slots hold the numbers of the fields that fill them."""
    field: dict[str, Any] = {slot: number for number, slot in enumerate(slots, 1)}
    return Relation(type_, field["head"], field.get("dependent", ""), field.get("subtype"), field.get("initial-gr"))


def _plain_relations(lines: list[str], shapes: dict[str, Any]) -> list[Relation | None]:
    relations: list[Relation | None] = []
    for found in map(_PLAIN, lines):
        relation = None
        if found and (shape := shapes.get(found[1])) and not _MAY_BE_POSITION(found[0]):
            type_, head, dependent, subtype, initial = shape[:5]
            fields = found.groups()
            if found.lastindex == 1 + (initial or dependent or head):
                slots = dependent and fields[dependent], subtype and fields[subtype], initial and fields[initial]
                relation = Relation(type_, fields[head], *slots)
        relations.append(relation)
    return relations
