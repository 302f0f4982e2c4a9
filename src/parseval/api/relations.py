"""Scoring grammatical relations, and deriving them."""

from collections.abc import Mapping
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from parseval.api.call import score
from parseval.api.monitor import Monitor, PythonWarnings
from parseval.api.result import MeasureResult
from parseval.api.scorers import TreeScorer
from parseval.api.signatures import for_scorer, takes
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input
from parseval.corpus.notation import relations as notation
from parseval.corpus.readers.format import Kind
from parseval.corpus.readers.objects import objects
from parseval.corpus.readers.relations.items import NOTATIONS, ItemReader
from parseval.corpus.record import TreeText
from parseval.derive.prepare import derivable
from parseval.errors import Notice, UsageError
from parseval.measures.driver import total
from parseval.measures.options import declared
from parseval.measures.relations.derivation import foreign_labels
from parseval.measures.relations.matching import RelationComparison
from parseval.measures.relations.measure import RelationMeasure
from parseval.measures.relations.options import RelationOptions
from parseval.measures.relations.rules import RelationRules
from parseval.measures.relations.scores import RelationScores
from parseval.messages import Message, Option
from parseval.tally import Score, TypeScore

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords


class RelationResult(MeasureResult[RelationScores]):
    """Relation scores, as unrounded percentages."""

    @property
    def score(self) -> float:
        """The headline: the F1 of `micro`, or of `sentence_mean` for an inventory such as carroll98."""
        return self._scores.score

    @property
    def sentences(self) -> int:
        return self._scores.sums.sentences

    @property
    def micro(self) -> Score:
        """From the counts of the whole corpus."""
        return self._scores.sums.micro

    @property
    def macro(self) -> Score:
        """The mean over the gold's types."""
        return self._scores.sums.macro

    @property
    def sentence_mean(self) -> Score:
        """The mean over sentences."""
        return self._scores.sums.sentence_mean

    @property
    def relations(self) -> Mapping[str, TypeScore]:
        """For each type and all below it: `gold`, `test`, `precision`, `recall` and `f1`."""
        return self._scores.sums.relations

    @property
    def confusion(self) -> Mapping[tuple[str | None, str | None], int]:
        """How often each gold type got each test type. None stands for no partner."""
        return self._scores.sums.confusion

    def __repr__(self) -> str:
        return f"<RelationResult micro.f1={self.micro.f1:.2f} sentences={self.sentences}>"


