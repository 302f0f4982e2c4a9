import re
from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLE, counts, messages, tree, tree_pairs

import parseval


def align(golds, tests, **options):
    return parseval.score_brackets(map(tree, golds), map(tree, tests), "COLLINS", align=True, **options)


def test_spans_are_measured_over_characters():
    result = align(["(S (NP New-York) (VP does n't sleep))"], ["(S (NP New - York) (VP doesn't) (VP sleep))"])
    assert counts(result) == (2, 3, 4)
    assert result.to_dict()["repaired"] == 1
    assert "repaired 1 sentence" in messages(result)


def test_a_bracket_that_ends_inside_a_gold_word_is_wrong():
    assert counts(align(["(S (NP cannot) go)"], ["(S (NP can) not go)"])) == (1, 2, 2)


def test_penn_escapes_and_quote_styles_are_undone():
    assert counts(align([r"(S -LSB- (NP 1\/2/CD) ``)"], ["(S [ (NP 1/2/CD) “)"])) == (2, 2, 2)


def test_the_gold_tags_decide_what_is_deleted_on_both_sides():
    assert counts(align(["(S (NP a) -/: (VP b !/SYM))"], ["(S (NP a -/HYPH) (VP b) !/.)"])) == (2, 3, 3)


def test_sentences_that_overlap_are_one_group():
    result = align(["(S (NP we) left)", "(S (NP it) rained)", "(S so)"], ["(S (NP we) left (NP it) rained)", "(S so)"])
    assert (counts(result), result.all.sentences) == ((3, 5, 4), 2)


def test_a_differing_stretch_is_aligned_and_scoring_goes_on():
    assert counts(align(["(S (NP the colour) (VP faded away))"], ["(S (NP the color) (VP faded away))"])) == (3, 3, 3)


def test_a_sentence_that_the_test_lacks_is_charged_and_warned_of():
    golds = ["(S (NP the kettle) boiled over)", "(S (NP nobody) noticed anything)", "(S (NP steam) filled the room)"]
    result = align(golds, golds[::2])
    assert counts(result) == (4, 6, 4)
    assert "<gold>:2: sentence 2: the other file has no counterpart for 'nobody noticed anything'" in messages(result)


@pytest.mark.parametrize("gap", [3, 60, 700])
@pytest.mark.parametrize("start", [0, 20, 40])
def test_scoring_resumes_after_a_gap_of_any_length_on_either_side(gap, start):
    random = Random(gap)
    words = ["".join(random.choices("abcdefghijklmnop", k=random.randint(2, 7))) for _ in range(500)]
    full = ["(S (NP {} {}) {} {} {} {})".format(*random.choices(words, k=6)) for _ in range(gap + 40)]
    short = full[:start] + full[start + gap :]
    assert counts(align(full, short)) == (80, 80 + 2 * gap, 80)
    assert counts(align(short, full)) == (80, 80, 80 + 2 * gap)


@pytest.mark.parametrize("size", [1, 2, 3])
def test_splitting_words_and_joining_sentences_loses_nothing(size):
    golds = (SAMPLE / "chunky.mrg").read_text().splitlines()
    inner = [re.sub(r"\(NN (\w\w)(\w+)\)", r"(NN \1) (NN \2)", gold[5:-1]) for gold in golds]
    tests = [f"(TOP {' '.join(inner[at : at + size])})" for at in range(0, len(inner), size)]
    assert parseval.score_brackets(golds, tests, "COLLINS", align=True).f1 == 100


@given(st.lists(tree_pairs(), min_size=1, max_size=4))
def test_where_evalb_has_no_fault_the_counts_are_its_own(pairs):
    plain, aligned = (parseval.score_brackets(*zip(*pairs), "COLLINS", align=flag) for flag in (False, True))
    assert (aligned.all, aligned.cutoff) == (plain.all, plain.cutoff)


@given(st.lists(tree_pairs(), min_size=1, max_size=4), st.lists(tree_pairs(), min_size=1, max_size=4))
def test_on_unrelated_text_no_gold_bracket_goes_uncounted(ours, theirs):
    golds, tests = [gold for gold, _ in ours], [test for _, test in theirs]
    summary = parseval.score_brackets(golds, tests, "COLLINS", align=True, count_failures=True).all
    assert summary.gold == parseval.score_brackets(golds, golds, "COLLINS").all.gold
    assert summary.matched <= min(summary.gold, summary.test)


@pytest.mark.parametrize("words", ["UNK-CAP <unk> 00 boats", "ferries outnumber N _RARE_", "UNK UNK UNK UNK"])
def test_classes_and_lower_case_stand_for_the_golds_words_and_are_no_errors(words):
    gold = ["(S (NP Ferries) (VP outnumber (NP 12 boats)) ./.)"] * 15
    result = align(gold, ["(S (NP {}) (VP {} {} {}))".format(*words.split())] * 15)
    assert (counts(result), result.all.errors) == ((45, 60, 45), 0)
    assert messages(result).count("shares no word with its partner") == 15 * (len(set(words.split())) == 1)


@pytest.mark.parametrize("other", ["(S (NP Bankers) (VP buy (NP cheap shares)))", "(S (NP We) (VP do (NP it)))"])
def test_another_sentence_of_the_same_shape_is_reported_and_earns_nothing(other):
    first = "(S (NP ferries) leave early)"
    pair = [first, "(S (NP Moles) (VP dig (NP long tunnels)))", first], [first, other, first]
    result = align(*pair)
    assert counts(result) == (4, 8, 8)
    assert "<test>:2: sentence 2: the other file has no counterpart" in messages(result)
    assert "sentence 2: it shares no word with its partner" in messages(align(*pair, trust_order=True))


def test_the_order_can_be_trusted_where_every_word_is_spelt_otherwise():
    gold, test = "(S (NP совы) (VP ловят мышей))", "(S (NP sovy) lovyat myshey)"
    assert counts(align([gold], [test], trust_order=True)) == (
        2,
        3,
        2,
    )
