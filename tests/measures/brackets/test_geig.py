import pytest
from support import counts, tree

import parseval

pytestmark = pytest.mark.usefixtures("both_paths")

GOLD = tree(
    "(TOP (S (NP-SBJ-1 (NP Ann/NNP 's/POS) dog/NN) (VP did/VBD N'T/RB (VP want/VB (S (NP *-1/-NONE-)"
    " (VP to/TO (VP eat/VB (NP its/PRP$ food/NN)))))) ./.))"
)
# What is left is (((Ann dog) (want (eat (its food))))): five spans, with the whole sentence once.


def scored(test, params="geig", **options):
    return parseval.score_brackets([GOLD], [tree(test)], params, **options)


def test_a_theory_that_attaches_the_erased_words_elsewhere_loses_nothing():
    other = (
        "(U (V Ann/NNP (W 's/POS dog/NN)) (X did/VBD N'T/RB) (Y (Z want/VB to/TO) (Y eat/VB (Z its/PRP$ food/NN))) ./.)"
    )
    assert counts(scored(other)) == (5, 5, 5)


def test_the_gold_decides_whatever_the_tests_tags_and_shape():
    result = scored("(S (NP Ann 's dog) did N'T (VP (VP want to eat) its food) .)")
    assert (counts(result), result.all.crossing, result.all.words) == ((3, 5, 4), 1, 6)


def test_a_main_verb_and_a_preposition_stay():
    gold = tree("(S (VP (VP going/VBG) has/VBZ (PP to/TO (NP town/NN))))")
    assert parseval.score_brackets([gold], [gold], "geig").all.words == 4


def test_a_test_of_other_words_is_an_error():
    assert scored("(S Ann 's cat did N'T want to eat its food .)").all.errors == 1
    assert scored("(S Ann dog want eat food)").all.errors == 1


def test_alignment_erases_the_same():
    assert counts(scored("(S (NP Ann 's dog) didN'T (VP (VP want to eat) its food) .)", align=True)) == (3, 5, 4)


@pytest.mark.parametrize(
    ("key", "brackets", "words"),
    [
        ("MIN_BRACKET_WORDS 0", 6, 6),
        ("MIN_BRACKET_WORDS 4", 2, 6),
        ("MERGE_SPANS 0", 9, 6),
        ("DELETE_WORD_ANY_CASE ITS", 4, 5),
        ("DELETE_BEFORE_SISTER VB S", 4, 5),
    ],
)
def test_each_key_can_be_varied_and_is_signed(write, key, brackets, words):
    varied = parseval.score_brackets([GOLD], [GOLD], ["geig", write("mine", key)])
    assert (varied.all.gold, varied.all.words) == (brackets, words)
    assert varied.signature != parseval.score_brackets([GOLD], [GOLD], "geig").signature


def test_a_wrapper_that_is_merged_away_gets_no_warning():
    result = parseval.score_brackets([GOLD], [GOLD], "geig")
    assert (counts(result), result.warnings) == ((5, 5, 5), [])


@pytest.mark.parametrize("erased", ["is/AUX", "being/AUXG", "n’t/RB", "N’T/RB"])
def test_charniaks_auxiliaries_and_a_curly_apostrophe_are_erased(erased):
    gold = tree(f"(S (NP the dog) (VP {erased} (VP fed meat)))")
    result = parseval.score_brackets([gold], [tree(f"(S (NP the dog {erased}) (VP fed meat))")], "geig")
    assert (counts(result), result.all.words) == ((3, 3, 3), 4)
