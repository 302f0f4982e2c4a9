"""What every result can do."""

import copy
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from parseval.api.arguments import whole_number
from parseval.errors import Notice
from parseval.report.render import render
from parseval.tables.model import Document

S = TypeVar("S", bound="Summable")
_WIDTH = 80
_WITHOUT_DRAWINGS = 0


@dataclass(frozen=True, repr=False)
class Result:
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

    def render(self, format: str = "text", width: int = _WIDTH) -> str:
        """The result as text, json, csv, markdown, latex or html; or as terminal, which is text in colour.

        Trees are drawn if they fit in `width` columns. A result may also have the layouts of the program it replaces.
        """
        width = whole_number("the width", width, 1)
        if isinstance(format, str) and format in (layouts := self._layouts(width)):
            return layouts[format]()
        document = self._document(_WITHOUT_DRAWINGS if format == "json" else width)._replace(warnings=self.warnings)
        if format == "terminal":
            from parseval.report.render import terminal

            return terminal.render(document, width)
        return render(document, format)

    def __str__(self) -> str:
        return self.render()

    def _repr_html_(self) -> str:
        from parseval.report.render.html import fragment

        return fragment(self._document(_WIDTH)._replace(warnings=self.warnings))

    def _document(self, width: int) -> Document:
        raise NotImplementedError

    def _layouts(self, width: int) -> Mapping[str, Callable[[], str]]:
        return {}


class Summable(Result):
    def __add__(self: S, other: S) -> S:
        return self._plus(other) if type(other) is type(self) else NotImplemented

    def __radd__(self: S, other: Literal[0]) -> S:
        """For `sum`, which starts from 0."""
        return self if other == 0 else NotImplemented

    def _plus(self: S, other: S) -> S:
        raise NotImplementedError
