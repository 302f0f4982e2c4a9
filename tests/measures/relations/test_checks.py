"""The warnings of what would lower a score of relations through no fault of the parser."""

import pytest
from support import gr_file

import parseval

WORDS = "ant bee cow dog eel fox gnu hen".split()


def placed(words, moved=0):
    """Relations between so many words, of which the last few stand one place later."""
    slots = [f"{word}:{at + (at > words - moved)}" for at, word in enumerate(WORDS[:words], 1)]
    return ", ".join(f"det {head} {dependent}" for head, dependent in zip(slots[::2], slots[1::2]))


@pytest.mark.parametrize(("words", "moved", "is_told"), [(2, 1, 0), (2, 2, 1), (4, 2, 0), (8, 2, 0), (8, 3, 1)])
def test_positions_are_told_if_three_words_have_moved_or_most_have(words, moved, is_told):
    gold, test = gr_file(*[placed(words)] * 3), gr_file(placed(words), *[placed(words, moved)] * 2)
    found = parseval.score_relations(gold, test).warnings
    first = words - moved
    told = f"'{WORDS[first]}' is word {first + 2} here and {first + 1} there (2 sentences,"
    assert [(each.file, each.line, told in each.message) for each in found] == [
        ("<test>", words // 2 + 3, True)
    ] * is_told


def test_weights_are_told_once_and_only_in_the_gold():
    plain, weighted = (
        gr_file(*["det ant bee"] * 3),
        "1\n(det ant bee)\n\n2\n0.5 (det ant bee)\n\n3\n0.5 (det ant bee)\n",
    )
    assert [(each.file, each.line) for each in parseval.score_relations(weighted, plain).warnings] == [("<gold>", 4)]
    assert parseval.score_relations(plain, weighted).warnings == []


@pytest.mark.parametrize(("strays", "listed", "more"), [(20, 20, []), (21, 20, ["1"]), (23, 20, ["3"])])
def test_words_that_the_text_lacks_are_listed_up_to_twenty_and_then_counted(strays, listed, more):
    gold, test = gr_file(*["det ant bee"] * strays), gr_file(*["det ant cow"] * strays)
    found = parseval.score_relations(gold, test, text=["ant bee"] * strays, trust_order=True).warnings
    assert [each.file for each in found[:listed]] == ["<test>"] * listed
    assert [each.message.split()[0] for each in found[listed:]] == more


def test_a_type_that_the_gold_never_has_is_told():
    gold, test = gr_file("det ant bee", "aux cow dog"), gr_file("det ant bee", "conj cow dog")
    found = [parseval.score_relations(gold, test, only=only).warnings for only in ("det", "conj")]
    assert [[each.file for each in notices] for notices in found] == [[], ["<gold>"]]


@pytest.mark.parametrize("options", [{"punct": "form"}, {"subtypes": True}])
def test_an_option_for_dependencies_is_told_to_be_idle_and_is_not_signed(options):
    gold = gr_file("det ant bee")
    idle, usual = parseval.score_relations(gold, gold, **options), parseval.score_relations(gold, gold)
    assert (len(idle.warnings), idle.signature) == (1, usual.signature)
