"""Where results go, and in which format."""

import io
import os
import stat
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager, suppress
from typing import NamedTuple

from parseval.corpus.loader import Corpus
from parseval.errors import InputError, UsageError
from parseval.report.render import FORMATS, render
from parseval.report.table import Document

Write = Callable[[str], object]


class Output(NamedTuple):
    path: str | None
    format: str | None
    """None if neither `--format` nor the file's extension names one."""

    @classmethod
    def choose(cls, path: str | None, format_: str | None = None) -> "Output":
        extension = os.path.splitext(path or "")[1].lower().replace(".html", ".htm").replace(".htm", ".html")
        implied = next((name for name in FORMATS if name != "text" and FORMATS[name] == extension), None)
        return cls(None if path == "-" else path, format_ or implied)

    @property
    def is_terminal(self) -> bool:
        return self.path is None and sys.stdout is not None and sys.stdout.isatty()

    def spare(self, corpora: Iterable[Corpus | None], *paths: object) -> None:
        """Refuses to overwrite an input."""
        if self.path and os.path.isfile(self.path):
            names = [*(file.name for corpus in corpora if corpus for file in corpus.files), *paths]
            if any(isinstance(n, str) and os.path.isfile(n) and os.path.samefile(n, self.path) for n in names):
                raise UsageError("this is an input too, and --output would overwrite it; give another name", self.path)

    def text(self, document: Document) -> str:
        if self.is_terminal and self.format in (None, "text"):
            from parseval.report.render import terminal

            return terminal.render(document)
        return render(document, self.format or "text")

    @contextmanager
    def open(self) -> Iterator[Write]:
        """A file is replaced only if the block ends well. Opening it first finds a bad name before a long run."""
        if self.path is None:
            _prepare_stdout(self.is_terminal)
            yield sys.stdout.write
            sys.stdout.flush()
            return
        try:
            with _replacing(self.path) as name, open(name, "w", encoding="utf-8", errors="backslashreplace") as file:
                yield file.write
        except BrokenPipeError:
            raise
        except OSError as error:
            message = f"cannot be written ({error.strerror}); check the folder, its permissions and the disk"
            raise InputError(message, self.path) from None


def _prepare_stdout(is_terminal: bool) -> None:
    if sys.stdout is None:
        raise InputError("is closed; leave it open, or give --output", "<stdout>")
    if isinstance(sys.stdout, io.TextIOWrapper):
        if isinstance(sys.stdout.buffer, io.FileIO):  # under `python -u`, half a write to a full disk passes unseen
            sys.stdout = io.TextIOWrapper(io.BufferedWriter(sys.stdout.buffer), sys.stdout.encoding)
        sys.stdout.reconfigure(encoding=None if is_terminal else "utf-8", errors="backslashreplace")


@contextmanager
def _replacing(path: str) -> Iterator[str]:
    """The name of a new file that takes the place of `path` when the block ends."""
    if path.startswith("/dev/") or (os.path.exists(path) and not os.path.isfile(path)) or path.endswith(os.sep):
        yield path  # a device or a pipe cannot be replaced, and a folder fails to open
        return
    target = os.path.realpath(path)
    exists = os.path.exists(target)
    if exists:
        os.close(os.open(target, os.O_WRONLY))  # renaming would get round a file that is read-only
    draft = os.path.join(os.path.dirname(target), f".parseval-{os.urandom(6).hex()}")
    try:
        yield draft
        if exists:
            os.chmod(draft, stat.S_IMODE(os.stat(target).st_mode))
        os.replace(draft, target)
    finally:
        with suppress(OSError):
            os.remove(draft)
