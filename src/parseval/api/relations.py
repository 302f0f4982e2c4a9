"""Scoring grammatical relations, and deriving them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import partial
from numbers import Real
from typing import TYPE_CHECKING

from parseval.api.arguments import Name, Names, breakdowns, names, settings_file
from parseval.api.dependencies import choose_convention
from parseval.api.monitor import Monitor, MonitoredLoader, PythonWarnings
from parseval.api.result import Summable
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input, Loader
from parseval.corpus.notation import relations as notation
from parseval.corpus.readers import objects
from parseval.errors import Notice, UsageError, excerpt
from parseval.measures.evaluation import Analyses
from parseval.measures.relations.breakdowns import BY, RelationEvaluation, evaluate_relations, every_scheme
from parseval.measures.relations.choices import Match
from parseval.measures.relations.choosing import KINDS, choose_scheme
from parseval.measures.relations.derivation import Derivation, derivable, foreign_labels
from parseval.measures.relations.inventory_file import read_inventory
from parseval.measures.relations.measure import RelationRun
from parseval.measures.relations.rules import Scheme
from parseval.measures.relations.tables import relation_document
from parseval.tables.model import Document
from parseval.tally import Score, TypeScore

if TYPE_CHECKING:
    from parseval.report.page.content import Page


@dataclass(frozen=True, repr=False)
class RelationResult(Summable):
    """Relation scores, as unrounded percentages."""

    _evaluation: RelationEvaluation
    _with_confusion: bool = False
    _only_grid: bool = False
    _page: "Page | None" = None

    @property
    def sentences(self) -> int:
        return self._evaluation.scores.sentences

    @property
    def micro(self) -> Score:
        """From the counts of the whole corpus."""
        return self._evaluation.scores.micro

    @property
    def macro(self) -> Score:
        """The mean over the gold's types."""
        return self._evaluation.scores.macro

    @property
    def sentence_mean(self) -> Score:
        """The mean over sentences."""
        return self._evaluation.scores.sentence_mean

    @property
    def relations(self) -> Mapping[str, TypeScore]:
        """For each type and all below it: `gold`, `test`, `precision`, `recall` and `f1`."""
        return self._evaluation.scores.relations

    @property
    def confusion(self) -> Mapping[tuple[str | None, str | None], int]:
        """How often each gold type got each test type. None stands for no partner."""
        return self._evaluation.scores.confusion

    def __repr__(self) -> str:
        return f"<RelationResult micro.f1={self.micro.f1:.2f} sentences={self.sentences}>"

    def _plus(self, other: "RelationResult") -> "RelationResult":
        return RelationResult(
            self._notices + other._notices,
            self._evaluation.plus(other._evaluation),
            self._with_confusion and other._with_confusion,
        )

    def _document(self, width: int) -> Document:
        return relation_document(self._evaluation, self._with_confusion, self._only_grid)._replace(page=self._page)


def score_relations(
    gold: Input,
    test: Input,
    *,
    match: str | None = None,
    slots: str | None = None,
    inventory: Name | None = None,
    compat: str | None = None,
    threshold: float = 0,
    partial_credit: float | None = None,
    only: Names = (),
    punct: str = "keep",
    subtypes: bool = False,
    text: Name | None = None,
    trust_order: bool = False,
    by: Names = (),
    original: bool = False,
    unlabelled: bool = False,
    confusion: bool = False,
    sentences: bool = False,
    all_schemes: bool = False,
    page: bool = False,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> RelationResult:
    """Score the grammatical relations or dependencies of `test` against those of `gold`, as `parseval gr` does.

    Each side is a path, or has one item for each sentence: its relations, a tree to derive them from, or an
    `nltk.DependencyGraph`. `match` and `slots` take a name or its initial. `page` gathers the charts and sentences of
    the HTML page.
    """
    loader = MonitoredLoader(monitor, encoding)
    analyses = Analyses(breakdowns(by, BY), listing=bool(sentences))
    scheme_for = scheme_chooser(
        loader, inventory, match, slots, compat, threshold, partial_credit, only, punct, subtypes
    )
    golds, tests = loader.load_pair(gold, test, *KINDS)
    scheme, texts = scheme_for(golds, tests), None if text is None else loader.load_text(text)
    run = RelationRun.of(golds, tests, scheme, Derivation(golds, [tests], loader.warn), texts, loader.warn, trust_order)
    loader.watch(tests)
    if page:
        from parseval.analysis.side_by_side import Column
        from parseval.report.page.content import Page, for_page

        (evaluation,) = evaluate_relations([run], for_page(analyses, 1))
        content = Page.of([Column(tests.name, gr=evaluation, run=run)])
    else:
        (evaluation,), content = evaluate_relations([run], analyses), None
    further = [each for each, asked in ((Match.ORIGINAL, original), (Match.UNLABELLED, unlabelled)) if asked]
    others = evaluate_relations([run.under(each) for each in further], Analyses(listing=analyses.listing))
    evaluation = replace(evaluation, seen=None, others=others, grid=every_scheme(run) if all_schemes else {})
    only_grid = bool(all_schemes) and match is None and slots is None
    return RelationResult(loader.notices, evaluation, bool(confusion), only_grid, content)


def scheme_chooser(
    loader: Loader,
    inventory: Name | None,
    match: str | None,
    slots: str | None,
    compat: str | None,
    threshold: float,
    partial_credit: float | None,
    only: Names,
    punct: str,
    subtypes: bool,
) -> Callable[[Corpus, Corpus], Scheme]:
    """What these options make of a gold and a test, whose formats settle the rest."""
    for name, value in (("--threshold", threshold), ("--partial-credit", partial_credit or 0)):
        if not isinstance(value, Real):
            raise UsageError(f"{name} is {excerpt(repr(value))}; give a number from 0 to 1")
    return partial(
        choose_scheme,
        warn=loader.warn,
        inventory=None if inventory is None else read_inventory(settings_file(inventory, ".inventory", loader)),
        match=match,
        slots=slots,
        compat=compat,
        threshold=threshold,
        partial_credit=partial_credit,
        only=names("--only", only or ()),
        convention=choose_convention(punct, subtypes),
    )


def derive_relations(tree: object) -> list[str]:
    """The GRs of one Penn-style tree, a string or an `nltk.Tree`, as `parseval convert --to gr` writes them."""
    from parseval.derive.derive import derive

    parsed = derivable(objects.record(tree, "<tree>", 1).parse())
    if caution := foreign_labels([parsed]):
        PythonWarnings().warn(Notice(caution))
    return [notation.write(relation.unplaced()) for relation in derive(parsed)]
