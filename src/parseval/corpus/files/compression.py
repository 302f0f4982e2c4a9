"""Undoing gzip, bzip2 and xz. A file may hold several streams, and every one must be whole."""

from collections.abc import Callable, Iterator
from itertools import chain
from typing import Protocol


class _Decompressor(Protocol):
    @property
    def eof(self) -> bool: ...
    @property
    def needs_input(self) -> bool: ...
    @property
    def unused_data(self) -> bytes: ...
    def decompress(self, data: bytes, max_length: int) -> bytes: ...


def decompressed(chunks: Iterator[bytes], size: int) -> Iterator[bytes]:
    """The content in chunks of at most `size` bytes. Damage raises an OSError."""
    first = next(chunks, b"")
    whole = chain([first] if first else [], chunks)
    if first.startswith(b"\x1f\x8b"):
        import zlib

        return _streams(whole, size, _Gzip, zlib.error)
    if first.startswith(b"BZh") and first[4:10] in (b"1AY&SY", b"\x17rE8P\x90"):
        import bz2

        return _streams(whole, size, bz2.BZ2Decompressor, OSError)
    if first.startswith(b"\xfd7zXZ\0"):
        import lzma

        return _streams(whole, size, lzma.LZMADecompressor, lzma.LZMAError)
    return whole


def _streams(
    chunks: Iterator[bytes], size: int, start: Callable[[], _Decompressor], damage: type[Exception]
) -> Iterator[bytes]:
    """The standard library's files stop in silence at padding, or at a damaged later stream."""
    stream = None
    try:
        for data in chunks:
            while data or (stream and not stream.needs_input):
                if stream is None:
                    data = data.lstrip(b"\0")
                    if not data:
                        break
                    stream = start()
                if content := stream.decompress(data, size):
                    yield content
                data = b""
                if stream.eof:
                    data, stream = stream.unused_data, None
    except damage as error:
        raise OSError(f"the compressed data is damaged: {error}") from None
    if stream:
        raise OSError("the compressed data is cut short")


class _Gzip:
    """zlib's decompressor, behind the interface of the other two."""

    def __init__(self) -> None:
        import zlib

        self._zlib = zlib.decompressobj(wbits=31)
        self.eof, self.needs_input, self.unused_data = False, True, b""

    def decompress(self, data: bytes, max_length: int) -> bytes:
        content = self._zlib.decompress(self._zlib.unconsumed_tail + data, max_length)
        self.eof, self.unused_data = self._zlib.eof, self._zlib.unused_data
        self.needs_input = len(content) < max_length
        return content
