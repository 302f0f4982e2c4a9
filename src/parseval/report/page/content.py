"""Gathering all that the page shows. Once it is made, it needs no corpus."""

from collections.abc import Sequence

from parseval.analysis.scored import Chosen, ScoredSystem, first_evaluation
from parseval.analysis.standings import add_standings
from parseval.measures.breakdown_tables import breakdown_tables
from parseval.report.page import charts
from parseval.report.page.sentences import pack
from parseval.report.rows import groups_of, usual_groups
from parseval.report.side_by_side import SideBySide
from parseval.tables.model import DIGITS, Table
from parseval.tables.page import Page, ScoreChart


def report_page(report: SideBySide) -> Page:
    """The scores are charted if the main table is not all that there is to see of them."""
    systems, options = report.systems, report.options
    has_more = groups_of(systems, report.figures) or any(system.has_runs or system.verdicts for system in systems)
    figures = report.figures if has_more or options.figures or options.table else ()
    scores = (charts.score_chart(systems, figure, report.groups(figure)) for figure in figures)
    return _page(systems, report.shown, list(filter(None, scores)), report.digits)


def page_of(systems: Sequence[ScoredSystem], shown: Sequence[str]) -> Page:
    """For a measure's own command, which charts its headline if there are groups."""
    headline = Chosen(shown[0], first_evaluation(systems, shown[0]).scores.STATISTICS[0])
    add_standings(systems, headline)
    chart = groups_of(systems, [headline]) and charts.score_chart(systems, headline, usual_groups(systems, headline))
    return _page(systems, shown, [chart] if chart else [], DIGITS)


def _page(systems: Sequence[ScoredSystem], shown: Sequence[str], scores: Sequence[ScoreChart], digits: int) -> Page:
    """`shown` names the measures that have rows."""
    tables: list[Table] = []
    for system in systems:
        prefix = f"{system.name}: " if len(systems) > 1 else ""
        for evaluation in (each for name, each in system.first.evaluations.items() if name in shown):
            tables += breakdown_tables(evaluation.measure.subject(), evaluation.scores.breakdowns().values(), prefix)
    return Page(
        names=[system.name for system in systems],
        scores=scores,
        bars=list(charts.bar_charts(systems, shown)),
        errors=charts.error_bars(systems),
        heat_maps=list(charts.heat_maps(systems)),
        scatters=list(charts.scatters(systems)),
        tables=[table.with_digits(digits) for table in tables],
        digits=digits,
        sentences=pack(systems),
        has_runs=any(len(system.runs) > 1 for system in systems),
        relation_score="GR F1" if "gr" in shown else "LAS",
    )
