"""Checking that the test's words are the gold's, once case, numbers and unknown words are allowed for."""

from typing import NamedTuple

from parseval.corpus.occurrences import Occurrences
from parseval.corpus.pairing.word_check import WordCheck
from parseval.corpus.record import TreeText
from parseval.errors import Notice, Warn, first_of
from parseval.measures.spans.convention import GoldSentence
from parseval.measures.spans.words import WordFit


class _TestWords(NamedTuple):
    """A test sentence as `WordCheck` needs it."""

    words: list[str]
    file: str
    line: int
    number: None = None

    def known_words(self) -> list[str]:
        return self.words


class SpellingCheck:
    """Warns of words that differ, and has `WordCheck` refuse files that are out of step.

    Only the pairs that differ and their neighbours go to `WordCheck`, since it is slow and learns nothing from others.
    """

    def __init__(self, warn: Warn) -> None:
        self._warn, self._check = warn, WordCheck(warn)
        self._unchecked: tuple[int, GoldSentence, TreeText, WordFit] | None = None
        """The previous pair, if it has not gone to `WordCheck`."""
        self._previous_differs = False
        self._differing = Occurrences()

    def add(self, number: int, gold: GoldSentence, test: TreeText, fit: WordFit) -> None:
        if not fit.other_words and not self._previous_differs:
            self._unchecked = number, gold, test, fit
            return
        if self._unchecked:
            self._pass_on(*self._unchecked)
        self._pass_on(number, gold, test, fit)
        self._unchecked, self._previous_differs = None, bool(fit.other_words)
        if fit.other_words:
            self._differing.add(test.file, test.line)

    def finish(self) -> None:
        self._check.finish()
        for file, line, times in self._differing:
            where = first_of(times)
            message = f"some words differ from the gold's ({where}), and are paired by position; check the files"
            self._warn(Notice(message, file, line))

    def _pass_on(self, number: int, gold: GoldSentence, test: TreeText, fit: WordFit) -> None:
        self._check.add(number, gold, _TestWords(fit.other_words or gold.words, test.file, test.line))
