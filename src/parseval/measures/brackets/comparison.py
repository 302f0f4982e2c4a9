"""evalb's rules for one pair of trees. This is the definition; the kernel is only a faster way to it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate, compress
from operator import and_
from typing import NamedTuple

from parseval.corpus.contrast import contrasted
from parseval.corpus.record import Record
from parseval.corpus.tree import NO_TREE, WRAPPERS, MalformedTree, Tree
from parseval.errors import Notice
from parseval.measures.brackets import advice, erasure
from parseval.measures.brackets.counts import ERROR, SKIPPED, VALID, Counts
from parseval.measures.brackets.matching import crossing, match
from parseval.measures.brackets.quotes import restore_quotes
from parseval.measures.brackets.rules import BracketRules
from parseval.memo import Memo
from parseval.messages import Message
from parseval.tally import Tally

Tags = tuple[Sequence[str], Sequence[str]]
"""The gold tag and the test tag of each gold word that is scored."""


class Comparison(NamedTuple):
    """A pair of trees as they were scored, after deletions, and what became of each bracket."""

    counts: Counts
    gold: Tree = NO_TREE
    test: Tree = NO_TREE
    pairs: Sequence[tuple[int, int]] = ()
    """The indices of matched gold and test brackets."""
    crossing: Sequence[int] = ()
    tags: Tags = ((), ())
    fault: Notice | None = None
    """Why the sentence is an error or, under alignment, has no counterpart."""
    remedy: str | None = None
    """The advice with which the fault ends, if the words differ."""
    repaired: int = 0
    """How many gold sentences took alignment to score."""
    discontinuous: Tally = Tally()
    written: tuple[Tree, Tree] | None = None
    """If they were asked for, the same two trees with their labels and tags uncut."""

    def missing(self) -> list[int]:
        return _unpaired(len(self.gold.brackets), self.pairs, 0)

    def extra(self) -> list[int]:
        return _unpaired(len(self.test.brackets), self.pairs, 1)


def _unpaired(size: int, pairs: Sequence[tuple[int, int]], side: int) -> list[int]:
    return sorted(set(range(size)).difference([pair[side] for pair in pairs])) if len(pairs) < size else []


class Comparer:
    """Compares pairs of trees under some rules."""

    can_align = True
    """Whether a fault may advise the option `align`, which not every command has."""

    def __init__(self, rules: BracketRules, keeps_written: bool = False) -> None:
        self.rules, self.keeps_written = rules, keeps_written
        self._keeps_tag, self._keeps_word = Memo(rules.keeps_tag).__getitem__, Memo(rules.keeps_word).__getitem__
        self._counts_word, self._tag = Memo(rules.counts_word).__getitem__, Memo(rules.tag).__getitem__
        self.phrase: Callable[[str], str | None] = Memo(rules.phrase).__getitem__

    def compare_records(self, gold: Record, test: Record) -> Comparison:
        gold_tree = NO_TREE
        try:
            gold_tree = gold.parse()
            is_same = test.text and test.text == gold.text and test.notation is gold.notation
            test_tree = gold_tree if is_same else test.parse()
        except MalformedTree as error:
            return self.failure(gold_tree, ERROR, Notice(error.message, error.file, error.line))
        comparison = self.compare(gold_tree, test_tree)
        if comparison.fault:
            return comparison._replace(fault=Notice(comparison.fault.message, test.file, test.line))
        return comparison

    def compare(self, gold: Tree, test: Tree) -> Comparison:
        gold_kept, test_kept = self.kept_of_both(gold, test)
        if not any(test_kept):
            return self.failure(gold, SKIPPED)
        return self._compare_kept(gold, test, gold_kept, test_kept)

    def kept_of_both(self, gold: Tree, test: Tree) -> tuple[list[bool], list[bool]]:
        """Which words of each tree are scored."""
        params = self.rules.params
        gold_kept, test_kept = self.kept(gold), self.kept(test, gold)
        if params.gold_decides:
            test_kept = erasure.as_the_gold_decides(gold, gold_kept, test, test_kept)
        if params.quotes and any(test_kept) and sum(gold_kept) != sum(test_kept):
            restore_quotes(gold, test, gold_kept, test_kept, params)
        return gold_kept, test_kept

    def _compare_kept(self, gold: Tree, test: Tree, gold_kept: list[bool], test_kept: list[bool]) -> Comparison:
        pruned_gold = self.prune(gold, gold_kept)
        pruned = pruned_gold, pruned_gold if test is gold and test_kept == gold_kept else self.prune(test, test_kept)
        if pruned[0].words != pruned[1].words and (fault := self._mismatch(pruned[0].words, pruned[1].words)):
            remedy = self._remedy(gold, test, gold_kept, test_kept)
            return self.failure(gold, ERROR, Notice(Message(fault, "; ", remedy)))._replace(remedy=remedy)
        wrapped = self.is_wrapped(gold) or self.is_wrapped(test)
        comparison = self.count(*pruned, self.length(gold), (pruned[0].tags, pruned[1].tags), wrapped)
        if self.keeps_written:
            return comparison._replace(written=(self.prune(gold, gold_kept, True), self.prune(test, test_kept, True)))
        return comparison

    def count(self, gold: Tree, test: Tree, length: int, tags: Tags, wrapped: bool) -> Comparison:
        """Scores pruned trees over the same words."""
        wrong = 0 if tags[0] == tags[1] else sum(a != b and not self.rules.equal(a, b) for a, b in zip(*tags))
        pairs, crossed = self._match(gold, test)
        sizes = len(pairs), len(gold.brackets), len(test.brackets), len(crossed)
        counts = Counts(length, VALID, *sizes, len(tags[0]), len(tags[0]) - wrong, int(wrapped))
        return Comparison(counts, gold, test, pairs, crossed, tags)

    def _match(self, gold: Tree, test: Tree) -> tuple[list[tuple[int, int]], list[int]]:
        pairs = match(gold.brackets, test.brackets, self.rules.params)
        return pairs, crossing(gold.brackets, test.brackets, pairs)

    def failure(self, gold: Tree, status: int, fault: Notice | None = None) -> Comparison:
        pruned = self.prune(gold, self.kept(gold))
        owed = len(pruned.brackets) if self.rules.options.count_failures else 0
        return Comparison(Counts(self.length(gold), status, gold=owed), pruned, fault=fault)

    def kept(self, tree: Tree, gold: Tree | None = None) -> list[bool]:
        """Which words are scored. Only the gold, where that is another tree, says which hang on the root."""
        params = self.rules.params
        kept = list(map(self._keeps_tag, tree.tags))
        if params.deleted_words or params.deleted_in_any_case:
            kept = list(map(and_, kept, map(self._keeps_word, tree.words)))
        if params.deleted_before_sister and not self.rules.options.spmrl:
            for index in erasure.before_sisters(tree, params):
                kept[index] = False
        if params.delete_root_words and not self.rules.options.spmrl:
            judge = gold or tree
            on_root = _words_on_root(judge)
            for index, partner in enumerate(match_words(judge.words, tree.words)):
                kept[index] &= partner not in on_root
        return kept

    def length(self, tree: Tree) -> int:
        return sum(map(self._counts_word, tree.tags))

    def written_phrase(self, written: str) -> str | None:
        return None if self.phrase(written) is None else written

    def prune(self, tree: Tree, kept: list[bool], as_written: bool = False) -> Tree:
        """The tree with only the kept words, and the brackets that are scored."""
        leaves = [kept[index] for index in tree.order] if tree.order else kept
        before, name = list(accumulate(leaves, initial=0)), self.written_phrase if as_written else self.phrase
        brackets = [
            (label, before[start], before[end])
            for written, start, end in self.unwrapped(tree).brackets
            if (label := name(written)) is not None and before[start] < before[end]
        ]
        tags = compress(tree.tags, kept)
        pruned = Tree(list(compress(tree.words, kept)), list(tags if as_written else map(self._tag, tags)), brackets)
        pruned = erasure.without_unary_brackets(pruned, self.rules.params)
        if not tree.order:
            return pruned
        place = list(accumulate(kept, initial=0))
        return pruned._replace(order=[place[index] for index in compress(tree.order, leaves)])

    def unwrapped(self, tree: Tree) -> Tree:
        if self.rules.options.ignore_root and _has_wrapper(tree):
            return tree._replace(brackets=tree.brackets[1:])
        return tree

    def is_wrapped(self, tree: Tree) -> bool:
        """Whether a wrapper such as ROOT is being scored."""
        return (
            _has_wrapper(tree) and self.phrase(tree.brackets[0][0]) is not None and not self.rules.options.ignore_root
        )

    def _remedy(self, gold: Tree, test: Tree, gold_kept: list[bool], test_kept: list[bool]) -> str:
        """The first remedy that really gives the two trees the same words."""
        for remedy, params in advice.deletions(gold, test, gold_kept, test_kept, self.rules):
            trial = type(self)(replace(self.rules, params=params))
            kept = trial.kept_of_both(gold, test)
            gold_words, test_words = (list(compress(tree.words, each)) for tree, each in zip((gold, test), kept))
            if gold_words and not trial._mismatch(gold_words, test_words):
                return remedy
        if self.rules.discontinuous or not advice.have_same_characters(gold, test):
            return advice.SPANS if advice.looks_induced(gold, test) else advice.CHECK
        return advice.ALIGN if self.can_align else advice.OWN_WORDS

    def _mismatch(self, gold: list[str], test: list[str]) -> str | None:
        """evalb's words for why two sentences cannot be compared."""
        if len(gold) != len(test):
            return f"Length unmatch ({len(gold)}|{len(test)})"
        for pair in zip(gold, test):
            if not self._are_equal_words(*pair):
                return f"Words unmatch ({'|'.join(contrasted(*pair, quote=''))})"
        return None

    def _are_equal_words(self, gold: str, test: str) -> bool:
        return gold == test or (gold, test) in self.rules.params.equal_words


def match_words(gold: Sequence[str], test: Sequence[str]) -> Sequence[int | None]:
    """For each test word, from the left, the index of the next equal gold word, if there is one."""
    if gold == test:
        return range(len(gold))
    partners: list[int | None] = []
    start = 0
    for word in test:
        try:
            start = gold.index(word, start) + 1
            partners.append(start - 1)
        except ValueError:
            partners.append(None)
    return partners


def _has_wrapper(tree: Tree) -> bool:
    return bool(tree.brackets) and tree.brackets[0][0] in WRAPPERS and tree.brackets[0][1:] == (0, len(tree.words))


def _words_on_root(tree: Tree) -> set[int]:
    """The indices of the words that are children of the outermost bracket."""
    leaves: list[int] = []
    reached = 0
    for _, start, end in tree.brackets[1:]:
        leaves += range(reached, start)
        reached = max(reached, end)
    leaves += range(reached, len(tree.words))
    return {tree.order[leaf] for leaf in leaves} if tree.order else set(leaves)
