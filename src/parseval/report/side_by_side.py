"""Several systems as a document: Table 1 of Carroll et al. (1998), and whether its two halves agree."""

from collections.abc import Callable, Iterator, Sequence
from typing import Any, TypeVar

from parseval.analysis.side_by_side import Column, Resampling, SideBySide
from parseval.errors import excerpt
from parseval.measures.brackets.breakdowns import BracketEvaluation
from parseval.measures.brackets.tables import bracket_document
from parseval.measures.breakdown_tables import breakdown_tables
from parseval.measures.evaluation import Evaluation
from parseval.measures.relations.breakdowns import RelationEvaluation
from parseval.measures.relations.tables import AVERAGES, describe, relation_document
from parseval.report.mistakes import mistake_table
from parseval.tables.figures import tally_data
from parseval.tables.model import Cell, Document, Figure, Row, Table

H = TypeVar("H", bound=Evaluation)


def side_by_side_document(systems: SideBySide) -> Document:
    columns = systems.columns
    mistakes = {
        column.name: column.brackets.mistakes
        for column in columns
        if column.brackets and column.brackets.mistakes and "error" in column.brackets.analyses.by
    }
    breakdowns = [
        table
        for column in columns
        for subject, half in column.named_halves
        for table in breakdown_tables(subject, half.breakdowns, f"{column.name}: ")
    ]
    data = {
        "systems": list(map(_system_data, columns)),
        "reversals": [{"better_on_brackets": one, "better_on_gr": other} for one, other in systems.reversals()],
    }
    main, charted = main_table(systems), [mistake_table(mistakes), *breakdowns] if mistakes else breakdowns
    return Document(main.title, [main, *_agreement(systems), *charted], systems.signature, data, charted=charted)


def main_table(systems: SideBySide) -> Table:
    columns = systems.columns
    brackets, relations = [column.brackets for column in columns], [column.gr for column in columns]
    rows: list[Row] = []
    if any(brackets):
        rows += _bracket_rows(brackets, systems.resampling)
    if any(relations):
        rows += _relation_rows(relations, systems.resampling)
    halves = [name for name, half in (("brackets", brackets), ("grammatical relations", relations)) if any(half)]
    header = ["Measure", *(column.name for column in columns)]
    return Table(" and ".join(halves).capitalize(), header, rows, list(_notes(systems)))


def _row(name: str, halves: Sequence[H | None], cell: Callable[[H], Cell], indent: int = 0) -> Row:
    return Row([name, *(cell(half) if half else None for half in halves)], indent)


def _contest(name: str, halves: Sequence[H | None], figure: Callable[[H], float | None], lowest: bool = False) -> Row:
    """A row whose best figure stands out, if there is a worse one."""
    values = {round(value, 2) for half in halves if half and (value := figure(half)) is not None}
    best = (min if lowest else max)(values) if len(values) > 1 else None

    def cell(half: H) -> Cell:
        value = figure(half)
        return None if value is None else Figure(f"{value:.2f}", round(value, 2) == best)

    return _row(name, halves, cell)


def _bracket_rows(halves: Sequence[BracketEvaluation | None], resampling: Resampling | None) -> Iterator[Row]:
    yield _contest("Zero crossings (% of sentences)", halves, lambda half: half.scores.all.no_crossing)
    yield _contest("Mean crossings per sentence", halves, lambda half: half.scores.all.average_crossing, lowest=True)
    yield _contest("Bracket recall", halves, lambda half: half.scores.all.recall)
    yield _contest("Bracket precision", halves, lambda half: half.scores.all.precision)
    yield _contest("Bracket F1", halves, lambda half: half.scores.all.f1)
    yield from _significance_rows(halves, resampling)
    yield _row("sentences scored", halves, lambda half: half.scores.all.valid, 1)
    if any(half and half.scores.all.valid < half.scores.all.sentences for half in halves):
        yield _row("sentences failed", halves, lambda half: half.scores.all.sentences - half.scores.all.valid, 1)
    if any(half and half.scores.settings.discontinuous for half in halves):
        yield _contest("Discontinuous F1", halves, lambda half: half.scores.discontinuous.f1)


