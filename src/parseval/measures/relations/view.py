"""One sentence's relations for `diff`: the gold's beside the test's."""

from collections import Counter
from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from parseval.corpus.relation import Relation
from parseval.measures.relations.listing import comparison_data, reading_order
from parseval.measures.relations.matching import RelationComparison
from parseval.tables.figures import spell_score
from parseval.tables.model import Line, Mark
from parseval.tables.text import aligned, beside

_MARKS = {"=": Mark.PLAIN, "~": Mark.PLAIN, "x": Mark.CROSSING, "-": Mark.MISSING, "+": Mark.EXTRA}
_REMARKS = {"~": " <other type>", "x": " <wrong type>"}


class _Listed(NamedTuple):
    sign: str
    gold: Relation | None
    test: Relation | None

    def order(self) -> tuple[int, list[tuple[int, str]]]:
        return list(_MARKS).index(self.sign), [reading_order(each) for each in (self.gold, self.test) if each]

    def texts(self) -> tuple[str, str, str]:
        return self.sign, str(self.gold or "<extra>"), str(self.test or "<missing>")


class RelationView(NamedTuple):
    comparison: RelationComparison

    @property
    def words(self) -> Sequence[str]:
        return self.comparison.words

    def lines(self, width: int) -> Iterator[Line]:
        yield self._heading("GRs")
        yield from _table(self._rows(), "Test")

    def changes(self, new: "RelationView", width: int) -> Iterator[Line]:
        """Only the rows that the two parses do not share."""
        yield from (self._heading("GRs, old"), new._heading("GRs, new"))
        old_rows, new_rows = Counter(self._rows()), Counter(new._rows())
        only_old, only_new = list((old_rows - new_rows).elements()), list((new_rows - old_rows).elements())
        if only_old or only_new:
            yield from beside(_table(only_old, "Old"), _table(only_new, "New"), width)

    def data(self) -> dict[str, Any]:
        return comparison_data(self.comparison)

    def _heading(self, name: str) -> Line:
        return Line(f"{name}: {spell_score(self.comparison.tally.score)}", Mark.HEADING)

    def _rows(self) -> list[_Listed]:
        """Relations that differ only in type share a row, whether or not they match."""
        matching = self.comparison.matching
        missing, extra = matching.missing.copy(), matching.extra.copy()
        rows = [_Listed("=" if gold.type == test.type else "~", gold, test) for gold, test in matching.pairs]
        for gold, test in matching.confused:
            missing.remove(gold)
            extra.remove(test)
            rows.append(_Listed("x", gold, test))
        rows += [_Listed("-", gold, None) for gold in missing] + [_Listed("+", None, test) for test in extra]
        return sorted(rows, key=_Listed.order)


def _table(rows: Sequence[_Listed], test_name: str) -> list[Line]:
    header, *padded = aligned([[" ", "Gold", test_name], *(list(row.texts()) for row in rows)], [False] * 3)
    lines = [Line(" ".join(header).rstrip(), Mark.HEADING)]
    for cells, row in zip(padded, rows):
        lines.append(Line(" ".join(cells).rstrip() + _REMARKS.get(row.sign, ""), _MARKS[row.sign]))
    return lines
