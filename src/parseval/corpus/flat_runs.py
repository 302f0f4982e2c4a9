"""The runs of a pattern that matches a file for each test set and seed, such as `out/test.*.seed*.pred`."""

import os
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace
from math import ceil

from parseval.corpus import grid
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.openings import Openings, in_doubt, letters_of, opening_of
from parseval.corpus.readers.format import Kind
from parseval.errors import InputError

RunFiles = dict[str, Corpus]
"""A run's files, by the paths of the gold files that they answer."""


class FlatFiles:
    """Corpora of one file each, in order of name, sorted by the gold file that each answers."""

    def __init__(self, gold: Corpus, files: Sequence[Corpus], loader: Loader) -> None:
        self._gold, self._loader = gold, loader
        self._by_test_set: dict[str, list[Corpus]] = {}
        self._by_text: list[tuple[str, Corpus]] = []
        self._unused: list[str] = []
        self._doubts: list[tuple[Corpus, list[str]]] = []
        self._textless: list[str] = []
        """Files with no words, and whose names say nothing of their test set."""
        openings, names = Openings(gold.each_file().values(), loader), grid.names_of(gold)
        for file in files:
            opening = opening_of(file, loader)
            likeliest, named = list(openings.likeliest(opening)), _named_in(file.name, names)
            golds = likeliest if len(likeliest) == 1 else [each for each in named if each in likeliest or not opening]
            if len(golds) == 1:
                self._by_test_set.setdefault(golds[0], []).append(file)
                if golds[0] not in named:
                    self._by_text.append((golds[0], file))
            elif likeliest:
                self._doubts.append((file, likeliest))
            else:
                (self._unused if opening else self._textless).append(file.name)

    def answer_one_test_set_each(self) -> bool:
        """False if each file is a whole run. Such a file opens as the first test set does, and goes on."""
        golds = self._gold.each_file()
        answers = [(path, file) for path, files in self._by_test_set.items() for file in files]
        answers += [(paths[-1], file) for file, paths in self._doubts]
        if {path for path, _ in answers} <= {next(iter(golds))}:
            return False
        path, largest = max(answers, key=lambda answer: answer[1].files[0].size or 0)
        length, own = self._length(largest), self._length(golds[path])
        whole = 0
        for gold in golds.values():  # no further than it takes to see that the file is nearer to its own gold
            whole += self._length(gold)
            if length - own < whole - length:
                return True
        return False

    def runs(self, unreadable: Sequence[str], pattern: str) -> list[RunFiles]:
        """The first file of each test set makes the first run, and so on.

        A run that wrote nothing readable still counts, if its files have the extension of the others.
        """
        if self._doubts:
            file, golds = self._doubts[0]
            raise in_doubt(file.name, golds)
        grid.note_pairing_by_text(self._by_text, pattern, self._loader.warn)
        grid.warn_of_unused([*self._unused, *self._textless], self._gold, self._loader.warn)
        placed = [file.name for files in self._by_test_set.values() for file in files]
        extensions = {_extension(path) for path in placed}
        lost = sum(_extension(path) in extensions for path in (*unreadable, *self._textless))
        most = max(map(len, self._by_test_set.values()))
        runs: list[RunFiles] = [{} for _ in range(max(most, ceil((len(placed) + lost) / len(self._gold.files))))]
        marks = _marks([files for files in self._by_test_set.values() if len(files) == most])
        for path, files in self._by_test_set.items():
            for place, file in zip(_places(files, marks), files):
                runs[place][path] = file
        return runs

    def _length(self, file: Corpus) -> int:
        """Dependencies may be parsed from raw text, so they are measured in letters and not in sentences."""
        length = 0
        with suppress(InputError):  # it is reported when the file is scored
            for sentence in self._loader.glance(file):
                length += len(letters_of(sentence.known_words())) if file.kind is Kind.DEPENDENCIES else 1
        return length


def as_corpus(name: str, run: RunFiles, like: Corpus, gold: Corpus) -> Corpus:
    """`like` is any of the pattern's files, for its format."""
    reading = like.reading._replace(
        is_test=True, folder_files=frozenset(os.path.normpath(file.name) for file in run.values())
    )
    return grid.with_answers(replace(like, name=name, reading=reading, objects=(), is_numbered=False), gold, run)


def _named_in(path: str, names: dict[str, str]) -> list[str]:
    """The gold files whose names are a part of this path, as `en` is of `out/test.en.seed1`."""
    spaced = f" {' '.join(_pieces(path))} "
    return [gold for gold, name in names.items() if f" {' '.join(_pieces(name))} " in spaced]


def _marks(full: Sequence[Sequence[Corpus]]) -> list[set[str]]:
    """What the names of each run's files have in common, such as the number of its seed."""
    marks = [set.intersection(*(set(_pieces(file.name)) for file in run)) for run in zip(*full)]
    return [each - set.intersection(*marks) for each in marks]


def _places(files: Sequence[Corpus], marks: Sequence[set[str]]) -> Sequence[int]:
    """The run of each file. Where a test set lacks some, the names say which if they can."""
    fitting = [[run for run, mark in enumerate(marks) if mark and mark <= set(_pieces(file.name))] for file in files]
    places = [runs[0] for runs in fitting if len(runs) == 1]
    return places if len(set(places)) == len(files) < len(marks) else range(len(files))


def _pieces(path: str) -> list[str]:
    return re.findall(r"[^\W_]+", path)


def _extension(path: str) -> str:
    return re.sub(r"\d+", "", os.path.splitext(path)[1])
