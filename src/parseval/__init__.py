"""Score syntactic parsers on brackets and on grammatical relations.

The names in `__all__` are the public API. The modules inside the package may change in any release.
"""

from typing import TYPE_CHECKING

from parseval.errors import InputError, ParsevalError, UsageError
from parseval.version import VERSION as __version__

__all__ = [
    "BracketResult",
    "BracketScorer",
    "FameResult",
    "InputError",
    "NBestResult",
    "ParsevalError",
    "RelationResult",
    "UsageError",
    "__version__",
    "derive_relations",
    "score_brackets",
    "score_fame",
    "score_nbest",
    "score_relations",
]

if TYPE_CHECKING:
    from parseval.api import BracketScorer, derive_relations, score_brackets, score_fame, score_nbest, score_relations
    from parseval.results import BracketResult, FameResult, NBestResult, RelationResult
else:

    def __getattr__(name: str) -> object:
        """Imports the API on first use, so that the command does not pay for all of it."""
        if name not in __all__:
            raise AttributeError(f"module 'parseval' has no attribute {name!r}")
        import parseval.api

        return getattr(parseval.api, name)

    def __dir__() -> list[str]:
        return __all__
