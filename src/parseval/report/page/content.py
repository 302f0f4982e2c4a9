"""All that the page shows besides a document's own blocks. It is plain data, and needs no corpus once it is made."""

from collections.abc import Sequence
from typing import NamedTuple

from parseval.analysis.side_by_side import Column
from parseval.measures.breakdown_tables import breakdown_tables
from parseval.measures.evaluation import Analyses
from parseval.report.page import charts
from parseval.report.page.sentences import Packed, most_sentences, pack
from parseval.tables.model import Table


class Page(NamedTuple):
    names: Sequence[str] = ()
    bars: Sequence[charts.BarChart] = ()
    errors: Sequence[charts.ErrorBars] = ()
    heat_maps: Sequence[charts.HeatMap] = ()
    scatters: Sequence[charts.Scatter] = ()
    tables: Sequence[Table] = ()
    """The whole of each breakdown, to be folded away."""
    sentences: Packed | None = None

    @classmethod
    def of(cls, columns: Sequence[Column]) -> "Page":
        tables: list[Table] = []
        for column in columns:
            prefix = f"{column.name}: " if len(columns) > 1 else ""
            for subject, half in column.named_halves:
                tables += breakdown_tables(subject, half.charted, prefix)
        return cls(
            [column.name for column in columns],
            list(charts.bar_charts(columns)),
            charts.error_bars(columns),
            list(charts.heat_maps(columns)),
            list(charts.scatters(columns)),
            tables,
            pack(columns),
        )


def for_page(analyses: Analyses, systems: int) -> Analyses:
    """These analyses, and all that a page of so many systems needs."""
    return analyses._replace(series=True, page=most_sentences(systems))
