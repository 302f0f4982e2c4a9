"""How `report` names a corpus: `[NAME=]FILE[,FILE]`, a folder, a stem that stands for its files, or runs."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple, TypeGuard

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input, Loader, is_content, is_file
from parseval.corpus.patterns import has_wildcard, matches, runs_matching
from parseval.corpus.readers.format import Kind
from parseval.corpus.readers.objects.objects import is_one_sentence
from parseval.errors import InputError, Note, UsageError, counted, excerpt

_COMPRESSED = r"(?:\.(?:gz|bz2|xz))?"
_PASSED_OVER = (Kind.FAME, Kind.NBEST, Kind.UNNAMED)


class Runs:
    """Several runs of one system, such as those trained with different seeds. `compare` shows their mean.

    Args:
        runs: The output of each run, in any form that a system can take.
    """

    def __init__(self, runs: Iterable[Input]) -> None:
        if is_file(runs) or not isinstance(runs, Iterable) or not (listed := list(runs)):
            raise UsageError("give Runs a list with the output of each run")
        self.runs = listed

    def __repr__(self) -> str:
        return f"<Runs of {counted(len(self.runs), 'output')}>"


class Analyses(NamedTuple):
    """The gold, or the output of one run of a parser."""

    name: str
    trees: Corpus | None
    relations: Corpus | None

    @property
    def corpora(self) -> list[Corpus]:
        return [corpus for corpus in (self.trees, self.relations) if corpus]


class System(NamedTuple):
    name: str
    runs: Sequence[Analyses]
    has_runs: bool = False
    """Whether it was given as runs, even if there is only one."""


LoadTest = Callable[[Input, str], Corpus]
"""A measure's own way to load one corpus, given its role."""


def load_gold(source: Input, loader: Loader) -> Analyses:
    name, source = _split_name(source) if _is_spec(source) else (None, source)
    return _load(name or "gold", source, loader, "gold")


def load_systems(
    sources: Mapping[str, Input | Runs] | Sequence[Input | Runs],
    loader: Loader,
    load_test: LoadTest | None = None,
    likely: Sequence[Kind] = (),
) -> list[System]:
    """`likely` has the kinds of the gold, the first of which is that of a list of nothing but failed parses."""

    def load(name: str, source: Input) -> Analyses:
        return _load(name, source, loader, name, load_test, likely)

    named = (
        [(str(name), source) for name, source in sources.items()] if isinstance(sources, Mapping) else _named(sources)
    )
    systems = []
    for name, source in named:
        spec = os.fspath(source) if isinstance(source, os.PathLike) else source
        runs: Mapping[str, Input]
        if isinstance(spec, Runs):
            runs = {f"{name} run {number}": run for number, run in enumerate(spec.runs, 1)}
        elif _is_spec(spec) and any(map(_is_pattern, _paths(spec))):
            runs = {run: run for run in runs_matching(_paths(spec))}
            loader.warn(Note(f"{counted(len(runs), 'run')} found for {name}: {excerpt(' '.join(runs), 200)}"))
        else:
            systems.append(System(name, [load(name, spec)]))
            continue
        systems.append(System(name, [load(run, each) for run, each in runs.items()], True))
    return systems


def _named(sources: Sequence[Input | Runs]) -> list[tuple[str, Input | Runs]]:
    """Systems with no name are named after their files. Where two would share a name, each gets its whole path."""
    specs = [os.fspath(source) if isinstance(source, os.PathLike) else source for source in sources]
    split = [_split_name(spec) if _is_spec(spec) else (f"system {n}", spec) for n, spec in enumerate(specs, 1)]
    short = [name or _short_name(str(paths)) for name, paths in split]
    named: dict[str, Input | Runs] = {}
    for (given, paths), name in zip(split, short):
        name = given or (name if short.count(name) == 1 else str(paths))
        named[f"{name} ({len(named) + 1})" if name in named else name] = paths
    return list(named.items())


def _is_spec(source: object) -> TypeGuard[str]:
    return isinstance(source, str) and not is_content(source)


def _split_name(spec: str) -> tuple[str | None, str]:
    name, equals, paths = spec.rpartition("=")
    if not equals:
        return None, spec
    # A path may hold `=` too, as in `runs/lr=0.1/test`: the first split that leaves files is meant.
    for at in [-1, *(found.start() for found in re.finditer("=", spec))]:
        if all(_exists(path) or matches(path) for path in _paths(spec[at + 1 :])):
            return spec[: max(at, 0)] or None, spec[at + 1 :]
    return name or None, paths


def _paths(joined: str) -> list[str]:
    return [joined] if _exists(joined) else joined.split(",")


def _exists(path: str) -> bool:
    return path == "-" or os.path.exists(path) or bool(_with_stem(path))


def _is_pattern(path: str) -> bool:
    return has_wildcard(path) and not _exists(path)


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


def _load(
    name: str, source: Input, loader: Loader, role: str, load_test: LoadTest | None = None, likely: Sequence[Kind] = ()
) -> Analyses:
    """A tuple of two corpora is a system's trees and its relations."""
    is_pair = isinstance(source, tuple) and len(source) == 2 and not any(map(is_one_sentence, source))
    parts: list[Input] = []
    for part in source if is_pair and isinstance(source, tuple) else [source]:
        spec = os.fspath(part) if isinstance(part, os.PathLike) else part
        parts += _paths(spec) if _is_spec(spec) else [spec]
    if load_test and len(parts) == 1 and not _is_stem(parts[0]):
        return _sorted_out(name, [load_test(parts[0], role)])
    corpora: list[Corpus] = []
    for part in parts:
        has_failed = isinstance(part, list) and all(each is None for each in part)
        corpora += (
            _stem(part, loader, role) if _is_stem(part) else loader.load_all(part, role, likely if has_failed else ())
        )
    of_trees = {corpus.name for corpus in corpora if corpus.kind is Kind.TREES}
    corpora = [each for each in corpora if each.kind is not Kind.NBEST or each.name not in of_trees]
    for corpus in corpora:
        if corpus.kind is Kind.NBEST:
            raise corpus.misplaced("trees or grammatical relations")
        loader.accept(corpus)
    return _sorted_out(name, corpora)


def _is_stem(source: object) -> TypeGuard[str]:
    return _is_spec(source) and not os.path.exists(source) and bool(_with_stem(source))


def _sorted_out(name: str, corpora: Sequence[Corpus]) -> Analyses:
    trees = [corpus for corpus in corpora if corpus.kind is Kind.TREES]
    relations = [corpus for corpus in corpora if corpus.kind is not Kind.TREES]
    for rivals in (trees, relations):
        if len(rivals) > 1:
            raise InputError(
                f"{rivals[0].name} and {rivals[1].name} hold the same kind of analysis for one system; "
                "name one file of trees and one of relations, joined by a comma",
                rivals[1].name,
            )
    return Analyses(name, next(iter(trees), None), next(iter(relations), None))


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
            if is_usual or all(each.kind not in _PASSED_OVER and each.is_plain for each in found):
                corpora += found
    if not corpora:
        raise InputError("no file with this stem holds trees or relations; check the name", stem)
    return corpora
