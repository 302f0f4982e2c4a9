"""`parseval diff`."""

from typing import Annotated, Any

import parseval
from parseval.analysis.options import DiffOptions, with_those_of_measures
from parseval.cli.options import (
    FormatOption,
    GoldArgument,
    OutputFile,
    TestArgument,
    argument,
    with_flags,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "diff -p COLLINS.prm gold.mrg parsed.mrg",
    "diff -p COLLINS.prm gold.mrg old.mrg new.mrg",
    "diff --sentence 12 gold.gr parser.out",
)


@with_flags(with_those_of_measures(DiffOptions))
def command(
    gold: GoldArgument,
    test: TestArgument,
    new: Annotated[str | None, argument("NEW", "The output of a later version of the parser.")] = None,
    *,
    format_: FormatOption = None,
    output: OutputFile = None,
    **options: Any,
) -> None:
    """Show what went wrong in the worst sentences, or what changed.

    The files are named as in `parseval report`. With NEW, it counts the sentences that got better and worse than in
    TEST, and shows the worst regressions. The marks are - for missing, + for extra, x for a crossing bracket or a wrong
    type, and ~ for another type that still matches.
    """
    with open_output(output, format_) as out:
        out.show(parseval.diff(gold, test, new=new, monitor=out, **options))
