"""Whether brackets and GRs tell the same story, which Carroll et al. (1998) doubted."""

from collections import Counter
from collections.abc import Mapping, Sequence
from heapq import nlargest
from itertools import accumulate, combinations
from statistics import correlation
from typing import NamedTuple

from parseval.measures.series import Series

_LISTED = 5


class Point(NamedTuple):
    sentence: int
    brackets: float
    gr: float


class Agreement(NamedTuple):
    """Over the sentences that have both F1s. A correlation is None where either F1 never varies."""

    points: list[Point]
    pearson: float | None
    spearman: float | None

    @classmethod
    def of(cls, brackets: Series, relations: Series) -> "Agreement":
        both = ((index + 1, brackets.f1(index), relations.f1(index)) for index in range(len(brackets)))
        points = [Point(number, x, y) for number, x, y in both if x is not None and y is not None]
        # Equal fractions can differ in their last bit, and must tie.
        xs, ys = [round(point.brackets, 9) for point in points], [round(point.gr, 9) for point in points]
        if len(set(xs)) < 2 or len(set(ys)) < 2:
            return cls(points, None, None)
        return cls(points, correlation(xs, ys), correlation(_ranks(xs), _ranks(ys)))

    def widest(self) -> list[Point]:
        """The sentences where the two measures are furthest apart."""
        apart = [point for point in self.points if abs(point.brackets - point.gr) > 1e-9]
        return nlargest(_LISTED, apart, key=lambda point: abs(point.brackets - point.gr))


def reversals(scores: Mapping[str, tuple[float, float]]) -> list[tuple[str, str]]:
    """Given each system's two F1s: the pairs where the first wins on brackets and the second on GRs."""
    ranked = sorted(scores, key=lambda name: -scores[name][0])
    return [
        (one, other)
        for one, other in combinations(ranked, 2)
        if scores[one][0] > scores[other][0] + 1e-9 and scores[one][1] < scores[other][1] - 1e-9
    ]


def _ranks(values: Sequence[float]) -> list[float]:
    """Ties share their mean rank."""
    counts = sorted(Counter(values).items())
    reached = accumulate(count for _, count in counts)
    rank = {value: last - (count - 1) / 2 for (value, count), last in zip(counts, reached)}
    return [rank[value] for value in values]
