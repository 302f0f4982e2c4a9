"""How `report` names a corpus: `[NAME=]FILE[,FILE]`, a folder, or a stem that stands for its files."""

import os
import re
from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus.formats import Kind
from parseval.corpus.loader import Corpus, Loader
from parseval.errors import InputError

_COMPRESSED = r"(?:\.(?:gz|bz2|xz))?"


class System(NamedTuple):
    """A parser's output, or the gold."""

    name: str
    trees: Corpus | None
    relations: Corpus | None


def load_systems(specs: Sequence[str], loader: Loader) -> list[System]:
    """Systems named after their files. Where two would share a name, each gets its whole path."""
    named = [_split_name(spec) for spec in specs]
    short = [name or _short_name(paths) for name, paths in named]
    systems: list[System] = []
    for (given, paths), name in zip(named, short):
        name = given or (name if short.count(name) == 1 else paths)
        if any(system.name == name for system in systems):
            name = f"{name} ({len(systems) + 1})"
        systems.append(_load(name, paths, loader))
    return systems


def _split_name(spec: str) -> tuple[str | None, str]:
    name, equals, paths = spec.rpartition("=")
    # A path may hold `=` too, as in `runs/lr=0.1/test`: the first split that leaves files is meant.
    for at in [-1, *(found.start() for found in re.finditer("=", spec))] if equals else ():
        if all(map(_exists, _paths(spec[at + 1 :]))):
            return spec[: max(at, 0)] or None, spec[at + 1 :]
    return name or None, paths


def _paths(joined: str) -> list[str]:
    return [joined] if _exists(joined) else joined.split(",")


def _exists(path: str) -> bool:
    return path == "-" or os.path.exists(path) or bool(_with_stem(path))


def _short_name(paths: str) -> str:
    first = _paths(paths)[0]
    name = os.path.basename(os.path.normpath(first))
    if os.path.isfile(first):
        return re.sub(rf"(?<=.)\.[^.]+{_COMPRESSED}$", "", name)
    return "stdin" if first == "-" else name


def _with_stem(stem: str) -> list[str]:
    folder, name = os.path.split(stem)
    pattern = re.compile(rf"{re.escape(name)}\.[^.]+{_COMPRESSED}")
    try:
        names = os.listdir(folder or ".")
    except (OSError, ValueError):
        return []
    paths = (os.path.join(folder, each) for each in sorted(names) if name and pattern.fullmatch(each))
    return [path for path in paths if os.path.isfile(path)]


def _load(name: str, paths: str, loader: Loader) -> System:
    corpora: list[Corpus] = []
    for path in _paths(paths):
        is_stem = not os.path.exists(path) and _with_stem(path)
        corpora += _stem(path, loader) if is_stem else loader.load_all(path)
    for corpus in corpora:
        if corpus.kind in (Kind.FAME, Kind.NBEST):
            raise corpus.misplaced("trees or grammatical relations")
    trees = [corpus for corpus in corpora if corpus.kind is Kind.TREES]
    relations = [corpus for corpus in corpora if corpus.kind is not Kind.TREES]
    for rivals in (trees, relations):
        if len(rivals) > 1:
            raise InputError(
                f"{rivals[0].name} and {rivals[1].name} hold the same half of one system; "
                "name one file of trees and one of relations, joined by a comma",
                paths,
            )
    return System(name, next(iter(trees), None), next(iter(relations), None))


def _stem(stem: str, loader: Loader) -> list[Corpus]:
    """Logs, texts and reports often share a stem with the parses, and are passed over."""
    corpora = []
    for path in _with_stem(stem):
        is_usual = re.search(rf"\.(?:mrg|gr){_COMPRESSED}$", path)
        try:
            corpus = loader.load_all(path)[0]
        except InputError:
            if is_usual:
                raise
        else:
            if is_usual or (corpus.kind not in (Kind.FAME, Kind.NBEST) and corpus.has_analyses()):
                corpora.append(corpus)
    if not corpora:
        raise InputError("no file with this stem holds trees or relations; check the name", stem)
    return corpora
