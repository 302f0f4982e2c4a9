"""FAME relations, `type(head.<feature=value>, dependent)`, in sentences laid out as GRs are."""

import re
from collections.abc import Collection, Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.function import FameRelation, FameSentence, Features
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.notation.relations import unescape
from parseval.corpus.readers.format import SENTENCE_NUMBER, Format, Kind, Reading, Sample
from parseval.corpus.readers.relations.blocks import numbered_or_paragraphs
from parseval.corpus.record import Blank
from parseval.errors import InputError, excerpt, suggestion

_CALL = re.compile(r"([-\w]+) ?\(.*,")
_NAMES = re.compile(r"dep|subj|comp|mod|arg|pred|non-?pred|dobj|iobj|oblobj|conj|disj", re.IGNORECASE)
_COMMA = re.compile(r"(?<![\\\d]),|,(?!\d)(?<!\\,)")
_WORD = r"((?:\\.|(?!\.\s*<)[^,\\]|(?<=\d),(?=\d{3}\b)){1,9999})"
_VALUE = r'"(?:\\.|[^"\\]){0,999}"|[^\s",<>=]+'
_TERM = rf'{_WORD}(?:\.\s*<((?:"(?:\\.|[^"\\]){{0,999}}"|[^">]){{0,999}})>\s*)?'
_FUNCTION = re.compile(rf"([-\w]+)\s*\({_TERM},{_TERM}\)\s*(?:;.*)?")
_COMMENT = re.compile(r"(?<=[^\\]\))\s*;.*")
_FEATURE = re.compile(rf"\s*([-\w]+)\s*=\s*({_VALUE})\s*(?:,|$)")
_SYNONYMS = {"introducer": "intro", "non-pred": "nonpred"}


def _fit(sample: Sample) -> float:
    """FAME shares the notation of 1998, but has features, names of its own, and always two slots."""
    calls = [found for line in sample.lines if (found := _CALL.match(line))]
    own = [call for call in calls if _NAMES.fullmatch(call[1]) and len(_COMMA.findall(call.string)) == 1]
    if not any(".<" in call.string for call in calls) and 4 * len(own) <= 3 * len(calls):
        return 0
    return sample.share(lambda line: _CALL.match(line) or SENTENCE_NUMBER.fullmatch(line))


def _read(file: TextFile, reading: Reading) -> Iterator[FameSentence | Blank]:
    for block in numbered_or_paragraphs(file):
        if isinstance(block, Blank):
            yield block
            continue
        if len(block.texts) > MAX_RELATIONS:
            raise past_limit(MAX_RELATIONS, "relations", file.name, block.line)
        functions = [_parse(text, reading.vocabulary, file.name, line) for text, line in zip(block.texts, block.lines)]
        yield FameSentence(functions, file.name, block.line, block.number)


def _parse(text: str, types: Collection[str], file: str, line: int) -> FameRelation:
    found = _FUNCTION.fullmatch(_COMMENT.sub("", text, count=1))
    if not found or not found[2].strip() or not found[4].strip():
        example = 'arg(try, open.<intro="to">)'
        raise InputError(f"'{excerpt(text)}' is not a FAME relation; write one a line, as {example}", file, line)
    type_ = _name(found[1])
    if type_ not in types:
        hint = suggestion(type_, types) or f"; FAME has {', '.join(types)}"
        raise InputError(f"Unknown relation name {excerpt(found[1])}{hint}", file, line)
    head, dependent = (unescape(found[group].strip(" \t")) for group in (2, 4))
    return FameRelation(type_, head, dependent, _features(found[3], file, line), _features(found[5], file, line))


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


FORMAT = Format("FAME", Kind.FAME, _fit, _read)
