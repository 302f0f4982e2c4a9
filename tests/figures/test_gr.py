"""The figures of `parseval gr`, from pairs made by hand."""

from collections import Counter
from statistics import mean

import pytest
from figures.lopsided import (
    GOLD_ARCS,
    GOLD_RELATIONS,
    RELATIONS,
    TEST_ARCS,
    TEST_RELATIONS,
    assert_holds,
    f1,
    printed,
    rounded,
    row,
    score,
    shares,
    tally,
)
from support import gr_file

import parseval

# For each sentence, the gold's type and the test's wherever the slots agree. None stands for no partner.
PAIRS = [
    [("ncsubj", "ncsubj"), ("dobj", "dobj"), ("det", "det")],
    [("ncsubj", "ncsubj"), ("dobj", "obj"), ("ncmod", "xmod"), ("det", None)],
    [("ncmod", "ncmod"), ("mod", "ncmod"), *[("det", None)] * 2, ("ncsubj", None), (None, "det"), (None, "ncsubj")],
]
EVERY_PAIR = [pair for sentence in PAIRS for pair in sentence]
# The rows that hold each type: its own, and those of its ancestors.
ROWS = {
    "ncsubj": {"ncsubj", "subj", "subj_dobj", "arg", "arg_mod", "dependent"},
    "dobj": {"dobj", "obj", "comp", "subj_dobj", "arg", "arg_mod", "dependent"},
    "obj": {"obj", "comp", "arg", "arg_mod", "dependent"},
    "ncmod": {"ncmod", "mod", "arg_mod", "dependent"},
    "xmod": {"xmod", "mod", "arg_mod", "dependent"},
    "mod": {"mod", "arg_mod", "dependent"},
    "det": {"det", "dependent"},
    None: set(),
}
# For each match and each sentence: what is matched, the gold's total and the test's. Under h, each row counts.
COUNTS = {
    "e": [(3, 3, 3), (1, 4, 3), (1, 5, 4)],
    "s": [(3, 3, 3), (2, 4, 3), (1, 5, 4)],
    "o": [(3, 3, 3), (2, 4, 3), (2, 5, 4)],
    "u": [(3, 3, 3), (3, 4, 3), (2, 5, 4)],
    "h": [(15, 15, 15), (6 + 5 + 3, 6 + 7 + 2 + 4, 6 + 5 + 4), (4 + 3, 2 + 6 + 4 + 3 + 2, 2 + 6 + 4 + 4)],
}
UNEQUAL_MATCHES = {"e": [], "s": [("dobj", "obj")], "o": [("dobj", "obj"), ("mod", "ncmod")]}


def table_row(name, match):
    golds, tests = ([pair for pair in EVERY_PAIR if name in ROWS[pair[side]]] for side in (0, 1))

    def is_matched(pair):
        return pair in golds and pair in tests if match == "h" else pair[0] == pair[1] or pair in UNEQUAL_MATCHES[match]

    found, right = sum(map(is_matched, golds)), sum(map(is_matched, tests))
    figures = shares(100 * right / len(tests) if tests else 0, 100 * found / len(golds) if golds else 0)
    return {"gold": len(golds), "test": len(tests), **figures, "gold_matched": found, "test_matched": right}


def average(scores):
    return shares(mean(each["precision"] for each in scores), mean(each["recall"] for each in scores))


# The precision and the recall of ncsubj, dobj, det, ncmod and mod.
MACRO = {
    "e": shares(100 * mean([2 / 3, 1, 1 / 2, 1 / 2, 0]), 100 * mean([2 / 3, 1 / 2, 1 / 4, 1 / 2, 0])),
    "s": shares(100 * mean([2 / 3, 1, 1 / 2, 1 / 2, 0]), 100 * mean([2 / 3, 1, 1 / 4, 1 / 2, 0])),
    "o": shares(100 * mean([2 / 3, 1, 1 / 2, 1, 0]), 100 * mean([2 / 3, 1, 1 / 4, 1 / 2, 1])),
    "u": score(8, 12, 10),
    "h": average([table_row(name, "h") for name in set().union(*ROWS.values()) - {"xmod"}]),
}


def averages(match):
    return {
        "micro": tally(*map(sum, zip(*COUNTS[match]))),
        "macro": MACRO[match],
        "sentence_mean": average([score(*each) for each in COUNTS[match]]),
    }


@pytest.fixture
def gr(command, write):
    write("gold", GOLD_RELATIONS), write("test", TEST_RELATIONS)
    return lambda options: command(f"gr gold test {options}")


@pytest.mark.parametrize("match", COUNTS)
def test_the_three_averages(gr, match):
    assert_holds(gr(f"-g {match} --format json").json, {"sentences": 3, **averages(match)})
    text, result = gr(f"-g {match}").out, parseval.score_relations(GOLD_RELATIONS, TEST_RELATIONS, match=match)
    for name, (key, figures) in zip(("Micro", "Macro", "Sentence mean"), averages(match).items()):
        expected, found = rounded(figures["precision"], figures["recall"], figures["f1"]), getattr(result, key)
        assert printed(text, name) == expected
        assert [found.precision, found.recall, found.f1] == expected


@pytest.mark.parametrize("match", "esoh")
def test_each_row_covers_its_type_and_all_below_it(gr, match):
    rows = {name: table_row(name, match) for name in set().union(*ROWS.values())}
    assert_holds(gr(f"-g {match} --format json").json["relations"], rows)
    expected = [rows["arg"][key] for key in ("gold", "test", "precision", "recall", "f1")]
    assert printed(gr(f"-g {match}").out, "arg") == rounded(*expected)


