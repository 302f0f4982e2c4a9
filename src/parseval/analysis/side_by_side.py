"""Several systems on brackets and on relations, as in Table 1 of Carroll et al. (1998)."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from parseval.analysis.agreement import Agreement, reversals
from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.word_check import Unpaired
from parseval.corpus.systems import System
from parseval.errors import InputError, Notice, Warn, counted
from parseval.measures.brackets.breakdowns import BracketEvaluation, evaluate_brackets
from parseval.measures.brackets.measure import comparisons
from parseval.measures.brackets.rules import Settings
from parseval.measures.evaluation import Analyses, Evaluation
from parseval.measures.relations.breakdowns import RelationEvaluation, evaluate_relations
from parseval.measures.relations.choices import Average
from parseval.measures.relations.choosing import DEPENDENCY_KINDS, with_inventory
from parseval.measures.relations.derivation import Derivation
from parseval.measures.relations.measure import RelationRun
from parseval.measures.relations.rules import Scheme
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
    pairs: Pairs | None = None
    run: RelationRun | None = None
    """The corpora of the two halves, for a second look at some sentences."""

    @property
    def halves(self) -> list[BracketEvaluation | RelationEvaluation]:
        return [half for _, half in self.named_halves]

    @property
    def named_halves(self) -> list[tuple[str, BracketEvaluation | RelationEvaluation]]:
        return [(name, half) for name, half in (("Brackets", self.brackets), ("Relations", self.gr)) if half]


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


def compare(
    gold: System,
    systems: Sequence[System],
    settings: Settings,
    scheme_for: Callable[[Corpus, Corpus], Scheme],
    analyses: Analyses,
    warn: Warn,
    *,
    text: Corpus | None,
    derive: bool,
    trust_order: bool,
    resampling: Resampling | None = None,
) -> SideBySide:
    if derive and not all(each.relations for each in (gold, *systems)):
        gold, *systems = map(_without_dependencies, (gold, *systems))  # derived relations are RASP's
    if gold.relations and (gold.trees or len(systems) > 1):
        gold = gold._replace(relations=gold.relations.remembered())
    if gold.trees and analyses.page:
        gold = gold._replace(trees=gold.trees.remembered())
    gold_relations = _relations(gold, derive)
    tests = [_relations(system, derive) for system in systems]
    derivation = Derivation(gold_relations, list(filter(None, tests)), warn) if gold_relations and any(tests) else None
    columns = [Column(system.name) for system in systems]
    for column, system, test in zip(columns, systems, tests):
        if gold.trees and system.trees:
            column.pairs = Pairs(gold.trees, system.trees, warn, trust_order)
        if gold_relations and test and derivation:
            scheme = scheme_for(gold_relations, test)
            column.run = RelationRun.of(gold_relations, test, scheme, derivation, text, warn, trust_order)
        elif not column.pairs:
            message = "of this and the gold, one has only trees and the other only relations; add --derive to get GRs"
            raise InputError(message, next(corpus.name for corpus in system[1:] if isinstance(corpus, Corpus)))
        elif gold_relations or test:
            lacking = "the gold" if test else system.name
            warn(Notice(f"{lacking} has no relations, so only brackets are scored; --derive gets GRs from trees"))
    _check_halves(gold, columns, warn, trust_order)
    _score(columns, settings, analyses._replace(series=True), warn)
    if resampling:
        _test(columns, resampling, warn)
    return SideBySide(columns, resampling)


def _without_dependencies(system: System) -> System:
    has_both = system.trees and system.relations and system.relations.kind in DEPENDENCY_KINDS
    return system._replace(relations=None) if has_both else system


def _relations(system: System, derive: bool) -> Corpus | None:
    return system.relations or (system.trees if derive else None)


def _check_halves(gold: System, columns: Sequence[Column], warn: Warn, trust_order: bool) -> None:
    """Each system is checked against the gold, so only the gold's own trees and relations are left to check."""
    run = next((column.run for column in columns if column.run), None)
    if gold.trees and gold.relations and run and any(column.pairs for column in columns):
        relations = with_inventory(gold.relations, run.scheme.inventory)
        try:
            for _ in Pairs(gold.trees, relations, warn, trust_order).checked():
                pass
        except Unpaired as error:
            message = f"the gold's trees and relations cover different corpora: {error.message}"
            raise InputError(message, error.file, error.line) from None


def _score(columns: Sequence[Column], settings: Settings, analyses: Analyses, warn: Warn) -> None:
    for column in columns:
        if column.pairs:
            column.brackets = evaluate_brackets(column.pairs, settings, analyses)
            for caution in column.brackets.scores.cautions(column.pairs.test.name):
                warn(caution)
    runs = [(column, column.run) for column in columns if column.run]
    for (column, _), evaluation in zip(runs, evaluate_relations([run for _, run in runs], analyses)):
        column.gr = evaluation
        if column.brackets and column.pairs:
            column.agreement = Agreement.of(column.brackets.series, evaluation.series)
            widest = {point.sentence for point in column.agreement.widest()}
            seen = comparisons(column.pairs, column.brackets.scores.settings, widest)
            column.texts = {number: " ".join(comparison.gold.words) for number, comparison in seen.items()}


def _test(columns: Sequence[Column], resampling: Resampling, warn: Warn) -> None:
    """Gives every system an interval, and every later one a p-value against the first."""
    from parseval.analysis.significance import Sample, holm, intervals, p_values

    by_sentence = any(c.gr and c.gr.scores.scheme.inventory.headline is Average.SENTENCE_MEAN for c in columns)
    measures: dict[str, list[Evaluation | None]] = {
        "brackets": [column.brackets for column in columns],
        "relations": [column.gr for column in columns],
    }
    sampled: list[tuple[Evaluation, Sample]] = []
    for what, halves in measures.items():
        present = [(column.name, half) for column, half in zip(columns, halves) if half]
        length = max((len(half.series) for _, half in present), default=0)
        samples = [Sample.of(half.series, length, by_sentence and what == "relations") for _, half in present]
        sampled += zip((half for _, half in present), samples)
        if halves[0] and len(present) > 1:
            plain = p_values(samples[0], samples[1:], *resampling)
            for (name, half), p_value, corrected in zip(present[1:], plain, holm(plain)):
                half.p_value, half.p_value_holm = p_value, corrected if len(columns) > 2 else None
                masks = (each.series.scored.ljust(length, b"\0") for each in (halves[0], half))
                if differing := sum(one != other for one, other in zip(*masks)):
                    message = f"{columns[0].name} and {name} were scored on different sentences for {what}"
                    advice = "so the test is not truly paired; --count-failures charges both for every sentence"
                    warn(Notice(f"{message} ({counted(differing, 'sentence')} by one alone), {advice}"))
    for (half, _), interval in zip(sampled, intervals([sample for _, sample in sampled], *resampling)):
        half.interval = interval
