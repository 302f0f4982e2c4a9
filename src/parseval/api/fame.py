"""Scoring in FAME."""

from collections.abc import Mapping
from dataclasses import dataclass

from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.api.result import Summable
from parseval.corpus.loader import Input
from parseval.measures.fame import measure as fame_run
from parseval.measures.fame.levels import FameScores
from parseval.measures.fame.tables import fame_document
from parseval.tables.model import Document
from parseval.tally import Score


@dataclass(frozen=True, repr=False)
class FameResult(Summable):
    """FAME's scores, as unrounded percentages."""

    _scores: FameScores

    @property
    def levels(self) -> Mapping[str, Score]:
        """By `terms`, `order`, `type` and `features`."""
        return self._scores.levels

    @property
    def overall(self) -> Score:
        """From the counts of the four levels, added up."""
        return self._scores.overall

    def __repr__(self) -> str:
        return f"<FameResult overall.f1={self.overall.f1:.2f} sentences={self._scores.sentences}>"

    def _plus(self, other: "FameResult") -> "FameResult":
        return FameResult(self._notices + other._notices, self._scores.plus(other._scores))

    def _document(self, width: int) -> Document:
        return fame_document(self._scores)


def score_fame(
    gold: Input,
    test: Input,
    *,
    match: str = "equality",
    trust_order: bool = False,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> FameResult:
    """Score `test` against `gold` at FAME's four levels, as `parseval fame` does. GRs and trees are translated."""
    loader = MonitoredLoader(monitor, encoding)
    golds, tests = loader.load_pair(gold, test, *fame_run.KINDS)
    loader.watch(tests)
    scores = fame_run.score(golds, tests, match, loader.warn, trust_order)
    return FameResult(loader.notices, scores)
