"""The figures that `--figures` chooses, and the series that must be gathered for a report."""

from collections.abc import Collection, Sequence
from types import GenericAlias
from typing import get_args

from parseval.analysis.options import ReportOptions, SideBySideOptions
from parseval.analysis.scored import Chosen
from parseval.errors import UsageError, excerpt
from parseval.measures import FOLDERS, measure_named
from parseval.measures.protocol import AnyMeasure
from parseval.measures.scores import Keys, Scores, Statistic
from parseval.measures.series import Series
from parseval.messages import Message, Option

__all__ = ["Chosen", "chosen_figures", "needed_series", "statistics_of", "with_headings"]


def statistics_of(measure: str) -> Sequence[Statistic]:
    """A measure names its class of scores among the arguments of its base class, as in `Measure[Rules, Scores]`."""
    bases: Sequence[GenericAlias] = getattr(measure_named(measure), "__orig_bases__", ())
    classes = (each for base in bases for each in get_args(base) if isinstance(each, type))
    return next((each for each in classes if issubclass(each, Scores)), Scores).STATISTICS


def chosen_figures(names: Sequence[str], shown: Collection[str], scored: Collection[str]) -> list[Chosen]:
    """By default, the headline of each measure that is shown. A name that none of them has may be another's."""
    if not names:
        return with_headings([Chosen(measure, statistics_of(measure)[0]) for measure in shown])
    figures = []
    for name in names:
        found = _named(name, shown) or _named(name, scored)
        if not found:
            raise UsageError(_unknown(name, shown))
        figures += found
    return with_headings(list(dict.fromkeys(figures)))


def with_headings(figures: Sequence[Chosen]) -> list[Chosen]:
    """Among the figures of several measures, "F1" would not say whose it is."""
    is_mixed = len({each.measure for each in figures}) > 1
    return [each._replace(heading=each.name if is_mixed else each.statistic.heading) for each in figures]


def needed_series(
    measure: AnyMeasure, options: SideBySideOptions, figures: Sequence[Chosen], is_shown: bool, needs_json: bool
) -> dict[Keys, Series]:
    """The empty series that a call of `compare` or `diff` has to fill on one measure."""
    usual, needed = measure.series(), set[Keys]()
    if not isinstance(options, ReportOptions) or measure.page or measure.NAME in ("brackets", "gr"):
        needed.update(measure.headlines)  # for choosing sentences, and for the agreement of those two measures
    if isinstance(options, ReportOptions) and options.significance:
        nothing = measure.nothing()
        chosen = [each.statistic for each in figures if each.measure == measure.NAME]
        tested = {each.series: each for each in chosen if each.series is not None}
        usual = {keys: Series(each.average) for keys, each in tested.items()} | usual
        needed.update(tested, [measure.HEADLINE])
        if needs_json:
            needed.update(usual)
        elif is_shown and not options.table:
            needed.update(entry.tested for entry in nothing.entries() if entry.tested is not None)
    return {keys: series for keys, series in usual.items() if keys in needed}


def _named(name: str, measures: Collection[str]) -> list[Chosen]:
    def spellings(measure: str, statistic: Statistic) -> set[str]:
        keys = {statistic.key.lower(), ".".join(statistic.place).lower()} - {""}
        return keys | {f"{measure}.{key}" for key in keys}

    return [
        Chosen(measure, statistic)
        for measure in measures
        for statistic in statistics_of(measure)
        if name.lower() in spellings(measure, statistic)
    ]


def _unknown(name: str, shown: Collection[str]) -> Message:
    lists = [f"{', '.join(each.key for each in statistics_of(measure))} (of {measure})" for measure in shown]
    message = Message(f"'{excerpt(name)}' is no figure here; give ", Option("figures"), f" any of {'; '.join(lists)}")
    if elsewhere := _named(name, FOLDERS):
        return Message(message, "; or score it with ", Option("measure", elsewhere[0].measure))
    return message
