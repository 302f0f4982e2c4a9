"""Which sentences `align` takes together, where one file lacks some or divides the text differently."""

import re
from random import Random

import pytest
from support import counts, messages, tree
from writers import made_up_words

import parseval
from parseval.corpus.record import TreeText
from parseval.measures.brackets.alignment.overlaps import Texts

TEXTS = [made_up_words(Random(seed), 6) for seed in range(30)]


def sentence(number, misspelt=None):
    """It has two brackets. One of its six words may be written backwards."""
    words = [word[::-1] if at == misspelt else word for at, word in enumerate(TEXTS[number])]
    return tree("(S (NP {} {}) {} {} {} {})".format(*words))


def sentences(numbers):
    return [None if number is None else sentence(number) for number in numbers]


def align(golds, tests, **options):
    return parseval.score_brackets(golds, tests, "COLLINS", align=True, **options)


def strays(result):
    """The place of each warning of a sentence with no counterpart, and how many more it speaks for."""
    return re.findall(r"^(\S+): .*no counterpart for '.*?'(?:, nor for (?:the )?(\w+))?", messages(result), re.M)


@pytest.mark.parametrize(("gap", "more"), [(1, ""), (2, "1"), (5, "4")])
@pytest.mark.parametrize("start", [0, 3])
def test_a_gap_is_one_warning_at_its_first_sentence(start, gap, more):
    full, short = sentences(range(12)), sentences([*range(start), *range(start + gap, 12)])
    lacking, surplus = align(full, short), align(short, full)
    assert (counts(lacking), strays(lacking)) == ((24 - 2 * gap, 24, 24 - 2 * gap), [(f"<gold>:{start + 1}", more)])
    assert (counts(surplus), strays(surplus)) == ((24 - 2 * gap, 24 - 2 * gap, 24), [(f"<test>:{start + 1}", more)])
    assert [each.to_dict()["repaired"] for each in (lacking, surplus)] == [0, 0]


def test_a_file_that_goes_on_after_the_other_is_one_warning():
    full, short = sentences(range(5)), sentences(range(2))
    lacking, surplus = align(full, short), align(short, full)
    assert (counts(lacking), strays(lacking)) == ((4, 10, 4), [("<gold>:3", "any")])
    assert (counts(surplus), strays(surplus)) == ((4, 4, 10), [("<test>:3", "any")])
    assert [(each.all.sentences, each.to_dict()["repaired"]) for each in (lacking, surplus)] == [(5, 0), (5, 0)]


@pytest.mark.parametrize(("gap", "misspelt"), [(1, 4), (2, 4), (6, 4), (3, 0), (6, 0)])
def test_the_sentence_after_a_gap_finds_its_partner_though_a_word_differs(gap, misspelt):
    full = sentences(range(12))
    short = [sentence(0), sentence(1 + gap, misspelt), *sentences(range(2 + gap, 12))]
    assert counts(align(full, short)) == (24 - 2 * gap, 24, 24 - 2 * gap)
    assert counts(align(short, full)) == (24 - 2 * gap, 24 - 2 * gap, 24)


def test_a_gap_is_found_even_if_every_sentence_has_a_word_that_differs():
    full, short = sentences(range(8)), [sentence(number, 3) for number in (0, 4, 5, 6, 7)]
    assert [counts(align(full, short)), counts(align(short, full))] == [(10, 16, 10), (10, 10, 16)]


def test_gaps_on_both_sides_are_each_found():
    result = align(sentences([0, 1, 2, 3, 4, 5, 6, 9, 10, 11]), sentences([0, 4, 5, 6, 7, 8, 9, 10, 11]))
    assert (counts(result), strays(result)) == ((14, 20, 18), [("<gold>:2", "2"), ("<test>:5", "1")])


def test_a_sentence_that_comes_twice_pairs_with_the_nearer():
    full, short = sentences([0, 1, 2, 3, 4, 2, 3, 4]), sentences([0, 2, 3, 4, 2, 3, 4])
    assert [counts(align(full, short)), counts(align(short, full))] == [(14, 16, 14), (14, 14, 16)]


def test_another_sentence_in_the_place_of_one_is_warned_of_and_a_misspelt_one_is_not():
    assert strays(align(sentences(range(4)), sentences([0, 9, 2, 3]))) == [("<test>:2", "")]
    for misspelt in (0, 5):
        result = align(sentences(range(3)), [sentence(0), sentence(1, misspelt), sentence(2)])
        assert (counts(result), strays(result), result.to_dict()["repaired"]) == ((6, 6, 6), [], 1)


