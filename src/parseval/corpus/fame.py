"""The FAME notation, `type(head.<feature=value>, dependent)`: its reader and its writer."""

import re
from collections.abc import Collection, Iterator
from typing import NamedTuple

from parseval.corpus.layouts import blocks
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.loader import Corpus
from parseval.corpus.notation import unescape
from parseval.errors import InputError, Warn, excerpt, suggestion

Features = tuple[tuple[str, str], ...]


class Function(NamedTuple):
    """A functional relation between two lexical words (Lenci et al., section 2.3)."""

    type: str
    head: str
    dependent: str
    head_features: Features = ()
    dependent_features: Features = ()

    def __str__(self) -> str:
        head, dependent = _write(self.head, self.head_features), _write(self.dependent, self.dependent_features)
        return f"{self.type}({head}, {dependent})"


class FameSentence(NamedTuple):
    functions: list[Function]
    file: str
    line: int
    number: int | None = None


_WORD = r"((?:\\.|(?!\.\s*<)[^,\\]|(?<=\d),(?=\d{3}\b)){1,9999})"
_VALUE = r'"(?:\\.|[^"\\]){0,999}"|[^\s",<>=]+'
_TERM = rf'{_WORD}(?:\.\s*<((?:"(?:\\.|[^"\\]){{0,999}}"|[^">]){{0,999}})>\s*)?'
_FUNCTION = re.compile(rf"([-\w]+)\s*\({_TERM},{_TERM}\)\s*(?:;.*)?")
_COMMENT = re.compile(r"(?<=[^\\]\))\s*;.*")
_FEATURE = re.compile(rf"\s*([-\w]+)\s*=\s*({_VALUE})\s*(?:,|$)")
_SYNONYMS = {"introducer": "intro", "non-pred": "nonpred"}


def read_fame(corpus: Corpus, types: Collection[str], warn: Warn) -> Iterator[FameSentence]:
    for file in corpus.files:
        for block in blocks(file, corpus.format, warn):
            if len(block.texts) > MAX_RELATIONS:
                raise past_limit(MAX_RELATIONS, "relations", file.name, block.line)
            functions = [_parse(text, types, file.name, line) for text, line in zip(block.texts, block.lines)]
            yield FameSentence(functions, file.name, block.line, block.number if len(corpus.files) == 1 else None)


def _parse(text: str, types: Collection[str], file: str, line: int) -> Function:
    found = _FUNCTION.fullmatch(_COMMENT.sub("", text, count=1))
    if not found or not found[2].strip() or not found[4].strip():
        example = 'arg(try, open.<intro="to">)'
        raise InputError(f"'{excerpt(text)}' is not a FAME relation; write one a line, as {example}", file, line)
    type_ = _name(found[1])
    if type_ not in types:
        hint = suggestion(type_, types) or f"; FAME has {', '.join(types)}"
        raise InputError(f"Unknown relation name {excerpt(found[1])}{hint}", file, line)
    head, dependent = (unescape(found[group].strip(" \t")) for group in (2, 4))
    return Function(type_, head, dependent, _features(found[3], file, line), _features(found[5], file, line))


def _features(text: str | None, file: str, line: int) -> Features:
    features, at, text = set(), 0, (text or "").strip()
    while at < len(text):
        found = _FEATURE.match(text, at)
        if not found:
            raise InputError(f"'{excerpt(text[at:])}' is not a feature; write name=value", file, line)
        value = found[2]
        quoted = len(value) > 1 and value[0] + value[-1] in ('""', "''", "“”", "‘’")
        features.add((_name(found[1]), unescape(value[1:-1]) if quoted else value))
        at = found.end()
    return tuple(sorted(features))


def _name(written: str) -> str:
    return _SYNONYMS.get(written.lower(), written.lower())


def _write(word: str, features: Features) -> str:
    def spell(name: str, value: str) -> str:
        if name == "intro" or not value.isalnum():
            value = '"' + re.sub(r'["\\;]', r"\\\g<0>", value) + '"'
        return f"{name}={value}"

    escaped = re.sub(r"[\\,();<]", r"\\\g<0>", word)
    return f"{escaped}.<{', '.join(spell(*feature) for feature in features)}>" if features else escaped
