"""The columns and JSON keys that every kind of result shares."""

from parseval.tables.model import Cell
from parseval.tally import Score, Tally, TypeScore

SCORE_HEADER = ("Precision", "Recall", "F1")
ROW_HEADER = ("Gold", "Test", *SCORE_HEADER)
TALLY_HEADER = ("Gold", "Test", "Matched", *SCORE_HEADER)


def tally_cells(tally: Tally) -> list[Cell]:
    return [tally.gold, tally.test, tally.matched, *tally.score]


def row_cells(row: TypeScore) -> list[Cell]:
    """A type that occurs on neither side has no score to show."""
    return [row.gold, row.test, *((row.precision, row.recall, row.f1) if row.gold or row.test else (None,) * 3)]


def row_data(row: TypeScore) -> dict[str, float]:
    return {**Score(row.precision, row.recall, row.f1)._asdict(), **row._asdict()}


def tally_data(tally: Tally) -> dict[str, float]:
    return {**tally.score._asdict(), **tally._asdict()}


def spell_score(score: Score) -> str:
    return f"precision {score.precision:.2f}, recall {score.recall:.2f}, F1 {score.f1:.2f}"
