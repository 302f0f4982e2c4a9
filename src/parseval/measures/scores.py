"""What a measure comes to: the rules that it followed, and sums over sentences from which every figure follows."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, Generic, NamedTuple, TypeVar

from parseval.errors import Notice
from parseval.measures.breakdown import Breakdown
from parseval.measures.options import Options
from parseval.tables.document import Document
from parseval.tables.model import Table
from parseval.tally import Tally, added

OptionsT = TypeVar("OptionsT", bound=Options)
RulesT = TypeVar("RulesT", bound="Rules[Any]")
ScoresT = TypeVar("ScoresT", bound="Scores[Any]")

Keys = tuple[str, ...]
"""A place in a measure's JSON. It names a figure that can be tested, and is where its interval and p-value go."""


@dataclass(frozen=True, repr=False, eq=False)
class Rules(ABC, Generic[OptionsT]):
    """All that decides a score: the options, what the files that they name hold, and what the corpora settle."""

    options: OptionsT

    @property
    @abstractmethod
    def signature(self) -> str: ...


class Entry(NamedTuple):
    """A measure's row in the table of `report`."""

    name: str
    value: float | str | None
    column: str = ""
    """A shorter name, if it is also a column in the table of groups."""
    tested: Keys | None = None
    """The series from which it gets an interval and a p-value."""
    is_figure: bool = True
    """False for a count or a remark. Those are indented, and have no best value."""
    lower_is_better: bool = False
    only_if_any: bool = False
    """Whether the row is left out when it is 0 or None for every system."""


@dataclass(frozen=True, repr=False, eq=False)
class Scores(ABC, Generic[RulesT]):
    """A subclass adds a field for each sum: a number, counts, a dict of those, or None if it is not gathered.

    Two of them add up field by field, so no measure has code of its own for that.
    """

    rules: RulesT
    listing: tuple[Any, ...] = ()
    """Each sentence, if the user asked to see them."""

    def __add__(self: ScoresT, other: ScoresT) -> ScoresT:
        return replace(self, **summed_fields(self, other))

    @property
    def signature(self) -> str:
        return self.rules.signature

    @property
    @abstractmethod
    def score(self) -> float | None:
        """The headline. It is None only if there is nothing to take it from."""

    @property
    def is_empty(self) -> bool:
        """Whether nothing was scored, so that a headline of 0 would say nothing of the parser."""
        return self.score is None

    @abstractmethod
    def document(self, width: int) -> Document:
        """The tables and the JSON of the measure's own command. Trees are drawn if they fit in `width`."""

    @abstractmethod
    def entries(self) -> Sequence[Entry]:
        """Its rows in `report`."""

    def shown_entries(self) -> list[Entry]:
        """The same, with no figures where nothing was scored."""
        return [each._replace(value=None) if each.is_figure and self.is_empty else each for each in self.entries()]

    def description(self) -> str:
        """What `report` says of the rules below its table, if anything."""
        return ""

    def report_data(self) -> dict[str, Any]:
        """Keys that `report` has in the measure's JSON, and its own command has not."""
        return {}

    @classmethod
    def joint_tables(cls, systems: Mapping[str, Any]) -> Iterator[Table]:
        """Further tables for `report`, in which the scores of these systems stand side by side."""
        return iter(())

    def breakdowns(self) -> Mapping[str, Breakdown]:
        """Those that were gathered, whether for the option `by` or for the page."""
        return {}

    def asked_breakdowns(self) -> list[Breakdown]:
        gathered = self.breakdowns()
        return [gathered[name] for name in self.rules.options.by if name in gathered]

    def cautions(self, file: str | None = None) -> Iterator[Notice]:
        """The warnings that follow from the sums. `file` is the name of the test."""
        return iter(())

    def layouts(self, gold: str, test: str) -> Mapping[str, Callable[[], str]]:
        """By name, the layouts of the program that the measure replaces, given the names of the two files."""
        return {}


def summed_fields(one: Any, other: Any) -> dict[str, Any]:
    """The sum of each field of two dataclasses, other than their rules."""
    names = (each.name for each in fields(one) if each.name != "rules")
    return {name: added(getattr(one, name), getattr(other, name)) for name in names}


def f1_if_any(tally: Tally) -> float | None:
    """None where neither side has anything to count, as an F1 of 0 would then mislead."""
    return tally.f1 if tally.gold or tally.test else None
