"""evalb's rules for one pair of trees. This is the definition; the kernel is only a faster way to it."""

from collections.abc import Sequence
from itertools import accumulate, compress
from typing import NamedTuple

from parseval.brackets.counts import ERROR, SKIPPED, VALID, Counts
from parseval.brackets.matching import crossing, match
from parseval.brackets.quotes import restore_quotes
from parseval.brackets.settings import Settings
from parseval.corpus.tree import WRAPPERS, MalformedTree, Tree
from parseval.corpus.trees import Record
from parseval.errors import Notice, excerpt
from parseval.memo import Memo

NO_TREE = Tree([], [], [])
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
    repaired: int = 0
    """How many gold sentences took alignment to score."""

    def missing(self) -> list[int]:
        return sorted(set(range(len(self.gold.brackets))) - {ours for ours, _ in self.pairs})

    def extra(self) -> list[int]:
        return sorted(set(range(len(self.test.brackets))) - {theirs for _, theirs in self.pairs})


class Scorer:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self._keeps, self._counts = Memo(settings.keeps_word), Memo(settings.counts_word)
        self._phrases = Memo(settings.phrase)

    def compare_records(self, gold: Record, test: Record) -> Comparison:
        ours = NO_TREE
        try:
            ours = gold.parse()
            theirs = test.parse()
        except MalformedTree as error:
            return self.failure(ours, ERROR, Notice(error.message, error.file, error.line))
        comparison = self.compare(ours, theirs)
        if comparison.fault:
            return comparison._replace(fault=Notice(comparison.fault.message, test.file, test.line))
        return comparison

    def compare(self, gold: Tree, test: Tree) -> Comparison:
        params = self.settings.params
        gold_kept, test_kept = self.kept(gold), self.kept(test)
        if not any(test_kept):
            return self.failure(gold, SKIPPED)
        if params.quotes and sum(gold_kept) != sum(test_kept):
            restore_quotes(gold, test, gold_kept, test_kept, params)
        ours, theirs = self.prune(gold, gold_kept), self.prune(test, test_kept)
        if ours.words != theirs.words and (fault := self._mismatch(ours.words, theirs.words)):
            return self.failure(gold, ERROR, Notice(f"{fault}; --align scores such sentences"))
        wrapped = self.is_wrapped(gold) or self.is_wrapped(test)
        return self.count(ours, theirs, self.length(gold), (ours.tags, theirs.tags), wrapped)

    def count(self, gold: Tree, test: Tree, length: int, tags: Tags, wrapped: bool) -> Comparison:
        """Scores pruned trees over the same words."""
        equal = self.settings.params.equal_labels
        wrong = 0 if tags[0] == tags[1] else sum(a != b and (a, b) not in equal for a, b in zip(*tags))
        pairs = match(gold.brackets, test.brackets, self.settings.params)
        crossed = crossing(gold.brackets, test.brackets, pairs)
        sizes = len(pairs), len(gold.brackets), len(test.brackets), len(crossed)
        counts = Counts(length, VALID, *sizes, len(tags[0]), len(tags[0]) - wrong, int(wrapped))
        return Comparison(counts, gold, test, pairs, crossed, tags)

    def failure(self, gold: Tree, status: int, fault: Notice | None = None) -> Comparison:
        pruned = self.prune(gold, self.kept(gold))
        owed = len(pruned.brackets) if self.settings.count_failures else 0
        return Comparison(Counts(self.length(gold), status, gold=owed), pruned, fault=fault)

    def kept(self, tree: Tree) -> list[bool]:
        return list(map(self._keeps.__getitem__, tree.tags))

    def length(self, tree: Tree) -> int:
        return sum(map(self._counts.__getitem__, tree.tags))

    def prune(self, tree: Tree, kept: list[bool]) -> Tree:
        """The tree with only the kept words, and the brackets that are scored."""
        before, phrases = list(accumulate(kept, initial=0)), self._phrases
        brackets = [
            (label, before[start], before[end])
            for written, start, end in self.unwrapped(tree).brackets
            if (label := phrases[written]) is not None and before[start] < before[end]
        ]
        tags = compress(tree.tags, kept)
        return Tree(
            list(compress(tree.words, kept)),
            list(map(self.settings.tag, tags) if self.settings.spmrl else tags),
            brackets,
        )

    def unwrapped(self, tree: Tree) -> Tree:
        if self.settings.ignore_root and _has_wrapper(tree):
            return tree._replace(brackets=tree.brackets[1:])
        return tree

    def is_wrapped(self, tree: Tree) -> bool:
        """Whether a wrapper such as ROOT is being scored."""
        scored = _has_wrapper(tree) and self._phrases[tree.brackets[0][0]] is not None
        return scored and not self.settings.ignore_root

    def _mismatch(self, gold: list[str], test: list[str]) -> str | None:
        """evalb's words for why two sentences cannot be compared."""
        if len(gold) != len(test):
            return f"Length unmatch ({len(gold)}|{len(test)})"
        for ours, theirs in zip(gold, test):
            if ours != theirs and (ours, theirs) not in self.settings.params.equal_words:
                return f"Words unmatch ({excerpt(ours)}|{excerpt(theirs)})"
        return None


def _has_wrapper(tree: Tree) -> bool:
    return bool(tree.brackets) and tree.brackets[0][0] in WRAPPERS and tree.brackets[0][1:] == (0, len(tree.words))
