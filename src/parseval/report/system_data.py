"""One system of a report as JSON, and all its systems as flat records."""

from collections.abc import Iterator, Sequence
from typing import Any

from parseval.analysis.runs import mean_data, spread_data
from parseval.analysis.scored import Chosen, Group, Run, Scope, ScoredSystem, Standing, Tested, Verdict, measures_of
from parseval.measures import FOLDERS
from parseval.measures.group_tables import MEAN, groups_data
from parseval.report.rows import merged_entries


def system_data(system: ScoredSystem, figures: Sequence[Chosen]) -> dict[str, Any]:
    runs = [_run_data(system, place) for place in range(len(system.runs))]
    data = runs[0]
    if system.has_runs:
        data = {**mean_data(runs), "sd": spread_data(runs), "runs": runs}
    for (measure, keys, group), verdict in system.verdicts.items():
        if group is not Scope.MEAN:
            place = data[measure] if group is None else data[measure]["groups"][group]
            for key in keys:
                place = place.setdefault(key, {})
            place.update(_verdict_data(verdict))
    for figure in figures:
        if figure.tested(Scope.MEAN) in system.standings:
            mean = system.standing(figure, Scope.MEAN)
            found = {"value": mean.value, **({} if mean.sd is None else {"sd": mean.sd})}
            found |= _verdict_data(mean.verdict) if mean.verdict else {}
            data[figure.measure].setdefault("group_means", {})[figure.key] = found
    return data | {"name": system.name}


def _verdict_data(verdict: Verdict) -> dict[str, Any]:
    found = {"interval": list(verdict.interval), "p_value": verdict.p_value, "p_value_holm": verdict.p_value_holm}
    return {key: value for key, value in found.items() if value is not None}


def _run_data(system: ScoredSystem, place: int) -> dict[str, Any]:
    run = system.runs[place]
    data: dict[str, Any] = {"name": run.name, **dict.fromkeys(FOLDERS), "agreement": _agreement_data(run)}
    for name, evaluation in run.evaluations.items():
        scores = evaluation.scores
        data[name] = {"signature": scores.signature, **scores.document(0).data}
        if evaluation.labels is not None:
            # Which groups a mean covers is settled among all the systems, and not by this run alone.
            means = system.standing(Chosen(name, scores.STATISTICS[0]), Scope.MEAN).runs
            data[name] |= groups_data(evaluation.groups) | {"group_mean": means[place] if means else None}
        data[name] |= scores.report_data()
    return data


def _agreement_data(run: Run) -> dict[str, Any] | None:
    if not (agreement := run.agreement):
        return None
    return {
        "sentences": len(agreement.points),
        "pearson": agreement.pearson,
        "spearman": agreement.spearman,
        "widest": [point._asdict() for point in agreement.widest],
        "telling": [point._asdict() for point in agreement.telling],
    }


def system_records(systems: Sequence[ScoredSystem], figures: Sequence[Chosen]) -> Iterator[dict[str, Any]]:
    """A record for each figure of each system: over all sentences, in each group, and as the mean of the groups."""
    for system in systems:
        for measure in measures_of([system]):
            chosen = [each for each in figures if each.measure == measure]
            for group in (None, *system.evaluations(measure)[0].groups, Scope.MEAN):
                standings = _entry_standings(system, measure, group)
                standings |= {each.name: system.standing(each, group) for each in chosen}
                where = {"system": system.name, "measure": measure, "group": MEAN if group is Scope.MEAN else group}
                yield from (where | _record(name, each) for name, each in standings.items() if each.runs)


def _entry_standings(system: ScoredSystem, measure: str, group: Group) -> dict[str, Standing]:
    """The rows of the usual table, by name."""
    if isinstance(group, Scope):
        return {}
    standings = {}
    for entry, (values,) in merged_entries([system.scores(measure, group)]):
        runs = [value for value in values if isinstance(value, int | float)]
        verdict = None if entry.tested is None else system.verdicts.get(Tested(measure, entry.tested, group))
        standings[entry.name] = Standing(runs if None not in values else (), verdict=verdict)
    return standings


def _record(name: str, standing: Standing) -> dict[str, Any]:
    verdict = standing.verdict
    low, high = verdict.interval if verdict else (None, None)
    return {
        "figure": name,
        "value": standing.value,
        "sd": standing.sd,
        "runs": len(standing.runs),
        "low": low,
        "high": high,
        "p_value": verdict and verdict.p_value,
        "p_value_holm": verdict and verdict.p_value_holm,
    }
