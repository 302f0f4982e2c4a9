"""For the seeded comparisons with the definitions: options in pairs, and trees drawn at random."""

from itertools import combinations
from typing import NamedTuple

import pytest


def in_pairs(*choices, unless=lambda options: False):
    """Runs a test with no option, with each of these alone, and with each two that set different things.

    Most faults that outlive the tests of single features need two at once.
    """
    groups = [group for size in (0, 1, 2) for group in combinations(choices, size)]
    merged = [({key: value for each in group for key, value in each.items()}, group) for group in groups]
    cases = [options for options, group in merged if len(options) == sum(map(len, group)) and not unless(options)]
    names = [",".join(f"{key}={value}" for key, value in options.items()) or "plain" for options in cases]
    return pytest.mark.parametrize("options", cases, ids=names)


def summed(counts):
    """The matched, gold and test counts of some sentences together."""
    return tuple(map(sum, zip((0, 0, 0), *counts)))


class Phrase(NamedTuple):
    """Its children are phrases, and the positions of words."""

    label: str
    children: list

    def positions(self):
        return [at for child in self.children for at in (child.positions() if isinstance(child, Phrase) else [child])]

    def phrases(self):
        """Itself and all below it, from the top down."""
        return [self, *(each for child in self.children if isinstance(child, Phrase) for each in child.phrases())]

    def text(self, words, tags, numbered=False):
        def written(child):
            if isinstance(child, Phrase):
                return child.text(words, tags, numbered)
            return f"({tags[child]} {child}={words[child]})" if numbered else f"({tags[child]} {words[child]})"

        return f"({self.label} {' '.join(map(written, self.children))})"

    def changed(self, chance, labels):
        """A tree that has many of the same phrases. Others are gone, new, or labelled otherwise."""
        children = []
        for child in self.children:
            child = child.changed(chance, labels) if isinstance(child, Phrase) else child
            children += child.children if isinstance(child, Phrase) and chance.random() < 0.25 else [child]
        label = chance.choice(labels) if chance.random() < 0.15 else self.label
        return Phrase(label, grouped(children, chance.random() < 0.4, chance, labels))


def grouped(nodes, times, chance, labels):
    """The nodes after a phrase has been put around some neighbours, so many times."""
    nodes = list(nodes)
    for _ in range(times):
        start = chance.randrange(len(nodes))
        end = start + chance.randint(1, 3)
        nodes[start:end] = [Phrase(chance.choice(labels), nodes[start:end])]
    return nodes
