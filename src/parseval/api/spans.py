"""Scoring grammar induction."""

from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING

from parseval.api.call import Call, score
from parseval.api.monitor import Monitor
from parseval.api.result import MeasureResult
from parseval.api.scorers import Scorer
from parseval.api.signatures import for_scorer, takes
from parseval.corpus.loader import Input
from parseval.measures.declarations import Name
from parseval.measures.options import declared
from parseval.measures.spans.counts import SpanScore
from parseval.measures.spans.measure import SpanMeasure
from parseval.measures.spans.options import SpanOptions
from parseval.measures.spans.scores import SpanScores
from parseval.tally import Recall, Tally

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords


class SpanResult(MeasureResult[SpanScores]):
    """Unlabelled span scores, as unrounded percentages. The `score` is `sentence_f1`."""

    @property
    def sentences(self) -> int:
        """How many were scored."""
        return self._scores.sentences

    @property
    def sentence_f1(self) -> float | None:
        """The mean of the sentences' F1. None if there was no test."""
        return self._scores.test and self._scores.test.sentence_f1

    @property
    def corpus(self) -> Tally | None:
        """From the counts of the whole corpus. None if there was no test."""
        return self._scores.test and self._scores.test.corpus

    @property
    def labels(self) -> Mapping[str, Recall]:
        """For each label of the gold: `matched`, `gold` and `recall`."""
        return self._scores.labels

    @property
    def baselines(self) -> Mapping[str, SpanScore]:
        """For `left`, `right` and `upper_bound`: `sentence_f1` and `corpus`."""
        return dict(self._scores.baselines)

    def __repr__(self) -> str:
        headline = "baselines only" if self.sentence_f1 is None else f"sentence_f1={self.sentence_f1:.2f}"
        return f"<SpanResult {headline} sentences={self.sentences}>"


@takes(declared(SpanOptions))
def score_spans(
    gold: Input,
    test: Input | None = None,
    params: Name | Sequence[Name] | None = None,
    *,
    page: bool = False,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.SpanKeywords]",
) -> SpanResult:
    """Score induced trees against a treebank, with the baselines, as `parseval spans` does.

    Args:
        gold: A path, an open file, text, or one tree for each sentence: a string, an `nltk.Tree` or Stanza's.
        test: The induced trees, in any of those forms or as a list of `(start, end)` for each sentence, with None
            for a failed parse. With no test, only the baselines are scored.
        params: A parameter file or a bundled name, with the tags to delete in a treebank that is not Penn's.
        page: Gather the charts and sentences for `render("html")` and for a notebook, which takes time.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        A `SpanResult`, whose `score` is the mean of the sentences' F1.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    checked = SpanOptions.of(options, params=params or None)
    if test is not None:
        return score(SpanMeasure, SpanResult, checked, gold, test, page, monitor)
    call = Call(checked, monitor)
    rules, golds = SpanMeasure.read_rules(checked, call.loader), call.loader.load(gold, *SpanMeasure.KINDS)
    return call.finish(SpanResult, call.prepare(SpanMeasure, rules, golds, golds))


class SpanScorer(Scorer[SpanResult]):
    """Scores one induced tree at a time, for a training loop."""

    _MEASURE, _RESULT = SpanMeasure, SpanResult

    @takes(for_scorer(declared(SpanOptions)))
    def __init__(self, params: Name | Sequence[Name] | None = None, **options: "Unpack[keywords.SpanKeywords]") -> None:
        """Make a scorer with no pairs.

        Args:
            params: A parameter file or a bundled name, with the tags to delete in a treebank that is not Penn's.
        """
        super().__init__(SpanOptions.of(options, params=params))

    def result(self) -> SpanResult:
        """The scores of the pairs added so far.

        Raises:
            InputError: Most of the gold's words have no Penn tag, and there is no `params`.
        """
        result = super().result()
        if tags := result._scores.tags:
            tags.refuse_if_most_are_others("<gold>")
        return result
