"""Setting systems side by side."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from parseval.analysis.figures import chosen_figures
from parseval.analysis.options import SEED, TRIALS, ReportOptions, with_those_of_measures
from parseval.analysis.scored import measures_of
from parseval.analysis.side_by_side import add_agreement
from parseval.analysis.standings import add_standings, check_runs, with_values
from parseval.api.monitor import Monitor
from parseval.api.result import Result
from parseval.api.signatures import takes
from parseval.api.systems import Systems, SystemsCall
from parseval.corpus.loader import Input
from parseval.corpus.systems import Runs
from parseval.measures.declarations import Name
from parseval.report.side_by_side import Resampling, SideBySide
from parseval.report.system_data import system_records
from parseval.tables.document import Document

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords

__all__ = ["ComparisonResult", "Runs", "compare"]


@dataclass(frozen=True, repr=False, eq=False)
class ComparisonResult(Result):
    """Systems side by side. `to_dict()` has the figures, and a notebook shows the tables and charts."""

    _content: Document
    _records: Sequence[Mapping[str, Any]]

    def to_records(self) -> list[dict[str, Any]]:
        """The report's figures as flat rows, as for `pandas.DataFrame`.

        Each has `system`, `measure`, `group` (None for the whole corpus), `figure` and `value`; the `sd` over its
        `runs`; and, where the figure is tested, `low`, `high`, `p_value` and `p_value_holm`. A chosen figure
        also has a row whose group is "Mean of the groups".
        """
        return [dict(record) for record in self._records]

    def __repr__(self) -> str:
        return f"<ComparisonResult of {', '.join(system['name'] for system in self._content.data['systems'])}>"

    def _document(self, width: int) -> Document:
        return self._content


@takes(with_those_of_measures(ReportOptions))
def compare(
    gold: Input,
    systems: Systems,
    params: Name | Sequence[Name] | None = None,
    *,
    page: bool = True,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.ReportKeywords]",
) -> ComparisonResult:
    """Score several systems against one gold and set them side by side, as `parseval report` does.

    Args:
        gold: Anything that a `score_` function takes; a tuple of its trees and its relations; or, as on the command
            line, two files joined by a comma, or their name without the extensions.
        systems: A list of outputs in those forms, or a dict of them by name. A system with several runs is a `Runs`,
            or a pattern such as "runs/seed*.mrg".
        params: A parameter file, or a bundled name such as "COLLINS", or a list of them.
        page: Gather the charts and sentences for `render("html")` and for a notebook, which takes time.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        A `ComparisonResult`.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    call = SystemsCall(ReportOptions, {**options, "params": params}, monitor)
    golds, loaded = call.load(gold, systems)
    kept = 0
    if page:
        from parseval.report.page.sentences import most_sentences

        kept = most_sentences(len(loaded))
    scored_systems = call.score(golds, loaded, kept)
    needs_json = monitor is None or monitor.needs_json
    shown, scored = call.shown(scored_systems), measures_of(scored_systems)
    for system in scored_systems:
        check_runs(system)
    figures = chosen_figures(call.options.figures, shown, scored)
    if call.options.figures:
        figures = with_values(figures, scored_systems)
    with_headlines = [*figures, *chosen_figures((), scored, scored)]
    for figure in {each.tested(): each for each in with_headlines}.values():
        add_standings(scored_systems, figure)
    add_agreement(scored_systems)
    resampling = _resampling(call.options)
    if resampling:
        from parseval.analysis.verdicts import add_verdicts, wanted_figures

        wanted = wanted_figures(scored_systems, figures, call.options.table, needs_json or page)
        add_verdicts(scored_systems, wanted, resampling.trials, resampling.seed, call.loader.warn)
    report = SideBySide(scored_systems, shown, resampling, figures, call.options, needs_json)
    document = report.document()
    if page:
        from parseval.report.page.content import report_page

        document = document._replace(page=report_page(report))
    records = list(system_records(scored_systems, figures)) if needs_json else []
    return ComparisonResult(call.loader.notices, document, records)


def _resampling(options: ReportOptions) -> Resampling | None:
    if not options.significance:
        return None
    return Resampling(options.trials or TRIALS, SEED if options.seed is None else options.seed)
