"""Means and standard deviations over the runs of a system."""

from collections.abc import Callable, Mapping, Sequence
from statistics import fmean, stdev
from typing import Any


def mean_data(runs: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """The JSON of several runs as one, with the mean of each number. Text is kept, and lists are left out."""
    return _combined(runs, _mean, keeps_text=True)


def spread_data(runs: Sequence[Mapping[str, Any]]) -> dict[str, Any]:
    """The standard deviation of each number, with n - 1. For one run it is None."""
    return _combined(runs, lambda values: stdev(values) if len(values) > 1 else None, keeps_text=False)


def _mean(values: Sequence[float]) -> float:
    """A count that is the same in every run stays whole."""
    return values[0] if len(set(values)) == 1 else fmean(values)


def _combined(
    runs: Sequence[Mapping[str, Any]], combine: Callable[[Sequence[float]], float | None], keeps_text: bool
) -> dict[str, Any]:
    """A row that a run lacks, such as that of a label which it never gave, counts there as 0."""
    combined: dict[str, Any] = {}
    for key in dict.fromkeys(key for run in runs for key in run):
        values = [run[key] for run in runs if key in run]
        if None in values:
            combined[key] = None
        elif isinstance(values[0], Mapping):
            combined[key] = _combined([run.get(key, {}) for run in runs], combine, keeps_text)
        elif isinstance(values[0], str | bool):
            combined |= {key: values[0]} if keeps_text else {}
        elif not isinstance(values[0], list):
            combined[key] = combine([run.get(key, 0) for run in runs])
    return combined
