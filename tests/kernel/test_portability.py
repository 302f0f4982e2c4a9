"""One wheel serves every Python, so the C must mean the same whichever of them compiled it."""

import re

import pytest
from support import PROJECT


@pytest.mark.parametrize("path", sorted(PROJECT.glob("src/**/*.c")), ids=lambda path: path.name)
def test_the_c_has_no_macro_or_format_whose_meaning_has_changed(path):
    assert re.findall(r'Py_RETURN_\w+|"[^"\s]*[szyuZU]#[^"\s]*"', path.read_text("utf-8")) == []
