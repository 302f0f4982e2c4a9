"""Scoring grammar induction."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

from parseval.api.arguments import Name, parameters, whole_number
from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.api.result import Summable
from parseval.corpus.loader import Input
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.corpus.tree import TRACE, Tree
from parseval.measures.brackets.comparison import Scorer
from parseval.measures.brackets.rules import Settings
from parseval.measures.spans import measure as run
from parseval.measures.spans.tables import span_document
from parseval.tables.model import Document
from parseval.tally import Tally
from parseval.version import signature


@dataclass(frozen=True, repr=False)
class SpanResult(Summable):
    """Unlabelled span scores, as unrounded percentages."""

    _scores: run.SpanScores

    @property
    def sentences(self) -> int:
        """How many were scored."""
        return self._scores.baselines["left"].sentences

    @property
    def sentence_f1(self) -> float | None:
        """The headline: the mean of the sentences' F1. None if there was no test."""
        return self._scores.test and self._scores.test.sentence_f1

    @property
    def corpus(self) -> Tally | None:
        """From the counts of the whole corpus. None if there was no test."""
        return self._scores.test and self._scores.test.corpus

    @property
    def labels(self) -> Mapping[str, Tally]:
        """For each label of the gold: `matched`, `gold` and `recall`."""
        return self._scores.labels

    @property
    def baselines(self) -> Mapping[str, run.SpanScore]:
        """For `left`, `right` and `upper_bound`: `sentence_f1` and `corpus`."""
        return self._scores.baselines

    def __repr__(self) -> str:
        headline = "baselines only" if self.sentence_f1 is None else f"sentence_f1={self.sentence_f1:.2f}"
        return f"<SpanResult {headline} sentences={self.sentences}>"

    def _plus(self, other: "SpanResult") -> "SpanResult":
        return SpanResult(self._notices + other._notices, self._scores.plus(other._scores))

    def _document(self, width: int) -> Document:
        return span_document(self._scores)


def score_spans(
    gold: Input,
    test: Input | None = None,
    params: Name | Sequence[Name] | None = None,
    *,
    max_length: int | None = None,
    trust_order: bool = False,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> SpanResult:
    """Score induced trees against a treebank, with the baselines, as `parseval spans` does.

    Each side is a path, or yields one string or `nltk.Tree` for each sentence. With no `test`, only the baselines are
    scored. `params` gives the tags to delete, for a treebank that is not Penn's.
    """
    loader = MonitoredLoader(monitor, encoding)
    longest = None if max_length is None else whole_number("the greatest length", max_length, 2)
    read = parameters(params, loader) if params else None
    loader.check_one_stdin(gold, test)
    golds = loader.load(gold, Kind.TREES)
    pairs = None
    if test is not None:
        loader.untagged = True  # the words will show whether it has tags
        pairs = Pairs(golds, loader.load(test, Kind.TREES, role="test", check=False), loader.warn, trust_order)
    loader.watch(golds)
    keeps: Callable[[Tree], list[bool]] = run.keeps_penn_words
    if read:
        without_traces = read._replace(deleted=read.deleted | {TRACE})
        keeps = Scorer(Settings(without_traces, discontinuous=golds.format.discontinuous)).kept
    else:
        run.check_penn_tags(golds, loader.warn)
    line = signature("spans", words=read.digest() if read else "penn", max_length=longest)
    scores = run.score(golds, pairs, keeps, longest, line)
    return SpanResult(loader.notices, scores)
