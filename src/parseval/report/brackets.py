"""Bracket scores as a document."""

from collections.abc import Iterator
from typing import Any

from parseval.analysis.brackets import BracketEvaluation
from parseval.analysis.similarity import Similarity
from parseval.brackets.counts import Summary
from parseval.brackets.results import BracketScores
from parseval.errors import counted
from parseval.report.breakdowns import breakdown_data, breakdown_tables
from parseval.report.listings import bracket_listing, comparison_data
from parseval.report.table import Document, Listing, Row, Table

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


def scores_document(scores: BracketScores, similarity: Similarity | None = None) -> Document:
    rows = [
        Row([name, getattr(scores.all, key), getattr(scores.cutoff, key)], int(name.islower()), key == "f1")
        for key, name in _FIGURES.items()
    ]
    notes = [f"Alignment repaired {counted(scores.repaired, 'sentence')}."] * scores.settings.align
    title = "Labelled brackets" if scores.settings.params.labelled else "Unlabelled brackets"
    tables = [Table(title, ["Measure", "All", f"Up to {scores.settings.params.cutoff} words"], rows, notes)]
    data: dict[str, Any] = {"all": _summary_data(scores.all), "cutoff": _summary_data(scores.cutoff)}
    if scores.settings.align:
        data["repaired"] = scores.repaired
    if similarity:
        tables.append(_similarity_table(similarity))
        data["extra"] = {
            "leaf_ancestor": similarity.leaf_ancestor,
            "rules": similarity.rules._asdict(),
            "mean_sentence_f1": similarity.mean_sentence_f1,
        }
    return Document(title, tables, scores.signature, data)


def bracket_document(evaluation: BracketEvaluation) -> Document:
    """The first block is the summary, which evalb's layout has in its own words."""
    document = scores_document(evaluation.scores, evaluation.similarity)
    breakdowns = list(breakdown_tables("Brackets", evaluation.breakdowns))
    data = {**document.data, **breakdown_data(evaluation.breakdowns)}
    if evaluation.listing:
        data["listing"] = [{"sentence": n, **comparison_data(each)} for n, each in evaluation.listing.items()]
    return document._replace(
        blocks=[*document.blocks, *breakdowns, *_listings(evaluation)], data=data, charted=breakdowns
    )


def _listings(evaluation: BracketEvaluation) -> Iterator[Listing]:
    return (bracket_listing(number, comparison) for number, comparison in evaluation.listing.items())


def _summary_data(summary: Summary) -> dict[str, float]:
    return {key: getattr(summary, key) for key in (*_FIGURES, "crossing", "words", "correct_tags")}


def _similarity_table(similarity: Similarity) -> Table:
    figures = {
        "Leaf-ancestor": similarity.leaf_ancestor,
        "Rule recall": similarity.rules.recall,
        "Rule precision": similarity.rules.precision,
        "Rule F1": similarity.rules.f1,
        "Mean of per-sentence F1": similarity.mean_sentence_f1,
    }
    note = "The mean of per-sentence F1 is not the corpus F1: it weighs every sentence alike."
    return Table("Tree similarity", ["Measure", "All"], [Row(each) for each in figures.items()], [note])
