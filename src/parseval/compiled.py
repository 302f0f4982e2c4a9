"""Whether the optional C modules, together called the kernel, are in use."""

import os
from functools import cache
from importlib import import_module


def in_use() -> bool:
    return os.environ.get("PARSEVAL_KERNEL") != "0" and _are_built()


@cache
def _are_built() -> bool:
    try:
        for name in (
            "parseval.corpus._columns",
            "parseval.corpus._scanner",
            "parseval.measures.brackets._kernel",
            "parseval.measures.brackets._evalb",
        ):
            import_module(name)
    except ImportError:
        return False
    return True
