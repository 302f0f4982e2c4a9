"""A format is recognised however long the first comment or sentence is."""

import pytest
from writers import COLUMNS, RANKED, RELATIONS, TREES, Analysis, Node, corpora, write_as

import parseval

GOLDS, _ = corpora(1, 3)
WORDS = [f"{'long' * 80}{number}" for number in range(450)]
LONG = Analysis(WORDS, ["NN"] * 450, Node("S", list(range(450))), [(min(at, 1), "det") for at in range(450)])


def count(name, text, sentences):
    if name in RANKED:
        return parseval.score_nbest(text).to_dict()["sentences"]
    if name in TREES:
        return parseval.score_brackets(write_as("lines", sentences), text, ignore_root=True).all.valid
    return parseval.score_relations(text, text).sentences


@pytest.mark.parametrize("name", [*TREES, *RANKED, *RELATIONS, *COLUMNS])
def test_after_a_long_first_sentence(name):
    assert count(name, write_as(name, [LONG, *GOLDS]), [LONG, *GOLDS]) == 4


@pytest.mark.parametrize("lines", [1, 5000])
@pytest.mark.parametrize(("name", "mark"), [("export", "%%"), ("psd", "//"), ("Stanford", "#"), ("RASP", ";")])
def test_after_a_long_comment(name, mark, lines):
    header = f"{mark} {'x' * (200_000 // lines)}\n" * lines
    assert count(name, header + write_as(name, GOLDS), GOLDS) == 3
