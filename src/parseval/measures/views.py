"""One sentence as a measure saw it, for `diff` and the page."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple, Protocol, TypeVar

from parseval.tables.figures import spell_score, tally_data
from parseval.tables.model import Line, Mark
from parseval.tally import Tally

ViewT = TypeVar("ViewT")


class View(Protocol):
    @property
    def words(self) -> Sequence[str]: ...

    def lines(self, width: int) -> Iterator[Line]:
        """A heading with the sentence's score, and then the gold and the test with their differences marked."""

    def changes(self: ViewT, new: ViewT, width: int) -> Iterator[Line]:
        """This view of an old parse beside the same measure's view of a new one."""

    def data(self) -> dict[str, Any]: ...


class ListView(NamedTuple):
    """For a measure with no drawing of its own: a list of the items that only one side has."""

    title: str
    tally: Tally
    words: Sequence[str] = ()
    missing: Sequence[str] = ()
    extra: Sequence[str] = ()

    def lines(self, width: int) -> Iterator[Line]:
        yield Line(f"{self.title}: {spell_score(self.tally.score)}", Mark.HEADING)
        yield from (Line(f"- {item}", Mark.MISSING) for item in self.missing)
        yield from (Line(f"+ {item}", Mark.EXTRA) for item in self.extra)

    def changes(self, new: "ListView", width: int) -> Iterator[Line]:
        yield from self._replace(title=f"{self.title}, old").lines(width)
        yield from new._replace(title=f"{self.title}, new").lines(width)

    def data(self) -> dict[str, Any]:
        items = {"words": self.words, "missing": self.missing, "extra": self.extra}
        return {**tally_data(self.tally), **{name: list(values) for name, values in items.items()}}
