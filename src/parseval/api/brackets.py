"""Scoring the brackets of a corpus."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from parseval.api.arguments import Name, Names, bracket_settings, breakdowns
from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.api.result import Summable
from parseval.corpus.loader import Input
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.errors import Notice, UsageError
from parseval.measures.brackets import evalb
from parseval.measures.brackets.breakdowns import BY, BracketEvaluation, evaluate_brackets
from parseval.measures.brackets.counts import Summary
from parseval.measures.brackets.measure import Scored
from parseval.measures.evaluation import Analyses
from parseval.report.render import text
from parseval.tables.model import Document
from parseval.tally import Tally

if TYPE_CHECKING:
    from parseval.measures.brackets.similarity import Similarity
    from parseval.report.page.content import Page


@dataclass(frozen=True, repr=False)
class BracketResult(Summable):
    """Bracket scores, as unrounded percentages. `precision`, `recall` and `f1` are those of `all`."""

    _evaluation: BracketEvaluation
    _names: tuple[str, str] = "<gold>", "<test>"
    _page: "Page | None" = None

    @property
    def all(self) -> Summary:
        """The counts and figures over all sentences."""
        return self._evaluation.scores.all

    @property
    def cutoff(self) -> Summary:
        """The same over the sentences that are no longer than the cutoff."""
        return self._evaluation.scores.cutoff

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
        scores = self._evaluation.scores
        return scores.discontinuous if scores.settings.discontinuous else None

    @property
    def extra(self) -> "Similarity | None":
        """With `extra` or `ted`, the measures of tree similarity, named as in the JSON."""
        return self._evaluation.similarity

    @property
    def warnings(self) -> list[Notice]:
        return [*super().warnings, *self._evaluation.scores.cautions()]

    def __repr__(self) -> str:
        return f"<BracketResult f1={self.f1:.2f} valid={self.all.valid} sentences={self.all.sentences}>"

    def _plus(self, other: "BracketResult") -> "BracketResult":
        return BracketResult(self._notices + other._notices, self._evaluation.plus(other._evaluation))

    def _document(self, width: int) -> Document:
        from parseval.measures.brackets.tables import bracket_document

        return bracket_document(self._evaluation, width)._replace(page=self._page)

    def _layouts(self, width: int) -> Mapping[str, Callable[[], str]]:
        scores = self._evaluation.scores

        def then_the_rest(summary: str) -> str:
            """What evalb has no layout for comes after all that it prints."""
            has_more = scores.settings.discontinuous or any(self._evaluation.analyses)
            blocks = self._document(width).blocks[1:] if has_more else ()
            return summary + "".join(f"\n{text.block(each)}" for each in blocks)

        return {
            "evalb": lambda: then_the_rest(evalb.totals(scores)),
            "evalb-named": lambda: then_the_rest(evalb.totals(scores, self._names)),
            "evalb-line": lambda: then_the_rest(evalb.one_line(scores.all, self._names[1])),
            "evalb-cutoff-line": lambda: then_the_rest(evalb.one_line(scores.cutoff, self._names[1])),
        }


def score_brackets(
    gold: Input,
    test: Input,
    params: Name | Sequence[Name] | None = None,
    *,
    cutoff: int | None = None,
    max_errors: int | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    align: bool = False,
    spmrl: bool = False,
    untagged: bool = False,
    first: int | None = None,
    by: Names = (),
    extra: bool = False,
    ted: bool = False,
    debug: bool = False,
    page: bool = False,
    rows: Callable[[str], object] | None = None,
    encoding: str | None = None,
    monitor: Monitor | None = None,
) -> BracketResult:
    """Score the trees of `test` against those of `gold`, as `parseval brackets` does.

    Each side is a path, or yields one string or `nltk.Tree` for each sentence, with None for a failed parse. `params`
    is a path or a bundled name, such as "COLLINS", or a list of them. `page` gathers the charts and sentences of the
    HTML page. `rows` is called with evalb's header and rows as they are scored, and `render("evalb")` gives the rest.
    """
    loader = MonitoredLoader(monitor, encoding, untagged)
    if rows is not None and not callable(rows):
        raise UsageError("rows must be a function that takes text, such as sys.stdout.write")
    settings = bracket_settings(
        params,
        loader,
        cutoff=cutoff,
        max_errors=max_errors,
        ignore_root=ignore_root,
        count_failures=count_failures,
        align=align,
        spmrl=spmrl,
        first=first,
    )
    in_file = settings.params
    analyses = Analyses(
        breakdowns(by, BY), bool(debug or in_file.debug), bool(extra or in_file.extra), bool(ted or in_file.ted)
    )
    pairs = Pairs(*loader.load_pair(gold, test, Kind.TREES), loader.warn)
    loader.watch(pairs.test)
    writer = evalb.RowWriter(rows) if rows else None

    def observe(batch: Scored) -> None:
        if writer:
            writer.write(batch.numbers, batch.table)

    if page:
        from parseval.analysis.side_by_side import Column
        from parseval.report.page.content import Page, for_page

        evaluation = evaluate_brackets(pairs, settings, for_page(analyses, 1), observe)
        content = Page.of([Column(pairs.test.name, evaluation, pairs=pairs)])
    else:
        evaluation, content = evaluate_brackets(pairs, settings, analyses, observe), None
    for caution in evaluation.scores.cautions(pairs.test.name):
        loader.monitor.warn(caution)
    return BracketResult(loader.notices, replace(evaluation, seen=None), (pairs.gold.name, pairs.test.name), content)
