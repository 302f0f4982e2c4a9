"""When the dependency measure warns or refuses, and at which line."""

import pytest

import parseval


def sentence(words, labels=(), heads=(), tag="NOUN", enhanced="_"):
    """By default the first word is the root, and the others hang from it."""
    words = words.split()
    labels, heads = labels or ["root", *["dep"] * len(words)], heads or [0, *[1] * len(words)]
    rows = zip(range(1, len(words) + 1), words, heads, labels)
    return (
        "".join(f"{n}\t{word}\t_\t{tag}\t_\t_\t{head}\t{label}\t{enhanced}\t_\n" for n, word, head, label in rows)
        + "\n"
    )


def labelled(**times):
    """Sentences of one word, with so many of each label."""
    return "".join(sentence("w", [label]) * count for label, count in times.items())


def warnings(gold, test, **options):
    return parseval.score_dependencies(gold, test, **options).warnings


@pytest.mark.parametrize(
    ("gold", "test", "told"),
    [
        ({"root": 50}, {"root": 49, "sb": 1}, None),
        ({"root": 50}, {"root": 48, "sb": 2}, "4% of the test's"),
        ({"root": 50}, {"root": 40, "nsubj:pass": 10}, None),
        ({"root": 50}, {"root": 45, "sb:x": 2, "sb": 3}, "10% of the test's"),
        ({"root": 189, "sb": 10}, {"root": 199}, None),
        ({"root": 190, "sb": 10}, {"root": 200}, "5% of the gold's"),
        ({"sb": 199}, {"oa": 199}, None),
        ({"sb": 200}, {"sb": 180, "oa": 20}, None),
        ({"sb": 200}, {"sb": 178, "oa": 22}, "11% of the test's"),
        ({"sb": 176, "oa": 24}, {"sb": 200}, "12% of the gold's"),
        ({"root": 2, "dep": 1}, {"ROOT": 2, "dep": 1}, "ROOT for root"),
        ({"ROOT": 2, "dep": 1}, {"root": 2, "dep": 1}, "root for ROOT"),
        ({"ROOT": 2, "root": 1}, {"root": 2, "ROOT": 1}, None),
    ],
)
def test_labels_of_another_scheme_or_case_are_told_once_they_pass_their_share(gold, test, told):
    found = warnings(labelled(**gold), labelled(**test))
    assert [(each.file, told in each.message) for each in found if told] == [("<test>", True)] * bool(told)
    assert len(found) == bool(told)


def test_several_roots_are_told_for_each_file_with_the_first_line_and_the_count():
    one, two = sentence("a b"), sentence("a b", heads=[0, 0])
    gold, test = one + one + two + one, one + two + two + two
    found = warnings(gold, test)
    assert [(each.file, each.line) for each in found] == [("<gold>", 7), ("<test>", 4)]
    assert ["(1 sentence)" in found[0].message, "(3 sentences," in found[1].message] == [True, True]
    assert warnings(gold, test, multiple_roots_okay=True) == []


def test_what_lies_beyond_the_first_sentences_is_not_told():
    gold, test = sentence("a b") * 2, sentence("a b") + sentence("a b", heads=[0, 0])
    assert [len(warnings(gold, test, first=first)) for first in (1, 2)] == [0, 1]


@pytest.mark.parametrize(
    ("gold", "punct", "files"),
    [
        (sentence("a !") + sentence("b"), "tag", ["<gold>"]),
        (sentence("a !"), "form", []),
        (sentence("a b"), "tag", []),
        (sentence("a !") + sentence("!", tag="PUNCT") + sentence("b !"), "tag", []),
    ],
)
def test_punctuation_that_no_tag_marks_is_told(gold, punct, files):
    assert [each.file for each in warnings(gold, gold, punct=punct)] == files


def test_a_file_with_no_heads_is_told_once():
    bare = sentence("a b", "__", "__")
    assert [each.file for each in warnings(sentence("a b") * 2, bare * 2)] == ["<test>"]


def test_edges_through_empty_nodes_are_counted_for_each_file():
    plain = sentence("a b", enhanced="0:root")
    through = sentence("a b", enhanced="2.1:dep")[:-1] + "2.1\tc\t_\t_\t_\t_\t_\t_\t_\t_\n\n"
    gold, test = plain + through + plain, plain + plain + through
    found = warnings(gold + through, test + plain)
    assert [(each.file, each.line) for each in found] == [("<gold>", 4), ("<test>", 7)]
    assert ["4 enhanced edges" in found[0].message, "2 enhanced edges" in found[1].message] == [True, True]
    assert warnings(gold, test, no_enhanced=True) == []
    with pytest.raises(parseval.InputError, match=r"^<gold>:4: .*no_empty_nodes"):
        warnings(gold, test, no_empty_nodes=True)


@pytest.mark.parametrize(
    ("gold", "test", "trust_order", "pattern", "offers_trust"),
    [
        ("x|one two six", "x|one too six", False, r"^<test>:4: .*too.*two.* <gold>:4;", True),
        ("x|one two six", "x|ant bee cow", False, r"^<test>:3: .*ant.*one.* <gold>:3;", False),
        ("x|one two six", "x|o ne too six", False, r"^<test>:5: .* <gold>:4;", False),
        ("x|one two six", "x|o ne too six", True, r"^<test>:5: .* not 4 and 3", False),
        ("x|one two six", "x|one two", False, r"^<test>:4: .* <gold>:5 goes on .*six", False),
        ("x|one two", "x|one two six", False, r"^<gold>:4: .* <test>:5 goes on .*six", False),
        ("x y|one", "x y", False, r"^<test>:2: .* <gold>:4 goes on .*one", False),
        ("x y", "x y|one", False, r"^<gold>:2: .* <test>:4 goes on .*one", False),
    ],
)
def test_texts_that_part_are_refused_with_both_places(gold, test, trust_order, pattern, offers_trust):
    files = ("".join(map(sentence, each.split("|"))) for each in (gold, test))
    with pytest.raises(parseval.InputError, match=pattern) as refusal:
        warnings(*files, trust_order=trust_order)
    assert ("or give trust_order=True" in str(refusal.value)) == offers_trust
