"""Intervals and p-values for systems with several runs, which take in both the runs and the sentences."""

from collections.abc import Sequence
from math import fsum, sqrt
from statistics import fmean
from typing import NamedTuple

import numpy as np

from parseval.analysis.significance import Array

_NOTHING = 1e-18


class Resampled(NamedTuple):
    """One system's figure."""

    runs: Sequence[float]
    """As each run scored."""
    draws: Array
    """The mean over the runs, for each bootstrap draw of the sentences."""
    sentences: int
    groups: int = 1
    """For a mean of groups, how many. Each is drawn from apart, which costs a degree of freedom."""


class _Term(NamedTuple):
    """A part of the variance of a mean, or of a difference of means."""

    variance: float
    freedom: int


def interval(system: Resampled) -> tuple[float, float]:
    """The 95% interval of the mean over runs. It is kept within the 0 to 100 of a percentage."""
    from scipy.special import stdtrit

    mean, (error, freedom) = fmean(system.runs), _combined([_of_runs(system), _of_draws(system.draws, system)])
    margin = error * float(stdtrit(freedom, 0.975)) if error else 0.0
    return max(0.0, mean - margin), min(100.0, mean + margin)


def p_value(first: Resampled, other: Resampled) -> float | None:
    """Two-sided, from Student's t. Both have the same draws, and at least one has several runs.

    It is None for a difference whose variance cannot be estimated, as on one sentence.
    """
    from scipy.special import stdtr

    difference = abs(fmean(other.runs) - fmean(first.runs))
    of_sentences = _of_draws(other.draws - first.draws, first)
    fewer, more = sorted((first.runs, other.runs), key=len)
    if len(fewer) == 1:  # the single run has its luck too, and is taken to vary as the other system's runs do
        spread = _variance(more) * (1 + 1 / len(more)) + of_sentences.variance
        error, freedom = _combined([_Term(spread, len(more) - 1)])
    else:
        error, freedom = _combined([_of_runs(first), _of_runs(other), of_sentences])
    if not error or not of_sentences.freedom:
        return 1.0 if difference**2 < _NOTHING else None
    return 2 * float(stdtr(freedom, -difference / error))


def _of_runs(system: Resampled) -> _Term:
    runs = len(system.runs)
    return _Term(_variance(system.runs) / runs, runs - 1)


def _variance(runs: Sequence[float]) -> float:
    """With n - 1. That of `statistics` works in fractions, which is slow for thousands of groups."""
    mean = fmean(runs)
    return fsum((run - mean) ** 2 for run in runs) / max(1, len(runs) - 1)


def _of_draws(draws: Array, system: Resampled) -> _Term:
    return _Term(float(np.var(draws, ddof=1)) if len(draws) > 1 else 0.0, system.sentences - system.groups)


def _combined(terms: Sequence[_Term]) -> tuple[float, float]:
    """The standard error, and its degrees of freedom by the formula of Welch and Satterthwaite."""
    terms = [term for term in terms if term.freedom and term.variance > _NOTHING]
    total = sum(term.variance for term in terms)
    if not total:
        return 0.0, 0.0
    return sqrt(total), total**2 / sum(term.variance**2 / term.freedom for term in terms)
