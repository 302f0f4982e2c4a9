"""Scoring a whole corpus of trees, a batch at a time."""

from collections import Counter
from collections.abc import Callable, Container, Iterator, Sequence
from itertools import islice, takewhile
from typing import NamedTuple

from parseval.corpus.pairing import Pairs
from parseval.errors import InputError, Notice, UsageError, Warn
from parseval.measures.brackets.comparison import Comparison, Scorer
from parseval.measures.brackets.counts import CountTable
from parseval.measures.brackets.discontinuous import make_scorer
from parseval.measures.brackets.kernel import HANDED_BACK, Counted, Kernel
from parseval.measures.brackets.outcomes import Outcomes, outcomes
from parseval.measures.brackets.rules import Settings
from parseval.measures.brackets.scores import BracketScores


class Scored(NamedTuple):
    """A run of sentences, numbered as in the gold."""

    numbers: Sequence[int]
    table: CountTable
    comparisons: dict[int, Comparison]
    """By index: of every sentence if detail was asked for, and always of any with a fault."""
    outcomes: Outcomes


def fitted(settings: Settings, pairs: Pairs) -> Settings:
    """The settings with the rules that the formats of these corpora call for."""
    crossing = [corpus for corpus in (pairs.gold, pairs.test) if corpus.format.discontinuous]
    if crossing and settings.align:
        raise UsageError(f"--align is not for trees whose branches may cross, as in {crossing[0].name}; leave it out")
    return settings._replace(discontinuous=settings.discontinuous or bool(crossing))


def score(
    pairs: Pairs,
    scorer: Scorer,
    warn: Warn,
    observe: Callable[[Scored], None],
    detail: bool = False,
    with_outcomes: bool = False,
) -> BracketScores:
    """Sums the corpus. Whatever else is wanted of each sentence, `observe` takes as the batches go by."""
    settings = scorer.settings
    scores, errors, remedies = BracketScores(settings), 0, Counter[str]()
    batches = _aligned(pairs, scorer) if settings.align else _paired(pairs, scorer, detail, with_outcomes)
    for batch in batches:
        faults = [(index, each.fault, each.remedy) for index, each in batch.comparisons.items() if each.fault]
        allowed = settings.params.max_errors + 1 - errors  # evalb stops at error number MAX_ERROR + 2
        if not settings.align and not settings.first and len(faults) > min(allowed, max(3, len(batch.table) // 2)):
            pairs.check_lengths()  # a missing sentence is one fault, not a run of them
        for seen, (index, fault, remedy) in enumerate(faults):
            warn(Notice(f"sentence {batch.numbers[index]}: {fault.message}", fault.file, fault.line))
            remedies.update([remedy] if remedy else [])
            if seen == allowed:
                observe(Scored(batch.numbers[:index], CountTable.of(batch.table.rows()[:index]), {}, Counter()))
                raise too_many_errors(settings, remedies, pairs.test.name)
        errors += len(faults)
        if with_outcomes:
            for comparison in batch.comparisons.values():
                batch.outcomes.update(outcomes(comparison))
        observe(batch)
        scores = scores.including(batch.table, list(batch.comparisons.values()))
    return scores


def comparisons(pairs: Pairs, settings: Settings, only: Container[int]) -> dict[int, Comparison]:
    """A second look at some sentences, by number."""
    scorer = make_scorer(settings)
    if settings.align:
        return {number: each for number, each in _groups(pairs, scorer) if number in only}
    numbered = enumerate(pairs.unchecked(), 1)
    return {number: scorer.compare_records(*pair) for number, pair in numbered if number in only}


def too_many_errors(settings: Settings, remedies: Counter[str], file: str) -> InputError:
    most = settings.params.max_errors
    commonest = "".join(f"in {times} of them, {remedy}; " for remedy, times in remedies.most_common(1))
    return InputError(f"stopped at error {most + 2}, as MAX_ERROR is {most}; {commonest}-e raises the limit", file)


def complete(counted: Counted, scorer: Scorer, keep_all: bool = False) -> dict[int, Comparison]:
    """Scores the pairs that the kernel handed back, puts their counts in its table, and gives those that say more."""
    gold, test, table, _ = counted
    statuses, compared = table.column("status"), {}
    if HANDED_BACK in statuses:
        for index in [index for index, status in enumerate(statuses) if status == HANDED_BACK]:
            comparison = scorer.compare_records(gold.record(index), test.record(index))
            table[index] = comparison.counts
            if keep_all or comparison.fault or scorer.settings.discontinuous:
                compared[index] = comparison
    return compared


def _paired(pairs: Pairs, scorer: Scorer, detail: bool, with_outcomes: bool) -> Iterator[Scored]:
    kernel, first = Kernel(scorer.settings, with_outcomes, enabled=not detail), 1
    for counted in kernel.count_all(pairs.batches(scorer.settings.first)):
        size, compared = len(counted.table), complete(counted, scorer, detail or with_outcomes)
        yield Scored(range(first, first + size), counted.table, compared, counted.outcomes)
        first += size


def _groups(pairs: Pairs, scorer: Scorer) -> Iterator[tuple[int, Comparison]]:
    from parseval.measures.brackets.align import aligned
    from parseval.measures.brackets.grouping import Queue

    golds, tests = pairs.unpaired()
    last = scorer.settings.first
    return takewhile(lambda group: not last or group[0] <= last, aligned(Queue(golds), Queue(tests), scorer))


def _aligned(pairs: Pairs, scorer: Scorer) -> Iterator[Scored]:
    groups = _groups(pairs, scorer)
    while some := dict(islice(groups, 200)):
        table = CountTable.of(each.counts for each in some.values())
        yield Scored(list(some), table, dict(enumerate(some.values())), Counter())
