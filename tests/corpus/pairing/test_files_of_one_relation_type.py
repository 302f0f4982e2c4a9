"""Files that are cut down to one type of relation have a few strangers, though they are in order."""

import re

import pytest
from support import gr_file, messages

import parseval

GOLD = [f"det {noun} the" for noun in ("owl", "vole", "lake", "baker", "river", "judge", "moth", "sheep", "twin")]
LONG_GOLD = "det ant bee, det cat dog, det eel fox, det gnu hen"
LONG_STRANGER = "det ibis jay, det kite lark, det mole newt, det pig quail"


def is_warned(gold, test, numbered=True, empty=3):
    texts = [gr_file(*side, *[""] * empty) for side in (gold, test)]
    if not numbered:
        texts = [re.sub(r"(?m)^\d+\n", "", text) for text in texts]
    return "shares almost no words" in messages(parseval.score_relations(*texts))


def with_strangers(*places):
    return [f"det {place}x every" if place in places else each for place, each in enumerate(GOLD)]


@pytest.mark.parametrize(("places", "warned"), [((4,), False), ((1, 4, 7), False), ((1, 3, 5, 7), True)])
def test_short_strangers_are_warned_of_only_if_they_are_over_a_third(places, warned):
    assert is_warned(GOLD, with_strangers(*places)) == warned


def test_a_stranger_is_warned_of_if_no_numbers_vouch_for_the_order():
    assert is_warned(GOLD, with_strangers(4), numbered=False)


def test_a_stranger_is_warned_of_if_the_files_have_another_type_anywhere():
    assert is_warned([*GOLD, "dobj hunt mice"], [*with_strangers(4), "dobj hunt mice"])


def test_a_long_stranger_is_warned_of():
    assert is_warned([*GOLD, LONG_GOLD], [*GOLD, LONG_STRANGER])


def test_a_stranger_is_warned_of_if_too_few_sentences_are_empty_for_the_files_to_be_cut_down():
    assert is_warned(GOLD, with_strangers(4), empty=2)
