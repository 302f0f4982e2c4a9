"""No figure comes from sentences that are paired with the wrong partners."""

import pytest
from figures.lopsided import assert_holds, tally
from support import gr_file, messages, tree_file

import parseval

SENTENCES = ["owls hunt voles", "ferries cross lakes", "bakers knead dough", "rivers carve rock", "judges weigh proof"]
STRANGERS = ["moths love lamps", "sheep graze hills", "twins share toys"]


def relations(sentences):
    words = map(str.split, sentences)
    return gr_file(*(f"ncsubj {verb} {subject} _, dobj {verb} {thing}" for subject, verb, thing in words))


def trees(sentences):
    """None is a blank line."""
    return "".join(tree_file(f"(S {each})") if each else "\n" for each in sentences)


def test_two_strangers_in_a_row_are_scored_with_a_warning():
    result = parseval.score_relations(relations(SENTENCES), relations([*SENTENCES[:2], *STRANGERS[:2], SENTENCES[4]]))
    assert result.micro.recall == pytest.approx(100 * 3 / 5)
    assert "sentence 3 shares almost no words" in messages(result)


def test_three_strangers_in_a_row_are_refused():
    with pytest.raises(parseval.InputError, match="sentence 2 shares almost no words"):
        parseval.score_relations(relations(SENTENCES), relations([SENTENCES[0], *STRANGERS, SENTENCES[4]]))


def test_a_blank_line_in_the_place_of_the_missing_sentence_is_a_failed_parse():
    result = parseval.score_brackets(trees(SENTENCES), trees([*SENTENCES[:2], None, *SENTENCES[3:]]))
    assert_holds(result.to_dict()["all"], {**tally(4, 4, 4), "skipped": 1, "errors": 0})


def test_a_blank_line_in_another_place_is_refused():
    with pytest.raises(parseval.InputError, match="has 4 trees"):
        parseval.score_brackets(trees(SENTENCES), trees([*SENTENCES[:2], SENTENCES[3], None, SENTENCES[4]]))
