"""A warning or a refusal names the file that it is about, the numbers at stake, and the option that would help."""

import pytest
from figures.lopsided import conllu
from support import counts, gr_file, tree, tree_file

import parseval
from parseval import compare, score_brackets, score_dependencies, score_nbest, score_relations, score_spans

A, B, C = (tree(f"(S (NP {one}/NN {two}/NN) go/VB)") for one, two in ("ab", "cd", "ef"))
JOINED, SPLIT = f"(S {A} {B})", A.replace("(VB go)", "(VB g) (VB o)")
ARCS, GRS = conllu("a 0 root X; ! 1 dep X"), gr_file("det a b")
COLLINS = {"params": "COLLINS"}


def side_by_side(gold, test, **options):
    return compare(gold, {"new": test}, page=False, **options)


def ranked(gold, test, **options):
    return score_nbest([[each] for each in test], gold, **options)


@pytest.mark.parametrize(
    ("function", "gold", "test", "options", "parts"),
    [
        (score_brackets, [A], [A], {}, ["params=", "COLLINS.prm"]),
        (score_brackets, [A], [A], {"discontinuous": True}, ["params=", "discontinuous.prm"]),
        (score_brackets, [A, B], [f"(ROOT {A})", B], COLLINS, ["in 1 sentence", "ignore_root=True"]),
        (
            score_brackets,
            [A, A, A, B, C],
            [SPLIT, None, None, A, C],
            COLLINS,
            ["4 of 5 sentences", "2 errors, 2 skipped", "count_failures=True", "align=True scores 1 "],
        ),
        (score_brackets, [A, B], [A, SPLIT], COLLINS, ["<test>:2: sentence 2: Length unmatch (3|4)"]),
        (score_brackets, [A, B], [JOINED], {"align": True}, ["align=True repaired 2 sentences"]),
        (score_brackets, [A, B], [JOINED], {"align": True, "groups": ["x", "y"]}, ["<test>: sentence 2 ", "(1 such"]),
        (score_brackets, [A, B, C], [A, None, None], {"groups": list("xyz")}, ["<test>: ", "2 groups (y, z)"]),
        (score_brackets, [tree("(GRUP a b)")] * 9, [tree("(GRUP a b)")] * 9, {"by": "error"}, ["GRUP"]),
        (score_brackets, [A], [A], {"untagged": True}, ["<test>: ", "untagged=True"]),
        (score_spans, [A, B, C], [None, B, None], {}, ["<test>: ", "2 sentences"]),
        (score_spans, [A, B], [A, B.replace("go", "ran")], {}, ["<test>:2: ", "(1 sentence)"]),
        (score_spans, [A.replace("VB", "ZZ")], [A], {}, ["<gold>: ", "(ZZ)", "params"]),
        (score_dependencies, ARCS, ARCS, {"punct": "tag"}, ["<gold>: ", "punct='tag'", "punct='form'"]),
        (score_dependencies, ARCS, ARCS, {"columns": "ID,FORM,HEAD,DEPREL"}, ["<test>: ", "4 columns", "so columns"]),
        (score_dependencies, ARCS, ARCS, {"enhancements": "13"}, ["3 of enhancements"]),
        (score_relations, GRS, GRS, {"subtypes": True}, ["punct and subtypes"]),
        (score_relations, GRS, GRS, {"only": "aux,conj"}, ["<gold>: ", "aux, conj"]),
        (score_relations, [A, B], [A, B[:-1]], {}, ["<test>:2: ", "parenthes", "no relations"]),
        (ranked, [A, B], [A, A], {"trust_order": True}, ["1 sentence", "count_failures=True"]),
        (side_by_side, [A, B], [A, None], COLLINS, ["<new>: 1 of 2 sentences"]),
        (side_by_side, [A], [A], {"trials": 5}, ["trials changes nothing", "add significance"]),
        (side_by_side, ([A], GRS), [A], {}, ["new has no relations", "derive=True"]),
        (side_by_side, [A], ([A], GRS), {}, ["the gold has no relations", "derive=True"]),
    ],
)
def test_a_warning(function, gold, test, options, parts):
    told = [str(each).replace("`", "") for each in function(gold, test, **options).warnings]
    assert any(all(part in each for part in parts) for each in told), told
    assert not any("None" in each for each in told)


