from collections import Counter
from itertools import permutations

import pytest
from hypothesis import given
from hypothesis import strategies as st

from parseval.corpus.relation import Relation
from parseval.measures.relations.assignment import assign
from parseval.measures.relations.candidates import candidates
from parseval.measures.relations.choices import Match, Slots
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.measures.relations.matching import Matcher
from parseval.measures.relations.options import RelationOptions
from parseval.measures.relations.rules import RelationRules
from parseval.measures.relations.slots import SlotMatcher, types_match

RASP = bundled_inventory("rasp")
SLOTS_MATCH = SlotMatcher(RASP, Slots.ALL)


def relations(weights=(1,), positions=(None,)):
    types, words = st.sampled_from(["dobj", "obj", "iobj", "comp", "det"]), st.sampled_from(["a", "b", "a_b", "ellip"])
    at = st.sampled_from(positions)
    return st.builds(Relation, types, words, words, head_at=at, dependent_at=at, weight=st.sampled_from(weights))


def worth(pairs):
    return sum(test.weight for _, test in pairs), sum(len(RASP.shared(gold.type, test.type)) for gold, test in pairs)


@given(st.lists(relations(), max_size=5), st.lists(relations((1, 0.5, 0.25)), max_size=5), st.sampled_from(Match))
def test_no_pairing_has_more_weight_or_as_much_and_more_shared_ancestors(gold, test, match):
    def fits(ours, theirs):
        return ours and theirs and types_match(RASP, match, ours.type, theirs.type) and SLOTS_MATCH(ours, theirs)

    orders = permutations(test + [None] * (len(gold) - len(test)))
    best = max(worth([pair for pair in zip(gold, order) if fits(*pair)]) for order in orders)
    pairs, missing, extra, _ = Matcher(RelationRules(RelationOptions(match=match.value), RASP))(gold, test)
    assert worth(pairs) == best
    assert Counter([ours for ours, _ in pairs] + missing) == Counter(gold)
    assert Counter([theirs for _, theirs in pairs] + extra) == Counter(test)


@pytest.mark.parametrize("positions", [(None,), (1, 2, None)])
@pytest.mark.parametrize("size", [4, 30])
@given(data=st.data())
def test_the_index_finds_every_pair_whose_slots_match(positions, size, data):
    gold, test = (data.draw(st.lists(relations(positions=positions), min_size=size, max_size=size)) for _ in "gt")
    matching = {(g, t) for g in range(size) for t in range(size) if SLOTS_MATCH(gold[g], test[t])}
    assert matching <= set(candidates(gold, test))


@pytest.mark.parametrize("size", [3, 30])
def test_a_chain_of_rivals_is_settled_for_the_most_in_all(size):
    # Each gold item would rather have its neighbour's partner, which would leave one of them with none.
    values = {(n, n): 100 for n in range(size)} | {(n, n + 1): 101 for n in range(size - 1)}
    assert sorted(assign(values, Counter(range(size)), Counter(range(size)))) == [(n, n) for n in range(size)]
