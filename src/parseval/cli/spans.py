"""`parseval spans`."""

from typing import Annotated, Any

import parseval
from parseval.cli.options import (
    FormatOption,
    GoldArgument,
    OutputFile,
    argument,
    with_flags,
)
from parseval.cli.output import open_output
from parseval.measures.options import declared
from parseval.measures.spans.options import SpanOptions

EXAMPLES = (
    "spans gold.mrg induced.txt",
    "spans --max-length 10 gold.mrg",
)


@with_flags(declared(SpanOptions))
def command(
    gold: GoldArgument,
    test: Annotated[str | None, argument("TEST", "The induced trees.")] = None,
    *,
    format_: FormatOption = None,
    output: OutputFile = None,
    **options: Any,
) -> None:
    """Score induced trees by their spans, beside the baselines.

    It follows Kim et al. (2019). TEST may lack punctuation, one-word sentences, tags and labels. With no TEST, only the
    baselines are shown.
    """
    with open_output(output, format_) as out:
        out.show(parseval.score_spans(gold, test, page=out.is_page, monitor=out, **options))
