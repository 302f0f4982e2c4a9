"""Under DELETE_ROOT_PRETERMS, the gold says which of the test's words hang on the root."""

from support import counts, tree

import parseval
from parseval.measures.brackets.stand_ins import match_words


def test_each_test_word_takes_the_next_equal_gold_word():
    assert list(match_words("abcab", "bxabc")) == [1, None, 3, 4, None]


def test_a_word_on_the_golds_root_goes_from_a_test_that_lacks_another(write):
    gold, test = tree("(S um (NP a b) er (VP c) oh)"), tree("(S (NP a b er) (VP c oh))")
    assert counts(parseval.score_brackets([gold], [test], write("p", "DELETE_ROOT_PRETERMS 1\n"))) == (3, 3, 3)