@takes(declared(RelationOptions))
def score_relations(
    gold: Input,
    test: Input,
    *,
    page: bool = False,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.RelationKeywords]",
) -> RelationResult:
    """Score grammatical relations or dependencies, as `parseval gr` does.

    Args:
        gold: A path, an open file, text, or for each sentence its relations, its dependencies, or a tree to derive
            relations from. A relation is a string, or a tuple such as `("dobj", "hunt", "voles")`.
        test: The parser's output, in any of those forms, with None for a failed parse.
        page: Gather the charts and sentences for `render("html")` and for a notebook, which takes time.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        A `RelationResult`, whose `score` is the F1 that `compare` shows.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    return score(RelationMeasure, RelationResult, RelationOptions.of(options), gold, test, page, monitor)


class RelationScorer(TreeScorer[RelationResult]):
    """Scores the relations of one sentence at a time, for a training loop.

    Each side may be relations, dependencies or a tree, but must be the same kind of thing in every pair.
    """

    _MEASURE, _RESULT, _MOST_HELD = RelationMeasure, RelationResult, 1000
    _batch = 250
    _rules: RelationRules

    @takes(for_scorer(declared(RelationOptions)))
    def __init__(self, **options: "Unpack[keywords.RelationKeywords]") -> None:
        """Make a scorer with no pairs.

        Args:
        """
        super().__init__(RelationOptions.of(options))

    def _forget(self) -> None:
        super()._forget()
        self._scores: RelationScores | None
        self._gold_kind: Kind | None = None
        self._test_kind: Kind | None = None
        """None while every parse has failed."""
        self._settled: _Settled | None = None

    def __getstate__(self) -> dict[str, Any]:
        return super().__getstate__() | {"_settled": None}

    def _catch_up(self) -> None:
        super()._catch_up()
        if self._settled and self._settled.counted:
            self._include(self._settled.measure.total(self._settled.counted))
            self._settled.counted.clear()

    def _add(self, gold: object, test: object, number: int) -> None:
        if not (self._settled and self._settled.add(gold, test, number)):
            self._load_and_add(gold, test, number)
            return
        self._test_kind = self._test_kind if test is None else Kind.RELATIONS
        if len(self._settled.counted) >= self._batch:
            self._catch_up()

    def _load_and_add(self, gold: object, test: object, number: int) -> None:
        def load(item: object, role: str, likely: Kind | None) -> Corpus:
            likely = Kind.RELATIONS if likely is Kind.UNNAMED else likely  # only a failed parse needs the hint
            kinds = [likely, *RelationMeasure.KINDS] if likely else RelationMeasure.KINDS
            return self._loader.load([item], *kinds, role=role, check=False, first=number)

        golds = load(gold, "gold", self._gold_kind)
        tests = load(test, "test", self._test_kind or golds.kind)
        for corpus, earlier in ((golds, self._gold_kind), (tests, self._test_kind)):
            if earlier and (corpus.kind is Kind.TREES) != (earlier is Kind.TREES):
                raise _mixed(corpus, earlier, number)
        if golds.kind is tests.kind is Kind.TREES:
            self._fitted(replace(golds, objects=()), replace(tests, objects=()))  # refuses what trees cannot have
            self._add_trees(next(golds.of(TreeText).sentences()), next(tests.of(TreeText).sentences()))
        else:
            self._add_relations(golds, tests, number)
        self._gold_kind, self._test_kind = golds.kind, self._test_kind if test is None else tests.kind

    def _add_relations(self, golds: Corpus, tests: Corpus, number: int) -> None:
        self._catch_up()
        (rules,) = RelationMeasure.fitted(self._rules, golds, [tests], self._warn)
        if self._scores and self._scores.signature != rules.signature:
            if self._test_kind:
                fault = (
                    "this pair calls for other rules than the earlier ones; give every pair in one notation, or give "
                )
                raise UsageError(Message(fault, Option("inventory")), "<test>", number)
            sums = replace(self._scores.sums, rules=rules)  # failed parses count the same under any rules
            self._scores = replace(self._scores, rules=rules, sums=sums)
        measure = RelationMeasure.for_corpora(rules, golds, tests, self._loader, start=number)
        self._include(total(measure))
        is_settled = measure.pairs.gold.format in NOTATIONS and measure.pairs.test.format in NOTATIONS
        self._settled = _Settled(measure) if is_settled else None


class _Settled:
    """Counts further pairs with the measure that was made for an earlier one, if they are written as that one was."""

    def __init__(self, measure: RelationMeasure) -> None:
        self.measure, pairs = measure, measure.pairs
        self.counted: list[RelationComparison] = []
        """The pairs that are not yet added up."""
        self._gold_reader, self._test_reader = ItemReader(pairs.gold, pairs.warn), ItemReader(pairs.test, pairs.warn)

    def add(self, gold: object, test: object, number: int) -> bool:
        """False if the pair is written otherwise, and so is not counted."""
        one, other = self._gold_reader.read(gold, number), self._test_reader.read(test, number)
        if one is None or other is None:
            return False
        self.counted.append(self.measure.count_another(number, one, other))
        return True


def _mixed(corpus: Corpus, earlier: Kind, number: int) -> UsageError:
    fault = f"this holds {corpus.kind.value}, but the earlier ones held {earlier.value}"
    return UsageError(f"{fault}; pass each tree through derive_relations", corpus.name, number)


def derive_relations(tree: object) -> list[str]:
    """The GRs of one tree, as `parseval convert --to gr` writes them.

    Args:
        tree: A string, an `nltk.Tree` or Stanza's, with the labels of the Penn Treebank.
    """
    from parseval.derive.derive import derive

    parsed = derivable(objects.record(tree, "<tree>", 1).parse())
    if caution := foreign_labels([parsed]):
        PythonWarnings().warn(Notice(caution))
    return [notation.write(relation.unplaced()) for relation in derive(parsed)]
