"""What a pattern such as `runs/seed*.mrg` stands for: the files of a gold, or the runs of a system."""

import os
import re
from collections.abc import Sequence
from fnmatch import fnmatchcase
from glob import glob

from parseval.corpus.folder import files_under, has_wildcard
from parseval.errors import InputError, counted

_EXTENSION = re.compile(r"(?<=[^/\\])\.(?!\d+$)[^./\\]+(?:\.(?:gz|bz2|xz))?$")


def files_matching(pattern: str) -> list[str]:
    """A folder that matches stands for its files. A file that links lead to by several ways is taken once."""
    by_real_path: dict[str, str] = {}
    for path in sorted(glob(pattern, recursive=True), key=lambda path: (os.path.islink(path), len(path), path)):
        for file in files_under(path) if os.path.isdir(path) else [path]:
            by_real_path.setdefault(os.path.realpath(file), file)
    return sorted(by_real_path.values())


def matches(pattern: str) -> list[str]:
    """The folders, stems and files that match, with 2 before 10. A stem that matches stands for its files."""
    if not has_wildcard(pattern) or "\0" in pattern:
        return []
    direct = set(glob(pattern, recursive=True))
    files_of_stem: dict[str, list[str]] = {}
    found = set()
    for path in direct.union(glob(f"{pattern}.*", recursive=True)):
        stem = _EXTENSION.sub("", path)
        if os.path.isfile(path) and fnmatchcase(os.path.basename(stem), os.path.basename(pattern)):
            files_of_stem.setdefault(stem, []).append(path)
        elif path in direct:
            found.add(path)
    for stem, files in files_of_stem.items():
        if len(files) == 1 and files[0] in direct and not os.path.exists(stem):
            found.add(files[0])
        else:
            found.add(stem)
    return sorted(found, key=_by_numbers)


def runs_among(patterns: Sequence[str], found: Sequence[Sequence[str]]) -> list[str]:
    """Each run as a system is named, given what each pattern matches.

    Two patterns give a run its trees and its relations, in the order of the names.
    """
    for pattern, paths in zip(patterns, found):
        if len(paths) != len(found[0]):
            sizes = f"this matches {counted(len(paths), 'run')}, but {patterns[0]} matches {len(found[0])}"
            raise InputError(f"{sizes}; give every run both of its files", pattern)
        for first, path in zip(found[0], paths):
            one, other = _varying(patterns[0], first), _varying(pattern, path)
            if len(one) == len(other) and one != other:
                raise InputError(f"this would go with {first}; give every run both of its files", path)
    return [",".join(paths) for paths in zip(*found)]


def _varying(pattern: str, path: str) -> tuple[str, ...]:
    """The parts of a path that the wildcards of its pattern stand for."""
    pattern, path = (each.replace(os.path.sep, "/") for each in (pattern, path))
    fixed = map(re.escape, re.split(r"(?:\*\*/|[*?]|\[[^]]+\])+", pattern))
    found = re.fullmatch("(.*)".join(fixed), path)
    return found.groups() if found else ()


def _by_numbers(path: str) -> tuple[str, str]:
    return re.sub(r"\d+", lambda digits: digits[0].zfill(20), path), path
