"""`parseval demo`."""

import os
import shutil
from typing import Annotated

import parseval
from parseval import bundled
from parseval.cli.options import FormatOption, OutputFile, value
from parseval.cli.output import open_output
from parseval.errors import visible
from parseval.measures.declarations import FILES

EXAMPLES = (
    "demo",
    "demo --output report.html",
    "demo --copy sample",
)


def command(
    copy: Annotated[
        str | None, value("--copy", metavar="FOLDER", panel=FILES, help="Copy the sample to a new folder instead.")
    ] = None,
    format_: FormatOption = None,
    output: OutputFile = None,
) -> None:
    """Report on the bundled sample corpus.

    Of its two constructed systems, one wins on brackets and the other on relations.
    """
    sample = bundled.folder("corpora")
    if copy is not None:
        if os.path.lexists(copy):
            raise parseval.InputError("this exists already; give the name of a new folder", copy)
        shutil.copytree(sample, copy, ignore=shutil.ignore_patterns("__*"), copy_function=shutil.copyfile)
        with open_output(None) as out:
            out.write(f"Copied. In the folder {visible(copy)}, try: parseval report -p COLLINS.prm gold chunky heady\n")
        return
    with open_output(output, format_) as out:
        result = parseval.compare(
            sample / "gold",
            [sample / "chunky", sample / "heady"],
            bundled.folder("params") / "COLLINS.prm",
            text=sample / "text.txt",
            significance=True,
            page=out.is_page,
            monitor=out,
        )
        out.show(result)
