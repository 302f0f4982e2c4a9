"""Lines that hold no tree are sentences only where the files are then in step."""

import pytest
from support import counts, messages
from writers import corpora, write_as

import parseval

GOLDS, TESTS = corpora(3, 5)
GOLD = write_as("lines", GOLDS)
LINES = write_as("lines", TESTS).splitlines()
RIGHT = parseval.score_brackets(GOLD, write_as("lines", TESTS))


def around(pattern, lines=LINES):
    return "".join(pattern.format(line) + "\n" for line in lines)


@pytest.mark.usefixtures("both_paths")
@pytest.mark.parametrize("gold_layout", ["lines", "indented", "discbracket"])
@pytest.mark.parametrize(
    "test",
    [
        around("```text\n{}\n```"),
        around("Here it is (I hope):\n\n{}\n"),
        around("{}\nlog probability: -3.5"),
        around("so good :))\n{}"),
        "Parsing...\n" + around("{}"),
        around("{}") + "Done.\n",
    ],
)
def test_they_are_passed_over_with_a_note(gold_layout, test):
    result = parseval.score_brackets(write_as(gold_layout, GOLDS) + "\n", test)
    assert (counts(result), result.all.sentences) == (counts(RIGHT), 5)
    assert "with no tree" in messages(result)


@pytest.mark.parametrize("pattern", ["-3.5\n{}", "{}\n0.25", "-1e-3\t{}"])
def test_a_probability_is_no_tree(pattern):
    result = parseval.score_brackets(GOLD, around(pattern))
    assert (counts(result), result.all.sentences) == (counts(RIGHT), 5)


def test_whole_numbers_among_trees_do_not_make_them_relations():
    trees = ["(S (NP (X ant)) (X bee))", "(S (NP (X cow)) (X dog))"]
    assert counts(parseval.score_brackets(around("{}", trees), around("{}\n0", trees))) == (4, 4, 4)


def test_several_parses_of_each_sentence_are_still_ranked_parses():
    with pytest.raises(parseval.InputError, match="holds n-best lists"):
        parseval.score_brackets(GOLD, write_as("Berkeley", TESTS))


@pytest.mark.parametrize(
    "test",
    [
        around("```\n{}\n```", [*LINES[:2], "I cannot parse this.", *LINES[3:]]),
        "Parsing...\n" + around("{}", [*LINES[:2], "", *LINES[3:]]),
        around("{}", [*LINES[:2], "", *LINES[3:], "Done."]),
    ],
)
def test_the_words_find_a_failed_parse_among_them(command, write, test):
    listing = command("brackets -d --format json", write("gold", GOLD), write("test", test)).json["listing"]
    assert [sentence["status"] for sentence in listing] == [0, 0, 2, 0, 0]


@pytest.mark.parametrize("score", [parseval.score_relations, lambda *both: parseval.score_brackets(*both, align=True)])
def test_every_scorer_passes_over_them(score):
    assert score(GOLD, around("```\n{}\n```")).to_dict() == score(GOLD, around("{}")).to_dict()


def test_alignment_is_not_advised_for_a_surplus_failed_parse(command, write):
    code, _, err = command("brackets", write("gold", GOLD), write("test", "(())\n" + GOLD))
    assert (code, "has 6 trees" in err, "--align" in err) == (1, True, False)
