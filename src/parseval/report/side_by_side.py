"""Several systems as a document: Table 1 of Carroll et al. (1998), a table of groups, and whether measures agree."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import reduce
from operator import add
from typing import Any, NamedTuple

from parseval.analysis.agreement import reversals
from parseval.analysis.figures import statistics_of
from parseval.analysis.options import ReportOptions
from parseval.analysis.scored import (
    Chosen,
    Group,
    ScoredSystem,
    Standing,
    Tested,
    Verdict,
    first_evaluation,
    measures_of,
)
from parseval.errors import counted, excerpt
from parseval.measures.breakdown_tables import breakdown_tables
from parseval.measures.scores import Entry, Scores
from parseval.report import captions
from parseval.report.captions import Printed
from parseval.report.compact import Compact
from parseval.report.rows import (
    Values,
    entry_row,
    group_title,
    groups_of,
    merged_entries,
    ranked,
    significance_rows,
    usual_groups,
)
from parseval.report.system_data import system_data
from parseval.tables.document import Document
from parseval.tables.model import DIGITS, Row, Table
from parseval.version import joint_signature, signature

_REVERSALS = 6


class Resampling(NamedTuple):
    trials: int
    seed: int


@dataclass(frozen=True)
class SideBySide:
    systems: Sequence[ScoredSystem]
    shown: Sequence[str]
    """The measures that have rows. Any other is only in the JSON."""
    resampling: Resampling | None
    figures: Sequence[Chosen]
    options: ReportOptions
    needs_json: bool = True

    @property
    def digits(self) -> int:
        return DIGITS if self.options.digits is None else self.options.digits

    def document(self) -> Document:
        charted = [table.with_digits(self.digits) for table in self._breakdown_tables()]
        data = {
            "systems": [
                system_data(each, self.figures) if self.needs_json else {"name": each.name} for each in self.systems
            ],
            "reversals": [{"better_on_brackets": one, "better_on_gr": other} for one, other in self._reversals()],
        }
        if self.options.table:
            trials = self.resampling.trials if self.resampling else None
            tables = [Compact(self.systems, self.figures, self.options).table(self.digits, trials)]
        else:
            usual = [self._main_table(), *self._group_tables(), *self._agreement_tables()]
            tables = [table.with_digits(self.digits) for table in usual]
        return Document(tables[0].title, [*tables, *charted], self._signature(), data, charted=charted)

    def groups(self, figure: Chosen) -> dict[Group, str]:
        """Those in which a figure is shown, with their names."""
        if self.options.table:
            return Compact(self.systems, self.figures, self.options).groups
        return usual_groups(self.systems, figure)

    def _signature(self) -> str:
        lines = [each.scores.signature for system in self.systems for each in system.first.evaluations.values()]
        if self.resampling:
            lines.append(signature("significance", **self.resampling._asdict()))
        return joint_signature(*lines)

    def _header(self, first: str) -> list[str]:
        return [first, *(system.name for system in self.systems)]

    def _main_table(self) -> Table:
        """The rows of each measure, and then any chosen figure that is not among them."""
        rows: list[Row] = []
        cells: list[Printed] = []
        for measure, entry, values in self._entries():
            rows.append(entry_row(entry, values, self.digits, self._unranked(measure)))
            if entry.tested is not None:
                verdicts = [system.verdicts.get(Tested(measure, entry.tested)) for system in self.systems]
                rows += self._significance_rows(verdicts)
                cells += (Printed(system, None, Standing(verdict=each)) for system, each in zip(self.systems, verdicts))
        title = captions.listed(first_evaluation(self.systems, name).measure.TITLE for name in self.shown)
        notes = [*captions.descriptions(self.systems, self.shown), *self._method_notes(cells)]
        if len(groups := groups_of(self.systems, self.figures)) > 1:
            notes.append(f"Figures are pooled over the {len(groups)} groups, so a larger group weighs more.")
        notes += captions.unranked([self.systems[place].name for name in self.shown for place in self._unranked(name)])
        return Table(title[0].upper() + title[1:], self._header("Measure"), rows, [*notes, *self._reversal_notes()])

    def _entries(self) -> Iterator[tuple[str, Entry, Sequence[Values]]]:
        names = set()
        for measure in self.shown:
            for entry, values in merged_entries([system.scores(measure) for system in self.systems]):
                names.add(entry.name)
                yield measure, entry, values
        for figure in self.figures if self.options.figures else ():
            if figure.name not in names:
                entry = Entry(figure.name, None, tested=figure.statistic.place, lower_is_better=figure.lower_is_better)
                yield figure.measure, entry, [system.standing(figure).runs for system in self.systems]

    def _unranked(self, measure: str) -> list[int]:
        """The systems with a run that failed on a whole group, if their pooled figures leave that group out."""
        headline = Chosen(measure, statistics_of(measure)[0])
        groups = groups_of(self.systems, [headline])
        standings = ([system.standing(headline, group) for group in groups] for system in self.systems)
        return [place for place, each in enumerate(standings) if any(one.has_zero and one.leaves_out for one in each)]

    def _group_tables(self) -> Iterator[Table]:
        for figure in self.figures:
            if first_evaluation(self.systems, figure.measure).labels is None:
                continue
            rows: list[Row] = []
            cells: list[Printed] = []
            unranked = self._unranked(figure.measure)
            for group, name in self.groups(figure).items():
                standings = [system.standing(figure, group) for system in self.systems]
                runs = [each.runs for each in standings]
                figures = ranked(runs, self.digits, figure.lower_is_better, unranked if group is None else ())
                rows.append(Row([name, *figures], ruled=group is None))
                rows += self._significance_rows([each.verdict for each in standings])
                cells += (Printed(system, group, each) for system, each in zip(self.systems, standings))
            notes = list(self._method_notes(cells))
            if self.resampling and len(self.systems) > 1:
                notes.append("Holm's correction of a group's p-value is across all the groups and systems.")
            notes += [*captions.zeros(cells), *captions.failures(cells)]
            notes += captions.unranked([self.systems[place].name for place in unranked])
            yield Table(group_title(figure), self._header("Group"), rows, notes)

    def _significance_rows(self, verdicts: Sequence[Verdict | None]) -> list[Row]:
        return list(significance_rows(verdicts, self.digits, self.resampling.trials)) if self.resampling else []

    def _method_notes(self, cells: Sequence[Printed]) -> Iterator[str]:
        yield from captions.runs_in_full(self.systems)
        if self.resampling:
            yield from captions.intervals_and_tests(self.systems, self.resampling.trials)
            yield from captions.limits_of_tests(self.systems[0], cells, self.resampling.trials)

    def _reversals(self) -> list[tuple[str, str]]:
        brackets, relations = (
            {system.name: score for system in self.systems if (score := system.mean_headline(measure)) is not None}
            for measure in ("brackets", "gr")
        )
        return reversals(brackets, relations)

    def _reversal_notes(self) -> Iterator[str]:
        pairs = self._reversals()
        for one, other in pairs[:_REVERSALS]:
            loses_on = "GRs" if "gr" in self.shown else "LAS"
            verdict = f"{one} beats {other} on brackets, but loses on {loses_on}"
            yield f"The measures rank the systems differently: {verdict}."
        if len(pairs) > _REVERSALS:
            yield f"They disagree on {counted(len(pairs) - _REVERSALS, 'more pair')} of systems."

    def _agreement_tables(self) -> Iterator[Table]:
        """Of each system's first run."""
        runs = [(system.first, system.first.agreement) for system in self.systems if system.first.agreement]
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

        def name(system: ScoredSystem) -> str:
            return f"{system.name} ({len(system.runs)} runs)" if len(system.runs) > 1 else system.name

        pooled: dict[str, dict[str, Scores[Any]]] = {
            measure: {name(each): reduce(add, each.scores(measure)) for each in self.systems if each.scores(measure)}
            for measure in measures_of(self.systems)
            if measure in self.shown
        }
        for measure, systems in pooled.items():
            yield from type(next(iter(systems.values()))).joint_tables(systems)
            subject = first_evaluation(self.systems, measure).measure.subject()
            for system, scores in systems.items():
                yield from breakdown_tables(subject, scores.asked_breakdowns(), f"{system}: ")
