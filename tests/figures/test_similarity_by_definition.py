"""The figures of `--extra` and `--ted` on seeded corpora, against a plain statement of each."""

from collections import Counter
from functools import cache
from random import Random
from statistics import mean
from typing import NamedTuple

from figures.drawing import Phrase, grouped, in_pairs, summed
from figures.lopsided import assert_holds, score

import parseval

LABELS = ["S", "NP", "NP-SBJ", "NP-SBJ-TMP-1", "VP-TPC", "ADVP", "PRT-TMP"]
TAGS = ["NN", "NN", "VB", "ADVP", "PRT"]


class Node(NamedTuple):
    """A word has its tag for a label, and no children."""

    label: str
    words: tuple
    children: tuple = ()
    functions: tuple = ()


def pruned(tree, tags, is_labelled, has_gaps):
    """The children are in the order of their first words. Commas are gone, and PRT is ADVP, though as a
    tag only by evalb's rules."""
    kept = [at for at, tag in enumerate(tags) if tag != ","]

    def node(child):
        label, *functions = (child.label if isinstance(child, Phrase) else tags[child]).split("-")
        label = label.replace("PRT", "ADVP") if isinstance(child, Phrase) or not has_gaps else label
        label = label if is_labelled else ""
        if not isinstance(child, Phrase):
            return Node(label, (kept.index(child),)) if child in kept else None
        children = sorted(filter(None, map(node, child.children)), key=lambda each: each.words)
        words = tuple(sorted(at for each in children for at in each.words))
        return Node(label, words, tuple(children), tuple(filter(str.isalpha, functions))) if words else None

    return node(tree)


def phrases(node):
    return [node, *(each for child in node.children for each in phrases(child))] if node.children else []


def lineage(node, word):
    """From the top down. Each of the four marks stands at the highest phrase that earns it."""
    found = []
    for each in (each for each in phrases(node) if word in each.words):
        first, last = each.words[0], each.words[-1]
        closing = ")" if word == last else "]" if word + 1 not in each.words else None
        opening = "(" if word == first else "[" if word - 1 not in each.words else None
        found += [closing] if closing and closing not in found else []
        found += [each.label, opening] if opening and opening not in found else [each.label]
    return tuple(found)


def resemblance(one, other, substitution):
    @cache
    def distance(i, j):
        if not i or not j:
            return i + j
        swap = distance(i - 1, j - 1) + substitution * (one[i - 1] != other[j - 1])
        return min(distance(i - 1, j) + 1, distance(i, j - 1) + 1, swap)

    return 100 * (1 - distance(len(one), len(other)) / (len(one) + len(other)))


def size(forest):
    return sum(1 + size(each.children) for each in forest)


def edits(gold, test):
    """The last root of either forest is removed, or the two are paired. A word is named by its tag and its place."""

    @cache
    def distance(one, other):
        if not one or not other:
            return size(one) + size(other)
        a, b = one[-1], other[-1]
        is_renamed = (a.label, (a.children and "phrase") or a.words) != (b.label, (b.children and "phrase") or b.words)
        paired = distance(one[:-1], other[:-1]) + distance(a.children, b.children) + is_renamed
        return min(distance(one[:-1] + a.children, other) + 1, distance(one, other[:-1] + b.children) + 1, paired)

    return distance((gold,), (test,))


def overlap(gold, test):
    return (Counter(gold) & Counter(test)).total(), len(gold), len(test)


def rules(node):
    return [(each[:2], frozenset(child[:2] for child in each.children)) for each in phrases(node)]


def functions(node, other):
    shared = {each[:2] for each in phrases(other)}
    return [(each[:2], function) for each in phrases(node) if each[:2] in shared for function in each.functions]


@in_pairs({"gaps": True}, {"unlabelled": True}, {"count_failures": True}, {"cutoff": 3})
def test_every_figure_is_that_of_the_definition(options, write):
    chance, has_gaps, texts, pairs = Random(str(options)), "gaps" in options, [], []
    for _ in range(40):
        length = chance.randint(1, 6)
        words, tags = list("abcdef"[:length]), ["NN", *chance.choices([*TAGS, ","], k=length - 1)]
        others = [tag if tag == "," or chance.random() < 0.7 else chance.choice(TAGS[:3]) for tag in tags]
        order = chance.sample(range(length), length) if has_gaps else range(length)
        gold = Phrase("S", grouped(order, length, chance, LABELS))
        test = gold.changed(chance, LABELS) if chance.random() < 0.85 else None
        texts.append((gold.text(words, tags, has_gaps), test.text(words, others, has_gaps) if test else "(())"))
        is_labelled = "unlabelled" not in options
        pairs.append((pruned(gold, tags, is_labelled, has_gaps), test and pruned(test, others, is_labelled, has_gaps)))
    params = write("my.prm", f"LABELED {int(is_labelled)}\nDELETE_LABEL ,\nEQ_LABEL PRT ADVP\n")
    keywords = {key: value for key, value in options.items() if key in ("count_failures", "cutoff")}
    files = ("\n".join(side) + "\n" for side in zip(*texts))
    found = parseval.score_brackets(*files, params, extra=True, ted=True, **keywords).to_dict()["extra"]

    failed = [gold for gold, test in pairs if not test and "count_failures" in options]
    valid = [pair for pair in pairs if pair[1]]

    def by_word(substitution):
        scores = [[resemblance(lineage(a, at), lineage(b, at), substitution) for at in a.words] for a, b in valid]
        return scores + [[0] * len(gold.words) for gold in failed]

    wrong, nodes = sum(edits(*pair) for pair in valid) + size(failed), sum(map(size, valid)) + size(failed)
    all_rules = [overlap(*map(rules, pair)) for pair in valid] + [overlap(rules(gold), []) for gold in failed]
    expected = {
        "leaf_ancestor": mean(word for sentence in by_word(2) for word in sentence),
        "leaf_ancestor_by_sentence": mean(map(mean, by_word(1))),
        "tree_edit": 100 * (1 - wrong / nodes),
        "rules": score(*summed(all_rules)),
        "function_tags": score(*summed(overlap(functions(a, b), functions(b, a)) for a, b in valid)),
    }
    assert_holds(found, expected)
