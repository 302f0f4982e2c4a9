"""A grammatical relation, and a sentence's worth of them."""

from collections.abc import Mapping, Sequence
from operator import itemgetter
from typing import NamedTuple

UNSPECIFIED = "_"
ELLIPSIS = "ellip"
PASSIVE = "passive"
SLOTS = ("subtype", "head", "dependent", "initial-gr")
_head, _dependent = itemgetter(1), itemgetter(2)

Vocabulary = Mapping[str, tuple[str, tuple[str, ...]]]
"""For each name that a file may use, the type that it stands for and its slots, in the order of `SLOTS`."""


class Relation(NamedTuple):
    """One relation. A slot that its type does not have is None; `(passive V)` has an empty dependent.

    Positions count words from 1, and are None where the file gives none.
    """

    type: str
    head: str
    dependent: str
    subtype: str | None = None
    initial: str | None = None
    head_at: int | None = None
    dependent_at: int | None = None
    weight: float = 1

    def values(self) -> list[str]:
        """The slot values, in the order in which they are written."""
        return [value for value in (self.subtype, self.head, self.dependent, self.initial) if value]

    def unplaced(self) -> "Relation":
        """The same relation without positions."""
        return tuple.__new__(Relation, (*self[:5], None, None, self[7]))  # twice as quick as calling the class

    def __str__(self) -> str:
        weight = "" if self.weight == 1 else f"{self.weight:g} "
        return f"{weight}({' '.join((self.type, *self.values()))})"


class RelationSentence(NamedTuple):
    """The relations of a sentence and where it starts, with its number and words if the file has them."""

    relations: list[Relation]
    file: str
    line: int
    number: int | None = None
    words: Sequence[str] = ()
    lines: Sequence[int] = ()
    """The line of each relation, where they stand on lines of their own."""
    plain: bool = False
    """True if the reader knows that no relation has a weight or a `lemma+affix` form."""
    reach: Mapping[int, int] | None = None
    """Where positions are borrowed from another sentence: for each dependent's, how far to its right its head is."""

    def known_words(self) -> Sequence[str]:
        """Its words if the file has them all, or else those of its relations."""
        return self.words or [*map(_head, self.relations), *map(_dependent, self.relations)]

    def line_of(self, index: int) -> int:
        """The line of a relation."""
        return self.lines[index] if index < len(self.lines) else self.line

    def unplaced(self) -> "RelationSentence":
        return self._replace(relations=[relation.unplaced() for relation in self.relations])
