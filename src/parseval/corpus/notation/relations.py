"""How one relation is written: `(type slot slot)` or `type(slot,slot)`, with its weight and quoting."""

import re
from collections.abc import Iterator

from parseval.corpus.relation import UNSPECIFIED, Relation

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?"

Written = tuple[float, str, list[str]]
"""A weight, a relation name, and slot values without their bars but with their backslashes."""


class Unclosed(Exception):
    """The text ends inside a relation."""


class NotARelation(Exception):
    """Something else stands where a relation should; `args[0]` is its offset."""


_OPENING = re.compile(rf"[\s{{}}]*(?:({NUMBER})\s*)?(?:\(\s*\|?([^\s()|]+)\|?|([A-Za-z][-\w]*) ?\()", re.ASCII)
_END = re.compile(r"[\s{}]*(?:;|$)", re.ASCII)
# Parsers do not quote parentheses in words, so a `)` closes only where nothing of the relation can follow.
_CLOSE = rf"\)(?=[\s{{}}]*(?:;|$|(?:{NUMBER}\s*)?\(\|?[A-Za-z]\w*\|?\s)|\s+[A-Za-z]\w* ?\()"
_BARRED = r"\|((?:\\.|[^|\\]){0,9999})\|"
_QUOTED = rf"\\.|{_BARRED.replace('((?:', '(?:(?:')}|<w\b[^<>]*>[^<]*</w>"
_LISP = re.compile(rf"\s*(?:({_CLOSE})|((?:{_QUOTED}|(?!{_CLOSE})\S){{1,9999}}))", re.ASCII)
_CALL = re.compile(rf"((?:{_QUOTED}|(?!{_CLOSE})[^,]|(?<=\d),(?=\d{{3}}\b)){{0,9999}})(?:(,)|({_CLOSE}))?", re.ASCII)
_BARS = re.compile(rf"(\\.)|{_BARRED}")
_ESCAPE = re.compile(r"\\(.)")
_SYNTAX = re.compile(r"[\s\\|();]|(?<=.)[_:](?=\d)|<(?=/?w\b)", re.ASCII)
_MAX_SLOTS = 100


def scan(text: str) -> Iterator[Written]:
    """The relations on a line, up to any comment."""
    at = 0
    while not _END.match(text, at):
        opening = _OPENING.match(text, at)
        if not opening:
            raise NotARelation(at)
        weight, name, call = opening.groups()
        values, at = (_call_values if call else _lisp_values)(text, opening.end())
        yield float(weight.lower().replace("d", "e")) if weight else 1, name or call, list(map(_unbar, values))


def tokens(text: str) -> list[str]:
    """The values in a list such as the sentence that RASP prints."""
    return [_unbar(token[0].strip()) for token in _LISP.finditer(text)]


def _lisp_values(text: str, at: int) -> tuple[list[str], int]:
    values: list[str] = []
    while len(values) < _MAX_SLOTS and (token := _LISP.match(text, at)):
        at = token.end()
        if token[1]:
            return values, at
        values.append(token[2])
    raise Unclosed


def _call_values(text: str, at: int) -> tuple[list[str], int]:
    values: list[str] = []
    while len(values) < _MAX_SLOTS and (token := _CALL.match(text, at)) and (token[2] or token[3]):
        values.append(token[1].strip(" \t"))
        at = token.end()
        if token[3]:
            return values, at
    raise Unclosed


def _unbar(value: str) -> str:
    if "|" in value:
        value = _BARS.sub(lambda found: found[1] or found[2], value)
    return value or UNSPECIFIED


def unescape(value: str) -> str:
    return _ESCAPE.sub(r"\1", value) if "\\" in value else value


def quote(word: str) -> str:
    """The spelling of a word that reads back as that word, and not as syntax or as a position."""
    return _SYNTAX.sub(r"\\\g<0>", word)


def write(relation: Relation) -> str:
    def placed(word: str, position: int | None) -> str:
        return quote(word) if position is None else f"{quote(word)}:{position}"

    words = placed(relation.head, relation.head_at), placed(relation.dependent, relation.dependent_at)
    values = filter(None, (quote(relation.subtype or ""), *words, quote(relation.initial or "")))
    weight = "" if relation.weight == 1 else f"{relation.weight!r} "
    return f"{weight}({' '.join([relation.type, *values])})"
