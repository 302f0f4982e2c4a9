"""`parseval fame`."""

from typing import Any

import parseval
from parseval.cli.options import FormatOption, GoldArgument, OutputFile, TestArgument, with_flags
from parseval.cli.output import open_output
from parseval.measures.fame.options import FameOptions
from parseval.measures.options import declared

EXAMPLES = (
    "fame gold.fame parser.fame",
    "fame -g s gold.gr parsed.mrg",
)


@with_flags(declared(FameOptions))
def command(
    gold: GoldArgument, test: TestArgument, *, format_: FormatOption = None, output: OutputFile = None, **options: Any
) -> None:
    """Score at FAME's four levels, across schemes.

    GOLD and TEST hold FAME relations, or GRs or trees, which are translated.
    """
    with open_output(output, format_) as out:
        out.show(parseval.score_fame(gold, test, page=out.is_page, monitor=out, **options))
