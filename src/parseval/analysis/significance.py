"""Bootstrap intervals and paired approximate randomisation, for any F made of per-sentence counts."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from parseval.measures.series import Series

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


def intervals(samples: Sequence[Sample], trials: int, seed: int) -> list[tuple[float, float]]:
    """For each sample, the central 95% of F over corpora drawn from its sentences with replacement."""
    scores: list[list[Array]] = [[] for _ in samples]
    for size in {len(sample.rows) for sample in samples}:  # samples of one size share their draws
        random = np.random.default_rng(seed)
        alike = [index for index, sample in enumerate(samples) if len(sample.rows) == size]
        rows = np.hstack([samples[index].rows for index in alike])
        for count in _rounds(trials, size):
            draws = random.integers(size, size=(count, size))
            times = np.array([np.bincount(drawn, minlength=size) for drawn in draws])
            for index, sums in zip(alike, np.hsplit(times.astype(np.float64) @ rows, len(alike))):
                scores[index].append(samples[index].f1(sums))
    bounds = (np.percentile(np.concatenate(found), [2.5, 97.5]) for found in scores)
    return [(float(low), float(high)) for low, high in bounds]


def p_values(first: Sample, others: Sequence[Sample], trials: int, seed: int) -> list[float]:
    """For each other, how often swapping its output with the first's, at random, gives as large a difference."""
    random, size = np.random.default_rng(seed), len(first.rows)
    total, hits = first.rows.sum(axis=0), [0] * len(others)
    for count in _rounds(trials, size):
        swapped = random.integers(2, size=(count, size), dtype=np.bool_).astype(np.float64)
        for index, other in enumerate(others):
            other_total, moved = other.rows.sum(axis=0), swapped @ (other.rows - first.rows)
            observed = abs(first.f1(total) - first.f1(other_total))
            differences = abs(first.f1(total + moved) - first.f1(other_total - moved))
            hits[index] += int(np.count_nonzero(differences >= observed - _TIE))
    return [(each + 1) / (trials + 1) for each in hits]


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's correction: the kth smallest of n is multiplied by n - k + 1, and none falls below a smaller one."""
    corrected, floor = [0.0] * len(p_values), 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        floor = max(floor, min(1.0, (len(p_values) - rank) * p_values[index]))
        corrected[index] = floor
    return corrected


def _rounds(trials: int, sentences: int) -> Iterator[int]:
    step = max(1, _CELLS // sentences)
    return (min(step, trials - done) for done in range(0, trials, step))


def _ratio(part: Array, whole: Array) -> Array:
    return np.where(whole > _TIE**2, part / np.maximum(whole, _TIE**2), 0.0)
