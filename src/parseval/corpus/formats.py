"""Recognising a file's format from its first lines."""

import re
from collections import Counter
from collections.abc import Iterable
from enum import Enum
from itertools import islice

from parseval.corpus.text import TextFile
from parseval.corpus.tree import SPACE
from parseval.errors import InputError


class Kind(Enum):
    """What a corpus holds, in the words that messages use."""

    TREES = "trees"
    RELATIONS = "grammatical relations"
    DEPENDENCIES = "CoNLL dependencies"
    FAME = "FAME relations"
    NBEST = "n-best lists"


class Format(Enum):
    TREES = "bracketed trees"
    NBEST = "Charniak's n-best lists"
    GR = "(type slot slot) relations"
    CARROLL = "type(slot,slot) relations"
    RASP = "RASP's output"
    CANDC = "C&C's output"
    DEPBANK = "DepBank's source"
    CONLL = "CoNLL-U or CoNLL-X"
    FAME = "FAME"

    @property
    def kind(self) -> Kind:
        return _KINDS.get(self, Kind.RELATIONS)


_KINDS = {
    Format.TREES: Kind.TREES,
    Format.NBEST: Kind.NBEST,
    Format.CONLL: Kind.DEPENDENCIES,
    Format.FAME: Kind.FAME,
}

NUMBER = r"[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][-+]?\d+)?"
COMMENT = re.compile(r"[#;%]|//|\*x\*|</?[A-Za-z?!][^()]*>$")
SENTENCE_NUMBER = re.compile(r"(\d{1,9})\s*(?:;.*)?", re.ASCII)
RASP_HEADER = re.compile(r"\((.*)\) -?\d+ ;(?: ?\([-+.\deE ]*\))?")
NBEST_HEADER = re.compile(r"(\d{1,9})\s+([^\s(]\S*)", re.ASCII)

# The first pattern that fits a line casts its vote.
_SIGNS = (
    (Format.CONLL, re.compile(r"\d[-.\d]*(?:(?:\t[^\t]*){3}|(?: +[^\s(]+){5} +\d+ +\S+(?: +\S+){2}$)")),
    (Format.GR, re.compile(r"\(\|?passive\b", re.IGNORECASE)),
    (Format.TREES, re.compile(rf"(?:{NUMBER}\s+)?\(\s*[^\s()]*\s*(?:\(|$|(?:\s[^\s()]+)?\))", re.ASCII)),
    (Format.GR, re.compile(rf"(?:\{{\s*)?(?:{NUMBER}\s*)?\(\s*\|?\w+\|?\s")),
    (Format.CARROLL, re.compile(rf"(?:{NUMBER}\s+)?[A-Za-z][-\w]* ?\(.*,")),
)
_CARROLL_ONLY = re.compile(r"(?:n?c|x)(?:subj|mod|comp)|arg_mod|dependent|clausal|obj|subj_", re.IGNORECASE)
_NESTED = re.compile(r"(?<!\\)\([^\s()\\]*\s*(?:\(|$)")
_HEAD_LINES = 300
_SIGN_WIDTH = 2000


def head(file: TextFile) -> list[str]:
    """The first lines that hold anything but a comment."""
    lines = (line.strip(SPACE) for _, line in file.lines())
    found, size = [], 0
    for line in islice((line for line in lines if line and not COMMENT.match(line)), _HEAD_LINES):
        found.append(line)
        size += len(line)
        if size > 2**18:
            break
    return found


def recognise(file: TextFile) -> Format:
    lines = head(file)
    if not lines:
        raise InputError("the file is empty; check that the program that wrote it finished", file.name)
    found = recognise_lines(lines)
    if found is None:
        raise InputError(
            "this holds neither trees nor relations; parseval reads bracketed trees, GRs, CoNLL and FAME",
            file.name,
        )
    return found


def recognise_lines(lines: list[str]) -> Format | None:
    if any(line.startswith("sentence_form(") or line in ("sentence(", "rasp(") for line in lines):
        return Format.DEPBANK
    if any(line.startswith("<c> ") for line in lines):
        return Format.CANDC
    if not any(map(_is_number, lines)) and any(map(RASP_HEADER.fullmatch, lines)):
        return Format.RASP
    votes = Counter(filter(None, map(sign, lines)))
    if not votes:
        return Format.GR if any(map(_is_number, lines)) else None
    found = votes.most_common(1)[0][0]
    if found is Format.TREES and _is_number(lines[0]) and not any(map(_NESTED.search, lines)):
        return Format.GR  # `(det the)` is a relation that lacks a slot
    if found is Format.TREES and _is_nbest(lines):
        return Format.NBEST
    if found is Format.CARROLL and _is_fame(line for line in lines if sign(line) is found):
        return Format.FAME
    return found


def _is_number(line: str) -> bool:
    return SENTENCE_NUMBER.fullmatch(line) is not None


def sign(line: str) -> Format | None:
    return next((found for found, sign in _SIGNS if sign.match(line, 0, _SIGN_WIDTH)), None)


def _is_nbest(lines: list[str]) -> bool:
    scored = re.compile(rf"{NUMBER}(?:\s+{NUMBER})?").fullmatch
    return bool(NBEST_HEADER.fullmatch(lines[0])) and any(scored(line[:_SIGN_WIDTH]) for line in lines[1:])


def _is_fame(lines: Iterable[str]) -> bool:
    """FAME shares the 1998 notation, but has features, names of its own, and always two slots."""
    verdict = 0
    for line in lines:
        if ".<" in line:
            return True
        slots = len(re.findall(r"(?<![\\\d]),|,(?!\d)(?<!\\,)", line)) + 1
        verdict += -3 if slots > 2 or _CARROLL_ONLY.match(line) else 1
    return verdict > 0
