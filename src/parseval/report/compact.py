"""The compact table of `--table`: the chosen figures of each system in each group, and their means."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise, takewhile

from parseval.analysis.options import ReportOptions
from parseval.analysis.scored import Chosen, Group, Scope, ScoredSystem, Standing
from parseval.errors import counted
from parseval.measures.group_tables import ALL
from parseval.report import captions
from parseval.report.captions import Printed, listed
from parseval.report.rows import groups_of, ranked
from parseval.tables.model import Cell, Figure, Row, Spanner, Table

_MEAN = "Mean"
_WORDS = re.compile(r"([-_./\\ ]+)")


class Compact:
    def __init__(self, systems: Sequence[ScoredSystem], figures: Sequence[Chosen], options: ReportOptions) -> None:
        self._systems, self._figures, self._shape = systems, figures, options.table
        self._unit = "test set" if "file" in options.by else "group"
        self._names = short_names(groups_of(systems, figures))
        self.groups: dict[Group, str] = {}
        """Those that are printed, with their names."""
        if self._shape != "means":
            self.groups.update(self._names.items())
        self.groups.update({Scope.MEAN: _MEAN} if self._names else {None: ALL})

    def table(self, digits: int, trials: int | None) -> Table:
        """`trials` is None if nothing was tested."""
        cells = {
            (group, figure): self._contest(figure, group, digits) for group in self.groups for figure in self._figures
        }
        figures = [figure.heading for figure in self._figures]
        systems = [system.name for system in self._systems]
        if self._shape == "groups":
            corner, over = self._unit.capitalize(), [Spanner(name, place) for place, name in enumerate(systems, 1)]
            rows = [
                Row(
                    [name, *(cells[group, figure][place] for place in range(len(systems)) for figure in self._figures)],
                    ruled=group is Scope.MEAN,
                )
                for group, name in self.groups.items()
            ]
        else:
            corner, over = "System", self._group_spanners()
            rows = [Row([name, *(each[place] for each in cells.values())]) for place, name in enumerate(systems)]
        spanners = [Spanner(), *(spanner for spanner in over for _ in figures)]
        return Table(self._title(), [corner, *figures * len(over)], rows, list(self._notes(trials)), spanners)

    def _group_spanners(self) -> list[Spanner]:
        if len(self.groups) == 1:
            return [Spanner()]
        return [Spanner(name, place, group is Scope.MEAN) for place, (group, name) in enumerate(self.groups.items(), 1)]

    def _contest(self, figure: Chosen, group: Group, digits: int) -> list[Cell]:
        """A cell for each system."""
        standings = [system.standing(figure, group) for system in self._systems]
        cells = ranked([each.runs for each in standings], digits, figure.lower_is_better)
        return [cell and _marked(cell, standing) for cell, standing in zip(cells, standings)]

    def _title(self) -> str:
        figures = listed(_in_a_sentence([figure.name for figure in self._figures]))
        if not self._names:
            return figures
        if self._shape == "means":
            return f"{figures}, averaged over {counted(len(self._names), self._unit)}"
        return f"{figures} by {self._unit}"

    def _notes(self, trials: int | None) -> Iterator[str]:
        systems = self._systems
        cells = [
            Printed(system, group, system.standing(figure, group))
            for system in systems
            for group in self.groups
            for figure in self._figures
        ]
        yield from captions.descriptions(systems, dict.fromkeys(figure.measure for figure in self._figures))
        yield from captions.runs_in_short(systems)
        for figure in self._figures:
            covered = sum(any(each.standing(figure, group).runs for each in systems) for group in self._names)
            if covered < len(self._names):
                yield f"The mean of {figure.heading} is over the {counted(covered, self._unit)} whose gold has it."
        yield from captions.zeros(cells, self._unit) if self._names else ()
        yield from captions.stars(cells)
        if trials and len(systems) > 1:
            yield from captions.daggers(systems, cells)
            yield from captions.limits_of_tests(systems[0], cells, trials, self._names)


def _marked(cell: Figure, standing: Standing) -> Figure:
    verdict = standing.verdict
    is_significant = verdict.is_significant if verdict and verdict.p_value is not None else None
    return cell._replace(is_significant=is_significant, omits_failures=standing.leaves_out)


def short_names(names: Sequence[str]) -> dict[str, str]:
    """Each name without the words that all of them end or start with. At least one word of each is kept."""
    # Words are at the even places, and what parts them at the odd ones.
    pieces = [_WORDS.split(name) for name in names]
    for _ in ("end", "start") if len(names) > 1 else ():
        pieces = [each[::-1] for each in pieces]
        shared = list(takewhile(lambda alike: len(set(alike)) == 1, zip(*(each[:-1] for each in pieces))))
        pieces = [each[len(shared) // 2 * 2 :] for each in pieces]
    short = list(map("".join, pieces))
    return dict(zip(names, short if all(short) else names))


def _in_a_sentence(names: Sequence[str]) -> Iterator[str]:
    """`Bracket recall`, `Bracket F1`, `Complete match` become `Bracket recall`, `F1`, `complete match`."""
    yield names[0]
    for before, name in pairwise(names):
        subject, _, rest = name.partition(" ")
        if rest and before.startswith(f"{subject} ") and rest.split()[0] in ("precision", "recall", "F1"):
            yield rest
        else:
            yield f"{subject.lower()} {rest}" if rest and subject.istitle() else name
