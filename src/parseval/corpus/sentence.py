"""What the sentences of every kind have in common, and the type variables that stand for them."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Protocol, TypeVar


class AnySentence(Protocol):
    """What pairing needs of a sentence of any kind."""

    @property
    def file(self) -> str: ...
    @property
    def line(self) -> int: ...
    @property
    def number(self) -> int | None: ...
    def known_words(self) -> Sequence[str]: ...


S = TypeVar("S", bound=AnySentence)
OtherS = TypeVar("OtherS", bound=AnySentence)

if TYPE_CHECKING:  # so a bare `Corpus` or `Pairs` is of any kind; only Python 3.13 has such defaults when it runs
    import typing_extensions

    S_co = typing_extensions.TypeVar("S_co", bound=AnySentence, covariant=True, default=AnySentence)
    OtherS_co = typing_extensions.TypeVar("OtherS_co", bound=AnySentence, covariant=True, default=AnySentence)
else:
    S_co, OtherS_co = TypeVar("S_co", covariant=True), TypeVar("OtherS_co", covariant=True)
