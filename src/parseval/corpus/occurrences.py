"""Counting a fault, for one warning that is placed where it first occurs."""

from collections.abc import Iterator


class Occurrences:
    """How often something happens in each file, and where it first does."""

    def __init__(self) -> None:
        self._by_file: dict[str, tuple[int, int]] = {}

    def add(self, file: str, line: int, times: int = 1) -> None:
        first, earlier = self._by_file.get(file, (line, 0))
        self._by_file[file] = first, earlier + times

    def __iter__(self) -> Iterator[tuple[str, int, int]]:
        """Each file, with the first line and the number of times."""
        return ((file, line, times) for file, (line, times) in self._by_file.items())
