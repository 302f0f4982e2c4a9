"""The measures, a folder for each, and what they all share: the protocol, the options and the one driver."""

from importlib import import_module
from typing import TYPE_CHECKING, Any

if TYPE_CHECKING:
    from parseval.measures.options import Options
    from parseval.measures.protocol import Measure

FOLDERS = {"brackets": "brackets", "gr": "relations", "deps": "dependencies", "spans": "spans", "fame": "fame"}
"""The folder of each measure that `report` and `diff` offer, in the order of their rows."""


def measure_named(name: str) -> "type[Measure[Any, Any]]":
    found: type[Measure[Any, Any]] = import_module(f"{__name__}.{FOLDERS[name]}.measure").MEASURE
    return found


def options_of(name: str) -> "type[Options]":
    """A command can list a measure's options without importing the code that scores."""
    found: type[Options] = import_module(f"{__name__}.{FOLDERS[name]}.options").OPTIONS
    return found
