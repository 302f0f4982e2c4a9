"""`parseval convert`."""

from typing import Annotated, Any, Literal

import parseval
from parseval.cli.options import ANY_SOURCE, argument, value, with_flags
from parseval.cli.output import open_output
from parseval.measures.declarations import FILES
from parseval.measures.options import TreeOptions, declared

EXAMPLES = (
    "convert --to gr parsed.mrg --output parsed.gr",
    "convert --to trees treebank/23 > gold.mrg",
)


@with_flags({name: declared(TreeOptions)[name] for name in ("untagged", "encoding")})
def command(
    file: Annotated[str, argument("FILE", ANY_SOURCE)],
    *,
    to: Annotated[
        Literal["gr", "fame", "trees", "discbracket"],
        value("--to", metavar="FORMAT", panel=FILES, help="gr, fame, trees or discbracket."),
    ],
    output: Annotated[
        str | None, value("--output", metavar="FILE", panel=FILES, help="Write to a file, whole or not at all.")
    ] = None,
    **options: Any,
) -> None:
    """Write a corpus as GRs, as FAME, or as one tree a line.

    gr is made from trees, the output of RASP or C&C, or DepBank's source. fame is made from trees or GRs. trees and
    discbracket are made from trees in any format, or from the first of ranked parses.
    """
    with open_output(output) as out:
        for text in parseval.convert_corpus(file, to, monitor=out, **options):
            out.write(text)
