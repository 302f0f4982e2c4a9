"""A closer look at chosen sentences, for `diff` and the HTML page."""

from collections.abc import Collection, Sequence
from heapq import nlargest
from typing import NamedTuple

from parseval.analysis.side_by_side import Column
from parseval.measures.brackets import measure as bracket_run
from parseval.measures.brackets.comparison import Comparison
from parseval.measures.brackets.error_types import Edit
from parseval.measures.brackets.mistakes import edits
from parseval.measures.relations.measure import Scored
from parseval.measures.relations.scores import Totals


class View(NamedTuple):
    """One system's analysis of one sentence."""

    brackets: Comparison | None
    edits: Sequence[Edit]
    gr: Scored | None

    @property
    def words(self) -> Sequence[str]:
        """From the relations' text if there is one, since scored trees have lost their punctuation."""
        return (self.gr and self.gr.words) or (self.brackets.gold.words if self.brackets else ())


def sentence_count(columns: Sequence[Column]) -> int:
    return max(len(half.series) for column in columns for half in column.halves)


def badness(columns: Sequence[Column], number: int) -> float:
    return sum(half.series.badness(number - 1) for column in columns for half in column.halves)


def worst(columns: Sequence[Column], most: int) -> list[int]:
    """Sentence numbers, from the most wrong over all systems and both measures."""
    return nlargest(most, range(1, sentence_count(columns) + 1), key=lambda number: badness(columns, number))


def views(column: Column, numbers: Collection[int]) -> dict[int, View]:
    """Sentences are numbered by their place in the gold. Those that the first pass did not keep are read again."""
    wanted = set(numbers)
    trees = column.brackets.seen if column.brackets else {}
    if trees is None and column.brackets and column.pairs:
        settings = column.brackets.scores.settings
        found = bracket_run.comparisons(column.pairs, settings, wanted)
        trees = {number: (each, edits(each, settings)) for number, each in found.items()}
    relations = column.gr.seen if column.gr else {}
    if relations is None and column.run:
        scored = enumerate(column.run.scored(Totals(column.run.scheme)), 1)
        relations = {place: each for place, each in scored if place in wanted}
    found_trees, found_relations = trees or {}, relations or {}
    return {
        number: View(*found_trees[number], found_relations.get(number))
        if number in found_trees
        else View(None, (), found_relations.get(number))
        for number in numbers
    }