def _relation_rows(halves: Sequence[RelationEvaluation | None], resampling: Resampling | None) -> Iterator[Row]:
    derived = {bool(half.scores.scheme.derived) for half in halves if half}
    mark = " (derived)" if derived == {True} else ""
    yield _contest(f"GR recall{mark}", halves, lambda half: half.scores.headline.recall)
    yield _contest(f"GR precision{mark}", halves, lambda half: half.scores.headline.precision)
    yield _contest(f"GR F1{mark}", halves, lambda half: half.scores.headline.f1)
    yield from _significance_rows(halves, resampling)
    yield _row("sentences scored", halves, lambda half: half.scores.sentences, 1)
    if len(derived) > 1:
        yield _row("derived from trees", halves, lambda half: Figure("yes" if half.scores.scheme.derived else "no"), 1)
    if any(half and half.scores.scheme.dependencies for half in halves):
        yield _contest("LAS", halves, lambda half: half.scores.attachment[0].f1)
        yield _contest("UAS", halves, lambda half: half.scores.attachment[1].f1)


def _significance_rows(halves: Sequence[Evaluation | None], resampling: Resampling | None) -> Iterator[Row]:
    if not resampling:
        return
    digits = max(4, len(str(resampling.trials - 1)))
    yield _row("95% interval", halves, lambda h: h.interval and Figure("{:.2f}-{:.2f}".format(*h.interval)), 1)

    def spelt(p_value: float | None) -> Cell:
        return None if p_value is None else Figure(f"{p_value:.{digits}f}")

    if len(halves) > 1:
        yield _row("p-value", halves, lambda half: spelt(half.p_value), 1)
    if len(halves) > 2:
        yield _row("with Holm's correction", halves, lambda half: spelt(half.p_value_holm), 1)


def _notes(systems: SideBySide) -> Iterator[str]:
    schemes: dict[str, list[str]] = {}
    for column in systems.columns:
        if column.gr:
            scheme = column.gr.scores.scheme
            schemes.setdefault(f"{AVERAGES[scheme.inventory.headline]}, {describe(scheme)}", []).append(column.name)
    for description, names in schemes.items():
        yield f"GRs{' of ' + ', '.join(names) if len(schemes) > 1 else ''}: {description}."
    if systems.resampling:
        first, *others = systems.columns
        test = f"; p-values against {first.name} by paired randomisation" if others else ""
        yield f"Intervals by the bootstrap{test}; {systems.resampling.trials:,} trials."
    for one, other in systems.reversals():
        yield f"The measures rank the systems differently: {one} beats {other} on brackets, but loses on GRs."


def _agreement(systems: SideBySide) -> Iterator[Table]:
    measured = [(column, column.agreement) for column in systems.columns if column.agreement]
    if not measured:
        return
    yield Table(
        "Correlation of bracket F1 and GR F1 over sentences",
        ["System", "Sentences", "Pearson", "Spearman"],
        [Row([column.name, len(each.points), each.pearson, each.spearman]) for column, each in measured],
    )
    rows = [
        Row([column.name, *point, excerpt(column.texts[point.sentence])])
        for column, each in measured
        for point in each.widest()
    ]
    if rows:
        yield Table("Where the measures disagree most", ["System", "Sentence", "Brackets", "GRs", "Words"], rows)


def _system_data(column: Column) -> dict[str, Any]:
    def half_data(document: Document, half: Evaluation) -> dict[str, Any]:
        tests = {
            "interval": half.interval and list(half.interval),
            "p_value": half.p_value,
            "p_value_holm": half.p_value_holm,
        }
        found = {key: value for key, value in tests.items() if value is not None}
        return {"signature": document.signature, **document.data, **found}

    brackets = column.brackets and half_data(bracket_document(column.brackets), column.brackets)
    gr = column.gr and half_data(relation_document(column.gr), column.gr)
    if gr and column.gr and column.gr.scores.scheme.dependencies:
        gr["unlabelled"] = {"micro": tally_data(column.gr.scores.attachment[1])}
    agreement = column.agreement and {
        "sentences": len(column.agreement.points),
        "pearson": column.agreement.pearson,
        "spearman": column.agreement.spearman,
        "widest": [point._asdict() for point in column.agreement.widest()],
    }
    return {"name": column.name, "brackets": brackets, "gr": gr, "agreement": agreement}
