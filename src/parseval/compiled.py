"""Whether the optional C modules, together called the kernel, are in use."""

import os
from functools import cache
from importlib import import_module

MODULES = (
    "parseval.corpus._columns",
    "parseval.corpus._scanner",
    "parseval.corpus.notation._trees",
    "parseval.measures.brackets._evalb",
    "parseval.measures.brackets._kernel",
)


def in_use() -> bool:
    return os.environ.get("PARSEVAL_KERNEL") != "0" and _are_built()


@cache
def _are_built() -> bool:
    try:
        for name in MODULES:
            import_module(name)
    except ImportError:
        return False
    return True
