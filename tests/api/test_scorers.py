"""The scorers of a training loop give what the functions give, whatever the order and whenever they are asked."""

import pickle
from itertools import permutations

import pytest
from figures.lopsided import leaves
from support import SAMPLE, counts, tree

import parseval


def lines(name):
    return (SAMPLE / name).read_text("utf-8").splitlines()[:20]


GOLD, TEST = lines("gold.mrg"), [None, *lines("heady.mrg")[1:]]
GOLD_GRS, TEST_GRS = ([each and parseval.derive_relations(each) for each in side] for side in (GOLD, TEST))
ROWS = [f"{each}\n" for each in (SAMPLE / "ud-gold.conllu").read_text("utf-8").strip().split("\n\n")]
MISLABELLED = [None, *(each.replace("\tnsubj", "\tobj") for each in ROWS[1:])]
CASES = {
    "brackets": (parseval.BracketScorer, parseval.score_brackets, GOLD, TEST, {"params": "COLLINS", "by": "label"}),
    "spans": (parseval.SpanScorer, parseval.score_spans, GOLD, TEST, {"max_length": 12}),
    "relations": (parseval.RelationScorer, parseval.score_relations, GOLD_GRS, TEST_GRS, {"match": "s"}),
    "derived test": (parseval.RelationScorer, parseval.score_relations, GOLD_GRS, TEST, {}),
    "derived gold": (parseval.RelationScorer, parseval.score_relations, GOLD, TEST_GRS, {}),
    "both derived": (parseval.RelationScorer, parseval.score_relations, GOLD, TEST, {}),
    "dependencies": (parseval.DependencyScorer, parseval.score_dependencies, ROWS, MISLABELLED, {"punct": "tag"}),
    "arcs": (parseval.RelationScorer, parseval.score_relations, ROWS, MISLABELLED, {}),
}


@pytest.mark.parametrize("is_asked_often", [False, True])
@pytest.mark.parametrize("name", CASES)
def test_a_scorer_gives_the_functions_figures_after_a_reset_and_a_pickle(name, is_asked_often):
    kind, function, golds, tests, options = CASES[name]
    scorer = kind(**options)
    scorer.add(golds[1], golds[1])
    scorer.reset()
    assert not scorer.result().score
    for pair in zip(golds, tests):
        scorer.add(*pair)
        if is_asked_often:
            scorer = pickle.loads(pickle.dumps(scorer))
    result, whole = scorer.result(), function(golds, tests, **options)
    assert 0 < whole.score < 100
    assert leaves(result.to_dict()) == pytest.approx(leaves(whole.to_dict()))
    assert result.signature == whole.signature


# By evalb's rules the first pair is an error, as the test keeps the stop. By disco-dop's it matches three brackets.
MIXED = [
    (tree("(S (NP a) (VP b) ./.)"), tree("(S (NP a) (VP b) ./N)")),
    ("(S (VP (V 0=is) (A 2=rich)) (N 1=Ann))", "(S (VP (V 0=is) (N 1=Ann)) (A 2=rich))"),
    (tree("(S (NP c d) e)"), tree("(S c d e)")),
]


@pytest.mark.parametrize("order", list(permutations(MIXED)))
def test_the_order_of_continuous_and_crossing_trees_moves_no_score(order):
    scorer = parseval.BracketScorer("COLLINS")
    for pair in order:
        scorer.add(*pair)
        scorer.result()
    assert counts(scorer.result()) == (3 + 1 + 1, 3 + 2 + 2, 3 + 2 + 1)
    assert scorer.result() == parseval.score_brackets(*zip(*MIXED), "COLLINS")
    assert not scorer.result().warnings


def test_once_the_rules_are_settled_a_crossing_tree_is_told_which_argument_to_give(monkeypatch):
    monkeypatch.setattr(parseval.BracketScorer, "_MOST_HELD", 1)
    plain, told = parseval.BracketScorer("COLLINS"), parseval.BracketScorer("COLLINS", discontinuous=True)
    for scorer in (plain, told):
        scorer.add(*MIXED[0]), scorer.add(*MIXED[2]), scorer.result()
    with pytest.raises(parseval.UsageError, match="discontinuous=True"):
        plain.add(*MIXED[1])
    told.add(*MIXED[1])
    assert (plain.result().all.sentences, counts(told.result())) == (2, (5, 7, 6))


def test_trees_and_relations_do_not_mix_on_one_side():
    scorer = parseval.RelationScorer()
    scorer.add(GOLD_GRS[1], TEST_GRS[1])
    with pytest.raises(parseval.UsageError, match="derive_relations"):
        scorer.add(GOLD_GRS[1], TEST[1])
    assert scorer.result().sentences == 1


def test_a_fault_names_the_pair_by_its_number():
    scorer = parseval.BracketScorer("COLLINS")
    for test in ("(S (X a))", "(S (X a))", "(S (X b))"):
        scorer.add("(S (X a))", test)
        scorer.result()
    assert str(scorer.result().warnings[0]).startswith("<test>:3: sentence 3: Words unmatch (a|b)")


def test_a_pair_that_is_refused_is_not_counted():
    scorer = parseval.DependencyScorer()
    with pytest.raises(parseval.InputError):
        scorer.add(ROWS[0], ROWS[1])
    scorer.add(ROWS[1], ROWS[1])
    assert scorer.result() == parseval.score_dependencies([ROWS[1]], [ROWS[1]])


@pytest.mark.parametrize("kind", [parseval.BracketScorer, parseval.RelationScorer])
def test_an_empty_list_among_trees_is_a_failed_parse(kind):
    scorers = kind(), kind()
    for scorer, failed in zip(scorers, (None, [])):
        scorer.add(TEST[1], TEST[1]), scorer.add(TEST[2], failed)
    assert scorers[0].result() == scorers[1].result()


def test_a_look_at_an_empty_scorer_leaves_no_warning():
    scorer = parseval.DependencyScorer()
    assert scorer.result().warnings == scorer.result().warnings == []


def test_many_failures_do_not_crowd_out_another_warning():
    scorer = parseval.DependencyScorer()
    for _ in range(150):
        scorer.add(ROWS[0], None)
    scorer.add(ROWS[0], ROWS[0].replace("\tnsubj", "\tNSUBJ"))
    *failures, other = scorer.result().warnings
    assert len(failures) == 100
    assert "only in case (NSUBJ for nsubj)" in other.message


def test_a_scorers_error_has_the_number_of_the_pair():
    scorer = parseval.SpanScorer()
    for gold in GOLD[:3]:
        scorer.add(gold, gold)
    with pytest.raises(parseval.InputError, match="sentence 4 has 2 words"):
        scorer.add(GOLD[3], "(S (DT no) (NN match))")
