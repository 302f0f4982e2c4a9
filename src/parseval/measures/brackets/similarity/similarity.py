"""The measures of `--extra` and `--ted`, on the trees as the bracket scorer prunes them."""

from collections import Counter
from collections.abc import Hashable, Iterator
from typing import NamedTuple

from parseval.corpus.penn import split_label
from parseval.corpus.tree import Node, Tree
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.similarity.leaf_ancestor import resemblances
from parseval.measures.brackets.similarity.tree_edit import distance
from parseval.memo import Memo
from parseval.tally import Score, Tally, add_counts, percentage

_split = Memo(split_label).__getitem__


class Similarity(NamedTuple):
    """Sums over sentences, so that results add up."""

    words: int = 0
    lineage: float = 0
    sentences_with_words: int = 0
    sentence_lineage: float = 0
    sentences: int = 0
    sentence_f1: float = 0
    edits: int = 0
    nodes: int = 0
    """Of both trees. It stays 0 unless tree edit distance is asked for."""
    rule_counts: Tally = Tally()
    function_tags: Tally = Tally()
    tags: Tally = Tally()

    @property
    def leaf_ancestor(self) -> float:
        return percentage(self.lineage, self.words)

    @property
    def leaf_ancestor_by_sentence(self) -> float:
        return percentage(self.sentence_lineage, self.sentences_with_words)

    @property
    def rules(self) -> Score:
        return self.rule_counts.score

    @property
    def mean_sentence_f1(self) -> float:
        return self.sentence_f1 / self.sentences if self.sentences else 0.0

    @property
    def tree_edit(self) -> float:
        return percentage(self.nodes - self.edits, self.nodes)

    def __add__(self, other: "Similarity") -> "Similarity":  # type: ignore[override]
        return add_counts(self, other)


def similarity(comparison: Comparison, rules: BracketRules, extra: bool, ted: bool) -> Similarity:
    """A failed parse that is charged for has none of the gold's words, rules or nodes."""
    counts, words = comparison.counts, len(comparison.gold.words)
    if counts.status != VALID:
        nodes = words + counts.gold if ted else 0
        owed = Similarity(
            words=words,
            sentences_with_words=int(words > 0),
            sentences=int(counts.gold > 0),
            edits=nodes,
            nodes=nodes,
            rule_counts=Tally(gold=counts.gold),
            tags=Tally(gold=words),
        )
        return owed if rules.options.count_failures else Similarity()
    gold, test = (_as_compared(tree, rules) for tree in (comparison.gold, comparison.test))
    found = Similarity()
    if ted:
        found = Similarity(edits=distance(gold, test), nodes=2 * words + len(gold.brackets) + len(test.brackets))
    if not extra:
        return found
    by_indels, by_edits = resemblances(gold, test)
    return found._replace(
        words=words,
        lineage=by_indels,
        sentences_with_words=int(words > 0),
        sentence_lineage=by_edits / words if words else 0,
        sentences=int(counts.gold + counts.test > 0),
        sentence_f1=Score.from_counts(counts.matched, counts.gold, counts.test).f1,
        rule_counts=Tally((_productions(gold) & _productions(test)).total(), counts.gold, counts.test),
        function_tags=_function_tags(comparison, rules),
        tags=_tags(comparison, rules),
    )


def relabelled(tree: Tree, rules: BracketRules) -> Tree:
    """The tree with one spelling for labels that count as equal."""
    spelling = {b: a for a, b in sorted(rules.params.equal_labels, reverse=True) if a < b}
    if rules.discontinuous or not spelling:
        return tree
    brackets = [(spelling.get(label, label), start, end) for label, start, end in tree.brackets]
    return tree._replace(tags=[spelling.get(tag, tag) for tag in tree.tags], brackets=brackets)


def _as_compared(tree: Tree, rules: BracketRules) -> Tree:
    tree = relabelled(tree, rules)
    brackets = [bracket for bracket in tree.brackets if bracket[1] < bracket[2]]
    if rules.params.labelled:
        return tree._replace(brackets=brackets)
    return tree._replace(tags=[""] * len(tree.tags), brackets=[("", start, end) for _, start, end in brackets])


def _productions(tree: Tree) -> Counter[Hashable]:
    """Each phrase with its children, all with their words: a rule counts only where it is used."""
    phrases = tree.nest()[1]
    spans = dict(zip(phrases, tree.spans()))

    def key(node: Node) -> tuple[str, tuple[int, int]]:
        leaf = (1 << tree.order[node.start], 0) if tree.order else (node.start, node.end)
        return node.label, spans.get(node, leaf)

    return Counter((key(phrase), frozenset(map(key, phrase.children))) for phrase in phrases)


def _tags(comparison: Comparison, rules: BracketRules) -> Tally:
    """A tag `A|B` is two guesses."""
    matched = gold = test = 0
    for gold_tag, test_tag in zip(*comparison.tags):
        answers, guesses = (set(filter(None, tag.split("|"))) or {tag} for tag in (gold_tag, test_tag))
        right = sum(any(rules.equal(answer, guess) for guess in guesses) for answer in answers)
        matched, gold, test = matched + min(right, len(guesses)), gold + len(answers), test + len(guesses)
    return Tally(matched, gold, test)


def _function_tags(comparison: Comparison, rules: BracketRules) -> Tally:
    """A phrase has items only if the other tree has its bracket, and a word only if its two tags agree."""
    if not comparison.written:
        return Tally()
    trees = [relabelled(tree, rules) for tree in (comparison.gold, comparison.test)]
    labelled = rules.params.labelled
    keys = [[(b[0] if labelled else "", span) for b, span in zip(tree.brackets, tree.spans())] for tree in trees]
    tags = [list(map(_split, tree.tags)) for tree in comparison.written]
    agreeing = [index for index, (one, other) in enumerate(zip(*tags)) if one[0] == other[0]]

    def items(side: int, written: Tree) -> Iterator[Hashable]:
        others = set(keys[1 - side])
        for key, (label, _, _) in zip(keys[side], written.brackets):
            yield from ((key, function) for function in _split(label)[1] if key in others)
        yield from ((index, function) for index in agreeing for function in tags[side][index][1])

    gold, test = (Counter(items(side, written)) for side, written in enumerate(comparison.written))
    return Tally((gold & test).total(), gold.total(), test.total())
