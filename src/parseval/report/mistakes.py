"""The types of error as a table, for one system or for several side by side."""

from collections.abc import Mapping

from parseval.measures.brackets.error_types import TYPES
from parseval.measures.brackets.mistakes import Mistakes
from parseval.tables.model import Row, Table


def mistake_table(systems: Mapping[str, Mistakes]) -> Table:
    """A system's name heads its two columns, and is empty where it stands alone."""
    header = [f"{name} {what.lower()}" if name else what for what in ("Errors", "Brackets") for name in systems]
    columns = [column for alike in zip(*systems.values()) for column in alike]
    rows = [Row([name, *(column[key] for column in columns)]) for key, name in TYPES.items()]
    total = Row(["Total", *(column.total() for column in columns)], strong=True)
    note = "The brackets are those that the errors cost. They add up to the missing and the extra ones."
    return Table("Types of error", ["Type", *header], [*rows, total], [note])


def mistake_data(mistakes: Mistakes) -> dict[str, dict[str, int]]:
    return {key: {"errors": mistakes.errors[key], "brackets": mistakes.brackets[key]} for key in TYPES}
