"""The keys of a parameter file that erase by structure, as the GEIG scheme does."""

from parseval.corpus.penn import split_label
from parseval.corpus.tree import TRACE, Tree
from parseval.measures.brackets.params import Params


def before_sisters(tree: Tree, params: Params) -> set[int]:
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
