"""The measures of ranked parses as a document."""

from typing import Any

from parseval.measures.nbest.measure import NBestScores
from parseval.tables.model import Cell, Document, Figure, Row, Table

_LOWER_BOUNDS = (
    "If the parser cut its lists short, the parse base and average parse base are lower bounds, "
    "and entropy and perplexity are upper bounds."
)


def nbest_document(scores: NBestScores) -> Document:
    ambiguity, accuracy = scores.ambiguity, scores.accuracy
    figures: dict[str, tuple[str, float | None]] = {
        "sentences": ("Sentences", ambiguity.sentences),
        "parsed": ("Sentences with a parse", ambiguity.parsed),
        "parses": ("Parses", ambiguity.parses),
        "longest_list": ("Longest list", ambiguity.longest),
        "coverage": ("Coverage (%)", ambiguity.coverage),
        "parse_base": ("Parse base", ambiguity.parse_base),
        "average_parse_base": ("Average parse base", ambiguity.average_parse_base),
        "entropy": ("Entropy (bits per word)", ambiguity.entropy),
        "perplexity": ("Perplexity", ambiguity.perplexity),
    }

    def cell(key: str, value: float) -> Cell:
        return Figure(f"{value:.3f}") if key.endswith("base") else value

    notes = [_LOWER_BOUNDS]
    if scores.assumed_base:
        notes.append(f"The scores are taken for logs to base {scores.assumed_base}.")
    rows = [Row([name, cell(key, value)]) for key, (name, value) in figures.items() if value is not None]
    tables = [Table("Coverage and ambiguity", ["Measure", "Value"], rows, notes)]
    data: dict[str, Any] = {key: value for key, (_, value) in figures.items()}
    if accuracy:
        ranks = scores.top
        overall = [
            Row(["Structural consistency (%)", accuracy.structural_consistency]),
            Row(["Best-first exact match (%)", ranks[1].exact_match]),
            Row(["Mean reciprocal rank (%)", accuracy.reciprocal_rank]),
        ]
        tables += [
            Table("Against the gold", ["Measure", "Value"], overall),
            Table(
                "The best of the top k parses",
                ["k", "Exact match", "Oracle precision", "Oracle recall", "Oracle F1"],
                [Row([rank, at.exact_match, *at.oracle]) for rank, at in ranks.items()],
            ),
        ]
        data["structural_consistency"] = accuracy.structural_consistency
        data["best_first"] = ranks[1].exact_match
        data["reciprocal_rank"] = accuracy.reciprocal_rank
        data["top"] = {
            str(k): {"exact_match": at.exact_match, "oracle": at.oracle._asdict()} for k, at in ranks.items()
        }
    return Document("Ranked parses", tables, scores.signature, data)
