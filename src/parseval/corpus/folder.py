"""Which files of a folder make up a corpus, and in what order."""

import os
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from parseval.corpus.corpus import Corpus
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Kind, Sample
from parseval.corpus.readers.ranked import scored_trees
from parseval.errors import InputError, Notice, Warn

_DOCUMENT = re.compile(
    r"(?:read_?me|licen[cs]e|copy(?:ing|right)|change(?:s|log))(?:\.(?:txt|md|rst|1st))?|.*\.md", re.I
)
_FIRST_NUMBER = re.compile(r"(\d{1,9})[.:]?\s*(?:$|[;(])", re.ASCII)


def files_under(path: str) -> list[str]:
    """Links are followed, and each real folder is read once, under its own name if it has one here."""

    def refuse(error: OSError) -> None:
        raise InputError(f"cannot be read ({error.strerror}); check its permissions", error.filename)

    found: list[str] = []
    seen: set[str] = set()
    tops = [path]
    for top in tops:  # the list grows
        for folder, subfolders, names in os.walk(top, onerror=refuse):
            if os.path.realpath(folder) in seen:
                subfolders.clear()
                continue
            seen.add(os.path.realpath(folder))
            subfolders[:] = sorted(name for name in subfolders if not name.startswith("."))
            tops += filter(os.path.islink, (os.path.join(folder, name) for name in subfolders))
            found += (os.path.join(folder, name) for name in names if not name.startswith("."))
    return sorted(found)


def has_wildcard(path: str) -> bool:
    return any(character in path for character in "*?[")


def is_document(path: str) -> bool:
    return _DOCUMENT.fullmatch(os.path.basename(path)) is not None


def joined(path: str, files: Sequence[Corpus], warn: Warn) -> list[Corpus]:
    """One corpus for each kind among these corpora of one file each."""
    usual = {_extension(each.name) for each in files if each.is_plain and each.kind is not Kind.UNNAMED}
    by_kind: dict[tuple[Kind, bool], list[Corpus]] = {}
    for each in _without_doubtful_trees(files):
        if usual and _extension(each.name) not in usual:
            warn(Notice(f"left out: only a part of it looks like {each.kind.value}", each.name))
        else:
            by_kind.setdefault((each.kind, each.format.discontinuous), []).append(each)
    return [_corpus(path, each) for each in by_kind.values()]


def _without_doubtful_trees(files: Sequence[Corpus]) -> Sequence[Corpus]:
    """Lists of one parse each can be read as trees, but only if every file of the folder is such."""
    others = [each for each in files if each.format is not scored_trees.FORMAT]
    return files if 2 * len(others) == len(files) else others


def _extension(path: str) -> str:
    return os.path.basename(path).partition(".")[2].lstrip("0123456789.")


def _corpus(path: str, files: list[Corpus]) -> Corpus:
    """Sentence numbers that run on from file to file give the order. Otherwise it is that of the names."""
    first = files[0]
    by_name = tuple(each.parts[0] for each in files)
    natural = tuple(sorted(by_name, key=lambda part: _natural(part[0].name)))
    numbers = list(_first_numbers(file for file, _ in by_name))
    reading = first.reading._replace(folder_files=frozenset(os.path.normpath(each.name) for each in files))
    corpus = Corpus(path, first.format, by_name, reading)
    if len(set(numbers)) == len(files):
        return replace(corpus, parts=tuple(by_name[at] for at in sorted(range(len(files)), key=numbers.__getitem__)))
    if first.format.discontinuous:  # Alpino's files are named by their sentences' numbers
        return replace(corpus, parts=natural, reordered=by_name if natural != by_name else ())
    return replace(corpus, is_numbered=len(files) == 1, reordered=natural if natural != by_name else ())


def _natural(name: str) -> list[tuple[int, str]]:
    return [(len(digits.lstrip("0")), digits.lstrip("0")) if digits else (0, text) for digits, text in _parts(name)]


def _parts(name: str) -> list[tuple[str, str]]:
    return re.findall(r"([0-9]+)|([^0-9]+)", name)


def _first_numbers(files: Iterable[TextFile]) -> Iterable[int]:
    """It stops at a file that does not start with a number."""
    for file in files:
        lines = Sample(file).lines
        found = _FIRST_NUMBER.match(lines[0]) if lines else None
        if not found:
            return
        yield int(found[1])
