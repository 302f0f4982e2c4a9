"""What each system comes to on a chosen figure: over all sentences, in each group, and as the mean of the groups."""

from collections.abc import Sequence

from parseval.analysis.figures import with_headings
from parseval.analysis.scored import Chosen, Scope, ScoredSystem, Standing
from parseval.errors import InputError, UsageError, excerpt
from parseval.measures.means import Measurements, group_figures, groups_with_gold, mean_of, measurements_of
from parseval.measures.scores import Measurement
from parseval.messages import Message, Option


def with_values(figures: Sequence[Chosen], systems: Sequence[ScoredSystem]) -> list[Chosen]:
    """The named figures that some system has. A name may stand for one that needs other files or options."""

    def is_scored(figure: Chosen) -> bool:
        evaluations = (each for system in systems for each in system.evaluations(figure.measure))
        parts = (scores for each in evaluations for scores in (each.scores, *each.groups.values()))
        return any(scores.measurement(figure.statistic).value is not None for scores in parts)

    kept = list(filter(is_scored, figures))
    for figure in figures:
        if figure.key.lower() not in (each.key.lower() for each in kept):
            needs = figure.statistic.needs
            remedy = (
                Message("it needs ", Option(needs, True)) if needs else "it is not scored with these files and options"
            )
            raise UsageError(Message(f"no system has the figure {figure.key}; ", remedy))
    return with_headings(kept)


def check_runs(system: ScoredSystem) -> None:
    """A mean over runs needs each of them to have the figures that the others have."""
    for measure, evaluation in system.first.evaluations.items():
        for statistic in evaluation.scores.STATISTICS:
            measurements = [scores.measurement(statistic) for scores in system.scores(measure)]
            lacking = [run for run, each in zip(system.runs, measurements) if each.value is None and each.gold]
            if lacking and any(each.value is not None for each in measurements):
                fault = f"this run has no {statistic.name}, which the other runs of {excerpt(system.name)} have"
                raise InputError(f"{fault}; give every run the same columns, or narrow the pattern", lacking[0].name)


def add_standings(systems: Sequence[ScoredSystem], figure: Chosen) -> None:
    scored = [system for system in systems if system.evaluations(figure.measure)]
    measured = [
        [measurements_of(each.groups, figure.statistic) for each in system.evaluations(figure.measure)]
        for system in scored
    ]
    covered = groups_with_gold([run for runs in measured for run in runs]) if measured else []
    for system, runs in zip(scored, measured):
        totals = [scores.measurement(figure.statistic) for scores in system.scores(figure.measure)]
        system.standings[figure.tested()] = _standing([each.value for each in totals], totals)
        if runs[0]:
            _add_groups(system, figure, runs, covered)


def _add_groups(system: ScoredSystem, figure: Chosen, runs: Sequence[Measurements], covered: Sequence[str]) -> None:
    values = [group_figures(run, covered, figure.lower_is_better) for run in runs]
    for name in covered:
        standing = _standing([each.get(name) for each in values], [run[name] for run in runs])
        system.standings[figure.tested(name)] = standing
    measurements = [run[name] for run in runs for name in covered]
    system.standings[figure.tested(Scope.MEAN)] = _standing([mean_of(each, covered) for each in values], measurements)


def _standing(values: Sequence[float | None], measurements: Sequence[Measurement]) -> Standing:
    """A system has a figure only if each of its runs has."""
    runs = [value for value in values if value is not None]
    if len(runs) < len(values):
        return Standing()
    return Standing(runs, any(each.left_out for each in measurements), any(each.is_blank for each in measurements))
