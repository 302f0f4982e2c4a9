"""`parseval brackets`."""

from typing import Annotated, Any

import parseval
from parseval.cli.options import (
    GoldArgument,
    OutputFile,
    TestArgument,
    flag,
    format_option,
    with_flags,
)
from parseval.cli.output import open_output
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.options import declared

EXAMPLES = (
    "brackets -p COLLINS.prm gold.mrg parsed.mrg",
    "brackets -p COLLINS.prm --by label,error gold.mrg - < parsed.mrg",
    "brackets -p discontinuous gold.export parsed.discbracket",
)
_SPMRL = "evalb_spmrl's summaries"


@with_flags(declared(BracketOptions))
def command(
    gold: GoldArgument,
    test: TestArgument,
    *,
    format_: Annotated[str | None, format_option("evalb")] = None,
    output: OutputFile = None,
    one_line: Annotated[bool, flag("-L", panel=_SPMRL, help="End evalb's rows with a summary on one line.")] = False,
    cutoff_line: Annotated[
        bool, flag("-l", panel=_SPMRL, help="The same, for the sentences within the cutoff.")
    ] = False,
    named: Annotated[bool, flag("-V", panel=_SPMRL, help="Name the two files above evalb's summary.")] = False,
    **options: Any,
) -> None:
    """Score the brackets of trees, as evalb and disco-dop do.

    GOLD and TEST hold bracketed trees, or discbracket, export, TIGER-XML or Alpino XML. A terminal gets a summary, and
    a pipe gets evalb's own layout.
    """
    with open_output(output, format_, layouts=["evalb"]) as out:
        summaries = {"evalb-line": one_line, "evalb-cutoff-line": cutoff_line, "evalb-named": named}
        layout = next((name for name, asked in summaries.items() if asked), None)
        if layout and out.format not in (None, "evalb"):
            raise parseval.UsageError("-L, -l and -V are for evalb's layout; leave out --format")
        if not layout and (out.is_for_a_script or out.format == "evalb"):
            layout = "evalb"
        rows = out.write if layout else None
        out.show(parseval.score_brackets(gold, test, rows=rows, page=out.is_page, monitor=out, **options), layout)
