"""The option `untagged` applies to the files that lack tags, and the side that has tags decides what is deleted."""

import re

import nltk
import pytest
from support import counts, messages, tree_file

import parseval

GOLD = tree_file(
    "(TOP (S (NP The/DT ferry/NN) ,/, (NP */-NONE-) (VP left/VBD (ADVP early/RB)) ./.))",
    "(TOP (S (NP Bakers/NNS) (VP knead/VBP (NP 0/-NONE-) (NP 0/CD loaves/NNS)) ./.))",
)
BARE = "(TOP (S (NP The ferry ,) (VP left early .)))\n(TOP (S (NP Bakers) (VP knead (NP 0 loaves) .)))\n"
"""It has 7 of the gold's 8 brackets, once traces and punctuation are gone."""


def score(gold, test, **options):
    return parseval.score_brackets(gold, test, "COLLINS", untagged=True, **options)


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("options", [{}, {"align": True}, {"discontinuous": True}, {"extra": True, "by": ["tag"]}])
def test_the_tagged_side_decides_what_is_deleted(options):
    assert counts(score(GOLD, BARE, **options)) == (7, 8, 7)
    if "discontinuous" not in options:  # under those rules a test may have no word that the gold lacks
        assert counts(score(BARE, GOLD, **options)) == (7, 7, 8)


def test_it_decides_where_the_tokens_differ_too():
    split = BARE.replace("ferry", "fer ry")
    assert [counts(score(GOLD, split, align=True)), counts(score(split, GOLD, align=True))] == [(7, 8, 7), (7, 7, 8)]


@pytest.mark.parametrize("test", [re.sub(" [,.]", "", BARE), BARE.replace(",", ", *"), BARE.replace(",", ";")])
def test_the_bare_side_may_lack_have_or_respell_what_is_deleted(test):
    assert counts(score(GOLD, test)) == (7, 8, 7)


def test_another_word_is_still_an_error():
    assert "Words unmatch (ferry|barge)" in messages(score(GOLD, BARE.replace("ferry", "barge")))


@pytest.mark.parametrize("form", [str.splitlines, lambda text: list(map(nltk.Tree.fromstring, text.splitlines()))])
def test_python_objects_keep_their_tags_too(form):
    scorer = parseval.BracketScorer("COLLINS", untagged=True)
    for pair in zip(form(GOLD), form(BARE)):
        scorer.add(*pair)
    assert counts(score(form(GOLD), form(BARE))) == counts(scorer.result()) == (7, 8, 7)


def test_each_file_of_a_folder_is_judged_by_itself(write):
    write("test/a", BARE), write("test/b", GOLD)
    result = score(GOLD * 2, "test")
    assert counts(result) == (15, 16, 15)
    assert [each.file for each in result.warnings if each.is_note] == ["<gold>", "test/b"]


@pytest.mark.parametrize("line", ["brackets t u", "brackets u t", "convert --to trees t", "nbest t", "diff u t"])
def test_a_note_names_the_flag(command, write, line):
    write("t", GOLD), write("u", BARE)
    assert "t: these trees have tags, so --untagged does not apply" in command(line, "--untagged").err


def test_there_is_no_note_where_the_flag_applies_or_was_not_given():
    assert not parseval.score_brackets(BARE, BARE, untagged=True, ignore_root=True).warnings
    assert "untagged" not in messages(parseval.score_spans(GOLD, GOLD))


@pytest.mark.parametrize("text", ["(S (NP Ann) (VP left))\n", "(Z (Z a) (Z b))\n", "(S (N a b) (V c) (A d))\n"])
def test_words_that_are_alone_in_phrases_are_not_taken_for_tagged(text):
    assert parseval.score_brackets(text, text, untagged=True).all.gold == text.count("(")


def test_a_long_file_with_spaces_in_its_words_has_tags():
    gold = "(S (NP (N Học sinh)) (VP (V đi) (N học)) (R rồi))\n" * 100
    assert counts(score(gold, "(S (NP Học sinh) (VP đi học rồi))\n" * 100, align=True)) == (200, 300, 300)


def test_tagging_accuracy_is_absent(command, write):
    line = f"brackets -p COLLINS --untagged {write('g', GOLD)} {write('t', BARE)}"
    assert command(line, "--format", "json").json["all"]["tagging_accuracy"] is None
    printed = command(line).out.splitlines()
    assert printed[3].split()[-3:] == ["4", "0", "-"]
    assert printed[-1].split() == ["Tagging", "accuracy", "=", "-"]
    assert score(GOLD, GOLD).all.tagging_accuracy == 100
