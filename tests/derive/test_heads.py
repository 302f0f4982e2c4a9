import pytest

from parseval.derive.heads import HeadRules, read_rules
from parseval.errors import InputError
from parseval.version import digest


def rules(text: str) -> HeadRules:
    return read_rules(text, "my.heads")


def test_first_and_last_search_from_opposite_ends() -> None:
    both = rules("format 1\nA: first X Y\nB: last X Y")
    assert both.choose("A", ["Z", "Y", "X", "Z"]) == 1
    assert both.choose("B", ["Z", "Y", "X", "Z"]) == 2


def test_the_first_line_that_finds_a_child_decides() -> None:
    assert rules("format 1\nA B: first W\nA B: first Y\nA B: first X").choose("B", ["X", "Y"]) == 1


def test_lines_for_any_phrase_come_after_a_phrases_own() -> None:
    both = rules("format 1\n*: last *\nA: first X")
    assert both.choose("A", ["Y", "X", "Z"]) == 1
    assert both.choose("A", ["Y", "Y", "Z"]) == both.choose("Unknown", ["Y", "X", "Z"]) == 2


def test_the_first_child_is_the_head_when_no_line_finds_one() -> None:
    assert rules("format 1").choose("A", ["X", "Y"]) == 0


def test_a_hash_within_a_line_is_the_pound_sign_and_not_a_comment() -> None:
    assert rules("format 1\n  # money\nQP: first $ #").choose("QP", ["RB", "#", "CD"]) == 1


@pytest.mark.parametrize(("text", "line"), [("", 1), ("NP: last NN", 1), ("# new\nformat 2", 2)])
def test_the_format_line_must_come_first(text: str, line: int) -> None:
    with pytest.raises(InputError, match=f"my.heads:{line}: .*format 1"):
        rules(text)


@pytest.mark.parametrize("rule", ["NP last NN", "NP: leftmost NN", "NP: last", ": last NN"])
def test_a_bad_rule_is_reported_with_its_file_and_line(rule: str) -> None:
    with pytest.raises(InputError, match=r"my\.heads:3: .*not a head rule"):
        rules(f"format 1\n\n{rule}")


def test_the_digest_follows_the_rules_and_not_their_layout() -> None:
    plain = digest(rules("format 1\nA: first X Y\nB: first X Y"))
    assert plain == digest(rules("format 1\n# both\n\nB  A :  first Y X"))
    assert plain != digest(rules("format 1\nA: last X Y\nB: first X Y"))


def test_a_byte_order_mark_and_any_line_ending_are_read() -> None:
    assert rules("\ufeffformat 1\r\nA: last X\r\n") == rules("format 1\nA: last X")
