"""How `report` names a corpus: `[NAME=]FILE[,FILE]`, a folder, a stem that stands for its files, or runs."""

import os
import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import filterfalse
from typing import NamedTuple, TypeGuard

from parseval.corpus.corpus import Corpus
from parseval.corpus.folder import has_wildcard
from parseval.corpus.loader import Input, Loader, NothingKnown, is_content, is_file
from parseval.corpus.patterns import matches, runs_among
from parseval.corpus.readers.format import Kind
from parseval.corpus.readers.objects.objects import is_one_sentence
from parseval.corpus.run_checks import true_runs, warn_of_equal_runs, warn_of_shared_files
from parseval.errors import InputError, Note, Notice, UsageError, counted, excerpt
from parseval.messages import Message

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

    @property
    def paths(self) -> list[str]:
        """Those of its files that are on disk."""
        return [file.name for corpus in self.corpora for file in corpus.files if os.path.isfile(file.name)]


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
    gold: Analyses,
    loader: Loader,
    load_test: LoadTest | None = None,
) -> list[System]:
    named = (
        [(str(name), source) for name, source in sources.items()] if isinstance(sources, Mapping) else _named(sources)
    )
    finder = _RunFinder(gold, loader, load_test)
    systems = [finder.system(name, source) for name, source in named]
    for system in systems:
        warn_of_equal_runs(system.name, {run.name: run.paths for run in system.runs}, loader.warn)
    warn_of_shared_files(
        {each.name: [path for run in each.runs for path in run.paths] for each in systems}, loader.warn
    )
    return systems


class _RunFinder(NamedTuple):
    gold: Analyses
    loader: Loader
    load_test: LoadTest | None

    def system(self, name: str, source: Input | Runs) -> System:
        spec = os.fspath(source) if isinstance(source, os.PathLike) else source
        if isinstance(spec, Runs):
            return System(name, [self._run(f"{name} run {n}", run) for n, run in enumerate(spec.runs, 1)], True)
        if not _is_spec(spec) or not any(map(_is_pattern, _paths(spec))):
            return System(name, [self._run(name, spec)])
        patterns = _paths(spec)
        found = [self._matches(pattern) for pattern in patterns]
        runs = self._flat_runs(name, spec, [file for paths in found for path in paths for file in _files_of(path)])
        if runs:
            listed = ", ".join(f"{run.paths[0]} and {len(run.paths) - 1} more" for run in runs if run.paths)
        else:
            runs = [self._run(run, run) for run in runs_among(patterns, found)]
            listed = " ".join(run.name for run in runs)
        self.loader.warn(Note(f"{counted(len(runs), 'run')} found for {name}: {excerpt(listed, 200)}"))
        return System(name, runs, True)

    @property
    def _has_test_sets(self) -> bool:
        return self.loader.by_file and all(corpus.is_folder for corpus in self.gold.corpora)

    def _run(self, name: str, source: Input) -> Analyses:
        try:
            return _load(name, source, self.loader, name, self.load_test, [each.kind for each in self.gold.corpora])
        except NothingKnown:
            if not self._has_test_sets:
                raise
        from parseval.corpus.flat_runs import as_corpus

        return _sorted_out(name, [as_corpus(str(source), {}, each, each) for each in self.gold.corpora])

    def _matches(self, pattern: str) -> list[str]:
        if runs := true_runs(matches(pattern), _files_of, self.gold.corpora, self.loader):
            return runs
        advice = "check the folder" if has_wildcard(pattern) else "make each part of a system with runs a pattern"
        raise InputError(f"no run matches this pattern; {advice}", pattern)

    def _flat_runs(self, name: str, pattern: str, paths: Sequence[str]) -> list[Analyses]:
        """There are none unless the pattern's files each answer one gold file."""
        if not self._has_test_sets or len(self.gold.corpora[0].files) < 2 or any(map(os.path.isdir, paths)):
            return []
        from parseval.corpus.flat_runs import FlatFiles, as_corpus

        paths = true_runs(paths, _files_of, self.gold.corpora, self.loader)
        loaded, faults = [], {}
        for path in paths:
            try:
                loaded.append(self._run(path, path))
            except InputError as error:
                faults[path] = error
        corpora: dict[int, list[Corpus]] = {}
        for gold, files in (
            (self.gold.trees or self.gold.relations, [each.trees for each in loaded if each.trees]),
            (self.gold.relations or self.gold.trees, [each.relations for each in loaded if each.relations]),
        ):
            if not gold or not files:
                continue
            flat = FlatFiles(gold, files, self.loader)
            if not flat.answer_one_test_set_each():
                return []
            for number, run in enumerate(flat.runs(list(faults), pattern), 1):
                corpora.setdefault(number, []).append(as_corpus(f"{name} run {number}", run, files[0], gold))
        for path, fault in faults.items() if corpora else ():
            self.loader.warn(Notice(Message("left out: ", fault.message), path, fault.line))
        return [_sorted_out(each[0].name, each) for each in corpora.values()]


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


def _files_of(path: str) -> list[str]:
    return _with_stem(path) if _is_stem(path) else [path]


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
    for path in filterfalse(loader.is_output, _with_stem(stem)):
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
