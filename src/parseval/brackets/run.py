"""Scoring a whole corpus of trees, a batch at a time."""

from collections.abc import Callable, Container, Iterator, Sequence
from itertools import islice
from typing import NamedTuple, cast

from parseval.brackets.counts import Counts
from parseval.brackets.kernel import Kernel
from parseval.brackets.results import BracketScores
from parseval.brackets.scorer import Comparison, Scorer
from parseval.brackets.settings import Settings
from parseval.corpus.loader import Corpus
from parseval.corpus.tree_pairs import TreePairs
from parseval.errors import InputError, Notice, Warn


class Scored(NamedTuple):
    """A run of sentences, numbered as in the gold."""

    numbers: Sequence[int]
    counts: list[Counts]
    comparisons: dict[int, Comparison]
    """By index: of every sentence if detail was asked for, and always of any with a fault."""


def score(
    gold: Corpus,
    test: Corpus,
    settings: Settings,
    warn: Warn,
    observe: Callable[[Scored], None] = lambda _: None,
    detail: bool = False,
) -> BracketScores:
    """Sums the corpus. Whatever else is wanted of each sentence, `observe` takes as the batches go by."""
    pairs = TreePairs(gold, test)
    scores, errors = BracketScores(settings), 0
    for batch in _aligned(pairs, settings) if settings.align else _paired(pairs, settings, detail):
        faults = {index: each.fault for index, each in batch.comparisons.items() if each.fault}
        allowed = settings.params.max_errors + 1 - errors  # evalb stops at error number MAX_ERROR + 2
        if not settings.align and (len(faults) > allowed or len(faults) > max(3, len(batch.counts) // 2)):
            pairs.check_lengths()  # a missing sentence is one fault, not a run of them
        for seen, (index, fault) in enumerate(faults.items()):
            warn(Notice(f"sentence {batch.numbers[index]}: {fault.message}", fault.file, fault.line))
            if seen == allowed:
                observe(Scored(batch.numbers[:index], batch.counts[:index], batch.comparisons))
                raise _too_many_errors(settings, test.name)
        errors += len(faults)
        observe(batch)
        scores = scores.including(batch.counts, sum(each.repaired for each in batch.comparisons.values()))
    return scores


def comparisons(gold: Corpus, test: Corpus, settings: Settings, only: Container[int]) -> dict[int, Comparison]:
    """A second look at some sentences, by number."""
    scorer = Scorer(settings)
    if settings.align:
        from parseval.brackets.align import aligned

        return {number: each for number, each in aligned(gold, test, scorer) if number in only}
    pairs = enumerate(TreePairs(gold, test).records(), 1)
    return {number: scorer.compare_records(*pair) for number, pair in pairs if number in only}


def _too_many_errors(settings: Settings, file: str) -> InputError:
    most = settings.params.max_errors
    remedy = "raise it with -e"
    if not settings.align:
        remedy += ", or use --align if the words are split or tagged differently"
        if settings.lacks_deletions:
            remedy = f"add -p COLLINS.prm if one file has traces; otherwise {remedy}"
    return InputError(f"stopped at error {most + 2}, as MAX_ERROR is {most}; {remedy}", file)


def _paired(pairs: TreePairs, settings: Settings, detail: bool) -> Iterator[Scored]:
    scorer, kernel = Scorer(settings), Kernel(settings)
    first = 1
    for gold, test in pairs:
        size = len(gold.texts)
        counts: list[Counts | None] = [None] * size if detail else kernel.count(gold.texts, test.texts)
        kept = {}
        for index in [index for index, each in enumerate(counts) if each is None]:
            comparison = scorer.compare_records(gold.record(index), test.record(index))
            counts[index] = comparison.counts
            if detail or comparison.fault:
                kept[index] = comparison
        yield Scored(range(first, first + size), cast(list[Counts], counts), kept)
        first += size


def _aligned(pairs: TreePairs, settings: Settings) -> Iterator[Scored]:
    from parseval.brackets.align import aligned

    groups = aligned(pairs.gold, pairs.test, Scorer(settings))
    while some := dict(islice(groups, 200)):
        yield Scored(list(some), [each.counts for each in some.values()], dict(enumerate(some.values())))
