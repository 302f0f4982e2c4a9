"""What each kind of option takes, keeps and refuses, and what it tells the command line."""

import io
import math
import sys
from pathlib import Path

import pytest

from parseval import UsageError
from parseval.measures import declarations as kinds

WHERE = {"flags": ["-x"], "needs": "other"}


def declared(kind, *arguments, **keywords):
    return getattr(kinds, kind)("Help.", *arguments, **keywords).metadata["declaration"]


@pytest.mark.parametrize(
    ("kind", "arguments", "default", "typed_as", "metavar", "choices"),
    [
        ("switch", (), False, bool, "", ()),
        ("number", (), None, int | None, "N", ()),
        ("numbers", ("K",), (), list[int] | None, "K", ()),
        ("limit", (), None, int | None, "N", ()),
        ("fraction", ("K", 0.5), 0.5, float | None, "K", ()),
        ("choice", ("K", ["a", "b"], "b"), "b", str | None, "K", ["a", "b"]),
        ("text", ("K",), None, str | None, "K", ()),
        ("names", ("K", ["a", "b"]), (), list[str] | None, "K", ["a", "b"]),
        ("settings_files", ("K",), (), list[str] | None, "K", ()),
        ("source", (), None, str | None, "FILE", ()),
    ],
)
def test_a_declaration_holds_what_its_flag_is_made_from(kind, arguments, default, typed_as, metavar, choices):
    found = declared(kind, *arguments, **WHERE)
    assert found == kinds.Declaration(default, "Help.", found.check, typed_as, metavar, choices, **WHERE)
    assert found.checked("x", None) == default


def test_what_only_adds_to_the_output_is_not_signed():
    shown, by = declared("shown", ["-x"]), kinds.breakdowns("label").metadata["declaration"]
    assert [(each.signed, each.in_report, each.in_scorer, each.heading) for each in (shown, by)] == [
        (False, False, True, kinds.MORE)
    ] * 2
    assert (shown.flags, shown.help, declared("shown", in_scorer=False).in_scorer) == (["-x"], "Help.", False)
    assert (by.choices, "label, file" in by.help) == (("label", "file"), True)


@pytest.mark.parametrize(
    ("kind", "arguments", "kept", "refused"),
    [
        ("switch", (), [(1, True), (0, False)], []),
        ("number", (), [(0, 0), (7.0, 7)], [-1, 1.5, True, "3", math.inf, math.nan]),
        ("number", (2, 5), [(2, 2), (5, 5)], [1, 6]),
        ("numbers", ("K",), [(3, (3,)), ([1, 4.0], (1, 4)), (0, ())], []),
        ("numbers", ("K", 2), [([2], (2,))], [1]),
        ("limit", (), [(0, 0), (2.5, 2), (math.inf, sys.maxsize), (10**400, sys.maxsize)], [-1, "3", [], -(10**20)]),
        ("fraction", ("K",), [(0, 0.0), (1, 1.0), (0.25, 0.25)], [-0.5, 1.5, "1", math.nan]),
        ("choice", ("K", ["one", "two"]), [("two", "two"), ("", None)], ["t", "six", 0]),
        ("choice", ("K", ["one", "two"], "one", True), [("t", "two"), ("two", "two")], ["w", ""]),
        ("text", ("K",), [("a", "a"), ("", None)], [3]),
        ("names", ("K",), [("b, a,b", ("b", "a")), (["a,b", "", "c"], ("a", "b", "c")), ("", ())], [3, [3]]),
        ("names", ("K", ["a", "b"], True), [("a,b,a", ("a", "b", "a"))], ["c"]),
        ("settings_files", ("K",), [("a", ("a",)), (["a", Path("b")], ("a", Path("b"))), (False, ())], [3, ["a", 3]]),
        ("source", (), [("ab", "ab"), (b"ab", b"ab"), (range(2), [0, 1]), ({"a"}, ["a"]), (Path("a"), Path("a"))], []),
        ("source", ("K", True), [(("a",), ["a"])], [{"a"}, {"a": 1}]),
    ],
)
def test_a_value_is_kept_in_one_form_or_refused_by_name(kind, arguments, kept, refused):
    declaration = declared(kind, *arguments)
    assert [repr(declaration.checked("cutoff", value)) for value, _ in kept] == [repr(form) for _, form in kept]
    for value in refused:
        with pytest.raises(UsageError, match="cutoff") as refusal:
            declaration.checked("cutoff", value)
        assert str(value) in str(refusal.value)
        assert "None" not in str(refusal.value)


def test_an_open_file_is_left_unread():
    file = io.StringIO("a\n")
    assert declared("source").checked("text", file) is file
