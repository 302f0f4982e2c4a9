"""The bytes of an input: decompressed, in chunks, and readable more than once even from a pipe."""

import io
import os
import stat
import sys
import weakref
from collections.abc import Callable, Iterator
from contextlib import ExitStack
from functools import partial
from typing import IO, TYPE_CHECKING

from parseval.errors import InputError

if TYPE_CHECKING:
    from _typeshed import WriteableBuffer

CHUNK = 2**18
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
        raise InputError("no such file or folder; check the name", path) from None
    except (OSError, ValueError) as error:
        raise _unreadable(path, error) from None


def chunks(open_: Opener, name: str) -> Iterator[bytes]:
    """The content in chunks, with any gzip, bzip2 or xz compression undone."""
    damage: tuple[type[Exception], ...] = (OSError, EOFError)
    try:
        with ExitStack() as stack:
            raw = stack.enter_context(open_())
            magic = raw.read(10)
            raw.seek(0)
            stream: IO[bytes] | io.BufferedIOBase = raw
            if magic.startswith(b"\x1f\x8b"):
                import gzip
                import zlib

                damage += (zlib.error,)
                stream = stack.enter_context(gzip.GzipFile(fileobj=raw))
            elif magic.startswith(b"BZh") and magic[4:] in (b"1AY&SY", b"\x17rE8P\x90"):
                import bz2

                stream = stack.enter_context(bz2.BZ2File(raw))
            elif magic.startswith(b"\xfd7zXZ\0"):
                import lzma

                damage += (lzma.LZMAError,)
                stream = stack.enter_context(lzma.LZMAFile(raw))
            yield from iter(partial(stream.read, CHUNK), b"")
    except damage as error:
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

        self._pipe = pipe
        self._copy = tempfile.SpooledTemporaryFile(max_size=16 * CHUNK)  # noqa: SIM115 (closed on collection)
        weakref.finalize(self, self._copy.close)

    def open(self) -> IO[bytes]:
        return io.BufferedReader(_SpoolReader(self))

    def read(self, offset: int, size: int) -> bytes:
        if offset >= self._copy.seek(0, os.SEEK_END):
            self._copy.write(self._pipe.read(CHUNK))
        self._copy.seek(offset)
        return self._copy.read(size)


class _SpoolReader(io.RawIOBase):
    def __init__(self, spool: _Spool) -> None:
        self._spool, self._offset = spool, 0

    def readable(self) -> bool:
        return True

    def seekable(self) -> bool:
        return True

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        self._offset = offset + (self._offset if whence == os.SEEK_CUR else 0)
        return self._offset

    def readinto(self, buffer: "WriteableBuffer") -> int:
        view = memoryview(buffer)
        data = self._spool.read(self._offset, len(view))
        view[: len(data)] = data
        self._offset += len(data)
        return len(data)
