"""One system of a report as JSON, and all its systems as flat records."""

from collections.abc import Iterator, Sequence
from dataclasses import asdict
from statistics import fmean, stdev
from typing import Any

from parseval.analysis.columns import Column, Run, Tested, measures_of
from parseval.analysis.runs import mean_data, spread_data
from parseval.measures import FOLDERS
from parseval.measures.group_tables import totals_document
from parseval.report.rows import merged_entries


def system_data(column: Column) -> dict[str, Any]:
    runs = [_run_data(run) for run in column.runs]
    data = runs[0]
    if column.has_runs:
        data = {**mean_data(runs), "sd": spread_data(runs), "runs": runs}
    for (measure, keys, group), verdict in column.verdicts.items():
        place = data[measure] if group is None else data[measure]["groups"][group]
        for key in keys:
            place = place[key]
        found = asdict(verdict) | {"interval": list(verdict.interval)}
        place.update({key: value for key, value in found.items() if value is not None})
    return data | {"name": column.name}


def _run_data(run: Run) -> dict[str, Any]:
    data: dict[str, Any] = {"name": run.name, **dict.fromkeys(FOLDERS), "agreement": None}
    for name, evaluation in run.evaluations.items():
        document = totals_document(evaluation.totals, width=0)
        data[name] = {"signature": document.signature, **document.data, **evaluation.scores.report_data()}
    if agreement := run.agreement:
        data["agreement"] = {
            "sentences": len(agreement.points),
            "pearson": agreement.pearson,
            "spearman": agreement.spearman,
            "widest": [point._asdict() for point in agreement.widest],
            "telling": [point._asdict() for point in agreement.telling],
        }
    return data


def system_records(columns: Sequence[Column]) -> Iterator[dict[str, Any]]:
    """A record for each figure of each system, over all sentences and in each group."""
    for column in columns:
        for measure in measures_of([column]):
            for group in (None, *column.evaluations(measure)[0].groups):
                for entry, (values,) in merged_entries([column.scores(measure, group)]):
                    figures = [value for value in values if isinstance(value, int | float)]
                    if not figures:
                        continue
                    verdict = (
                        None if entry.tested is None else column.verdicts.get(Tested(measure, entry.tested, group))
                    )
                    low, high = verdict.interval if verdict else (None, None)
                    yield {
                        "system": column.name,
                        "measure": measure,
                        "group": group,
                        "figure": entry.name,
                        "value": fmean(figures),
                        "sd": stdev(figures) if len(figures) > 1 else None,
                        "runs": len(figures),
                        "low": low,
                        "high": high,
                        "p_value": verdict and verdict.p_value,
                        "p_value_holm": verdict and verdict.p_value_holm,
                    }
