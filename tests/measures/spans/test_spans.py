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


def test_other_tags_are_refused_until_a_parameter_file_says_which_to_delete(write):
    gold = tree_file("(IP (NP a/NN b/NN) (VP c/VV d/AS) e/PU)")
    with pytest.raises(parseval.InputError, match=r"most tags are not the Penn Treebank's \(VV, AS, PU\).*`params`"):
        parseval.score_spans(gold)
    result = parseval.score_spans(gold, tree_file("(X (X a b) (X c d))"), write("p", "DELETE_LABEL PU"))
    assert (result.sentence_f1, result.warnings) == (100, [])


def test_other_words_are_refused():
    with pytest.raises(parseval.InputError, match=r"^<test>:1: "):
        parseval.score_spans(GOLD, tree_file("(X (X a b) c)", "(X Dogs bark)"))


def test_chinese_loses_its_punctuation_and_traces():
    gold = tree_file("(IP (NP *pro*/-NONE-) (VP 快/AD ，/PU (VP 吃/VV 鱼/NN)) 。/PU)")
    assert parseval.score_spans(gold, "((快 吃) 鱼)\n", "chinese").corpus == (0, 2, 1)


def test_a_minority_of_other_tags_is_warned_of():
    result = parseval.score_spans(tree_file("(S a/NN b/NN c/NN d/VV e/VV)"))
    assert "not the Penn Treebank's (VV)" in messages(result)


def test_a_scorer_refuses_other_tags_by_all_its_sentences_and_not_by_one():
    scorer = parseval.SpanScorer()
    scorer.add(tree_file("(IP a/NN b/NN c/VV d/VV e/PU)"), None)
    with pytest.raises(parseval.InputError, match="most tags are not"):
        scorer.result()
    scorer.add(tree_file("(S a/NN b/NN c/NN)"), None)
    assert scorer.result().sentences == 2


def test_unknown_words_do_not_pass_for_a_sentence_that_is_left_out():
    gold = tree_file("(INTJ Oh/UH ,/, !/.)", "(S (NP Old/JJ owls/NNS) nap/VBP)", "(S Voles/NNS (VP dig/VBP in/RP))")
    for trust_order in False, True:
        result = parseval.score_spans(gold, "(([UNK] [UNK]) [UNK])\n((<unk> dig) in)\n", trust_order=trust_order)
        assert (result.corpus, result.warnings) == ((1, 2, 2), [])


@pytest.mark.parametrize("failure", ["", "(())", "(ROOT ())"])
def test_a_failed_parse_is_found_among_sentences_of_one_length(failure):
    gold = tree_file("(S (NP Old/JJ owls/NNS) nap/VBP)", "(S Voles/NNS (VP dig/VBP in/RP))")
    result = parseval.score_spans(gold, f"\n{failure}\n(voles (dig in))\n\n")
    assert result.corpus == (1, 2, 1)
    assert "no parse for 1 sentence" in messages(result)


def test_a_long_file_with_blank_lines_between_trees_of_one_length_stays_in_step():
    gold = tree_file(*["(S (NP Old/JJ owls/NNS) nap/VBP)", "(S Voles/NNS (VP dig/VBP in/RP))"] * 150)
    result = parseval.score_spans(gold, "((w w) w)\n\n(w (w w))\n\n" * 150, trust_order=True)
    assert (result.corpus, result.warnings) == ((300, 300, 300), [])


def test_code_fences_are_no_sentences():
    assert parseval.score_spans(GOLD, "```\n((the (2 cats)) (sat down))\n(dogs bark)\n```\n").corpus == (2, 2, 3)


def test_a_stray_tree_of_another_shape_is_taken_only_with_the_golds_words():
    first = "((the (2 cats)) (sat down))\n"
    assert parseval.score_spans(GOLD, first + "(X dogs bark)\n").corpus == (2, 2, 3)
    with pytest.raises(parseval.InputError, match=r"^<test>:2: sentence 2 has 4 words"):
        parseval.score_spans(GOLD, first + "(X (X cows) moo)\n", trust_order=True)


def test_other_spellings_are_warned_of():
    result = parseval.score_spans(GOLD, "((the (2 kats)) (sat down))\n(dogs bark)\n")
    assert result.corpus == (2, 2, 3)
    assert "<test>:1: some words differ from the gold's (1 sentence" in messages(result)


def test_sentences_of_one_length_that_change_places_are_refused():
    sentences = ["ants build nests", "bees make honey", "cows chew grass", "dogs chase cars", "eels swim far"]
    gold = tree_file(*(f"(S {each.replace(' ', '/NN ')}/NN)" for each in sentences))
    with pytest.raises(parseval.InputError, match=r"^<test>:3: sentence 3 shares almost no words"):
        parseval.score_spans(gold, "".join(f"({sentences[at]})\n" for at in (0, 1, 3, 2, 4)))


@pytest.mark.parametrize(
    ("test", "fault"),
    [
        ("((the (2 cats)) (sat down))\n", "ends before sentence 2"),
        ("((the (2 cats)) (sat down))\n(dogs bark)\n(cows (eat hay))\n", "no sentence left for this tree"),
        ("((the (2 cats)) sat)\n(dogs bark)\n", "sentence 1 has 4 words, but .* has 5, or 7 with punctuation"),
        ("((the (2 cats)) (sat down)\n(dogs bark)\n", "lacks 1 closing"),
    ],
)
def test_a_test_that_does_not_fit_is_refused(test, fault):
    with pytest.raises(parseval.InputError, match=fault):
        parseval.score_spans(GOLD, test)


def test_words_may_have_spaces_where_the_golds_do():
    gold = "(S (NP (N Học sinh)) (VP (V đọc) (NP (N sách) (A mới))) (. .))\n"
    test = "(X (X (T Học sinh) (T đọc)) (X (T sách) (T mới)))\n"
    assert parseval.score_spans(gold, test, "COLLINS").corpus == (1, 2, 2)


def test_a_tree_that_does_not_fit_is_quoted_in_the_shape_of_its_file():
    with pytest.raises(parseval.InputError, match=r"^<test>:2: sentence 2 has 4 words, .*'cows eat dry hay'"):
        parseval.score_spans(GOLD, "((the (2 cats)) (sat down))\n(cows (eat (dry hay)))\n")


@pytest.mark.parametrize("test", ["(((a (( ()) b) ((() )) c) d))", "(X (X (X a (X ( ()) b) (X (X (X ) )) c) d))"])
def test_spaces_show_which_of_several_parentheses_in_a_row_are_words(test):
    gold = tree_file("(S (NP a/NN -LRB-/-LRB- -LRB-/-LRB- b/NN) -RRB-/-RRB- -RRB-/-RRB- (NP c/NN d/NN))")
    assert parseval.score_spans(gold, [test]).corpus == (2, 2, 2)


def test_a_binary_tree_can_have_a_span_that_touches_neither_end():
    gold = "(S (NN a) (VP (NP (NN b) (NN c)) (NN d)) (NN e) (NN f))"
    baselines = parseval.score_spans([gold], [gold]).to_dict()["baselines"]
    # The two gold spans are among the four of a binary tree, and neither branching tree has one.
    assert [each["sentence_f1"] for each in baselines.values()] == pytest.approx([0, 0, 200 / 3], abs=0.01)
