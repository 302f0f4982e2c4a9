"""The options of `report` and `diff`. Both also take every option of a measure that can move a score."""

from dataclasses import dataclass
from typing import Any

from parseval.measures import FOLDERS, options_of
from parseval.measures.declarations import MORE, Declaration, choice, names, number, numbers, switch
from parseval.measures.options import Options, borrowed, declared
from parseval.tables.model import DIGITS

TRIALS, SEED, WORST = 10_000, 1998, 5
_TABLE = "The table"
_BY = tuple(dict.fromkeys(name for measure in FOLDERS for name in declared(options_of(measure))["by"].choices))


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class SideBySideOptions(Options):
    HEADING = "What to score"

    measure: tuple[str, ...] = names(
        f"Any of {', '.join(FOLDERS)}, joined by commas. By default the files decide.", "NAMES", list(FOLDERS)
    )
    derive: bool = switch("Derive GRs where there are only trees.")


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class ReportOptions(SideBySideOptions):
    HEADING = MORE

    by: tuple[str, ...] = names(
        f"Break the scores down by {', '.join(_BY)}. Several may be joined by commas.", "WHAT", _BY
    )
    significance: bool = switch("Add 95% intervals, and p-values against the first system.")
    trials: int | None = number(f"How many trials to run ({TRIALS:,}).", 1, 10**7, needs="significance")
    seed: int | None = number(f"The seed of the trials ({SEED}).", 0, 2**128, needs="significance")
    table: str | None = choice(
        "Print one compact table, with a row for each of the systems or the groups, or with only the groups' means.",
        "systems|groups|means",
        ("systems", "groups", "means"),
        heading=_TABLE,
    )
    figures: tuple[str, ...] = names(
        "The figures to show, by their JSON keys, as in UAS,LAS or gr.f1. By default, each measure's headline.",
        "NAMES",
        heading=_TABLE,
    )
    digits: int | None = number(f"The decimal places, in any format but JSON ({DIGITS}).", 0, 12, heading=_TABLE)


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class DiffOptions(SideBySideOptions):
    HEADING = "Choosing sentences"

    worst: int | None = number(f"Show the N worst sentences, or the N that got most worse ({WORST}).", least=1)
    sentences: tuple[int, ...] = numbers(
        "Show sentence N, counting from 1. There may be several.", "N", long_flag="--sentence"
    )
    groups: Any = borrowed(Options, "groups", in_report=False)


def with_those_of_measures(options: type[SideBySideOptions]) -> dict[str, Declaration]:
    """All that the command takes. Where measures share the name of an option, the first describes it."""
    found = dict(declared(options))
    for measure in FOLDERS:
        found |= {
            name: each for name, each in declared(options_of(measure)).items() if each.in_report and name not in found
        }
    return {name: each for name, each in found.items() if each.in_report}
