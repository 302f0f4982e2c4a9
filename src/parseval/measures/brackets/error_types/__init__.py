"""A parser's wrong brackets, explained as a few named edits, after Kummerfeld et al. (2012)."""

from parseval.measures.brackets.error_types.edits import TYPES, Edit, describe
from parseval.measures.brackets.error_types.search import explain

__all__ = ["TYPES", "Edit", "describe", "explain"]
