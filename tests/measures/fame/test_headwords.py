import pytest
from support import messages

import parseval

GOLD = "1\nsubj(open, door)\nmod(door, red)\nconj(shut, open)\n"
TEST = "1\nsubj(open, door)\ndobj(open, key)\nmod(red, door)\nmod(key, old)\nconj(open, shut)\n"


def test_both_sides_keep_the_relations_whose_head_is_listed(command, write):
    write("gold", GOLD), write("test", TEST), write("heads", "open\n\nkey\n")
    figures = command("fame --headwords heads --format json gold test").json
    assert [figures["levels"]["type"][key] for key in ("matched", "gold", "test")] == [2, 2, 4]
    assert parseval.score_fame(GOLD, TEST, headwords={"key", "open"}).to_dict() == figures
    assert parseval.score_fame(GOLD, TEST, headwords=["open"]).signature != figures["signature"]


def test_headwords_that_the_gold_lacks_are_warned_of():
    assert "no gold relation has one of the headwords" in messages(parseval.score_fame(GOLD, TEST, headwords=["Open"]))


@pytest.mark.parametrize(
    ("text", "fault"), [("\n", "heads: this has no headwords"), ("open\nshut key\n", "heads:2: 'shut key'")]
)
def test_a_file_that_is_no_list_of_words_is_refused(command, write, text, fault):
    assert fault in command("fame --headwords", write("heads", text), write("gold", GOLD), "gold").err
