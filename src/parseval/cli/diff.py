"""`parseval diff`."""

from typing import Annotated

import parseval
from parseval.cli.options import (
    Align,
    Compat,
    CountFailures,
    Cutoff,
    Derive,
    Encoding,
    Format,
    Gold,
    IgnoreRoot,
    Inventory,
    Match,
    MaxErrors,
    Only,
    OutputFile,
    Params,
    PartialCredit,
    Punct,
    Slots,
    Spmrl,
    Subtypes,
    Test,
    Text,
    Threshold,
    TrustOrder,
    Untagged,
    value,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "diff -p COLLINS.prm gold.mrg parsed.mrg",
    "diff --sentence 12 gold.gr parser.out",
)
_CHOOSING = "Choosing sentences"


def command(
    gold: Gold,
    test: Test,
    worst: Annotated[
        int | None, value("--worst", metavar="N", panel=_CHOOSING, help="Show the N worst sentences (5).")
    ] = None,
    sentences: Annotated[
        list[int] | None, value("--sentence", metavar="N", panel=_CHOOSING, help="Show sentence N. Repeat it for more.")
    ] = None,
    params: Params = None,
    cutoff: Cutoff = None,
    max_errors: MaxErrors = None,
    ignore_root: IgnoreRoot = False,
    count_failures: CountFailures = False,
    align: Align = False,
    spmrl: Spmrl = False,
    derive: Derive = False,
    match: Match = None,
    slots: Slots = None,
    inventory: Inventory = None,
    only: Only = None,
    text: Text = None,
    threshold: Threshold = 0.0,
    partial_credit: PartialCredit = None,
    compat: Compat = None,
    punct: Punct = "keep",
    subtypes: Subtypes = False,
    untagged: Untagged = False,
    trust_order: TrustOrder = False,
    format_: Format = None,
    output: OutputFile = None,
    encoding: Encoding = None,
) -> None:
    """Show what went wrong in the worst sentences.

    GOLD and TEST are named as in `parseval report`. Trees are drawn, and relations paired up. The marks are - for
    missing, + for extra, x for a crossing bracket or a wrong type, and ~ for another type that still matches.
    """
    with open_output(output, format_) as out:
        result = parseval.diff(
            gold,
            test,
            params,
            worst=worst,
            sentences=sentences or (),
            derive=derive,
            cutoff=cutoff,
            max_errors=max_errors,
            ignore_root=ignore_root,
            count_failures=count_failures,
            align=align,
            spmrl=spmrl,
            untagged=untagged,
            match=match,
            slots=slots,
            inventory=inventory,
            only=only or (),
            text=text,
            threshold=threshold,
            partial_credit=partial_credit,
            compat=compat,
            punct=punct,
            subtypes=subtypes,
            trust_order=trust_order,
            encoding=encoding,
            monitor=out,
        )
        out.show(result)
