import ast
import inspect
from importlib import import_module

import pytest

from parseval.derive import derive, fingerprint
from parseval.derive.fingerprint import significant_lines
from parseval.derive.heads import read_rules
from parseval.measures.fame import translation as fame

DIGESTS = [(derive, derive.rules_digest.__wrapped__), (fame, fame.translation_digest.__wrapped__)]


def imported(name):
    """The modules of `convert` that one of them imports."""
    for node in ast.walk(ast.parse(inspect.getsource(import_module(f"parseval.derive.{name}")))):
        if isinstance(node, ast.ImportFrom) and node.module == "parseval.derive":
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom) and node.module.startswith("parseval.derive."):
            yield node.module.rpartition(".")[2]


@pytest.mark.parametrize("module", [derive])
def test_a_digest_covers_every_module_that_the_rules_use(module):
    used = {each for name in module.RULE_MODULES for each in imported(name)}
    assert used | {module.__name__.rpartition(".")[2]} == {*module.RULE_MODULES, "fingerprint"}


@pytest.mark.parametrize("digest", [digest for _, digest in DIGESTS])
def test_a_digest_follows_the_code_and_not_its_comments(digest, monkeypatch):
    before = digest()
    monkeypatch.setattr(fingerprint, "getsource", lambda module: inspect.getsource(module) + "\n  # a remark\n")
    assert digest() == before
    monkeypatch.setattr(fingerprint, "getsource", lambda module: inspect.getsource(module) + "RULE = 1\n")
    assert digest() != before


def test_the_digests_follow_the_data_files(monkeypatch):
    before = [digest() for _, digest in DIGESTS]
    monkeypatch.setattr(derive, "english_rules", lambda: read_rules("format 1", "my.heads"))
    monkeypatch.setattr(fame, "word_classes", lambda: {"copulas": frozenset({"is"})})
    assert {digest() for _, digest in DIGESTS}.isdisjoint(before)


def test_indentation_counts_and_line_endings_do_not():
    assert significant_lines("if a: \r\n\r\n    # why\r\n    b\r\n") == ["if a:", "    b"]