@pytest.mark.parametrize(
    ("function", "gold", "test", "options", "parts"),
    [
        (
            score_brackets,
            [A] * 4,
            [SPLIT] * 4,
            {"max_errors": 1},
            ["<test>: ", "error 3,", "is 1;", "in 3 of", "align="],
        ),
        (score_brackets, [A], [A], {"align": True, "discontinuous": True}, ["align=True"]),
        (score_brackets, [A], [A], {"traces": True, "discontinuous": True}, ["traces=True"]),
        (score_brackets, [A], [A], {"groups": ["x"], "by": "file"}, ["groups or by='file'"]),
        (score_brackets, [A], [A], {"groups": ["x", "y"]}, ["<groups>: ", "2 labels", "<gold> has 1 sentence"]),
        (score_brackets, [A], [A, B], {"groups": ["x"], "align": True}, ["<test>: ", "<gold> lacks"]),
        (score_spans, [A, B, C], [A, B], {}, ["<test>: ", "sentence 3 ", "'e f go' at <gold>:3"]),
        (score_spans, [A, B], [A, B, C], {}, ["<test>:3: <gold> "]),
        (score_spans, [A, B], [A, JOINED], {}, ["<test>:2: sentence 2 has 6 words", "<gold>:2 has 3 "]),
        (score_spans, [A], [A], {"max_length": 2}, ["<gold>: ", "at most 2 ", "params"]),
        (score_spans, [A, B], [[(0, 2)], [(1, 4)]], {}, ["<test>:2: ", "(1, 4)", "has 3 ", "'c d go' at <gold>:2"]),
        (score_spans, [A, B], [[(0, 2)], [(1, 1)]], {}, ["<test>:2: (1, 1) "]),
        (score_spans, [A, B], [[(0, 2)], [(1, 2, 3)]], {}, ["<test>:2: (1, 2, 3) "]),
        (score_spans, [A, B], [[(0, 2)], B], {}, ["<test>:2: ", "not str"]),
        (score_spans, [A, B], [[(0, 2)]], {}, ["<test>: has 1 list ", "<gold> has 2 sentences", "the 2 that"]),
        (score_dependencies, ARCS, ARCS, {"enhancements": "7"}, ["enhancements is '7'"]),
        (score_relations, GRS, GRS, {"compat": "rasp2006", "partial_credit": 0.5}, ["compat or partial_credit"]),
        (score_relations, GRS, GRS, {"compat": "rasp2011", "match": "e"}, ["match='e'", "compat='rasp2006'"]),
        (score_relations, ARCS, ARCS, {"compat": "rasp2006"}, ["compat is", "not ud"]),
        (score_relations, GRS, GRS, {"only": "dobjj"}, ["only names 'dobjj'", "rasp", "did you mean dobj"]),
        (score_relations, GRS, GRS, {"by": "direction"}, ["by arc-length and direction"]),
        (score_relations, GRS, ARCS, {}, ["<test>: ", "<gold> holds"]),
        (score_relations, [A], [A], {"inventory": "carroll98"}, ["carroll98"]),
        (score_relations, GRS, GRS, {"text": ["a b", "c d"]}, ["<text>: ", "<text> has 2 ", "<gold> has 1 "]),
        (side_by_side, [A], GRS, {}, ["<new>: ", "derive=True"]),
        (side_by_side, [A], [A], {"measure": "deps"}, ["<gold>: ", "measure='deps'"]),
    ],
)
def test_a_refusal(function, gold, test, options, parts):
    with pytest.raises(parseval.ParsevalError) as refusal:
        function(gold, test, **options)
    told = str(refusal.value).replace("`", "")
    assert [part for part in parts if part in told] == parts, told


def test_a_gold_whose_trees_and_relations_differ_is_refused_at_its_line_unless_it_is_trusted(command, write):
    write("g.mrg", tree_file("(S owls hunt voles)", "(S ferries leave early)"))
    write("g.gr", gr_file("det ant bee, det ant cow", "det dog eel, det dog fox"))
    assert command("report g g").err.startswith("g.gr:1: ")
    assert command("report --trust-order g g").code == 0


