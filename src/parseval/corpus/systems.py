"""How `report` names a corpus: `[NAME=]FILE[,FILE]`, a folder, or a stem that stands for its files."""

import os
import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple, TypeGuard

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input, Loader, is_content
from parseval.corpus.readers.format import Kind
from parseval.corpus.readers.objects import is_one_sentence
from parseval.errors import InputError

_COMPRESSED = r"(?:\.(?:gz|bz2|xz))?"
_NOT_HALVES = (Kind.FAME, Kind.NBEST, Kind.UNNAMED)


class System(NamedTuple):
    """A parser's output, or the gold."""

    name: str
    trees: Corpus | None
    relations: Corpus | None


def load_gold(source: Input, loader: Loader) -> System:
    name, source = _split_name(source) if _is_spec(source) else (None, source)
    return _load(name or "gold", source, loader, "gold")


def load_systems(sources: Mapping[str, Input] | Sequence[Input], loader: Loader) -> list[System]:
    """Systems with no name are named after their files. Where two would share a name, each gets its whole path."""
    if isinstance(sources, Mapping):
        return [_load(str(name), source, loader, str(name)) for name, source in sources.items()]
    specs = [os.fspath(source) if isinstance(source, os.PathLike) else source for source in sources]
    named = [_split_name(spec) if _is_spec(spec) else (f"system {n}", spec) for n, spec in enumerate(specs, 1)]
    short = [name or _short_name(str(paths)) for name, paths in named]
    systems: list[System] = []
    for (given, paths), name in zip(named, short):
        name = given or (name if short.count(name) == 1 else str(paths))
        if any(system.name == name for system in systems):
            name = f"{name} ({len(systems) + 1})"
        systems.append(_load(name, paths, loader, name))
    return systems


def _is_spec(source: object) -> TypeGuard[str]:
    return isinstance(source, str) and not is_content(source)


def _split_name(spec: str) -> tuple[str | None, str]:
    name, equals, paths = spec.rpartition("=")
    if not equals:
        return None, spec
    # A path may hold `=` too, as in `runs/lr=0.1/test`: the first split that leaves files is meant.
    for at in [-1, *(found.start() for found in re.finditer("=", spec))]:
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


def _load(name: str, source: Input, loader: Loader, role: str) -> System:
    """A tuple of two corpora is a system's trees and its relations."""
    corpora: list[Corpus] = []
    is_pair = isinstance(source, tuple) and len(source) == 2 and not any(map(is_one_sentence, source))
    for part in source if is_pair and isinstance(source, tuple) else [source]:
        spec = os.fspath(part) if isinstance(part, os.PathLike) else part
        if not _is_spec(spec):
            corpora += loader.load_all(spec, role)
            continue
        for path in _paths(spec):
            is_stem = not os.path.exists(path) and _with_stem(path)
            corpora += _stem(path, loader, role) if is_stem else loader.load_all(path, role)
    for corpus in corpora:
        if corpus.kind is Kind.NBEST:
            raise corpus.misplaced("trees or grammatical relations")
        loader.accept(corpus)
    trees = [corpus for corpus in corpora if corpus.kind is Kind.TREES]
    relations = [corpus for corpus in corpora if corpus.kind is not Kind.TREES]
    for rivals in (trees, relations):
        if len(rivals) > 1:
            raise InputError(
                f"{rivals[0].name} and {rivals[1].name} hold the same half of one system; "
                "name one file of trees and one of relations, joined by a comma",
                rivals[1].name,
            )
    return System(name, next(iter(trees), None), next(iter(relations), None))


def _stem(stem: str, loader: Loader, role: str) -> list[Corpus]:
    """Logs, texts and reports often share a stem with the parses, and are passed over."""
    corpora = []
    for path in _with_stem(stem):
        is_usual = re.search(rf"\.(?:mrg|gr){_COMPRESSED}$", path)
        try:
            found = loader.load_all(path, role)
        except InputError:
            if is_usual:
                raise
        else:
            corpora += [each for each in found if is_usual or (each.kind not in _NOT_HALVES and each.is_plain)]
    if not corpora:
        raise InputError("no file with this stem holds trees or relations; check the name", stem)
    return corpora
