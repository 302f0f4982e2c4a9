"""Opening the place where results go. A file is replaced whole or not at all."""

import io
import os
import re
import stat
import sys
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from parseval import InputError

Write = Callable[[str], object]
_MOST_LINKS = 40


@contextmanager
def opened(path: str | None) -> Iterator[Write]:
    """A way to write to the file, or to standard output. Opening it first finds a bad name before a long run."""
    if path is None:
        _prepare_stdout()
        yield sys.stdout.write
        sys.stdout.flush()
        return
    try:
        with _target(path) as target, open(target, "w", encoding="utf-8", errors="backslashreplace") as file:
            yield file.write
    except BrokenPipeError:
        raise
    except OSError as error:
        message = f"cannot be written ({error.strerror}); check the folder, its permissions and the disk"
        raise InputError(message, path) from None


def _prepare_stdout() -> None:
    if sys.stdout is None:
        raise InputError("is closed; leave it open, or give --output", "<stdout>")
    if isinstance(sys.stdout, io.TextIOWrapper):
        if isinstance(sys.stdout.buffer, io.FileIO):  # under `python -u`, half a write to a full disk passes unseen
            sys.stdout = io.TextIOWrapper(io.BufferedWriter(sys.stdout.buffer), sys.stdout.encoding)
        sys.stdout.reconfigure(encoding=None if sys.stdout.isatty() else "utf-8", errors="backslashreplace")


@contextmanager
def _target(path: str) -> Iterator[str | int]:
    """What to open. For a regular file it is a draft, which takes the file's place when the block ends well."""
    if (descriptor := _descriptor(path)) is not None:
        yield os.dup(descriptor)  # opening its name anew would empty a file that the shell opened to append to
        return
    if (os.path.exists(path) and not os.path.isfile(path)) or path.endswith(os.sep):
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


def _descriptor(path: str) -> int | None:
    """The descriptor of this process that a name such as /dev/stdout leads to, if it leads to one."""
    for _ in range(_MOST_LINKS):
        folder, name = os.path.split(os.path.abspath(path))
        if name.isdecimal() and re.fullmatch(rf"/dev/fd|/proc/{os.getpid()}(/task/\d+)?/fd", os.path.realpath(folder)):
            return int(name)
        if not os.path.islink(path):
            break
        path = os.path.join(os.path.realpath(folder), os.readlink(path))
    return None
