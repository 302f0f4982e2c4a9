"""Typed dependencies against each other and against CoNLL: punctuation, subtypes and spelling."""

import pytest

import parseval

ARCS = [("Owls", 2, "nsubj"), ("hunt", 0, "root"), ("(", 2, "punct"), ("%", 2, "obl:tmod"), ("so", 2, "punct")]


def typed(arcs):
    words = ["ROOT", *(word for word, _, _ in arcs)]
    lines = (f"{label}({words[head]}-{head}, {word}-{at})\n" for at, (word, head, label) in enumerate(arcs, 1) if label)
    return "".join(lines) + "\n"


def conll(arcs):
    return (
        "".join(
            f"{at}\t{word}\t_\t{'PUNCT' if label == 'punct' else 'X'}\t_\t_\t{head}\t{label}\t_\t_\n"
            for at, (word, head, label) in enumerate(arcs, 1)
        )
        + "\n"
    )


def scored(gold, test, **options):
    result = parseval.score_relations(gold, test, **options)
    return tuple(result.to_dict()["micro"][key] for key in ("matched", "gold", "test")), result.warnings


@pytest.mark.parametrize(("gold", "test"), [(typed, typed), (typed, conll), (conll, typed), (conll, conll)])
@pytest.mark.parametrize(
    ("options", "counts"),
    [
        ({}, (4, 5, 5)),
        ({"subtypes": True}, (3, 5, 5)),
        ({"punct": "tag"}, (3, 3, 3)),
        ({"punct": "form"}, (2, 3, 3)),
        ({"punct": "tag", "subtypes": True}, (2, 3, 3)),
    ],
)
def test_the_gold_decides_what_is_punctuation_in_either_notation(gold, test, options, counts):
    parsed = [*ARCS[:3], ("%", 2, "obl"), ("so", 2, "advmod")]
    assert scored(gold(ARCS), test(parsed), **options) == (counts, [])


def test_an_escaped_parenthesis_is_the_same_word_as_a_head_and_as_a_dependent():
    plain, escaped = ([("Owls", 2, "dep"), (word, 3, "dep"), ("hunt", 0, "root")] for word in ("(", "-LRB-"))
    assert [scored(conll(plain), typed(escaped))[0], scored(typed(escaped), conll(plain))[0]] == [(3, 3, 3)] * 2


@pytest.mark.parametrize(
    ("lacking", "punct", "told"),
    [("<test>", "keep", 1), ("<test>", "tag", 0), ("<gold>", "keep", 1), ("<gold>", "tag", 1)],
)
def test_typed_dependencies_that_leave_out_punctuation_are_told_where_that_lowers_the_score(lacking, punct, told):
    full, short = conll(ARCS[:3]), typed(ARCS[:2])
    _, warnings = scored(*((full, short) if lacking == "<test>" else (short, full)), punct=punct)
    found = [each for each in warnings if "punctuation has no dependencies" in each.message]
    assert [(each.file, "punct=" in each.message) for each in found] == [(lacking, lacking == "<test>")] * told


@pytest.mark.parametrize(("sentences", "told"), [(10, 0), (11, 1)])
def test_punctuation_is_left_out_if_one_side_has_under_a_tenth_of_the_others(sentences, told):
    _, warnings = scored(conll(ARCS[:3]) * sentences, typed(ARCS[:3]) + typed(ARCS[:2]) * (sentences - 1))
    assert len(warnings) == told


def test_several_roots_and_labels_in_another_case_are_told_against_typed_dependencies_too():
    two_roots, capitals = [("Owls", 0, "root"), ARCS[1]], [("Owls", 2, "NSUBJ"), ARCS[1]]
    assert [(each.file, each.line) for each in scored(typed(ARCS[:2]), conll(two_roots))[1]] == [("<test>", 1)]
    assert ["NSUBJ for nsubj" in each.message for each in scored(typed(ARCS[:2]), conll(capitals))[1]] == [True]


def test_a_sentence_with_no_heads_is_refused_at_its_line():
    with pytest.raises(parseval.InputError, match=r"^<test>:1: no word has a HEAD"):
        scored(conll(ARCS), conll([(word, "_", "_") for word, _, _ in ARCS]))


def test_a_label_that_the_inventory_lacks_is_refused_at_its_line():
    gold = conll([("the", 2, "det"), ("owls", 0, "root")])
    with pytest.raises(parseval.InputError, match=r"^<gold>:2: .*root.*inventory="):
        scored(gold, gold, inventory="rasp")
