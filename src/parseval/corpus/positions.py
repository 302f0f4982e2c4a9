"""Telling a word from the position and tag that a parser hangs on it."""

import re
from collections.abc import Iterable
from enum import Enum

from parseval.corpus.notation import unescape
from parseval.corpus.relation import ELLIPSIS, UNSPECIFIED

_RASP = re.compile(r"(.+?)(?<!\\):(\d{1,6})(_[^\sa-z]+)?")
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

    def split(self, value: str) -> tuple[str, int | None]:
        """The word, and its position counted from 1."""
        if "<" in value:
            bare = _MULTIWORD.sub("", value)
            value = value if bare == value else "_".join(bare.split()) or value
        if self is Positions.CANDC:
            if found := _CANDC.fullmatch(value):
                return unescape(found[1]), int(found[2]) + 1
        elif ":" in value and (found := _RASP.fullmatch(value)):
            unmistakable = found[3] and not found[1].isdigit()
            if unmistakable or self is Positions.RASP:
                return unescape(found[1]), int(found[2])
        return unescape(value), None
