"""`parseval demo`."""

import os
import shutil
from typing import Any

import click

from parseval import bundled
from parseval.cli import report
from parseval.cli.command import FILE, Option, command_with, section
from parseval.cli.options import file_options
from parseval.errors import InputError


@command_with(
    *section(
        "The sample", Option("--copy", type=FILE, metavar="FOLDER", help="Copy its files to a new folder instead.")
    ),
    *(option for option in file_options() if option.name != "encoding"),
    examples=["demo", "demo --output report.html", "demo --copy sample"],
)
def command(copy: str | None, **options: Any) -> None:
    """Report on the bundled sample corpus.

    Of its two constructed systems, one wins on brackets and the other on relations.
    """
    sample = bundled.folder("corpora")
    if copy is not None:
        if os.path.lexists(copy):
            raise InputError("this exists already; give the name of a new folder", copy)
        shutil.copytree(sample, copy, ignore=shutil.ignore_patterns("__*"), copy_function=shutil.copyfile)
        click.echo(f"Copied. Try: cd {copy} && parseval report -p COLLINS.prm gold chunky heady")
        return
    click.get_current_context().invoke(
        report.command,
        gold=str(sample / "gold"),
        systems=(str(sample / "chunky"), str(sample / "heady")),
        params=str(bundled.folder("params") / "COLLINS.prm"),
        text=str(sample / "text.txt"),
        significance=True,
        by=(),
        **options,
    )
