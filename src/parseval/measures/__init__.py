"""The measures, a folder for each, and what they all share: the protocol, the options and the one driver."""

from importlib import import_module
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from parseval.measures.options import Options
    from parseval.measures.protocol import AnyMeasure

FOLDERS = {"brackets": "brackets", "gr": "relations", "deps": "dependencies", "spans": "spans", "fame": "fame"}
"""The folder of each measure that `report` and `diff` offer, in the order of their rows.

`nbest` is not among them, since it reads lists of parses and needs no gold.
"""


def measure_named(name: str) -> "type[AnyMeasure]":
    """A measure that is being written is told what it still lacks."""
    module = import_module(f"{__name__}.{FOLDERS[name]}.measure")
    if not hasattr(module, "MEASURE"):
        raise TypeError(f"{module.__name__} lacks MEASURE; set it to the measure's class")
    found: type[AnyMeasure] = module.MEASURE
    lacking = [each for each in ("NAME", "TITLE", "KINDS") if not hasattr(found, each)]
    if lacking := [*lacking, *sorted(found.__abstractmethods__)]:
        raise TypeError(f"{found.__name__} lacks {', '.join(lacking)}; see docs/extending.md")
    return found


def options_of(name: str) -> "type[Options]":
    """A command can list a measure's options without importing the code that scores."""
    found: type[Options] = import_module(f"{__name__}.{FOLDERS[name]}.options").OPTIONS
    return found
