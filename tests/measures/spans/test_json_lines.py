import json

import pytest
from support import messages, tree_file

import parseval

GOLD = tree_file(
    "(S (NP The/DT owl/NN) (VP hunts/VBZ (NP small/JJ voles/NNS)) ./.)",
    "(INTJ Yes/UH)",
    "(S Rain/NN (VP fell/VBD -LRB-/-LRB- hard/RB -RRB-/-RRB-))",
)
TREES = [[[["The", "owl"], [["hunts", "small"], "voles"]], "."], "Yes", ["Rain", ["fell", ["(", ["hard", ")"]]]]]


def faults(result):
    """Binary trees that hang the final stop last also get a note on the span of the whole sentence."""
    return [each for each in result.warnings if "second bracket" not in each.message]


def diora_file(trees, ids):
    return "".join(json.dumps({"example_id": each, "tree": tree}) + "\n" for each, tree in zip(ids, trees))


def test_diora_writes_a_tree_as_nested_lists_and_one_word_as_a_string():

    result = parseval.score_spans(GOLD, diora_file(TREES, ["0", "1", "2"]))
    assert (result.sentences, result.corpus, faults(result)) == (2, (3, 4, 4), [])


@pytest.mark.parametrize("ids", [[10, 2, 9], ["ptb10", "ptb02", "ptb09"]])
def test_lines_written_batch_by_batch_are_put_in_the_order_of_their_ids(ids):
    result = parseval.score_spans(GOLD, diora_file([TREES[2], TREES[0], TREES[1]], ids))
    assert result.corpus == (3, 4, 4)
    assert "order of their example_id" in messages(result)


@pytest.mark.parametrize("ids", [[1, 0, 1], ["b2", "a1", "c0"], ["z", "y", "x"]])
def test_ids_that_give_no_order_leave_the_lines_as_they_are(ids):
    result = parseval.score_spans(GOLD, diora_file(TREES, ids))
    assert (result.corpus, faults(result)) == ((3, 4, 4), [])


def test_a_tree_that_is_null_is_a_failed_parse():
    result = parseval.score_spans(GOLD, diora_file([None, *TREES[1:]], range(3)))
    assert result.corpus == (1, 4, 1)
    assert "no parse for 1 sentence" in messages(result)


@pytest.mark.parametrize("line", ['{"tree": ["a", 7]}', '{"tree": ["a", []]}', '{"tree": ["a", "b"', '{"id": 1}'])
def test_a_line_that_holds_no_tree_is_refused(line):
    with pytest.raises(parseval.InputError, match=r"^<gold>:4: cannot read this line"):
        list(parseval.read_trees(diora_file(TREES, range(3)) + line + "\n"))


def test_comments_and_code_fences_are_no_sentences():
    result = parseval.score_spans(GOLD, f"```json\n# epoch 3\n{diora_file(TREES, range(3))}```\n")
    assert (result.corpus, faults(result)) == ((3, 4, 4), [])


def test_a_line_of_7000_words_is_recognised():
    line = json.dumps([" ".join(["word"] * 7000), [[0, 1], [0, 6999]]]) + "\n"
    assert parseval.score_spans("(S (NP (NN word) (NN word))" + " (NN word)" * 6998 + ")", line).corpus == (1, 1, 1)
