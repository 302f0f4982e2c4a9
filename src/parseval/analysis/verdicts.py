"""Giving every system an interval, and every later one a p-value against the first, overall and in each group."""

from collections.abc import Iterator, Sequence
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from parseval.analysis import welch
from parseval.analysis.columns import Column, Tested, Verdict, first_evaluation, measures_of
from parseval.analysis.significance import Terms, bootstrap, central_95, holm, p_values
from parseval.errors import Notice, Warn, counted
from parseval.measures.series import ABSENT, FAILED, Average
from parseval.messages import Message, Option


class _Entrant(NamedTuple):
    """One system on one figure."""

    column: Column
    tested: Tested
    runs: Sequence[Terms]


def add_verdicts(columns: Sequence[Column], trials: int, seed: int, warn: Warn) -> None:
    measures = measures_of(columns)
    groups = dict.fromkeys(group for name in measures for group in first_evaluation(columns, name).groups)
    for group in (None, *groups):
        _judge([each for name in measures for each in _entrants(columns, name, group)], columns[0], trials, seed)
    _correct(columns)
    for name in measures:
        _warn_if_unpaired(columns, name, warn)


def _entrants(columns: Sequence[Column], measure: str, group: str | None) -> Iterator[_Entrant]:
    length = max(len(each.headline) for column in columns for each in column.evaluations(measure))
    for column in columns:
        evaluations = column.evaluations(measure)
        if not evaluations or (group is not None and group not in evaluations[0].groups):
            continue
        first, entries = evaluations[0], [each.shown_entries() for each in column.scores(measure, group)]
        labels = first.labels or ()
        places = [place for place in range(length) if group is None or (place < len(labels) and labels[place] == group)]
        if first.headline.average is Average.MEAN_F1:  # a sentence that is never scored must not be drawn
            places = [place for place in places if first.headline.fate(place) != ABSENT]
        without_figure = {entry.tested for run in entries for entry in run if entry.value is None}
        for keys in (
            ()
            if any(each.reading(each.STATISTICS[0]).gold is None for each in column.scores(measure, group))
            else first.series
        ):
            if places and keys not in without_figure:
                runs = [Terms.of(each.series[keys], length, places) for each in evaluations]
                yield _Entrant(column, Tested(measure, keys, group), runs)


def _judge(entrants: Sequence[_Entrant], first: Column, trials: int, seed: int) -> None:
    """Two systems of one run each are compared by randomisation, and any other two by Welch's test."""
    draws = iter(bootstrap([run for each in entrants for run in each.runs], trials, seed))
    baselines: dict[Tested, tuple[_Entrant, welch.Resampled]] = {}
    randomised: list[tuple[Verdict, Terms, Terms]] = []
    for entrant in entrants:
        column, tested, runs = entrant
        mean_draws = np.mean([next(draws) for _ in runs], axis=0)
        resampled = welch.Resampled([run.observed for run in runs], mean_draws, len(runs[0].rows))
        verdict = Verdict(central_95(mean_draws) if len(runs) == 1 else welch.interval(resampled))
        column.verdicts[tested] = verdict
        if column is first:
            baselines[tested] = entrant, resampled
        elif tested in baselines and baselines[tested][1].sentences == resampled.sentences:
            baseline, resampled_baseline = baselines[tested]
            if len(baseline.runs) == len(runs) == 1:
                randomised.append((verdict, baseline.runs[0], runs[0]))
            else:
                verdict.p_value = welch.p_value(resampled_baseline, resampled)
    found = p_values([(one, other) for _, one, other in randomised], trials, seed)
    for (verdict, _, _), p_value in zip(randomised, found):
        verdict.p_value = p_value


def _correct(columns: Sequence[Column]) -> None:
    """Holm's correction, for each figure apart: across its table of groups, and across three or more systems."""
    families: dict[tuple[Tested, bool], list[Verdict]] = {}
    for column in columns:
        for tested, verdict in column.verdicts.items():
            is_in_group = tested.group is not None
            if verdict.p_value is not None and (is_in_group or len(columns) > 2):
                families.setdefault((tested._replace(group=None), is_in_group), []).append(verdict)
    for family in families.values():
        for verdict, corrected in zip(family, holm([each.p_value or 0.0 for each in family])):
            verdict.p_value_holm = corrected


def _warn_if_unpaired(columns: Sequence[Column], measure: str, warn: Warn) -> None:
    """A failed sentence is left out of one system's score, unless the rules charge for it."""
    for baseline in columns[0].evaluations(measure)[:1]:
        if getattr(baseline.scores.rules.options, "count_failures", False):
            return
        for run in (run for column in columns for run in column.runs if measure in run.evaluations):
            fates = zip_longest(baseline.headline.fates, run.evaluations[measure].headline.fates)
            if differing := sum((one == FAILED) != (other == FAILED) for one, other in fates):
                fault = f"{columns[0].first.name} and {run.name} were scored on different sentences for {measure}"
                extent = f" ({counted(differing, 'sentence')} by one alone), so the test is not truly paired; "
                warn(Notice(Message(fault, extent, Option("count_failures", True), " charges both for every sentence")))
