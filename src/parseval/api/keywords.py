"""The keyword options of the public functions, for type checkers and editors. Nothing imports this when it runs."""

from collections.abc import Sequence
from typing import TypedDict

from parseval.corpus.loader import Input
from parseval.measures.declarations import Name, Names


class _Reading(TypedDict, total=False):
    first: int | None
    trust_order: bool
    encoding: str | None


class _Grouping(_Reading, total=False):
    by: Names
    groups: Input | None


class _Trees(TypedDict, total=False):
    untagged: bool


class _ParseScoring(_Trees, total=False):
    max_errors: float | None
    ignore_root: bool
    count_failures: bool
    spmrl: bool


class _BracketScoring(_ParseScoring, total=False):
    cutoff: float | None
    align: bool
    discontinuous: bool
    traces: bool


class BracketKeywords(_BracketScoring, _Grouping, total=False):
    extra: bool
    ted: bool
    debug: bool


class _Attachments(TypedDict, total=False):
    punct: str
    subtypes: bool
    columns: Names | None


class _DependencyScoring(_Attachments, total=False):
    no_enhanced: bool
    enhancements: str | None
    multiple_roots_okay: bool
    no_empty_nodes: str | bool | None


class DependencyKeywords(_DependencyScoring, _Grouping, total=False):
    counts: bool


class _Matching(_Trees, total=False):
    match: str | None


class _RelationScoring(_Matching, _Attachments, total=False):
    slots: str | None
    inventory: Name | None
    only: Names
    text: Input | None
    threshold: float
    partial_credit: float | None
    compat: str | None


class RelationKeywords(_RelationScoring, _Grouping, total=False):
    original: bool
    unlabelled: bool
    confusion: bool
    sentences: bool
    all_schemes: bool


class _SpanScoring(TypedDict, total=False):
    max_length: int | None


class SpanKeywords(_SpanScoring, _Grouping, total=False):
    pass


class _FameScoring(_Matching, total=False):
    headwords: Input | None


class FameKeywords(_FameScoring, _Grouping, total=False):
    pass


class NBestKeywords(_ParseScoring, _Grouping, total=False):
    top: Sequence[int]
    log_base: str | None


class _SideBySide(
    _BracketScoring, _DependencyScoring, _RelationScoring, _SpanScoring, _FameScoring, _Reading, total=False
):
    measure: Names
    derive: bool


class ReportKeywords(_SideBySide, _Grouping, total=False):
    significance: bool
    trials: int | None
    seed: int | None
    table: str | None
    figures: Names
    digits: int | None


class DiffKeywords(_SideBySide, total=False):
    worst: int | None
    sentences: Sequence[int]
