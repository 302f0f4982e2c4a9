"""The tables of the measure of grammatical relations, and their parts of the JSON."""

from collections.abc import Container
from typing import Any

from parseval.errors import counted
from parseval.measures.dependencies.attachment import Attachment
from parseval.measures.relations.choices import Match, Slots
from parseval.measures.relations.rules import SLOTS_IN_WORDS
from parseval.measures.relations.sums import SchemeSums
from parseval.measures.series import Average
from parseval.tables.figures import ROW_HEADER, SCORE_HEADER, TALLY_HEADER, row_cells, row_data, tally_cells, tally_data
from parseval.tables.model import Cell, Row, Table

Grid = dict[tuple[Match, Slots], SchemeSums]
_UNPAIRED = "(none)"


def by_type(sums: SchemeSums) -> Table:
    title = "Grammatical relations (derived)" if sums.rules.derivation else "Grammatical relations"
    depths = dict(sums.rules.inventory.outline(*sums.relations))
    rows = [Row([name, *row_cells(row)], depths[name]) for name, row in sums.relations.items()]
    return Table(title, ["Relation", *ROW_HEADER], rows, ["Each row covers its type and all below it."])


def attachment(counts: Attachment) -> Table:
    rows = [Row(["LAS", *tally_cells(counts.labelled)]), Row(["UAS", *tally_cells(counts.unlabelled)])]
    return Table("Attachment scores", ["Score", *TALLY_HEADER], rows)


def scheme_data(sums: SchemeSums) -> dict[str, Any]:
    rules = sums.rules
    return {
        "inventory": rules.inventory.name,
        "match": rules.match.value,
        "slots": rules.slots.value,
        "derived": rules.derivation is not None,
        "headline": rules.inventory.headline.value,
        "sentences": sums.sentences,
        "micro": tally_data(sums.tally),
        "macro": sums.macro._asdict(),
        "sentence_mean": sums.sentence_mean._asdict(),
        "relations": {name: row_data(row) for name, row in sums.relations.items()},
    }


def confusion_table(sums: SchemeSums, only: Container[str | None] | None = None) -> Table:
    matrix = {cell: n for cell, n in sums.confusion.items() if only is None or (cell[0] in only and cell[1] in only)}
    order = [name for name, _ in sums.rules.inventory.outline(*(name for cell in matrix for name in cell if name))]
    seen = {gold for gold, _ in matrix}, {test for _, test in matrix}
    golds, tests = ([name for name in (*order, None) if name in side] for side in seen)
    return Table(
        "Confusion matrix",
        ["Gold \\ test", *(name or _UNPAIRED for name in tests)],
        [Row([gold or _UNPAIRED, *(matrix.get((gold, test)) for test in tests)]) for gold in golds],
        [f"Relations with matching slots, by gold type (rows) and test type (columns). {_UNPAIRED}: no partner."],
    )


def confusion_data(sums: SchemeSums) -> list[dict[str, Any]]:
    cells = sorted(sums.confusion.items(), key=lambda item: (-item[1], str(item[0])))
    return [{"gold": gold, "test": test, "times": times} for (gold, test), times in cells]


def averages(sums: SchemeSums, title: str) -> Table:
    is_micro = sums.rules.inventory.headline is Average.MICRO
    rows = [
        Row(["Micro", *sums.micro], strong=is_micro),
        Row(["Macro", *sums.macro]),
        Row(["Sentence mean", *sums.sentence_mean], strong=not is_micro),
    ]
    notes = [f"{counted(sums.sentences, 'sentence')}; {sums.rules.in_words()}."]
    if sums.rules.match is Match.HIERARCHY:
        notes.append("Under this match, micro adds up the counts of all the rows.")
    return Table(title, ["Average", *SCORE_HEADER], rows, notes)


def every_scheme(grid: Grid) -> tuple[Table, list[dict[str, Any]]]:
    def cells(sums: SchemeSums | None) -> tuple[Cell, Cell]:
        return (sums.micro.f1, sums.macro.f1) if sums else (None, None)

    header = [f"{slots.value[0]}: {average}" for slots in Slots for average in ("micro", "macro")]
    rows = [Row([m.value.capitalize(), *(c for slots in Slots for c in cells(grid.get((m, slots))))]) for m in Match]
    key = "; ".join(f"{slots.value[0]}: {meaning}" for slots, meaning in SLOTS_IN_WORDS.items())
    data = [
        {"match": match.value, "slots": slots.value, "micro": tally_data(sums.tally), "macro": sums.macro._asdict()}
        for (match, slots), sums in grid.items()
    ]
    return Table("F1 under every scheme", ["Match", *header], rows, [f"Slots compared: {key}."]), data
