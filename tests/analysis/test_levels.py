"""With no true difference, a test gives p < 0.05 one time in twenty or less.

Run as a script, this makes the larger simulation whose figures are in docs/significance.md.
"""

from dataclasses import dataclass
from types import SimpleNamespace

import numpy as np
import pytest

from parseval.analysis.scored import Chosen, Run, Scope, ScoredSystem
from parseval.analysis.standings import add_standings
from parseval.analysis.verdicts import Wanted, add_verdicts
from parseval.measures.driver import Evaluation
from parseval.measures.scores import Scores
from parseval.measures.series import Series
from parseval.tally import Tally

# The runs of each system, the standard deviation of a run's luck, and the sentences of each group.
DESIGNS = [
    ((1, 1), 0, [100]),
    ((3, 3), 0, [100]),
    ((3, 3), 0.02, [100]),
    ((2, 5), 0.01, [100]),
    ((1, 5), 0.02, [100]),
    ((1, 1), 0, [10, 30, 30, 130]),
    ((1, 1), 0, [4] * 20),
    ((3, 3), 0, [10, 30, 30, 130]),
    ((3, 3), 0.02, [10, 30, 30, 130]),
    ((1, 5), 0.02, [10, 30, 30, 130]),
]


@dataclass(frozen=True)
class Simulated(Scores):
    tally: Tally = Tally()
    document = None

    @property
    def score(self):
        return self.tally.f1


FIGURE = Chosen("simulated", Simulated.STATISTICS[0])
RULES = SimpleNamespace(options=SimpleNamespace(count_failures=True))


def run_of(matched, sizes, labels):
    series, groups = Series(), dict.fromkeys(labels, Tally())
    for number, (right, size, label) in enumerate(zip(matched.tolist(), sizes.tolist(), labels), 1):
        series.add(number, (right, size, size))
        groups[label] = groups[label].plus((right, size, size))
    evaluation = Evaluation(
        SimpleNamespace(HEADLINE=()),
        Simulated(RULES, tally=sum(groups.values())),
        labels=labels,
        groups={label: Simulated(RULES, tally=tally) for label, tally in groups.items()},
        series={(): series},
    )
    return Run("run", {FIGURE.measure: evaluation})


def false_alarms(runs, luck, groups, experiments, trials, gain=0):
    """Groups and sentences differ in how hard they are, systems in which sentences they find hard, and runs in luck."""
    random, alarms = np.random.default_rng(7), 0
    labels = [str(group) for group, size in enumerate(groups) for _ in range(size)]
    for experiment in range(experiments):
        sizes = random.integers(5, 30, len(labels))
        ease = np.repeat(random.uniform(0.6, 0.8, len(groups)), groups) + random.uniform(-0.1, 0.1, len(labels))
        columns = []
        for count, better in zip(runs, (0, gain)):
            own = ease + better + random.normal(0, 0.03, len(labels))
            matched = (random.binomial(sizes, np.clip(own + random.normal(0, luck), 0, 1)) for _ in range(count))
            columns.append(ScoredSystem("system", [run_of(each, sizes, labels) for each in matched]))
        add_standings(columns, FIGURE)
        is_one = len(groups) == 1
        add_verdicts(columns, {FIGURE: Wanted(is_one, False, not is_one)}, trials, experiment, pytest.fail)
        alarms += columns[1].standing(FIGURE, None if is_one else Scope.MEAN).verdict.is_significant
    return alarms / experiments


@pytest.mark.parametrize(("runs", "luck", "groups"), DESIGNS)
def test_with_no_true_difference_p_is_below_5_percent_one_time_in_twenty_or_less(runs, luck, groups):
    experiments = 300
    two_standard_errors = 2 * (0.05 * 0.95 / experiments) ** 0.5
    assert 0 < false_alarms(runs, luck, groups, experiments, trials=199) <= 0.05 + two_standard_errors


@pytest.mark.parametrize("runs", [(1, 1), (3, 3), (1, 5)])
def test_a_true_difference_in_the_mean_is_found(runs):
    assert false_alarms(runs, 0, [10, 30, 30, 130], experiments=20, trials=199, gain=0.1) > 0.9


if __name__ == "__main__":
    for design in DESIGNS:
        print(*design, f"{false_alarms(*design, experiments=2000, trials=999):.1%}", flush=True)
