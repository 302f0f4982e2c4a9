"""Bracket scores as a document."""

from typing import TYPE_CHECKING, Any

from parseval.errors import counted
from parseval.measures.brackets.breakdowns import BracketEvaluation
from parseval.measures.brackets.counts import Summary
from parseval.measures.breakdown_tables import breakdown_data, breakdown_tables
from parseval.tables.figures import TALLY_HEADER, tally_cells, tally_data
from parseval.tables.model import Document, Listing, Row, Table

if TYPE_CHECKING:
    from parseval.measures.brackets.similarity import Similarity

# Each figure's JSON key, and its row.
_FIGURES = {
    "f1": "Bracket F1",
    "recall": "Bracket recall",
    "precision": "Bracket precision",
    "complete_match": "Complete match",
    "tagging_accuracy": "Tagging accuracy",
    "average_crossing": "Mean crossings",
    "no_crossing": "Zero crossings",
    "two_or_less_crossing": "Two crossings or fewer",
    "matched": "Matched brackets",
    "gold": "Gold brackets",
    "test": "Test brackets",
    "sentences": "Sentences",
    "valid": "valid",
    "errors": "errors",
    "skipped": "skipped",
}


def bracket_document(evaluation: BracketEvaluation, width: int = 0) -> Document:
    """The first block is the summary, which evalb's layout has in its own words."""
    scores, analyses = evaluation.scores, evaluation.analyses
    rows = [
        Row([name, getattr(scores.all, key), getattr(scores.cutoff, key)], int(name.islower()), key == "f1")
        for key, name in _FIGURES.items()
    ]
    notes = [f"Alignment repaired {counted(scores.repaired, 'sentence')}."] if scores.settings.align else []
    title = "Labelled brackets" if scores.settings.params.labelled else "Unlabelled brackets"
    blocks: list[Table | Listing] = [
        Table(title, ["Measure", "All", f"Up to {scores.settings.params.cutoff} words"], rows, notes)
    ]
    data: dict[str, Any] = {"all": _summary_data(scores.all), "cutoff": _summary_data(scores.cutoff)}
    if scores.settings.align:
        data["repaired"] = scores.repaired
    if scores.settings.discontinuous:
        row = Row(["Discontinuous", *tally_cells(scores.discontinuous)])
        blocks.append(Table("Brackets with gaps", ["Brackets", *TALLY_HEADER], [row]))
        data["discontinuous"] = tally_data(scores.discontinuous)
    if evaluation.similarity and (analyses.extra or analyses.ted):
        table, data["extra"] = _similarity(evaluation.similarity, analyses.extra, analyses.ted)
        blocks.append(table)
    charted = list(breakdown_tables("Brackets", evaluation.breakdowns))
    data |= breakdown_data(evaluation.breakdowns)
    if evaluation.mistakes and "error" in analyses.by:
        from parseval.report.mistakes import mistake_data, mistake_table

        charted.append(mistake_table({"": evaluation.mistakes}))
        data["error_types"] = mistake_data(evaluation.mistakes)
    blocks += charted
    if evaluation.listing:
        from parseval.measures.brackets.listing import bracket_listing, comparison_data

        blocks += (bracket_listing(number, each, width) for number, each in evaluation.listing.items())
        data["listing"] = [{"sentence": n, **comparison_data(each)} for n, each in evaluation.listing.items()]
    return Document(title, blocks, scores.signature, data, charted=charted)


def _summary_data(summary: Summary) -> dict[str, float]:
    return {key: getattr(summary, key) for key in (*_FIGURES, "crossing", "words", "correct_tags")}


def _similarity(similarity: "Similarity", extra: bool, ted: bool) -> tuple[Table, dict[str, Any]]:
    rows: list[Row] = []
    data: dict[str, Any] = {}
    if extra:
        tallies = {"Rule": similarity.rule_counts, "Function tag": similarity.function_tags, "Tag": similarity.tags}
        rows += [
            Row(["Leaf-ancestor", similarity.leaf_ancestor]),
            Row(["Leaf-ancestor by sentence", similarity.leaf_ancestor_by_sentence]),
        ]
        for name, tally in tallies.items():
            figures = {"recall": tally.recall, "precision": tally.precision, "F1": tally.f1}
            rows += (Row([f"{name} {figure}", value if tally.test else None]) for figure, value in figures.items())
        rows.append(Row(["Mean of per-sentence F1", similarity.mean_sentence_f1]))
        data = {
            "leaf_ancestor": similarity.leaf_ancestor,
            "leaf_ancestor_by_sentence": similarity.leaf_ancestor_by_sentence,
            "rules": similarity.rules._asdict(),
            "function_tags": tally_data(similarity.function_tags),
            "tags": tally_data(similarity.tags),
            "mean_sentence_f1": similarity.mean_sentence_f1,
        }
    if ted:
        rows.append(Row(["Tree edit score", similarity.tree_edit]))
        data["tree_edit"] = similarity.tree_edit
    notes = ["The mean of per-sentence F1 is not the corpus F1: it weighs every sentence alike."] if extra else []
    return Table("Tree similarity", ["Measure", "All"], rows, notes), data
