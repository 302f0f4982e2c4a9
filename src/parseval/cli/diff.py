"""`parseval diff`."""

from typing import Any

from parseval.analysis.inspection import badness, sentence_count, views, worst
from parseval.cli.command import Option, command_with, files, section
from parseval.cli.comparison import compare_named, parts
from parseval.cli.job import start
from parseval.cli.options import BRACKETS, RELATIONS, derive_option, file_options
from parseval.errors import UsageError
from parseval.report.diff import diff_document

_WORST = 5


@command_with(
    *files("gold", "test"),
    *section(
        "Choosing sentences",
        Option("--worst", "most", type=int, metavar="N", help=f"Show the N worst sentences ({_WORST})."),
        Option(
            "--sentence", "chosen", type=int, multiple=True, metavar="N", help="Show sentence N. Repeat it for more."
        ),
        derive_option(),
    ),
    *BRACKETS,
    *RELATIONS,
    *file_options(),
    examples=["diff -p COLLINS.prm gold.mrg parsed.mrg", "diff --sentence 12 gold.gr parser.out"],
)
def command(gold: str, test: str, most: int | None, chosen: tuple[int, ...], **options: Any) -> None:
    """Show what went wrong in the worst sentences.

    GOLD and TEST are named as in `parseval report`. Trees are drawn, and relations paired up. The marks are - for
    missing, + for extra, x for a crossing bracket or a wrong type, and ~ for another type that still matches.
    """
    if most is not None and (chosen or most < 1):
        raise UsageError("give either --worst with 1 or more, or --sentence")
    with start(options, *parts([gold, test])) as job:
        result = compare_named(job, [gold, test], job.wanted()._replace(series=True, by=()))
        columns, count = result.columns, sentence_count(result.columns)
        for number in chosen:
            if not 1 <= number <= count:
                raise UsageError(f"there is no sentence {number}; give a number from 1 to {count}")
        numbers = chosen or [number for number in worst(columns, most or _WORST) if badness(columns, number)]
        job.show(diff_document(views(columns[0], numbers), result.signature))
