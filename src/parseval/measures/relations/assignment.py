"""The best one-to-one pairing among items that compete for partners."""

from collections import Counter
from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import TypeVar

from parseval.corpus.limits import past_limit

T = TypeVar("T", bound=Hashable)
MAX_CANDIDATES = 1_000_000
_FEW = 12


def too_contested() -> Exception:
    return past_limit(MAX_CANDIDATES, "ways to pair relations that have the same words")


def assign(values: Mapping[tuple[T, T], int], golds: Counter[T], tests: Counter[T]) -> list[tuple[T, T]]:
    """The pairs of greatest total value, where each item can be used as often as it is counted.

    Values are positive. Ties go by the order of `values`.
    """
    pairs = []
    for group in _groups(values):
        pairs += _greedy(group, golds, tests) or _solve(group, golds, tests)
    return pairs


def _groups(values: Mapping[tuple[T, T], int]) -> Iterator[dict[tuple[T, T], int]]:
    """The connected components, which can be solved apart."""
    by_gold: dict[T, list[T]] = {}
    by_test: dict[T, list[T]] = {}
    for gold, test in values:
        by_gold.setdefault(gold, []).append(test)
        by_test.setdefault(test, []).append(gold)
    for first in list(by_gold):
        group, waiting = {}, [first]
        for gold in waiting:
            for test in by_gold.pop(gold, ()):
                group[gold, test] = values[gold, test]
                waiting += by_test.pop(test, ())
        if group:
            yield group


def _greedy(group: Mapping[tuple[T, T], int], golds: Counter[T], tests: Counter[T]) -> list[tuple[T, T]]:
    """Best pair first. If that gives every item on one side the best that it could have, nothing beats it."""
    left = {gold: golds[gold] for gold, _ in group}, {test: tests[test] for _, test in group}
    best: tuple[dict[T, int], dict[T, int]] = {}, {}
    pairs, total = [], 0
    for (gold, test), value in sorted(group.items(), key=lambda item: -item[1]):
        best[0].setdefault(gold, value * golds[gold])
        best[1].setdefault(test, value * tests[test])
        times = min(left[0][gold], left[1][test])
        left[0][gold] -= times
        left[1][test] -= times
        pairs += [(gold, test)] * times
        total += value * times
    return pairs if total == min(sum(side.values()) for side in best) else []


def _solve(group: Mapping[tuple[T, T], int], golds: Counter[T], tests: Counter[T]) -> list[tuple[T, T]]:
    rows = _repeated([gold for gold, _ in group], golds)
    columns = _repeated([test for _, test in group], tests)
    if len(rows) * len(columns) > MAX_CANDIDATES:
        raise too_contested()
    matrix = [[group.get((gold, test), 0) for test in columns] for gold in rows]
    chosen = _try_all(matrix) if max(len(rows), len(columns)) <= _FEW else _with_scipy(matrix)
    return [(rows[row], columns[column]) for row, column in chosen if matrix[row][column]]


def _try_all(matrix: list[list[int]]) -> Iterable[tuple[int, int]]:
    """Row by row, the best way to use each set of columns. Real groups are small, and scipy is slow to import."""
    best: dict[int, tuple[int, tuple[tuple[int, int], ...]]] = {0: (0, ())}
    for row, values in enumerate(matrix):
        partners = [(column, value) for column, value in enumerate(values) if value]
        for used, (total, chosen) in list(best.items()):
            for column, value in partners:
                more = used | 1 << column
                if more != used and total + value > best.get(more, (0,))[0]:
                    best[more] = total + value, (*chosen, (row, column))
    return max(best.values())[1]


def _with_scipy(matrix: list[list[int]]) -> Iterable[tuple[int, int]]:
    from scipy.optimize import linear_sum_assignment

    rows, columns = linear_sum_assignment(matrix, maximize=True)
    return zip(rows.tolist(), columns.tolist())


def _repeated(items: Sequence[T], counts: Counter[T]) -> list[T]:
    return [item for item in dict.fromkeys(items) for _ in range(counts[item])]
