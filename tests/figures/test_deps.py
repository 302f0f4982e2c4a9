"""The figures of `parseval deps`, from counts made by hand."""

import pytest
from figures.lopsided import GOLD_ARCS, TEST_ARCS, assert_holds, conllu, printed, rounded, tally

GOLD = GOLD_ARCS + conllu(
    "in 2 case ADP I in _ 2:case; Oslo 3 obl PROPN N Oslo Case=Dat 3:obl:in; ran 0 root VERB V run Tense=Past 0:root;"
    " far 3 advmod ADV R _ Degree=Pos 3:advmod|2:dep; off 3 advmod ADV R off Degree=Pos; too 3 advmod ADV R too"
)
# The test has the wrong feature for "in" and "far", the wrong XPOS for three words, and the wrong lemma for "ran".
TEST = TEST_ARCS + conllu(
    "in 2 case ADP I in Case=Dat 2:case; Oslo 3 obl PROPN X Oslo Case=Dat 3:obl:at; ran 0 root VERB X ran Tense=Past"
    " 0:root; far 3 advmod ADV R far _ 2:advmod; off 3 advmod ADV X off Degree=Pos; too 3 advmod ADV R too"
)
# What is matched, the gold's total, the test's total, and for some rows the aligned words.
COUNTS = {
    "Tokens": (13, 15, 14),
    "Sentences": (3, 3, 3),
    "Words": (13, 15, 14),
    "UPOS": (13 - 1, 15, 14, 13),
    "XPOS": (13 - 3, 15, 14, 13),
    "UFeats": (13 - 2, 15, 14, 13),
    "AllTags": (13 - 1 - 3 - 2, 15, 14, 13),
    "Lemmas": (13 - 1, 15, 14, 13),
    "UAS": (13 - 1, 15, 14, 13),
    "LAS": (13 - 2, 15, 14, 13),
    # "the", "in" and the full stop are no content words. MLAS loses "far", and "Oslo" for its function word.
    "CLAS": (10 - 1, 12, 11, 10),
    "MLAS": (10 - 1 - 2, 12, 11, 10),
    "BLEX": (10 - 1 - 1, 12, 11, 10),
    "ELAS": (2, 5, 4),
    "EULAS": (3, 5, 4),
}


def figures(matched, gold, test, aligned=None):
    accuracy = {"aligned": aligned, "aligned_accuracy": 100 * matched / aligned} if aligned else {}
    return tally(matched, gold, test) | accuracy


@pytest.fixture
def deps(command, write):
    write("gold", GOLD), write("test", TEST)
    return lambda options: command(f"deps gold test {options}")


def test_every_row(deps):
    assert_holds(deps("--format json").json["metrics"], {name: figures(*each) for name, each in COUNTS.items()})


def test_the_table(deps):
    text = deps("--format text").out
    for name, counts in COUNTS.items():
        row = figures(*counts)
        keys = [key for key in ("precision", "recall", "f1", "aligned_accuracy") if key in row]
        assert printed(text, name) == rounded(*map(row.get, keys))


@pytest.mark.parametrize("punct", ["tag", "form"])
def test_punctuation_is_left_out_from_uas_down(deps, punct):
    expected = {"Lemmas": figures(*COUNTS["Lemmas"]), "UAS": figures(12, 14, 13, 12), "LAS": figures(11, 14, 13, 12)}
    assert_holds(deps(f"--punct {punct} --format json").json["metrics"], expected)
