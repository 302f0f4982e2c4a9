"""The steps that `compare` and `diff` share: loading the systems, and planning the measures."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, Generic, TypeVar

from parseval.analysis.choosing import Task, choose_tasks, has_heads, in_one_order
from parseval.analysis.columns import Column, measures_of
from parseval.analysis.options import SideBySideOptions, with_those_of_measures
from parseval.analysis.side_by_side import Plan, score_systems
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
        loaded = load_systems(systems, self.loader, self._own_loading(golds), [each.kind for each in golds.corpora])
        self.loader.watch(*(corpus for system in loaded for run in system.runs for corpus in run.corpora))
        return golds, loaded

    def score(
        self, gold: Analyses, systems: Sequence[System], kept: int = 0, by: Sequence[str] = (), draws: bool = False
    ) -> list[Column]:
        """`kept` is how many sentences a page may keep, and `by` names breakdowns that the user did not ask for.

        `draws` says that sentences will be drawn, as they are on a page.
        """
        runs = [run for system in systems for run in system.runs]
        if not self.options.trust_order:
            gold = in_one_order(gold, runs, self.loader.warn)
        # A gold that is read more than once is held, if it is small.
        if gold.trees and (kept or len(runs) > 1 or len(self.options.measure) > 1):
            gold = gold._replace(trees=gold.trees.remembered())
        if gold.relations and gold.relations.kind is Kind.DEPENDENCIES:  # other relations need their inventory first
            gold = gold._replace(relations=gold.relations.remembered())
        tasks = choose_tasks(gold, runs, self.options, self.loader.warn)
        # Dependencies are drawn as relations. A page can do without them, but `diff` cannot.
        if "deps" in tasks and (draws or (kept and has_heads(tasks["deps"]))):
            tasks = {name: tasks.get(name, tasks["deps"]) for name in FOLDERS if name in (*tasks, "gr")}
        self._warn_of_idle_options(tasks)
        given = self._given | {"by": (*self.options.by, *by)}
        plans = {}
        for name, task in tasks.items():
            rules = measure_named(name).read_rules(options_of(name).among(given), self.loader)
            is_optional = name == "deps" and "gr" in tasks and not self.options.measure
            plans[name] = Plan(task, rules, is_optional)
        return score_systems(systems, plans, self.loader, read_labels(self.options, self.loader), kept)

    def shown(self, columns: Sequence[Column]) -> list[str]:
        """The measures that get rows. On dependencies, `gr` would only repeat LAS unless it is given options."""
        scored = [name for name in FOLDERS if name in measures_of(columns)]
        if self.options.measure:
            return [name for name in scored if name in self.options.measure]
        only_for_gr = declared(options_of("gr")).keys() - declared(options_of("deps")).keys() - {"untagged"}
        is_repeated = "deps" in scored and only_for_gr.isdisjoint(self._given)
        return [name for name in scored if name != "gr" or not is_repeated]

    def _own_loading(self, gold: Analyses) -> LoadTest | None:
        """A measure that is the only one loads its tests as its own command does."""
        if len(self.options.measure) != 1:
            return None
        measure = measure_named(self.options.measure[0])
        fitting = [corpus for corpus in gold.corpora if corpus.kind in measure.KINDS]
        return (lambda source, role: measure.load_test(source, fitting[-1], self.loader, role)) if fitting else None

    def _warn_of_idle_options(self, tasks: Mapping[str, Task]) -> None:
        asked = [Option(name) for name in self._given if name not in declared(type(self.options))]
        asked += [Option("by", name) for name in self.options.by]

        def uses(measure: str, option: Option) -> bool:
            declaration = declared(options_of(measure)).get(option.name)
            return declaration is not None and (option.value is None or option.value in declaration.choices)

        for option in asked:
            if not any(uses(measure, option) for measure in tasks):
                owner = measure_named(next(measure for measure in FOLDERS if uses(measure, option)))
                fault = f"the options for {owner.TITLE} change nothing, as that measure is not scored here; leave out "
                self.loader.warn(Notice(Message(fault, option)))
