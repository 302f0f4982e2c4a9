"""Which measures a report has, and which corpus of each system they read."""

from collections.abc import Sequence
from typing import NamedTuple

from parseval.analysis.options import SideBySideOptions
from parseval.corpus.corpus import Corpus
from parseval.corpus.dependency import Dependencies
from parseval.corpus.pairing.order import in_best_order
from parseval.corpus.readers.format import Kind
from parseval.corpus.systems import Analyses
from parseval.errors import InputError, Notice, Warn
from parseval.measures import FOLDERS, measure_named
from parseval.messages import Message, Option

_DEPENDENCIES = (Kind.DEPENDENCIES, Kind.TYPED)
_WITH_WORDS = (Kind.TREES, *_DEPENDENCIES)


class Task(NamedTuple):
    """What one measure scores. A test is None for a run that has nothing for it."""

    gold: Corpus
    tests: Sequence[Corpus | None]
    is_shown: bool = True
    """Whether it has rows. On dependencies `gr` has none, as they would only repeat LAS."""
    stands_in_for: str | None = None
    """A measure whose sentences this one draws."""
    is_fallback: bool = False
    """Whether it also takes that measure's place, if the files cannot be scored on that one."""


def in_one_order(gold: Analyses, runs: Sequence[Analyses], warn: Warn) -> Analyses:
    """Sentences are compared by their place, so a gold folder needs one order for all systems and measures.

    The first corpus that can be read in only one order decides it. GRs cannot, as they are not read until their
    inventory is known.
    """
    corpora = [corpus for side in (*runs, gold) for corpus in side.corpora if corpus.kind in _WITH_WORDS]
    settled = next((corpus for corpus in corpora if not corpus.reordered), None)

    def ordered(corpus: Corpus | None) -> Corpus | None:
        return in_best_order(corpus, settled, warn) if corpus and settled and corpus.kind in _WITH_WORDS else corpus

    return gold._replace(trees=ordered(gold.trees), relations=ordered(gold.relations))


def choose_tasks(
    gold: Analyses, runs: Sequence[Analyses], options: SideBySideOptions, warn: Warn, has_gr_options: bool, draws: bool
) -> dict[str, Task]:
    """Dependencies are drawn as relations, so `gr` goes with `deps`. Without heads it does so only if it must draw."""
    if options.measure:
        tasks = {name: _asked_for(name, gold, runs) for name in options.measure}
    else:
        tasks = _by_the_files(gold, runs, options, warn)
    if "deps" in tasks and "gr" not in options.measure and (draws or _has_heads(tasks["deps"])):
        is_fallback = not options.measure
        tasks["gr"] = Task(*tasks["deps"][:2], is_fallback and has_gr_options, "deps", is_fallback)
    return {name: tasks[name] for name in FOLDERS if name in tasks}


def _by_the_files(gold: Analyses, runs: Sequence[Analyses], options: SideBySideOptions, warn: Warn) -> dict[str, Task]:
    gold_relations, *relations = _relations([gold, *runs], options.derive)
    for run, test in zip(runs, relations):
        if gold_relations and test:
            continue
        if not gold.trees or not run.trees:
            fault = "of this and the gold, one has only trees and the other only relations; add "
            raise InputError(Message(fault, Option("derive", True), " to get GRs"), run.corpora[0].name)
        if gold_relations or test:
            fault = f"{'the gold' if test else run.name} has no relations, so only brackets are scored; "
            warn(Notice(Message(fault, Option("derive", True), " gets GRs from trees")))
    tasks = {}
    if gold.trees and any(run.trees for run in runs):
        tasks["brackets"] = Task(gold.trees, [run.trees for run in runs])
    if gold_relations and any(relations):
        are_dependencies = all(each.kind is Kind.DEPENDENCIES for each in (gold_relations, *relations) if each)
        tasks["deps" if are_dependencies else "gr"] = Task(gold_relations, relations)
    return tasks


def _has_heads(task: Task) -> bool:
    """Whether every corpus of dependencies has them. A tagger's output has none, and so it has no relations."""
    corpora = filter(None, (task.gold, *task.tests))
    firsts = (next((each for each in corpus.of(Dependencies).sentences() if each.words), None) for corpus in corpora)
    return all(first.has_heads for first in firsts if first)


def _relations(sides: Sequence[Analyses], derive: bool) -> list[Corpus | None]:
    """Derived relations are RASP's, so where any side needs them, trees also take the place of dependencies."""
    if not derive or all(side.relations for side in sides):
        return [side.relations for side in sides]
    return [
        side.relations if side.relations and side.relations.kind not in _DEPENDENCIES else side.trees or side.relations
        for side in sides
    ]


def _asked_for(name: str, gold: Analyses, runs: Sequence[Analyses]) -> Task:
    """Every side must have something for a measure that the user named."""
    kinds, sides = measure_named(name).KINDS, [gold, *runs]
    chosen = []
    for side, relations in zip(sides, _relations(sides, derive=True)):
        fitting = [each for each in (relations, *reversed(side.corpora)) if each and each.kind in kinds]
        if not fitting:
            fault = f"this holds {side.corpora[0].kind.value}, but "
            message = Message(fault, Option("measure", name), f" needs {kinds[0].value}; give a file of them")
            raise InputError(message, side.corpora[0].name)
        chosen.append(fitting[0])
    return Task(chosen[0], chosen[1:])
