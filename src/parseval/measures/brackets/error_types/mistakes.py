"""`--by error` over a corpus: each sentence's edits, and how many errors and brackets each type comes to."""

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import NamedTuple

from parseval.corpus.tree import Tree
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.error_types import TYPES, Edit, explain
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.similarity.similarity import relabelled
from parseval.tables.model import Row, Table


class Mistakes(NamedTuple):
    """By type. The brackets add up to the missing and the extra ones."""

    errors: Counter[str]
    brackets: Counter[str]

    @classmethod
    def of(cls, found: Iterable[Edit]) -> "Mistakes":
        mistakes = cls(Counter(), Counter())
        for edit in found:
            mistakes.errors[edit.type] += 1
            mistakes.brackets[edit.type] += edit.brackets
        return mistakes

    def data(self) -> dict[str, dict[str, int]]:
        return {key: {"errors": self.errors[key], "brackets": self.brackets[key]} for key in TYPES}


def edits(comparison: Comparison, rules: BracketRules) -> list[Edit]:
    """What the search cannot reach is one `other`: a failed parse that is charged for, or brackets with gaps."""
    counts = comparison.counts
    wrong = counts.gold + counts.test - 2 * counts.matched
    found = []
    if wrong and counts.status == VALID:
        found = explain(*_searchable(comparison, rules), bool(rules.params.labelled))
    rest = wrong - sum(edit.brackets for edit in found)
    return [*found, Edit("other", rest, "gaps" if counts.status == VALID else "failure")] if rest else found


def _searchable(comparison: Comparison, rules: BracketRules) -> tuple[Tree, Tree]:
    """Both trees without their discontinuous brackets, and with labels equal exactly where the scorer matched them."""
    gold, test = comparison.gold, comparison.test
    equal = {label for label, _ in rules.params.equal_labels}
    has_equal_labels = not equal.isdisjoint([bracket[0] for bracket in (*gold.brackets, *test.brackets)])
    if has_equal_labels and rules.params.labelled and not rules.discontinuous:
        respelt = relabelled(gold, rules), relabelled(test, rules)
        matched = Counter(respelt[0].brackets) & Counter(respelt[1].brackets)
        if matched.total() == comparison.counts.matched:
            gold, test = gold._replace(brackets=respelt[0].brackets), test._replace(brackets=respelt[1].brackets)
        else:  # EQ_LABEL pairs that chain have no one spelling
            partners = {t: gold.brackets[g] for g, t in comparison.pairs}
            test = test._replace(brackets=[partners.get(t, bracket) for t, bracket in enumerate(test.brackets)])
    return gold.in_word_order(), test.in_word_order()


def mistake_table(systems: Mapping[str, Mistakes]) -> Table:
    """A system's name heads its two columns, and is empty where it stands alone."""
    header = [f"{name} {what.lower()}" if name else what for what in ("Errors", "Brackets") for name in systems]
    columns = [*(each.errors for each in systems.values()), *(each.brackets for each in systems.values())]
    rows = [Row([name, *(column[key] for column in columns)]) for key, name in TYPES.items()]
    total = Row(["Total", *(column.total() for column in columns)], strong=True)
    note = "The brackets are those that the errors cost. They add up to the missing and the extra ones."
    return Table("Types of error", ["Type", *header], [*rows, total], [note])
