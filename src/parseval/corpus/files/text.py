"""A file as lines of text. Encodings, line ends and Unicode composition are settled here, once."""

import codecs
import io
import os
import re
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import chain
from unicodedata import normalize

from parseval import compiled
from parseval.corpus.files import streams
from parseval.corpus.limits import MAX_BYTES, LimitError, too_large
from parseval.errors import InputError, Notice, UsageError, Warn, ignore
from parseval.messages import Message, Option

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
    (codecs.BOM_UTF8, "utf-8"),
)
_XML_DECLARATION = re.compile(rb"""\s*<\?xml\s[^>]*encoding\s*=\s*["']([-\w]+)""")


def _as_windows_1252(error: UnicodeError) -> tuple[str, int]:
    assert isinstance(error, UnicodeDecodeError)
    byte = error.object[error.start : error.start + 1]
    return byte.decode("cp1252", "ignore") or byte.decode("latin-1"), error.start + 1


# Byte by byte, so that a word always reads the same wherever it stands, even in a file of mixed origin.
codecs.register_error("parseval-1252", _as_windows_1252)


def check_encoding(encoding: str | None) -> None:
    try:
        if encoding is not None:
            b"(".decode(encoding, "ignore")
    except (LookupError, TypeError, ValueError):
        raise UsageError(f"unknown encoding '{encoding}'; try one such as gb18030, latin-1 or utf-16") from None


