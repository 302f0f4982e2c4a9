"""Telling a word from the position and tag that a parser hangs on it."""

import re
from collections.abc import Iterable
from enum import Enum

from parseval.corpus.notation.relations import unescape
from parseval.corpus.relation import ELLIPSIS, UNSPECIFIED

# Lisp writes a word with no small letters as NASA\:1_NP1, so before a tag the colon may have a backslash.
_RASP = re.compile(r"(.+?)(?:(?<!\\)|\\(?=:\d+_[^\sa-z\d]+\d*[^\sa-z]*$)):(\d{1,6})(_[^\sa-z]+)?")
_MARKED = re.compile(r"[_:]\d")
_MARKED_BY_RASP, _MARKED_BY_CANDC = re.compile(r":\d"), re.compile(r"_\d+[\s|),]")
_CANDC = re.compile(r"(.+)(?<!\\)_(\d{1,6})")
_MULTIWORD = re.compile(r"(?<!\\)</?w\b[^<>]*>")


class Positions(Enum):
    """How a file marks positions. A word alone cannot tell: `Series_103` and `11:59` are words."""

    NONE = "filed"
    RASP = "filed:6_VVN"
    CANDC = "filed_5"

    @classmethod
    def of(cls, values: Iterable[str]) -> "Positions":
        """The style of most of these heads and dependents."""
        words = [_MULTIWORD.sub("", value) for value in values if value not in (UNSPECIFIED, ELLIPSIS)]
        for style, pattern in ((cls.RASP, _RASP), (cls.CANDC, _CANDC)):
            if 2 * sum(pattern.fullmatch(word) is not None for word in words) > len(words):
                return style
        return cls.NONE

    def fits(self, line: str) -> bool:
        """A quick look at whether a line of relations is written in this style."""
        if self is Positions.NONE:
            return not _MARKED.search(line)
        return bool((_MARKED_BY_RASP if self is Positions.RASP else _MARKED_BY_CANDC).search(line))

    def revised(self, values: Iterable[str]) -> "Positions":
        """The style of one sentence, where this was the style so far. To take up positions, every word needs one."""
        words = {value for value in values if value not in (UNSPECIFIED, ELLIPSIS)}
        style = Positions.of(words) if words else self
        if style is self or style is Positions.NONE:
            return style
        places = [style.split(word)[1] for word in words]
        return style if len(words) > 1 and None not in places and min(filter(None, places), default=0) < 10 else self

    def split(self, value: str) -> tuple[str, int | None]:
        """The word, and its position counted from 1."""
        if "<" in value:
            bare = _MULTIWORD.sub("", value)
            value = value if bare == value else "_".join(bare.split()) or value
        if self is Positions.CANDC:
            if found := _CANDC.fullmatch(value):
                return unescape(found[1]), int(found[2]) + 1
        elif ":" in value and (found := _RASP.fullmatch(value)):
            is_escaped = value[found.end(1)] == "\\"
            unmistakable = found[3] and not found[1].isdigit() and (not is_escaped or found[3][1:3].isalpha())
            if unmistakable or self is Positions.RASP:
                return unescape(found[1]), int(found[2])
        return unescape(value), None
