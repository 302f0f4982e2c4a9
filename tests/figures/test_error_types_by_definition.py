"""The types of error on seeded pairs, against a search that makes every edit on a copy and counts what is left."""

from collections import Counter
from itertools import combinations
from random import Random

import pytest
from figures.drawing import Phrase, grouped

from parseval.corpus.notation.trees import parse_tree
from parseval.measures.brackets.error_types import explain

LABELS = ["NP", "NP", "NP", "VP", "PP", "S", "ADJP", "ADVP", "QP", "UCP", "SBAR"]
TAGS = ["NN", "NN", "NN", "NN", "NN", "RB", "CC"]
CLAUSES = {"S", "SBAR"}


class Node:
    def __init__(self, label, children=(), at=None):
        self.label, self.children, self.at = label, list(children), at

    @classmethod
    def of(cls, phrase, tags):
        nodes = (cls.of(x, tags) if isinstance(x, Phrase) else cls(tags[x], at=x) for x in phrase.children)
        return cls(phrase.label, nodes)

    def copy(self, twins):
        twins[self] = Node(self.label, [child.copy(twins) for child in self.children], self.at)
        return twins[self]

    @property
    def start(self):
        return self.children[0].start if self.children else self.at

    @property
    def end(self):
        return self.children[-1].end if self.children else self.at + 1

    @property
    def bracket(self):
        return self.start, self.end, self.label

    def below(self):
        """Its phrases, from the top down."""
        return [each for child in self.children if child.children for each in (child, *child.below())]

    def parent(self, node):
        return next(each for each in (self, *self.below()) if node in each.children)

    def beside(self, run):
        labels = [None, *(each.label for each in self.parent(run[0]).children), None]
        first = self.parent(run[0]).children.index(run[0])
        return labels[first], labels[first + len(run) + 1]


def wrong(root, gold):
    """The extra brackets, and the missing ones that cross no bracket of the test, in order."""
    test = Counter(each.bracket for each in root.below())
    missing = [
        x for x in Counter(gold) - test if not any(a < x[0] < b < x[1] or x[0] < a < x[1] < b for a, b, _ in test)
    ]
    return sorted(test - Counter(gold), key=lambda x: x[:2]), sorted(missing, key=lambda x: x[:2])


def cost(root, gold):
    test = Counter(each.bracket for each in root.below())
    return (test - Counter(gold)).total() + (Counter(gold) - test).total()


def name_of_phrase(root, node, is_removed):
    parent, labels = root.parent(node), [each.label for each in node.children]
    rules = [
        ("single_word", len(labels) == 1 and not node.children[0].children),
        ("unary", len(labels) == 1 or (is_removed and len(parent.children) == 1)),
        ("coordination", node.label == "UCP" or (is_removed and root.beside([node])[1] == "CC")),
        ("pp_attachment", "PP" in labels[1:]),
        ("clause_attachment", CLAUSES & set(labels[1:])),
        ("np_internal", parent.label == "NP" and not set(LABELS) & set(labels)),
        ("modifier_attachment", {"ADVP", "ADJP"} & {node.label, *labels[1:]}),
        ("np_internal" if node.label == "NP" else "coordination", set(labels) == {node.label}),
    ]
    return next((name for name, fits in rules if fits), "other")


def add(root, bracket):
    start, end, label = bracket
    around = [
        each for each in root.below() if each.start <= start and end <= each.end and each.bracket[:2] != bracket[:2]
    ]
    parent = [root, *around][-1]
    inside = [at for at, each in enumerate(parent.children) if start <= each.start and each.end <= end]
    node = Node(label, parent.children[inside[0] : inside[-1] + 1])
    parent.children[inside[0] : inside[-1] + 1] = [node]
    return node


def remove(root, node):
    siblings = root.parent(node).children
    siblings[siblings.index(node) : siblings.index(node) + 1] = node.children


