"""`parseval deps`."""

from typing import Annotated, Literal

import parseval
from parseval.cli.options import (
    FILES,
    MORE,
    Encoding,
    FormatName,
    Gold,
    OutputFile,
    Punct,
    Subtypes,
    Test,
    TrustOrder,
    flag,
    value,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "deps -v gold.conllu parsed.conllu",
    "deps --punct form --subtypes gold.conll parsed.conll",
)


def command(
    gold: Gold,
    test: Test,
    punct: Punct = "keep",
    subtypes: Subtypes = False,
    verbose: Annotated[bool, flag("-v", "--verbose", panel=MORE, help="In a pipe too, show all fifteen rows.")] = False,
    counts: Annotated[bool, flag("-c", "--counts", panel=MORE, help="Show counts in place of percentages.")] = False,
    trust_order: TrustOrder = False,
    format_: Annotated[
        Literal[FormatName, "udeval"] | None,
        value("--format", metavar="NAME", panel=FILES, help="text, json, csv, markdown, latex, html or udeval."),
    ] = None,
    output: OutputFile = None,
    encoding: Encoding = None,
) -> None:
    """Score dependencies end to end, as the UD scorer does.

    GOLD and TEST hold CoNLL-U or another CoNLL format. Their tokens and sentence ends may differ. A terminal gets a
    table, and a pipe gets the UD scorer's own layout.
    """
    with open_output(output, format_) as out:
        result = parseval.score_dependencies(
            gold,
            test,
            punct=punct,
            subtypes=subtypes,
            trust_order=trust_order,
            counts=counts,
            encoding=encoding,
            monitor=out,
        )
        layout = "udeval-counts" if counts else "udeval-verbose" if verbose else "udeval"
        out.show(result, layout if out.is_for_a_script or out.format == "udeval" else None)
