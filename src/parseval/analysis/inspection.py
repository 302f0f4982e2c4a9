"""A second look at chosen sentences, for `diff` and the HTML page."""

from collections.abc import Collection, Sequence
from heapq import nlargest
from itertools import count
from typing import NamedTuple

from parseval.analysis.side_by_side import Column
from parseval.brackets import run as bracket_run
from parseval.brackets.scorer import Comparison
from parseval.relations import run as relation_run


class View(NamedTuple):
    """One system's analysis of one sentence."""

    brackets: Comparison | None
    gr: relation_run.Scored | None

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
    """Sentences are numbered by their place in the gold. The first pass has given every warning."""
    wanted = set(numbers)
    comparisons: dict[int, Comparison] = {}
    pairings: dict[int, relation_run.Scored] = {}
    if half := column.brackets:
        comparisons = bracket_run.comparisons(half.gold, half.test, half.scores.settings, wanted)
    if column.gr:
        places = count(1)

        def keep(scored: relation_run.Scored) -> None:
            if (place := next(places)) in wanted:
                pairings[place] = scored

        relation_run.score(column.gr.task, lambda _: None, keep)
    return {number: View(comparisons.get(number), pairings.get(number)) for number in numbers}
