"""Telling which gold file a test file answers, from the text that both open with."""

from collections.abc import Iterable, Mapping
from contextlib import suppress
from itertools import islice

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.penn import plain
from parseval.errors import InputError, some_of

_LETTERS, _SENTENCES, _PIECE = 1000, 500, 5
_LIKE, _LEAD = 0.25, 0.1
"""The least likeness of two files of one text, and how far the best must be ahead of the next.

Other text in the same language comes to about 0.1. Failed parses and other tokens take the right text below 1.
"""

Opening = frozenset[str]
"""Every run of five letters among a file's first thousand. It does not depend on where words or sentences end."""


def opening_of(file: Corpus, loader: Loader) -> Opening:
    """It ends early at a fault, which is reported if the file is scored."""
    letters = ""
    with suppress(InputError):
        for sentence in islice(loader.glance(file), _SENTENCES):
            letters += letters_of(sentence.known_words())
            if len(letters) >= _LETTERS:
                break
    letters = letters[:_LETTERS]
    return frozenset(letters[at : at + _PIECE] for at in range(max(len(letters) - _PIECE + 1, bool(letters))))


def letters_of(words: Iterable[str]) -> str:
    return "".join(filter(str.isalnum, "".join(map(plain, words)).lower()))


class Openings:
    """Those of some gold files. Each corpus here is of one file."""

    def __init__(self, golds: Iterable[Corpus], loader: Loader) -> None:
        self._loader = loader
        self._paths: dict[Opening, list[str]] = {}
        for gold in golds:
            self._paths.setdefault(opening_of(gold, loader), []).append(gold.name)

    def likeliest(self, opening: Opening) -> dict[str, float]:
        """The gold files that may have this text, each with its likeness from 0 to 1. Two or more leave a doubt."""
        if opening and opening in self._paths:
            return dict.fromkeys(self._paths[opening], 1.0)
        shares = {other: 2 * len(opening & other) / (len(opening) + len(other)) for other in self._paths if other}
        return _leaders({path: share for other, share in shares.items() for path in self._paths[other]})

    def one_each(self, tests: Iterable[Corpus]) -> dict[str, Corpus]:
        """For the files of one run: the one that answers each gold file, if any does."""
        rivals: dict[str, dict[str, float]] = {}
        by_path = {test.name: test for test in tests}
        for path, test in by_path.items():
            golds = self.likeliest(opening_of(test, self._loader))
            if len(golds) > 1:
                raise in_doubt(path, golds)
            for gold, share in golds.items():
                rivals.setdefault(gold, {})[path] = share
        answers = {}
        for gold, shares in rivals.items():
            best, *others = _leaders(shares)
            if others:
                fault = f"both this and {some_of(others)} open with the text of {gold}"
                raise InputError(
                    f"{fault}; give the one to score the gold's name, or make them runs by a pattern", best
                )
            answers[gold] = by_path[best]
        return answers


def in_doubt(test: str, golds: Iterable[str]) -> InputError:
    fault = f"this opens with the text of several gold files ({some_of(list(golds))})"
    return InputError(f"{fault}; give it the name of the one that it answers", test)


def _leaders(shares: Mapping[str, float]) -> dict[str, float]:
    best = max(shares.values(), default=0)
    least = 1 if best == 1 else max(_LIKE, best - _LEAD)
    return {path: share for path, share in shares.items() if share >= least}
