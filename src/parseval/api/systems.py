"""The steps that `compare` and `diff` share: loading the systems, and planning the measures."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from functools import partial
from typing import Any, Generic, TypeVar

from parseval.analysis.choosing import Task, choose_tasks, in_one_order
from parseval.analysis.figures import chosen_figures, needed_series
from parseval.analysis.options import SideBySideOptions, with_those_of_measures
from parseval.analysis.scored import ScoredSystem, measures_of
from parseval.analysis.side_by_side import Plan, Scoring
from parseval.api.monitor import Monitor, MonitoredLoader
from parseval.corpus.loader import Input, is_file
from parseval.corpus.readers.format import Kind
from parseval.corpus.systems import Analyses, LoadTest, Runs, System, load_gold, load_systems
from parseval.errors import Notice, UsageError
from parseval.measures import FOLDERS, measure_named, options_of
from parseval.measures.groups import read_labels
from parseval.measures.options import declared
from parseval.messages import Message, Option

Systems = Mapping[str, Input | Runs] | Sequence[Input | Runs]


OptionsT = TypeVar("OptionsT", bound=SideBySideOptions)


class SystemsCall(Generic[OptionsT]):
    def __init__(self, kind: type[OptionsT], given: Mapping[str, Any], monitor: Monitor | None) -> None:
        declarations = with_those_of_measures(kind)
        values = {name: declarations[name].checked(name, value) for name, value in given.items()}
        self._given = {name: value for name, value in values.items() if value != declarations[name].default}
        self.options = kind.among(self._given)
        self.loader = MonitoredLoader(
            monitor, self.options.encoding, "untagged" in self._given, self._given.get("columns", ())
        )
        self.loader.by_file = "file" in self.options.by
        self._tasks: Mapping[str, Task] = {}
        for message in self.options.idle():
            self.loader.warn(Notice(message))

    def load(self, gold: Input, systems: Systems) -> tuple[Analyses, list[System]]:
        if not isinstance(systems, Mapping) and isinstance(systems, Iterable) and not is_file(systems):
            systems = list(systems)
        if not isinstance(systems, Mapping | list) or not systems:
            raise UsageError(
                'give the systems as a list of corpora, or with names, as in {"old": "a.mrg", "new": "b.mrg"}'
            )
        sources = [gold, *(systems.values() if isinstance(systems, Mapping) else systems)]
        paths = (path for each in sources if isinstance(each, str) for path in each.rpartition("=")[2].split(","))
        self.loader.check_one_stdin(*paths)
        golds = load_gold(gold, self.loader)
        loaded = load_systems(systems, golds, self.loader, self._own_loading(golds))
        self.loader.watch(*(corpus for system in loaded for run in system.runs for corpus in run.corpora))
        return golds, loaded

    def score(
        self, gold: Analyses, systems: Sequence[System], kept: int = 0, by: Sequence[str] = (), draws: bool = False
    ) -> list[ScoredSystem]:
        """`kept` is how many sentences a page may keep, and `by` names breakdowns that the user did not ask for.

        `draws` says that sentences will be drawn, as they are on a page.
        """
        runs = [run for system in systems for run in system.runs]
        if not self.options.trust_order:
            gold = in_one_order(gold, runs, self.loader.warn)
        if not self.loader.by_file:  # a test set is held only while it is scored
            gold = _held(gold, is_read_again=bool(kept) or len(runs) > 1 or len(self.options.measure) > 1)
        only_for_gr = declared(options_of("gr")).keys() - declared(options_of("deps")).keys() - {"untagged"}
        has_gr_options = not only_for_gr.isdisjoint(self._given)
        self._tasks = choose_tasks(gold, runs, self.options, self.loader.warn, has_gr_options, draws)
        plans = self._plans(by, is_for_page=bool(kept), draws=draws)
        self._warn_of_idle_options(plans)
        labels = read_labels(self.options, self.loader)
        return Scoring(systems, plans, self.loader, labels, kept, "count_failures" in self._given).scored_systems()

    def _plans(self, by: Sequence[str], is_for_page: bool, draws: bool) -> dict[str, Plan]:
        """They compute only what the output needs."""
        tasks, needs_json = self._tasks, self.loader.monitor.needs_json
        shown = [name for name, task in tasks.items() if task.is_shown]
        offered = [name for name, task in tasks.items() if task.is_shown or task.is_fallback]
        figures = chosen_figures(getattr(self.options, "figures", ()), shown, offered)
        given = self._given | {"by": (*self.options.by, *by)}
        if not needs_json and not any(each.statistic.key in ("ELAS", "EULAS") for each in figures):
            given["no_enhanced"] = True
        plans = {}
        for name, task in tasks.items():
            is_needed = task.is_shown or draws or any(each.measure == name for each in figures)
            # The page draws the relations, the JSON has their scores, and brackets are correlated with them.
            is_wanted = is_needed or is_for_page or (task.is_fallback and (needs_json or "brackets" in tasks))
            if is_wanted or task.is_fallback:
                rules = measure_named(name).read_rules(options_of(name).among(given), self.loader)
                may_show = task.is_shown or task.is_fallback
                series = partial(
                    needed_series, options=self.options, figures=figures, is_shown=may_show, needs_json=needs_json
                )
                plans[name] = Plan(task, rules, series, is_wanted, is_optional=not is_needed)
        return plans

    def shown(self, systems: Sequence[ScoredSystem]) -> list[str]:
        """The measures that get rows."""
        scored = measures_of(systems)
        return [
            name
            for name, task in self._tasks.items()
            if name in scored and (task.is_shown or task.stands_in_for not in scored)
        ]

    def _own_loading(self, gold: Analyses) -> LoadTest | None:
        """A measure that is the only one loads its tests as its own command does."""
        if len(self.options.measure) != 1:
            return None
        measure = measure_named(self.options.measure[0])
        fitting = [corpus for corpus in gold.corpora if corpus.kind in measure.KINDS]
        return (lambda source, role: measure.load_test(source, fitting[-1], self.loader, role)) if fitting else None

    def _warn_of_idle_options(self, measures: Collection[str]) -> None:
        of_the_call = {*declared(type(self.options)), "count_failures"}
        asked = [Option(name) for name in self._given if name not in of_the_call]
        asked += [Option("by", name) for name in self.options.by]

        def uses(measure: str, option: Option) -> bool:
            declaration = declared(options_of(measure)).get(option.name)
            return declaration is not None and (option.value is None or option.value in declaration.choices)

        for option in asked:
            if not any(uses(measure, option) for measure in measures):
                owner = measure_named(next(measure for measure in FOLDERS if uses(measure, option)))
                fault = f"the options for {owner.TITLE} change nothing, as that measure is not scored here; leave out "
                self.loader.warn(Notice(Message(fault, option)))


def _held(gold: Analyses, is_read_again: bool) -> Analyses:
    """A small gold as objects. Relations other than dependencies cannot be read before their inventory is known."""
    if gold.trees and is_read_again:
        gold = gold._replace(trees=gold.trees.remembered())
    if gold.relations and gold.relations.kind is Kind.DEPENDENCIES:
        gold = gold._replace(relations=gold.relations.remembered())
    return gold
