"""`parseval convert`."""

from typing import Any

import click

from parseval.cli.command import Option, command_with, files, section
from parseval.cli.job import start
from parseval.cli.options import file_options
from parseval.report.corpora import TARGETS


@command_with(
    *files("file"),
    *section(
        "Converting",
        Option("--to", type=click.Choice(list(TARGETS)), required=True, help="The format to write."),
    ),
    *file_options(formats=()),
    examples=["convert --to gr parsed.mrg --output parsed.gr", "convert --to trees treebank/23 > gold.mrg"],
)
def command(file: str, to: str, **options: Any) -> None:
    """Write a corpus as GRs, as FAME, or as one tree a line.

    \b
    gr     from trees, or from the output of RASP or C&C, or DepBank's source
    fame   from trees or from GRs
    trees  from trees in any layout, or the first parses of n-best lists
    """
    with start(options, file, streamed=True) as job:
        kinds, sentences = TARGETS[to]
        source = job.loader.load(file, *kinds)
        job.spare([source])
        for text in sentences(source, job.loader.warn):
            job.messages.progress(1)
            job.write(text)
