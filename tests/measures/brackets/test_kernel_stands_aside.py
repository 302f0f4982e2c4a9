"""The kernel counts only under the options that it knows, and reads labels as Python does."""

from dataclasses import dataclass

import pytest
from support import counts, need, tree

import parseval
from parseval import compiled
from parseval.corpus.record import Batch, TreeText
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.kernel import HANDED_BACK, Kernel
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.params import Params
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.declarations import switch

TREE = tree("(S (NP owls/NNS) (VP hunt/VBP))")


@dataclass(frozen=True, kw_only=True, repr=False, eq=False)
class NewOptions(BracketOptions):
    ignore_case: bool = switch("Moves the score.")
    quiet: bool = switch("Moves no score.", signed=False)


@pytest.mark.parametrize(
    ("options", "params", "status"),
    [
        ({"ignore_root": True, "quiet": True}, {"labelled": 0}, VALID),
        ({"ignore_case": True}, {}, HANDED_BACK),
        ({"discontinuous": True}, {}, HANDED_BACK),
        ({}, {"merge_spans": 1}, HANDED_BACK),
    ],
)
def test_an_unknown_option_that_can_move_a_score_is_left_to_python(monkeypatch, options, params, status):
    monkeypatch.setenv("PARSEVAL_KERNEL", "1")
    need(compiled.in_use(), "the kernel")
    batch = Batch.of([TreeText(TREE, "file", 1)])
    counted = Kernel(BracketRules(NewOptions(**options), Params(**params))).count(batch, batch)
    assert list(counted.table.column("status")) == [status]


@pytest.mark.usefixtures("both_paths")
def test_a_byte_order_mark_is_part_of_a_label_but_not_of_a_line():
    assert counts(parseval.score_brackets(f"{TREE}\n", TREE.replace("(NP", "(\ufeffNP") + "\n")) == (2, 3, 3)
    assert counts(parseval.score_brackets(f"{TREE}\n" * 2, f"{TREE}\n\ufeff{TREE}\n")) == (6, 6, 6)
