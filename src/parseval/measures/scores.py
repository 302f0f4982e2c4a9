"""What a measure comes to: the rules that it followed, and sums over sentences from which every figure follows."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, fields, replace
from typing import Any, ClassVar, Generic, Literal, NamedTuple, TypeVar

from parseval.errors import Notice
from parseval.measures.breakdown import Breakdown
from parseval.measures.options import Options
from parseval.measures.series import Average
from parseval.tables.document import Document
from parseval.tables.model import Table
from parseval.tally import Score, Tally, added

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


class Statistic(NamedTuple):
    """A figure of a measure that `--figures` can name, and how it follows from the counts of the sentences."""

    key: str
    """Its key in the JSON."""
    name: str
    """As a row or a title has it: "Bracket F1"."""
    heading: str
    """As a column has it: "F1"."""
    series: Keys | None = ()
    """The series from which it is tested, or None if no counts of single sentences add up to it."""
    part: Literal["f1", "precision", "recall", "rate"] = "f1"
    """A rate is the matched count over the gold count, and no percentage. A share has equal gold and test counts."""
    average: Average = Average.MICRO
    """That of its series, unless `Measure.series` has the series."""
    lower_is_better: bool = False
    needs: str = ""
    """The option without which it is not scored."""

    @property
    def place(self) -> Keys:
        """Where its interval and p-value go in the JSON."""
        return self.series if self.series is not None and self.part == "f1" else ("figures", self.key)

    def of(self, score: Score | Tally) -> float:
        return {"f1": score.f1, "precision": score.precision, "recall": score.recall}[self.part]


def with_parts(f1: Statistic, subject: str) -> tuple[Statistic, Statistic, Statistic]:
    """An F1, and the precision and recall of the same counts."""
    precision = f1._replace(key="precision", name=f"{subject} precision", heading="Precision", part="precision")
    return f1, precision, f1._replace(key="recall", name=f"{subject} recall", heading="Recall", part="recall")


class Measurement(NamedTuple):
    """What one run comes to on one figure."""

    value: float | None = None
    gold: float | None = 0
    """How much the gold has to score. It is None if every sentence failed, so that the gold was not counted."""
    test: float = 0
    left_out: int = 0
    """How many failed sentences the figure leaves out."""

    @classmethod
    def of(cls, statistic: Statistic, tally: Tally, left_out: int = 0) -> "Measurement":
        """There is no value where neither side has anything to count, as 0 would then mislead."""
        return cls(statistic.of(tally) if tally.gold or tally.test else None, tally.gold, tally.test, left_out)

    @property
    def is_blank(self) -> bool:
        """Whether the run scored nothing, though the gold has something."""
        return self.gold != 0 and not self.test and not self.value


class Entry(NamedTuple):
    """A measure's row in the table of `report`."""

    name: str
    value: float | str | None
    column: str = ""
    """A shorter name, if it is also a column in the table of groups."""
    tested: Keys | None = None
    """The place of its `Statistic`, by which it gets an interval, a p-value and a mean over groups."""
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

    STATISTICS: ClassVar[Sequence[Statistic]] = (Statistic("score", "Score", "Score"),)
    """The figures that can be chosen, with the headline first. A subclass with more has its own `measurement`."""

    rules: RulesT
    listing: tuple[object, ...] = ()
    """Each sentence, if the user asked to see them. A subclass that fills it in says what they are."""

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

    def entries(self) -> Sequence[Entry]:
        """Its rows in `report`."""
        return [self.entry(each.key) for each in self.STATISTICS]

    def measurement(self, statistic: Statistic) -> Measurement:
        """One of `STATISTICS`."""
        return Measurement() if self.is_empty else Measurement(self.score, 1, 1)

    def entry(self, key: str, is_column: bool = True) -> Entry:
        """The row of one of `STATISTICS`."""
        statistic = next(each for each in self.STATISTICS if each.key == key)
        value, column = self.measurement(statistic).value, statistic.heading if is_column else ""
        return Entry(statistic.name, value, column, statistic.place, lower_is_better=statistic.lower_is_better)

    def shown_entries(self) -> list[Entry]:
        """The entries, with no figures where there was nothing to score."""
        if not self.is_empty or self.measurement(self.STATISTICS[0]).is_blank:
            return list(self.entries())
        return [each._replace(value=None) if each.is_figure else each for each in self.entries()]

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
