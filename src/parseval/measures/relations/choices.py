"""The choices that make up a scheme. Each has a name, and most have RASP's letter as well."""

from collections.abc import Iterable
from enum import Enum
from typing import TypeVar

from parseval.errors import UsageError, excerpt

E = TypeVar("E", bound=Enum)


class Match(Enum):
    """When two types match (Watson, section 4)."""

    ORIGINAL = "original"
    EQUALITY = "equality"
    SUBSUMPTION = "subsumption"
    HIERARCHY = "hierarchy"
    UNLABELLED = "unlabelled"


class Slots(Enum):
    """Which slots are compared (Watson, section 3)."""

    ALL = "all"
    NCSUBJ = "ncsubj"
    HEAD_DEPENDENT = "head-dependent"


class Compat(Enum):
    RASP2006 = "rasp2006"
    RASP2011 = "rasp2011"


def choose(options: Iterable[E], name: str, key: str) -> E:
    """For a key of an inventory file, the choice with this name or the only one with this initial."""
    fitting = [option for option in options if name in (option.value, option.value[0])]
    if len(fitting) != 1:
        names = ", ".join(option.value for option in options)
        raise UsageError(f"'{excerpt(str(name))}' is no choice for {key}; use one of {names}")
    return fitting[0]
