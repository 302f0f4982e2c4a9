"""What a parameter file erases: words by their tags, spellings or places, and unary brackets."""

from operator import and_

from parseval.corpus.penn import split_label
from parseval.corpus.tree import TRACE, Tree
from parseval.measures.brackets.params import Params
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.stand_ins import match_words
from parseval.memo import Memo


class KeptWords:
    """Says which words of a tree are scored."""

    def __init__(self, rules: BracketRules) -> None:
        self._rules = rules
        self._keeps_tag, self._keeps_word = Memo(rules.keeps_tag).__getitem__, Memo(rules.keeps_word).__getitem__

    def __call__(self, tree: Tree, gold: Tree | None = None) -> list[bool]:
        """Only the gold, where that is another tree, says which words hang on the root."""
        params = self._rules.params
        kept = list(map(self._keeps_tag, tree.tags))
        if params.deleted_words or params.deleted_in_any_case:
            kept = list(map(and_, kept, map(self._keeps_word, tree.words)))
        if params.deleted_before_sister and not self._rules.options.spmrl:
            for index in _before_sisters(tree, params):
                kept[index] = False
        if params.delete_root_words and not self._rules.options.spmrl:
            judge = gold or tree
            on_root = _words_on_root(judge)
            for index, partner in enumerate(match_words(judge.words, tree.words)):
                kept[index] &= partner not in on_root
        return kept


def _words_on_root(tree: Tree) -> set[int]:
    """The indices of the words that are children of the outermost bracket."""
    leaves: list[int] = []
    reached = 0
    for _, start, end in tree.brackets[1:]:
        leaves += range(reached, start)
        reached = max(reached, end)
    leaves += range(reached, len(tree.words))
    return {tree.order[leaf] for leaf in leaves} if tree.order else set(leaves)


def _before_sisters(tree: Tree, params: Params) -> set[int]:
    """The indices of the words that DELETE_BEFORE_SISTER erases."""
    erased = set()
    root, phrases = tree.nest()
    for parent in (root, *phrases):
        later: set[str] = set()
        for child in reversed(parent.children):
            if child.children:
                later.add(split_label(child.label)[0])
            elif any((child.label, label) in params.deleted_before_sister for label in later):
                erased.add(tree.order[child.start] if tree.order else child.start)
    return erased


def as_the_gold_decides(gold: Tree, gold_kept: list[bool], test: Tree, test_kept: list[bool]) -> list[bool]:
    """Which test words GOLD_DECIDES keeps. A test with more or fewer words has no same places, and keeps its own."""
    decisions = [kept for kept, tag in zip(gold_kept, gold.tags) if tag != TRACE]
    if len(decisions) != len(test.text()):
        return test_kept
    remaining = iter(decisions)
    return [kept if tag == TRACE else next(remaining) for kept, tag in zip(test_kept, test.tags)]


def without_unary_brackets(tree: Tree, params: Params) -> Tree:
    """The tree under MIN_BRACKET_WORDS and MERGE_SPANS. Of the brackets over one span, the highest stays."""
    if not params.min_bracket_words and not params.merge_spans:
        return tree
    brackets, seen = [], set()
    for label, start, end in tree.brackets:
        if end - start >= params.min_bracket_words and not (params.merge_spans and (start, end) in seen):
            brackets.append((label, start, end))
            seen.add((start, end))
    return tree._replace(brackets=brackets)
