"""`parseval fame`."""

from typing import Annotated

import parseval
from parseval.cli.options import RELATIONS, Encoding, Format, Gold, OutputFile, Test, TrustOrder, value
from parseval.cli.output import open_output

EXAMPLES = (
    "fame gold.fame parser.fame",
    "fame -g s gold.gr parsed.mrg",
)


def command(
    gold: Gold,
    test: Test,
    match: Annotated[
        str,
        value(
            "-g",
            "--match",
            metavar="HOW",
            panel=RELATIONS,
            help="Match types by e (equality, the default) or s (subsumption).",
            choices="e s",
        ),
    ] = "e",
    trust_order: TrustOrder = False,
    format_: Format = None,
    output: OutputFile = None,
    encoding: Encoding = None,
) -> None:
    """Score at FAME's four levels, across schemes.

    GOLD and TEST hold FAME relations, or GRs or trees, which are translated.
    """
    with open_output(output, format_) as out:
        out.show(parseval.score_fame(gold, test, match=match, trust_order=trust_order, encoding=encoding, monitor=out))
