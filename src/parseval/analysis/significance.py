"""Bootstrap intervals and paired approximate randomisation, for any figure made of per-sentence counts."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from parseval.measures.series import ABSENT, Average, Series

Array = NDArray[np.float64]
_CELLS = 2**20  # random numbers drawn at a time, which bounds the memory
_TIE = 1e-9


class Terms(NamedTuple):
    """A row of numbers for each sentence. The sums of their columns give a figure."""

    rows: Array
    average: Average

    @classmethod
    def of(cls, series: Series, length: int, places: Sequence[int] | None = None) -> "Terms":
        """Of the first `length` sentences, or of those at some places among them."""
        counts = np.zeros((length, 4))
        is_present = np.frombuffer(series.fates, np.uint8) != ABSENT
        counts[: len(series)] = np.column_stack([np.reshape(series.counts, (-1, 3)), is_present])
        matched, gold, test, present = (counts if places is None else counts[list(places)]).T
        if series.average is Average.MICRO:
            columns = [matched, gold, test]
        elif series.average is Average.SENTENCE_MEAN:
            columns = [_ratio(matched, gold) / len(gold), _ratio(matched, test) / len(gold)]
        else:
            columns = [np.where(gold + test > 0, _ratio(2 * matched, gold + test), present), present]
        return cls(np.column_stack(columns), series.average)

    def figure(self, sums: Array) -> Array:
        """The percentage for one row of sums, or for each of many."""
        if self.average is Average.MICRO:
            matched, gold, test = sums.T
            return 100 * _ratio(2 * matched, gold + test)
        if self.average is Average.SENTENCE_MEAN:
            recall, precision = sums.T
            return 100 * _ratio(2 * recall * precision, recall + precision)
        f1, sentences = sums.T
        return 100 * _ratio(f1, sentences)

    @property
    def observed(self) -> float:
        return float(self.figure(self.rows.sum(axis=0)))


def bootstrap(samples: Sequence[Terms], trials: int, seed: int) -> list[Array]:
    """Each sample's figure on corpora drawn from its sentences with replacement. Samples of one size share draws."""
    figures: list[list[Array]] = [[] for _ in samples]
    for size, alike in _by_size(samples).items():
        random = np.random.default_rng(seed)
        rows, bounds = _side_by_side([samples[index].rows for index in alike])
        for count in _rounds(trials, size):
            draws = random.integers(size, size=(count, size))
            times = np.array([np.bincount(drawn, minlength=size) for drawn in draws], dtype=np.float64)
            for index, sums in zip(alike, np.hsplit(times @ rows, bounds)):
                figures[index].append(samples[index].figure(sums))
    return [np.concatenate(each) for each in figures]


def central_95(figures: Array) -> tuple[float, float]:
    low, high = np.percentile(figures, [2.5, 97.5])
    return float(low), float(high)


def p_values(pairs: Sequence[tuple[Terms, Terms]], trials: int, seed: int) -> list[float]:
    """For each pair, how often swapping the two outputs of each sentence at random gives as large a difference."""
    hits = [0] * len(pairs)
    for size, alike in _by_size([first for first, _ in pairs]).items():
        random = np.random.default_rng(seed)
        differences, bounds = _side_by_side([pairs[index][1].rows - pairs[index][0].rows for index in alike])
        for count in _rounds(trials, size):
            swapped = random.integers(2, size=(count, size), dtype=np.bool_).astype(np.float64)
            for index, moved in zip(alike, np.hsplit(swapped @ differences, bounds)):
                hits[index] += _as_large(*pairs[index], moved)
    return [(each + 1) / (trials + 1) for each in hits]


def _as_large(first: Terms, other: Terms, moved: Array) -> int:
    """How many trials differ by as much as the systems do. `moved` is what each trial adds to the first's sums."""
    first_sums, other_sums = first.rows.sum(axis=0), other.rows.sum(axis=0)
    observed = abs(first.figure(first_sums) - first.figure(other_sums))
    differences = abs(first.figure(first_sums + moved) - first.figure(other_sums - moved))
    return int(np.count_nonzero(differences >= observed - _TIE))


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's correction: the kth smallest of n is multiplied by n - k + 1, and none falls below a smaller one."""
    corrected, floor = [0.0] * len(p_values), 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        floor = max(floor, min(1.0, (len(p_values) - rank) * p_values[index]))
        corrected[index] = floor
    return corrected


def _by_size(samples: Sequence[Terms]) -> dict[int, list[int]]:
    indices: dict[int, list[int]] = {}
    for index, sample in enumerate(samples):
        indices.setdefault(len(sample.rows), []).append(index)
    return indices


def _side_by_side(tables: Sequence[Array]) -> tuple[Array, list[int]]:
    """One table of all their columns, so that one product serves them all, and where to split that product."""
    return np.hstack(tables), np.cumsum([table.shape[1] for table in tables[:-1]], dtype=int).tolist()


def _rounds(trials: int, sentences: int) -> Iterator[int]:
    step = max(1, _CELLS // sentences)
    return (min(step, trials - done) for done in range(0, trials, step))


def _ratio(part: Array, whole: Array) -> Array:
    return np.where(whole > _TIE**2, part / np.maximum(whole, _TIE**2), 0.0)
