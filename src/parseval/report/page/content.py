"""Gathering all that the page shows. Once it is made, it needs no corpus."""

from collections.abc import Sequence

from parseval.analysis.columns import Column
from parseval.measures.breakdown_tables import breakdown_tables
from parseval.report.page import charts
from parseval.report.page.sentences import pack
from parseval.tables.model import Table
from parseval.tables.page import Page


def page_of(columns: Sequence[Column], shown: Sequence[str]) -> Page:
    """`shown` names the measures that have rows. Dependencies are drawn as relations."""
    tables: list[Table] = []
    for column in columns:
        prefix = f"{column.name}: " if len(columns) > 1 else ""
        for evaluation in (each for name, each in column.first.evaluations.items() if name in shown):
            tables += breakdown_tables(evaluation.measure.subject(), evaluation.scores.breakdowns().values(), prefix)
    return Page(
        names=[column.name for column in columns],
        scores=list(charts.score_charts(columns, shown)),
        bars=list(charts.bar_charts(columns, shown)),
        errors=charts.error_bars(columns),
        heat_maps=list(charts.heat_maps(columns)),
        scatters=list(charts.scatters(columns)),
        tables=tables,
        sentences=pack(columns),
        has_runs=any(len(column.runs) > 1 for column in columns),
        relation_score="GR F1" if "gr" in shown else "LAS",
    )
