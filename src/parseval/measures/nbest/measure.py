"""The measures for ranked parses in section 2 of Carroll et al. (1998)."""

import math
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing import Pairs, sentences
from parseval.corpus.record import Batch, Parse, Ranking, Record
from parseval.corpus.tree import MalformedTree
from parseval.errors import Notice, UsageError, Warn, counted
from parseval.measures.brackets import advice
from parseval.measures.brackets.counts import VALID, Counts
from parseval.measures.brackets.discontinuous import make_scorer
from parseval.measures.brackets.kernel import Kernel
from parseval.measures.brackets.measure import complete, fitted, too_many_errors
from parseval.measures.brackets.rules import Settings
from parseval.measures.brackets.scores import BracketScores
from parseval.tally import Score, Tally, percentage
from parseval.version import joint_signature, signature

LOG_BASES = {"e": math.e, "2": 2.0, "10": 10.0}
_WHOLE_LIST = 10**9
_RANKS = (1, 2, 5, 10, 20, 50, 100, 1000, _WHOLE_LIST)


@dataclass
class Ambiguity:
    """What can be said with no gold."""

    sentences: int = 0
    parsed: int = 0
    parses: int = 0
    longest: int = 0
    log_parse_base: float = 0
    log_average_parse_base: float = 0
    weighed: int = 0
    """The parsed sentences whose every parse has a log probability."""
    words: int = 0
    bits: float = 0

    def add(self, parses: Sequence[Parse], words: int, base: float) -> None:
        self.sentences += 1
        if not parses:
            return
        self.parsed, self.parses = self.parsed + 1, self.parses + len(parses)
        self.longest = max(self.longest, len(parses))
        self.log_parse_base += math.log(len(parses) / words)
        self.log_average_parse_base += math.log(len(parses)) / words
        logs = [parse.log_probability for parse in parses if parse.log_probability is not None]
        if len(logs) == len(parses) and (best := max(logs)) <= 0:
            self.weighed, self.words = self.weighed + 1, self.words + words
            self.bits -= best * math.log2(base) + math.log2(math.fsum(base ** (log - best) for log in logs))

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


class AtRank(NamedTuple):
    exact_match: float
    oracle: Score


@dataclass
class Accuracy:
    """What can be said against a gold. Shares are of all sentences, parsed or not."""

    ranks: Sequence[int]
    sentences: int = 0
    consistent: int = 0
    unscored: int = 0
    wrapped: int = 0
    reciprocal_ranks: float = 0
    exact: dict[int, int] = field(default_factory=dict)
    oracles: dict[int, Tally] = field(default_factory=dict)

    def add(self, ranked: Sequence[Counts], owed: int) -> None:
        """`owed` is what a sentence with no usable parse adds to the gold brackets."""
        self.sentences += 1
        self.consistent += any(counts.status == VALID and not counts.crossing for counts in ranked)
        self.unscored += all(counts.status != VALID for counts in ranked)
        self.wrapped += any(counts.wrapped for counts in ranked)
        exact = (rank for rank, c in enumerate(ranked, 1) if c.status == VALID and c.matched == c.gold == c.test)
        self.reciprocal_ranks += 1 / next(exact, math.inf)
        for rank in self.ranks:
            usable = [Tally(c.matched, c.gold, c.test) for c in ranked[:rank] if c.status == VALID]
            best = max(usable, key=_closeness, default=Tally(0, owed, 0))
            self.exact[rank] = self.exact.get(rank, 0) + (bool(usable) and best.matched == best.gold == best.test)
            self.oracles[rank] = Tally(*map(sum, zip(self.oracles.get(rank, Tally()), best)))

    @property
    def structural_consistency(self) -> float:
        return percentage(self.consistent, self.sentences)

    @property
    def reciprocal_rank(self) -> float:
        return percentage(self.reciprocal_ranks, self.sentences)

    def at(self, rank: int) -> AtRank:
        return AtRank(percentage(self.exact[rank], self.sentences), self.oracles[rank].score)


def _closeness(tally: Tally) -> tuple[float, float]:
    size = tally.gold + tally.test
    return 2 * tally.matched / size if size else 1.0, -size


class NBestScores(NamedTuple):
    signature: str
    ambiguity: Ambiguity
    accuracy: Accuracy | None
    top: dict[int, AtRank]
    """By k."""
    assumed_base: str | None
    """The base of the log probabilities, if the user did not give it and the entropy rests on it."""