@pytest.mark.parametrize(
    ("order", "told"), [((1, 2, 10), "the numbers in their names"), ((1, 10, 2), "order of their names")]
)
def test_the_order_that_a_folder_is_read_in_is_named(write, order, told):
    trees = {1: "(S owls hunt voles)", 2: "(S ferries leave early)", 10: "(S bakers give rolls)"}
    for number, each in trees.items():
        write(f"gold/s{number}.mrg", tree_file(each))
    result = score_brackets("gold", tree_file(*map(trees.get, order)), "COLLINS", groups=list("xyz"))
    assert [told in each.message for each in result.warnings if each.file == "<groups>"] == [True]


@pytest.mark.parametrize(("first", "expected"), [(1, (2, 2, 2)), (2, (6, 6, 7)), (3, (6, 6, 7)), (4, (8, 8, 9))])
def test_first_under_alignment_takes_the_groups_that_start_among_those_sentences(first, expected):
    assert counts(score_brackets([C, A, B, C], [C, JOINED, C], align=True, first=first)) == expected


def test_a_stray_tree_of_two_words_in_another_shape_is_still_scored():
    assert score_spans([A, tree("(S x/NN y/NN)"), B], [A, "(x y)", B]).score == 100


def test_a_file_of_trees_that_is_too_short_is_told_how_to_mark_a_failure():
    with pytest.raises(parseval.InputError, match=r"with \(\(\)\) for a failed parse$"):
        score_brackets([A, B], [A])


def test_files_of_unequal_length_are_quoted_where_their_words_part():
    with pytest.raises(parseval.InputError, match="'e f go' against 'c d go' at <gold>:2"):
        score_brackets([A.replace("go", "so"), B, C], [A.replace("go", "so"), C])


def test_a_doubt_about_the_pairing_of_words_is_told_once():
    gold = conllu("_ 0 root; _ 1 dep", "_ 0 root", "a 0 root") * 2
    test = conllu("_ 0 root", "_ 0 root; _ 1 dep", "a 0 root") * 2
    assert [each.line for each in score_dependencies(gold, test).warnings if "all _" in each.message] == [1]


def test_other_words_are_told_under_the_rules_for_crossing_branches_too():
    found = score_brackets([A, B], [A, SPLIT], "discontinuous", discontinuous=True).warnings
    assert (found[0].file, found[0].line) == ("<test>", 2)


def test_the_tags_of_a_historical_corpus_call_for_its_parameter_file():
    found = score_brackets([A.replace("(NP", "(CODE p.1) (NP")], [A], "COLLINS").warnings
    assert "DELETE_LABEL CODE, as params='psd'" in found[0].message
    assert found[0].message.endswith(" has")


def test_a_multiword_whose_parts_are_in_the_text_is_no_stray():
    gold = gr_file("det New_York the", "det New_Haven the")
    found = score_relations(gold, gr_file("", ""), text=["the New York", "the New York"], trust_order=True).warnings
    assert [(each.file, each.line) for each in found] == [("<gold>", 5)]


def test_spans_counts_the_sentences_whose_words_differ():
    (found,) = score_spans([A, B, C], [A.replace("go", "ran"), B, C.replace("go", "ran")]).warnings
    assert (found.line, "(2 sentences," in found.message) == (1, True)


def test_spans_takes_a_format_with_positions_unless_branches_cross():
    whole, crossing = "(S (NP (NN 0=a) (NN 1=b)) (VB 2=go))\n", "(S (NP (NN 0=a) (VB 2=go)) (NN 1=b))\n"
    assert score_spans(whole, [A]).score == 100
    with pytest.raises(parseval.InputError, match=r"^<gold>:2: .*crossing"):
        score_spans(whole + crossing, [A, A])


def test_a_report_that_leaves_out_the_rows_of_deps_names_the_line():
    gold = conllu("a 0 root X _ _ _ 0:root; b 1 dep X _ _ _ 1:dep")
    found = side_by_side(gold, gold.replace("1:dep", "9:dep")).warnings
    assert [(each.file, each.line) for each in found if "left out" in each.message] == [("<new>", 2)]


def test_a_sentence_too_large_for_tree_edit_distance_names_the_option(monkeypatch):
    monkeypatch.setattr("parseval.measures.brackets.similarity.tree_edit.MAX_STEPS", 1)
    with pytest.raises(parseval.InputError, match=r"^<test>: sentence 1 .*`ted`"):
        score_brackets([A], [tree("(S a/NN (VP b/NN go/VB))")], ted=True)


def test_the_named_summary_has_both_files(command, write):
    assert "=== Summary: g\tvs\tt ===" in command("brackets -V", write("g", A), write("t", A)).out