@pytest.mark.parametrize(
    ("tests", "valid"), [([0, None, 2], 2), ([0, None, 1, 2], 3), ([None, None, 0, 1, 2], 3), ([0, 1, 2, None], 3)]
)
def test_a_failed_parse_stands_for_a_gold_sentence_only_if_the_test_lacks_one(tests, valid):
    result = align(sentences(range(3)), sentences(tests))
    assert (result.all.sentences, result.all.valid, result.f1, strays(result)) == (3, valid, 100, [])


def test_a_failed_parse_before_a_repeated_sentence_stands_for_the_first_of_the_two():
    result = align(sentences([0, 0, 1]), sentences([None, 0, 1]))
    assert (result.all.sentences, result.all.valid, strays(result)) == (3, 2, [])


def test_a_group_goes_on_until_both_sides_end_together():
    golds = [tree(each) for each in ("(S (A owls hunt) voles)", "(S ferries (B leave early))", "(S (C bakers) knead)")]
    tests = [tree(each) for each in ("(A owls hunt)", "(S voles ferries (B leave early) (C bakers))", "(S knead)")]
    golds, tests = [*golds, sentence(0)], [*tests, sentence(0)]
    forwards, backwards = align(golds, tests), align(tests, golds)
    assert [counts(forwards), counts(backwards)] == [(5, 8, 7), (5, 7, 8)]
    assert [(each.all.sentences, each.to_dict()["repaired"]) for each in (forwards, backwards)] == [(2, 3), (2, 3)]


def test_a_repeated_sentence_may_be_joined_to_its_twin():
    twice = tree("(T {0} {0})".format("(S owls hunt voles)"))
    apart = [tree("(S owls hunt voles)")] * 3
    assert [counts(align(apart, [twice, apart[0]])), counts(align([twice, apart[0]], apart))] == [(3, 3, 4), (3, 4, 3)]


def test_a_tag_is_right_only_on_a_word_with_the_golds_ends():
    result = align([tree("(S we/A cannot/B ,/, go/C home/D)")], [tree("(S we/A can/B not/B ,/, go/E home/D)")])
    assert (result.all.correct_tags, result.all.words) == (2, 4)


@pytest.mark.parametrize(("tag", "brackets"), [("UH", 3), (",", 2), ("-NONE-", 2)])
def test_a_bracket_over_a_word_that_the_gold_lacks_is_extra_unless_the_word_is_deleted(tag, brackets):
    result = align([tree("(S (NP owls) hunt voles)")], [tree(f"(S (NP owls) (INTJ um/{tag}) hu nt voles)")])
    assert counts(result) == (2, 2, brackets)


def test_traces_are_no_part_of_the_text():
    gold = tree("(S (NP */-NONE-) (VP cannot (NP *T*/-NONE-)) (ADVP now))")
    assert counts(align([gold], [tree("(S (VP can not) (ADVP 0/-NONE- now) (PP *U*/-NONE-))")])) == (3, 3, 3)


def test_the_length_of_a_group_is_that_of_all_its_gold_sentences():
    golds, tests = [tree("(S owls hunt)"), tree("(S ferries leave early)")], [tree("(S owlshunt ferries leave early)")]
    assert [align(golds, tests, cutoff=most).cutoff.sentences for most in (4, 5)] == [0, 1]


def test_function_tags_are_scored_on_aligned_trees():
    gold, test = tree("(S (NP-SBJ owls) (VP-TPC cannot))"), tree("(S (NP-SBJ owls) (VP can not))")
    tags = align([gold], [test], extra=True).to_dict()["extra"]["function_tags"]
    assert (tags["matched"], tags["gold"], tags["test"]) == (1, 2, 1)


def test_a_gap_is_not_sought_where_the_next_sentences_start_alike():
    """The second test sentence is a stranger, though its text comes later in the gold."""
    result = align(sentences([0, 1, 2, 3, 4, 5]), sentences([0, 4, 2, 3, 4, 5]))
    assert (result.all.sentences, strays(result)) == (6, [("<test>:2", "")])


def test_a_gap_is_found_in_the_gold_where_the_sides_never_agree_exactly():
    full, short = sentences(range(4)), [sentence(number, 3) for number in (0, 2, 3)]
    assert strays(align(full, short)) == [("<gold>:2", "")]


def test_a_malformed_gold_tree_that_the_test_lacks_is_no_traceback():
    assert counts(align([sentence(0), sentence(1)[:-1]], [sentence(0)])) == (2, 2, 2)


def test_the_nearest_sentence_with_a_landmark_is_found_from_the_present_place():
    side = Texts(TreeText(each, "file", 1) for each in sentences([0, 1, 2, 3, 2, 3, 4]))
    next(side)
    assert [side.find(side.landmark(index), 5) for index in (1, 3, 4)] == [1, 1, 4]
