"""evalb's rules, one at a time."""

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import counts, messages, tree, tree_pairs

import parseval
from parseval.corpus.notation.trees import parse_tree

pytestmark = pytest.mark.usefixtures("both_paths")


@pytest.fixture
def score(write):
    def score(gold, test, params="LABELED 1", **options):
        golds, tests = ([side] if isinstance(side, str) else side for side in (gold, test))
        prm = write("my.prm", params.replace(", ", "\n"))
        return parseval.score_brackets(map(tree, golds), map(tree, tests), prm, **options)

    return score


def test_recall_is_over_the_gold_and_precision_over_the_test(score):
    result = score("(S (NP a b) (VP c (NP d)))", "(S (NP a b) c d)")
    assert (result.recall, result.precision, result.f1) == (50, 100, pytest.approx(200 / 3))


def test_a_label_must_match_unless_matching_is_unlabelled(score):
    assert counts(score("(S (NP a) b)", "(S (VP a) b)")) == (1, 2, 2)
    assert counts(score("(S (NP a) b)", "(S (VP a) b)", "LABELED 0")) == (2, 2, 2)


def test_a_repeated_bracket_matches_only_as_often_as_the_other_side_has_it(score):
    assert counts(score("(NP (NP (NP a)))", "(NP (NP a))")) == (2, 3, 2)


def test_a_phrase_label_is_cut_at_a_hyphen_or_equals_sign_but_a_tag_is_not(score):
    result = score("(S=2 (NP-SBJ-1 a/NN-X) (-X- b))", "(S (NP a/NN) (-Y b))")
    assert (counts(result), result.all.tagging_accuracy) == ((3, 3, 3), 50)


def test_a_deleted_word_takes_with_it_the_brackets_that_cover_nothing_else(score):
    assert counts(score("(S (NP a) (PRN ,/P) b)", "(S (NP a ,/P) b)", "DELETE_LABEL P")) == (2, 2, 2)


def test_each_side_deletes_by_its_own_uncut_tags(score):
    assert score("(S a ,/P)", "(S a ,/P-X)", "DELETE_LABEL P").all.errors == 1


def test_a_label_equal_to_a_deleted_one_is_deleted(score):
    assert counts(score("(A (B (C a)))", "(A (B (C a)))", "DELETE_LABEL A, EQ_LABEL B A")) == (1, 1, 1)


@pytest.mark.parametrize(("gold", "test", "matched"), [("A", "B", 1), ("B", "A", 1), ("A", "C", 0)])
def test_equal_labels_are_symmetric_not_transitive_and_apply_to_tags(score, gold, test, matched):
    result = score(f"({gold} a/{gold})", f"({test} a/{test})", "EQ_LABEL A B, EQ_LABEL B C")
    assert (result.all.matched, result.all.correct_tags) == (matched, matched)


def test_gold_brackets_take_the_first_free_test_bracket_even_if_a_later_one_is_left_out(score):
    assert counts(score("(B (A a))", "(A (C a))", "EQ_LABEL A B, EQ_LABEL B C")) == (1, 2, 2)


@pytest.mark.parametrize(("word", "errors"), [("b", 0), ("c", 1)])
def test_equal_words_are_not_transitive(score, word, errors):
    assert score("(S a)", f"(S {word})", "EQ_WORD b a, EQ_WORD b c").all.errors == errors


def test_crossing_counts_test_brackets_once_each(score):
    result = score("(S (A a b) (B c d))", "(S a (C b c) d)")
    assert (result.all.crossing, result.all.no_crossing, result.all.two_or_less_crossing) == (1, 0, 100)


def test_the_cutoff_is_on_gold_words_less_those_deleted_for_length(score):
    golds = ["(S a b ,/P)", "(S a b */T)"]
    result = score(golds, golds, "CUTOFF_LEN 2, DELETE_LABEL P, DELETE_LABEL T, DELETE_LABEL_FOR_LENGTH T")
    assert (result.all.sentences, result.cutoff.sentences) == (2, 1)


def test_words_are_not_split_at_a_no_break_space(score):
    assert score("(S 1\xa0000)", "(S 1\xa0000)").all.words == 1


def test_nothing_matched_gives_zero(score):
    assert score("(A a)", "(B a)").f1 == 0


