"""Lines of a test that hold no tree, or whose JSON is broken."""

import json

import pytest
from support import messages, tree_file

import parseval

GOLD = tree_file(
    "(S (NP Old/JJ owls/NNS) (VP nap/VBP here/RB))",
    "(INTJ Yes/UH)",
    "(S Voles/NNS (VP dig/VBP in/RP))",
    "(S (NP The/DT rain/NN) (VP fell/VBD hard/RB))",
)
"""Its sentences have 2, 1 and 2 spans. Each test below finds 2, 1 and 1 of them."""
TESTS = {
    "tagged": [
        "(X (X (T old) (T owls)) (X (T nap) (T here)))",
        "(X (T voles) (X (T dig) (T in)))",
        "(X (T the) (X (T rain) (X (T fell) (T hard))))",
    ],
    "labelled": ["(X (X old owls) (X nap here))", "(X voles (X dig in))", "(X the (X rain (X fell hard)))"],
    "bare": ["((old owls) (nap here))", "(voles (dig in))", "(the (rain (fell hard)))"],
    "no outer brackets": ["(old owls) (nap here)", "voles (dig in)", "(the (rain (fell hard)))"],
    "xcfg": [
        json.dumps(["old owls nap here", [[0, 1], [2, 3], [0, 3]]]),
        json.dumps(["voles dig in", [[1, 2], [0, 2]]]),
        json.dumps(["the rain fell hard", [[2, 3], [1, 3], [0, 3]]]),
    ],
    "DIORA": [
        json.dumps({"example_id": 0, "tree": [["old", "owls"], ["nap", "here"]]}),
        json.dumps({"example_id": 1, "tree": ["voles", ["dig", "in"]]}),
        json.dumps({"example_id": 2, "tree": ["the", ["rain", ["fell", "hard"]]]}),
    ],
}
every_shape = pytest.mark.parametrize("lines", TESTS.values(), ids=TESTS)


def score(*lines, gold=GOLD, **options):
    return parseval.score_spans(gold, "".join(f"{line}\n" for line in lines), **options)


@every_shape
def test_a_file_of_trees_alone_gets_no_note(lines):
    result = score(*lines)
    assert (result.corpus, result.warnings) == ((4, 5, 5), [])


@every_shape
@pytest.mark.parametrize("text", ["Here are the trees:", "log p = -3.5", "Done (at last)."])
@pytest.mark.parametrize("at", range(4))
def test_other_text_is_passed_over_with_a_note(lines, text, at):
    result = score(*lines[:at], text, *lines[at:])
    assert result.corpus == (4, 5, 5)
    assert messages(result) == f"<test>:{at + 1}: passed over: 1 line with no tree, from '{text}' on"


def test_code_fences_are_counted_in_the_note():
    result = score("```lisp", *TESTS["bare"], "```")
    assert messages(result) == "<test>:1: passed over: 2 lines with no tree, from '```lisp' on"


@every_shape
def test_a_message_in_place_of_a_tree_is_a_failed_parse(lines):
    result = score(lines[0], "Parse failed.", lines[2])
    assert result.corpus == (3, 5, 4)
    assert "<test>:2: passed over: 1 line" in messages(result)
    assert "no parse for 1 sentence" in messages(result)


def test_a_long_run_of_messages_is_as_many_failed_parses():
    result = score(*TESTS["tagged"] * 20, *["Parse failed."] * 30, *TESTS["tagged"], gold=GOLD * 31)
    assert result.corpus == (4 * 21, 5 * 31, 5 * 21)
    assert "<test>:61: passed over: 30 lines" in messages(result)


def test_other_text_does_not_hide_a_tree_too_many():
    with pytest.raises(parseval.InputError, match=r"^<test>:5: <gold> has no sentence left"):
        score(*TESTS["bare"], "and one more", TESTS["bare"][0])


@pytest.mark.parametrize(
    ("shape", "broken"),
    [("xcfg", '["voles dig in", [[1, 2], ['), ("xcfg", '["voles dig in", [[0, 1], [1, 2]]]'), ("DIORA", '{"tree": [')],
)
def test_a_broken_line_of_json_is_a_failed_parse(shape, broken):
    result = score(TESTS[shape][0], broken, TESTS[shape][2])
    assert result.corpus == (3, 5, 4)
    assert "<test>:2: taken for a failed parse: " in messages(result)


def test_a_broken_line_stands_for_only_one_sentence():
    first, second, third = TESTS["xcfg"]
    with pytest.raises(parseval.InputError):
        score(first[:20] + second, third)


def test_lines_are_put_in_order_in_spite_of_a_broken_one_and_other_text():
    first, second, third = TESTS["DIORA"]
    assert score(third, "epoch 3 done", first, second[:-3]).corpus == (3, 5, 4)
