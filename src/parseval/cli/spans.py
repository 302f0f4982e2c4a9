"""`parseval spans`."""

from typing import Annotated

import parseval
from parseval.cli.options import Encoding, Format, Gold, OutputFile, TrustOrder, argument, value
from parseval.cli.output import open_output

EXAMPLES = (
    "spans gold.mrg induced.txt",
    "spans --max-length 10 gold.mrg",
)
_SPANS = "Scoring spans"


def command(
    gold: Gold,
    test: Annotated[str | None, argument("TEST")] = None,
    params: Annotated[
        list[str] | None,
        value(
            "-p",
            "--params",
            metavar="PRM",
            panel=_SPANS,
            help="A parameter file with the tags to delete, if they are not Penn's.",
        ),
    ] = None,
    max_length: Annotated[
        int | None,
        value(
            "--max-length",
            metavar="N",
            panel=_SPANS,
            help="Score only sentences of up to N words, not counting punctuation.",
        ),
    ] = None,
    trust_order: TrustOrder = False,
    format_: Format = None,
    output: OutputFile = None,
    encoding: Encoding = None,
) -> None:
    """Score induced trees by their spans, beside the baselines.

    It follows Kim et al. (2019). TEST may lack punctuation, one-word sentences, tags and labels. With no TEST, only the
    baselines are shown.
    """
    with open_output(output, format_) as out:
        result = parseval.score_spans(
            gold, test, params, max_length=max_length, trust_order=trust_order, encoding=encoding, monitor=out
        )
        out.show(result)
