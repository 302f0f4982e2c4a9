"""Single values as pandas, numpy and torch hold them."""

from numbers import Real
from operator import index
from typing import Any


def is_missing(value: object) -> bool:
    """Whether this is None, or what stands for it in a column of pandas: NaN or NA."""
    return value is None or (isinstance(value, Real) and value != value) or type(value).__name__ == "NAType"


def integer(value: Any) -> int | None:
    """The value as an `int`, if Python would take it for an index, as it does a tensor of one whole number."""
    try:
        return None if isinstance(value, bool) else index(value)
    except TypeError:
        return None
