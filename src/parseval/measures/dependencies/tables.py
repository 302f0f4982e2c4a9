"""Dependency scores as a document."""

from typing import Any

from parseval.measures.dependencies.measure import DependencyScores
from parseval.tables.figures import SCORE_HEADER, tally_data
from parseval.tables.model import Document, Row, Table

_PUNCT = {"tag": "by its tag", "form": "by its spelling"}


def dependency_document(scores: DependencyScores, counts: bool = False) -> Document:
    metrics, convention = scores.metrics, scores.convention
    header = ["Matched", "Gold", "Test", "Aligned"] if counts else [*SCORE_HEADER, "Aligned accuracy"]
    rows = [
        Row(
            [name, *tally, scores.aligned.get(name)] if counts else [name, *tally.score, scores.aligned_accuracy(name)],
            strong=name == "LAS",
        )
        for name, tally in metrics.items()
    ]
    notes = []
    if convention.punct != "keep":
        notes.append(f"From UAS down, punctuation is left out {_PUNCT[convention.punct]}.")
    if convention.subtypes:
        notes.append("Labels are compared with their subtypes.")
    data: dict[str, Any] = {name: tally_data(tally) for name, tally in metrics.items()}
    for name, aligned in scores.aligned.items():
        data[name] |= {"aligned": aligned, "aligned_accuracy": scores.aligned_accuracy(name)}
    table = Table("Dependencies", ["Metric", *header], rows, notes)
    return Document(table.title, [table], scores.signature, {"metrics": data})
