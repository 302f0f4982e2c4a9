"""`parseval report`."""

from typing import Annotated, Any

import parseval
from parseval.analysis.options import ReportOptions, with_those_of_measures
from parseval.cli.options import (
    FormatOption,
    GoldArgument,
    OutputFile,
    argument,
    with_flags,
)
from parseval.cli.output import open_output

EXAMPLES = (
    "report -p COLLINS.prm --significance gold.mrg old.mrg new.mrg",
    'report --by file gold/ "old=old/seed*" "new=new/seed*" --output t.tex',
    "report -p COLLINS.prm --derive gold.mrg parsed.mrg --output r.html",
)


@with_flags(with_those_of_measures(ReportOptions))
def command(
    gold: GoldArgument,
    systems: Annotated[list[str], argument("SYSTEM", "Each parser's output.")],
    *,
    format_: FormatOption = None,
    output: OutputFile = None,
    **options: Any,
) -> None:
    """Set systems side by side, on any of the measures.

    GOLD and each SYSTEM is a file or a folder. For both trees and relations, join two files by a comma, or leave out
    their extensions: runs/a stands for runs/a.mrg and runs/a.gr. Put NAME= in front to name a system. A pattern in
    quotes, such as "new=runs/seed*.mrg", is one system with several runs. With --by file, each file of GOLD
    is a test set.
    """
    with open_output(output, format_) as out:
        out.show(parseval.compare(gold, systems, page=out.is_page, monitor=out, **options))
