"""An inventory's hierarchy, and the best pairing, against searches that try everything."""

from collections import Counter
from itertools import permutations, product
from random import Random

import pytest

from parseval.corpus.files.text import TextFile
from parseval.measures.relations import assignment
from parseval.measures.relations.inventory_file import read_inventory

PARENTS = {"top": "", "a": "top", "b": "top", "c": "a b", "d": "c", "e": "a", "lone": ""}


def inventory(more=""):
    lines = (f"relation {name}(head dependent){above and ' < '}{above}\n" for name, above in PARENTS.items())
    return read_inventory(TextFile.holding("".join(lines) + more, "mine", print))


@pytest.mark.parametrize("is_open", [False, True])
def test_the_steps_between_two_types_are_those_of_the_shortest_path(is_open):
    """In an open inventory, a type that is not listed hangs on the top."""
    parents = PARENTS | dict.fromkeys("xy", "top" if is_open else "")
    steps = {(name, name): 0 for name in parents}
    for name, above in parents.items():
        steps |= {pair: 1 for parent in above.split() for pair in permutations((name, parent))}
    for via, one, other in product(parents, repeat=3):
        if (one, via) in steps and (via, other) in steps:
            steps[one, other] = min(steps.get((one, other), 99), steps[one, via] + steps[via, other])
    found = inventory("open" if is_open else "")
    assert {pair: n for pair in product(parents, repeat=2) if (n := found.steps(*pair)) is not None} == steps


def test_the_outline_has_each_type_once_below_its_first_parent():
    depths = "top0 a1 c2 d3 e2 b1 x1 y1 lone0".split()
    assert [f"{name}{depth}" for name, depth in inventory("open").outline("y", "a", "x")] == depths


def test_each_line_of_an_inventory_that_can_move_a_score_moves_its_digest():
    lines = ["", "open", "any-parent", "headline sentence_mean", "alias f a", "alias f b", "optional-subtype a"]
    subject = "relation s(head dependent initial-gr)\n"
    lines += [subject, f"{subject}passive s", "relation s(head dependent)", "relation s(head dependent) < a"]
    assert len({inventory(line).digest for line in lines}) == len(lines)


@pytest.mark.parametrize("few", [0, 12], ids=["scipy", "trying all"])
def test_no_pairing_is_worth_more_than_the_one_assigned(monkeypatch, few):
    monkeypatch.setattr(assignment, "_FEW", few)
    chance = Random(1)
    for _ in range(150):
        golds, tests = (Counter(chance.choices("abcd", k=chance.randint(1, 5))) for _ in "gt")
        values = {pair: chance.randint(1, 4) for pair in product(golds, tests) if chance.random() < 0.6}
        orders = set(permutations([*tests.elements(), *[None] * (golds.total() - tests.total())]))
        best = max(sum(values.get(pair, 0) for pair in zip(golds.elements(), order)) for order in orders)
        pairs = assignment.assign(values, golds, tests)
        assert sum(values[pair] for pair in pairs) == best
        assert (Counter(gold for gold, _ in pairs) <= golds, Counter(test for _, test in pairs) <= tests) == (
            True,
            True,
        )
