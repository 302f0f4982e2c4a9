"""Tree-similarity measures (Carroll et al. 1998, section 2), on the trees as the bracket scorer prunes them."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from parseval.brackets.counts import VALID
from parseval.brackets.scorer import Comparison
from parseval.brackets.settings import Settings
from parseval.corpus.tree import Tree
from parseval.measures import Score, percentage

# No label can hold a parenthesis, so these cannot be mistaken for one.
_OPENS, _CLOSES = "(", ")"


class Similarity(NamedTuple):
    """Sums over sentences, so that results add up."""

    words: int = 0
    lineage: float = 0
    matched_rules: int = 0
    gold_rules: int = 0
    test_rules: int = 0
    sentences: int = 0
    sentence_f1: float = 0

    @property
    def leaf_ancestor(self) -> float:
        return percentage(self.lineage, self.words)

    @property
    def rules(self) -> Score:
        return Score.from_counts(self.matched_rules, self.gold_rules, self.test_rules)

    @property
    def mean_sentence_f1(self) -> float:
        return self.sentence_f1 / self.sentences if self.sentences else 0.0

    def plus(self, other: "Similarity") -> "Similarity":
        return Similarity._make(ours + theirs for ours, theirs in zip(self, other))


def similarity(comparison: Comparison, settings: Settings) -> Similarity:
    counts = comparison.counts
    gold, test = (_relabelled(tree, settings) for tree in (comparison.gold, comparison.test))
    if counts.status != VALID:
        if not settings.count_failures:
            return Similarity()
        return Similarity(words=len(gold.words), gold_rules=counts.gold, sentences=int(counts.gold > 0))
    return Similarity(
        len(gold.words),
        sum(map(_resemblance, _lineages(gold), _lineages(test))),
        (_rules(gold) & _rules(test)).total(),
        counts.gold,
        counts.test,
        int(counts.gold + counts.test > 0),
        Score.from_counts(counts.matched, counts.gold, counts.test).f1,
    )


def _relabelled(tree: Tree, settings: Settings) -> Tree:
    """Gives labels that count as equal one spelling."""
    spelling = {b: a for a, b in sorted(settings.params.equal_labels, reverse=True) if a < b}

    def spell(label: str) -> str:
        return spelling.get(label, label) if settings.params.labelled else ""

    brackets = [(spell(label), start, end) for label, start, end in tree.brackets if start < end]
    return Tree(tree.words, list(map(spell, tree.tags)), brackets)


def _rules(tree: Tree) -> Counter[object]:
    """Each phrase with its children, all with their spans: a rule counts only where it is used."""
    return Counter(
        tuple((node.label, node.start, node.end) for node in (phrase, *phrase.children)) for phrase in tree.nest()[1]
    )


def _lineages(tree: Tree) -> Iterator[list[str]]:
    """Sampson's lineage of each word, from the root down, with marks at the highest phrases it opens and closes."""
    labels: list[str] = []
    ends: list[int] = []
    waiting = tree.brackets[::-1]
    for word in range(len(tree.words)):
        opened = len(labels)
        while waiting and waiting[-1][1] == word:
            label, _, end = waiting.pop()
            labels.append(label)
            ends.append(end)
        lineage, depth = labels.copy(), len(labels)
        while ends and ends[-1] == word + 1:
            labels.pop(), ends.pop()
        marks = [(opened + 1, _OPENS)] * (opened < depth) + [(len(labels), _CLOSES)] * (len(labels) < depth)
        for at, mark in sorted(marks, reverse=True):
            lineage.insert(at, mark)
        yield lineage


def _resemblance(gold: Sequence[str], test: Sequence[str]) -> float:
    """1 less the insertions and deletions between two lineages, over their joint length."""
    if gold == test:
        return 1.0
    # Their longest common subsequence, with a bit for each gold symbol: deep trees cannot afford a table.
    where: dict[str, int] = {}
    for index, symbol in enumerate(gold):
        where[symbol] = where.get(symbol, 0) | 1 << index
    row = everything = (1 << len(gold)) - 1
    for symbol in test:
        matches = row & where.get(symbol, 0)
        row = ((row + matches) | (row - matches)) & everything
    return 2 * (len(gold) - row.bit_count()) / (len(gold) + len(test))
