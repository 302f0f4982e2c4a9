from random import Random

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import counts, tree_file
from writers import Node, corpora, write_as

import parseval

SEEDS = st.integers(0, 10_000)
GAPPED = "(S (VP (X 0=a) (X 2=c)) (X 1=b))\n"


def figures(gold, test):
    return parseval.score_brackets(gold, test, "discontinuous", extra=True, ted=True, by="label,error").to_dict()


def shuffled(node, random):
    children = [shuffled(each, random) if isinstance(each, Node) else each for each in node.children]
    return Node(node.label, random.sample(children, len(children)))


@given(SEEDS)
def test_the_order_of_children_never_matters(seed):
    sides, random = corpora(seed, 3, crossing=True), Random(seed)
    others = [[each._replace(tree=shuffled(each.tree, random)) for each in side] for side in sides]
    assert figures(*(write_as("discbracket", x) for x in sides)) == figures(
        *(write_as("discbracket", x) for x in others)
    )


@given(SEEDS)
def test_a_continuous_tree_scores_the_same_as_a_set_of_positions_as_it_does_as_a_span(seed):
    by_span, by_set = (figures(*(write_as(name, x) for x in corpora(seed, 3))) for name in ("lines", "discbracket"))
    assert [by_span[key] for key in ("all", "extra", "by")] == [by_set[key] for key in ("all", "extra", "by")]
    assert by_set["discontinuous"]["gold"] == 0


@given(SEEDS, st.booleans())
def test_the_brackets_of_the_error_types_add_up_to_missing_plus_extra(seed, crossing):
    found = figures(*(write_as("discbracket" if crossing else "lines", x) for x in corpora(seed, 3, crossing)))
    wrong = found["all"]["gold"] + found["all"]["test"] - 2 * found["all"]["matched"]
    assert sum(each["brackets"] for each in found["error_types"].values()) == wrong


def test_a_bracket_with_a_gap_is_not_the_span_around_it():
    result = parseval.score_brackets(GAPPED, tree_file("(S (VP a b c))"))
    assert (counts(result), result.discontinuous) == ((1, 2, 2), (0, 1, 0))


def test_brackets_cross_if_they_overlap_and_neither_holds_the_other():
    assert parseval.score_brackets(GAPPED, tree_file("(S (A a b) (B c))")).all.crossing == 1


def test_the_gold_decides_what_is_deleted_and_a_deleted_word_leaves_no_gap():
    gold, test = "(S (NP (X 0=a) (X 2=c)) ($, 1=x) (X 3=d))\n", "(S (NP (X 0=a) (X 1=x) ($, 2=c)) (X 3=d))\n"
    result = parseval.score_brackets(gold, test, "discontinuous")
    assert (counts(result), result.discontinuous, result.all.words) == ((2, 2, 2), (0, 0, 0), 3)


@pytest.mark.parametrize("lines", ["DELETE_WORD b", "DELETE_ROOT_PRETERMS 1"])
def test_words_can_be_deleted_by_spelling_or_by_hanging_on_the_root(write, lines):
    result = parseval.score_brackets(GAPPED, tree_file("(S (VP a b c))"), write("p", lines))
    assert (counts(result), result.all.words) == ((2, 2, 2), 2)


def test_a_position_that_is_used_twice_is_an_error():
    assert parseval.score_brackets(GAPPED * 2, GAPPED + GAPPED.replace("2=", "1=")).all.errors == 1


@pytest.mark.usefixtures("sample")
def test_a_converted_treebank_is_the_same_treebank(command, write):
    write("copy", command("convert --to discbracket german-gold.export").out)
    assert command("brackets --format json german-gold.export copy").json["all"]["complete_match"] == 100
