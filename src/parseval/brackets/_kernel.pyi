from collections.abc import Callable

from parseval.brackets.counts import Counts

def count(
    golds: list[str],
    tests: list[str],
    describe: Callable[[str], tuple[int, int, bool, bool, bool]],
    equal: list[tuple[int, int]],
    labelled: bool,
    ignore_root: bool,
    counts_type: type[Counts],
    /,
) -> list[Counts | None]: ...
