"""What became of each label and tag: the raw material of the breakdowns."""

from collections import Counter
from collections.abc import Iterator

from parseval.brackets.counts import VALID
from parseval.brackets.scorer import Comparison

MATCHED, MISSING, EXTRA, CONFUSED, TAG = range(5)
"""The kernel uses the same numbers. A confusion is a missing and an extra bracket over the same words."""
Outcome = tuple[int, str, str]
"""One of those, with the gold's label and the test's. A side that has none is empty."""
Outcomes = Counter[Outcome]


def outcomes(comparison: Comparison) -> Iterator[Outcome]:
    gold, test = comparison.gold.brackets, comparison.test.brackets
    if comparison.counts.status != VALID:
        yield from ((MISSING, label, "") for label, _, _ in gold[: comparison.counts.gold])
        return
    yield from ((MATCHED, gold[g][0], test[t][0]) for g, t in comparison.pairs)
    yield from ((TAG, *pair) for pair in zip(*comparison.tags))
    gold_spans, test_spans = comparison.gold.spans(), comparison.test.spans()
    extra: dict[tuple[int, int], list[str]] = {}
    for index in reversed(comparison.extra()):
        extra.setdefault(test_spans[index], []).append(test[index][0])
    for index in comparison.missing():
        rivals = extra.get(gold_spans[index])
        yield (CONFUSED, gold[index][0], rivals.pop()) if rivals else (MISSING, gold[index][0], "")
    yield from ((EXTRA, "", label) for labels in extra.values() for label in labels)
