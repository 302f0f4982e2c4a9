"""Where the check of the words draws its lines: between silence, a warning and a refusal."""

from typing import NamedTuple

import pytest

from parseval.corpus.pairing.shifts import ShiftCheck
from parseval.corpus.pairing.word_check import WordCheck
from parseval.errors import InputError


class RelationSentence(NamedTuple):
    """Each letter is a word."""

    letters: str
    file: str
    line: int

    def known_words(self):
        return list(self.letters.strip("-"))


def pairs(gold, test):
    for number, (one, other) in enumerate(zip(gold.split(), test.split(), strict=True), 1):
        yield number, RelationSentence(one, "gold", number), RelationSentence(other, "test", number)


def checked(gold, test):
    """The warnings, or else the refusal. A sentence with no words is written as a dash."""
    notices = []
    check = WordCheck(notices.append)
    try:
        for pair in pairs(gold, test):
            check.add(*pair)
        check.finish()
    except InputError as error:
        return "refused", [error]
    return "warned" if notices else "silent", notices


@pytest.mark.parametrize(
    ("gold", "test", "outcome", "line"),
    [
        ("abc defgh", "abc de123", "silent", None),
        ("abc def", "abc d12", "warned", 2),
        ("abc", "123", "warned", 1),
        ("abc def", "123 456", "refused", 1),
        ("ab cd", "12 34", "refused", 1),
        ("a b", "1 2", "warned", 1),
        ("ab cd ef", "12 34 -", "refused", 1),
        ("ab cd ef gh", "12 34 - -", "warned", 1),
        ("abc def ghi jkl", "123 456 - -", "refused", 1),
        ("ab cd ef gh ij kl mn op", "12 34 56 78 - - - -", "warned", 1),
        ("xyz abc def ghi jkl", "xyz 123 - 456 789", "refused", 2),
        ("abc def wxyz ghi", "123 456 wxy0 789", "warned", 1),
        ("abc def wxyz ghi", "123 456 wx0q 789", "refused", 1),
        ("xyz abc def ghi", "xyz 123 456 78", "warned", 2),
        ("xyz abc def gh", "xyz 123 456 789", "warned", 2),
        ("xyz abc def", "xyz def -", "refused", 2),
        ("xyz abc def", "xyz abc abc", "refused", 3),
        ("xyz ab def", "xyz ab ab", "warned", 3),
        ("xyz abc def", "xyz abc ab", "warned", 3),
        ("xyz ghi abc def", "xyz 123 def -", "refused", 2),
        ("xyz abcde abfgh", "xyz abfgh abfgh", "warned", 2),
        ("xyz abcde abfgh", "xyz abcde abcde", "warned", 3),
        ("xyz abcd abce", "xyz abce abce", "silent", None),
        ("xyz abcd abce", "xyz abcd abcd", "silent", None),
    ],
)
def test_the_outcome_and_the_line_that_it_names(gold, test, outcome, line):
    found, notices = checked(gold, test)
    assert (found, [(each.file, each.line) for each in notices]) == (outcome, [("test", line)] if line else [])


@pytest.mark.parametrize(
    ("test", "told", "untold"),
    [
        ("abc 123 ghi jkl mno pqr", ["sentence 2 ", "almost no", "gold:2", "1 2 3", "d e f"], "other"),
        ("abc 123 ghi 456 mno pqr", ["sentence 2 ", "1 other "], "few"),
        ("abc 123 ghi 456 mno 789", ["sentence 2 ", "2 others"], "few"),
        ("abc abc ghi jkl mno pqr", ["sentence 2 ", "previous"], "trust_order"),
        ("abc 123 456 789 mno pqr", ["sentence 2 ", "trust_order=True"], "next"),
        ("abc 123 jkl jkl mno pqr", ["sentence 2 "], "next"),
    ],
)
def test_the_user_is_told_the_first_stranger_and_how_many_follow(test, told, untold):
    _, (notice,) = checked("abc def ghi jkl mno pqr", test)
    assert [each for each in [*told, untold] if each in notice.message] == told


def shifted(gold, test):
    notices = []
    check = ShiftCheck(notices.append)
    for number, one, other in pairs(gold, test):
        check.add(number, other, one.known_words(), other.known_words())
    check.finish()
    return [(each.file, each.line) for each in notices]


@pytest.mark.parametrize(
    ("gold", "test", "line"),
    [
        ("a b", "b a", 1),
        ("a b", "B A", 1),
        ("a b", "b b", None),
        ("a b c", "a c b", 2),
        ("a b c", "b a c", 1),
        ("a b c d", "a b d c", None),
        ("a b c d e f g h i", "a b d e f g z h i", None),
        ("a b c d e f g h i j", "a b d e f g h z i j", 3),
        ("a b c d e f g h i j", "a b d e - g h i z j", 3),
        ("a b c d e f g h i j", "b c d d f g h h i j", None),
        ("ab ba", "ba ab", 1),
        ("ab abc", "cba ba", 1),
        ("ab abc abcd", "- ba cba", 2),
        ("abc d efg", "x y z", None),
    ],
)
def test_a_shift_is_told_if_it_runs_for_five_sentences_or_none_is_in_place(gold, test, line):
    assert shifted(gold, test) == ([("test", line)] if line else [])
