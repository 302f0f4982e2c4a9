"""Scoring dependencies."""

from collections.abc import Mapping
from typing import TYPE_CHECKING

from parseval.api.call import score
from parseval.api.monitor import Monitor
from parseval.api.result import MeasureResult
from parseval.api.scorers import Scorer
from parseval.api.signatures import for_scorer, takes
from parseval.corpus.loader import Input
from parseval.measures.dependencies.measure import DependencyMeasure
from parseval.measures.dependencies.options import DependencyOptions
from parseval.measures.dependencies.scores import DependencyScores
from parseval.measures.options import declared
from parseval.tally import Tally

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords


class DependencyResult(MeasureResult[DependencyScores]):
    """The rows of the Universal Dependencies scorer. The `score` is LAS, or None if a side has no heads."""

    @property
    def metrics(self) -> Mapping[str, Tally]:
        """By name, from `Tokens` to `EULAS`: `matched`, `gold`, `test`, `precision`, `recall` and `f1`.

        The rows from `UAS` to `BLEX` are missing if a side has no heads, and the last two under `no_enhanced`.
        """
        return dict(self._scores.metrics)

    def __repr__(self) -> str:
        names = ("LAS", "UAS") if "LAS" in self.metrics else ("Words", "UPOS")
        figures = " ".join(f"{name}={self.metrics[name].f1:.2f}" for name in names)
        return f"<DependencyResult {figures}>"


@takes(declared(DependencyOptions))
def score_dependencies(
    gold: Input,
    test: Input,
    *,
    page: bool = False,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.DependencyKeywords]",
) -> DependencyResult:
    """Score dependencies, as `parseval deps` does. Tokens and sentence ends may differ, but the text may not.

    Args:
        gold: A path to CoNLL, an open file or text; or the sentences or documents of spaCy, Stanza, conllu or nltk.
        test: The parser's output, in any of those forms, with None for a failed parse.
        page: Gather the charts for `render("html")` and for a notebook, which takes time. The page shows no sentences;
            that of `score_relations` or `compare` draws their arcs.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        A `DependencyResult`, whose `score` is LAS.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    return score(DependencyMeasure, DependencyResult, DependencyOptions.of(options), gold, test, page, monitor)


class DependencyScorer(Scorer[DependencyResult]):
    """Scores one sentence or document of dependencies at a time, for a training loop."""

    _MEASURE, _RESULT = DependencyMeasure, DependencyResult

    @takes(for_scorer(declared(DependencyOptions)))
    def __init__(self, **options: "Unpack[keywords.DependencyKeywords]") -> None:
        """Make a scorer with no pairs.

        Args:
        """
        super().__init__(DependencyOptions.of(options))
