"""`parseval fame`."""

from typing import Any

from parseval.cli.command import Option, command_with, files, section
from parseval.cli.job import start
from parseval.cli.options import file_options
from parseval.relations import fame_run
from parseval.report.fame import fame_document


@command_with(
    *files("gold", "test"),
    *section(
        "Scoring relations",
        Option("-g", "--match", default="e", metavar="e|s", help="Match types by equality (default) or subsumption."),
    ),
    *file_options(),
    examples=["fame gold.fame parser.fame", "fame -g s gold.gr parsed.mrg"],
)
def command(gold: str, test: str, match: str, **options: Any) -> None:
    """Score at FAME's four levels, across schemes.

    GOLD and TEST hold FAME relations, or GRs or trees, which are translated.
    """
    with start(options, gold, test) as job:
        golds, tests = (job.loader.load(each, *fame_run.KINDS) for each in (gold, test))
        job.spare((golds, tests))
        job.show(fame_document(fame_run.score(golds, tests, match, job.loader.warn, job.messages.progress)))
