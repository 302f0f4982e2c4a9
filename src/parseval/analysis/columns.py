"""A system as a column of the report: each of its runs on each measure."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from statistics import fmean
from typing import Any, NamedTuple

from parseval.analysis.agreement import Agreement
from parseval.measures.driver import Evaluation
from parseval.measures.scores import Keys


class Tested(NamedTuple):
    """Which figure a verdict is on."""

    measure: str
    keys: Keys
    group: str | None = None


@dataclass
class Verdict:
    interval: tuple[float, float]
    p_value: float | None = None
    """Against the first system."""
    p_value_holm: float | None = None


@dataclass
class Run:
    name: str
    evaluations: dict[str, Evaluation[Any]] = field(default_factory=dict)
    """By measure. It lacks any that it, or the gold, has no files for."""
    agreement: Agreement | None = None


@dataclass
class Column:
    name: str
    runs: Sequence[Run]
    has_runs: bool = False
    """Whether it was given as runs, even if there is only one."""
    verdicts: dict[Tested, Verdict] = field(default_factory=dict)

    @property
    def first(self) -> Run:
        return self.runs[0]

    def evaluations(self, measure: str) -> list[Evaluation[Any]]:
        """One for each run, or none."""
        return [run.evaluations[measure] for run in self.runs if measure in run.evaluations]

    def scores(self, measure: str, group: str | None = None) -> list[Any]:
        """The measure's `Scores` for each run, over all sentences or in one group."""
        return [each.scores if group is None else each.groups[group] for each in self.evaluations(measure)]

    def headlines(self, measure: str, group: str | None = None) -> list[float]:
        return [each.score for each in self.scores(measure, group) if not each.is_empty]

    def mean_headline(self, measure: str) -> float | None:
        headlines = self.headlines(measure)
        return fmean(headlines) if headlines else None


def first_evaluation(columns: Sequence[Column], measure: str) -> Evaluation[Any]:
    """What all the systems on a measure share, such as the groups, can be read from this one."""
    return next(evaluation for column in columns for evaluation in column.evaluations(measure))


def measures_of(columns: Sequence[Column]) -> list[str]:
    return list(dict.fromkeys(name for column in columns for name in column.first.evaluations))
