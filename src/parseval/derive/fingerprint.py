"""What a signature needs to know of rules that are written in Python."""

from collections.abc import Iterable
from importlib import import_module
from inspect import getsource


def source_lines(modules: Iterable[str], package: str = "parseval.derive") -> list[list[str]]:
    """The lines that matter in each of these modules of a package."""
    return [significant_lines(getsource(import_module(f"{package}.{module}"))) for module in modules]


def significant_lines(text: str) -> list[str]:
    """All but the blank lines and comments. Unlike bytecode or a syntax tree, these are the same in every Python."""
    return [line.rstrip() for line in text.splitlines() if line.strip() and not line.lstrip().startswith("#")]
