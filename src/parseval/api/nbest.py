"""Measuring ranked parses."""

from collections.abc import Sequence
from typing import TYPE_CHECKING

from parseval.api.call import Call
from parseval.api.monitor import Monitor
from parseval.api.result import MeasureResult
from parseval.api.signatures import takes
from parseval.corpus.loader import Input
from parseval.measures.declarations import Name
from parseval.measures.nbest.measure import NBestMeasure
from parseval.measures.nbest.options import NBestOptions
from parseval.measures.nbest.scores import NBestScores
from parseval.measures.options import declared

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords


class NBestResult(MeasureResult[NBestScores]):
    """The measures of ranked parses. `to_dict()` has the figures."""

    @property
    def score(self) -> float:
        """The headline: the bracket F1 of the first parses or, with no gold, the coverage."""
        return self._scores.score

    def __repr__(self) -> str:
        ambiguity = self._scores.ambiguity
        return f"<NBestResult coverage={ambiguity.coverage:.2f} sentences={ambiguity.sentences}>"


@takes(declared(NBestOptions))
def score_nbest(
    parses: Input,
    gold: Input | None = None,
    params: Name | Sequence[Name] | None = None,
    *,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.NBestKeywords]",
) -> NBestResult:
    """Measure the coverage, ambiguity and accuracy of ranked parses, as `parseval nbest` does.

    Args:
        parses: A path, or for each sentence a list of trees, best first. An `nltk.ProbabilisticTree` brings its
            probability.
        gold: The gold trees, for exact match, oracle F1 and more.
        params: A parameter file, or a bundled name such as "COLLINS", or a list of them.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        An `NBestResult`.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    checked = NBestOptions.of(options, params=params)
    call = Call(checked, monitor, gold=gold)
    rules = NBestMeasure.read_rules(checked, call.loader)
    call.loader.check_one_stdin(parses, gold)
    lists = call.loader.load_rankings(parses)
    golds = lists if gold is None else call.loader.load(gold, *NBestMeasure.KINDS)
    return call.finish(NBestResult, call.prepare(NBestMeasure, rules, golds, lists))