def test_the_original_and_unlabelled_scores_beside_the_others(gr):
    expected = {**averages("e"), "original": averages("o"), "unlabelled": averages("u")}
    assert_holds(gr("-g e -o -u --format json").json, expected)


def test_the_confusion_matrix(gr):
    found = {(each["gold"], each["test"]): each["times"] for each in gr("-m --format json").json["confusion"]}
    assert found == Counter(EVERY_PAIR) == parseval.score_relations(GOLD_RELATIONS, TEST_RELATIONS).confusion
    matrix = gr("-m").out.split("Confusion matrix")[1]
    # One subject has no partner, beside two that match. Of four determiners, one matches.
    assert (printed(matrix, "ncsubj"), printed(matrix, "det")) == ([2, 1], [1, 3])


@pytest.mark.parametrize("match", COUNTS)
def test_the_listing_scores_each_sentence(gr, match):
    assert_holds(gr(f"-g {match} --sentences --format json").json["listing"], [tally(*each) for each in COUNTS[match]])


def test_the_line_of_a_listed_sentence(gr):
    assert "precision 66.67, recall 50.00, F1 57.14" in gr("-g s --sentences").out  # 2 pairs, of 3 and of 4


def test_every_scheme_at_once():
    # The subtypes of the last pair differ, which only `a` sees. Only `h` overlooks the initial GR of the third subject.
    sides = zip(*RELATIONS, ("ncmod poss hat Cy", "ncmod part hat Cy"))
    result = parseval.score_relations(*(gr_file(*side) for side in sides), all_schemes=True)
    found = {(each["match"], each["slots"]): each for each in result.to_dict()["schemes"]}
    for match, matched in {"equality": 5, "subsumption": 6, "unlabelled": 8}.items():
        for slots, more in {"all": 0, "ncsubj": 1, "head-dependent": 2}.items():
            assert_holds(found[match, slots]["micro"], tally(matched + more, 13, 11))
    assert_holds(found["original", "all"]["micro"], tally(7, 13, 11))
    assert_holds(found["hierarchy", "head-dependent"]["micro"], tally(36 + 4 + 6, 51 + 4, 46 + 4))
    macro = shares(100 * mean([2 / 3, 1, 1 / 2, 1 / 3, 0]), 100 * mean([2 / 3, 1 / 2, 1 / 4, 1 / 3, 0]))
    assert_holds(found["equality", "all"]["macro"], macro)
    line = printed(result.render(), "Equality")
    assert [*line[::2], line[1]] == rounded(f1(5, 13, 11), f1(6, 13, 11), f1(7, 13, 11), macro["f1"])


def test_partial_credit_falls_with_each_step_between_the_types(gr):
    # Five pairs have equal types, two are one step apart, and ncmod is two steps from xmod.
    assert_holds(gr("-g u --partial-credit 0.4 --format json").json["micro"], tally(5 + 2 * 0.4 + 0.4**2, 12, 10))


@pytest.mark.parametrize(("threshold", "expected"), [(0, tally(0.9 + 0.3, 3, 1.8)), (0.5, tally(0.9, 3, 1.5))])
def test_a_weighted_relation_counts_as_a_fraction_of_one(threshold, expected):
    test = "1\n0.9 (ncsubj saw Ann _)\n0.3 (dobj saw owl)\n0.6 (det Ann the)\n"
    result = parseval.score_relations(gr_file(RELATIONS[0][0]), test, match="e", threshold=threshold)
    assert_holds(result.to_dict()["micro"], expected)


def test_only_some_types(gr):
    assert_holds(gr("-g e --only det,obj --format json").json["micro"], tally(2, 6, 4))


def test_breakdown_by_label(gr):
    by = gr("-g e --by label --format json").json["by"]["label"]
    counts = {"ncsubj": (2, 3, 3), "dobj": (1, 2, 1), "det": (1, 4, 2), "ncmod": (1, 2, 2), "mod": (0, 1, 0)}
    assert_holds(by["rows"], {name: row(*each) for name, each in counts.items()} | {"xmod": row(0, 0, 1)})
    confusions = {(each["gold"], each["test"]): each["times"] for each in by["confusions"]}
    assert confusions == {("dobj", "obj"): 1, ("ncmod", "xmod"): 1, ("mod", "ncmod"): 1}


def test_without_the_text_length_is_the_number_of_gold_relations():
    many = [f"det noun{n} the" for n in range(11)]
    sides = zip(*RELATIONS, (", ".join(many), ", ".join(many[:7])))
    figures = parseval.score_relations(*(gr_file(*side) for side in sides), match="e", by="length").to_dict()
    assert_holds(figures["by"]["length"]["rows"], {"1-10": row(5, 12, 10), "11-20": row(7, 11, 7)})


def test_dependencies_add_las_uas_and_breakdowns_of_the_arcs():
    figures = parseval.score_relations(GOLD_ARCS, TEST_ARCS, by="arc-length,direction").to_dict()
    assert_holds(figures, {"las": f1(5, 9, 8), "uas": f1(6, 9, 8), "micro": tally(5, 9, 8)})
    directions = {"root": row(2, 2, 2), "head on the right": row(3, 5, 4), "head on the left": row(0, 2, 2)}
    assert_holds(figures["by"]["direction"]["rows"], directions)
    lengths = {"root": row(2, 2, 2), "1": row(3, 5, 5), "2": row(0, 2, 1)}
    assert_holds(figures["by"]["arc-length"]["rows"], lengths)
