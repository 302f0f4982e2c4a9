"""What became of each label and tag: the raw material of the breakdowns."""

from collections import Counter
from collections.abc import Callable
from itertools import repeat

from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.breakdown import Breakdown, by_label
from parseval.tally import TypeScore

MATCHED, MISSING, EXTRA, CONFUSED, TAG = range(5)
"""The kernel uses the same numbers. A confusion is a missing and an extra bracket over the same words."""
Outcome = tuple[int, str, str]
"""One of those, with the gold's label and the test's. A side that has none is empty."""
Outcomes = Counter[Outcome]


def outcomes(comparison: Comparison) -> list[Outcome]:
    gold, test = comparison.gold.brackets, comparison.test.brackets
    if comparison.counts.status != VALID:
        return [(MISSING, label, "") for label, _, _ in gold[: comparison.counts.gold]]
    found = [(MATCHED, gold[g][0], test[t][0]) for g, t in comparison.pairs]
    found += zip(repeat(TAG), *comparison.tags)
    gold_spans, test_spans = comparison.gold.spans(), comparison.test.spans()
    extra: dict[tuple[int, int], list[str]] = {}
    for index in reversed(comparison.extra()):
        extra.setdefault(test_spans[index], []).append(test[index][0])
    for index in comparison.missing():
        rivals = extra.get(gold_spans[index])
        found.append((CONFUSED, gold[index][0], rivals.pop()) if rivals else (MISSING, gold[index][0], ""))
    return found + [(EXTRA, "", label) for labels in extra.values() for label in labels]


def breakdown(by: str, counted: Outcomes, are_equal: Callable[[str, str], bool]) -> Breakdown:
    """The scores of each phrase label if `by` is "label", and of each tag if it is "tag"."""
    rows: dict[str, TypeScore] = {}
    confusions: Counter[tuple[str, str]] = Counter()
    for (outcome, gold, test), times in counted.items():
        if (outcome == TAG) != (by == "tag"):
            continue
        is_matched = outcome == MATCHED or (outcome == TAG and are_equal(gold, test))
        matched = times if is_matched else 0
        if outcome != EXTRA:
            rows[gold] = rows.get(gold, TypeScore()) + TypeScore(gold=times, gold_matched=matched)
        if outcome != MISSING:
            rows[test] = rows.get(test, TypeScore()) + TypeScore(test=times, test_matched=matched)
        if outcome in (CONFUSED, TAG) and not is_matched:
            confusions[gold, test] += times
    return by_label(by, rows, confusions)
