"""Choosing the sentences to show, for `diff` and the page."""

from collections.abc import Collection, Sequence
from heapq import nlargest
from typing import Any

from parseval.measures.driver import Evaluation
from parseval.measures.views import View

Views = dict[str, View]
"""One system's analysis of one sentence, by measure. It lacks a measure that did not score the sentence by itself."""


def sentence_count(evaluations: Collection[Evaluation[Any]]) -> int:
    return max(len(each.headline) for each in evaluations)


def badness(evaluations: Collection[Evaluation[Any]], number: int) -> float:
    return sum(each.series[keys].badness(number - 1) for each in evaluations for keys in each.measure.headlines)


def worst(evaluations: Collection[Evaluation[Any]], most: int) -> list[int]:
    """Sentence numbers, from the most wrong over all these systems and measures."""
    return nlargest(most, range(1, sentence_count(evaluations) + 1), key=lambda number: badness(evaluations, number))


def views(evaluations: dict[str, Evaluation[Any]], numbers: Sequence[int]) -> dict[int, Views]:
    found = {name: evaluation.views(numbers) for name, evaluation in evaluations.items()}
    return {number: {name: each[number] for name, each in found.items() if number in each} for number in numbers}


def words_of(sentence: Views) -> Sequence[str]:
    """The longest text that any measure has, since scored trees have lost their punctuation."""
    return max((view.words for view in reversed(sentence.values())), key=len, default=())
