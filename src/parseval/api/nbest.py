"""Measuring ranked parses."""

from collections.abc import Sequence
from dataclasses import dataclass

from parseval.api.arguments import Name, bracket_settings, whole_numbers
from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.api.result import Result
from parseval.corpus.loader import Input
from parseval.corpus.readers.format import Kind
from parseval.measures.nbest import measure as nbest
from parseval.measures.nbest.tables import nbest_document
from parseval.tables.model import Document


@dataclass(frozen=True, repr=False)
class NBestResult(Result):
    """The measures of ranked parses. `to_dict()` has the figures."""

    _scores: nbest.NBestScores

    def __repr__(self) -> str:
        ambiguity = self._scores.ambiguity
        return f"<NBestResult coverage={ambiguity.coverage:.2f} sentences={ambiguity.sentences}>"

    def _document(self, width: int) -> Document:
        return nbest_document(self._scores)


def score_nbest(
    parses: Input,
    gold: Input | None = None,
    params: Name | Sequence[Name] | None = None,
    *,
    top: Sequence[int] = (),
    log_base: str | None = None,
    max_errors: int | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    spmrl: bool = False,
    untagged: bool = False,
    trust_order: bool = False,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> NBestResult:
    """Measure the coverage and ambiguity of ranked parses, and with `gold` their accuracy, as `parseval nbest` does.

    `parses` is a path, or has a list of trees for each sentence, best first. An `nltk.ProbabilisticTree` brings its
    probability.
    """
    loader = MonitoredLoader(monitor, encoding, untagged)
    settings = bracket_settings(
        params, loader, max_errors=max_errors, ignore_root=ignore_root, count_failures=count_failures, spmrl=spmrl
    )
    ranks, base = whole_numbers("-k", top or (), 1), None if log_base is None else str(log_base)
    loader.check_one_stdin(parses, gold)
    lists = loader.load_rankings(parses)
    golds = None if gold is None else loader.load(gold, Kind.TREES)
    loader.watch(lists)
    scores = nbest.score_nbest(lists, golds, settings, ranks, base, loader.warn, trust_order)
    return NBestResult(loader.notices, scores)
