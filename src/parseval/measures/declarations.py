"""Declaring an option: a field of a dataclass that also holds its flag, its help and the check on its value.

The commands make their flags from these declarations, and the functions their keywords and their `help()`.
"""

import math
import os
import sys
from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from dataclasses import field
from numbers import Real
from typing import TYPE_CHECKING, Any, NamedTuple, TypedDict, cast

from parseval import bundled
from parseval.corpus.values import integer
from parseval.errors import UsageError, excerpt
from parseval.messages import Message, Option

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.corpus.files.text import TextFile
    from parseval.corpus.loader import Loader

Name = str | os.PathLike[str]
"""A path, or the name of a bundled file."""
Names = str | Sequence[str]
"""A list, or one string with commas."""

MORE, FILES = "More to show", "Files and output"


class Declaration(NamedTuple):
    default: Any
    help: str
    check: Callable[[str, Any], Any]
    """Given the option's name and a value, it returns the value to keep or raises a UsageError."""
    typed_as: Any
    """The type of what the command line gives."""
    metavar: str = ""
    choices: Sequence[str] = ()
    flags: Sequence[str] = ()
    """Any flags besides the long one, which is made from the name."""
    long_flag: str = ""
    """The long flag, if it is not made from the name."""
    heading: str = ""
    """Its panel in `--help`, if not that of its class."""
    needs: str = ""
    """Another option, without which this one does nothing."""
    signed: bool = True
    """Whether it can move a score, and so belongs in the signature."""
    in_report: bool = True
    """Whether `report` and `diff` take it."""
    in_scorer: bool = True
    """Whether a scorer that is given one pair at a time takes it."""

    def checked(self, name: str, value: object) -> Any:
        """None stands for the default."""
        return self.default if value is None or value is self.default else self.check(name, value)


class Where(TypedDict, total=False):
    """The fields of a declaration that any kind of option may set."""

    flags: Sequence[str]
    long_flag: str
    heading: str
    needs: str
    signed: bool
    in_report: bool
    in_scorer: bool


def as_field(declaration: Declaration) -> Any:
    return field(default=declaration.default, metadata={"declaration": declaration})


def _wrong(name: str, value: object, wanted: str) -> UsageError:
    return UsageError(Message(Option(name), f" is {excerpt(repr(value))}; give {wanted}"))


def _as_float(value: Any) -> float:
    """Any kind of number, such as numpy's or a Decimal. What is no number is NaN, which fails every comparison."""
    try:
        return math.nan if isinstance(value, str | bytes) else float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf
    except (TypeError, ValueError):
        return math.nan


def switch(help: str, **where: "Unpack[Where]") -> bool:
    return cast(bool, as_field(Declaration(False, help, lambda name, value: bool(value), bool, **where)))


def shown(help: str, flags: Sequence[str] = (), in_scorer: bool = True) -> bool:
    """A switch that adds to what a measure's own command shows, and moves no score."""
    return switch(help, flags=flags, heading=MORE, signed=False, in_report=False, in_scorer=in_scorer)


def whole_number(name: str, value: object, least: int = 0, most: int | None = None) -> int:
    """A float is taken if it is whole, and so is anything with `__index__`."""
    number = integer(value)
    if number is None and isinstance(value, Real) and not isinstance(value, bool) and _as_float(value).is_integer():
        number = int(float(value))
    if number is not None and number >= least and (most is None or number <= most):
        return number
    limits = f"{least} or more" if most is None else f"from {least} to {most:,}"
    raise _wrong(name, value, f"a whole number, {limits}")


def number(help: str, least: int = 0, most: int | None = None, **where: "Unpack[Where]") -> int | None:
    def check(name: str, value: object) -> int:
        return whole_number(name, value, least, most)

    return cast("int | None", as_field(Declaration(None, help, check, int | None, "N", **where)))


def numbers(help: str, metavar: str, least: int = 1, **where: "Unpack[Where]") -> tuple[int, ...]:
    def check(name: str, values: object) -> tuple[int, ...]:
        is_several = isinstance(values, Iterable) and integer(values) is None  # a tensor may be one number
        given: Any = values if is_several else [values] if values else []
        return tuple(whole_number(name, value, least) for value in given)

    return cast("tuple[int, ...]", as_field(Declaration((), help, check, list[int] | None, metavar, **where)))


def limit(help: str, least: int = 0, **where: "Unpack[Where]") -> int | None:
    """The most of something that is allowed. From Python it may be any real number, and infinity is no limit."""

    def check(name: str, value: object) -> int:
        if (most := _as_float(value)) >= least:
            return int(most) if most < sys.maxsize else sys.maxsize
        raise _wrong(name, value, f"a whole number, {least} or more")

    return cast("int | None", as_field(Declaration(None, help, check, int | None, "N", **where)))


