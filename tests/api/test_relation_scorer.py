"""After its first pair, `RelationScorer` reads relations without looking for their format. Nothing else may change."""

import pickle

import pytest
from figures.lopsided import leaves

import parseval

FIRST = ["(dobj hunt voles)", "(ncsubj hunt Owls _)"]
GOLD = ["(dobj saw café)", "(ncsubj saw Ann _)", "(det café the)"]
PAIRS = {
    "a list": (GOLD, GOLD[1:]),
    "one string": ("\n".join(GOLD), "\n  (det café the) \n\n(obj2 saw café)\n"),
    "tuples": (GOLD, [("dobj", "saw", "café"), ("ncsubj", "saw", "Ann", None), ("det", "café", "a (b)")]),
    "a failure": (GOLD, None),
    "an empty list": (GOLD, []),
    "no gold": ([], GOLD),
    "a decomposed accent": (GOLD, ["(dobj saw cafe\u0301)"]),
    "weights": (GOLD, ["{", "0.25 (dobj saw café)", "0.5 (det café a)", "}"]),
    "weights in the gold": (["0.5 (dobj saw café)"], GOLD),
    "RASP's positions": (GOLD, ["(|dobj| |saw:2_VVD| |café:4_NN1|)", "(|ncsubj| |saw:2| |Ann:1| _)"]),
    "C&C's positions": (["(dobj saw_1 café_3)", "(det café_3 the_2)"], ["(dobj saw_1 café_3)", "(det café_3 the_7)"]),
    "a word like a position": (["(dobj saw Apollo_11)", *GOLD], ["(dobj saw Apollo_12)", *GOLD]),
    "a comment": (GOLD, ["; none", "(det café the) ; one"]),
    "tabs and carriage returns": (GOLD, "(det\tcafé the)\r(dobj saw café)"),
    "a quote mark": (GOLD, ["(quote café)", *GOLD]),
    "a lemma": (GOLD, ["(dobj see+ed café)", *GOLD[1:]]),
    "other words": (GOLD, ["(dobj ate mice)", "(ncsubj ate Cats _)"]),
}


def scorer_with(*pairs, **options):
    scorer = parseval.RelationScorer(**options)
    for pair in pairs:
        scorer.add(*pair)
    return scorer


@pytest.mark.parametrize("name", PAIRS)
def test_a_later_pair_has_the_figures_and_warnings_that_it_would_have_as_the_first(name):
    later = scorer_with((FIRST, FIRST), PAIRS[name], match="e").result()
    apart = scorer_with((FIRST, FIRST), match="e").result(), scorer_with(PAIRS[name], match="e").result()
    assert leaves(later.to_dict()) == pytest.approx(leaves(sum(apart).to_dict()))
    renumbered = [str(each).replace(">:1", ">:2").replace("sentence 1", "sentence 2") for each in apart[1].warnings]
    assert list(map(str, later.warnings)) == renumbered


def test_the_format_is_looked_for_only_in_the_first_pair(monkeypatch):
    scorer = scorer_with((FIRST, FIRST), match="e")
    monkeypatch.setattr("parseval.corpus.loader.recognise", None)
    for name in ("a list", "one string", "tuples", "a failure", "weights", "RASP's positions") * 100:
        scorer.add(*PAIRS[name])
    row = scorer.result().relations["dependent"]
    assert (row.gold, row.gold_matched) == (2 + 1800, 2 + 100 * (2 + 1 + 2 + 0 + 0.25 + 2))


@pytest.mark.parametrize("bad", [["(dobj saw)"], ["(dobbj saw it)"], ["(dobj saw it"], ["{", *GOLD], [3], "saw"])
def test_a_later_pair_with_a_fault_is_refused_at_once_and_not_counted(bad):
    scorer = scorer_with((FIRST, FIRST), (GOLD, GOLD))
    with pytest.raises(parseval.InputError, match="<test>"):
        scorer.add(GOLD, bad)
    assert (scorer.result().sentences, scorer.result().score) == (2, 100)


def test_a_run_of_parses_on_other_words_does_not_end_the_loop():
    result = scorer_with((FIRST, FIRST), *[PAIRS["other words"]] * 5, match="e").result()
    assert (result.sentences, result.micro.recall) == (6, pytest.approx(100 * 2 / 17))


def test_the_notation_cannot_change():
    scorer = scorer_with((FIRST, None), (FIRST, FIRST))
    with pytest.raises(parseval.UsageError, match="one notation"):
        scorer.add(["dobj(hunt,vole,_)"], ["dobj(hunt,vole,_)"])


def test_pairs_in_the_notation_of_1998_keep_its_inventory():
    gold = ["dobj(hunt,vole,_)", "ncsubj(hunt,owl,_)"]
    result = scorer_with((gold, None), (gold, gold), (gold, gold[:1]), (gold, None)).result()
    assert (result.micro.precision, result.micro.recall) == (100, 100 * 3 / 8)


def test_a_parse_may_fail_under_an_inventory_of_ones_own(write):
    inventory = write("own", "format 1\nmatch equality\nrelation link(head dependent)\n")
    gold = ["(link hunt Owls)", "(link hunt voles)"]
    scorer = scorer_with((gold, None), (gold, gold), (gold, gold[:1]), inventory=inventory)
    scorer = pickle.loads(pickle.dumps(scorer))
    scorer.add(gold, None)
    assert (scorer.result().micro.precision, scorer.result().micro.recall) == (100, 100 * 3 / 8)
