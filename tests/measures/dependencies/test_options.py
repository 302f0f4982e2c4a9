"""The breakdowns, the older figures, and the further options of the UD scorer."""

import io
import random

import pytest
from figures.test_udeval import random_pair
from udtools import udeval

import parseval

CHANGES = {
    "1": "no_gapping",
    "2": "no_shared_parents_in_coordination",
    "3": "no_shared_dependents_in_coordination",
    "4": "no_control",
    "5": "no_external_arguments_of_relative_clauses",
    "6": "no_case_info",
}
BASIC = ["xcomp", "xcomp:pred", "acl:relcl", "obj", "nsubj", "conj"]
ENHANCED = ["nsubj", "nsubj:xsubj", "conj:and", "conj>nsubj", "ref", "obl:in", "obl:pass", "obl:in:dat", "obj", "root"]


def conllu(*sentences):
    """A sentence has `; ` between its words. A word is `form head label`, and perhaps its DEPS."""
    lines = []
    for sentence in sentences:
        for number, (form, head, label, *edges) in enumerate(map(str.split, sentence.split("; ")), 1):
            lines.append("\t".join([str(number), form, "_", "X", "_", "_", head, label, *(edges or "_"), "_"]))
        lines.append("")
    return "\n".join(lines) + "\n"


def random_graphs(sizes, chance):
    def word(number, size):
        head = max(number - chance.choice([1, 1, 2]), min(1, number - 1))
        edges = [
            f"{chance.choice([head, head, 0, size])}:{chance.choice(ENHANCED)}" for _ in range(chance.randrange(4))
        ]
        return f"w {head} {chance.choice(BASIC) if head else 'root'} {'|'.join(edges) or '_'}"

    return conllu(*("; ".join(word(number, size) for number in range(1, size + 1)) for size in sizes))


@pytest.mark.parametrize("digits", ["0", *CHANGES, "25", "651", "123456"])
def test_enhancements_are_left_out_as_in_the_ud_scorer(digits):
    chance = random.Random(7)
    sizes = [chance.randint(2, 7) for _ in range(150)]
    gold, test = random_graphs(sizes, chance), random_graphs(sizes[:100] + sizes[:99:-1], chance)
    changes = {name: digit in digits for digit, name in CHANGES.items()}
    expected = udeval.evaluate(*(udeval.load_conllu(io.StringIO(text), "", changes) for text in (gold, test)))
    found = parseval.score_dependencies(gold, test, enhancements=digits).metrics
    for name in ("ELAS", "EULAS"):
        assert found[name] == (expected[name].correct, expected[name].gold_total, expected[name].system_total)


GOLD = conllu(
    "Moles 2 nsubj; dig 0 root; . 2 punct", "Our 2 nmod:poss; lawn 3 nsubj; sags 0 root", "Oh 0 root; no 1 dep"
)
TEST = conllu("Moles 2 nsubj; dig 0 root; . 1 punct", "Our 2 nmod; lawn 3 nsubj; sags 0 root", "Oh 0 root; no 1 obj")


def test_the_signature_names_the_enhancements_in_one_way():
    plain, none, one, same = (
        parseval.score_dependencies(GOLD, TEST, enhancements=digits) for digits in (None, "0", "26", "622")
    )
    assert plain.signature == none.signature != one.signature == same.signature
    assert "changes nothing" in str(parseval.score_dependencies(GOLD, TEST, enhancements="3").warnings)
    with pytest.raises(parseval.UsageError, match="digits from 1 to 6"):
        parseval.score_dependencies(GOLD, TEST, enhancements="7")


@pytest.mark.parametrize(
    ("options", "labels", "labelled", "unlabelled"),
    [({}, 7 / 8, 1, 2), ({"subtypes": True}, 6 / 8, 0, 2), ({"punct": "form"}, 6 / 7, 2, 3)],
)
def test_label_accuracy_and_complete_match_follow_the_options(options, labels, labelled, unlabelled):
    data = parseval.score_dependencies(GOLD, TEST, **options).to_dict()
    assert data["label_accuracy"] == pytest.approx(100 * labels)
    assert data["complete_match"] == pytest.approx({"labelled": 100 * labelled / 3, "unlabelled": 100 * unlabelled / 3})


@pytest.mark.parametrize(("option", "layout"), [("", {"verbose": False}), ("-v", {}), ("-c", {"counts": True})])
def test_the_enhanced_rows_can_be_dropped(command, write, option, layout):
    evaluation = udeval.evaluate(*(udeval.load_conllu(io.StringIO(text), "", {}) for text in (GOLD, TEST)))
    printed = command(f"deps --no-enhanced {option}", write("gold", GOLD), write("test", TEST)).out
    assert printed.splitlines() == udeval.build_evaluation_table(evaluation, enhanced=False, **layout).splitlines()


def test_several_roots_can_be_allowed():
    test = TEST.replace("1\tpunct", "0\tpunct")
    assert "several roots (1 sentence" in str(parseval.score_dependencies(GOLD, test).warnings)
    assert not parseval.score_dependencies(GOLD, test, multiple_roots_okay=True).warnings


def test_edges_through_empty_nodes_are_counted_in_a_warning_or_refused(command, write):
    gapped = conllu("Moles 2 nsubj 2:nsubj|2.1:nsubj; dig 0 root 0:root; . 2 punct 2.1:punct")
    (
        write("gold", GOLD.split("\n\n")[0]),
        write("test", gapped.replace("3\t.", "2.1\tdig" + "\t_" * 6 + "\t2:conj\t_\n3\t.")),
    )
    assert "test:1: ELAS and EULAS leave out 3 enhanced edges through empty nodes" in command("deps gold test").err
    assert command("deps --no-enhanced gold test").err == ""
    refused = command("deps --no-empty-nodes yes gold test")
    assert (refused.code, "test:1: there is an empty node here" in refused.err) == (1, True)
    assert command("deps --no-empty-nodes yes gold gold").code == 0


def test_las_is_broken_down_by_label():
    by = parseval.score_dependencies(GOLD, TEST, by="label").to_dict()["by"]["label"]
    rows = {name: (row["gold_matched"], row["gold"], row["test"]) for name, row in by["rows"].items()}
    right = {"root": (3, 3, 3), "nsubj": (2, 2, 2), "nmod": (1, 1, 1)}
    assert rows == right | {"punct": (0, 1, 1), "dep": (0, 1, 0), "obj": (0, 0, 1)}
    assert by["confusions"] == [{"gold": "dep", "test": "obj", "times": 1}]


@pytest.mark.parametrize("seed", range(5))
@pytest.mark.parametrize("options", [{}, {"subtypes": True}])
def test_the_breakdowns_are_those_of_gr(seed, options):
    gold, test = random_pair(seed)
    by = "label,length,arc-length,direction"
    found, expected = (
        score(gold, test, by=by, **options).to_dict()["by"]
        for score in (parseval.score_dependencies, parseval.score_relations)
    )
    assert found == expected


def test_a_test_sentence_that_spans_two_groups_is_divided_between_them():
    test = conllu("Moles 2 nsubj; dig 0 root; . 2 punct; Our 5 nmod; lawn 6 nsubj; sags 2 conj", "Ohno 0 root")
    groups = parseval.score_dependencies(GOLD, test, groups=["a", "b", "c"]).to_dict()["groups"]

    def counts(name):
        return [tuple(each["metrics"][name][key] for key in ("matched", "gold", "test")) for each in groups.values()]

    assert counts("LAS") == [(3, 3, 3), (2, 3, 3), (0, 2, 1)]
    assert counts("Sentences") == [(0, 1, 1), (0, 1, 0), (1, 1, 1)]
