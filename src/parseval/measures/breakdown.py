"""Scores by label, tag, length and the like, and the commonest confusions. The rows add up to the totals."""

from bisect import bisect_left
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from parseval.tally import Tally, TypeScore, tidy_sum

_SENTENCE_BANDS = (10, 20, 30, 40, 50)


class Breakdown(NamedTuple):
    by: str
    unit: str
    """What the rows are of, such as `label` or `words`."""
    rows: Mapping[str, TypeScore]
    confusions: Mapping[tuple[str, str], int]
    """How often a gold label got another, commonest first."""

    @property
    def total(self) -> TypeScore:
        return row_sum(self.rows.values())


def row_sum(rows: Iterable[TypeScore]) -> TypeScore:
    return TypeScore(*map(tidy_sum, zip(*rows)))


def by_label(by: str, rows: Mapping[str, TypeScore], confusions: Mapping[tuple[str, str], int]) -> Breakdown:
    """A row for each label, commonest first."""
    order = sorted(rows, key=lambda label: (-rows[label].gold, -rows[label].test, label))
    return Breakdown(by, by, {label: rows[label] for label in order}, commonest(confusions))


def by_length(tallies: Mapping[int, Tally], unit: str = "words") -> Breakdown:
    """Bands of sentence length, from the counts of the sentences of each length."""
    rows = {length: TypeScore(each.gold, each.test, each.matched, each.matched) for length, each in tallies.items()}
    return Breakdown("length", unit, banded(rows, _SENTENCE_BANDS), {})


def banded(rows: Mapping[int, TypeScore], highest: Sequence[int]) -> dict[str, TypeScore]:
    """Rows for ranges of a whole number. Each band is given by its highest, and a last band takes the rest."""
    bands: dict[int, list[TypeScore]] = {}
    for size, row in rows.items():
        bands.setdefault(bisect_left(highest, size), []).append(row)

    def name(band: int) -> str:
        low = highest[band - 1] + 1 if band else 1
        if band == len(highest):
            return f"{low}+"
        return str(low) if low == highest[band] else f"{low}-{highest[band]}"

    return {name(band): row_sum(bands[band]) for band in sorted(bands)}


def commonest(confusions: Mapping[tuple[str, str], int]) -> dict[tuple[str, str], int]:
    return dict(sorted(confusions.items(), key=lambda item: (-item[1], item[0])))
