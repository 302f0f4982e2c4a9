"""A score's counts sentence by sentence: the input of every test and ranking."""

from array import array

from parseval.tally import Score


class Series:
    """Sentences that were not scored are marked, and have the counts that they added to the total."""

    def __init__(self) -> None:
        self.matched, self.gold, self.test = array("d"), array("d"), array("d")
        self.scored = bytearray()

    def __len__(self) -> int:
        return len(self.scored)

    def add(self, matched: float, gold: float, test: float, scored: bool = True) -> None:
        self.matched.append(matched)
        self.gold.append(gold)
        self.test.append(test)
        self.scored.append(scored)

    def pad(self, length: int) -> None:
        """Fills in for sentences that alignment scored as part of an earlier group."""
        while len(self) < length:
            self.add(0, 0, 0, scored=False)

    def f1(self, index: int) -> float | None:
        """None for a sentence that was not scored, or had nothing to score."""
        if index >= len(self) or not self.scored[index] or not (self.gold[index] or self.test[index]):
            return None
        return Score.from_counts(self.matched[index], self.gold[index], self.test[index]).f1

    def badness(self, index: int) -> float:
        """The share that is wrong, from 0 to 1. The size of the error breaks ties, and a failure is 1."""
        if index >= len(self) or not self.scored[index]:
            return float(index < len(self))
        wrong = self.gold[index] + self.test[index] - 2 * self.matched[index]
        return wrong / (self.gold[index] + self.test[index] + 1)
