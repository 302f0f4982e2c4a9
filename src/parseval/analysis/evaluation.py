"""What the analyses of brackets and of relations have in common."""

from collections.abc import Callable
from dataclasses import dataclass, field
from typing import NamedTuple

from parseval.analysis.breakdown import Breakdown
from parseval.analysis.series import Series


class Wanted(NamedTuple):
    """What to gather besides the scores. With none of it, memory does not grow with the corpus."""

    series: bool = False
    by: tuple[str, ...] = ()
    listing: bool = False
    extra: bool = False
    progress: Callable[[int], None] = lambda sentences: None


@dataclass(kw_only=True)
class Evaluation:
    """One system on one measure."""

    series: Series = field(default_factory=Series)
    breakdowns: list[Breakdown] = field(default_factory=list)
    interval: tuple[float, float] | None = None
    p_value: float | None = None
