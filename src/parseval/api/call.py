"""The steps of a call that scores one test on one measure."""

from typing import TYPE_CHECKING, Any

from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.api.result import ResultT
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input
from parseval.errors import Notice
from parseval.measures.driver import Evaluation, evaluate, no_series, prepare, usual_series
from parseval.measures.groups import read_labels
from parseval.measures.options import Options
from parseval.measures.protocol import AnyMeasure, MeasureT
from parseval.measures.scores import Rules

if TYPE_CHECKING:
    from parseval.tables.page import Page


def score(
    measure: type[AnyMeasure],
    result: type[ResultT],
    options: Options,
    gold: Input,
    test: Input,
    page: bool,
    monitor: Monitor | None,
) -> ResultT:
    """All the steps, for a function that adds none of its own."""
    call = Call(options, monitor, page)
    rules = measure.read_rules(options, call.loader)
    return call.finish(result, call.prepare(measure, rules, *call.load(measure, gold, test)))


class Call:
    def __init__(self, options: Options, monitor: Monitor | None, page: bool = False, **others: object) -> None:
        """`others` are any arguments besides the options that an option may need."""
        given = options.given()
        self.loader = MonitoredLoader(monitor, options.encoding, "untagged" in given, given.get("columns", ()))
        self.loader.by_file = "file" in options.by
        self._options, self._page = options, bool(page)
        for message in options.idle(**others):
            self.loader.warn(Notice(message))

    def load(self, measure: type[AnyMeasure], gold: Input, test: Input) -> tuple[Corpus, Corpus]:
        self.loader.check_one_stdin(gold, test)
        golds = self.loader.load(gold, *measure.KINDS)
        return golds, measure.load_test(test, golds, self.loader)

    def prepare(self, measure: type[MeasureT], rules: Rules[Any], gold: Corpus, test: Corpus) -> MeasureT:
        (prepared,) = prepare(measure, rules, gold, [test], self.loader, [self._page])
        self.loader.watch(test)
        return prepared

    def finish(self, result: type[ResultT], measure: AnyMeasure) -> ResultT:
        labels, names = read_labels(self._options, self.loader), (measure.pairs.gold.name, measure.pairs.test.name)
        series = usual_series if self._page else no_series
        if measure.pairs.test.answers is not None:
            from parseval.measures.cells import Grid, refuse_missing

            refuse_missing(measure, getattr(self._options, "count_failures", False), in_report=False)
        if measure.is_grid:
            (evaluation,) = Grid([measure], series, counts_failures=False, in_report=False).evaluations()
        else:
            (evaluation,) = evaluate([measure], labels, series, _most_kept() if self._page else 0)
        for caution in evaluation.cautions():
            self.loader.monitor.warn(caution)  # a result works them out for itself, as it may be added to another
        page = _page_of(evaluation) if self._page else None
        return result(self.loader.notices, evaluation.totals, names, page)


def _most_kept() -> int:
    from parseval.report.page.sentences import most_sentences

    return most_sentences(1)


def _page_of(evaluation: Evaluation[Any]) -> "Page":
    from parseval.analysis.scored import Run, ScoredSystem
    from parseval.report.page.content import page_of

    name, measure = evaluation.measure.pairs.test.name, evaluation.measure.NAME
    return page_of([ScoredSystem(name, [Run(name, {measure: evaluation})])], [measure])
