"""The tables of the bracket measure, each with its part of the JSON."""

from typing import TYPE_CHECKING, Any

from parseval.errors import counted
from parseval.measures.brackets.counts import Summary
from parseval.measures.brackets.rules import BracketRules
from parseval.tables.figures import TALLY_HEADER, tally_cells, tally_data
from parseval.tables.model import Row, Table
from parseval.tally import Tally

if TYPE_CHECKING:
    from parseval.measures.brackets.similarity.similarity import Similarity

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


def summary(total: Summary, short: Summary, repaired: int, rules: BracketRules) -> tuple[Table, dict[str, Any]]:
    """What evalb's summary holds. `short` sums the sentences within the cutoff."""
    rows = [
        Row([name, getattr(total, key), getattr(short, key)], indent=int(name.islower()), strong=key == "f1")
        for key, name in _FIGURES.items()
    ]
    data: dict[str, Any] = {"all": _summary_data(total), "cutoff": _summary_data(short)}
    notes = []
    if rules.options.align:
        notes.append(f"Alignment repaired {counted(repaired, 'sentence')}.")
        data["repaired"] = repaired
    title = "Labelled brackets" if rules.params.labelled else "Unlabelled brackets"
    return Table(title, ["Measure", "All", f"Up to {rules.params.cutoff} words"], rows, notes), data


def gapped(total: Tally, short: Tally, rules: BracketRules) -> tuple[Table, dict[str, Any]]:
    rows = [
        Row(["Discontinuous", *tally_cells(total)]),
        Row([f"up to {rules.params.cutoff} words", *tally_cells(short)], 1),
    ]
    data = {"discontinuous": tally_data(total), "discontinuous_cutoff": tally_data(short)}
    return Table("Brackets with gaps", ["Brackets", *TALLY_HEADER], rows), data


def _summary_data(summary: Summary) -> dict[str, float]:
    return {key: getattr(summary, key) for key in (*_FIGURES, "crossing", "words", "correct_tags")}


def similarity(sums: "Similarity", extra: bool, ted: bool) -> tuple[Table, dict[str, Any]]:
    rows: list[Row] = []
    data: dict[str, Any] = {}
    if extra:
        tallies = {"Rule": sums.rule_counts, "Function tag": sums.function_tags, "Tag": sums.tags}
        rows += [
            Row(["Leaf-ancestor", sums.leaf_ancestor]),
            Row(["Leaf-ancestor by sentence", sums.leaf_ancestor_by_sentence]),
        ]
        for name, tally in tallies.items():
            figures = {"recall": tally.recall, "precision": tally.precision, "F1": tally.f1}
            rows += (Row([f"{name} {figure}", value if tally.test else None]) for figure, value in figures.items())
        rows.append(Row(["Mean of per-sentence F1", sums.mean_sentence_f1]))
        data = {
            "leaf_ancestor": sums.leaf_ancestor,
            "leaf_ancestor_by_sentence": sums.leaf_ancestor_by_sentence,
            "rules": sums.rules._asdict(),
            "function_tags": tally_data(sums.function_tags),
            "tags": tally_data(sums.tags),
            "mean_sentence_f1": sums.mean_sentence_f1,
        }
    if ted:
        rows.append(Row(["Tree edit score", sums.tree_edit]))
        data["tree_edit"] = sums.tree_edit
    notes = ["The mean of per-sentence F1 is not the corpus F1: it weighs every sentence alike."] if extra else []
    return Table("Tree similarity", ["Measure", "All"], rows, notes), data
