def count(
    gold: tuple[bytes, int, int],
    test: tuple[bytes, int, int],
    size: int,
    labels: tuple[tuple[bytes, int, int, bool, bool, bool], ...],
    numbers: int,
    equal: tuple[tuple[int, int], ...],
    flags: tuple[bool, bool, bool],
    /,
) -> tuple[bytes, bytes, bytes]: ...
def summary(table: bytes, longest: int, /) -> tuple[int, ...]: ...
