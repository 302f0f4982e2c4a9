"""evalb's rules for one pair of trees. This is the definition; the kernel is only a faster way to it."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from itertools import accumulate, compress
from typing import NamedTuple

from parseval.corpus.contrast import contrasted
from parseval.corpus.record import TreeText
from parseval.corpus.tree import NO_TREE, WRAPPERS, MalformedTree, Tree
from parseval.errors import Notice
from parseval.measures.brackets import advice, erasure
from parseval.measures.brackets.counts import ERROR, SKIPPED, VALID, Counts
from parseval.measures.brackets.matching import crossing, match
from parseval.measures.brackets.quotes import restore_quotes
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.stand_ins import with_gold_words, with_shared_tags
from parseval.memo import Memo
from parseval.messages import Message
from parseval.tally import Tally

Tags = tuple[Sequence[str], Sequence[str]]
"""The gold tag and the test tag of each gold word that is scored. The test's are empty if either side has none."""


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
    doubt: Notice | None = None
    """Under alignment, a warning about a sentence that is scored all the same."""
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

    def __init__(self, rules: BracketRules, keeps_written: bool = False) -> None:
        self.rules, self.keeps_written = rules, keeps_written
        self.can_align = not (rules.discontinuous or rules.options.traces)
        """Whether a fault may advise the option `align`, which not every command has."""
        self._word = Memo(rules.word).__getitem__
        self.kept = erasure.KeptWords(rules)
        self._counts_word, self._tag = Memo(rules.counts_word).__getitem__, Memo(rules.tag).__getitem__
        self.phrase: Callable[[str], str | None] = Memo(rules.phrase).__getitem__

    def compare_records(self, gold: TreeText, test: TreeText) -> Comparison:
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
        have_tags = gold.has_tags and test.has_tags
        if not have_tags:
            gold, test = with_shared_tags(gold, test)
        gold_kept, test_kept = self.kept_of_both(gold, test)
        if self._is_skipped(test_kept):
            return self.failure(gold, SKIPPED)
        pruned_gold = self.prune(gold, gold_kept)
        pruned = pruned_gold, pruned_gold if test is gold and test_kept == gold_kept else self.prune(test, test_kept)
        if pruned[0].words != pruned[1].words and (fault := self._mismatch(pruned[0].words, pruned[1].words)):
            remedy = self._remedy(gold, test, gold_kept, test_kept)
            return self.failure(gold, ERROR, Notice(Message(fault, "; ", remedy)))._replace(remedy=remedy)
        wrapped = self.is_wrapped(gold) or self.is_wrapped(test)
        tags = pruned[0].tags, pruned[1].tags if have_tags else ()
        comparison = self.count(*pruned, self.length(gold), tags, wrapped)
        if self.keeps_written:
            return comparison._replace(written=(self.prune(gold, gold_kept, True), self.prune(test, test_kept, True)))
        return comparison

    def _is_skipped(self, test_kept: list[bool]) -> bool:
        return not any(test_kept)

    def kept_of_both(self, gold: Tree, test: Tree) -> tuple[list[bool], list[bool]]:
        """Which words of each tree are scored."""
        params = self.rules.params
        gold_kept, test_kept = self.kept(gold), self.kept(test, gold)
        if params.gold_decides:
            test_kept = erasure.as_the_gold_decides(gold, gold_kept, test, test_kept)
        if params.quotes and any(test_kept) and sum(gold_kept) != sum(test_kept):
            restore_quotes(gold, test, gold_kept, test_kept, params)
        return gold_kept, test_kept

    def count(self, gold: Tree, test: Tree, length: int, tags: Tags, wrapped: bool) -> Comparison:
        """Scores pruned trees over the same words."""
        words = len(tags[0])
        right = words if tags[0] == tags[1] else sum(a == b or self.rules.equal(a, b) for a, b in zip(*tags))
        pairs, crossed = self._match(gold, test)
        sizes = len(pairs), len(gold.brackets), len(test.brackets), len(crossed)
        counts = Counts(length, VALID, *sizes, words, right, int(wrapped), int(len(tags[1]) < words))
        return Comparison(counts, gold, test, pairs, crossed, tags)

    def _match(self, gold: Tree, test: Tree) -> tuple[list[tuple[int, int]], list[int]]:
        pairs = match(gold.brackets, test.brackets, self.rules.params)
        return pairs, crossing(gold.brackets, test.brackets, pairs)

    def failure(self, gold: Tree, status: int, fault: Notice | None = None) -> Comparison:
        pruned = self.prune(gold, self.kept(gold))
        owed = len(pruned.brackets) if self.rules.options.count_failures else 0
        return Comparison(Counts(self.length(gold), status, gold=owed), pruned, fault=fault)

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
        """The first remedy that really gives the two trees the same words, or would together with alignment."""
        needs_alignment = None
        for remedy, params in advice.deletions(gold, test, gold_kept, test_kept, self.rules):
            trial = type(self)(replace(self.rules, params=params))
            kept = trial.kept_of_both(gold, test)
            gold_words, test_words = (list(compress(tree.words, each)) for tree, each in zip((gold, test), kept))
            if gold_words and not trial._mismatch(gold_words, test_words):
                return remedy
            needs_alignment = needs_alignment or (remedy if with_gold_words(gold, test, *kept) else None)
        if advice.have_same_characters(gold, test):
            return advice.ALIGN if self.can_align else advice.OWN_WORDS
        if advice.looks_induced(gold, test):
            return advice.SPANS
        if with_gold_words(gold, test, gold_kept, test_kept) or advice.have_same_letters(gold, test):
            return advice.ALIGN_STAND_INS if self.can_align else advice.OWN_WORDS
        return needs_alignment or advice.CHECK

    def _mismatch(self, gold: list[str], test: list[str]) -> str | None:
        """evalb's words for why two sentences cannot be compared."""
        if len(gold) != len(test):
            return f"Length unmatch ({len(gold)}|{len(test)})"
        for written, (one, other) in zip(zip(gold, test), zip(map(self._word, gold), map(self._word, test))):
            if one != other and (one, other) not in self.rules.params.equal_words:
                return f"Words unmatch ({'|'.join(contrasted(*written, quote=''))})"
        return None


def _has_wrapper(tree: Tree) -> bool:
    return bool(tree.brackets) and tree.brackets[0][0] in WRAPPERS and tree.brackets[0][1:] == (0, len(tree.words))
