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
        self._counts_files = False

    def update(self, done: int, total: int | None) -> None:
        """By the bytes read."""
        if not self._counts_files:
            self._show(done, total)

    def update_files(self, done: int, total: int) -> None:
        self._counts_files = True
        self._show(done, total)

    def _show(self, done: int, total: int | None) -> None:
        if self._due is not None and time.monotonic() > self._due:
            self._bar = self._bar or _start_bar()
            size = f"{done / 1e6:.1f}" + (f"/{total / 1e6:.1f} MB" if total else " MB")
            verb, amount = ("Scoring", f"{done}/{total} files") if self._counts_files else ("Reading", size)
            self._bar.update(self._bar.task_ids[0], description=verb, completed=done, total=total, amount=amount)

    def close(self) -> None:
        if self._bar:
            self._bar.stop()
        self._bar = self._due = None


def _start_bar() -> "Progress":
    from rich.console import Console
    from rich.progress import BarColumn, Progress, TaskProgressColumn, TimeElapsedColumn

    columns = "{task.description}", BarColumn(), TaskProgressColumn(), "{task.fields[amount]}", TimeElapsedColumn()
    bar = Progress(*columns, console=Console(stderr=True), transient=True, redirect_stdout=False)
    bar.add_task("", total=None, amount="")
    bar.start()
    return bar
