"""An accent may be part of its letter, or a character of its own."""

import io
from unicodedata import normalize

import conllu
import pytest
from udtools import udeval

import parseval

SHADDA_FIRST = "\N{ARABIC LETTER BEH}\N{ARABIC SHADDA}\N{ARABIC FATHA}"  # as in PADT, and in neither normal form
GOLD = (
    "1-2\tdès\t_\t_\t_\t_\t_\t_\t_\t_\n"
    "1\tde\tdé\tX\té\t_\t3\tcase\t3:case\t_\n"
    f"2\tès\t{SHADDA_FIRST}\tX\tX\t_\t3\tobl\t3:obl:à\t_\n"
    "3\test\têtre\tX\tX\t_\t0\troot\t0:root\t_\n\n"
)
SHAPES = [str, conllu.parse]


@pytest.mark.parametrize("shape", SHAPES)
def test_a_lemma_that_a_parser_has_left_decomposed_is_wrong_as_in_the_ud_scorer(both_paths, shape):
    test = GOLD.replace("être", normalize("NFD", "être"))
    expected = udeval.evaluate(*(udeval.load_conllu(io.StringIO(text), "", {}) for text in (GOLD, test)))
    found = parseval.score_dependencies(GOLD, shape(test)).metrics
    assert [found[name].matched for name in ("Lemmas", "BLEX")] == [2, 1]
    assert {name: each.matched for name, each in found.items()} == {k: each.correct for k, each in expected.items()}


@pytest.mark.parametrize("shape", SHAPES)
def test_a_whole_file_in_decomposed_form_is_the_same_file(both_paths, shape):
    decomposed = shape(normalize("NFD", GOLD))
    for pair in (GOLD, decomposed), (decomposed, GOLD):
        assert {each.f1 for each in parseval.score_dependencies(*pair).metrics.values()} == {100}
