"""Breakdowns and confusions as tables."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any

from parseval.measures.breakdown import Breakdown
from parseval.tables.figures import SCORE_HEADER, row_data
from parseval.tables.model import Row, Table
from parseval.tally import Score, TypeScore

_CONFUSIONS = 10


def label(name: str) -> str:
    return name or "(no label)"


def breakdown_title(subject: str, breakdown: Breakdown) -> str:
    if breakdown.by == "length":
        return f"{subject} by sentence length"
    if breakdown.by == "arc-length":
        return f"{subject} by arc length"
    return "Tags" if breakdown.by == "tag" else f"{subject} by {breakdown.unit}"


def breakdown_tables(subject: str, breakdowns: Iterable[Breakdown], prefix: str = "") -> Iterator[Table]:
    def row(name: str, counts: TypeScore, strong: bool = False) -> Row:
        score = Score(counts.precision, counts.recall, counts.f1)
        return Row([name, counts.gold, counts.test, counts.gold_matched, *score], strong=strong)

    for breakdown in breakdowns:
        rows = [row(label(name), counts) for name, counts in breakdown.rows.items()]
        differ = any(counts.gold_matched != counts.test_matched for counts in breakdown.rows.values())
        yield Table(
            prefix + breakdown_title(subject, breakdown),
            [breakdown.unit.capitalize(), "Gold", "Test", "Matched", *SCORE_HEADER],
            [*rows, row("Total", breakdown.total, strong=True)],
            ["A pair counts for recall in the row of its gold item, and for precision in that of its test item."]
            * differ,
        )
        if breakdown.confusions:
            commonest = islice(breakdown.confusions.items(), _CONFUSIONS)
            yield Table(
                f"{prefix}Commonest {breakdown.unit} confusions",
                ["Gold", "Test", "Times"],
                [Row([label(gold), label(test), times]) for (gold, test), times in commonest],
            )


def breakdown_data(breakdowns: Iterable[Breakdown]) -> dict[str, Any]:
    by = {
        breakdown.by: {
            "unit": breakdown.unit,
            "rows": {name: row_data(row) for name, row in breakdown.rows.items()},
            "confusions": [{"gold": g, "test": t, "times": times} for (g, t), times in breakdown.confusions.items()],
        }
        for breakdown in breakdowns
    }
    return {"by": by} if by else {}
