"""The options of the FAME measure."""

from dataclasses import dataclass
from typing import Any

from parseval.measures.declarations import choice, source
from parseval.measures.options import TreeOptions
from parseval.measures.relations.choices import Match


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class FameOptions(TreeOptions):
    HEADING = "Scoring in FAME"

    match: str = choice(
        "Match types by e (equality, the default) or s (subsumption).",
        "HOW",
        [Match.EQUALITY.value, Match.SUBSUMPTION.value],
        default=Match.EQUALITY.value,
        initials=True,
        flags=["-g"],
    )
    headwords: Any = source("Score only the relations whose head is one of these words, one a line.")


OPTIONS = FameOptions
