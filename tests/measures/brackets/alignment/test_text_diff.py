"""Lining up two spellings of one text."""

import pytest

from parseval.measures.brackets.alignment.text_diff import opens_within, place_words, shared_blocks

LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"


@pytest.mark.parametrize(
    ("gold", "test", "blocks"),
    [
        ("abc", "abcde", [(0, 0, 3)]),
        ("ab12cdef", "ab3cdef", [(0, 0, 2), (4, 3, 4)]),
        ("ab1cde", "ab2cde", [(0, 0, 2)]),
        ("abcd", "123abcd", [(0, 0, 0), (0, 3, 4)]),
        ("1abcd2abcd", "abcd", [(0, 0, 0), (1, 0, 4)]),
        ("1wxyzabcd", "abcd22wxyz", [(0, 0, 0), (5, 0, 4)]),
        ("ab1cdefg22hijk", "abcdefg3hijk", [(0, 0, 2), (3, 2, 5), (10, 8, 4)]),
    ],
)
def test_texts_meet_again_at_the_nearest_four_characters_that_agree(gold, test, blocks):
    assert shared_blocks(gold, test) == blocks


@pytest.mark.parametrize(("gap", "needed"), [(8, 4), (9, 8), (32, 8), (33, 16), (128, 16), (129, 24), (600, 24)])
def test_the_further_off_a_meeting_is_the_longer_it_must_agree(gap, needed):
    enough, too_few = LETTERS[:needed], LETTERS[: needed - 1]
    assert shared_blocks("-" * gap + enough, enough)[1:] == [(gap, 0, needed)]
    assert shared_blocks(enough, "-" * gap + enough)[1:] == [(0, gap, needed)]
    assert shared_blocks("-" * gap + too_few + "1", too_few + "2")[1:] == []
    assert shared_blocks(too_few + "2", "-" * gap + too_few + "1")[1:] == []


@pytest.mark.parametrize(
    ("gold", "test", "covered"),
    [
        ("we can not go", "we cannot g o", "we|cannot|g|o"),
        ("ab cde", "abc de", "abc|de"),
        ("the colour is grey", "the color is gray", "the|colour|is|grey"),
        ("one two", "eleven six", "one|two"),
        ("so we left", "so um we left", "so||we|left"),
        ("so um we go", "so we go", "so|we|go"),
        ("a to b", "xx yy to zzz", "a||to|b"),
        ("left early", "left early too", "left|early|"),
        ("then colourless ideas", "then color less ideas", "then|colour|less|ideas"),
        ("then abcdefg", "then 12 345 6", "then|ab|cde|fg"),
    ],
)
def test_each_test_word_covers_the_gold_characters_that_it_stands_for(gold, test, covered):
    text = gold.replace(" ", "")
    assert "|".join(text[start:end] for start, end in place_words(gold.split(), test.split())) == covered


@pytest.mark.parametrize(
    ("opening", "text", "opens"),
    [
        ("", "abc", False),
        ("abc", "", False),
        ("a", "abc", True),
        ("ab", "-ab", True),
        ("abcdefghij", "-abc-efg--", True),
        ("abcdefghij", "-abcde----", False),
        ("abcdefghij", "-ab-de-gh-j", False),
        (LETTERS, LETTERS[:18] + "-" * 40, True),
        (LETTERS, LETTERS[:17] + "-" * 13 + LETTERS[30:], False),
        ("abcde", "-" * 97 + "abcde", True),
        ("abcde", "-" * 98 + "abcde", False),
    ],
)
def test_an_opening_is_found_if_three_fifths_of_it_come_in_runs_near_the_start(opening, text, opens):
    assert opens_within(opening, text) is opens
