"""The one rule for a mean over groups, which is that of the CoNLL 2018 task.

A group in which the gold has nothing to score is left out. In any other, a run that scored nothing counts as 0.
"""

from collections.abc import Iterator, Mapping, Sequence
from math import fsum
from typing import Any

from parseval.errors import Notice, counted, excerpt
from parseval.measures.scores import Measurement, Scores, Statistic

Groups = Mapping[str, Scores[Any]]
Measurements = Mapping[str, Measurement]
"""One run's measurements of one figure, by group."""


def measurements_of(groups: Groups, statistic: Statistic | None = None) -> Measurements:
    """Of the headline, unless another figure is given."""
    return {name: scores.measurement(statistic or scores.STATISTICS[0]) for name, scores in groups.items()}


def groups_with_gold(runs: Sequence[Measurements]) -> list[str]:
    """The groups that a mean covers. Where every run failed throughout, the gold is taken to have something."""
    golds = {name: [run[name].gold for run in runs] for name in runs[0]}
    return [name for name, each in golds.items() if any(each) or 0 not in each]


def group_figures(run: Measurements, covered: Sequence[str], lower_is_better: bool = False) -> dict[str, float]:
    """A run's figure in each covered group. It has none if it lacks the figure everywhere, as a tagger lacks LAS.

    Where 0 is the best figure, a group in which the run scored nothing has none.
    """
    figures = {name: value for name in covered if (value := run[name].value) is not None}
    return {name: figures.get(name, 0.0) for name in covered} if figures and not lower_is_better else figures


def mean_of(figures: Mapping[str, float], covered: Sequence[str]) -> float | None:
    return fsum(figures.values()) / len(figures) if covered and len(figures) == len(covered) else None


def group_mean(groups: Groups) -> float | None:
    """Of the headline, for a run that stands alone."""
    run = measurements_of(groups)
    covered = groups_with_gold([run])
    return mean_of(group_figures(run, covered), covered)


def mean_cautions(groups: Groups, file: str) -> Iterator[Notice]:
    """Names the groups that the mean of the headline leaves out, and those that it counts as 0."""

    def listed(names: Sequence[str]) -> str:
        return f"{counted(len(names), 'group')} ({excerpt(', '.join(names))})"

    run = measurements_of(groups)
    figures = group_figures(run, groups_with_gold([run]))
    if figures and (left_out := [name for name in run if name not in figures]):
        yield Notice(f"the gold has nothing to score in {listed(left_out)}, which the mean of the groups leaves out")
    if zeros := [name for name in figures if run[name].is_blank]:
        yield Notice(f"nothing is scored in {listed(zeros)}, which the mean of the groups counts as 0", file)
