"""The bytes of an input: decompressed, in chunks, and readable more than once even from a pipe."""

import io
import os
import stat
import sys
import weakref
from collections.abc import Callable, Iterator
from functools import partial
from typing import IO, TYPE_CHECKING

from parseval.corpus.files.compression import decompressed
from parseval.errors import InputError

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

CHUNK = 2**16
"""The first read. Later ones grow, as a look at the start should be cheap and a long file quick."""
_LARGEST = 2**20
Opener = Callable[[], IO[bytes]]


def opener(path: str) -> Opener:
    """A way to open `path`, or standard input for `-`, any number of times."""
    try:
        if path == "-":
            if sys.stdin is None or sys.stdin.isatty():
                raise InputError("nothing is piped in; pipe a file to parseval, or give its name", "<stdin>")
            return _Spool(sys.stdin.buffer).open
        if stat.S_ISREG(os.stat(path).st_mode):
            return partial(_open, path)
        pipe = _open(path)
        spool = _Spool(pipe)
        weakref.finalize(spool, pipe.close)
        return spool.open
    except FileNotFoundError:
        not_here = "only a gold, or a system of `report`, can be a pattern, so name one file or folder"
        advice = not_here if "*" in path else "check the name"
        raise InputError(f"no such file or folder; {advice}", path) from None
    except (OSError, ValueError) as error:
        raise _unreadable(path, error) from None


def chunks(open_: Opener, name: str, progress: Callable[[int], None] | None = None) -> Iterator[bytes]:
    """The content in chunks, with any compression undone. `progress` hears how many stored bytes have been read."""

    def stored(file: IO[bytes]) -> Iterator[bytes]:
        done = 0
        while chunk := file.read(min(max(CHUNK, done), _LARGEST)):
            done += len(chunk)
            if progress:
                progress(done)
            yield chunk

    try:
        with open_() as file:
            yield from decompressed(stored(file), 4 * CHUNK)
    except OSError as error:
        raise _unreadable(name, error) from None


def _open(path: str) -> IO[bytes]:
    return open(path, "rb")


def _unreadable(name: str, error: Exception) -> InputError:
    reason = getattr(error, "strerror", None) or error
    return InputError(f"cannot be read ({reason}); check that the file is whole and readable", name)


class _Spool:
    """Copies a pipe to a temporary file, no further than it has been read."""

    def __init__(self, pipe: IO[bytes]) -> None:
        import tempfile

        self._pipe, self._process = pipe, os.getpid()
        self._copy = tempfile.SpooledTemporaryFile(max_size=4 * _LARGEST)  # noqa: SIM115 (closed on collection)
        weakref.finalize(self, self._copy.close)

    def open(self) -> IO[bytes]:
        return io.BufferedReader(_SpoolReader(self))

    def read(self, offset: int, size: int) -> bytes:
        if os.getpid() != self._process:
            raise OSError("a forked process would take text from the one that opened this pipe")
        if offset >= self._copy.seek(0, os.SEEK_END):
            self._copy.write(self._pipe.read(4 * CHUNK))
        self._copy.seek(offset)
        return self._copy.read(size)


class _SpoolReader(io.RawIOBase):
    def __init__(self, spool: _Spool) -> None:
        self._spool, self._offset = spool, 0

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view = memoryview(buffer)
        data = self._spool.read(self._offset, len(view))
        view[: len(data)] = data
        self._offset += len(data)
        return len(data)
