"""`parseval report`."""

from typing import Annotated

import parseval
from parseval.cli.options import (
    MORE,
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
    Text,
    Threshold,
    TrustOrder,
    Untagged,
    argument,
    by_option,
    flag,
    value,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "report -p COLLINS.prm --significance gold runs/old new=runs/7",
    "report -p COLLINS.prm --derive gold.mrg parsed.mrg --output r.html",
)


def command(
    gold: Gold,
    systems: Annotated[list[str], argument("SYSTEM...")],
    by: Annotated[list[str] | None, by_option("label tag length error arc-length direction")] = None,
    significance: Annotated[
        bool, flag("--significance", panel=MORE, help="Add 95% intervals, and p-values against the first system.")
    ] = False,
    trials: Annotated[
        int | None, value("--trials", metavar="N", panel=MORE, help="How many trials to run (10,000).")
    ] = None,
    seed: Annotated[int | None, value("--seed", metavar="N", panel=MORE, help="The seed of the trials (1998).")] = None,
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
    """Set systems side by side, on brackets and on relations.

    GOLD and each SYSTEM is a file, a file of trees and one of relations joined by a comma, or a stem: runs/a stands for
    runs/a.mrg and runs/a.gr. Put NAME= in front to name a system.
    """
    if not significance and (trials is not None or seed is not None):
        name = "--seed" if trials is None else "--trials"
        raise parseval.UsageError(f"{name} belongs to the significance test; add --significance")
    with open_output(output, format_) as out:
        result = parseval.compare(
            gold,
            systems,
            params,
            derive=derive,
            by=by or (),
            significance=significance,
            trials=trials,
            seed=seed,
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
            page=out.is_page,
            encoding=encoding,
            monitor=out,
        )
        out.show(result)
