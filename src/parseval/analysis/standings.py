"""What each system comes to on a chosen figure: over all sentences, in each group, and as the mean of the groups."""

from collections.abc import Sequence

from parseval.analysis.figures import with_headings
from parseval.analysis.scored import Chosen, Column, Scope, Standing
from parseval.errors import InputError, UsageError, excerpt
from parseval.measures.means import Readings, group_figures, groups_with_gold, mean_of, readings_of
from parseval.measures.scores import Reading
from parseval.messages import Message, Option


def with_values(figures: Sequence[Chosen], columns: Sequence[Column]) -> list[Chosen]:
    """The named figures that some system has. A name may stand for one that needs other files or options."""

    def is_scored(figure: Chosen) -> bool:
        evaluations = (each for column in columns for each in column.evaluations(figure.measure))
        parts = (scores for each in evaluations for scores in (each.scores, *each.groups.values()))
        return any(scores.reading(figure.statistic).value is not None for scores in parts)

    kept = list(filter(is_scored, figures))
    for figure in figures:
        if figure.key.lower() not in (each.key.lower() for each in kept):
            needs = figure.statistic.needs
            remedy = (
                Message("it needs ", Option(needs, True)) if needs else "it is not scored with these files and options"
            )
            raise UsageError(Message(f"no system has the figure {figure.key}; ", remedy))
    return with_headings(kept)


def check_runs(column: Column) -> None:
    """A mean over runs needs each of them to have the figures that the others have."""
    for measure, evaluation in column.first.evaluations.items():
        for statistic in evaluation.scores.STATISTICS:
            readings = [scores.reading(statistic) for scores in column.scores(measure)]
            lacking = [run for run, each in zip(column.runs, readings) if each.value is None and each.gold]
            if lacking and any(each.value is not None for each in readings):
                fault = f"this run has no {statistic.name}, which the other runs of {excerpt(column.name)} have"
                raise InputError(f"{fault}; give every run the same columns, or narrow the pattern", lacking[0].name)


def add_standings(columns: Sequence[Column], figure: Chosen) -> None:
    scored = [column for column in columns if column.evaluations(figure.measure)]
    systems = [
        [readings_of(each.groups, figure.statistic) for each in column.evaluations(figure.measure)] for column in scored
    ]
    covered = groups_with_gold([run for runs in systems for run in runs]) if systems else []
    for column, runs in zip(scored, systems):
        totals = [scores.reading(figure.statistic) for scores in column.scores(figure.measure)]
        column.standings[figure.tested()] = _standing([each.value for each in totals], totals)
        if runs[0]:
            _add_groups(column, figure, runs, covered)


def _add_groups(column: Column, figure: Chosen, runs: Sequence[Readings], covered: Sequence[str]) -> None:
    values = [group_figures(run, covered, figure.lower_is_better) for run in runs]
    for name in covered:
        standing = _standing([each.get(name) for each in values], [run[name] for run in runs])
        column.standings[figure.tested(name)] = standing
    readings = [run[name] for run in runs for name in covered]
    column.standings[figure.tested(Scope.MEAN)] = _standing([mean_of(each, covered) for each in values], readings)


def _standing(values: Sequence[float | None], readings: Sequence[Reading]) -> Standing:
    """A system has a figure only if each of its runs has."""
    runs = [value for value in values if value is not None]
    if len(runs) < len(values):
        return Standing()
    return Standing(runs, any(each.left_out for each in readings), any(each.is_blank for each in readings))
