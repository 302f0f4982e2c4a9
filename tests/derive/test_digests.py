"""The signature's digests follow what the rules do to a fixed set of model-labelled probes."""

import ast
import inspect
import pkgutil
import sys
from importlib import import_module
from pathlib import Path

import pytest

import parseval
from parseval.corpus.notation.crossing import is_placed, placed
from parseval.corpus.notation.trees import parse_tree
from parseval.derive import annotation, derive, english, prepare, verb_roles
from parseval.derive.heads import read_rules
from parseval.measures.fame import functions, graph, translation
from parseval.version import digest

TESTS = Path(__file__).parent.parent
RAW_PARENTHESES = {"-LRB-": "(", "-RRB-": ")"}
# The word lists and head rules go into the digest whole, so the probes need not reach the code that reads them.
DERIVATION = [
    import_module(f"parseval.derive.{module.name}")
    for module in pkgutil.iter_modules([str(Path(derive.__file__).parent)])
    if module.name not in ("english", "heads")
]
# These make the digests, refuse a sentence that is too large, or are remembered and so may have run already.
NOT_TRACED = {"rules_digest", "translation_digest", "word_classes", "to_fame", "_read_label"}


def probe_trees():
    """Each probe with and without its traces and function tags, and with its parentheses tagged in both ways."""
    for line in (TESTS / "derive/probes.mrg").read_text("utf-8").splitlines():
        tree, kinds = parse_tree(line), annotation.annotation(line)
        tree = placed(tree) if is_placed(tree.words[0]) else tree
        for unwanted in ([], kinds[:1], kinds[1:], kinds) if kinds else [[]]:
            yield prepare.derivable(tree, frozenset(unwanted))
        if "-LRB-" in tree.tags:
            yield prepare.derivable(tree._replace(tags=[RAW_PARENTHESES.get(tag, tag) for tag in tree.tags]))


def derived():
    return digest([[(str(r), r.head_at, r.dependent_at) for r in derive.derive(tree)] for tree in probe_trees()])


def translated():
    class Quiet(parseval.Monitor):
        def warn(self, warning):
            pass

    files = sorted((TESTS / "measures/fame").glob("probes-*.gr"))
    return digest([list(parseval.convert_corpus(file, "fame", monitor=Quiet())) for file in files])


def statements(module):
    """The lines of each statement that is inside a function and holds no other."""
    for function in ast.walk(ast.parse(inspect.getsource(module))):
        if isinstance(function, ast.FunctionDef) and function.name not in NOT_TRACED:
            for node in ast.walk(function):
                is_simple = isinstance(node, ast.stmt) and not hasattr(node, "body") and not isinstance(node, ast.Pass)
                if is_simple and not (isinstance(node, ast.Expr) and isinstance(node.value, ast.Constant)):
                    yield range(node.lineno, node.end_lineno + 1)


def lines_run(action, files):
    seen, previous = set(), sys.gettrace()

    def trace(frame, event, argument):
        seen.add((frame.f_code.co_filename, frame.f_lineno))
        return trace if frame.f_code.co_filename in files else None

    sys.settrace(trace)
    try:
        action()
    finally:
        sys.settrace(previous)
    return seen


@pytest.mark.parametrize(("module", "results"), [(derive, derived), (translation, translated)])
def test_the_stored_digest_is_that_of_the_probes(module, results):
    found = results()
    assert found == module.PROBE_DIGEST, f"if the rules are meant to change, set PROBE_DIGEST to {found}"


@pytest.mark.parametrize(("modules", "results"), [(DERIVATION, derived), ([functions, graph, translation], translated)])
def test_the_probes_reach_every_statement_of_the_rules(modules, results):
    seen = lines_run(results, {module.__file__ for module in modules})
    missed = [
        f"{module.__name__}:{lines.start}"
        for module in modules
        for lines in statements(module)
        if not any((module.__file__, line) in seen for line in lines)
    ]
    assert not missed, "add a probe that reaches each of these"


@pytest.mark.parametrize(
    ("module", "name", "changed", "results"),
    [
        (prepare, "stripped", lambda tree, unwanted: tree, derived),
        (prepare, "escape", lambda token: token, derived),
        (verb_roles, "_is_particle", lambda child: False, derived),
        (functions, "_is_clause", lambda path, graph: True, translated),
    ],
)
def test_a_changed_rule_changes_the_results_on_the_probes(monkeypatch, module, name, changed, results):
    before = results()
    monkeypatch.setattr(module, name, changed)
    assert results() != before


@pytest.mark.parametrize(
    ("module", "name", "changed", "fingerprint"),
    [
        (derive, "PROBE_DIGEST", "other", derive.rules_digest),
        (derive, "english_rules", lambda: read_rules("format 1", "my.heads"), derive.rules_digest),
        (english, "TITLES", english.TITLES | {"dame"}, derive.rules_digest),
        (translation, "PROBE_DIGEST", "other", translation.translation_digest),
        (translation, "word_classes", lambda: {"copulas": frozenset({"is"})}, translation.translation_digest),
    ],
)
def test_a_signature_follows_the_probes_and_the_data(monkeypatch, module, name, changed, fingerprint):
    before = fingerprint.__wrapped__()
    monkeypatch.setattr(module, name, changed)
    assert fingerprint.__wrapped__() != before