def score_nbest(
    parses: Corpus,
    gold: Corpus | None,
    settings: Settings,
    ranks: Sequence[int],
    log_base: str | None,
    warn: Warn,
    trust_order: bool,
) -> NBestScores:
    assumed = None if log_base else parses.format.log_base
    log_base = (log_base or assumed) if parses.format.log_base else "e"
    if log_base not in LOG_BASES or min(ranks, default=1) < 1:
        raise UsageError("--log-base is e, 2 or 10, and each -k is at least 1")
    ambiguity, accuracy = Ambiguity(), Accuracy(sorted({1, *(ranks or _RANKS)}))
    pairs = Pairs(gold, parses, warn, trust_order) if gold else None
    judge = _Judge(fitted(settings, pairs), parses.name, warn) if pairs else None
    for truth, ranking in pairs.checked() if pairs else ((None, each) for each in sentences(parses, warn)):
        ranking = ranking._replace(parses=[]) if ranking.failed else ranking
        usable = list(_usable(ranking, warn))
        ambiguity.add([parse for parse, _ in usable], usable[0][1] if usable else 0, LOG_BASES[log_base])
        if judge and truth:
            accuracy.add(*judge.counts(truth, ranking, ambiguity.sentences))
    if 0 < ambiguity.weighed < ambiguity.parsed:
        warn(Notice("some parses lack a log probability, so there is no entropy; give each one", parses.name))
    if assumed := assumed if ambiguity.entropy is not None else None:
        warn(Notice(f"the scores are taken for logs to base {assumed}; if they are not, give --log-base", parses.name))
    line = signature("nbest", log_base=log_base)
    if not judge:
        return NBestScores(line, ambiguity, None, {}, assumed)
    for caution in _cautions(accuracy, judge.settings, parses.name):
        warn(caution)
    # Ranks past the longest list all say the same, and unless they were asked for they show as that length.
    top = {k if ranks else min(k, max(1, ambiguity.longest)): accuracy.at(k) for k in accuracy.ranks}
    return NBestScores(joint_signature(line, judge.settings.signature), ambiguity, accuracy, top, assumed)


class _Judge:
    """Scores each parse of a list. A sentence is an error, and counts toward MAX_ERROR, if all its parses are."""

    def __init__(self, settings: Settings, file: str, warn: Warn) -> None:
        self.settings, self._file, self._warn = settings, file, warn
        self._scorer, self._kernel = make_scorer(settings), Kernel(settings)
        self._errors, self._remedies = 0, Counter[str]()

    def counts(self, gold: Record, ranking: Ranking, number: int) -> tuple[list[Counts], int]:
        """Those of each parse, and the gold brackets that a failure is charged."""
        records = [parse.record for parse in ranking.parses]
        counted = self._kernel.count(Batch.of([gold] * len(records)), Batch.of(records))
        compared = complete(counted, self._scorer).values()
        faults = [(each.fault, None if each.remedy == advice.ALIGN else each.remedy) for each in compared if each.fault]
        ranked = counted.table.rows()
        for fault, _ in faults[:1]:
            message = fault.message.replace(advice.ALIGN, "parse the gold's own words and tags")
            self._warn(fault._replace(message=f"sentence {number}: {message}"))
        if faults and all(counts.status != VALID for counts in ranked):
            self._errors += 1
            self._remedies.update(filter(None, [faults[0][1]]))
            if self._errors > self.settings.params.max_errors + 1:
                raise too_many_errors(self.settings, self._remedies, self._file)
        return ranked, self._scorer.compare_records(gold, Record("", gold.file, gold.line)).counts.gold


def _cautions(accuracy: Accuracy, settings: Settings, file: str) -> Iterator[Notice]:
    yield from BracketScores(settings, wrapped=accuracy.wrapped).cautions(file)
    if accuracy.unscored and not settings.count_failures:
        message = f"oracle F1 leaves out {counted(accuracy.unscored, 'sentence')} with no usable parse"
        yield Notice(f"{message}; --count-failures charges for them", file)


def _usable(ranking: Ranking, warn: Warn) -> Iterator[tuple[Parse, int]]:
    """The parses that are trees with words, each with how many."""
    for parse in ranking.parses:
        try:
            if words := len(parse.record.parse().text()):
                yield parse, words
        except MalformedTree as error:
            warn(Notice(error.message, error.file, error.line))
