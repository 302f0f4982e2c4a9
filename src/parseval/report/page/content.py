"""Gathering all that the page shows. Once it is made, it needs no corpus."""

from collections.abc import Sequence

from parseval.analysis.scored import Chosen, Column, first_evaluation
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
    columns, options = report.columns, report.options
    has_more = groups_of(columns, report.figures) or any(column.has_runs or column.verdicts for column in columns)
    figures = report.figures if has_more or options.figures or options.table else ()
    scores = (charts.score_chart(columns, figure, report.groups(figure)) for figure in figures)
    return _page(columns, report.shown, list(filter(None, scores)), report.digits)


def page_of(columns: Sequence[Column], shown: Sequence[str]) -> Page:
    """For a measure's own command, which charts its headline if there are groups."""
    headline = Chosen(shown[0], first_evaluation(columns, shown[0]).scores.STATISTICS[0])
    add_standings(columns, headline)
    chart = groups_of(columns, [headline]) and charts.score_chart(columns, headline, usual_groups(columns, headline))
    return _page(columns, shown, [chart] if chart else [], DIGITS)


def _page(columns: Sequence[Column], shown: Sequence[str], scores: Sequence[ScoreChart], digits: int) -> Page:
    """`shown` names the measures that have rows."""
    tables: list[Table] = []
    for column in columns:
        prefix = f"{column.name}: " if len(columns) > 1 else ""
        for evaluation in (each for name, each in column.first.evaluations.items() if name in shown):
            tables += breakdown_tables(evaluation.measure.subject(), evaluation.scores.breakdowns().values(), prefix)
    return Page(
        names=[column.name for column in columns],
        scores=scores,
        bars=list(charts.bar_charts(columns, shown)),
        errors=charts.error_bars(columns),
        heat_maps=list(charts.heat_maps(columns)),
        scatters=list(charts.scatters(columns)),
        tables=[table.with_digits(digits) for table in tables],
        digits=digits,
        sentences=pack(columns),
        has_runs=any(len(column.runs) > 1 for column in columns),
        relation_score="GR F1" if "gr" in shown else "LAS",
    )
