"""`parseval gr`."""

from typing import Any

import parseval
from parseval.cli.options import FormatOption, GoldArgument, OutputFile, TestArgument, with_flags
from parseval.cli.output import open_output
from parseval.measures.options import declared
from parseval.measures.relations.options import RelationOptions

EXAMPLES = (
    "gr -g s gold.gr parser.out",
    "gr -m --by arc-length gold.conllu parsed.conllu",
    "gr --sentences gold.mrg parsed.mrg",
)


@with_flags(declared(RelationOptions))
def command(
    gold: GoldArgument, test: TestArgument, *, format_: FormatOption = None, output: OutputFile = None, **options: Any
) -> None:
    """Score grammatical relations, as RASP's scorer does.

    GOLD and TEST hold GRs, the output of RASP or C&C, dependencies, or trees to derive GRs from.
    """
    with open_output(output, format_) as out:
        out.show(parseval.score_relations(gold, test, page=out.is_page, monitor=out, **options))
