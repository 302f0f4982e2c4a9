"""What a pattern must not take for a run, and the warnings of an output that counts twice."""

import filecmp
import os
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import combinations

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.errors import Note, Notice, Warn, counted

Identity = tuple[int, int] | str
"""What all the names of one file or folder share."""


def identity(path: str) -> Identity:
    try:
        status = os.stat(path)
    except (OSError, ValueError):
        return path
    return (status.st_dev, status.st_ino) if status.st_ino else os.path.realpath(path)


def true_runs(
    paths: Sequence[str], files_of: Callable[[str], Sequence[str]], gold: Iterable[Corpus], loader: Loader
) -> list[str]:
    """The paths without the gold, the output and any second name. `files_of` gives the files that a stem stands for."""
    of_gold = {identity(name) for corpus in gold for name in (corpus.name, *(file.name for file in corpus.files))}
    kept: dict[frozenset[Identity], str] = {}
    for path in sorted(paths, key=lambda path: any(map(os.path.islink, files_of(path)))):
        identities = frozenset(identity(file) for file in files_of(path) if not loader.is_output(file))
        if not identities:
            loader.warn(Note("passed over, as it is the output and no run", path))
        elif identities & of_gold:
            loader.warn(Note("passed over, as it is the gold and no run", path))
        elif kept.setdefault(identities, path) != path:
            loader.warn(Note(f"passed over, as it is another name for {kept[identities]}", path))
    wanted = set(kept.values())
    return [path for path in paths if path in wanted]


def warn_of_shared_files(files: Mapping[str, Sequence[str]], warn: Warn) -> None:
    """`files` has the paths of each system."""
    owners: dict[Identity, str] = {}
    shared: dict[tuple[str, str], list[str]] = {}
    for system, paths in files.items():
        for path in paths:
            if (owner := owners.setdefault(identity(path), system)) != system:
                shared.setdefault((owner, system), []).append(path)
    for (one, other), (first, *more) in shared.items():
        others = f", and so {'are' if more[1:] else 'is'} {counted(len(more), 'other file')}" if more else ""
        warn(Notice(f"this is scored for both {one} and {other}{others}; check their names and patterns", first))


def warn_of_equal_runs(system: str, files: Mapping[str, Sequence[str]], warn: Warn) -> None:
    """`files` has the paths of each run."""
    copies: set[str] = set()
    for (one, ones), (other, others) in combinations(files.items(), 2):
        if other in copies or not ones or len(ones) != len(others):
            continue
        if all(filecmp.cmp(*pair, shallow=False) for pair in zip(ones, others)):
            copies.add(other)
            fault = f"this run of {system} is identical to {one}, which makes the spread too small"
            warn(Notice(f"{fault}; check that their seeds differed", other))