def fraction(help: str, metavar: str, default: float | None = None, **where: "Unpack[Where]") -> Any:
    def check(name: str, value: object) -> object:
        if 0 <= (share := _as_float(value)) <= 1:
            return share
        raise _wrong(name, value, "a number from 0 to 1")

    return as_field(Declaration(default, help, check, float | None, metavar, **where))


def choice(
    help: str,
    metavar: str,
    choices: Sequence[str],
    default: str | None = None,
    initials: bool = False,
    **where: "Unpack[Where]",
) -> Any:
    """One of some names. With `initials`, the first letter of a name stands for it."""

    def check(name: str, value: object) -> str | None:
        if default is None and isinstance(value, str) and not value:
            return None
        for each in choices:
            if str(value) == each or (initials and str(value) == each[0]):
                return each
        wrong = f"'{excerpt(str(value))}' is no choice for "
        raise UsageError(Message(wrong, Option(name), f"; use one of {', '.join(choices)}"))

    return as_field(Declaration(default, help, check, str | None, metavar, choices, **where))


def text(help: str, metavar: str, **where: "Unpack[Where]") -> str | None:
    """A string that its user checks further."""

    def check(name: str, value: object) -> str | None:
        if isinstance(value, str):
            return value or None
        raise _wrong(name, value, "a string")

    return cast("str | None", as_field(Declaration(None, help, check, str | None, metavar, **where)))


def names(
    help: str, metavar: str, choices: Sequence[str] = (), repeats: bool = False, **where: "Unpack[Where]"
) -> tuple[str, ...]:
    """A list of names, or one string with commas. Unless `repeats`, each is kept once."""

    def check(name: str, value: object) -> tuple[str, ...]:
        given = list(value) if isinstance(value, Iterable) and not isinstance(value, str) else [value or ""]
        if not all(isinstance(each, str) for each in given):
            raise _wrong(name, value, "a list of names")
        parts = [part.strip() for each in given if each for part in str(each).split(",")]
        for part in parts:
            if choices and part not in choices:
                wrong = f"'{excerpt(part)}' is no choice here; use "
                raise UsageError(Message(wrong, Option(name), f" {', '.join(choices)}"))
        return tuple(parts if repeats else dict.fromkeys(parts))

    return cast("tuple[str, ...]", as_field(Declaration((), help, check, list[str] | None, metavar, choices, **where)))


def breakdowns(*choices: str) -> tuple[str, ...]:
    """The option `by`, for a measure with these breakdowns. Every measure can also be split by the gold's files."""
    choices = (*choices, "file")
    help = f"Break the scores down by {', '.join(choices)}. Several may be joined by commas."
    return names(help, "WHAT", choices, heading=MORE, signed=False, in_report=False)


def settings_files(help: str, metavar: str, **where: "Unpack[Where]") -> tuple[Name, ...]:
    """Paths, or the names of bundled files."""

    def check(name: str, value: object) -> tuple[Name, ...]:
        if value is False:
            return ()
        given = tuple(value) if isinstance(value, list | tuple) else (value,)
        if all(isinstance(each, str | os.PathLike) for each in given):
            return given
        raise _wrong(name, value, "a path or a bundled name, or a list of them")

    return cast("tuple[Name, ...]", as_field(Declaration((), help, check, list[str] | None, metavar, **where)))


def settings_file(name: object, suffix: str, loader: "Loader") -> "TextFile":
    """The file at a path or, if there is none, the bundled one of that name."""
    if not isinstance(name, str | os.PathLike):
        raise UsageError(f"expected the path or name of a {suffix} file, not {type(name).__name__}")
    file = loader.file("-" if name == "-" else bundled.locate(name, suffix))
    loader.opened(file.name)
    return file


def source(help: str, metavar: str = "FILE", is_ordered: bool = False, **where: "Unpack[Where]") -> Any:
    """Something to read, which is checked when it is read. An iterator is kept as a list, to be read again."""

    def check(name: str, value: object) -> object:
        if is_ordered and isinstance(value, Mapping | Set):
            raise _wrong(name, value, "a file or a list, in the order of the sentences")
        is_file = isinstance(value, str | bytes) or hasattr(value, "read")
        return list(value) if isinstance(value, Iterable) and not is_file else value

    return as_field(Declaration(None, help, check, str | None, metavar, **where))
