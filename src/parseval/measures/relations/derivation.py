"""Corpora of trees as sentences of relations."""

from collections import Counter, deque
from collections.abc import Iterable, Sequence
from itertools import islice

from parseval.corpus import penn
from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing.blanks import without_blanks
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Record
from parseval.corpus.relation import Relation, Sentence
from parseval.corpus.tree import NO_TREE, MalformedTree, Tree, escape
from parseval.derive.annotation import FUNCTION_TAGS, TRACES, annotation, stripped
from parseval.errors import Notice, Warn

_SAMPLE = 100
_REMEMBERED = 8


class Derivation:
    """Derives the relations of a gold and of its tests, so that a perfect parse gets the gold's own."""

    def __init__(self, gold: Corpus, tests: Sequence[Corpus], warn: Warn) -> None:
        self._gold, self._warn = gold, warn
        derived = [corpus for corpus in (gold, *tests) if corpus.kind is Kind.TREES]
        for corpus in derived:
            if caution := foreign_labels(map(_tree_or_nothing, islice(without_blanks(corpus.read()), _SAMPLE))):
                warn(Notice(caution, corpus.name))
        self._unwanted = _one_sided(derived, warn) if gold.kind is Kind.TREES and len(derived) > 1 else frozenset[str]()
        self._recent = deque[tuple[Tree, list[Relation]]](maxlen=_REMEMBERED)

    def signature(self, test: Corpus) -> str | None:
        """Which sides are derived, by which rules, and without what."""
        sides = [side for side, corpus in (("gold", self._gold), ("test", test)) if corpus.kind is Kind.TREES]
        if not sides:
            return None
        from parseval.derive.derive import rules_digest

        without = "".join(f",no-{name.replace(' ', '-')}" for name in sorted(self._left_out(test)))
        return f"{'+'.join(sides)}@{rules_digest()}{without}"

    def sentence(self, record: Record, test: Corpus) -> Sentence:
        """Of a tree of the gold or of this test. Systems in step share the work on the gold, and on perfect parses."""
        try:
            tree = derivable(record.parse(), self._left_out(test))
        except MalformedTree as error:
            self._warn(Notice(f"{error.message} (no relations are derived from it)", error.file, error.line))
            return Sentence([], record.file, record.line, record.number)
        relations = next((found for other, found in self._recent if other == tree), None)
        if relations is None:
            from parseval.derive.derive import derive

            relations = derive(tree)
            self._recent.appendleft((tree, relations))
        return Sentence(relations, record.file, record.line, record.number, tree.text())

    def _left_out(self, test: Corpus) -> frozenset[str]:
        return self._unwanted if test.kind is Kind.TREES else frozenset()


def derivable(tree: Tree, unwanted: frozenset[str] = frozenset()) -> Tree:
    """The tree in the form that the rules expect."""
    if tree.order:
        words = list(map(escape, tree.words))
        tree = tree._replace(words=words, tags=[penn.split_label(tag)[0] for tag in tree.tags]).in_leaf_order()
    if "(" in tree.tags or ")" in tree.tags:
        tree = tree._replace(tags=list(map(escape, tree.tags)))
    return stripped(tree, unwanted)


def foreign_labels(trees: Iterable[Tree]) -> str | None:
    """A warning, if these trees are not labelled as the rules for deriving expect."""
    sample = list(trees)
    labels = penn.foreign((label for tree in sample for label, _, _ in tree.brackets), penn.PHRASES)
    tags = penn.foreign((tag or "(none)" for tree in sample for tag in tree.tags), penn.TAGS)
    if not labels and not tags:
        return None
    examples = ", ".join(filter(None, (labels, tags)))
    return f"the labels are not the Penn Treebank's ({examples}), so the relations derived from them mean little"


def _tree_or_nothing(record: Record) -> Tree:
    try:
        return record.parse()
    except MalformedTree:
        return NO_TREE


def _one_sided(corpora: Sequence[Corpus], warn: Warn) -> frozenset[str]:
    """What some corpora have, and others have not, or have in under half as many trees."""
    found = []
    for corpus in corpora:
        texts = (each.text or str(_tree_or_nothing(each)) for each in without_blanks(corpus.read()))
        found.append(Counter(name for text in texts for name in annotation(text)))
    unwanted = [
        name for name in (TRACES, FUNCTION_TAGS) if 2 * min(x[name] for x in found) < max(x[name] for x in found)
    ]
    if unwanted:
        lacking = min(zip(found, corpora), key=lambda each: each[0][unwanted[0]])[1]
        names = " and ".join(unwanted)
        warn(Notice(f"{lacking.name} lacks the {names} that others have, so all relations are derived without them"))
    return frozenset(unwanted)
