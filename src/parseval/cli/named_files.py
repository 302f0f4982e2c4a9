"""Keeping `--output` from replacing a file that the command names, whether or not that file is read."""

import os
import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from parseval import UsageError

_OF_A_RESULT = (
    rb"parseval:\d+\.\d+\.\d+\W",  # the signature, which every format has but these three:
    rb"\A  Sent\. +Matched  Bracket",  # evalb's layout
    rb"\A(?:Metric +\| (?:Precision|Correct)|LAS F1 Score:)",  # the UD scorer's
    rb"\A(?:System|Test set|Group),.+\n.+,\d+(?:\.\d+)?[,\r\n]",  # the compact table as CSV
)
_START = 2**20  # bytes


def protect(output: str | None, values: Iterable[object]) -> None:
    """`values` are those of the arguments and options. An earlier result may be replaced wherever it lies."""
    if output is None or not os.path.isfile(output) or is_result(output):
        return
    texts = (each for value in values for each in (value if isinstance(value, list) else [value]))
    for path in (path for text in texts if isinstance(text, str) for path in _paths_in(text)):
        if is_same_file(path, output):
            raise would_overwrite(output)
        if _lies_in(path, output):
            fault = f"this lies in {path}, which is an input, and --output would overwrite it"
            raise UsageError(f"{fault}; give another name", output)


def is_result(path: str) -> bool:
    """Whether this is a file that parseval wrote, or an empty one."""
    try:
        if not os.path.isfile(path):
            return False
        with open(path, "rb") as file:
            start = file.read(_START)
    except OSError:
        return False
    return not start or any(re.search(mark, start) for mark in _OF_A_RESULT)


def is_same_file(source: str, path: str) -> bool:
    try:
        status = os.fstat(0) if source == "<stdin>" else os.stat(source)
        return os.path.isfile(path) and os.path.samestat(status, os.stat(path))
    except (OSError, ValueError):
        return False


def would_overwrite(output: str) -> UsageError:
    return UsageError("this is an input too, and --output would overwrite it; give another name", output)


def _paths_in(text: str) -> Iterator[str]:
    """All that `[NAME=]PATH[,PATH]` may stand for, where a path may be a stem or a pattern."""
    from glob import escape, glob

    for start in (0, *(found.end() for found in re.finditer("=", text))):
        for path in filter(None, {text[start:], *text[start:].split(",")}):
            if os.path.exists(path):
                yield path
            elif "\0" not in path:
                for pattern in (path, f"{path}.*", f"{escape(path)}.*"):
                    yield from glob(pattern, recursive=True)


def _lies_in(folder: str, path: str) -> bool:
    ways = (os.path.abspath, os.path.realpath)
    return os.path.isdir(folder) and any(Path(way(path)).is_relative_to(way(folder)) for way in ways)
