import pytest
from hypothesis import given
from support import messages, tree, tree_file, tree_pairs

import parseval
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.tree import MalformedTree

A, B, C = (tree(f"(S (NP {word}) (VP {word}s))") for word in ("ant", "bee", "cow"))
GOLD = f"{A}\n{B}\n{C}\n"


def statuses(command, write, test, gold=GOLD):
    outcome = command("brackets -d --format json", write("gold", gold), write("test", test))
    return [sentence["status"] for sentence in outcome.json["listing"]]


@given(tree_pairs())
def test_a_tree_is_written_as_it_was_read(pair):
    assert str(parse_tree(pair[0])) == pair[0]


@pytest.mark.parametrize("indent", ["    ", ""])
def test_a_tree_may_run_over_several_lines(indent):
    spread = "".join(f"( {each})\n".replace(" (VP", f"\n{indent}(VP") for each in (A, B, C))
    assert parseval.score_brackets(GOLD, spread, ignore_root=True).all.complete_sentences == 3


def test_escaped_parentheses_are_words_and_a_backslash_is_one_too():
    assert parse_tree(r"(S (X \() (X a\)))").words == ["-LRB-", "a-RRB-"]
    assert parse_tree(r"(S (SYM \))").words == ["\\"]


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("(S (NP the cat) (VP sat))", "'the' has no tag"),
        ("(S (NP (X a)", "lacks 2 closing"),
        ("(S (X a))))", "closes nothing"),
        ("(S (X a)) -3.5", "'-3.5' follows the tree"),
        ("(S (X a)) (p=0.25)", r"'\(p=0.25\)' follows the tree"),
    ],
)
def test_a_malformed_tree_is_told_what_is_wrong(text, message):
    with pytest.raises(MalformedTree, match=message):
        parse_tree(text)


@pytest.mark.parametrize("bad", [B[:-1], B + ")", "Parse failed."])
def test_a_malformed_tree_costs_its_own_sentence(command, write, bad):
    assert statuses(command, write, f"{A}\n{bad}\n{C}\n") == [0, 1, 0]
    assert "test:2: sentence 2" in messages(parseval.score_brackets("gold", "test"))


@pytest.mark.parametrize(
    ("test", "expected"),
    [
        (f"\n{B}\n{C}\n", [2, 0, 0]),
        (f"{A}\n\n{C}\n", [0, 2, 0]),
        (f"{A}\n{B}\n\n", [0, 0, 2]),
        (f"{A}\n\n{C}\n\n\n", [0, 2, 0]),
        (f"\n{A}\n{B}\n\n", [0, 0, 2]),
        (f"{A}\n\n\n\n{C}\n\n", [0, 2, 0]),
        (f"{A}\n\n{B}\n\n{C}\n\n", [0, 0, 0]),
    ],
)
def test_a_blank_line_is_a_failed_parse_only_where_a_tree_is_lacking(command, write, test, expected):
    assert statuses(command, write, test) == expected


def test_a_blank_line_that_both_files_share_is_no_sentence(command, write):
    assert statuses(command, write, f"{A}\n\n\n{C}\n", f"{A}\n\n{B}\n{C}\n") == [0, 2, 0]


@pytest.mark.parametrize("times", [1, 20_000])
def test_files_of_different_lengths_are_refused_where_their_words_part(times):
    with pytest.raises(parseval.InputError, match=f"has {3 * times - 1} trees.* has {3 * times}; .* at sentence 2 "):
        parseval.score_brackets(GOLD * times, f"{A}\n{C}\n" + GOLD * (times - 1))


def test_a_failed_parse_late_in_a_large_file_neither_repeats_nor_drops_a_sentence():
    summary = parseval.score_brackets(GOLD * 12_001, GOLD * 12_000 + f"{A}\n\n{C}\n").all
    assert (summary.sentences, summary.skipped, summary.errors) == (36_003, 1, 0)


@pytest.mark.parametrize("line", ["brackets --extra -d", "brackets --align", "gr", "report --derive --format html"])
def test_nothing_recurses_on_the_depth_of_a_tree(command, write, line):
    deep = write("deep", tree_file("(S a " * 3000 + "b" + ")" * 3000))
    code, out, _ = command(line, deep, deep)
    assert code == 0
    assert "100.00" in out


@pytest.mark.parametrize("between", ["\n", "# the next\n"])
def test_an_indented_tree_after_an_unclosed_one_is_a_sentence_of_its_own(command, write, between):
    indented = "  " + C.replace(" (VP", "\n    (VP")
    assert statuses(command, write, f"{A}\n(FRAG bee\n{between}{indented}\n") == [0, 1, 0]


def test_an_unclosed_tree_with_double_spacing_is_one_sentence(command, write):
    spaced = "(S\n\n  (NP\n\n    (X bee))\n\n  (VP (X bees))"
    assert statuses(command, write, f"{A}\n\n{spaced}\n\n{C}\n") == [0, 1, 0]


def test_bare_indices_that_are_out_of_order_cross_without_their_sentence():
    result = parseval.score_brackets("(S (VP (A 0) (B 2)) (C 1))\n", "(S (C 1) (VP (A 0) (B 2)))\n")
    assert (result.all.f1, result.discontinuous.gold) == (100, 1)


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize(("before", "place"), [(1, " (VP"), (1, " ("), (1, " "), (6000, " (VP")])
def test_one_balanced_tree_over_unindented_lines_is_one_tree(before, place):
    broken = B.replace(place, "\n" + place[1:])
    summary = parseval.score_brackets(GOLD * before + GOLD, f"{GOLD * before}{A}\n{broken}\n{C}\n").all
    assert summary.complete_sentences == summary.sentences == 3 * before + 3


def test_a_missing_parenthesis_does_not_pair_with_a_later_surplus(command, write):
    assert statuses(command, write, f"{A[:-1]}\n{B}\n{C})\n") == [1, 0, 1]


def test_parentheses_as_words_do_not_join_two_trees():
    text = f"{GOLD}(S (X a) (-LRB- ())\n(FRAG (X b) (-RRB- )))\n"
    assert parseval.score_brackets(text, text).all.valid == 5
