"""Breakdowns by the length and the direction of arcs. Recall goes by the gold's arc, and precision by the test's."""

from collections.abc import Mapping

from parseval.measures.breakdown import Breakdown, banded, row_sum
from parseval.tally import TypeScore

BY_ARC = ("arc-length", "direction")
ROOT, UNKNOWN = "root", "no positions"
Reach = int | str
"""How many words to the right of its dependent a head is, or one of those two."""

_BANDS = (1, 2, 3, 6, 10)


def arc_breakdowns(rows: Mapping[Reach, TypeScore]) -> dict[str, Breakdown]:
    """Both breakdowns, from the counts at each reach."""
    named: dict[str, TypeScore] = {}
    lengths: dict[int, list[TypeScore]] = {}
    directions: dict[str, list[TypeScore]] = {}
    for reach, row in rows.items():
        if isinstance(reach, str):
            named[reach] = row_sum([row])
        else:
            lengths.setdefault(abs(reach), []).append(row)
            directions.setdefault("head on the right" if reach > 0 else "head on the left", []).append(row)
    named = dict(sorted(named.items()))
    by_length = banded({length: row_sum(each) for length, each in lengths.items()}, _BANDS)
    by_direction = {name: row_sum(directions[name]) for name in sorted(directions)}
    return {
        "arc-length": Breakdown("arc-length", "words apart", {**by_length, **named}, {}),
        "direction": Breakdown("direction", "direction", {**by_direction, **named}, {}),
    }
