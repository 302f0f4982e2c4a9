"""One sentence's brackets for `diff`: its errors in words, and both trees drawn with the errors marked."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from parseval.errors import counted
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.display.drawing import bracket_marks, picture, pictures
from parseval.measures.brackets.display.listing import comparison_data, verdict
from parseval.measures.brackets.error_types import TYPES, Edit, describe
from parseval.tables.model import Line, Mark
from parseval.tables.text import GUTTER, beside, wrapped


class BracketView(NamedTuple):
    comparison: Comparison
    edits: Sequence[Edit]
    traces: Sequence[str] = ()
    """The empty elements that are wrong, if they are scored."""

    @property
    def words(self) -> Sequence[str]:
        return self.comparison.gold.words

    def spelt(self, edit: Edit) -> str:
        return f"{TYPES[edit.type]} ({counted(edit.brackets, 'bracket')}): {describe(edit, self.words)}"

    def lines(self, width: int) -> Iterator[Line]:
        yield from self._errors("Brackets", width)
        if self.comparison.counts.status == VALID:
            yield from pictures(self.comparison, width)

    def changes(self, new: "BracketView", width: int) -> Iterator[Line]:
        """The gold, marked with what the new parse misses, and below it the two parses side by side."""
        yield from self._errors("Brackets, old", width)
        yield from new._errors("Brackets, new", width)
        scored = {name: each.comparison for name, each in (("Old", self), ("New", new)) if each._is_valid}
        if not scored:
            return
        latest = list(scored.values())[-1]
        yield from picture("Gold", latest.gold, bracket_marks(latest)[0], width)
        column = (width - GUTTER) // len(scored)
        parses = [picture(name, each.test, bracket_marks(each)[1], column) for name, each in scored.items()]
        yield from beside(parses[0], parses[1], width) if len(parses) == 2 else parses[0]

    def data(self) -> dict[str, Any]:
        errors = [
            {"type": edit.type, "brackets": edit.brackets, "text": describe(edit, self.words)} for edit in self.edits
        ]
        return {**comparison_data(self.comparison), "errors": errors} | (
            {"traces": list(self.traces)} if self.traces else {}
        )

    @property
    def _is_valid(self) -> bool:
        return self.comparison.counts.status == VALID

    def _errors(self, heading: str, width: int) -> Iterator[Line]:
        yield Line(f"{heading}: {verdict(self.comparison)}", Mark.HEADING)
        for text in (*map(self.spelt, self.edits), *self.traces) if self._is_valid else ():
            yield from wrapped(text, width, indent="  ")
