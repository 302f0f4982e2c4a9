"""The tables of the dependency measure, each with its part of the JSON."""

from collections.abc import Iterator, Mapping
from typing import Any

from parseval.measures.dependencies.options import DependencyOptions
from parseval.tables.figures import SCORE_HEADER, tally_data
from parseval.tables.model import Row, Table
from parseval.tally import Recall, Tally, percentage

_PUNCT = {"tag": "by its tag", "form": "by its spelling"}


def metrics(
    tallies: Mapping[str, Tally | None], aligned: Mapping[str, int], options: DependencyOptions
) -> tuple[Table, dict[str, Any]]:
    header = ["Matched", "Gold", "Test", "Aligned"] if options.counts else [*SCORE_HEADER, "Aligned accuracy"]
    rows = []
    data: dict[str, Any] = {}
    for name, tally in tallies.items():
        if tally is None:
            rows.append(Row([name, *[None] * len(header)]))
            continue
        words = aligned.get(name)
        accuracy = None if words is None else percentage(tally.matched, words)
        cells = [*tally, words] if options.counts else [*tally.score, accuracy]
        rows.append(Row([name, *cells], strong=name == "LAS"))
        data[name] = tally_data(tally)
        if words is not None:
            data[name] |= {"aligned": words, "aligned_accuracy": accuracy}
    return Table("Dependencies", ["Metric", *header], rows, list(notes(options))), data


def older_figures(labels: Recall, labelled: Recall, unlabelled: Recall) -> tuple[Table, dict[str, Any]]:
    figures = {"Label accuracy": labels, "Labelled complete match": labelled, "Unlabelled complete match": unlabelled}
    rows = [Row([name, each.gold, each.matched, each.recall]) for name, each in figures.items()]
    complete = {"labelled": labelled.recall, "unlabelled": unlabelled.recall}
    table = Table("Labels and whole sentences", ["Figure", "Gold", "Right", "Score"], rows)
    return table, {"label_accuracy": labels.recall, "complete_match": complete}


def notes(options: DependencyOptions) -> Iterator[str]:
    if options.punct != "keep":
        yield f"From UAS down, punctuation is left out {_PUNCT[options.punct]}."
    if options.subtypes:
        yield "Labels are compared with their subtypes."
    if options.enhancements:
        yield f"ELAS and EULAS leave out enhancements {', '.join(options.enhancements)}."
