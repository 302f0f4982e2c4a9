"""A command's output: its format, its result, and its messages on the way."""

import gc
import os
import shutil
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import Protocol

import typer

from parseval import Monitor, UsageError
from parseval.cli import destination
from parseval.cli.messages import ProgressBar, complain, report
from parseval.cli.named_files import is_result, is_same_file, would_overwrite
from parseval.errors import Notice, counted, excerpt
from parseval.report.render import FORMATS

_PIPE_CLOSED = 141
_FILES_NAMED = 8


class _Result(Protocol):
    def _render(self, format: str, width: int, name: str) -> str: ...


class Output(Monitor):
    may_fork = True

    def __init__(self, path: str | None, format_: str | None, write: destination.Write) -> None:
        extension = os.path.splitext(path or "")[1].lower().replace(".html", ".htm").replace(".htm", ".html")
        self.format = format_ or next((name for name in FORMATS if name != "text" and FORMATS[name] == extension), None)
        """None if neither `--format` nor the file's extension names one."""
        self.is_terminal = path is None and sys.stdout.isatty()
        self._path, self._write = path, write
        self.output = path if path and is_result(path) else None
        self.needs_json = self.format == "json"
        self._bar = ProgressBar()
        self._files: dict[str, dict[str | None, Notice]] = {}
        if self.is_page:  # a page keeps its sentences, and searching them for cycles would take a tenth of the time
            gc.set_threshold(2_000_000)

    @property
    def is_page(self) -> bool:
        return self.format == "html"

    @property
    def is_for_a_script(self) -> bool:
        """Whether the layout of the program that a command replaces is the one to write."""
        return self.format is None and not self.is_terminal

    def write(self, text: str) -> None:
        """A progress bar cannot share a terminal with text."""
        if self.is_terminal:
            self._bar.close()
        self._write(text)

    def show(self, result: _Result, layout: str | None = None) -> None:
        format_ = layout or self.format or "text"
        width = shutil.get_terminal_size().columns
        name = os.path.splitext(os.path.basename(self._path or ""))[0]
        text = result._render("terminal" if format_ == "text" and self.is_terminal else format_, width, name)
        self.close()
        self.write(text)

    def close(self) -> None:
        self._bar.close()
        for files in self._files.values():
            if others := list(files.values())[_FILES_NAMED:]:
                more = f" (the same goes for {counted(len(others) - 1, 'more file')})" if len(others) > 1 else ""
                complain(f"{others[0].for_command()}{more}", "yellow")
        self._files.clear()

    def warn(self, warning: Notice) -> None:
        """A folder can have thousands of files with one fault, and only the first few are named."""
        files = self._files.setdefault(warning.topic, {})
        files[warning.file] = warning
        if len(files) <= _FILES_NAMED:
            report(warning, "yellow")

    def progress(self, done: int, total: int | None) -> None:
        self._bar.update(done, total)

    def files_scored(self, done: int, total: int) -> None:
        self._bar.update_files(done, total)

    def opened(self, path: str) -> None:
        if self._path and is_same_file(path, self._path):
            raise would_overwrite(self._path)


@contextmanager
def open_output(path: str | None, format_: str | None = None, layouts: Sequence[str] = ()) -> Iterator[Output]:
    """A file is replaced only if the block ends well. `layouts` are the command's own formats."""
    if format_ is not None and format_ not in (*FORMATS, *layouts):
        raise UsageError(f"there is no format '{excerpt(format_)}'; use one of {', '.join([*FORMATS, *layouts])}")
    path = None if path == "-" else path
    try:
        with destination.opened(path) as write:
            output = Output(path, format_, write)
            try:
                yield output
            finally:
                output.close()
    except BrokenPipeError:
        raise typer.Exit(_PIPE_CLOSED) from None
