"""`parseval nbest`."""

from typing import Any

import click

from parseval.analysis.nbest import LOG_BASES, score_nbest
from parseval.cli.command import FILE, Option, command_with, files, given, section
from parseval.cli.job import start
from parseval.cli.options import BRACKETS, bracket_settings, file_options
from parseval.corpus.formats import Kind
from parseval.errors import UsageError
from parseval.report.nbest import nbest_document

_RANKS = Option("-k", "--top", type=int, multiple=True, metavar="K", help="Score the top K parses. Repeat it for more.")
_BRACKETS = [option for option in BRACKETS if option.name not in ("cutoff", "align", "max_errors")]


@command_with(
    *files("parses"),
    *section(
        "Ranked parses",
        Option("--gold", type=FILE, metavar="GOLD", help="Gold trees, for consistency, exact match and oracle F1."),
        _RANKS,
        Option(
            "--log-base",
            type=click.Choice(list(LOG_BASES)),
            help="The base of the log probabilities: by default 2 in Charniak's format, and e otherwise.",
        ),
    ),
    *_BRACKETS,
    *file_options(),
    examples=["nbest parses.nbest", "nbest -p COLLINS.prm --ignore-root --gold gold.mrg parses.nbest"],
)
def command(parses: str, gold: str | None, top: tuple[int, ...], log_base: str | None, **options: Any) -> None:
    """Measure the coverage, ambiguity and accuracy of ranked parses.

    PARSES is in the n-best format of the Charniak and BLLIP parsers, or has a blank line after each sentence's trees.
    """
    if gold is None and (flags := given([_RANKS, *_BRACKETS])):
        raise UsageError(f"{flags[0]} is for scoring against gold trees; add --gold")
    with start(options, parses, gold) as job:
        lists = job.loader.load(parses, Kind.NBEST, Kind.TREES)
        golds = None if gold is None else job.loader.load(gold, Kind.TREES)
        job.spare((lists, golds))
        settings = bracket_settings(options, job.loader)
        job.show(
            nbest_document(score_nbest(lists, golds, settings, top, log_base, job.loader.warn, job.messages.progress))
        )
