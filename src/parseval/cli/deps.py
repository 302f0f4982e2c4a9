"""`parseval deps`."""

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
from parseval.measures.declarations import MORE
from parseval.measures.dependencies.options import DependencyOptions
from parseval.measures.options import declared

EXAMPLES = (
    "deps -v gold.conllu parsed.conllu",
    "deps --punct form --subtypes gold.conll parsed.conll",
    "deps --by label,arc-length gold.conllu parsed.conllu",
    "deps --by file treebanks/ parsed/",
)


@with_flags(declared(DependencyOptions))
def command(
    gold: GoldArgument,
    test: TestArgument,
    *,
    verbose: Annotated[bool, flag("-v", "--verbose", panel=MORE, help="In a pipe too, show all fifteen rows.")] = False,
    format_: Annotated[str | None, format_option("udeval")] = None,
    output: OutputFile = None,
    **options: Any,
) -> None:
    """Score dependencies end to end, as the UD scorer does.

    GOLD and TEST hold CoNLL-U or another CoNLL format. Their tokens and sentence ends may differ. A terminal gets a
    table, and a pipe gets the UD scorer's own layout.
    """
    with open_output(output, format_, layouts=["udeval"]) as out:
        result = parseval.score_dependencies(gold, test, page=out.is_page, monitor=out, **options)
        layout = "udeval-counts" if options["counts"] else "udeval-verbose" if verbose else "udeval"
        out.show(result, layout if out.is_for_a_script or out.format == "udeval" else None)
