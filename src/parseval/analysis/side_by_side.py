"""Several systems on brackets and on relations, as in Table 1 of Carroll et al. (1998)."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from parseval.analysis.agreement import Agreement, reversals
from parseval.analysis.brackets import BracketEvaluation, evaluate_brackets
from parseval.analysis.consistency import check_same_corpus
from parseval.analysis.evaluation import Evaluation, Wanted
from parseval.analysis.relations import RelationEvaluation, evaluate_relations, with_scheme
from parseval.brackets.run import comparisons
from parseval.brackets.settings import Settings
from parseval.corpus.formats import Kind
from parseval.corpus.loader import Corpus, Loader
from parseval.corpus.systems import System
from parseval.errors import InputError, Notice, Warn, counted
from parseval.relations import run
from parseval.relations.options import Average, Match
from parseval.relations.task import Options, make_task
from parseval.version import joint_signature, signature


class Resampling(NamedTuple):
    trials: int = 10_000
    seed: int = 1998


@dataclass
class Column:
    """One system. A half is None where it, or the gold, has no such files."""

    name: str
    brackets: BracketEvaluation | None = None
    gr: RelationEvaluation | None = None
    agreement: Agreement | None = None
    texts: dict[int, str] = field(default_factory=dict)
    """The words of the sentences where the measures disagree most."""

    @property
    def halves(self) -> list[BracketEvaluation | RelationEvaluation]:
        return [half for half in (self.brackets, self.gr) if half]


class SideBySide(NamedTuple):
    columns: list[Column]
    resampling: Resampling | None = None

    @property
    def signature(self) -> str:
        """The halves' signatures as one line."""
        lines = [half.scores.signature for column in self.columns for half in column.halves]
        if self.resampling:
            lines.append(signature("significance", **self.resampling._asdict()))
        return joint_signature(*lines)

    def reversals(self) -> list[tuple[str, str]]:
        both = ((column.name, column.brackets, column.gr) for column in self.columns)
        return reversals({name: (b.scores.all.f1, g.scores.headline.f1) for name, b, g in both if b and g})


class Plan(NamedTuple):
    """How to score every system."""

    settings: Settings
    options: Options
    derive: bool = False
    resampling: Resampling | None = None
    wanted: Wanted = Wanted()


def compare(gold: System, systems: Sequence[System], plan: Plan, loader: Loader) -> SideBySide:
    for system in (gold, *systems):
        check_same_corpus(system, plan.options, loader)
    everyone = [gold, *systems]
    if plan.derive and not all(each.relations for each in everyone):
        gold, *systems = map(_without_conll, everyone)  # derived relations are RASP's, and cannot meet CoNLL
    columns = [_column(gold, system, plan, loader) for system in systems]
    if plan.resampling:
        _test([(c.name, c.brackets) for c in columns], "brackets", False, plan.resampling, loader.warn)
        by_sentence = any(c.gr and c.gr.scores.scheme.inventory.headline is Average.SENTENCE_MEAN for c in columns)
        _test([(c.name, c.gr) for c in columns], "relations", by_sentence, plan.resampling, loader.warn)
    return SideBySide(columns, plan.resampling)


def _column(gold: System, system: System, plan: Plan, loader: Loader) -> Column:
    column, warn = Column(system.name), loader.warn
    trees = gold.trees and system.trees and (gold.trees, system.trees)
    ours, theirs = _relations(gold, plan.derive), _relations(system, plan.derive)
    if not trees and not (ours and theirs):
        held = system.trees or system.relations
        raise InputError(
            "of this and the gold, one has only trees and the other only relations; add --derive to get GRs from trees",
            held and held.name,
        )
    both = bool(trees and ours and theirs)
    wanted = plan.wanted._replace(series=plan.wanted.series or both or bool(plan.resampling))
    if trees:
        column.brackets = evaluate_brackets(*trees, plan.settings, warn, wanted)
    if ours and theirs:
        task = make_task(ours, theirs, plan.options, loader)
        column.gr = evaluate_relations(task, warn, wanted)
        if ours.kind is Kind.DEPENDENCIES and task.scheme.match is Match.EQUALITY:
            column.gr.unlabelled = run.score(with_scheme(task, Match.UNLABELLED), warn)
    elif ours or theirs:
        lacking = "the gold" if theirs else system.name
        warn(Notice(f"{lacking} has no relations, so only brackets are scored; --derive gets GRs from trees"))
    if column.brackets and column.gr:
        column.agreement = Agreement.of(column.brackets.series, column.gr.series)
        widest = {point.sentence for point in column.agreement.widest()}
        seen = comparisons(column.brackets.gold, column.brackets.test, plan.settings, widest)
        column.texts = {number: " ".join(comparison.gold.words) for number, comparison in seen.items()}
    return column


def _without_conll(system: System) -> System:
    is_conll = system.trees and system.relations and system.relations.kind is Kind.DEPENDENCIES
    return system._replace(relations=None) if is_conll else system


def _relations(system: System, derive: bool) -> Corpus | None:
    return system.relations or (system.trees if derive else None)


def _test(
    halves: Sequence[tuple[str, Evaluation | None]], what: str, by_sentence: bool, resampling: Resampling, warn: Warn
) -> None:
    """Gives every system an interval, and every later one a p-value against the first."""
    from parseval.analysis.significance import Sample, interval, p_value

    length = max((len(half.series) for _, half in halves if half), default=0)
    baseline, first = halves[0]
    for name, half in halves:
        if not half:
            continue
        sample = Sample.of(half.series, length, by_sentence)
        half.interval = interval(sample, *resampling)
        if first and half is not first:
            half.p_value = p_value(Sample.of(first.series, length, by_sentence), sample, *resampling)
            masks = (each.series.scored.ljust(length, b"\0") for each in (first, half))
            if differing := sum(ours != theirs for ours, theirs in zip(*masks)):
                message = f"{baseline} and {name} were scored on different sentences for {what}"
                advice = "so the test is not truly paired; --count-failures charges both for every sentence"
                warn(Notice(f"{message} ({counted(differing, 'sentence')} by one alone), {advice}"))
