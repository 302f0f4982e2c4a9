"""Chosen sentences as a document: both trees drawn with their errors marked, and the relations paired up."""

from collections.abc import Iterator, Mapping
from textwrap import wrap
from typing import Any

from parseval.analysis.inspection import View
from parseval.corpus.relation import Relation
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.drawing import bracket_marks, drawn_pair, outline
from parseval.measures.brackets.error_types import describe
from parseval.measures.brackets.listing import (
    comparison_data,
    describe_edit,
    pairing_data,
    reading_order,
    spell_score,
    verdict,
)
from parseval.measures.relations.measure import Scored
from parseval.report.render.text import aligned
from parseval.tables.model import Document, Line, Listing, Mark

_NARROWEST = 40


def diff_document(views: Mapping[int, View], signature: str, width: int) -> Document:
    blocks = [Listing(f"Sentence {number}", list(_sentence(view, width))) for number, view in views.items()]
    data = [{"sentence": n, "brackets": _bracket_data(v), "gr": v.gr and pairing_data(v.gr)} for n, v in views.items()]
    nothing = Listing("No differences", [Line("Every bracket and relation that is scored matches the gold.")])
    return Document("Differences", blocks or [nothing], signature, {"sentences": data})


def _bracket_data(view: View) -> dict[str, Any] | None:
    if not view.brackets:
        return None
    words = view.brackets.gold.words
    errors = [{"type": edit.type, "brackets": edit.brackets, "text": describe(edit, words)} for edit in view.edits]
    return {**comparison_data(view.brackets), "errors": errors}


def _sentence(view: View, width: int) -> Iterator[Line]:
    yield from _wrapped(" ".join(view.words), width)
    if view.brackets:
        yield from (Line(""), Line(f"Brackets: {verdict(view.brackets)}", Mark.HEADING))
        if view.brackets.counts.status == VALID:
            for edit in view.edits:
                yield from _wrapped(describe_edit(edit, view.brackets.gold.words), width, indent="  ")
        yield from _trees(view.brackets, width)
    if view.gr:
        yield from _relations(view.gr)
    if not view.brackets and not view.gr:
        yield Line("Alignment scored this sentence together with an earlier one.")


def _wrapped(text: str, width: int, indent: str = "") -> Iterator[Line]:
    return map(Line, wrap(text, max(width, _NARROWEST), subsequent_indent=indent, break_on_hyphens=False))


def _trees(comparison: Comparison, width: int) -> Iterator[Line]:
    if comparison.counts.status != VALID:
        return
    if drawing := drawn_pair(comparison, width):
        yield from drawing
        return
    for name, tree, marks in zip(("Gold", "Test"), (comparison.gold, comparison.test), bracket_marks(comparison)):
        yield Line(name, Mark.HEADING)
        yield from outline(tree, marks)


def _relations(scored: Scored) -> Iterator[Line]:
    """Gold beside test. Relations that differ only in type share a line, whether or not they match."""
    pairs, missing, extra, confused = scored.pairing
    rows: list[tuple[str, Relation | None, Relation | None, Mark]] = [
        ("=" if gold.type == test.type else "~", gold, test, Mark.PLAIN) for gold, test in pairs
    ]
    missing, extra = missing.copy(), extra.copy()
    for gold, test in confused:
        missing.remove(gold)
        extra.remove(test)
        rows.append(("x", gold, test, Mark.CROSSING))
    rows += [("-", gold, None, Mark.MISSING) for gold in missing] + [("+", None, test, Mark.EXTRA) for test in extra]
    rows.sort(key=lambda row: ("=~x-+".index(row[0]), [reading_order(each) for each in row[1:3] if each]))
    texts = [[sign, str(gold or "<extra>"), str(test or "<missing>")] for sign, gold, test, _ in rows]
    header, *padded = aligned([[" ", "Gold", "Test"], *texts], [False] * 3)
    yield from (Line(""), Line(f"GRs: {spell_score(scored.tally.score)}", Mark.HEADING))
    yield Line(" ".join(header).rstrip(), Mark.HEADING)
    for cells, (sign, *_, mark) in zip(padded, rows):
        yield Line(" ".join(cells).rstrip() + {"~": " <other type>", "x": " <wrong type>"}.get(sign, ""), mark)
