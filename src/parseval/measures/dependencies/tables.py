"""The table of the dependency measure, with its part of the JSON."""

from collections.abc import Iterator, Mapping
from typing import Any

from parseval.measures.dependencies.options import DependencyOptions
from parseval.tables.figures import SCORE_HEADER, tally_data
from parseval.tables.model import Row, Table
from parseval.tally import Tally, percentage

_PUNCT = {"tag": "by its tag", "form": "by its spelling"}


def metrics(
    tallies: Mapping[str, Tally], aligned: Mapping[str, int], options: DependencyOptions
) -> tuple[Table, dict[str, Any]]:
    accuracies = {name: percentage(tallies[name].matched, words) for name, words in aligned.items()}
    header = ["Matched", "Gold", "Test", "Aligned"] if options.counts else [*SCORE_HEADER, "Aligned accuracy"]
    rows = []
    for name, tally in tallies.items():
        cells = [*tally, aligned.get(name)] if options.counts else [*tally.score, accuracies.get(name)]
        rows.append(Row([name, *cells], strong=name == "LAS"))
    data: dict[str, Any] = {name: tally_data(tally) for name, tally in tallies.items()}
    for name, words in aligned.items():
        data[name] |= {"aligned": words, "aligned_accuracy": accuracies[name]}
    return Table("Dependencies", ["Metric", *header], rows, list(notes(options))), data


def notes(options: DependencyOptions) -> Iterator[str]:
    if options.punct != "keep":
        yield f"From UAS down, punctuation is left out {_PUNCT[options.punct]}."
    if options.subtypes:
        yield "Labels are compared with their subtypes."