class TestFailures:
    golds = ("(S (NP a) b)", "(S (NP c) d)", "(S (NP e) f)", "(S (NP g) h)")
    tests = ("(S (NP a) b)", "(())", "(S (NP e) x)", "(S g)")

    def test_skips_and_errors_enter_no_score_and_are_warned_of(self, score):
        result = score(self.golds, self.tests)
        assert (result.all.skipped, result.all.errors, result.all.complete_match) == (1, 2, 100)
        assert counts(result) == (2, 2, 2)
        for expected in ("Words unmatch (f|x)", "Length unmatch (2|1)", "count_failures=True"):
            assert expected in messages(result)

    def test_counted_failures_add_their_gold_brackets_to_recall(self, score):
        assert counts(score(self.golds, self.tests, count_failures=True)) == (2, 8, 2)

    def test_the_run_stops_at_error_number_max_error_plus_two(self, score):
        assert score(["(S a)"] * 3, ["(S b)"] * 3, "MAX_ERROR 2").all.errors == 3
        with pytest.raises(parseval.InputError, match="stopped at error 4"):
            score(["(S a)"] * 4, ["(S b)"] * 4, "MAX_ERROR 2")


class TestWrappers:
    @pytest.mark.parametrize("label", ["TOP", "ROOT", "S1", "VROOT", ""])
    def test_a_wrapper_is_scored_with_a_warning_unless_it_is_ignored(self, score, label):
        wrapped = f"({label} (S a))"
        kept, dropped = score(wrapped, "(S a)"), score(wrapped, "(S a)", ignore_root=True)
        assert (counts(kept), counts(dropped)) == ((1, 2, 1), (1, 1, 1))
        assert "ignore_root=True" in messages(kept)
        assert "ignore_root=True" not in messages(dropped)

    def test_only_the_outermost_bracket_is_a_wrapper(self, score):
        assert counts(score("(S (ROOT a))", "(S (ROOT a))", ignore_root=True)) == (2, 2, 2)


class TestQuotes:
    params = "DELETE_LABEL Q, QUOTE_LABEL Q, QUOTE_LABEL POS"

    @pytest.mark.parametrize("order", [1, -1])
    def test_a_quote_deleted_on_one_side_only_is_put_back(self, score, order):
        result = score(*["(S (NP a '/POS) b)", "(S (NP a '/Q) b)"][::order], self.params)
        assert (counts(result), result.all.words, result.all.correct_tags) == ((2, 2, 2), 3, 2)

    def test_both_tags_must_be_quote_labels(self, score):
        assert score("(S a '/NN)", "(S a '/Q)", self.params).all.errors == 1

    def test_adjacent_quotes_are_each_put_back_once(self, score):
        assert score("(S a '/POS '/POS b)", "(S a '/Q '/Q b)", self.params).all.words == 4


class TestSpmrl:
    def test_no_word_is_deleted_and_tags_are_cut_too(self, score):
        result = score("(S#x a/N-sg ,/P)", "(S a/N#pl ,/P)", "DELETE_LABEL P", spmrl=True)
        assert (counts(result), result.all.correct_tags) == ((1, 1, 1), 2)

    def test_the_bundled_parameters_drop_an_unlabelled_wrapper_and_leave_traces_out_of_the_length(self):
        trees = [tree("( (S a */-NONE-))")]
        result = parseval.score_brackets(trees, trees, spmrl=True, cutoff=1)
        assert (counts(result), result.all.words, result.cutoff.sentences) == ((1, 1, 1), 2, 1)


def spans(text):
    return [(label.split("-")[0], start, end) for label, start, end in parse_tree(text).brackets]


@given(tree_pairs())
def test_matches_and_crossings_are_those_of_the_definition(pair):
    gold, test = map(spans, pair)
    matched = sum(min(gold.count(each), test.count(each)) for each in set(gold))
    crossing = sum(any(a < c < b < d or c < a < d < b for _, a, b in gold) for _, c, d in test)
    summary = parseval.score_brackets(*([side] for side in pair)).all
    assert (summary.matched, summary.gold, summary.test, summary.crossing) == (matched, len(gold), len(test), crossing)


@given(st.lists(tree_pairs(), min_size=2, max_size=4))
def test_self_scores_100_swapping_swaps_and_parts_add_up(pairs):
    def score(some):
        return parseval.score_brackets(*zip(*some), "COLLINS", cutoff=3)

    whole, swapped, itself = score(pairs), score([pair[::-1] for pair in pairs]), score([(g, g) for g, _ in pairs])
    assert (whole.precision, whole.recall) == (swapped.recall, swapped.precision)
    assert itself.all.complete_match == itself.all.tagging_accuracy == itself.all.no_crossing == 100
    assert (score(pairs[:1]) + score(pairs[1:])).to_dict() == whole.to_dict()
