"""`parseval brackets`."""

from typing import Annotated, Literal

import parseval
from parseval.cli.options import (
    BRACKETS,
    FILES,
    MORE,
    Align,
    CountFailures,
    Cutoff,
    Encoding,
    FormatName,
    Gold,
    IgnoreRoot,
    MaxErrors,
    OutputFile,
    Params,
    Spmrl,
    Test,
    Untagged,
    by_option,
    flag,
    value,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "brackets -p COLLINS.prm gold.mrg parsed.mrg",
    "brackets -p COLLINS.prm --by label,error gold.mrg - < parsed.mrg",
    "brackets -p discontinuous gold.export parsed.discbracket",
)
_SPMRL = "evalb_spmrl's summaries"


def command(
    gold: Gold,
    test: Test,
    params: Params = None,
    cutoff: Cutoff = None,
    max_errors: MaxErrors = None,
    ignore_root: IgnoreRoot = False,
    count_failures: CountFailures = False,
    align: Align = False,
    spmrl: Spmrl = False,
    first: Annotated[
        int | None, value("-K", "--first", metavar="N", panel=BRACKETS, help="Score only the first N sentences.")
    ] = None,
    by: Annotated[list[str] | None, by_option("label tag length error")] = None,
    extra: Annotated[
        bool, flag("--extra", panel=MORE, help="Add leaf-ancestor, rules, function tags and more.")
    ] = False,
    ted: Annotated[bool, flag("--ted", panel=MORE, help="Add tree edit distance.")] = False,
    debug: Annotated[
        bool, flag("-d", "-D", "--debug", panel=MORE, help="Draw and list each sentence's brackets.")
    ] = False,
    one_line: Annotated[bool, flag("-L", panel=_SPMRL, help="End evalb's rows with a summary on one line.")] = False,
    cutoff_line: Annotated[
        bool, flag("-l", panel=_SPMRL, help="The same, for the sentences within the cutoff.")
    ] = False,
    named: Annotated[bool, flag("-V", panel=_SPMRL, help="Name the two files above evalb's summary.")] = False,
    untagged: Untagged = False,
    format_: Annotated[
        Literal[FormatName, "evalb"] | None,
        value("--format", metavar="NAME", panel=FILES, help="text, json, csv, markdown, latex, html or evalb."),
    ] = None,
    output: OutputFile = None,
    encoding: Encoding = None,
) -> None:
    """Score the brackets of trees, as evalb and disco-dop do.

    GOLD and TEST hold bracketed trees, or discbracket, export, TIGER-XML or Alpino XML. A terminal gets a summary, and
    a pipe gets evalb's own layout.
    """
    with open_output(output, format_) as out:
        summaries = {"evalb-line": one_line, "evalb-cutoff-line": cutoff_line, "evalb-named": named}
        layout = next((name for name, asked in summaries.items() if asked), None)
        if layout and out.format not in (None, "evalb"):
            raise parseval.UsageError("-L, -l and -V are for evalb's layout; leave out --format")
        if not layout and (out.is_for_a_script or out.format == "evalb"):
            layout = "evalb"
        result = parseval.score_brackets(
            gold,
            test,
            params,
            cutoff=cutoff,
            max_errors=max_errors,
            ignore_root=ignore_root,
            count_failures=count_failures,
            align=align,
            spmrl=spmrl,
            untagged=untagged,
            first=first,
            by=by or (),
            extra=extra,
            ted=ted,
            debug=debug,
            page=out.is_page,
            rows=out.write if layout else None,
            encoding=encoding,
            monitor=out,
        )
        out.show(result, layout)
