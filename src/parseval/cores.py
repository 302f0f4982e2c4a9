"""How many cores a call may keep busy."""

import os

_MOST = 4


def usable_cores() -> int:
    stated = os.environ.get("PARSEVAL_THREADS", "")
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return min(_MOST, int(stated) if stated.isdecimal() else cores)
