"""Counts sentence by sentence, from which a figure is tested for significance and sentences are ranked."""

from array import array
from collections.abc import Sequence
from enum import Enum

from parseval.tally import Tally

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
        self.start = 1
        """The number of the sentence at place 0."""
        self.counts: array[float] = array("H")  # type: ignore[assignment]
        """Matched, gold and test for each sentence in turn. They take two bytes each, until one needs a float."""
        self.fates = bytearray()

    def __len__(self) -> int:
        return len(self.fates)

    def add(self, number: int, counts: Sequence[float], fate: int = SCORED) -> None:
        """Adds the matched, gold and test counts of the sentence with this number. Any that it skips are absent."""
        if len(self.fates) < number - self.start:
            self._pad(number - self.start)
        try:
            self.counts.extend(counts)
        except (TypeError, OverflowError):
            self.counts = array("d", self.counts[: 3 * len(self.fates)])
            self.counts.extend(counts)
        self.fates.append(fate)

    def extend(self, other: "Series", offset: int) -> None:
        """Adds the sentences of another series, the first of them at the place `offset`. Any before it are absent."""
        assert offset >= len(self), "a series grows only at its end"
        self._pad(offset)
        if other.counts.typecode == "d" != self.counts.typecode:
            self.counts = array("d", self.counts)
        self.counts += array(self.counts.typecode, other.counts)
        self.fates += other.fates

    def tally(self, index: int) -> Tally:
        return Tally(*self.counts[3 * index : 3 * index + 3])

    def f1(self, index: int) -> float | None:
        """None for a sentence that was not scored, or had nothing to score."""
        tally = self.tally(index)
        return tally.f1 if self.fate(index) == SCORED and (tally.gold or tally.test) else None

    def fate(self, index: int) -> int:
        return self.fates[index] if index < len(self.fates) else ABSENT

    def badness(self, index: int) -> float:
        """The share that is wrong, from 0 to 1. The size of the error breaks ties, and a failure is 1."""
        if self.fate(index) != SCORED:
            return float(self.fate(index) == FAILED)
        matched, gold, test = self.tally(index)
        return (gold + test - 2 * matched) / (gold + test + 1)

    def _pad(self, length: int) -> None:
        missing = length - len(self)
        self.counts.extend([0] * (3 * missing))
        self.fates.extend([ABSENT] * missing)
