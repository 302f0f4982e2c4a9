"""`parseval report`."""

from typing import Any

import click

from parseval.analysis.breakdown import BY
from parseval.analysis.side_by_side import Resampling
from parseval.cli.command import FILE, Option, command_with, files, given, section
from parseval.cli.comparison import compare_named, parts
from parseval.cli.job import start
from parseval.cli.options import BRACKETS, RELATIONS, by_option, derive_option, file_options
from parseval.errors import UsageError
from parseval.report.side_by_side import side_by_side_document

_USUAL = Resampling()
_RESAMPLING = [
    Option(
        "--trials", type=int, default=_USUAL.trials, metavar="N", help=f"How many trials to run ({_USUAL.trials:,})."
    ),
    Option("--seed", type=int, default=_USUAL.seed, metavar="N", help=f"The seed of the trials ({_USUAL.seed})."),
]


@command_with(
    *files("gold"),
    click.Argument(["systems"], nargs=-1, required=True, type=FILE, metavar="SYSTEM..."),
    *section(
        "Comparing",
        derive_option(),
        by_option(*BY),
        Option("--significance", is_flag=True, help="Add 95% intervals, and p-values against the first system."),
        *_RESAMPLING,
    ),
    *BRACKETS,
    *RELATIONS,
    *file_options(),
    examples=[
        "report -p COLLINS.prm --significance gold runs/old new=runs/7",
        "report -p COLLINS.prm --derive gold.mrg parsed.mrg --output r.html",
    ],
)
def command(gold: str, systems: tuple[str, ...], significance: bool, trials: int, seed: int, **options: Any) -> None:
    """Set systems side by side, on brackets and on relations.

    GOLD and each SYSTEM is a file, a file of trees and one of relations joined by a comma, or a stem: runs/a stands for
    runs/a.mrg and runs/a.gr. Put NAME= in front to name a system.
    """
    if not significance and (flags := given(_RESAMPLING)):
        raise UsageError(f"{flags[0]} belongs to the significance test; add --significance")
    if not 1 <= trials <= 10**7 or seed < 0:
        raise UsageError("give from 1 to 10,000,000 --trials, and a --seed of 0 or more")
    with start(options, *parts([gold, *systems])) as job:
        resampling = Resampling(trials, seed) if significance else None
        job.show(side_by_side_document(compare_named(job, [gold, *systems], job.wanted(), resampling)))
