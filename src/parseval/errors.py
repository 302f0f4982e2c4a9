"""What goes wrong: exceptions, which end a run, and notices, which do not."""

import re
from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from parseval.messages import for_command

_CONTROL = "[\x00-\x1f\x7f-\x9f\u2028\u2029\u202a-\u202e\u2066-\u2069\ud800-\udfff]"


class Notice(NamedTuple):
    """A warning: what is wrong and what to do, with the file and line where there is one."""

    message: str
    file: str | None = None
    line: int | None = None

    def __str__(self) -> str:
        if self.file is None:
            return self.message
        place = self.file if self.line is None else f"{self.file}:{self.line}"
        return f"{place}: {self.message}"

    @property
    def is_note(self) -> bool:
        """Whether it only says what was done, and casts no doubt on a score."""
        return isinstance(self, Note)

    @property
    def topic(self) -> str:
        """What it has in common with the same warning about another sentence or file."""
        return re.sub(r"\d+|(?<=sentence)s", "", self.message)

    def for_command(self) -> "Notice":
        """The same warning, naming flags in place of keywords."""
        return self._replace(message=for_command(self.message))


class Note(Notice):
    """A notice that only says what was done, such as how many runs were found."""


Warn = Callable[[Notice], None]


def ignore(notice: Notice) -> None:
    """A `Warn` for a reading that has been made before, or will be made again."""


class ParsevalError(Exception):
    """The base of every exception that parseval raises. `file` and `line` may be None."""

    def __init__(self, message: str, file: str | None = None, line: int | None = None) -> None:
        super().__init__(message, file, line)
        self.message, self.file, self.line = message, file, line

    def __str__(self) -> str:
        return str(self.notice)

    @property
    def notice(self) -> Notice:
        return Notice(self.message, self.file, self.line)


class InputError(ParsevalError):
    """A file or sentence cannot be read, or does not go with its partner."""


class UsageError(ParsevalError):
    """A setting is invalid, or two settings do not go together."""


def suggestion(name: str, known: Iterable[str]) -> str:
    """The clause that offers the nearest known name, or nothing if none is near."""
    from difflib import get_close_matches

    close = get_close_matches(name[:80], list(known), n=1)
    return f"; did you mean {close[0]}?" if close else ""


def excerpt(text: str, width: int = 60) -> str:
    """Users' text, cut to fit in a one-line message."""
    flat = " ".join(text[: 4 * width].split())
    return flat if len(flat) <= width else flat[: width - 3] + "..."


def some_of(names: Sequence[str], most: int = 5) -> str:
    """`a, b, c, d, e and 3 more`."""
    more = f" and {len(names) - most} more" if len(names) > most else ""
    return ", ".join(excerpt(name, 100) for name in names[:most]) + more


def first_of(sentences: int) -> str:
    """How many sentences have a fault, for a warning that is placed at the first."""
    return f"{sentences} sentences, of which this is the first" if sentences > 1 else "1 sentence"


def counted(number: int, noun: str) -> str:
    """`1 sentence`, `2 sentences`."""
    return f"{number} {noun}" + ("" if number == 1 else "s")


def visible(text: str) -> str:
    """Users' text with its control characters spelt out, so that it cannot steer a terminal or break a line."""
    return text if text.isprintable() else re.sub(_CONTROL, lambda found: ascii(found[0])[1:-1], text)
