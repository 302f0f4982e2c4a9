"""`parseval gr`."""

from typing import Annotated

import parseval
from parseval.cli.options import (
    MORE,
    Compat,
    Encoding,
    Format,
    Gold,
    Inventory,
    Match,
    Only,
    OutputFile,
    PartialCredit,
    Punct,
    Slots,
    Subtypes,
    Test,
    Text,
    Threshold,
    TrustOrder,
    by_option,
    flag,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "gr -g s gold.gr parser.out",
    "gr -m --by arc-length gold.conllu parsed.conllu",
    "gr --sentences gold.mrg parsed.mrg",
)


def command(
    gold: Gold,
    test: Test,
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
    by: Annotated[list[str] | None, by_option("label length arc-length direction")] = None,
    original: Annotated[
        bool, flag("-o", "--original", panel=MORE, help="Add the scores under the original match.")
    ] = False,
    unlabelled: Annotated[bool, flag("-u", "--unlabelled", panel=MORE, help="Add the unlabelled scores.")] = False,
    confusion: Annotated[bool, flag("-m", "--confusion", panel=MORE, help="Add the confusion matrix.")] = False,
    sentences: Annotated[bool, flag("--sentences", panel=MORE, help="List each sentence's relations.")] = False,
    all_schemes: Annotated[
        bool, flag("--all-schemes", panel=MORE, help="Show F1 for every match and choice of slots.")
    ] = False,
    trust_order: TrustOrder = False,
    format_: Format = None,
    output: OutputFile = None,
    encoding: Encoding = None,
) -> None:
    """Score grammatical relations, as RASP's scorer does.

    GOLD and TEST hold GRs, the output of RASP or C&C, dependencies, or trees to derive GRs from.
    """
    with open_output(output, format_) as out:
        result = parseval.score_relations(
            gold,
            test,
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
            by=by or (),
            original=original,
            unlabelled=unlabelled,
            confusion=confusion,
            sentences=sentences,
            all_schemes=all_schemes,
            page=out.is_page,
            encoding=encoding,
            monitor=out,
        )
        out.show(result)
