"""Scoring two parts of a corpus and adding the results gives what scoring the whole does."""

import pytest
from figures.lopsided import FUNCTIONS, GAPPED, INDUCED, RELATIONS, TREES, leaves
from figures.test_udeval import random_pair
from support import gr_file, tree, tree_file

import parseval

BRACKETS = [(tree(each.gold_tree), tree(each.test_tree)) for each in TREES]
BRACKETS += [(tree("(S-HLN (NP-SBJ a b) (VP c))"), tree("(S (NP-SBJ a b) (VP c/X|Y))"))]
ARCS = [random_pair(seed, pieces=2) for seed in range(3)]
ANALYSES = {"extra": True, "ted": True, "by": "label,tag,length,error"}


def lines(sentences):
    return "".join(f"{each}\n" for each in sentences)


def numbered(sentences):
    return gr_file(*sentences)


# The function, its pairs of sentences, what makes a corpus of one side, and the options.
MEASURES = {
    "brackets": (parseval.score_brackets, BRACKETS, lines, {"params": "COLLINS", "cutoff": 6}),
    "analyses": (parseval.score_brackets, BRACKETS, lines, {"params": "COLLINS", **ANALYSES}),
    "failures": (parseval.score_brackets, BRACKETS, lines, {"params": "COLLINS", "count_failures": True, **ANALYSES}),
    "discontinuous": (parseval.score_brackets, GAPPED, lines, ANALYSES),
    "deps": (parseval.score_dependencies, ARCS, "".join, {}),
    "gr": (parseval.score_relations, RELATIONS, numbered, {"by": "label,length", "confusion": True}),
    "gr beside": (parseval.score_relations, RELATIONS, numbered, {"match": "s", "original": True, "unlabelled": True}),
    "gr schemes": (parseval.score_relations, RELATIONS, numbered, {"all_schemes": True}),
    "gr arcs": (parseval.score_relations, ARCS, "".join, {"by": "label,length,arc-length,direction"}),
    "spans": (parseval.score_spans, INDUCED, lambda sentences: tree_file(*sentences), {}),
    "fame": (parseval.score_fame, FUNCTIONS, list, {}),
}


def scored(name, part=slice(None)):
    function, pairs, corpus, options = MEASURES[name]
    return function(*map(corpus, zip(*pairs[part])), **options)


@pytest.mark.parametrize("name", MEASURES)
def test_the_parts_add_up_to_the_whole(name):
    whole = pytest.approx(leaves(scored(name).to_dict()))
    for cut in range(1, len(MEASURES[name][1])):
        first, second = scored(name, slice(cut)), scored(name, slice(cut, None))
        assert leaves((first + second).to_dict()) == whole
        assert leaves(sum([second, first]).to_dict()) == whole


@pytest.mark.parametrize("name", MEASURES)
def test_a_sum_has_the_tables_of_the_whole(name):
    first, second = scored(name, slice(1)), scored(name, slice(1, None))
    assert (first + second).render() == (second + first).render() == scored(name).render()
