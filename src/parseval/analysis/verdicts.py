"""Giving every system an interval, and every later one a p-value against the first.

A figure is tested over all the sentences, in each group, and as the mean of the groups.
"""

from collections.abc import Iterator, Mapping, Sequence
from itertools import accumulate, groupby, pairwise, zip_longest
from statistics import fmean
from typing import NamedTuple

import numpy as np

from parseval.analysis import welch
from parseval.analysis.scored import (
    LEVEL,
    Chosen,
    Group,
    Scope,
    ScoredSystem,
    Tested,
    Verdict,
    first_evaluation,
    measures_of,
)
from parseval.analysis.significance import (
    Array,
    Draws,
    Places,
    Terms,
    bootstrap,
    central_95,
    holm,
    randomised,
    share_as_large,
)
from parseval.errors import Notice, Warn, counted
from parseval.measures.series import ABSENT, FAILED, Average
from parseval.messages import Message, Option

_BATCH = 2**23
"""How many sentences and trials are held at once, counting each again for each run and figure."""
_DIGITS = 10
"""The last digits of a sum of fractions depend on the machine, so intervals and Welch's p-values keep only so many."""


class Wanted(NamedTuple):
    """Where a figure is to be tested."""

    overall: bool
    in_groups: bool
    as_mean: bool


class _Entrant(NamedTuple):
    """One system on one figure."""

    system: ScoredSystem
    figure: Chosen
    wanted: Wanted

    def has_figure(self, group: Group) -> bool:
        """Whether there is something to test, as there is not where a run failed on every sentence."""
        if isinstance(group, Scope):
            return self.wanted.as_mean and bool(self.system.standing(self.figure, group).runs)
        if not (self.wanted.overall if group is None else self.wanted.in_groups):
            return False
        measured = (each.measurement(self.figure.statistic) for each in self.system.scores(self.figure.measure, group))
        return all(each.value is not None and each.gold is not None for each in measured)

    def is_in_mean(self, group: Group) -> bool:
        return self.wanted.as_mean and group is not None and self.figure.tested(group) in self.system.standings


class _Outcome(NamedTuple):
    """An entrant's trials on some sentences."""

    resampled: welch.Resampled
    differences: Array | None
    """From the first system, in each trial of the randomisation, if both have one run."""


def wanted_figures(
    systems: Sequence[ScoredSystem], figures: Sequence[Chosen], table: str | None, is_whole: bool
) -> dict[Chosen, Wanted]:
    """The chosen figures where this kind of table shows them. The usual table also tests any other that has a series.

    `is_whole` asks for all that the JSON or the page may hold.
    """
    wanted = {}
    for measure in measures_of(systems):
        evaluation = first_evaluation(systems, measure)
        chosen = [each.statistic for each in figures if each.measure == measure]
        for statistic in (each for each in evaluation.scores.STATISTICS if each.series in evaluation.series):
            if statistic in chosen:
                overall = is_whole or not table or not evaluation.groups
                wanted[Chosen(measure, statistic)] = Wanted(overall, is_whole or table != "means", True)
            elif statistic.place == statistic.series and (is_whole or not table):
                wanted[Chosen(measure, statistic)] = Wanted(True, is_whole, False)
    return wanted


def add_verdicts(
    systems: Sequence[ScoredSystem], wanted: Mapping[Chosen, Wanted], trials: int, seed: int, warn: Warn
) -> None:
    for measure in dict.fromkeys(figure.measure for figure in wanted):
        scored = [system for system in systems if system.evaluations(measure)]
        length = max(len(each.headline) for system in scored for each in system.evaluations(measure))
        places = _places(scored[0], measure, length)
        entrants = [
            _Entrant(system, *each) for each in wanted.items() if each[0].measure == measure for system in scored
        ]
        for batch in _batches(entrants, systems[0], length, trials):
            _Batch(batch, systems[0], length, trials, seed).judge(places)
        _warn_if_unpaired(systems, measure, warn)
    _correct(systems, trials)


