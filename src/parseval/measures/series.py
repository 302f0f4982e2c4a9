"""A figure's counts sentence by sentence, from which it is tested for significance and sentences are ranked."""

from array import array
from collections.abc import Sequence
from enum import Enum

from parseval.tally import Score

ABSENT, SCORED, FAILED = range(3)
"""What became of a sentence. An absent one is not scored at all, or is scored as part of an earlier one."""


class Average(Enum):
    """How a figure comes from the counts of the sentences."""

    MICRO = "micro"
    """F1 of the summed counts."""
    SENTENCE_MEAN = "sentence_mean"
    """F1 of the mean precision and the mean recall."""
    MEAN_F1 = "mean_f1"
    """The mean of the sentences' F1, in which a sentence with nothing to find and nothing found has 100."""


class Series:
    """There is a place for each gold sentence, counted from 0."""

    def __init__(self, average: Average = Average.MICRO) -> None:
        self.average = average
        self.matched, self.gold, self.test = array("d"), array("d"), array("d")
        self.fates = bytearray()

    def __len__(self) -> int:
        return len(self.fates)

    def add(self, number: int, counts: Sequence[float], fate: int = SCORED) -> None:
        """Adds the matched, gold and test counts of the sentence with this number. Any that it skips are absent."""
        while len(self.fates) < number - 1:
            self._append((0, 0, 0), ABSENT)
        self._append(counts, fate)

    def f1(self, index: int) -> float | None:
        """None for a sentence that was not scored, or had nothing to score."""
        if self.fate(index) != SCORED or not (self.gold[index] or self.test[index]):
            return None
        return Score.from_counts(self.matched[index], self.gold[index], self.test[index]).f1

    def fate(self, index: int) -> int:
        return self.fates[index] if index < len(self.fates) else ABSENT

    def wrong(self, index: int) -> float:
        """How many of a sentence's items are missing or extra."""
        return self.gold[index] + self.test[index] - 2 * self.matched[index]

    def badness(self, index: int) -> float:
        """The share that is wrong, from 0 to 1. The size of the error breaks ties, and a failure is 1."""
        if self.fate(index) != SCORED:
            return float(self.fate(index) == FAILED)
        return self.wrong(index) / (self.gold[index] + self.test[index] + 1)

    def _append(self, counts: Sequence[float], fate: int) -> None:
        matched, gold, test = counts
        self.matched.append(matched)
        self.gold.append(gold)
        self.test.append(test)
        self.fates.append(fate)
