import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import gr_file, messages, relations

import parseval

CORPORA = st.lists(st.tuples(*[st.lists(relations(), min_size=1, max_size=6)] * 2), min_size=2, max_size=3)
MATCHES = st.sampled_from("eshou")


def score(gold, test, match="e", **options):
    return parseval.score_relations(gr_file(gold), gr_file(test), match=match, **options)


def test_a_relation_counts_once_in_the_row_of_each_ancestor():
    rows = score("dobj a b, iobj a c, ncsubj a d _", "").relations
    assert [rows[name].gold for name in ("dobj", "obj", "subj_dobj", "arg", "dependent", "mod")] == [1, 2, 2, 3, 3, 0]


def test_under_the_hierarchy_a_pair_agrees_at_shared_ancestors_and_micro_adds_up_the_rows():
    result = score("iobj a b", "pcomp a b", "h")
    assert (result.relations["comp"].f1, result.relations["obj"].f1) == (100, 0)
    # They share comp, arg, arg_mod and dependent. iobj has six rows, and pcomp five.
    assert (result.micro.recall, result.micro.precision) == (pytest.approx(400 / 6), 80)


def test_otherwise_a_pair_counts_under_each_sides_own_type():
    rows = score("dobj a b", "comp a b", "s").relations
    assert (rows["dobj"].recall, rows["dobj"].test, rows["comp"].precision) == (100, 0, 100)


def test_macro_is_over_the_types_in_the_gold():
    macro = score("det a b, det a c, aux a d", "det a b, aux a d, conj a e").macro
    assert macro == (100, 75, pytest.approx(2 * 100 * 75 / 175))


def test_the_sentence_mean_weighs_sentences_alike_and_a_failed_parse_is_zero():
    gold, test = gr_file("det a b", "det a b, det a c, det a d, det a e", "det a b"), gr_file("det a b", "det a b", "")
    mean = parseval.score_relations(gold, test, match="e").sentence_mean
    assert (mean.precision, mean.recall) == pytest.approx((200 / 3, 125 / 3))


def test_the_confusion_matrix_holds_leftovers_whose_slots_match():
    confusion = score("dobj a b, det c d, aux e f", "iobj a b, det c d, conj g h").confusion
    assert confusion == {("dobj", "iobj"): 1, ("det", "det"): 1, ("aux", None): 1, (None, "conj"): 1}


class TestWeights:
    gold, test = gr_file("det a b, aux a c"), "1\n{\n0.5 (det a b)\n0.25 (det a x)\n7 (aux a c)\n}\n"

    def test_a_test_relation_counts_by_its_weight_up_to_one(self):
        micro = parseval.score_relations(self.gold, self.test, match="e").micro
        assert (micro.precision, micro.recall) == (pytest.approx(150 / 1.75), 75)

    def test_the_threshold_drops_those_below_it(self):
        micro = parseval.score_relations(self.gold, self.test, match="e", threshold=0.5).micro
        assert (micro.precision, micro.recall) == (100, 75)

    def test_weights_in_the_gold_are_warned_of(self):
        assert "weights in the gold" in messages(parseval.score_relations(self.test, self.gold))


@given(CORPORA, MATCHES)
def test_a_corpus_against_itself_scores_100(corpus, match):
    gold = [ours for ours, _ in corpus]
    result = parseval.score_relations(gold, gold, match=match)
    assert result.micro.f1 == result.macro.f1 == result.sentence_mean.f1 == 100


@given(CORPORA)
def test_under_equality_swapping_the_sides_swaps_precision_and_recall(corpus):
    gold, test = zip(*corpus)
    one, other = parseval.score_relations(gold, test, match="e"), parseval.score_relations(test, gold, match="e")
    assert (one.micro.precision, one.micro.recall) == (other.micro.recall, other.micro.precision)


@given(CORPORA, MATCHES, st.data())
def test_the_order_of_a_sentences_lines_changes_nothing(corpus, match, data):
    shuffled = [[data.draw(st.permutations(side)) for side in pair] for pair in corpus]
    one, other = (parseval.score_relations(*zip(*each), match=match) for each in (corpus, shuffled))
    assert (one.to_dict(), one.confusion) == (other.to_dict(), other.confusion)


@given(CORPORA, MATCHES)
def test_results_add_up(corpus, match):
    whole, first, rest = (parseval.score_relations(*zip(*c), match=match) for c in (corpus, corpus[:1], corpus[1:]))
    total = first + rest
    assert (total.micro, total.macro, total.confusion) == (whole.micro, whole.macro, whole.confusion)
    assert total.sentence_mean == pytest.approx(whole.sentence_mean)
