"""Every layout is recognised, and gives the sentences that were written in it."""

from collections import Counter

import pytest
from support import counts, messages, tree_file
from writers import COLUMNS, CROSSING, DEPENDENCIES, RANKED, RELATIONS, TREES, corpora, write_as

import parseval

GOLDS, TESTS = corpora(1, 12)


def bracket_counts(golds, tests):
    def brackets(each):
        return Counter((node.label, *node.positions()) for node in each.tree.nodes())

    pairs = [(brackets(gold), brackets(test)) for gold, test in zip(golds, tests)]
    return tuple(map(sum, zip(*(((gold & test).total(), gold.total(), test.total()) for gold, test in pairs))))


def equal_arcs(start):
    pairs = [pair for gold, test in zip(GOLDS, TESTS) for pair in zip(gold.arcs[start:], test.arcs[start:])]
    return 100 * sum(gold == test for gold, test in pairs) / len(pairs)


@pytest.mark.parametrize("name", TREES)
def test_trees_in_any_layout_score_as_their_sets_of_positions_do(name):
    result = parseval.score_brackets(write_as("lines", GOLDS), write_as(name, TESTS), "COLLINS", ignore_root=True)
    assert (counts(result), result.all.tagging_accuracy) == (bracket_counts(GOLDS, TESTS), 100)


@pytest.mark.parametrize("test_name", CROSSING)
@pytest.mark.parametrize("gold_name", CROSSING)
def test_the_formats_with_crossing_branches_agree_in_any_mix(gold_name, test_name):
    golds, tests = corpora(gold_name + test_name, 40, crossing=True)
    result = parseval.score_brackets(write_as(gold_name, golds), write_as(test_name, tests), "discontinuous")
    gapped = [node for each in golds for node in each.tree.nodes() if len(at := node.positions()) <= at[-1] - at[0]]
    assert counts(result) == bracket_counts(golds, tests)
    assert result.discontinuous.gold == len(gapped) > 0


@pytest.mark.parametrize("name", TREES)
def test_trees_in_any_layout_are_read_as_nltk_trees(name):
    trees = list(parseval.read_trees(write_as(name, GOLDS)))
    assert [[leaf.rpartition("=")[2] for leaf in tree.leaves()] for tree in trees] == [each.words for each in GOLDS]


@pytest.mark.parametrize("name", DEPENDENCIES)
def test_dependencies_in_any_layout_score_their_share_of_equal_arcs(name):
    gold, test = write_as("CoNLL-U", GOLDS), write_as(name, TESTS)
    result = parseval.score_relations(gold, test)
    assert (result.micro.f1, result.warnings) == (pytest.approx(equal_arcs(0)), [])
    if name in COLUMNS:
        assert parseval.score_dependencies(gold, test).metrics["LAS"].f1 == pytest.approx(equal_arcs(0))


@pytest.mark.parametrize("name", RELATIONS)
def test_relations_in_any_layout_score_their_share_of_equal_arcs(name):
    result = parseval.score_relations(write_as("numbered GRs", GOLDS), write_as(name, TESTS), match="e")
    assert (result.micro.f1, result.warnings) == (pytest.approx(equal_arcs(1)), [])


@pytest.mark.parametrize("name", RANKED)
def test_ranked_parses_in_any_layout_keep_their_lists(name):
    figures = parseval.score_nbest(write_as(name, GOLDS), write_as("lines", GOLDS)).to_dict()
    assert (figures["sentences"], figures["parses"], figures["reciprocal_rank"]) == (12, 24, 100)


def test_conll_2009_gives_a_test_its_predicted_columns():
    row = "{}\t{}\t_\t_\tN\tN\t_\t_\t{}\t{}\t{}\t{}\t_\t_\n"
    both = row.format(1, "a", 0, 0, "ROOT", "ROOT") + row.format(2, "b", 1, 1, "OBJ", "SBJ")
    metrics = parseval.score_dependencies(both.replace("SBJ", "OBJ"), both).metrics
    assert (metrics["UAS"].f1, metrics["LAS"].f1) == (100, 50)


def test_psd_deletes_the_id_that_a_parser_does_not_write():
    gold = "( (IP-MAT (NP-SBJ (PRO he)) (VBD cam) (CODE <P_2>) (. .))\n  (ID TEXT,1.1))\n"
    assert counts(parseval.score_brackets(gold, tree_file("( (IP (NP he/PRO) cam/VBD ./.))"), "psd")) == (3, 3, 3)


def test_untagged_trees_have_a_label_and_then_words():
    result = parseval.score_brackets("(S (N the cat) (V sat) down)\n", "(S (N the cat) (V sat down))\n", untagged=True)
    assert (counts(result), result.all.words) == ((2, 3, 3), 4)


