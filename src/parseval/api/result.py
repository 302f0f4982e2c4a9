"""What every result can do."""

import copy
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, Generic, Literal, TypeVar

from parseval.errors import Notice, counted
from parseval.measures.declarations import whole_number
from parseval.measures.driver import Totals
from parseval.measures.group_tables import totals_document
from parseval.measures.scores import ScoresT
from parseval.report.render import render, text
from parseval.tables.document import Document

if TYPE_CHECKING:
    from parseval.tables.page import Page

ResultT = TypeVar("ResultT", bound="MeasureResult[Any]")
_WIDTH = 80
_WITHOUT_DRAWINGS = 0


@dataclass(frozen=True, repr=False, eq=False)
class Result:
    """Two results are equal if they have the same figures under the same signature."""

    _notices: tuple[Notice, ...]

    @property
    def signature(self) -> str:
        """The release and the settings behind these figures, on one line."""
        return self._document(_WITHOUT_DRAWINGS).signature

    @property
    def warnings(self) -> list[Notice]:
        """What the command would have printed to standard error."""
        return list(dict.fromkeys(self._notices))

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` holds."""
        document = self._document(_WITHOUT_DRAWINGS)
        return {"signature": document.signature, **copy.deepcopy(dict(document.data))}

    def to_records(self) -> list[dict[str, Any]]:
        """The figures as flat rows, as for `pandas.DataFrame`.

        There is a row for each object of the JSON that holds numbers. `table` and `row` say where it stands there,
        and `group` is None for the whole corpus.
        """
        data = self.to_dict()
        groups = {None: data, **data.pop("groups", {})}
        return [{"group": group, **record} for group, each in groups.items() for record in _records(each)]

    def render(self, format: str = "text", width: int = _WIDTH) -> str:
        """The result as text.

        Args:
            format: text, json, csv, markdown, latex or html; terminal, which is text in colour; or a layout of the
                program that the measure replaces, such as evalb or udeval.
            width: Trees are drawn if they fit in so many columns.
        """
        return self._render(format, whole_number("width", width, 1))

    def _render(self, format: str, width: int, name: str = "") -> str:
        """The command line also knows the `name` of the file that it writes."""
        document = self._document(_WITHOUT_DRAWINGS if format == "json" else width)
        if isinstance(format, str) and format in (layouts := self._layouts()):
            return layouts[format]() + "".join(f"\n{text.block(each)}" for each in document.blocks[document.summary :])
        document = document._replace(warnings=[warning.for_command() for warning in self.warnings], name=name)
        if format == "terminal":
            from parseval.report.render import terminal

            return terminal.render(document, width)
        return render(document, format)

    def __str__(self) -> str:
        warnings = self.warnings
        return self.render() + (f"{counted(len(warnings), 'warning')}; see `.warnings`.\n" if warnings else "")

    def __eq__(self, other: object) -> bool:
        return self.to_dict() == other.to_dict() if isinstance(other, Result) else NotImplemented

    def __hash__(self) -> int:
        return hash(self.signature)

    def _repr_html_(self) -> str:
        from parseval.report.render.html import fragment

        return fragment(self._document(_WIDTH)._replace(warnings=self.warnings))

    def _document(self, width: int) -> Document:
        raise NotImplementedError

    def _layouts(self) -> Mapping[str, Callable[[], str]]:
        return {}


def _records(data: Mapping[str, Any], keys: tuple[str, ...] = ()) -> Iterator[dict[str, Any]]:
    numbers = {key: value for key, value in data.items() if type(value) in (int, float)}
    if numbers:
        table = ".".join(key for key in keys[:-1] if key != "rows")
        yield {"table": table or None, "row": keys[-1] if keys else None, **numbers}
    for key, value in data.items():
        if isinstance(value, Mapping):
            yield from _records(value, (*keys, key))


@dataclass(frozen=True, repr=False, eq=False)
class MeasureResult(Result, Generic[ScoresT]):
    """The scores of one test on one measure. Those with one signature add up, with `+` or `sum`."""

    _totals: Totals[ScoresT]
    _names: tuple[str, str] = "<gold>", "<test>"
    _page: "Page | None" = None

    @property
    def score(self) -> float | None:
        """The headline, as an unrounded percentage."""
        return self._scores.score

    @property
    def groups(self: ResultT) -> dict[str, ResultT]:
        """With `groups` or `by="file"`, a result for the sentences of each group."""
        return {name: type(self)((), Totals(each), self._names) for name, each in (self._totals.groups or {}).items()}

    @property
    def group_mean(self) -> float | None:
        """The plain mean of the groups' headlines, or None if there are no groups."""
        return self._totals.group_mean

    @property
    def signature(self) -> str:
        return self._scores.signature

    @property
    def warnings(self) -> list[Notice]:
        return [*super().warnings, *self._scores.cautions()]

    def __add__(self: ResultT, other: ResultT) -> ResultT:
        if type(other) is not type(self):
            return NotImplemented
        return replace(self, _notices=self._notices + other._notices, _totals=self._totals + other._totals, _page=None)

    def __radd__(self: ResultT, other: Literal[0]) -> ResultT:
        """For `sum`, which starts from 0."""
        return self if other == 0 else NotImplemented

    @property
    def _scores(self) -> ScoresT:
        return self._totals.scores

    def _document(self, width: int) -> Document:
        return totals_document(self._totals, width)._replace(page=self._page)

    def _layouts(self) -> Mapping[str, Callable[[], str]]:
        return self._scores.layouts(*self._names)
