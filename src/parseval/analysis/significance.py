"""Bootstrap intervals and paired approximate randomisation, for any F made of per-sentence counts."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from parseval.analysis.series import Series

Array = NDArray[np.float64]
_CELLS = 2**20  # random numbers drawn at a time, which bounds the memory
_TIE = 1e-9


class Sample(NamedTuple):
    """A row of numbers for each sentence, and the F that their column sums give."""

    rows: Array
    f1: Callable[[Array], Array]

    @classmethod
    def of(cls, series: Series, length: int, sentence_mean: bool = False) -> "Sample":
        rows = np.zeros((length, 3))
        rows[: len(series)] = np.column_stack([series.matched, series.gold, series.test])
        if not sentence_mean:
            return cls(rows, lambda sums: 100 * _ratio(2 * sums[..., 0], sums[..., 1] + sums[..., 2]))

        def f1(sums: Array) -> Array:
            return 100 * _ratio(2 * sums[..., 0] * sums[..., 1], sums[..., 0] + sums[..., 1])

        return cls(_ratio(rows[:, :1], rows[:, 1:]) / length, f1)


def interval(sample: Sample, trials: int, seed: int) -> tuple[float, float]:
    """The central 95% of F over corpora drawn from these sentences with replacement."""
    random, size = np.random.default_rng(seed), len(sample.rows)
    columns = np.ascontiguousarray(sample.rows.T)
    scores = []
    for count in _rounds(trials, size):
        drawn = random.integers(size, size=(count, size))
        scores.append(sample.f1(np.column_stack([column.take(drawn).sum(axis=1) for column in columns])))
    low, high = np.percentile(np.concatenate(scores), [2.5, 97.5])
    return float(low), float(high)


def p_value(first: Sample, second: Sample, trials: int, seed: int) -> float:
    """How often swapping the systems' output, sentence by sentence at random, gives as large a difference."""
    random = np.random.default_rng(seed)
    ours, theirs, change = first.rows.sum(axis=0), second.rows.sum(axis=0), second.rows - first.rows
    observed = abs(first.f1(ours) - first.f1(theirs))
    hits = 0
    for count in _rounds(trials, len(change)):
        moved = random.integers(2, size=(count, len(change)), dtype=np.bool_).astype(np.float64) @ change
        hits += int(np.count_nonzero(abs(first.f1(ours + moved) - first.f1(theirs - moved)) >= observed - _TIE))
    return (hits + 1) / (trials + 1)


def _rounds(trials: int, sentences: int) -> Iterator[int]:
    step = max(1, _CELLS // sentences)
    return (min(step, trials - done) for done in range(0, trials, step))


def _ratio(part: Array, whole: Array) -> Array:
    return np.where(whole > _TIE**2, part / np.maximum(whole, _TIE**2), 0.0)
