"""Checking the arguments that several functions share, and making settings of them."""

import os
from collections.abc import Iterable, Sequence
from numbers import Integral

from parseval import bundled
from parseval.corpus.files.text import TextFile
from parseval.corpus.loader import Loader
from parseval.errors import UsageError, excerpt
from parseval.measures.brackets.params import Params, read_params
from parseval.measures.brackets.rules import Settings

Name = str | os.PathLike[str]
"""A path, or the name of a bundled file."""
Names = str | Sequence[str]
"""A list, or one string with commas."""


def whole_number(name: str, value: object, least: int = 0, most: int = 2**62) -> int:
    if not isinstance(value, Integral) or isinstance(value, bool) or not least <= int(value) <= most:
        limits = f"{least} or more" if most == 2**62 else f"from {least} to {most:,}"
        raise UsageError(f"{name} is {excerpt(repr(value))}; give a whole number, {limits}")
    return int(value)


def whole_numbers(name: str, values: object, least: int) -> list[int]:
    return [whole_number(name, value, least) for value in (values if isinstance(values, Iterable) else [values])]


def names(name: str, value: object) -> list[str]:
    given = [value] if isinstance(value, str) else list(value) if isinstance(value, Iterable) else [value]
    if not all(isinstance(each, str) for each in given):
        raise UsageError(f"{name} is {excerpt(repr(value))}; give a list of names")
    return list(dict.fromkeys(part.strip() for each in given for part in str(each).split(",")))


def breakdowns(by: object, choices: Sequence[str]) -> list[str]:
    chosen = names("--by", by or ())
    for name in chosen:
        if name not in choices:
            raise UsageError(f"there is no breakdown by '{excerpt(name)}' here; use --by {', '.join(choices)}")
    return chosen


def settings_file(name: object, suffix: str, loader: Loader) -> TextFile:
    """The file at a path or, if there is none, the bundled one of that name."""
    if not isinstance(name, str | os.PathLike):
        raise UsageError(f"expected the path or name of a {suffix} file, not {type(name).__name__}")
    file = loader.file("-" if name == "-" else bundled.locate(name, suffix))
    loader.opened(file.name)
    return file


def parameters(params: object, loader: Loader) -> Params:
    """Those of one file, or of several added up."""
    read = Params()
    for name in params if isinstance(params, list | tuple) else [] if params is None else [params]:
        read = read_params(settings_file(name, ".prm", loader), loader.warn, read)
    return read


def bracket_settings(
    params: object,
    loader: Loader,
    *,
    cutoff: int | None = None,
    max_errors: int | None = None,
    ignore_root: bool = False,
    count_failures: bool = False,
    align: bool = False,
    spmrl: bool = False,
    first: int | None = None,
) -> Settings:
    """The parameter files' settings, with any that are given here on top."""
    read = parameters(bundled.folder("params") / "spmrl.prm" if spmrl and not params else params, loader)
    read = read._replace(
        cutoff=read.cutoff if cutoff is None else whole_number("the cutoff", cutoff),
        max_errors=read.max_errors if max_errors is None else whole_number("the number of errors", max_errors),
    )
    first = None if first is None else whole_number("the number of sentences", first, 1)
    return Settings(read, bool(ignore_root), bool(count_failures), bool(align), bool(spmrl), loader.untagged, first)