@pytest.mark.parametrize("leaf", ["(( ()", "(-LRB- ()", "(( -LRB-)"])
def test_a_raw_parenthesis_is_a_word(leaf):
    result = parseval.score_brackets("(S (-LRB- -LRB-) (A (X a)))\n", f"(S {leaf} (A (X a)))\n")
    assert (counts(result), result.all.words) == ((2, 2, 2), 2)


def test_a_word_in_parentheses_of_its_own_is_an_error_and_is_not_dropped():
    result = parseval.score_brackets(tree_file("(S a)", "(S b)"), "(S (X a))\n(S (X b) (NN (word)))\n")
    assert result.all.errors == 1
    assert "<test>:2: sentence 2: 'word' stands in parentheses" in messages(result)


def test_a_tree_after_an_unclosed_one_is_still_read():
    summary = parseval.score_brackets(tree_file("(S a)", "(S b)"), "(S (X a)\n (S (X b))\n").all
    assert (summary.errors, summary.valid) == (1, 1)


@pytest.mark.parametrize("line", ["brackets gold bad", "convert --to trees bad", "spans bad"])
def test_a_file_with_no_readable_tree_is_refused(command, write, line):
    write("gold", tree_file("(S a)")), write("bad", "(S (X a)\n")
    assert command(line)[:2] == (1, "")


@pytest.mark.usefixtures("sample")
def test_our_own_page_is_taken_for_no_corpus(command):
    command("gr gold.gr heady.gr --output page.html")
    assert "the layout of this file is unknown" in command("gr gold.gr page.html").err


class TestRasp:
    gold = "1\n(ncsubj flew NASA _)\n"
    header = "(NASA |flew|) 1 ; (-1.0)\ngr-list: 1\n"
    relation = "(|ncsubj| |flew:2_VVD| NASA\\:1_NP1 _)\n"

    def test_lisp_escapes_the_colon_of_a_word_in_capitals(self):
        assert parseval.score_relations(self.gold, self.header + self.relation).micro.f1 == 100

    @pytest.mark.parametrize(
        ("more", "told"),
        [("(|quote| |flew:2_VVD|)\n", "it is no relation"), (f"gr-weighted: 1\n0.5 {relation}", "only gr-list")],
    )
    def test_what_is_not_scored_is_reported(self, more, told):
        result = parseval.score_relations(self.gold, self.header + self.relation + more)
        assert result.micro.f1 == 100
        assert told in messages(result)


class TestColumns:
    rows = "1\t{}\t_\t_\t_\t_\t{}\troot\t_\t_\n2\tsleeps\t_\t_\t_\t_\t{}\t{}\t_\t_\n"
    gold = rows.format("New York", 0, 1, "dep")

    def test_a_form_may_have_a_space(self):
        assert parseval.score_relations(self.gold, self.gold).micro.f1 == 100

    @pytest.mark.parametrize(
        ("fields", "told"),
        [
            ((0, 1, ""), "has no label"),
            ((0, 1, "DEP"), "case"),
            ((2, 1, "dep"), "cycle"),
            ((0, 0, "dep"), "several roots"),
        ],
    )
    @pytest.mark.parametrize("score", [parseval.score_relations, parseval.score_dependencies])
    def test_an_odd_word_is_scored_and_warned_of(self, score, fields, told):
        result = score(self.gold, self.rows.format("New York", *fields))
        assert told in messages(result)
        assert "50.00" in result.render()


class TestXml:
    sentence = '<s><graph><terminals><t id="1" word="{}" pos="N"/></terminals></graph></s>'

    @pytest.mark.parametrize("prologue", ['<!DOCTYPE c [<!ENTITY e "text">]>', '<!DOCTYPE c SYSTEM "absent.dtd">'])
    def test_an_entity_is_never_expanded(self, prologue):
        with pytest.raises(parseval.InputError, match=r"^<gold>:\d: XML entities are not expanded"):
            list(parseval.read_trees(f"{prologue}\n<c>{self.sentence.format('&e;')}</c>\n"))

    def test_the_five_built_in_names_and_numbers_are_characters(self):
        (tree,) = parseval.read_trees(f"<c>{self.sentence.format('&lt;&#228;')}</c>\n")
        assert tree.leaves() == ["0=<ä"]

    def test_a_file_that_is_cut_short_is_refused(self):
        with pytest.raises(parseval.InputError, match="the XML is broken"):
            list(parseval.read_trees(write_as("TIGER", GOLDS)[:-30]))


def test_a_skipped_word_number_in_conll_2012_is_warned_of():
    rows = "doc 0 0 a X (S* -\ndoc 0 2 b X *) -\n"
    result = parseval.score_brackets(tree_file("(S a b)"), rows)
    assert counts(result) == (1, 1, 1)
    assert "<test>:2: this is word 2, and not 1" in messages(result)
