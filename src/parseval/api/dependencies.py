"""Scoring dependencies end to end."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass

from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.api.result import Summable
from parseval.corpus.loader import Input
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.errors import UsageError, excerpt
from parseval.measures.dependencies import measure as run
from parseval.measures.dependencies import udeval
from parseval.measures.dependencies.convention import PUNCT, Convention
from parseval.measures.dependencies.tables import dependency_document
from parseval.tables.model import Document
from parseval.tally import Tally


@dataclass(frozen=True, repr=False)
class DependencyResult(Summable):
    """The rows of the Universal Dependencies scorer."""

    _scores: run.DependencyScores
    _shows_counts: bool = False

    @property
    def metrics(self) -> Mapping[str, Tally]:
        """By name, from `Tokens` to `EULAS`: `matched`, `gold`, `test`, `precision`, `recall` and `f1`."""
        return self._scores.metrics

    def __repr__(self) -> str:
        return f"<DependencyResult LAS={self.metrics['LAS'].f1:.2f} UAS={self.metrics['UAS'].f1:.2f}>"

    def _plus(self, other: "DependencyResult") -> "DependencyResult":
        return DependencyResult(self._notices + other._notices, self._scores.plus(other._scores), self._shows_counts)

    def _document(self, width: int) -> Document:
        return dependency_document(self._scores, self._shows_counts)

    def _layouts(self, width: int) -> Mapping[str, Callable[[], str]]:
        return {
            "udeval": lambda: udeval.headlines(self._scores),
            "udeval-verbose": lambda: udeval.verbose(self._scores),
            "udeval-counts": lambda: udeval.counts(self._scores),
        }


def score_dependencies(
    gold: Input,
    test: Input,
    *,
    punct: str = "keep",
    subtypes: bool = False,
    trust_order: bool = False,
    counts: bool = False,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> DependencyResult:
    """Score the dependencies of `test` against those of `gold`, as `parseval deps` does.

    Each side is a path to CoNLL, or yields an `nltk.DependencyGraph` for each sentence. Tokens and sentence ends may
    differ, but the text may not. `punct` is keep, tag or form. With `counts`, the table shows counts and not shares.
    """
    loader, convention = MonitoredLoader(monitor, encoding), choose_convention(punct, subtypes)
    pairs = Pairs(*loader.load_pair(gold, test, Kind.DEPENDENCIES), loader.warn, trust_order)
    loader.watch(pairs.test)
    scores = run.score(pairs, convention)
    return DependencyResult(loader.notices, scores, bool(counts))


def choose_convention(punct: str, subtypes: bool) -> Convention:
    if punct not in PUNCT:
        raise UsageError(f"'{excerpt(str(punct))}' is no choice for --punct; use one of {', '.join(PUNCT)}")
    return Convention(punct, bool(subtypes))
