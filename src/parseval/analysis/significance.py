"""The bootstrap and paired approximate randomisation, for figures that are made of per-sentence counts.

All the runs of all the systems are resampled together, so that the random draws are made once.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from parseval.measures.scores import Statistic
from parseval.measures.series import ABSENT, Average, Series

Array = NDArray[np.floating[Any]]
Places = NDArray[np.intp]
_CELLS = 2**20
"""How many random numbers are drawn at a time. Another number would give other swaps, and so other p-values."""
_CACHED_CELLS = 2**15
"""How many draws are counted at a time, which is few enough for the processor's cache."""
_EXACT = 2**23
"""Half of the largest whole number that single precision is sure to hold, as a draw may come to more than the total."""
_TIE = 1e-9


class Terms(NamedTuple):
    """Two numbers for each run and sentence. Their two sums over the sentences give the run's figure."""

    table: Array
    """By term, run and sentence."""
    scales: Array
    """For each run, a row with 100 if its figure is a percentage, and otherwise 1."""
    harmonic: Places
    """The runs whose figure is the harmonic mean of the terms' means. Any other's is the ratio of their sums."""

    @classmethod
    def of(cls, runs: Sequence[tuple[Series, Statistic]], length: int) -> "Terms":
        """Of the first `length` sentences. Whole counts are held in single precision, which is as exact and quicker."""
        is_whole = all(
            series.average is Average.MICRO and series.counts.typecode != "d" and np.sum(series.counts) < _EXACT
            for series, _ in runs
        )
        table = np.zeros((2, len(runs), length), np.float32 if is_whole else np.float64)
        for run, (series, statistic) in enumerate(runs):
            table[:, run, : len(series)] = _terms(series, statistic.part)
        scales = np.array([[1.0 if statistic.part == "rate" else 100.0] for _, statistic in runs])
        harmonic = [series.average is Average.SENTENCE_MEAN and each.part == "f1" for series, each in runs]
        return cls(table, scales, np.flatnonzero(harmonic))

    @property
    def sentences(self) -> int:
        return int(self.table.shape[2])

    def only(self, places: Places) -> "Terms":
        """Of some of the sentences."""
        return self if len(places) == self.sentences else self._replace(table=self.table.take(places, axis=2))

    def totals(self) -> Array:
        """The sums, by term and run, as the only trial."""
        totals: Array = self.table.sum(axis=2, dtype=np.float64, keepdims=True)
        return totals

    def sums(self, weights: Array) -> Array:
        """By term, run and trial, given each trial's weight for each sentence."""
        flat = self.table.reshape(-1, self.sentences) @ weights.T
        return flat.reshape(2, -1, len(weights)).astype(np.float64, copy=False)

    def figures(self, sums: Array) -> Array:
        """By run and trial."""
        figures = _ratio(sums[0], sums[1])
        if len(self.harmonic):
            recall, precision = sums[:, self.harmonic] / self.sentences
            figures[self.harmonic] = _ratio(2 * recall * precision, recall + precision)
        figures *= self.scales
        return figures

    def of_runs(self, runs: Sequence[int]) -> "Terms":
        """What gives the figures of these runs from their sums. It keeps the whole table."""
        return self._replace(scales=self.scales[runs], harmonic=np.flatnonzero([run in self.harmonic for run in runs]))


def _terms(series: Series, part: str) -> tuple[Array, Array]:
    matched, gold, test = np.array(series.counts, np.float64).reshape(-1, 3).T
    if series.average is Average.MEAN_F1:
        present = (np.frombuffer(series.fates, np.uint8) != ABSENT).astype(np.float64)
        return np.where(gold + test > 0, _ratio(2 * matched, gold + test), present), present
    whole = test if part == "precision" else gold
    if series.average is Average.MICRO:
        return (2 * matched, gold + test) if part == "f1" else (matched, whole)
    return _ratio(matched, whole), _ratio(matched, test) if part == "f1" else np.ones(len(series))


