"""`first` scores the start of a corpus as if it were the whole, warnings and all."""

import pytest
from support import SAMPLE

import parseval

TREES = (SAMPLE / "gold.mrg").read_text("utf-8").splitlines()[:8]
RELATIONS = [parseval.derive_relations(each) for each in TREES]
STRANGER = ["(ncsubj glows moon _)", "(det moon yon)"]
CASES = {
    "spans": (parseval.score_spans, TREES, [TREES[0], None, *TREES[2:]], "no parse for 1 sentence"),
    "gr": (parseval.score_relations, RELATIONS, [RELATIONS[0], STRANGER, *RELATIONS[2:]], "shares almost no words"),
    "fame": (parseval.score_fame, RELATIONS, [RELATIONS[0], STRANGER, *RELATIONS[2:]], "shares almost no words"),
}


@pytest.mark.parametrize("name", CASES)
def test_the_closing_warnings_are_given_and_the_rest_is_not_read(name):
    score, golds, tests, warning = CASES[name]
    cut, whole = score(golds, tests[:5], first=5), score(golds[:5], tests[:5])
    assert 0 < cut.score == whole.score < 100
    assert cut.warnings == whole.warnings
    assert any(warning in each.message for each in cut.warnings)