def _places(system: ScoredSystem, measure: str, length: int) -> dict[str | None, Places]:
    """The sentences of the corpus and of each group, of which none is empty."""
    evaluation = system.evaluations(measure)[0]
    drawn: Sequence[int] = range(length)
    if evaluation.headline.average is Average.MEAN_F1:  # a sentence that is never scored must not be drawn
        drawn = [place for place in drawn if evaluation.headline.fate(place) != ABSENT]
    places: dict[str | None, list[int]] = {None: list(drawn)}
    labels = evaluation.labels or ()
    for place in drawn:
        if place < len(labels):
            places.setdefault(labels[place], []).append(place)
    return {group: np.array(each) for group, each in places.items() if each}


def _batches(entrants: Sequence[_Entrant], first: ScoredSystem, length: int, trials: int) -> Iterator[list[_Entrant]]:
    """As many as fit in memory together. The first system is in every batch that has another on the same figure."""
    batch: list[_Entrant] = []
    baseline, size = None, 0
    for entrant in entrants:
        more = len(entrant.system.runs) * length + 6 * trials
        if entrant.system is first:
            baseline = entrant
        if batch and size + more > _BATCH:
            yield batch
            batch = [baseline] if baseline and baseline is not entrant else []
            size = 0
        batch.append(entrant)
        size += more
    yield batch


class _Batch:
    """Entrants that share their random draws."""

    def __init__(self, entrants: Sequence[_Entrant], first: ScoredSystem, length: int, trials: int, seed: int) -> None:
        self._entrants, self._trials, self._seed = entrants, trials, seed
        runs = [
            (evaluation.series[figure.statistic.series or ()], figure.statistic)
            for system, figure, _ in entrants
            for evaluation in system.evaluations(figure.measure)
        ]
        self._terms = Terms.of(runs, length)
        sizes = (len(each.system.evaluations(each.figure.measure)) for each in entrants)
        self._runs = [range(*ends) for ends in pairwise(accumulate(sizes, initial=0))]
        """For each entrant, the places of its runs in the terms."""
        firsts = {each.figure: at for at, each in enumerate(entrants) if each.system is first}
        self._baselines = {
            at: firsts[each.figure]
            for at, each in enumerate(entrants)
            if each.system is not first and each.figure in firsts
        }
        """For each entrant that is compared with another, that other."""

    def judge(self, places: Mapping[str | None, Places]) -> None:
        means = [_MeanOfGroups() for _ in self._entrants]
        by_size = sorted(enumerate(places), key=lambda each: len(places[each[1]]))
        for size, groups in groupby(by_size, key=lambda each: len(places[each[1]])):
            draws = Draws(size, self._trials, self._seed)
            for number, group in groups:
                judged = [at for at, each in enumerate(self._entrants) if each.has_figure(group)]
                averaged = [at for at, each in enumerate(self._entrants) if each.is_in_mean(group)]
                if not judged and not averaged:
                    continue
                outcomes = self._outcomes(self._terms.only(places[group]), sorted({*judged, *averaged}), draws)
                self._give_verdicts(group, {at: outcomes[at] for at in judged})
                if averaged:
                    random = np.random.default_rng([self._seed, number])
                    order, signs = (
                        random.permutation(self._trials),
                        2.0 * random.integers(2, size=self._trials, dtype=bool) - 1,
                    )
                    for at in averaged:
                        means[at].add(outcomes[at], order, signs)
        judged = [at for at, each in enumerate(self._entrants) if means[at].groups and each.has_figure(Scope.MEAN)]
        self._give_verdicts(Scope.MEAN, {at: means[at].outcome() for at in judged})

    def _outcomes(self, terms: Terms, entrants: Sequence[int], draws: Draws) -> dict[int, _Outcome]:
        """Two systems of one run each are compared by randomisation, and any other two by Welch's test."""
        pairs = {
            at: (self._runs[self._baselines[at]].start, self._runs[at].start)
            for at in entrants
            if at in self._baselines and len(self._runs[self._baselines[at]]) == len(self._runs[at]) == 1
        }
        differences = dict(zip(pairs, randomised(terms, list(pairs.values()), draws)))
        observed = terms.figures(terms.totals())[:, 0].tolist()
        return {
            at: _Outcome(
                welch.Resampled([observed[run] for run in self._runs[at]], drawn, terms.sentences),
                differences.get(at),
            )
            for at, drawn in zip(entrants, bootstrap(terms, [self._runs[at] for at in entrants], draws))
        }

    def _give_verdicts(self, group: Group, outcomes: Mapping[int, _Outcome]) -> None:
        for at, (resampled, differences) in outcomes.items():
            low, high = central_95(resampled.draws) if len(resampled.runs) == 1 else welch.interval(resampled)
            verdict = Verdict((round(low, _DIGITS), round(high, _DIGITS)), sentences=resampled.sentences)
            if baseline := outcomes.get(self._baselines.get(at, -1)):
                if differences is not None:
                    verdict.p_value = share_as_large(differences, resampled.runs[0] - baseline.resampled.runs[0])
                elif (p_value := welch.p_value(baseline.resampled, resampled)) is not None:
                    verdict.p_value = float(f"{p_value:.{_DIGITS}g}")
            system, figure, _ = self._entrants[at]
            system.verdicts[figure.tested(group)] = verdict


