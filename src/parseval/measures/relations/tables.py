"""Relation scores as a document."""

from collections.abc import Container
from typing import Any

from parseval.errors import counted
from parseval.measures.brackets.listing import pairing_data, relation_listing
from parseval.measures.breakdown_tables import breakdown_data, breakdown_tables
from parseval.measures.relations.breakdowns import Grid, RelationEvaluation
from parseval.measures.relations.choices import Average, Match, Slots
from parseval.measures.relations.rules import Scheme
from parseval.measures.relations.scores import RelationScores
from parseval.tables.figures import ROW_HEADER, SCORE_HEADER, TALLY_HEADER, row_cells, row_data, tally_cells, tally_data
from parseval.tables.model import Cell, Document, Listing, Row, Table

AVERAGES = {Average.MICRO: "micro average", Average.SENTENCE_MEAN: "mean over sentences"}
_SLOTS = {
    Slots.ALL: "all slots",
    Slots.NCSUBJ: "head, dependent and ncsubj",
    Slots.HEAD_DEPENDENT: "head and dependent",
}
_UNPAIRED = "(none)"


def describe(scheme: Scheme) -> str:
    parts = [f"{scheme.inventory.name} inventory", f"{scheme.match.value} match", _SLOTS[scheme.slots]]
    if scheme.compat:
        parts.append(f"{scheme.compat.value} rules")
    if scheme.threshold:
        parts.append(f"threshold {scheme.threshold:g}")
    if scheme.partial_credit is not None:
        parts.append(f"partial credit {scheme.partial_credit:g}")
    if scheme.derived:
        parts.append(f"{scheme.derived.partition('@')[0].replace('+', ' and ')} derived from trees")
        parts += (f"without {each[3:].replace('-', ' ')}" for each in scheme.derived.split(",")[1:])
    if scheme.only:
        parts.append(f"only {' and '.join(scheme.only)}")
    if scheme.dependencies and scheme.dependencies.punct != "keep":
        parts.append(f"no punctuation by {scheme.dependencies.punct}")
    if scheme.dependencies and scheme.dependencies.subtypes:
        parts.append("with subtypes")
    return ", ".join(parts)


def scores_document(scores: RelationScores) -> Document:
    title = "Grammatical relations (derived)" if scores.scheme.derived else "Grammatical relations"
    depths = dict(scores.scheme.inventory.outline(*scores.relations))
    rows = [Row([name, *row_cells(row)], depths[name]) for name, row in scores.relations.items()]
    by_type = Table(title, ["Relation", *ROW_HEADER], rows, ["Each row covers its type and all below it."])
    tables = [by_type, _averages(scores, "Averages")]
    if scores.scheme.dependencies:
        rows = [Row([name, *tally_cells(tally)]) for name, tally in zip(("LAS", "UAS"), scores.attachment)]
        tables.append(Table("Attachment scores", ["Score", *TALLY_HEADER], rows))
    return Document(title, tables, scores.signature, relation_data(scores))


def relation_data(scores: RelationScores) -> dict[str, Any]:
    scheme = scores.scheme
    attachment = zip(("las", "uas"), scores.attachment) if scheme.dependencies else ()
    return {
        "inventory": scheme.inventory.name,
        "match": scheme.match.value,
        "slots": scheme.slots.value,
        "derived": bool(scheme.derived),
        "headline": scheme.inventory.headline.value,
        "sentences": scores.sentences,
        "micro": tally_data(scores.tally),
        "macro": scores.macro._asdict(),
        "sentence_mean": scores.sentence_mean._asdict(),
        "relations": {name: row_data(row) for name, row in scores.relations.items()},
        **{name: tally.f1 for name, tally in attachment},
    }


def relation_document(evaluation: RelationEvaluation, confusion: bool = False, only_grid: bool = False) -> Document:
    others, grid = evaluation.others, evaluation.grid
    document = scores_document(evaluation.scores)
    blocks: list[Table | Listing] = [] if only_grid else [*document.blocks]
    data = {**document.data, **breakdown_data(evaluation.breakdowns), **_listing_data(evaluation)}
    for other in others:
        match = other.scores.scheme.match.value
        blocks.append(_averages(other.scores, f"Averages under the {match} match"))
        data[match] = {"signature": other.scores.signature, **relation_data(other.scores), **_listing_data(other)}
    if grid:
        blocks.append(_grid_table(grid))
        data["schemes"] = [
            {"match": match.value, "slots": slots.value, "micro": tally_data(s.tally), "macro": s.macro._asdict()}
            for (match, slots), s in grid.items()
        ]
    charted = [confusion_table(evaluation.scores)] if confusion else []
    if confusion:
        cells = sorted(evaluation.scores.confusion.items(), key=lambda item: (-item[1], str(item[0])))
        data["confusion"] = [{"gold": gold, "test": test, "times": times} for (gold, test), times in cells]
    charted += breakdown_tables("Relations", evaluation.breakdowns)
    listings = [
        relation_listing(scored, f" ({each.scores.scheme.match.value})" if others else "")
        for same_sentence in zip(*(each.listing for each in (evaluation, *others)))
        for each, scored in zip((evaluation, *others), same_sentence)
    ]
    return document._replace(blocks=[*listings, *blocks, *charted], data=data, charted=charted)


def confusion_table(scores: RelationScores, only: Container[str | None] | None = None) -> Table:
    matrix = {cell: n for cell, n in scores.confusion.items() if only is None or (cell[0] in only and cell[1] in only)}
    order = [name for name, _ in scores.scheme.inventory.outline(*(name for cell in matrix for name in cell if name))]
    seen = {gold for gold, _ in matrix}, {test for _, test in matrix}
    golds, tests = ([name for name in (*order, None) if name in side] for side in seen)
    return Table(
        "Confusion matrix",
        ["Gold \\ test", *(name or _UNPAIRED for name in tests)],
        [Row([gold or _UNPAIRED, *(matrix.get((gold, test)) for test in tests)]) for gold in golds],
        [f"Relations with matching slots, by gold type (rows) and test type (columns). {_UNPAIRED}: no partner."],
    )


def _listing_data(evaluation: RelationEvaluation) -> dict[str, Any]:
    listing = [{"sentence": scored.number, **pairing_data(scored)} for scored in evaluation.listing]
    return {"listing": listing} if listing else {}


def _averages(scores: RelationScores, title: str) -> Table:
    is_micro = scores.scheme.inventory.headline is Average.MICRO
    rows = [
        Row(["Micro", *scores.micro], strong=is_micro),
        Row(["Macro", *scores.macro]),
        Row(["Sentence mean", *scores.sentence_mean], strong=not is_micro),
    ]
    notes = [f"{counted(scores.sentences, 'sentence')}; {describe(scores.scheme)}."]
    if scores.scheme.match is Match.HIERARCHY:
        notes.append("Under this match, micro adds up the counts of all the rows.")
    return Table(title, ["Average", *SCORE_HEADER], rows, notes)


def _grid_table(grid: Grid) -> Table:
    def cells(scores: RelationScores | None) -> tuple[Cell, Cell]:
        return (scores.micro.f1, scores.macro.f1) if scores else (None, None)

    header = [f"{slots.value[0]}: {average}" for slots in Slots for average in ("micro", "macro")]
    rows = [Row([m.value.capitalize(), *(c for slots in Slots for c in cells(grid.get((m, slots))))]) for m in Match]
    key = "; ".join(f"{slots.value[0]}: {meaning}" for slots, meaning in _SLOTS.items())
    return Table("F1 under every scheme", ["Match", *header], rows, [f"Slots compared: {key}."])
