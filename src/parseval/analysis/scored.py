"""A system once it is scored: each of its runs on each measure, and its standing on each figure."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from enum import Enum
from statistics import fmean, stdev
from typing import Any, NamedTuple

from parseval.analysis.agreement import Agreement
from parseval.measures.driver import Evaluation
from parseval.measures.scores import Keys, Scores, ScoresT, Statistic

LEVEL = 0.05
"""A p-value below this is significant."""


class Scope(Enum):
    MEAN = "the mean of the groups"


Group = str | Scope | None
"""A group's name, the mean of the groups, or None for all the sentences."""


class Tested(NamedTuple):
    """Which figure a standing or a verdict is on."""

    measure: str
    keys: Keys
    """The place of its `Statistic`."""
    group: Group = None


class Chosen(NamedTuple):
    """A figure that a report shows."""

    measure: str
    statistic: Statistic
    heading: str = ""

    @property
    def key(self) -> str:
        return self.statistic.key

    @property
    def name(self) -> str:
        return self.statistic.name

    @property
    def lower_is_better(self) -> bool:
        return self.statistic.lower_is_better

    def tested(self, group: Group = None) -> Tested:
        return Tested(self.measure, self.statistic.place, group)


@dataclass(slots=True)
class Verdict:
    interval: tuple[float, float]
    p_value: float | None = None
    """Against the first system."""
    p_value_holm: float | None = None
    sentences: int = 0
    """How many it rests on."""
    trials_needed: int = 0
    """If the trials were too few for any corrected p-value of its family to be significant, how many would do."""

    @property
    def is_significant(self) -> bool:
        p_value = self.p_value if self.p_value_holm is None else self.p_value_holm
        return p_value is not None and p_value < LEVEL


class Standing(NamedTuple):
    """One system on one figure: over all the sentences, in a group, or as the mean of the groups."""

    runs: Sequence[float] = ()
    """Each run's value, or nothing if the system has no such figure."""
    leaves_out: bool = False
    """Whether failed sentences are left out."""
    has_zero: bool = False
    """Whether a run scored nothing, here or in a group of this mean, and so counts as 0."""
    verdict: Verdict | None = None

    @property
    def value(self) -> float | None:
        return fmean(self.runs) if self.runs else None

    @property
    def sd(self) -> float | None:
        return stdev(self.runs) if len(self.runs) > 1 else None


@dataclass
class Run:
    name: str
    evaluations: dict[str, Evaluation[Any]] = field(default_factory=dict)
    """By measure. It lacks any that it, or the gold, has no files for."""
    agreement: Agreement | None = None


@dataclass
class ScoredSystem:
    name: str
    runs: Sequence[Run]
    has_runs: bool = False
    """Whether it was given as runs, even if there is only one."""
    standings: dict[Tested, Standing] = field(default_factory=dict)
    """For the chosen figures and the headlines. `standing` gives one with its verdict."""
    verdicts: dict[Tested, Verdict] = field(default_factory=dict)

    @property
    def first(self) -> Run:
        return self.runs[0]

    def standing(self, figure: Chosen, group: Group = None) -> Standing:
        tested = figure.tested(group)
        return self.standings.get(tested, Standing())._replace(verdict=self.verdicts.get(tested))

    def evaluations(self, measure: str) -> list[Evaluation[Any]]:
        """One for each run, or none."""
        return [run.evaluations[measure] for run in self.runs if measure in run.evaluations]

    def scores(self, measure: str, group: str | None = None) -> list[Scores[Any]]:
        """Those of each run, over all sentences or in one group."""
        return [each.scores if group is None else each.groups[group] for each in self.evaluations(measure)]

    def first_scores(self, kind: type[ScoresT]) -> ScoresT | None:
        """Those of the first run on the measure that has this class of scores, if it was scored."""
        return next((each.scores for each in self.first.evaluations.values() if isinstance(each.scores, kind)), None)

    def mean_headline(self, measure: str) -> float | None:
        runs = self.scores(measure)
        return self.standing(Chosen(measure, runs[0].STATISTICS[0])).value if runs else None


def first_evaluation(systems: Sequence[ScoredSystem], measure: str) -> Evaluation[Any]:
    """What all the systems on a measure share, such as the groups, can be read from this one."""
    return next(evaluation for system in systems for evaluation in system.evaluations(measure))


def measures_of(systems: Sequence[ScoredSystem]) -> list[str]:
    return list(dict.fromkeys(name for system in systems for name in system.first.evaluations))
