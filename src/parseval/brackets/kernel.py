"""The optional compiled kernel, which counts ordinary pairs of trees and hands the rest back."""

from parseval import compiled
from parseval.brackets.counts import Counts
from parseval.brackets.settings import Settings
from parseval.corpus.tree import WRAPPERS
from parseval.memo import Memo


class Kernel:
    """The C code knows no rule about labels: it asks here, and compares the numbers that it is given."""

    def __init__(self, settings: Settings) -> None:
        self._settings = settings
        self._forget()

    def count(self, golds: list[str], tests: list[str]) -> list[Counts | None]:
        """The counts of each pair, or None where the Python scorer must decide."""
        if not compiled.in_use():
            return [None] * len(golds)
        from parseval.brackets._kernel import count

        if len(self._numbers) > 50_000:
            self._forget()
        labelled, ignore_root = bool(self._settings.params.labelled), self._settings.ignore_root
        return count(golds, tests, self._described.__getitem__, self._equal, labelled, ignore_root, Counts)

    def _forget(self) -> None:
        self._numbers: dict[str, int] = {}
        self._described = Memo(self._describe)
        self._equal = [(self._number(a), self._number(b)) for a, b in self._settings.params.equal_labels]

    def _number(self, label: str) -> int:
        return self._numbers.setdefault(label, len(self._numbers))

    def _describe(self, label: str) -> tuple[int, int, bool, bool, bool]:
        settings = self._settings
        phrase = settings.phrase(label)
        return (
            self._number(settings.tag(label)),
            -1 if phrase is None else self._number(phrase),
            settings.keeps_word(label),
            settings.counts_word(label),
            label in WRAPPERS,
        )
