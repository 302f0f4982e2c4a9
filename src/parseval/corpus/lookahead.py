"""Looking ahead in a stream of lines or sentences."""

from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Generic, TypeVar

T = TypeVar("T")


class Lookahead(Generic[T]):
    """An iterator whose coming items can be seen, however far off they are, without taking them."""

    def __init__(self, items: Iterable[T]) -> None:
        self._rest = iter(items)
        self._seen: dict[int, T] = {}
        """By their places in the stream. A deque would be slow to index far from its ends."""
        self.taken = 0

    def __iter__(self) -> Iterator[T]:
        return self

    def __next__(self) -> T:
        item = self._seen.pop(self.taken) if self._seen else next(self._rest)
        self.taken += 1
        return item

    def peek(self, index: int = 0) -> T | None:
        """The item that comes after so many others, or None if the stream ends before it."""
        if (lacking := index + 1 - len(self._seen)) > 0:
            self._seen.update(enumerate(islice(self._rest, lacking), self.taken + len(self._seen)))
        return self._seen.get(self.taken + index)