class _MeanOfGroups:
    """One entrant's trials of the mean, each of which is the mean of one trial from each group."""

    def __init__(self) -> None:
        self.groups: list[Sequence[float]] = []
        """For each group, each run's figure."""
        self._sentences = 0
        self._draws: Array = np.zeros(1)
        self._differences: Array | None = None

    def add(self, outcome: _Outcome, order: Places, signs: Array) -> None:
        """Every group's trials come from the same seed, so they are taken in an order of the group's own.

        A sign of -1 swaps just the sentences that the trial did not, which is as likely a trial.
        """
        self.groups.append(outcome.resampled.runs)
        self._sentences += outcome.resampled.sentences
        self._draws = self._draws + outcome.resampled.draws[order]
        if outcome.differences is not None:
            differences = signs * outcome.differences[order]
            self._differences = differences if self._differences is None else self._differences + differences

    def outcome(self) -> _Outcome:
        """The draws are centred on the figure, since the small bias of each group's would not average out."""
        count = len(self.groups)
        runs = [fmean(run) for run in zip(*self.groups)]
        draws = np.clip((self._draws - self._draws.mean()) / count + fmean(runs), 0, 100)
        differences = None if self._differences is None else self._differences / count
        return _Outcome(welch.Resampled(runs, draws, self._sentences, count), differences)


def _correct(systems: Sequence[ScoredSystem], trials: int) -> None:
    """Holm's correction, for each figure apart.

    The cells of its groups are one family. With three or more systems, so are their totals, and so are their means.
    """
    families: dict[tuple[Tested, bool], list[tuple[ScoredSystem, Verdict]]] = {}
    for system in systems:
        for tested, verdict in system.verdicts.items():
            if verdict.p_value is not None:
                is_in_group = isinstance(tested.group, str)
                key = tested._replace(group=None) if is_in_group else tested, is_in_group
                families.setdefault(key, []).append((system, verdict))
    for (_, is_in_group), family in families.items():
        if is_in_group or len(systems) > 2:
            for (_, verdict), corrected in zip(family, holm([each.p_value or 0.0 for _, each in family])):
                verdict.p_value_holm = corrected
        # No p-value of a randomisation is below 1 / (trials + 1).
        needed = round(len(family) / LEVEL)
        if trials < needed and not any(verdict.is_significant for _, verdict in family):
            for system, verdict in family:
                verdict.trials_needed = needed if len(system.runs) == len(systems[0].runs) == 1 else 0


def _warn_if_unpaired(systems: Sequence[ScoredSystem], measure: str, warn: Warn) -> None:
    """A failed sentence is left out of one system's score, unless the rules charge for it."""
    for baseline in systems[0].evaluations(measure)[:1]:
        if getattr(baseline.scores.rules.options, "count_failures", False):
            return
        for run in (run for system in systems for run in system.runs if measure in run.evaluations):
            fates = zip_longest(baseline.headline.fates, run.evaluations[measure].headline.fates)
            if differing := sum((one == FAILED) != (other == FAILED) for one, other in fates):
                fault = f"{systems[0].first.name} and {run.name} were scored on different sentences for {measure}"
                extent = f" ({counted(differing, 'sentence')} by one alone), so the test is not truly paired; "
                warn(Notice(Message(fault, extent, Option("count_failures", True), " charges both for every sentence")))
