"""Ranked parses on seeded corpora, against a plain statement of each figure, with the options taken two at a time."""

from random import Random
from statistics import mean

from figures.drawing import in_pairs, summed
from figures.lopsided import VALID, assert_holds, f1, score
from figures.test_brackets_by_definition import LABELS, PARAMS, TWINS, counted, drawn_pair

import parseval

RANKS = 1, 2, 3


def drawn_list(chance, gaps):
    """Some lists are empty, and some of their parses have another word."""
    gold, _ = drawn_pair(chance, gaps)
    parses = []
    for _ in range(chance.choice([0, 1, 2, 3, 4, 4])):
        words = [*gold.words[:-1], TWINS[gold.words[-1]]] if chance.random() < 0.15 else gold.words
        tree = gold.tree if chance.random() < 0.15 else gold.tree.changed(chance, LABELS)
        parses.append(gold._replace(tree=tree, words=words))
    return gold, parses


def best(parses, failure):
    """The best F1, and of those the fewest brackets."""
    valid = [each.counts() for each in parses if each.status == VALID]
    return max(valid, key=lambda counts: (f1(*counts), -counts[2]), default=failure.counts())


@in_pairs({"params": "unlabelled"}, {"count_failures": True}, {"ignore_root": True}, {"first": 30})
def test_every_figure_against_the_gold_is_that_of_the_definition(options, write, both_paths):
    chance = Random(str(options))
    drawn = [drawn_list(chance, gaps=False) for _ in range(40)]
    golds = [gold.tree.text(*gold[1:]) for gold, _ in drawn]
    lists = [[each.tree.text(*each[1:]) for each in parses] for _, parses in drawn]
    params = write("my.prm", PARAMS[options.get("params", "COLLINS")].replace("; ", "\n"))
    result = parseval.score_nbest(lists, golds, **options | {"params": params, "top": RANKS})

    scored = drawn[: options.get("first")]
    sentences = [[counted(gold, each, **options) for each in parses] for gold, parses in scored]
    failures = [counted(gold, None, **options) for gold, _ in scored]
    valid = [{rank: each for rank, each in enumerate(parses, 1) if each.status == VALID} for parses in sentences]
    exact = [min((rank for rank, each in ranked.items() if each.gold == each.test), default=0) for ranked in valid]
    top = {
        str(k): {
            "exact_match": 100 * mean(0 < rank <= k for rank in exact),
            "oracle": score(*summed(best(parses[:k], failure) for parses, failure in zip(sentences, failures))),
        }
        for k in RANKS
    }
    expected = {
        "top": top,
        "coverage": 100 * mean(map(bool, sentences)),
        "reciprocal_rank": 100 * mean(rank and 1 / rank for rank in exact),
        "structural_consistency": 100 * mean(any(not each.crossing() for each in ranked.values()) for ranked in valid),
    }
    assert_holds(result.to_dict() | {"score": result.score}, expected | {"score": top["1"]["oracle"]["f1"]})
