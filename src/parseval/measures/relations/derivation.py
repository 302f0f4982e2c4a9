"""Corpora of trees as sentences of relations."""

from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import islice
from typing import NamedTuple

from parseval.corpus import penn
from parseval.corpus.corpus import Corpus
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import TreeText
from parseval.corpus.relation import Relation, RelationSentence
from parseval.corpus.tree import NO_TREE, Bracket, MalformedTree, Tree
from parseval.derive.annotation import FUNCTION_TAGS, TRACES, annotation
from parseval.derive.prepare import derivable
from parseval.errors import Notice, Warn
from parseval.measures.protocol import BLOCK
from parseval.messages import Message

_SAMPLE = 100
_PARSED = "parsed"
_REMEMBERED = 4 * BLOCK


class Derivation(NamedTuple):
    """How relations are derived for one test and its gold, so that a perfect parse gets the gold's own."""

    sides: tuple[str, ...] = ()
    """Which of the gold and the test are trees."""
    left_out: frozenset[str] = frozenset()
    """What is stripped from the trees first, since only some of the corpora have it."""

    @property
    def signature(self) -> str:
        from parseval.derive.derive import rules_digest

        without = "".join(f",no-{name.replace(' ', '-')}" for name in sorted(self.left_out))
        return f"{'+'.join(self.sides)}@{rules_digest()}{without}"

    def sentence(self, record: TreeText, warn: Warn) -> RelationSentence:
        """The relations of a tree. A malformed one has none."""
        try:
            tree = derivable(record.parse(), self.left_out)
        except MalformedTree as error:
            warn(Notice(Message(error.message, " (no relations are derived from it)"), error.file, error.line))
            return RelationSentence([], record.file, record.line, record.number)
        relations = _derived(tuple(tree.words), tuple(tree.tags), tuple(tree.brackets))
        return RelationSentence(list(relations), record.file, record.line, record.number, tree.text())


@lru_cache(maxsize=_REMEMBERED)
def _derived(words: tuple[str, ...], tags: tuple[str, ...], brackets: tuple[Bracket, ...]) -> list[Relation]:
    """Systems are scored in step, so they share the work on the gold, and on perfect parses."""
    from parseval.derive.derive import derive

    return derive(Tree(list(words), list(tags), list(brackets)))


def plan_derivations(gold: Corpus, tests: Sequence[Corpus], warn: Warn) -> list[Derivation | None]:
    """For each test, its derivation, or None if neither it nor the gold has trees."""
    with_trees = [corpus.of(TreeText) for corpus in (gold, *tests) if corpus.kind is Kind.TREES]
    for corpus in with_trees:
        check_labels(corpus, warn)
    one_sided = _one_sided(with_trees, warn) if gold.kind is Kind.TREES and len(with_trees) > 1 else frozenset[str]()
    plans: list[Derivation | None] = []
    for test in tests:
        sides = tuple(side for side, corpus in (("gold", gold), ("test", test)) if corpus.kind is Kind.TREES)
        plans.append(Derivation(sides, one_sided if "test" in sides else frozenset()) if sides else None)
    return plans


def check_labels(trees: Corpus[TreeText], warn: Warn) -> None:
    if caution := foreign_labels(map(_tree_or_nothing, islice(trees.sentences(), _SAMPLE))):
        warn(Notice(caution, trees.name))


def foreign_labels(trees: Iterable[Tree]) -> str | None:
    """A warning, if these trees are not labelled as the rules for deriving expect."""
    sample = list(trees)
    labels = penn.foreign((label for tree in sample for label, _, _ in tree.brackets), penn.PHRASES)
    tags = penn.foreign((tag or "(none)" for tree in sample for tag in tree.tags), penn.TAGS)
    if not labels and not tags:
        return None
    examples = ", ".join(filter(None, (labels, tags)))
    return f"the labels are not the Penn Treebank's ({examples}), so the relations derived from them mean little"


def _tree_or_nothing(record: TreeText) -> Tree:
    try:
        return record.parse()
    except MalformedTree:
        return NO_TREE


def _one_sided(corpora: Sequence[Corpus[TreeText]], warn: Warn) -> frozenset[str]:
    """What some corpora have, and others have not, or have in under half as many trees."""
    found = []
    for corpus in corpora:
        texts = (each.text or str(_tree_or_nothing(each)) for each in corpus.sentences())
        annotations = Counter(name for text in texts if text.strip("()") for name in (_PARSED, *annotation(text)))
        if annotations:  # failed parses alone show nothing
            found.append((annotations, corpus.name))
    unwanted = []
    for name in (TRACES, FUNCTION_TAGS):
        trees = [annotations[name] for annotations, _ in found]
        if trees and 2 * min(trees) < max(trees):
            unwanted.append(name)
    if unwanted:
        _, lacking = min(found, key=lambda each: each[0][unwanted[0]])
        names = " and ".join(unwanted)
        warn(Notice(f"{lacking} lacks the {names} that others have, so all relations are derived without them"))
    return frozenset(unwanted)
