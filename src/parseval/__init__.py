"""Score syntactic parsers on brackets, grammatical relations, dependencies and spans.

The names in `__all__` are the public API. The modules inside the package may change in any release.
"""

# Importing a name as itself tells type checkers that it is public. Sorting would give each such name a line.
# ruff: noqa: I001
from importlib import import_module
from typing import TYPE_CHECKING

from parseval.errors import (
    InputError as InputError,
    Notice as Notice,
    ParsevalError as ParsevalError,
    UsageError as UsageError,
)
from parseval.tally import Tally as Tally
from parseval.version import VERSION

__version__ = VERSION

if TYPE_CHECKING:
    from parseval.api.brackets import (
        BracketResult as BracketResult,
        BracketScorer as BracketScorer,
        score_brackets as score_brackets,
    )
    from parseval.api.comparison import ComparisonResult as ComparisonResult, Runs as Runs, compare as compare
    from parseval.api.corpora import convert_corpus as convert_corpus, read_trees as read_trees
    from parseval.api.dependencies import (
        DependencyResult as DependencyResult,
        DependencyScorer as DependencyScorer,
        score_dependencies as score_dependencies,
    )
    from parseval.api.diffs import DiffResult as DiffResult, diff as diff
    from parseval.api.fame import FameResult as FameResult, score_fame as score_fame
    from parseval.api.monitor import Monitor as Monitor
    from parseval.api.nbest import NBestResult as NBestResult, score_nbest as score_nbest
    from parseval.api.relations import (
        RelationResult as RelationResult,
        RelationScorer as RelationScorer,
        derive_relations as derive_relations,
        score_relations as score_relations,
    )
    from parseval.api.spans import SpanResult as SpanResult, SpanScorer as SpanScorer, score_spans as score_spans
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
    __all__ = ["InputError", "Notice", "ParsevalError", "Tally", "UsageError", "__version__"]
    __all__ += [name for names in _MODULES.values() for name in names]

    def __getattr__(name: str) -> object:
        """Imports each part of the API on first use, so that a command pays only for its own."""
        for module, names in _MODULES.items():
            if name in names:
                return getattr(import_module(f"parseval.api.{module}"), name)
        raise AttributeError(f"module 'parseval' has no attribute {name!r}")

    def __dir__() -> list[str]:
        return __all__
