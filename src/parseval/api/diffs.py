"""Showing where a system goes wrong, and what changed from one version of it to the next."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from parseval.analysis import inspection
from parseval.analysis.changes import Comparable, changes_of, failures, regressions, scores_without
from parseval.analysis.options import WORST, DiffOptions, with_those_of_measures
from parseval.analysis.scored import ScoredSystem
from parseval.api.monitor import Monitor
from parseval.api.result import Result
from parseval.api.signatures import takes
from parseval.api.systems import SystemsCall
from parseval.corpus.loader import Input
from parseval.errors import InputError, UsageError, counted
from parseval.measures.brackets.error_types.mistakes import Mistakes
from parseval.measures.brackets.scores import BracketScores
from parseval.measures.declarations import Name
from parseval.measures.driver import Evaluation
from parseval.messages import Message, Option
from parseval.report.changes import ChangeReport
from parseval.report.diff import Differences
from parseval.tables.document import Document
from parseval.version import joint_signature

if TYPE_CHECKING:
    from typing_extensions import Unpack

    from parseval.api import keywords


@dataclass(frozen=True, repr=False, eq=False)
class DiffResult(Result):
    """Chosen sentences with their errors, and any changes. `to_dict()` lists them, and `print` draws them."""

    _content: Differences | ChangeReport

    def to_records(self) -> list[dict[str, Any]]:
        """Flat rows: one for each measure if there is a new parse, and otherwise one for each sentence and measure."""
        return list(self._content.records())

    def __repr__(self) -> str:
        return f"<DiffResult of {counted(len(self._content.sentences), 'sentence')}>"

    def _document(self, width: int) -> Document:
        return self._content.document(width)


@takes(with_those_of_measures(DiffOptions))
def diff(
    gold: Input,
    test: Input,
    params: Name | Sequence[Name] | None = None,
    *,
    new: Input | None = None,
    monitor: Monitor | None = None,
    **options: "Unpack[keywords.DiffKeywords]",
) -> DiffResult:
    """Show the errors of a system's worst sentences, or what changed in a new version, as `parseval diff` does.

    Args:
        gold: The gold, in any form that `compare` takes.
        test: The system's output, likewise.
        params: A parameter file, or a bundled name such as "COLLINS", or a list of them.
        new: The output of a later version. With it, the result counts the sentences that got better and worse than
            in `test`, and shows the worst regressions.
        monitor: A `Monitor` that hears of warnings and progress while the call runs.

    Returns:
        A `DiffResult`.

    Raises:
        InputError: A file or sentence cannot be read, or does not go with its partner.
        UsageError: An argument is invalid, or two do not go together.
    """
    call = SystemsCall(DiffOptions, {**options, "params": params}, monitor)
    if call.options.worst and call.options.sentences:
        raise UsageError(Message("give either ", Option("worst"), " or the numbers of sentences"))
    golds, systems = call.load(gold, [test] if new is None else [test, new])
    if several := [system.name for system in systems if len(system.runs) > 1]:
        raise UsageError(f"{several[0]} has several runs, and this shows single sentences; name one run")
    scored_systems = call.score(golds, systems, by=() if new is None else ("label", "error"), draws=True)
    evaluations = [each for system in scored_systems for each in system.first.evaluations.values()]
    count = inspection.sentence_count(evaluations)
    if beyond := [number for number in call.options.sentences if number > count]:
        raise UsageError(f"there is no sentence {beyond[0]}; give a number from 1 to {count}")
    if new is None:
        content: Differences | ChangeReport = _differences(_drawn(scored_systems[0]), call.options)
    else:
        content = _changes(scored_systems[0], scored_systems[1], call.shown(scored_systems), call.options)
    return DiffResult(call.loader.notices, content)


def _drawn(system: ScoredSystem) -> dict[str, Evaluation[Any]]:
    """Dependencies are drawn as relations."""
    return {name: each for name, each in system.first.evaluations.items() if name != "deps"}


def _differences(evaluations: dict[str, Evaluation[Any]], options: DiffOptions) -> Differences:
    worst = inspection.worst(evaluations.values(), options.worst or WORST)
    numbers = options.sentences or [number for number in worst if inspection.badness(evaluations.values(), number)]
    signature = joint_signature(*(each.scores.signature for each in evaluations.values()))
    return Differences(inspection.views(evaluations, numbers), signature)


def _changes(old: ScoredSystem, new: ScoredSystem, shown: Sequence[str], options: DiffOptions) -> ChangeReport:
    before, after = old.first.evaluations, new.first.evaluations
    if before.keys() != after.keys():
        raise InputError(f"{old.name} and {new.name} have different kinds of file; give both the same")
    numbers = options.sentences or regressions(_drawn(old), _drawn(new), options.worst or WORST)
    old_views, new_views = inspection.views(_drawn(old), numbers), inspection.views(_drawn(new), numbers)
    old_failed, new_failed = failures(before), failures(after)
    unpaired = old_failed ^ new_failed
    comparable = {
        name: (scores_without(before[name], unpaired), scores_without(after[name], unpaired)) for name in before
    }
    changes = changes_of(before, after, comparable)
    return ChangeReport(
        names=(old.name, new.name),
        changes=changes,
        shown=[name for name in changes if name in shown or name not in before],
        failed=(len(old_failed), len(new_failed)),
        unpaired=len(unpaired),
        mistakes=_mistakes(comparable),
        sentences={number: (old_views[number], new_views[number]) for number in numbers},
        signature=joint_signature(*(each.scores.signature for each in (*before.values(), *after.values()))),
    )


def _mistakes(comparable: Comparable) -> tuple[Mistakes, Mistakes] | None:
    """The types of error mean something only with Penn's labels."""
    old, new = comparable.get("brackets", (None, None))
    if not isinstance(old, BracketScores) or not isinstance(new, BracketScores) or old.foreign_labels():
        return None
    return (old.mistakes, new.mistakes) if old.mistakes and new.mistakes else None
