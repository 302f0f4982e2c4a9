"""Intervals and p-values for systems with several runs, which take in both the runs and the sentences."""

from collections.abc import Sequence
from math import sqrt
from statistics import fmean, variance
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
    """Two-sided, from Student's t. Both must have been resampled with the same draws.

    It is None for a difference whose variance cannot be estimated, as on one sentence.
    """
    from scipy.special import stdtr

    difference = abs(fmean(other.runs) - fmean(first.runs))
    error, freedom = _combined([_of_runs(first), _of_runs(other), _of_draws(other.draws - first.draws, first)])
    if not error or first.sentences < 2:
        return 1.0 if difference**2 < _NOTHING else None
    return 2 * float(stdtr(freedom, -difference / error))


def _of_runs(system: Resampled) -> _Term:
    runs = len(system.runs)
    return _Term(variance(system.runs) / runs if runs > 1 else 0.0, runs - 1)


def _of_draws(draws: Array, system: Resampled) -> _Term:
    return _Term(float(np.var(draws, ddof=1)) if len(draws) > 1 else 0.0, system.sentences - 1)


def _combined(terms: Sequence[_Term]) -> tuple[float, float]:
    """The standard error, and its degrees of freedom by the formula of Welch and Satterthwaite."""
    terms = [term for term in terms if term.freedom and term.variance > _NOTHING]
    total = sum(term.variance for term in terms)
    if not total:
        return 0.0, 0.0
    return sqrt(total), total**2 / sum(term.variance**2 / term.freedom for term in terms)
