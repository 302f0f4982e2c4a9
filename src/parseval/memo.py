"""A cache for inner loops, where a dictionary look-up is several times cheaper than a call."""

from collections.abc import Callable
from typing import TypeVar

K = TypeVar("K")
V = TypeVar("V")
_MOST = 50_000


class Memo(dict[K, V]):
    """What a rule says of each key, worked out once."""

    def __init__(self, rule: Callable[[K], V]) -> None:
        self._rule = rule

    def __missing__(self, key: K) -> V:
        if len(self) > _MOST:  # lexicalised labels and weights never stop being new
            self.clear()
        value = self[key] = self._rule(key)
        return value
