"""Several systems as a document: Table 1 of Carroll et al. (1998), a table of groups, and whether measures agree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Any, NamedTuple

from parseval.analysis.agreement import reversals
from parseval.analysis.columns import Chosen, Column, Tested, first_evaluation, measures_of
from parseval.analysis.options import ReportOptions
from parseval.errors import counted, excerpt
from parseval.measures.breakdown_tables import breakdown_tables
from parseval.measures.group_tables import ALL, MEAN
from parseval.measures.scores import Entry, Scores
from parseval.report.rows import contest, merged_entries, significance_rows
from parseval.report.system_data import system_data
from parseval.tables.document import Document
from parseval.tables.model import Row, Table
from parseval.version import joint_signature, signature


class Resampling(NamedTuple):
    trials: int
    seed: int


@dataclass(frozen=True)
class SideBySide:
    columns: Sequence[Column]
    shown: Sequence[str]
    """The measures that have rows. Any other is only in the JSON."""
    resampling: Resampling | None
    figures: Sequence[Chosen]
    options: ReportOptions
    needs_json: bool = True

    def document(self) -> Document:
        main = self._main_table()
        charted = list(self._breakdown_tables())
        data = {
            "systems": [
                system_data(each, self.figures) if self.needs_json else {"name": each.name} for each in self.columns
            ],
            "reversals": [{"better_on_brackets": one, "better_on_gr": other} for one, other in self._reversals()],
        }
        blocks = [main, *self._group_tables(), *self._agreement_tables(), *charted]
        return Document(main.title, blocks, self._signature(), data, charted=charted)

    def _signature(self) -> str:
        lines = [each.scores.signature for column in self.columns for each in column.first.evaluations.values()]
        if self.resampling:
            lines.append(signature("significance", **self.resampling._asdict()))
        return joint_signature(*lines)

    def _header(self, first: str) -> list[str]:
        return [first, *(column.name for column in self.columns)]

    def _main_table(self) -> Table:
        rows: list[Row] = []
        for measure in self.shown:
            for entry, values in merged_entries([column.scores(measure) for column in self.columns]):
                rows.append(contest(entry, values))
                if entry.tested is not None and self.resampling:
                    tested = Tested(measure, entry.tested)
                    rows += significance_rows(self.columns, tested, self.resampling.trials)
        *others, last = (first_evaluation(self.columns, name).measure.TITLE for name in self.shown)
        title = f"{', '.join(others)} and {last}" if others else last
        notes = [*self._descriptions(), *self._method_notes(), *self._reversal_notes()]
        return Table(title[0].upper() + title[1:], self._header("Measure"), rows, notes)

    def _group_tables(self) -> Iterator[Table]:
        for measure in self.shown:
            evaluation = first_evaluation(self.columns, measure)
            if evaluation.labels is None:
                continue
            rows = []
            for group in (*evaluation.groups, None):
                values = [column.headlines(measure, group) for column in self.columns]
                rows.append(contest(Entry(ALL if group is None else group, None), values))
                if self.resampling:
                    tested = Tested(measure, evaluation.measure.HEADLINE, group)
                    rows += significance_rows(self.columns, tested, self.resampling.trials)
            means = [[each.totals.group_mean for each in column.evaluations(measure)] for column in self.columns]
            rows.append(contest(Entry(MEAN, None), means))
            notes = list(self._method_notes())
            if self.resampling and len(self.columns) > 1:
                notes.append("Holm's correction of a group's p-value is across all the groups and systems.")
            yield Table(f"{evaluation.headline_name} by group", self._header("Group"), rows, notes)

    def _descriptions(self) -> Iterator[str]:
        for measure in self.shown:
            systems: dict[str, list[str]] = {}
            for column in self.columns:
                for scores in column.scores(measure)[:1]:
                    systems.setdefault(scores.description(), []).append(column.name)
            for description, names in systems.items():
                if description:
                    yield description if len(systems) == 1 else f"For {', '.join(names)}: {description}"

    def _method_notes(self) -> Iterator[str]:
        runs = [f"{counted(len(column.runs), 'run')} of {column.name}" for column in self.columns if column.has_runs]
        if runs:
            yield f"Mean ± standard deviation over {', '.join(runs)}."
        if not self.resampling:
            return
        several = [len(column.runs) > 1 for column in self.columns]
        intervals = "the bootstrap, and by Student's t for several runs" if any(several) else "the bootstrap"
        tests = dict.fromkeys(
            "Welch's t over runs and sentences" if several[0] or each else "paired randomisation"
            for each in several[1:]
        )
        against = f"; p-values against {self.columns[0].name} by {' or '.join(tests)}" if tests else ""
        yield f"Intervals by {intervals}{against}; {self.resampling.trials:,} trials."

    def _reversals(self) -> list[tuple[str, str]]:
        brackets, relations = (
            {column.name: score for column in self.columns if (score := column.mean_headline(measure)) is not None}
            for measure in ("brackets", "gr")
        )
        return reversals(brackets, relations)

    def _reversal_notes(self) -> Iterator[str]:
        for one, other in self._reversals():
            loses_on = "GRs" if "gr" in self.shown else "LAS"
            verdict = f"{one} beats {other} on brackets, but loses on {loses_on}"
            yield f"The measures rank the systems differently: {verdict}."

    def _agreement_tables(self) -> Iterator[Table]:
        """Of each system's first run."""
        runs = [(column.first, column.first.agreement) for column in self.columns if column.first.agreement]
        if not runs:
            return
        score, heading = ("GR F1", "GRs") if "gr" in self.shown else ("LAS", "LAS")
        yield Table(
            f"Correlation of bracket F1 and {score} over sentences",
            ["System", "Sentences", "Pearson", "Spearman"],
            [Row([run.name, len(each.points), each.pearson, each.spearman]) for run, each in runs],
        )
        rows: list[Row] = []
        for run, agreement in runs:
            views = run.evaluations["brackets"].views([point.sentence for point in agreement.telling])
            rows += (
                Row([run.name, *point, excerpt(" ".join(views[point.sentence].words))]) for point in agreement.telling
            )
        if rows:
            note = "The gap of a sentence with few brackets or relations counts for less."
            yield Table(
                "Where the measures disagree most", ["System", "Sentence", "Brackets", heading, "Words"], rows, [note]
            )

    def _breakdown_tables(self) -> Iterator[Table]:
        """The counts of a system's runs are added up."""

        def name(column: Column) -> str:
            return f"{column.name} ({len(column.runs)} runs)" if len(column.runs) > 1 else column.name

        pooled: dict[str, dict[str, Scores[Any]]] = {
            measure: {name(each): reduce(add, each.scores(measure)) for each in self.columns if each.scores(measure)}
            for measure in measures_of(self.columns)
            if measure in self.shown
        }
        for measure, systems in pooled.items():
            yield from type(next(iter(systems.values()))).joint_tables(systems)
            subject = first_evaluation(self.columns, measure).measure.subject()
            for system, scores in systems.items():
                yield from breakdown_tables(subject, scores.asked_breakdowns(), f"{system}: ")
