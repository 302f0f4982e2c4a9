"""What the analyses of brackets and of relations have in common."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from parseval.measures.breakdown import Breakdown
from parseval.measures.series import Series


class Analyses(NamedTuple):
    """What to gather besides the scores. With none of it, memory does not grow with the corpus."""

    by: Sequence[str] = ()
    listing: bool = False
    extra: bool = False
    ted: bool = False
    series: bool = False
    page: int = 0
    """For the page: every breakdown, and the sentences themselves if there are no more than this many."""


@dataclass(kw_only=True)
class Evaluation:
    """One system on one measure."""

    series: Series = field(default_factory=Series)
    breakdowns: list[Breakdown] = field(default_factory=list)
    """Those that were asked for."""
    charted: list[Breakdown] = field(default_factory=list)
    """Those of the page."""
    interval: tuple[float, float] | None = None
    p_value: float | None = None
    p_value_holm: float | None = None
