"""Scoring in FAME."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from parseval.api.call import score
from parseval.api.monitor import Monitor
from parseval.api.result import MeasureResult
from parseval.api.signatures import takes
from parseval.corpus.loader import Input
from parseval.measures.fame.measure import FameMeasure
from parseval.measures.fame.options import FameOptions
from parseval.measures.fame.scores import FameScores
from parseval.measures.options import declared
from parseval.tally import Score

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords


class FameResult(MeasureResult[FameScores]):
    """FAME's scores, as unrounded percentages."""

    @property
    def score(self) -> float:
        """The headline, which is `overall.f1`."""
        return self._scores.score

    @property
    def levels(self) -> Mapping[str, Score]:
        """By `terms`, `order`, `type` and `features`."""
        return {level: tally.score for level, tally in self._scores.levels.items()}

    @property
    def overall(self) -> Score:
        """From the counts of the four levels, added up."""
        return self._scores.overall.score

    def __repr__(self) -> str:
        return f"<FameResult overall.f1={self.overall.f1:.2f} sentences={self._scores.sentences}>"


@takes(declared(FameOptions))
def score_fame(
    gold: Input,
    test: Input,
    *,
    page: bool = False,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.FameKeywords]",
) -> FameResult:
    """Score at FAME's four levels, as `parseval fame` does. GRs and trees are translated.

    Args:
        gold: A path, an open file, text, or for each sentence its relations or a tree.
        test: The parser's output, in any of those forms, with None for a failed parse.
        page: Gather the charts and sentences for `render("html")` and for a notebook, which takes time.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        A `FameResult`, whose `score` is the overall F1.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    return score(FameMeasure, FameResult, FameOptions.of(options), gold, test, page, monitor)