class TextFile:
    """One file, which can be read any number of times. Lines come composed (NFC), without their ends."""

    def __init__(
        self, name: str, opener: streams.Opener, warn: Warn, encoding: str | None = None, size: int | None = None
    ) -> None:
        self.name = name
        self.size = size
        """In bytes as stored, or None for a pipe."""
        self.progress: Callable[[int], None] | None = None
        """Hears how many of those bytes the present reading has taken."""
        self._opener, self._warn, self._stated = opener, warn, encoding
        self._noted = False

    @classmethod
    def at(cls, path: str, warn: Warn, encoding: str | None = None) -> "TextFile":
        check_encoding(encoding)
        if path == "-":
            return cls("<stdin>", streams.opener(path), warn, encoding)
        return cls(path, streams.opener(path), warn, encoding, os.path.getsize(path) if os.path.isfile(path) else None)

    @classmethod
    def holding(cls, content: str | bytes, name: str, warn: Warn, encoding: str | None = None) -> "TextFile":
        if isinstance(content, str):
            return cls.holding(content.encode(errors="replace"), name, warn)
        return cls(name, lambda: io.BytesIO(content), warn, encoding, len(content))

    def silent(self) -> "TextFile":
        """The same file, for a look that gives no warning and counts as no progress."""
        return TextFile(self.name, self._opener, ignore, self._stated, self.size)

    def warn(self, message: str, line: int | None = None) -> None:
        self._warn(Notice(message, self.name, line))

    def lines(self, composed: bool = True) -> Iterator[tuple[int, str]]:
        """Each line with its number."""
        return chain.from_iterable(enumerate(lines, first) for first, lines in self.blocks(composed))

    def blocks(self, composed: bool = True) -> Iterator[tuple[int, list[str]]]:
        """Runs of whole lines, each with the number of its first. Unless `composed`, accents stay as written."""
        first = 1
        try:
            for data in self.byte_blocks():
                lines = self._decode(data, first) if composed else self._as_written(data, first)
                yield first, lines
                first += len(lines)
        except LimitError as error:
            raise LimitError(error.message, self.name, first) from None

    def byte_blocks(self) -> Iterator[bytes]:
        """Runs of whole lines, each ending in a line feed, not yet decoded or composed."""
        rest, blank = b"", 0
        for chunk in chain(self.utf8(), [None]):
            if chunk is None:
                whole, rest = rest, b""
            elif b"\0" in chunk:
                raise InputError(Message("this is a binary file; ", _advice_on_zeros(chunk)), self.name)
            else:
                # A final CR may be the first half of a CRLF, so it waits for the next chunk.
                cut = chunk.rfind(b"\n") + 1 or chunk.rfind(b"\r", 0, -1) + 1
                whole, rest = (rest + memoryview(chunk)[:cut], chunk[cut:]) if cut else (b"", rest + chunk)
            if len(rest) > MAX_BYTES or (len(whole) > MAX_BYTES and len(whole.splitlines()[0]) > MAX_BYTES):
                raise too_large(self.name)
            blank = blank + len(whole) if whole.isspace() else 0
            if blank > MAX_BYTES:
                raise LimitError(f"past the limit of {MAX_BYTES >> 20} MB of blank lines; remove them", self.name)
            if whole and (b"\r" in whole or not whole.endswith(b"\n")):
                whole = b"\n".join([*whole.splitlines(), b""])
            if whole:
                yield whole

    def offset(self, line: int) -> int:
        """The number of bytes before a line, counted in UTF-8."""
        total, left = 0, line - 1
        for chunk in self.utf8():
            pieces = chunk.split(b"\n", left)
            left -= len(pieces) - 1
            total += len(chunk) - (0 if left else len(pieces[-1]))
            if not left:
                break
        return total

    def _as_written(self, data: bytes, first: int) -> list[str]:
        try:
            text = data.decode()
        except UnicodeDecodeError:
            return self._decode(data, first)
        lines = text.split("\n")[:-1]
        return [line.lstrip("\ufeff") for line in lines] if "\ufeff" in text else lines

    def _decode(self, data: bytes, first: int) -> list[str]:
        def decode(line: bytes, index: int) -> str:
            try:
                return compose(line.decode())
            except UnicodeDecodeError:
                self._note("not UTF-8, so read as Windows-1252 (Latin-1)", first + index)
                return compose(line.decode("utf-8", "parseval-1252"))

        if compiled.in_use():
            from parseval.corpus._scanner import split_lines

            return split_lines(data, decode)
        return _split_lines(data, decode)

    def utf8(self) -> Iterator[bytes]:
        """The content in UTF-8, apart from any stray bytes of an unstated legacy encoding."""
        chunks = streams.chunks(self._opener, self.name, self.progress)
        if self._encoding == "utf-8":
            yield from chunks
            return
        decoder, line = codecs.getincrementaldecoder(self._encoding)(), 1
        for chunk in chain(chunks, [b""]):
            try:
                data = decoder.decode(chunk, final=not chunk).encode()
            except UnicodeError as error:
                line += chunk.count(b"\n", 0, getattr(error, "start", 0))
                raise InputError(Message(f"not valid {self._encoding}; ", self._advice()), self.name, line) from None
            line += data.count(b"\n")
            yield data

    @cached_property
    def _encoding(self) -> str:
        """A byte-order mark wins, then UTF-8; so a stated encoding can serve one file of a pair."""
        head = self._head()
        for mark, encoding in _MARKS:
            if head.startswith(mark):
                return encoding
        declared = _XML_DECLARATION.match(head)
        stated = self._stated or (declared[1].decode() if declared else None)
        if stated and not self._is_utf8():
            return self._with_byte_order(stated, head)
        for encoding, low, high in (("utf-16-le", head[::2], head[1::2]), ("utf-16-be", head[1::2], head[::2])):
            if high.count(0) > len(high) / 2 and low.count(0) <= len(low) / 10:
                self._note(f"read as {encoding.upper()}")
                return encoding
        return "utf-8"

    def _with_byte_order(self, stated: str, head: bytes) -> str:
        """UTF-16 and UTF-32 need a byte order. With no mark, it is the one that puts the zero bytes high."""
        try:
            name = codecs.lookup(stated).name
            b"(".decode(name, "ignore")
        except (LookupError, ValueError):
            message = Message(f"declares the unknown encoding {stated}; give ", Option("encoding"))
            raise InputError(message, self.name, 1) from None
        if name not in ("utf-16", "utf-32"):
            return name
        width = 2 if name == "utf-16" else 4
        return f"{name}-be" if head[::width].count(0) > head[width - 1 :: width].count(0) else f"{name}-le"

    def _is_utf8(self) -> bool:
        decoder = codecs.getincrementaldecoder("utf-8")()
        unbroken = 0
        try:
            for chunk in streams.chunks(self._opener, self.name):
                if b"\0" in chunk or b"\x1b" in chunk:  # UTF-16 and ISO-2022 can pass for UTF-8
                    return False
                decoder.decode(chunk)
                unbroken = 0 if b"\n" in chunk or b"\r" in chunk else unbroken + len(chunk)
                if unbroken > MAX_BYTES:
                    return False
            decoder.decode(b"", final=True)
        except UnicodeDecodeError:
            return False
        return True

    def _advice(self) -> str:
        """No stated encoding can help a file that has a byte-order mark, as the mark wins."""
        if self._head().startswith(tuple(mark for mark, _ in _MARKS)):
            return "its byte-order mark says that it is, so check that the file is whole"
        return Message("give the right ", Option("encoding"))

    def _head(self) -> bytes:
        return next(streams.chunks(self._opener, self.name), b"")[:200]

    def _note(self, guess: str, line: int | None = None) -> None:
        if not self._noted:
            self._noted = True
            self.warn(Message(f"{guess}; if that is wrong, give ", Option("encoding")), line)


def _advice_on_zeros(chunk: bytes) -> str:
    """An encoding is offered only if it turns the start of these bytes into lines of text."""
    for encoding in ("utf-32-le", "utf-32-be", "utf-16-le", "utf-16-be"):
        text = chunk[:4000].decode(encoding, "replace")
        words = text.split()
        if len(words) > 1 and "".join(words).isprintable() and "\N{REPLACEMENT CHARACTER}" not in text[:-1]:
            return Message("give a text file, or ", Option("encoding", encoding))
    return "give a text file"


def _split_lines(data: bytes, decode: Callable[[bytes, int], str]) -> list[str]:
    """Every line has its line feed. One that is not ASCII goes to `decode`, with its index."""
    lines = enumerate(data.split(b"\n")[:-1])
    return [line.decode() if line.isascii() else decode(line, index) for index, line in lines]


def compose(text: str) -> str:
    """The one spelling of accented text. Joined files leave byte-order marks at the starts of lines."""
    return normalize("NFC", text.lstrip("\ufeff"))


def total_size(files: Iterable[TextFile]) -> int | None:
    """Their bytes together, or None if the size of any is unknown, as that of a pipe is."""
    sizes = [file.size for file in files]
    return None if None in sizes else sum(filter(None, sizes))
