"""The changes from an old parse to a new one as a document."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

from parseval.analysis.changes import Changes
from parseval.analysis.inspection import Views, words_of
from parseval.errors import counted
from parseval.measures.brackets.error_types import TYPES
from parseval.measures.brackets.error_types.mistakes import Mistakes
from parseval.measures.breakdown_tables import label
from parseval.report.diff import NOT_BY_ITSELF, views_data
from parseval.tables.document import Document
from parseval.tables.figures import row_data
from parseval.tables.model import Cell, Figure, Line, Listing, Row, Table
from parseval.tables.text import wrapped

_LISTED = 10


class ChangeReport(NamedTuple):
    names: Sequence[str]
    """Of the old system and the new."""
    changes: Mapping[str, Changes]
    shown: Sequence[str]
    """The measures that have rows. Any other is only in the JSON."""
    failed: tuple[int, int]
    """How many sentences the old system failed on, and how many the new."""
    unpaired: int
    """How many only one of them failed on. The labels and the types of error leave those out."""
    mistakes: tuple[Mistakes, Mistakes] | None
    sentences: Mapping[int, tuple[Views, Views]]
    signature: str

    def document(self, width: int) -> Document:
        blocks: list[Table | Listing] = [self._summary()]
        blocks += (_label_table(self.changes[name]) for name in self.shown if self.changes[name].labels)
        changes = {name: self._counts(each) | _label_data(each) for name, each in self.changes.items()}
        if self.mistakes:
            old, new = self.mistakes
            changes["brackets"]["error_types"] = {
                key: {"old": old.data()[key], "new": new.data()[key]} for key in TYPES
            }
            blocks += _mistake_tables(old, new)
        blocks += (Listing(f"Sentence {number}", list(_lines(*both, width))) for number, both in self.sentences.items())
        sentences = [
            {"sentence": number, "old": views_data(old), "new": views_data(new)}
            for number, (old, new) in self.sentences.items()
        ]
        return Document("Changes", blocks, self.signature, {"changes": changes, "sentences": sentences})

    def records(self) -> Iterator[dict[str, Any]]:
        return ({"measure": name, **self._counts(each)} for name, each in self.changes.items())

    def _counts(self, changes: Changes) -> dict[str, Any]:
        counts = {key: getattr(changes, key) for key in ("old", "new", "better", "worse", "same")}
        return counts | dict(zip(("old_failed", "new_failed"), self.failed))

    def _summary(self) -> Table:
        rows = []
        for each in (self.changes[name] for name in self.shown):
            rows.append(Row([each.headline, *_change(each.old, each.new), each.better, each.worse, each.same]))
            if self.unpaired:
                rows.append(Row(["on the same sentences", *_change(*each.comparable), None, None, None], 1))
        if any(self.failed):
            rows.append(Row(["Sentences failed", *_change(*self.failed), None, None, None]))
        notes = ["From {} (old) to {} (new). Better, worse and same count sentences.".format(*self.names)]
        if self.unpaired:
            sentences = counted(self.unpaired, "sentence")
            notes.append(f"Labels and types of error leave out the {sentences} that only one of them failed on.")
        return Table("Changes", ["Measure", "Old", "New", "Change", "Better", "Worse", "Same"], rows, notes)


def _change(old: float | None, new: float | None) -> list[Cell]:
    return [old, new, None if old is None or new is None else _signed(new - old)]


def _signed(change: float) -> Figure:
    return Figure(f"{change:+d}" if isinstance(change, int) else f"{change:+.2f}")


def _label_data(changes: Changes) -> dict[str, Any]:
    return {"labels": {each.label: {"old": row_data(each.old), "new": row_data(each.new)} for each in changes.labels}}


def _label_table(changes: Changes) -> Table:
    rows = [
        Row([label(each.label), each.old.f1, each.new.f1, *each.errors, _signed(each.more_errors)])
        for each in changes.labels[:_LISTED]
    ]
    header = ["Label", "Old F1", "New F1", "Old errors", "New errors", "Change"]
    return Table(
        f"{changes.headline}: the labels that moved most", header, rows, ["An error is a missing or an extra item."]
    )


def _mistake_tables(old: Mistakes, new: Mistakes) -> Iterator[Table]:
    changes = {key: new.brackets[key] - old.brackets[key] for key in TYPES}
    moved = sorted(filter(changes.get, TYPES), key=lambda key: -abs(changes[key]))
    if moved:
        rows = [Row([TYPES[key], old.brackets[key], new.brackets[key], _signed(changes[key])]) for key in moved]
        note = "The brackets that each type of error costs."
        yield Table("The types of error that moved most", ["Type", "Old", "New", "Change"], rows, [note])


def _lines(old: Views, new: Views, width: int) -> Iterator[Line]:
    yield from wrapped(" ".join(words_of(old)), width)
    shared = [name for name in old if name in new]
    for name in shared:
        yield Line("")
        yield from old[name].changes(new[name], width)
    if not shared:
        yield NOT_BY_ITSELF
