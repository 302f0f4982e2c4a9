"""`--by error` over a corpus: each sentence's edits, and how many errors and brackets each type comes to."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from parseval.corpus import penn
from parseval.corpus.tree import Tree
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.error_types import Edit, explain
from parseval.measures.brackets.rules import Settings
from parseval.measures.brackets.similarity import relabelled


class Mistakes(NamedTuple):
    """By type. The brackets add up to the missing and the extra ones."""

    errors: Counter[str]
    brackets: Counter[str]

    def add(self, found: Iterable[Edit]) -> None:
        for edit in found:
            self.errors[edit.type] += 1
            self.brackets[edit.type] += edit.brackets

    def plus(self, other: "Mistakes") -> "Mistakes":
        return Mistakes(self.errors + other.errors, self.brackets + other.brackets)


def edits(comparison: Comparison, settings: Settings) -> list[Edit]:
    """What the search cannot reach is one `other`: a failed parse that is charged for, or brackets with gaps."""
    counts = comparison.counts
    wrong = counts.gold + counts.test - 2 * counts.matched
    found = []
    if wrong and counts.status == VALID:
        found = explain(*_searchable(comparison, settings), bool(settings.params.labelled))
    rest = wrong - sum(edit.brackets for edit in found)
    return [*found, Edit("other", rest, "gaps" if counts.status == VALID else "failure")] if rest else found


def _searchable(comparison: Comparison, settings: Settings) -> tuple[Tree, Tree]:
    """Both trees without their discontinuous brackets, and with labels equal exactly where the scorer matched them."""
    gold, test = comparison.gold, comparison.test
    equal = {label for label, _ in settings.params.equal_labels}
    has_equal_labels = not equal.isdisjoint([bracket[0] for bracket in (*gold.brackets, *test.brackets)])
    if has_equal_labels and settings.params.labelled and not settings.discontinuous:
        respelt = relabelled(gold, settings), relabelled(test, settings)
        matched = Counter(respelt[0].brackets) & Counter(respelt[1].brackets)
        if matched.total() == comparison.counts.matched:
            gold, test = gold._replace(brackets=respelt[0].brackets), test._replace(brackets=respelt[1].brackets)
        else:  # EQ_LABEL pairs that chain have no one spelling
            partners = {t: gold.brackets[g] for g, t in comparison.pairs}
            test = test._replace(brackets=[partners.get(t, bracket) for t, bracket in enumerate(test.brackets)])
    return gold.in_word_order(), test.in_word_order()


def foreign_labels(labels: Counter[str]) -> str | None:
    """A warning, if these labels of the gold are not those that the types are named by."""
    examples = penn.foreign(labels.elements(), penn.PHRASES)
    return examples and f"the labels are not the Penn Treebank's ({examples}), so the types of error mean little"
