"""Standard error: warnings, errors and progress."""

import os
import sys
import time
from typing import TYPE_CHECKING

import click

from parseval.errors import Notice, visible

if TYPE_CHECKING:
    from rich.progress import Progress

_PATIENCE = 1.0  # seconds before a run counts as long


def complain(message: str, colour: str = "red") -> None:
    coloured = sys.stderr.isatty() and not os.environ.get("NO_COLOR")
    text = visible(" ".join(message.split("\n\t")))
    print(click.style(text, fg=colour) if coloured else text, file=sys.stderr)


class Messages:
    """Gives each warning once, though a file may be read several times, and shows progress on a long run."""

    def __init__(self, show_progress: bool = True) -> None:
        self.given: dict[Notice, None] = {}
        self._due = time.monotonic() + _PATIENCE if show_progress and sys.stderr.isatty() else None
        self._sentences = 0
        self._bar: Progress | None = None

    def warn(self, notice: Notice) -> None:
        if notice not in self.given:
            self.given[notice] = None
            complain(str(notice) if notice.file else f"parseval: {notice}", "yellow")

    def progress(self, sentences: int) -> None:
        self._sentences += sentences
        if self._due is not None and time.monotonic() > self._due:
            self._due = time.monotonic() + 0.1
            self._bar = self._bar or _start_bar()
            self._bar.update(self._bar.task_ids[0], completed=self._sentences)

    def close(self) -> None:
        if self._bar:
            self._bar.stop()
        self._bar = self._due = None


def _start_bar() -> "Progress":
    """Files are streamed, so the number of sentences to come is not known."""
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TimeElapsedColumn

    columns = "Scoring", BarColumn(), "{task.completed:,} sentences", TimeElapsedColumn()
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    bar.add_task("", total=None)
    bar.start()
    return bar
