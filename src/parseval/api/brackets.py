"""Scoring brackets."""

import sys
from collections.abc import Callable, Sequence
from typing import TYPE_CHECKING

from parseval.api.call import Call
from parseval.api.monitor import Monitor
from parseval.api.result import MeasureResult
from parseval.api.scorers import TreeScorer
from parseval.api.signatures import for_scorer, takes
from parseval.corpus.corpus import Corpus
from parseval.corpus.limits import MAX_WORDS
from parseval.corpus.loader import Input
from parseval.corpus.readers.objects import tree_objects
from parseval.corpus.readers.trees import discbracket
from parseval.corpus.record import TreeText
from parseval.errors import UsageError
from parseval.measures.brackets.counts import Summary
from parseval.measures.brackets.display.evalb import RowWriter
from parseval.measures.brackets.measure import BracketMeasure
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.scores import BracketScores
from parseval.measures.declarations import Name
from parseval.measures.options import declared
from parseval.messages import Message, Option
from parseval.tally import Tally

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords
    from parseval.measures.brackets.similarity.similarity import Similarity


class BracketResult(MeasureResult[BracketScores]):
    """Bracket scores, as unrounded percentages. `precision`, `recall` and `f1` are those of `all`."""

    @property
    def score(self) -> float:
        """The headline, which is `f1`."""
        return self._scores.score

    @property
    def all(self) -> Summary:
        """The counts and figures over all sentences."""
        return self._scores.all

    @property
    def cutoff(self) -> Summary:
        """The same over the sentences that are no longer than the cutoff."""
        return self._scores.cutoff

    @property
    def precision(self) -> float:
        return self.all.precision

    @property
    def recall(self) -> float:
        return self.all.recall

    @property
    def f1(self) -> float:
        return self.all.f1

    @property
    def discontinuous(self) -> Tally | None:
        """The brackets with gaps alone, or None if neither corpus is in a format that allows them."""
        return self._scores.gapped if self._scores.rules.discontinuous else None

    @property
    def extra(self) -> "Similarity | None":
        """With `extra` or `ted`, the measures of tree similarity, named as in the JSON."""
        return self._scores.similarity

    def __repr__(self) -> str:
        return f"<BracketResult f1={self.f1:.2f} valid={self.all.valid} sentences={self.all.sentences}>"


@takes(declared(BracketOptions))
def score_brackets(
    gold: Input,
    test: Input,
    params: Name | Sequence[Name] | None = None,
    *,
    rows: Callable[[str], object] | None = None,
    page: bool = False,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.BracketKeywords]",
) -> BracketResult:
    """Score the brackets of trees, as `parseval brackets` does.

    Args:
        gold: A path, an open file, text, or one tree for each sentence: a string, an `nltk.Tree` or Stanza's.
        test: The parser's output, in any of those forms, with None for a failed parse.
        params: A parameter file, or a bundled name such as "COLLINS", or a list of them.
        rows: Called with evalb's header and rows as they are scored. `render("evalb")` gives the rest.
        page: Gather the charts and sentences for `render("html")` and for a notebook, which takes time.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        A `BracketResult`, whose `score` is F1.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    if rows is not None and not callable(rows):
        raise UsageError("rows must be a function that takes text, such as sys.stdout.write")
    checked = BracketOptions.of(options, params=params)
    call = Call(checked, monitor, page)
    rules = BracketMeasure.read_rules(checked, call.loader).showing_what_params_ask()
    measure = call.prepare(BracketMeasure, rules, *call.load(BracketMeasure, gold, test))
    measure.writer = RowWriter(rows) if rows else None
    return call.finish(BracketResult, measure)


class BracketScorer(TreeScorer[BracketResult]):
    """Scores one pair of trees at a time, for a training loop.

    MAX_ERROR does not apply, since an untrained model should not end the loop. Look at `result().all.errors`.
    """

    _rules: BracketRules
    _MEASURE, _RESULT, _MOST_HELD = BracketMeasure, BracketResult, 20_000

    @takes(for_scorer(declared(BracketOptions)))
    def __init__(
        self, params: Name | Sequence[Name] | None = None, **options: "Unpack[keywords.BracketKeywords]"
    ) -> None:
        """Make a scorer with no pairs.

        Args:
            params: A parameter file, or a bundled name such as "COLLINS", or a list of them.
        """
        checked = BracketOptions.of(options, params=params, max_errors=sys.maxsize)
        super().__init__(checked)
        self._untagged = checked.untagged
        self._rules.fitted()  # refuses options that do not go together
        if checked.align or checked.ted:  # each pair is aligned by itself, and may be past the limit of edit distance
            self._batch = 1

    def _add(self, gold: object, test: object, number: int) -> None:
        gold_tree = tree_objects.record(gold, "<gold>", number, self._untagged)
        test_tree = tree_objects.record(test, "<test>", number, self._untagged)
        for record in (gold_tree, test_tree):
            if not 0 < len(record.text) < MAX_WORDS:
                record.known_words()  # a tree past a limit is refused now, and not when its batch is counted
        if not self._may_cross and (
            tree_objects.is_discontinuous(gold_tree) or tree_objects.is_discontinuous(test_tree)
        ):
            self._allow_crossing()
        self._add_trees(gold_tree, test_tree)

    def _rules_with(self, pairs: list[tuple[TreeText, TreeText]]) -> BracketRules:
        """Of the held pairs, all that matters is whether any may cross."""
        return self._rules.fitted(*self._corpora(pairs))

    def _allow_crossing(self) -> None:
        self._rules.fitted(Corpus("<gold> or <test>", discbracket.FORMAT))  # refuses the options that rule it out
        if self._is_settled and self._scores and not self._scores.rules.discontinuous:
            fault = "the branches of this tree may cross, but too many pairs have been scored by evalb's rules; give "
            raise UsageError(Message(fault, Option("discontinuous", True), " to the scorer"))
        self._may_cross = True
