"""Whether brackets and GRs tell the same story, which Carroll et al. (1998) doubted."""

from bisect import bisect_left, bisect_right
from collections.abc import Mapping
from heapq import nlargest
from itertools import combinations
from statistics import correlation
from typing import NamedTuple

from parseval.measures.series import Series

_LISTED = 5
_TIE = 1e-9
_ENOUGH_ITEMS = 10


class Point(NamedTuple):
    sentence: int
    brackets: float
    gr: float

    @property
    def gap(self) -> float:
        return abs(self.brackets - self.gr)


class Agreement(NamedTuple):
    """Over the sentences that have both F1s. A correlation is None where either F1 never varies."""

    points: list[Point]
    pearson: float | None
    spearman: float | None
    widest: list[Point]
    """The sentences where the two measures are furthest apart. Most have a word or two."""
    telling: list[Point]
    """The same, but the gap of a sentence with few gold brackets or relations counts for less."""

    @classmethod
    def of(cls, brackets: Series, relations: Series) -> "Agreement":
        both = ((index + 1, brackets.f1(index), relations.f1(index)) for index in range(len(brackets)))
        points = [Point(number, x, y) for number, x, y in both if x is not None and y is not None]

        def weighted_gap(point: Point) -> float:
            index = point.sentence - 1
            return point.gap * min(brackets.tally(index).gold, relations.tally(index).gold, _ENOUGH_ITEMS)

        apart = [point for point in points if point.gap > _TIE]
        widest = nlargest(_LISTED, apart, key=lambda point: point.gap)
        return cls(points, *_correlations(points), widest, nlargest(_LISTED, apart, key=weighted_gap))


def _correlations(points: list[Point]) -> tuple[float | None, float | None]:
    # Equal fractions can differ in their last bit, and must tie.
    xs, ys = [round(point.brackets, 9) for point in points], [round(point.gr, 9) for point in points]
    if len(set(xs)) < 2 or len(set(ys)) < 2:
        return None, None
    return correlation(xs, ys), correlation(_ranks(xs), _ranks(ys))


def _ranks(values: list[float]) -> list[float]:
    """Equal values share the mean of their ranks. scipy.stats would take most of a second to import."""
    ranked = sorted(values)
    return [(bisect_left(ranked, value) + bisect_right(ranked, value)) / 2 for value in values]


def reversals(brackets: Mapping[str, float], relations: Mapping[str, float]) -> list[tuple[str, str]]:
    """Given each system's two F1s: the pairs where the first wins on brackets and the second on GRs."""
    ranked = sorted((name for name in brackets if name in relations), key=lambda name: -brackets[name])
    return [
        (one, other)
        for one, other in combinations(ranked, 2)
        if brackets[one] > brackets[other] + _TIE and relations[one] < relations[other] - _TIE
    ]
