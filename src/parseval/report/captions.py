"""What the captions of the report's tables say. Each sentence is there only where it applies."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from parseval.analysis.scored import LEVEL, Group, ScoredSystem, Standing, Verdict
from parseval.errors import counted
from parseval.tables.model import DAGGER, STAR

_FEW_SENTENCES = 30
_NAMED = 4


class Printed(NamedTuple):
    """A cell of a table, and whose it is."""

    system: ScoredSystem
    group: Group
    standing: Standing


def listed(names: Iterable[str], most: int | None = None) -> str:
    """`a, b and c`, or with `most`, `a, b and 3 more`."""
    shown = list(dict.fromkeys(names))
    if most and len(shown) > most:
        shown[most - 1 :] = [f"{len(shown) - most + 1} more"]
    *others, last = shown
    return f"{', '.join(others)} and {last}" if others else last


def descriptions(scored_systems: Sequence[ScoredSystem], measures: Iterable[str]) -> Iterator[str]:
    """What each measure says of its rules."""
    for measure in measures:
        systems: dict[str, list[str]] = {}
        for system in scored_systems:
            for scores in system.scores(measure)[:1]:
                systems.setdefault(scores.description(), []).append(system.name)
        for description, names in systems.items():
            if description:
                yield description if len(systems) == 1 else f"For {', '.join(names)}: {description}"


def runs_in_full(systems: Sequence[ScoredSystem]) -> Iterator[str]:
    if runs := [f"{counted(len(each.runs), 'run')} of {each.name}" for each in systems if each.has_runs]:
        yield f"Mean ± standard deviation over {', '.join(runs)}."


def runs_in_short(systems: Sequence[ScoredSystem]) -> Iterator[str]:
    """A single run shows as such, since it has no deviation."""
    names: dict[int, list[str]] = {}
    for system in systems:
        if len(system.runs) > 1:
            names.setdefault(len(system.runs), []).append(system.name)
    runs = [f"{count} runs" + (f" ({', '.join(each)})" if len(names) > 1 else "") for count, each in names.items()]
    if runs:
        yield f"Mean ± s.d. of {listed(runs)}."


def intervals_and_tests(systems: Sequence[ScoredSystem], trials: int) -> Iterator[str]:
    has_runs = any(len(system.runs) > 1 for system in systems)
    intervals = "the bootstrap, and by Student's t for several runs" if has_runs else "the bootstrap"
    against = f"; p-values against {systems[0].name} by {_tests(systems)}" if len(systems) > 1 else ""
    yield f"Intervals by {intervals}{against}; {trials:,} trials."


def daggers(systems: Sequence[ScoredSystem], cells: Sequence[Printed]) -> Iterator[str]:
    tested = [verdict for _, verdict in _verdicts(cells) if verdict.p_value is not None]
    if not tested:
        return
    holm = ", with Holm's correction" if any(each.p_value_holm is not None for each in tested) else ""
    if any(each.is_significant for each in tested):
        yield f"{DAGGER} p < {LEVEL} against {systems[0].name}, by {_tests(systems)}{holm}."
    else:
        yield f"No difference from {systems[0].name} has p < {LEVEL}, by {_tests(systems)}{holm}."


def limits_of_tests(
    first: ScoredSystem, cells: Sequence[Printed], trials: int, names: Mapping[str, str] | None = None
) -> Iterator[str]:
    """`names` has the groups' names as they are printed, if those are shorter."""
    verdicts = _verdicts(cells)
    if any(each.p_value is not None and _is_randomised(first, cell.system) for cell, each in verdicts):
        yield "A test of two single runs compares those outputs, not the methods."
    if needed := max((each.trials_needed for _, each in verdicts), default=0):
        yield f"{trials:,} trials are too few for any corrected p-value to reach {LEVEL}; that takes {needed:,}."
    if small := [cell.group for cell, each in verdicts if 0 < each.sentences < _FEW_SENTENCES]:
        groups = [(names or {}).get(group, group) for group in small if isinstance(group, str)]
        which = f" ({listed(groups, _NAMED)})" if groups else ""
        yield f"On under {_FEW_SENTENCES} sentences{which}, intervals are too narrow and tests are weak."


def zeros(cells: Sequence[Printed], unit: str = "group") -> Iterator[str]:
    if systems := [cell.system.name for cell in cells if cell.standing.has_zero]:
        yield f"A {unit} in which a run scored nothing counts as 0 ({listed(systems, _NAMED)})."


def stars(cells: Sequence[Printed]) -> Iterator[str]:
    if any(cell.standing.leaves_out for cell in cells):
        yield f"{STAR} Leaves out failed sentences."


def failures(cells: Sequence[Printed]) -> Iterator[str]:
    """For a table that has no stars."""
    if systems := [cell.system.name for cell in cells if cell.standing.leaves_out]:
        yield f"Failed sentences are left out for {listed(systems, _NAMED)}."


def unranked(systems: Sequence[str]) -> Iterator[str]:
    if systems:
        yield f"A pooled figure that leaves out a whole group is not ranked ({listed(systems, _NAMED)})."


def _verdicts(cells: Sequence[Printed]) -> list[tuple[Printed, Verdict]]:
    return [(cell, cell.standing.verdict) for cell in cells if cell.standing.verdict]


def _is_randomised(first: ScoredSystem, other: ScoredSystem) -> bool:
    return len(first.runs) == len(other.runs) == 1


def _tests(systems: Sequence[ScoredSystem]) -> str:
    first, *others = systems
    tests = (
        "paired randomisation" if _is_randomised(first, each) else "Welch's t over runs and sentences"
        for each in others
    )
    return " or ".join(dict.fromkeys(tests))
