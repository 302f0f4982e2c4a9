"""The counts of one sentence, and their sums."""

from array import array
from collections.abc import Iterable, Sequence
from itertools import chain
from typing import NamedTuple

from parseval import compiled
from parseval.tally import add_counts, add_to_zero, harmonic_mean, percentage

VALID, ERROR, SKIPPED = 0, 1, 2
"""evalb's status codes."""
_ANY_LENGTH = 2**31 - 1


class Counts(NamedTuple):
    """What one sentence pair comes to. The kernel fills in the same fields in the same order."""

    length: int
    status: int
    matched: int = 0
    gold: int = 0
    """For a sentence that is not valid, 0 unless failures are counted."""
    test: int = 0
    crossing: int = 0
    words: int = 0
    correct_tags: int = 0
    wrapped: int = 0
    """1 if a bracket such as ROOT, around either whole tree, was scored."""
    untagged: int = 0
    """1 if either tree has no tags."""


class CountTable:
    """The counts of a run of sentences, in the flat form that the kernel reads and writes."""

    WIDTH = len(Counts._fields)

    def __init__(self, data: bytes = b"") -> None:
        self.numbers = array("i", data)

    @classmethod
    def of(cls, counts: Iterable[Counts]) -> "CountTable":
        table = cls()
        table.numbers.extend(chain.from_iterable(counts))
        return table

    def __len__(self) -> int:
        return len(self.numbers) // self.WIDTH

    def __setitem__(self, index: int, counts: Sequence[int]) -> None:
        self.numbers[index * self.WIDTH : (index + 1) * self.WIDTH] = array("i", counts)

    def column(self, name: str) -> Sequence[int]:
        return self.numbers[Counts._fields.index(name) :: self.WIDTH]

    def only(self, places: Iterable[int]) -> "CountTable":
        table = CountTable()
        for place in places:
            table.numbers += self.numbers[place * self.WIDTH : (place + 1) * self.WIDTH]
        return table

    def summary(self, longest: int = _ANY_LENGTH) -> "Summary":
        """The sums over the sentences that are no longer than this."""
        if compiled.in_use():
            from parseval.measures.brackets._kernel import summary

            return Summary._make(summary(self.numbers.tobytes(), min(longest, _ANY_LENGTH)))
        return Summary.of([counts for counts in self.rows() if counts.length <= longest])

    def rows(self) -> list[Counts]:
        return list(map(Counts._make, zip(*map(self.column, Counts._fields))))


class Summary(NamedTuple):
    """Sums over sentences, and evalb's figures from them. Percentages are unrounded."""

    sentences: int = 0
    errors: int = 0
    skipped: int = 0
    matched: int = 0
    gold: int = 0
    test: int = 0
    crossing: int = 0
    words: int = 0
    correct_tags: int = 0
    complete_sentences: int = 0
    uncrossed_sentences: int = 0
    little_crossed_sentences: int = 0
    untagged_sentences: int = 0

    @classmethod
    def of(cls, batch: Sequence[Counts]) -> "Summary":
        valid = [each for each in batch if each.status == VALID]
        return cls(
            sentences=len(batch),
            errors=sum(each.status == ERROR for each in batch),
            skipped=sum(each.status == SKIPPED for each in batch),
            matched=sum(each.matched for each in valid),
            gold=sum(each.gold for each in batch),
            test=sum(each.test for each in valid),
            crossing=sum(each.crossing for each in valid),
            words=sum(each.words for each in valid),
            correct_tags=sum(each.correct_tags for each in valid),
            complete_sentences=sum(each.matched == each.gold == each.test for each in valid),
            uncrossed_sentences=sum(each.crossing == 0 for each in valid),
            little_crossed_sentences=sum(each.crossing <= 2 for each in valid),
            untagged_sentences=sum(each.untagged for each in valid),
        )

    def __add__(self, other: "Summary") -> "Summary":  # type: ignore[override]
        return add_counts(self, other)

    def __radd__(self, other: int) -> "Summary":
        return add_to_zero(self, other)

    def plus(self, other: "Summary") -> "Summary":
        return self + other

    @property
    def valid(self) -> int:
        return self.sentences - self.errors - self.skipped

    @property
    def recall(self) -> float:
        return percentage(self.matched, self.gold)

    @property
    def precision(self) -> float:
        return percentage(self.matched, self.test)

    @property
    def f1(self) -> float:
        return harmonic_mean(self.precision, self.recall)

    @property
    def complete_match(self) -> float:
        return percentage(self.complete_sentences, self.valid)

    @property
    def average_crossing(self) -> float:
        return self.crossing / self.valid if self.valid else 0.0

    @property
    def no_crossing(self) -> float:
        return percentage(self.uncrossed_sentences, self.valid)

    @property
    def two_or_less_crossing(self) -> float:
        return percentage(self.little_crossed_sentences, self.valid)

    @property
    def tagging_accuracy(self) -> float | None:
        """None if either side has trees with no tags."""
        return None if self.untagged_sentences else percentage(self.correct_tags, self.words)
