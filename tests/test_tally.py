from collections import Counter
from typing import NamedTuple

import pytest

from parseval.tally import Recall, Tally, TypeScore, added


class Sums(NamedTuple):
    tally: Tally
    by_label: dict
    times: Counter
    gathered: int | None


def test_named_tuples_add_field_by_field_and_dicts_key_by_key():
    one = Sums(Tally(1, 2, 3), {"a": Tally(1, 1, 1), "b": Tally(0, 1, 0)}, Counter("aab"), 1)
    other = Sums(Tally(10, 20, 40), {"a": Tally(0, 2, 4), "c": Tally(0, 0, 1)}, Counter("bc"), None)
    by_label = {"a": (1, 3, 5), "b": (0, 1, 0), "c": (0, 0, 1)}
    assert added(one, other) == added(other, one) == ((11, 22, 43), by_label, Counter("aabbc"), None)
    assert one.by_label == {"a": (1, 1, 1), "b": (0, 1, 0)}


@pytest.mark.parametrize(
    ("one", "other", "total"),
    [
        (Tally(1, 2, 4), Tally(10, 30, 50), (11, 32, 54)),
        (Recall(1, 4), Recall(2, 8), (3, 12, None)),
        (TypeScore(4, 3, 2, 1), TypeScore(10, 20, 5, 7), (14, 23, 7, 8)),
    ],
)
def test_the_counts_that_users_get_add_up_with_their_like_and_are_otherwise_tuples(one, other, total):
    assert (one + other, sum([one, other]), type(one + other)) == (total, total, type(one))
    assert one + tuple(other) == (*one, *other)
    with pytest.raises(TypeError):
        1 + one


def test_counts_show_their_figures():
    assert repr(Tally(1, 2, 3)) == "Tally(matched=1, gold=2, test=3, precision=33.33, recall=50.00, f1=40.00)"
    assert repr(Recall(1, 4)) == "Recall(matched=1, gold=4, recall=25.00)"
