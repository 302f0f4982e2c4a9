"""The keyword options of the public functions, for type checkers and editors. Nothing imports this when it runs."""

from collections.abc import Sequence
from typing import TypedDict

from parseval.corpus.loader import Input
from parseval.measures.declarations import Name, Names


class Reading(TypedDict, total=False):
    first: int | None
    trust_order: bool
    encoding: str | None


class Grouping(Reading, total=False):
    by: Names
    groups: Input | None


class Trees(TypedDict, total=False):
    untagged: bool


class ParseScoring(Trees, total=False):
    max_errors: float | None
    ignore_root: bool
    count_failures: bool
    spmrl: bool


class BracketScoring(ParseScoring, total=False):
    cutoff: float | None
    align: bool
    discontinuous: bool
    traces: bool


class Brackets(BracketScoring, Grouping, total=False):
    extra: bool
    ted: bool
    debug: bool


class Attachments(TypedDict, total=False):
    punct: str
    subtypes: bool
    columns: Names | None


class DependencyScoring(Attachments, total=False):
    no_enhanced: bool
    enhancements: str | None
    multiple_roots_okay: bool
    no_empty_nodes: str | bool | None


class Dependencies(DependencyScoring, Grouping, total=False):
    counts: bool


class Matching(Trees, total=False):
    match: str | None


class RelationScoring(Matching, Attachments, total=False):
    slots: str | None
    inventory: Name | None
    only: Names
    text: Input | None
    threshold: float
    partial_credit: float | None
    compat: str | None


class Relations(RelationScoring, Grouping, total=False):
    original: bool
    unlabelled: bool
    confusion: bool
    sentences: bool
    all_schemes: bool


class SpanScoring(TypedDict, total=False):
    max_length: int | None


class Spans(SpanScoring, Grouping, total=False):
    pass


class FameScoring(Matching, total=False):
    headwords: Input | None


class Fame(FameScoring, Grouping, total=False):
    pass


class NBest(ParseScoring, Grouping, total=False):
    top: Sequence[int]
    log_base: str | None


class SideBySide(BracketScoring, DependencyScoring, RelationScoring, SpanScoring, FameScoring, Reading, total=False):
    measure: Names
    derive: bool


class Report(SideBySide, Grouping, total=False):
    significance: bool
    trials: int | None
    seed: int | None


class Diff(SideBySide, total=False):
    worst: int | None
    sentences: Sequence[int]
