import pytest
from support import messages, tree_file

import parseval

# Once the marks go, the first has the spans "the 2 cats" and "sat down"; the second has two words, and no span.
GOLD = tree_file(
    "(ROOT (S (NP The/DT 2/CD cats/NNS) ,/, (VP sat/VBD (PRT down/RP)) ./.))",
    "(ROOT (S (NP Dogs/NNS) (VP bark/VBP) ./.))",
    "(ROOT (INTJ Oh/UH !/.))",
)


@pytest.mark.parametrize(
    "test",
    [
        tree_file("(X (X The (X 2 cats)) (X sat down))", "(X Dogs bark)", "(X Oh)"),
        tree_file("(X (X (X the (X N cats)) ,) (X (X sat down) .))", "(X dogs (X bark .))", "(X oh !)"),
        "(X (X the (X 0 cats)) (X sat down))\n(X dogs bark)\n",
        "((the (2 cats)) (sat down))\n(dogs bark)\n",
    ],
    ids=["pruned", "with punctuation", "no tags or one-word sentences", "no labels"],
)
def test_the_test_is_taken_as_its_system_wrote_it(test):
    result = parseval.score_spans(GOLD, test)
    assert (result.sentences, result.corpus, result.warnings) == (2, (2, 2, 3), [])
    assert result.sentence_f1 == pytest.approx((80 + 100) / 2)
    assert {label: tally.recall for label, tally in result.labels.items()} == {"NP": 100, "VP": 100}


def test_the_baselines_need_no_test():
    result = parseval.score_spans(GOLD)
    assert result.sentence_f1 is None
    assert {name: each.corpus for name, each in result.baselines.items()} == {
        "left": (1, 2, 3),
        "right": (1, 2, 3),
        "upper_bound": (2, 2, 3),
    }


def test_a_chain_at_the_top_leaves_the_whole_span_in_the_gold():
    gold, test = tree_file("(S (VP Shut/VB (NP the/DT door/NN)))"), tree_file("(X Shut (X the door))")
    assert parseval.score_spans(gold, test).corpus == (1, 2, 1)


def test_the_length_limit_counts_the_words_that_are_kept():
    assert [parseval.score_spans(GOLD, max_length=limit).sentences for limit in (4, 5)] == [1, 2]


def test_other_tags_are_warned_of_until_a_parameter_file_says_which_to_delete(write):
    gold = tree_file("(IP (NP a/NN b/NN) (VP c/VV d/AS) e/PU)")
    assert "not the Penn Treebank's" in messages(parseval.score_spans(gold))
    result = parseval.score_spans(gold, tree_file("(X (X a b) (X c d))"), write("p", "DELETE_LABEL PU"))
    assert (result.sentence_f1, result.warnings) == (100, [])


def test_other_words_are_refused():
    with pytest.raises(parseval.InputError, match=r"^<test>:1: "):
        parseval.score_spans(GOLD, tree_file("(X (X a b) c)", "(X Dogs bark)"))
