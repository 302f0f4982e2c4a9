"""`parseval nbest`."""

from typing import Annotated, Literal

import parseval
from parseval.cli.options import (
    CountFailures,
    Encoding,
    Format,
    IgnoreRoot,
    MaxErrors,
    OutputFile,
    Params,
    Spmrl,
    TrustOrder,
    Untagged,
    argument,
    value,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "nbest parses.nbest",
    "nbest -p COLLINS.prm --ignore-root --gold gold.mrg parses.nbest",
)
_RANKED = "Ranked parses"


def command(
    parses: Annotated[str, argument("PARSES")],
    gold: Annotated[
        str | None,
        value("--gold", metavar="GOLD", panel=_RANKED, help="Gold trees, for exact match, oracle F1 and more."),
    ] = None,
    top: Annotated[
        list[int] | None,
        value("-k", "--top", metavar="K", panel=_RANKED, help="Score the top K parses. Repeat it for more."),
    ] = None,
    log_base: Annotated[
        Literal["e", "2", "10"] | None,
        value(
            "--log-base",
            metavar="BASE",
            panel=_RANKED,
            help="e, 2 or 10: by default 2 in BLLIP's format, and e otherwise.",
        ),
    ] = None,
    params: Params = None,
    max_errors: MaxErrors = None,
    ignore_root: IgnoreRoot = False,
    count_failures: CountFailures = False,
    spmrl: Spmrl = False,
    untagged: Untagged = False,
    trust_order: TrustOrder = False,
    format_: Format = None,
    output: OutputFile = None,
    encoding: Encoding = None,
) -> None:
    """Measure the coverage, ambiguity and accuracy of ranked parses.

    PARSES is the n-best output of the BLLIP, Berkeley or Stanford parser, or has a blank line after each sentence's
    trees.
    """
    given = {
        "-k": top,
        "-p": params,
        "-e": max_errors is not None,
        "--ignore-root": ignore_root,
        "--count-failures": count_failures,
        "--spmrl": spmrl,
    }
    if gold is None and (name := next(filter(given.get, given), None)):
        raise parseval.UsageError(f"{name} is for scoring against gold trees; add --gold")
    with open_output(output, format_) as out:
        result = parseval.score_nbest(
            parses,
            gold,
            params,
            top=top or (),
            log_base=log_base,
            max_errors=max_errors,
            ignore_root=ignore_root,
            count_failures=count_failures,
            spmrl=spmrl,
            untagged=untagged,
            trust_order=trust_order,
            encoding=encoding,
            monitor=out,
        )
        out.show(result)
