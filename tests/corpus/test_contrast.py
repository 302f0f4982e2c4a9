import pytest
from hypothesis import assume, given
from hypothesis import strategies as st

from parseval.corpus.contrast import contrasted


@pytest.mark.parametrize(
    ("one", "other", "shown"),
    [
        ("cat", "dog", ("'cat'", "'dog'")),
        ("a b", "a\xa0b", ("'a b'", r"'a\xa0b'")),
        ("owl", "owl\u200b", ("'owl'", r"'owl\u200b'")),
        ("caf\xe9", "cafe\u0301", (r"'caf\xe9'", r"'cafe\u0301'")),
        ("top", "t\u043ep", ("'top'", r"'t\u043ep'")),
        ("b\xe4r", "b\xf6r", ("'b\xe4r'", "'b\xf6r'")),
        ("the owl " * 20 + "sat", "the owl " * 20 + "ran", ("'...owl the owl sat'", "'...owl the owl ran'")),
    ],
)
def test_the_difference_is_shown(one, other, shown):
    assert contrasted(one, other) == shown


@given(st.text("ab ", max_size=150), *[st.text("a \t\xa0\u200b\ufe0f", max_size=4)] * 2, st.sampled_from([30, 40, 60]))
def test_two_texts_that_differ_are_never_quoted_alike(start, one, other, width):
    assume(one != other)
    shown = contrasted(start + one, start + other, width)
    assert shown[0] != shown[1]
    assert "".join(shown).isascii()
