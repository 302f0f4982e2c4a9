"""disco-dop's rules, for trees whose branches may cross: a bracket is a label with a set of words."""

from itertools import compress

from parseval.corpus.tree import TRACE, Tree
from parseval.errors import Notice
from parseval.measures.brackets.comparison import Comparer, Comparison, Tags
from parseval.measures.brackets.matching import crossing_sets, match
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.stand_ins import match_words
from parseval.tally import Tally


def make_comparer(rules: BracketRules, keeps_written: bool = False) -> Comparer:
    return (DiscontinuousComparer if rules.discontinuous else Comparer)(rules, keeps_written)


class DiscontinuousComparer(Comparer):
    """The gold alone decides which words are deleted, and the test may leave those out."""

    def __init__(self, rules: BracketRules, keeps_written: bool = False) -> None:
        super().__init__(rules, keeps_written)
        self._matching = rules.params._replace(equal_labels=frozenset())

    def compare(self, gold: Tree, test: Tree) -> Comparison:
        return super().compare(_ordered(gold), _ordered(test))

    def _is_skipped(self, test_kept: list[bool]) -> bool:
        """A sentence of nothing but deleted words is scored."""
        return not test_kept

    def kept_of_both(self, gold: Tree, test: Tree) -> tuple[list[bool], list[bool]]:
        gold_kept = self.kept(gold)
        return gold_kept, self._test_kept(gold, test, gold_kept)

    def _test_kept(self, gold: Tree, test: Tree, gold_kept: list[bool]) -> list[bool]:
        """A word that the gold lacks is kept, and so makes the sentence an error."""
        if gold.words == test.words:
            return gold_kept
        gold_words, test_words = (list(map(self._word, tree.words)) for tree in (gold, test))
        if test_words == list(compress(gold_words, gold_kept)):
            return [True] * len(test_words)
        if test.words == gold.text():
            return [kept for kept, tag in zip(gold_kept, gold.tags) if tag != TRACE]
        partners = match_words(gold_words, test_words)
        if None in partners and len(gold_words) == len(test_words):  # so that the message names the word that differs
            return [kept or one != other for kept, one, other in zip(gold_kept, gold_words, test_words)]
        return [partner is None or gold_kept[partner] for partner in partners]

    def count(self, gold: Tree, test: Tree, length: int, tags: Tags, wrapped: bool) -> Comparison:
        comparison = super().count(gold, test, length, tags, wrapped)
        gapped = gold.gapped()
        matched = sum(gapped[index] for index, _ in comparison.pairs)
        return comparison._replace(discontinuous=Tally(matched, sum(gapped), sum(test.gapped())))

    def failure(self, gold: Tree, status: int, fault: Notice | None = None) -> Comparison:
        comparison = super().failure(_ordered(gold), status, fault)
        return comparison._replace(discontinuous=Tally(0, sum(comparison.gold.gapped()[: comparison.counts.gold]), 0))

    def _match(self, gold: Tree, test: Tree) -> tuple[list[tuple[int, int]], list[int]]:
        sets = ([(bracket[0], *span) for bracket, span in zip(tree.brackets, tree.spans())] for tree in (gold, test))
        pairs = match(next(sets), next(sets), self._matching)
        if len(pairs) in (len(gold.brackets), len(test.brackets)):
            return pairs, []
        taken = {index for _, index in pairs}
        return pairs, crossing_sets(gold, test, (index for index in range(len(test.brackets)) if index not in taken))


def _ordered(tree: Tree) -> Tree:
    return tree if tree.order else tree._replace(order=range(len(tree.words)))
