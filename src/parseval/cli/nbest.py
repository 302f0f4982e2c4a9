"""`parseval nbest`."""

from typing import Annotated, Any

import parseval
from parseval.cli.options import (
    FormatOption,
    OutputFile,
    argument,
    value,
    with_flags,
)
from parseval.cli.output import open_output
from parseval.measures.nbest.options import NBestOptions
from parseval.measures.options import declared

EXAMPLES = (
    "nbest parses.nbest",
    "nbest -p COLLINS.prm --ignore-root --gold gold.mrg parses.nbest",
)


@with_flags(declared(NBestOptions))
def command(
    parses: Annotated[str, argument("PARSES", "The lists of parses.")],
    *,
    gold: Annotated[
        str | None,
        value(
            "--gold",
            metavar="GOLD",
            panel=NBestOptions.HEADING,
            help="Gold trees, for exact match, oracle F1 and more.",
        ),
    ] = None,
    format_: FormatOption = None,
    output: OutputFile = None,
    **options: Any,
) -> None:
    """Measure the coverage, ambiguity and accuracy of ranked parses.

    PARSES is the n-best output of the BLLIP, Berkeley or Stanford parser, or has a blank line after each sentence's
    trees.
    """
    with open_output(output, format_) as out:
        out.show(parseval.score_nbest(parses, gold, monitor=out, **options))