def move(root, gold, source, target, *run):
    labels, neighbours, start, end = [each.label for each in run], root.beside(run), run[0].start, run[-1].end
    source.children = [each for each in source.children if each not in run]
    target.children = sorted([*target.children, *run], key=lambda each: each.start)
    rules = [
        ("coordination", "CC" in (labels[0], labels[-1], *neighbours, *root.beside(run))),
        *((f"{label.lower()}_attachment", label in labels) for label in ("PP", "NP", "VP")),
        ("clause_attachment", CLAUSES & set(labels)),
        ("modifier_attachment", {"RB", "ADVP", "ADJP"} & set(labels)),
        ("np_internal", {source.label, target.label} <= {"NP", "QP"}),
    ]
    merges = source is not root and [each.label for each in source.children] == [source.label]
    if merges:
        remove(root, source)
    around = [x for x in wrong(root, gold)[1] if target.start <= x[0] <= start and end <= x[1] <= target.end]
    around = [x for x in around if x[:2] != (start, end)]
    if around and not (merges and source.children[0] is target):
        add(root, min(around, key=lambda x: x[1] - x[0]))
    return next((name for name, fits in rules if fits), "other")


def targets(root, source, run, extra):
    start, end = run[0].start, run[-1].end
    phrases = [each for each in root.below() if each.bracket in extra]
    left, right = [x for x in phrases if x.end == start], [x for x in phrases if x.start == end]
    yield from left if source.start < start else ()
    yield from right if end < source.end else ()
    if source in phrases and (source.start == start or source.end == end):
        yield from left if source.start == start else right
        above = [each for each in root.below() if source in each.below()][::-1]
        yield from above[:1]
        yield from (x for x in above[1:] if (x.start == start if source.start == start else x.end == end))


def edits(root, gold):
    """Each possible edit in the order that settles ties: its name, and the tree that it leads to."""

    def tried(edit, *nodes):
        twins = {}
        copy = root.copy(twins)
        return edit(copy, *map(twins.get, nodes)), copy

    def relabel(label):
        def edit(_, node):
            node.label = label
            return "single_word" if len(node.children) == 1 and not node.children[0].children else "label"

        return edit

    def removed(copy, node):
        name = name_of_phrase(copy, node, True)
        remove(copy, node)
        return name

    extra, missing = wrong(root, gold)
    highest = [next(each for each in root.below() if each.bracket == bracket) for bracket in extra]
    for bracket in missing:
        yield from (tried(relabel(bracket[2]), node) for node in highest if node.bracket[:2] == bracket[:2])
    for bracket in missing:
        yield tried(lambda copy, bracket=bracket: name_of_phrase(copy, add(copy, bracket), False))
    yield from (tried(removed, node) for node in highest)
    for source in root.below():
        for first, last in combinations(range(len(source.children) + 1), 2):
            run = source.children[first:last]
            for target in targets(root, source, run, extra) if run != source.children else ():
                yield tried(lambda copy, *nodes: move(copy, gold, *nodes), source, target, *run)


@pytest.mark.parametrize("seed", range(4))
def test_the_edits_and_their_names_are_those_of_the_definition(seed):
    chance = Random(seed)
    for _ in range(40):
        size = chance.randint(3, 8)
        tags = chance.choices(TAGS, k=size)
        trees = [Phrase("S", grouped(range(size), chance.randint(1, size), chance, LABELS)) for _ in "gt"]
        root, goal = (Node("ROOT", [Node.of(each, tags)]) for each in trees)
        gold, expected = [each.bracket for each in goal.below()], []
        while before := cost(root, gold):
            name, root = min(edits(root, gold), key=lambda edit: cost(edit[1], gold))
            expected.append((name, before - cost(root, gold)))
        texts = [each.text("w" * size, tags) for each in trees]
        assert [edit[:2] for edit in explain(*map(parse_tree, texts[::-1]))] == expected, texts
