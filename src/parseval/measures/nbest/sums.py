"""The sums behind the measures of ranked parses: what can be said with no gold, and what with one."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus.record import Parse
from parseval.measures.brackets.counts import ERROR, VALID, Counts
from parseval.tally import Tally, percentage


class Ambiguity(NamedTuple):
    lists: dict[int, int]
    """How many sentences have each number of parses."""
    log_parse_base: float = 0
    log_average_parse_base: float = 0
    weighed: int = 0
    """The parsed sentences whose every parse has a log probability."""
    words: int = 0
    bits: float = 0

    @classmethod
    def of(cls, parses: Sequence[Parse], words: int, base: float) -> "Ambiguity":
        """Of one sentence, whose log probabilities are to this base."""
        if not parses:
            return cls({0: 1})
        found = cls({len(parses): 1}, math.log(len(parses) / words), math.log(len(parses)) / words)
        logs = [parse.log_probability for parse in parses if parse.log_probability is not None]
        if len(logs) < len(parses) or (best := max(logs)) > 0:
            return found
        bits = best * math.log2(base) + math.log2(math.fsum(base ** (log - best) for log in logs))
        return found._replace(weighed=1, words=words, bits=-bits)

    @property
    def sentences(self) -> int:
        return sum(self.lists.values())

    @property
    def parsed(self) -> int:
        return self.sentences - self.lists.get(0, 0)

    @property
    def parses(self) -> int:
        return sum(size * times for size, times in self.lists.items())

    @property
    def longest(self) -> int:
        return max(self.lists, default=0)

    @property
    def coverage(self) -> float:
        return percentage(self.parsed, self.sentences)

    @property
    def parse_base(self) -> float:
        return math.exp(self.log_parse_base / self.parsed) if self.parsed else 0.0

    @property
    def average_parse_base(self) -> float:
        return math.exp(self.log_average_parse_base / self.parsed) if self.parsed else 0.0

    @property
    def entropy(self) -> float | None:
        """Bits for each word."""
        return self.bits / self.words if self.weighed == self.parsed > 0 else None

    @property
    def perplexity(self) -> float | None:
        return None if self.entropy is None or self.entropy > 1000 else 2**self.entropy


class Accuracy(NamedTuple):
    """Shares are of all sentences, parsed or not."""

    exact: dict[int, int]
    oracles: dict[int, Tally]
    """For each k, the counts of the best of the top k parses."""
    sentences: int = 0
    consistent: int = 0
    unscored: int = 0
    errors: int = 0
    """Of the unscored sentences, those with a parse whose words are not the gold's."""
    wrapped: int = 0
    reciprocal_ranks: float = 0

    @classmethod
    def nothing(cls, ranks: Sequence[int]) -> "Accuracy":
        return cls(dict.fromkeys(ranks, 0), dict.fromkeys(ranks, Tally()))

    @classmethod
    def of(cls, ranked: Sequence[Counts], owed: int, ranks: Sequence[int]) -> "Accuracy":
        """Of one sentence. `owed` is what it adds to the gold brackets if it has no usable parse."""
        valid = {rank: each for rank, each in enumerate(ranked, 1) if each.status == VALID}
        tallies = {rank: Tally(each.matched, each.gold, each.test) for rank, each in valid.items()}
        exact_rank = min(
            (rank for rank, each in tallies.items() if each.matched == each.gold == each.test), default=math.inf
        )

        def best_of_top(k: int) -> Tally:
            return max((each for rank, each in tallies.items() if rank <= k), key=_closeness, default=Tally(gold=owed))

        return cls(
            exact={k: int(exact_rank <= k) for k in ranks},
            oracles={k: best_of_top(k) for k in ranks},
            sentences=1,
            consistent=int(any(not each.crossing for each in valid.values())),
            unscored=int(not valid),
            errors=int(not valid and any(each.status == ERROR for each in ranked)),
            wrapped=int(any(each.wrapped for each in ranked)),
            reciprocal_ranks=1 / exact_rank,
        )

    @property
    def structural_consistency(self) -> float:
        return percentage(self.consistent, self.sentences)

    @property
    def reciprocal_rank(self) -> float:
        return percentage(self.reciprocal_ranks, self.sentences)

    def exact_match(self, k: int) -> float:
        return percentage(self.exact[k], self.sentences)


def _closeness(tally: Tally) -> tuple[float, float]:
    size = tally.gold + tally.test
    return 2 * tally.matched / size if size else 1.0, -size
