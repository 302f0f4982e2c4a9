"""What every command sets up before it scores: a loader, messages, and somewhere to write."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import NamedTuple

from parseval.analysis.breakdown import BY, choose_breakdowns
from parseval.analysis.evaluation import Wanted
from parseval.cli.messages import Messages
from parseval.cli.options import Given
from parseval.cli.output import Output, Write
from parseval.corpus.loader import Corpus, Loader, check_one_stdin
from parseval.corpus.text import check_encoding
from parseval.report.table import Document

_FILE_OPTIONS = ("params", "inventory", "text")


class Job(NamedTuple):
    options: Given
    loader: Loader
    messages: Messages
    output: Output
    write: Write

    def spare(self, corpora: Iterable[Corpus | None]) -> None:
        self.output.spare(corpora, *map(self.options.get, _FILE_OPTIONS))

    def wanted(self, listing: bool = False, extra: bool = False) -> Wanted:
        """The page has charts and a list of sentences, so it wants more than was asked for."""
        by, is_page = choose_breakdowns(self.options.get("by", ())), self.output.format == "html"
        return Wanted(is_page, BY if is_page else by, listing, extra, self.messages.progress)

    def show(self, document: Document) -> None:
        text = self.output.text(document._replace(warnings=list(self.messages.given)))
        self.messages.close()
        self.write(text)


@contextmanager
def start(options: Given, *inputs: str | None, streamed: bool = False) -> Iterator[Job]:
    """`streamed` output goes out during the run, so a progress bar cannot share a terminal with it."""
    check_one_stdin(*inputs, *map(options.get, _FILE_OPTIONS))
    check_encoding(options["encoding"])
    output = Output.choose(options["output"], options.get("format"))
    messages = Messages(show_progress=not (streamed and output.is_terminal))
    try:
        with output.open() as write:
            yield Job(options, Loader(messages.warn, options["encoding"]), messages, output, write)
    finally:
        messages.close()