class Draws:
    """The random weights of each trial, for corpora of one size. Those of a small corpus are kept for the next."""

    def __init__(self, sentences: int, trials: int, seed: int) -> None:
        self.sentences, self.trials, self._seed = sentences, trials, seed
        self._kept: dict[object, list[Array]] = {}

    def resamplings(self, terms: Terms) -> Iterator[tuple[slice, Array]]:
        """Some trials at a time, with the sums over sentences that are drawn with replacement."""
        return self._sums(terms, _times_drawn)

    def swaps(self, terms: Terms) -> Iterator[tuple[slice, Array]]:
        """Some trials at a time, with the sums over the sentences that are swapped."""
        return self._sums(terms, _swapped)

    def _sums(
        self, terms: Terms, draw: Callable[[np.random.Generator, int, int], Array]
    ) -> Iterator[tuple[slice, Array]]:
        random = np.random.default_rng(self._seed)
        rounds = (draw(random, count, self.sentences) for count in _pieces(self.trials, _CELLS // self.sentences))
        if self.trials * self.sentences <= 4 * _CELLS and draw not in self._kept:
            self._kept[draw] = list(rounds)
        done, most = 0, max(1, _CELLS // 8 // len(terms.scales))
        for weights in self._kept.get(draw, rounds):
            for start in range(0, len(weights), most):
                some = weights[start : start + most]
                yield slice(done, done + len(some)), terms.sums(some)
                done += len(some)


def _times_drawn(random: np.random.Generator, trials: int, sentences: int) -> Array:
    times, done = np.empty(trials * sentences, np.float32), 0
    for count in _pieces(trials, _CACHED_CELLS // sentences):
        drawn = random.integers(sentences, size=(count, sentences))
        drawn += np.arange(0, drawn.size, sentences)[:, None]  # each trial has its own stretch of the counts
        times[done : done + drawn.size] = np.bincount(drawn.ravel(), minlength=drawn.size)
        done += drawn.size
    return times.reshape(trials, sentences)


def _swapped(random: np.random.Generator, trials: int, sentences: int) -> Array:
    return random.integers(2, size=(trials, sentences), dtype=np.bool_).astype(np.float32)


def _pieces(total: int, most: int) -> Iterator[int]:
    most = max(1, most)
    return (min(most, total - done) for done in range(0, total, most))


def bootstrap(terms: Terms, systems: Sequence[range], draws: Draws) -> Array:
    """By system and trial, the mean of the system's runs on a corpus that is drawn with replacement."""
    means = np.empty((len(systems), draws.trials))
    for trials, sums in draws.resamplings(terms):
        figures = terms.figures(sums)
        for mean, runs in zip(means, systems):
            mean[trials] = figures[runs.start] if len(runs) == 1 else figures[runs.start : runs.stop].mean(axis=0)
    return means


def randomised(terms: Terms, pairs: Sequence[tuple[int, int]], draws: Draws) -> Array:
    """By pair of runs and trial, their difference once their counts for each sentence are swapped at random."""
    differences = np.empty((len(pairs), draws.trials))
    if pairs:
        firsts, others = map(list, zip(*pairs))
        totals, figures = terms.totals(), terms.of_runs(firsts).figures
        for trials, sums in draws.swaps(terms):
            moved = sums[:, others] - sums[:, firsts]
            differences[:, trials] = figures(totals[:, others] - moved) - figures(totals[:, firsts] + moved)
    return differences


def central_95(figures: Array) -> tuple[float, float]:
    """The percentiles 2.5 and 97.5, as `numpy.percentile` gives them, which takes several times as long."""
    ranked = np.sort(figures)

    def percentile(share: float) -> float:
        below, rest = divmod(share * (len(ranked) - 1), 1)
        low, high = ranked[int(below)], ranked[min(int(below) + 1, len(ranked) - 1)]
        return float(low + rest * (high - low))

    return percentile(0.025), percentile(0.975)


def share_as_large(differences: Array, observed: float) -> float:
    """The p-value of a randomisation, in which the systems as they are count as one more trial."""
    return (int(np.count_nonzero(abs(differences) >= abs(observed) - _TIE)) + 1) / (len(differences) + 1)


def holm(p_values: Sequence[float]) -> list[float]:
    """Holm's correction: the kth smallest of n is multiplied by n - k + 1, and none falls below a smaller one."""
    corrected, floor = [0.0] * len(p_values), 0.0
    for rank, index in enumerate(sorted(range(len(p_values)), key=p_values.__getitem__)):
        floor = max(floor, min(1.0, (len(p_values) - rank) * p_values[index]))
        corrected[index] = floor
    return corrected


def _ratio(part: Array, whole: Array) -> Array:
    """0/0 is 0. A sum of fractions that should be 0 may be a little more."""
    ratio: Array = np.divide(part, whole, out=np.zeros(part.shape), where=whole > _TIE)
    return ratio
