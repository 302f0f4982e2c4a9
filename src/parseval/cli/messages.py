"""Standard error: warnings, errors and progress."""

import os
import sys
import time
from typing import TYPE_CHECKING

import typer

from parseval.errors import Notice, visible

if TYPE_CHECKING:
    from rich.progress import Progress

_PATIENCE = 1.0  # seconds before a run counts as long


def complain(message: str, colour: str = "red") -> None:
    coloured = sys.stderr.isatty() and not os.environ.get("NO_COLOR")
    text = visible(" ".join(message.split("\n\t")))
    print(typer.style(text, fg=colour) if coloured else text, file=sys.stderr)


def report(notice: Notice, colour: str = "red") -> None:
    text = str(notice.for_command())
    complain(text if notice.file else f"parseval: {text}", colour)


class ProgressBar:
    """It appears only on a terminal, and only once a run has proved long."""

    def __init__(self) -> None:
        self._due = time.monotonic() + _PATIENCE if sys.stderr.isatty() else None
        self._bar: Progress | None = None

    def update(self, done: int, total: int | None) -> None:
        if self._due is not None and time.monotonic() > self._due:
            self._bar = self._bar or _start_bar()
            self._bar.update(self._bar.task_ids[0], completed=done, total=total)

    def close(self) -> None:
        if self._bar:
            self._bar.stop()
        self._bar = self._due = None


def _start_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, DownloadColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = "Reading", BarColumn(), TaskProgressColumn(), DownloadColumn(), TimeElapsedColumn()
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    bar.add_task("", total=None)
    bar.start()
    return bar
