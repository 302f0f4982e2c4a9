"""The options of the span measure."""

from dataclasses import dataclass

from parseval.measures.declarations import Name, number, settings_files
from parseval.measures.options import Options


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SpanOptions(Options):
    HEADING = "Scoring spans"

    params: tuple[Name, ...] = settings_files(
        "A parameter file with the tags to delete, if they are not Penn's.", "PRM", flags=["-p"], signed=False
    )
    max_length: int | None = number("Score only sentences of up to N words, not counting punctuation.", least=2)


OPTIONS = SpanOptions
