import math

import formats
import nltk
import pytest
from support import messages, tree, tree_file

import parseval

GOLD = tree_file("(S a (B b))", "(S z)", "(T c)")


def test_coverage_and_parse_bases_need_no_gold():
    """Two parses of two words, none, and one parse of one word."""
    result = parseval.score_nbest(formats.NBEST)
    figures = result.to_dict()
    assert figures["coverage"] == pytest.approx(200 / 3)
    assert figures["parse_base"] == pytest.approx(math.sqrt(2 / 2 * 1 / 1))
    assert figures["average_parse_base"] == pytest.approx(math.sqrt(2 ** (1 / 2) * 1))
    assert "lower bounds" in result.render()


def test_entropy_adds_up_the_probabilities_of_a_sentences_parses():
    # 1/8 + 1/8 is two bits, and 1/2 is one, over three words.
    figures = parseval.score_nbest(formats.NBEST).to_dict()
    assert (figures["entropy"], figures["perplexity"]) == pytest.approx((1, 2))


def test_groups_between_blank_lines_have_natural_logarithms_or_none():
    assert parseval.score_nbest(f"{-math.log(8)} (S (X a))\n\n-0 (S (X b))\n").to_dict()["entropy"] == pytest.approx(
        1.5
    )
    assert parseval.score_nbest("(S (X a))\n(T (X a))\n\n(S (X b))\n").to_dict()["entropy"] is None


def test_exact_match_and_the_oracle_look_at_the_top_k():
    result = parseval.score_nbest(formats.NBEST, GOLD)
    top = result.to_dict()["top"]
    assert [top[k]["exact_match"] for k in top] == [0, pytest.approx(100 / 3)]
    assert [top[k]["oracle"]["f1"] for k in "12"] == pytest.approx([100 / 3, 200 / 3])
    assert "leaves out 1 sentence" in messages(result)
    charged = parseval.score_nbest(formats.NBEST, GOLD, top=[9], count_failures=True)
    assert charged.to_dict()["top"]["9"]["oracle"]["recall"] == 50


def test_a_sentence_is_consistent_if_some_parse_crosses_nothing():
    gold, crossing, flat = map(tree, ("(S (A a b) c)", "(S a (A b c))", "(S a b c)"))
    assert parseval.score_nbest([[crossing, flat], [crossing]], [gold, gold]).to_dict()["structural_consistency"] == 50


def test_a_wrapper_that_spoils_exact_match_is_warned_of():
    assert "ignore_root=True" in messages(parseval.score_nbest([["(S1 (S (X a)))"]], ["(S (X a))"]))


def test_a_list_that_is_shorter_than_its_header_says_is_refused():
    with pytest.raises(parseval.InputError, match=":1: the header promises 3 parses, but 2 follow"):
        parseval.score_nbest("3" + formats.NBEST[1:])


def test_the_reciprocal_rank_is_that_of_the_first_exact_match():
    right, wrong = tree("(S a)"), tree("(T a)")
    lists = [[right, wrong], [wrong, wrong, wrong, right], [wrong]]
    assert parseval.score_nbest(lists, [right] * 3).to_dict()["reciprocal_rank"] == pytest.approx(100 * (1 + 1 / 4) / 3)


@pytest.mark.parametrize(
    "text",
    [
        f"1\ta\n-3\n(S1 (X a))\n\n1\tb\n{math.log2(1e-199) - 2 * math.log2(600):.3f}\n(S1 (S (X b) (X c)))\n\n",
        "-3\t(S (X a))\n\n-Infinity\t(())\n\n",
    ],
    ids=["BLLIP", "Berkeley"],
)
def test_a_parsers_stand_in_for_a_failure_is_no_parse(text):
    result = parseval.score_nbest(text)
    assert result.to_dict()["coverage"] == 50
    assert "logs to base" in messages(result)


def test_probabilistic_trees_bring_their_probabilities():
    parse = nltk.ProbabilisticTree("S", [nltk.Tree("X", ["a"])], prob=1 / 8)
    assert parseval.score_nbest([[parse]]).to_dict()["entropy"] == pytest.approx(3)


def test_max_error_stops_a_run_of_faulty_lists():
    gold, parse = tree("(S a b c d)"), tree("(S a b c d e)")
    with pytest.raises(parseval.InputError, match="MAX_ERROR"):
        parseval.score_nbest([[parse]] * 3, [gold] * 3, max_errors=1)
