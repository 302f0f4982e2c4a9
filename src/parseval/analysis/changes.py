"""What changed from an old parse of a corpus to a new one."""

from collections.abc import Collection, Mapping, Sequence
from heapq import nlargest
from typing import Any, NamedTuple

from parseval.analysis.inspection import sentence_count
from parseval.measures.driver import Evaluation
from parseval.measures.scores import Keys, Scores, ScoresT
from parseval.measures.series import ABSENT, FAILED, Series
from parseval.tally import TypeScore

_TIE = 1e-9


class Moved(NamedTuple):
    """A label whose count of errors changed."""

    label: str
    old: TypeScore
    new: TypeScore

    @property
    def errors(self) -> tuple[float, float]:
        """How many items with the label were missing or extra, before and after."""
        old, new = (row.gold + row.test - row.gold_matched - row.test_matched for row in (self.old, self.new))
        return old, new

    @property
    def more_errors(self) -> float:
        before, after = self.errors
        return after - before


class Changes(NamedTuple):
    """On one measure. Sentences are better or worse by their own headline, and a failed parse has 0."""

    headline: str
    """The name of the figure."""
    old: float | None
    new: float | None
    better: int
    worse: int
    same: int
    labels: Sequence[Moved]
    """From the one that moved most, on the comparable sentences."""
    comparable: tuple[float | None, float | None]
    """The old and the new figure on those sentences."""


Comparable = Mapping[str, tuple[Scores[Any], Scores[Any]]]
"""By measure, the old and the new scores without the sentences that only one of them failed on."""


def failures(evaluations: Mapping[str, Evaluation[Any]]) -> set[int]:
    """The numbers of the sentences that a system has no parse for. Among dependencies, those have no words."""
    numbers = set()
    for name, evaluation in evaluations.items():
        series = evaluation.headline
        for place, fate in enumerate(series.fates):
            if fate == FAILED or (name == "deps" and series.tally(place).gold and not series.tally(place).test):
                numbers.add(place + 1)
    return numbers


def scores_without(evaluation: Evaluation[ScoresT], numbers: Collection[int]) -> ScoresT:
    """Unless no sentence is left out, the corpora are read again."""
    if not numbers:
        return evaluation.scores
    scores = evaluation.measure.nothing()
    for block in evaluation.measure.blocks():
        scores += block.only([place for place, each in enumerate(block.numbers) if each not in numbers]).scores()
    return scores


def changes_of(
    old: Mapping[str, Evaluation[Any]], new: Mapping[str, Evaluation[Any]], comparable: Comparable
) -> dict[str, Changes]:
    """By measure. A second headline, such as that of traces, goes by its own first key."""
    return {
        name if keys == evaluation.measure.HEADLINE else keys[0]: _changes(
            evaluation, new[name], comparable[name], keys
        )
        for name, evaluation in old.items()
        for keys in evaluation.measure.headlines
    }


def _changes(
    old: Evaluation[Any], new: Evaluation[Any], comparable: tuple[Scores[Any], Scores[Any]], keys: Keys
) -> Changes:
    def figure(scores: Scores[Any]) -> float | None:
        value = next(entry.value for entry in scores.entries() if entry.tested == keys)
        return value if isinstance(value, float) else None

    before, after = old.series[keys], new.series[keys]
    places = [at for at in range(max(len(before), len(after))) if before.fate(at) != ABSENT or after.fate(at) != ABSENT]
    gains = [_gain(before, after, place) for place in places]
    better, worse = sum(gain > _TIE for gain in gains), sum(gain < -_TIE for gain in gains)
    return Changes(
        headline=old.entry(keys).name,
        old=figure(old.scores),
        new=figure(new.scores),
        better=better,
        worse=worse,
        same=len(gains) - better - worse,
        labels=_moved(*comparable) if keys == old.measure.HEADLINE else [],
        comparable=(figure(comparable[0]), figure(comparable[1])),
    )


def regressions(old: Mapping[str, Evaluation[Any]], new: Mapping[str, Evaluation[Any]], most: int) -> list[int]:
    """The numbers of the sentences that got most worse. One that loses few items counts for a little less."""
    both = [(old[name].series[keys], new[name].series[keys]) for name in old for keys in old[name].measure.headlines]
    numbers = range(1, sentence_count([*old.values(), *new.values()]) + 1)
    worse = [number for number in numbers if any(_gain(*series, number - 1) < -_TIE for series in both)]

    def loss(number: int) -> float:
        return sum(after.badness(number - 1) - before.badness(number - 1) for before, after in both)

    return nlargest(most, worse, key=loss)


def _gain(old: Series, new: Series, index: int) -> float:
    if ABSENT in (old.fate(index), new.fate(index)):
        return 0.0
    return _headline(new, index) - _headline(old, index)


def _headline(series: Series, index: int) -> float:
    if series.fate(index) == FAILED:
        return 0.0
    f1 = series.f1(index)
    return 100.0 if f1 is None else f1


def _moved(old: Scores[Any], new: Scores[Any]) -> list[Moved]:
    if "label" not in old.breakdowns():
        return []
    before, after = (each.breakdowns()["label"].rows for each in (old, new))
    moved = [
        Moved(label, before.get(label, TypeScore()), after.get(label, TypeScore())) for label in {**before, **after}
    ]
    return sorted(
        (each for each in moved if abs(each.more_errors) > _TIE), key=lambda each: (-abs(each.more_errors), each.label)
    )
