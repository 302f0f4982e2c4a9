"""Score syntactic parsers on brackets, grammatical relations, dependencies and spans.

The names in `__all__` are the public API. The modules inside the package may change in any release.
"""

from importlib import import_module
from typing import TYPE_CHECKING

from parseval.errors import InputError, Notice, ParsevalError, UsageError
from parseval.tally import Tally
from parseval.version import VERSION as __version__

__all__ = [
    "BracketResult",
    "BracketScorer",
    "ComparisonResult",
    "DependencyResult",
    "DependencyScorer",
    "DiffResult",
    "FameResult",
    "InputError",
    "Monitor",
    "NBestResult",
    "Notice",
    "ParsevalError",
    "RelationResult",
    "RelationScorer",
    "Runs",
    "SpanResult",
    "SpanScorer",
    "Tally",
    "UsageError",
    "__version__",
    "compare",
    "convert_corpus",
    "derive_relations",
    "diff",
    "read_trees",
    "score_brackets",
    "score_dependencies",
    "score_fame",
    "score_nbest",
    "score_relations",
    "score_spans",
]

if TYPE_CHECKING:
    from parseval.api.brackets import BracketResult, BracketScorer, score_brackets
    from parseval.api.comparison import ComparisonResult, Runs, compare
    from parseval.api.corpora import convert_corpus, read_trees
    from parseval.api.dependencies import DependencyResult, DependencyScorer, score_dependencies
    from parseval.api.diffs import DiffResult, diff
    from parseval.api.fame import FameResult, score_fame
    from parseval.api.monitor import Monitor
    from parseval.api.nbest import NBestResult, score_nbest
    from parseval.api.relations import RelationResult, RelationScorer, derive_relations, score_relations
    from parseval.api.spans import SpanResult, SpanScorer, score_spans
else:
    _MODULES = {
        "brackets": ("BracketResult", "BracketScorer", "score_brackets"),
        "comparison": ("ComparisonResult", "Runs", "compare"),
        "diffs": ("DiffResult", "diff"),
        "corpora": ("convert_corpus", "read_trees"),
        "dependencies": ("DependencyResult", "DependencyScorer", "score_dependencies"),
        "fame": ("FameResult", "score_fame"),
        "monitor": ("Monitor",),
        "nbest": ("NBestResult", "score_nbest"),
        "relations": ("RelationResult", "RelationScorer", "derive_relations", "score_relations"),
        "spans": ("SpanResult", "SpanScorer", "score_spans"),
    }

    def __getattr__(name: str) -> object:
        """Imports each part of the API on first use, so that a command pays only for its own."""
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"parseval.api.{module}"), name)
        raise AttributeError(f"module 'parseval' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
