"""The results that the Python API gives back."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeVar

from parseval.analysis.nbest import NBestScores
from parseval.analysis.similarity import Similarity
from parseval.brackets.counts import Summary
from parseval.brackets.results import BracketScores
from parseval.errors import Notice
from parseval.measures import Score, TypeScore
from parseval.relations.fame import FameScores
from parseval.relations.totals import RelationScores
from parseval.report import brackets, relations
from parseval.report.fame import fame_document
from parseval.report.nbest import nbest_document
from parseval.report.render import render
from parseval.report.table import Document

S = TypeVar("S", bound="_Summable")


@dataclass(frozen=True, repr=False)
class _Result:
    _notices: tuple[Notice, ...]

    @property
    def signature(self) -> str:
        """The release and the settings behind these figures, on one line."""
        return self._document().signature

    @property
    def warnings(self) -> list[Notice]:
        """What the command would have printed to standard error."""
        return list(dict.fromkeys(self._notices))

    def to_dict(self) -> dict[str, Any]:
        """What `--format json` holds."""
        document = self._document()
        return {"signature": document.signature, **document.data}

    def render(self, format: str = "text") -> str:
        """The result as text, json, csv, markdown, latex or html."""
        return render(self._document()._replace(warnings=self.warnings), format)

    def __str__(self) -> str:
        return self.render()

    def _repr_html_(self) -> str:
        from parseval.report.render.html import fragment

        return fragment(self._document()._replace(warnings=self.warnings))

    def _document(self) -> Document:
        raise NotImplementedError


class _Summable(_Result):
    def __add__(self: S, other: S) -> S:
        return self._plus(other) if type(other) is type(self) else NotImplemented

    def __radd__(self: S, other: Literal[0]) -> S:
        """For `sum`, which starts from 0."""
        return self if other == 0 else NotImplemented

    def _plus(self: S, other: S) -> S:
        raise NotImplementedError


@dataclass(frozen=True, repr=False)
class BracketResult(_Summable):
    """Bracket scores, as unrounded percentages. `precision`, `recall` and `f1` are those of `all`."""

    _scores: BracketScores
    extra: Similarity | None = None
    """With `extra=True`: `leaf_ancestor`, `rules` and `mean_sentence_f1`."""

    @property
    def all(self) -> Summary:
        return self._scores.all

    @property
    def cutoff(self) -> Summary:
        """Over the sentences no longer than the cutoff."""
        return self._scores.cutoff

    @property
    def precision(self) -> float:
        return self.all.precision

    @property
    def recall(self) -> float:
        return self.all.recall

    @property
    def f1(self) -> float:
        return self.all.f1

    @property
    def warnings(self) -> list[Notice]:
        return [*super().warnings, *self._scores.cautions()]

    def __repr__(self) -> str:
        return f"<BracketResult f1={self.f1:.2f} valid={self.all.valid} sentences={self.all.sentences}>"

    def _plus(self, other: "BracketResult") -> "BracketResult":
        extra = self.extra and other.extra and self.extra.plus(other.extra)
        return BracketResult(self._notices + other._notices, self._scores.plus(other._scores), extra)

    def _document(self) -> Document:
        return brackets.scores_document(self._scores, self.extra)


@dataclass(frozen=True, repr=False)
class RelationResult(_Summable):
    """Relation scores, as unrounded percentages."""

    _scores: RelationScores

    @property
    def sentences(self) -> int:
        return self._scores.sentences

    @property
    def micro(self) -> Score:
        return self._scores.micro

    @property
    def macro(self) -> Score:
        return self._scores.macro

    @property
    def sentence_mean(self) -> Score:
        return self._scores.sentence_mean

    @property
    def relations(self) -> Mapping[str, TypeScore]:
        """For each type and all below it: `gold`, `test`, `precision`, `recall` and `f1`."""
        return self._scores.relations

    @property
    def confusion(self) -> Mapping[tuple[str | None, str | None], int]:
        """How often each gold type got each test type. None stands for no partner."""
        return self._scores.confusion

    def __repr__(self) -> str:
        return f"<RelationResult micro.f1={self.micro.f1:.2f} sentences={self.sentences}>"

    def _plus(self, other: "RelationResult") -> "RelationResult":
        return RelationResult(self._notices + other._notices, self._scores.plus(other._scores))

    def _document(self) -> Document:
        return relations.scores_document(self._scores)


@dataclass(frozen=True, repr=False)
class FameResult(_Summable):
    """FAME's scores, as unrounded percentages."""

    _scores: FameScores

    @property
    def levels(self) -> Mapping[str, Score]:
        """By `terms`, `order`, `type` and `features`."""
        return self._scores.levels

    @property
    def overall(self) -> Score:
        return self._scores.overall

    def __repr__(self) -> str:
        return f"<FameResult overall.f1={self.overall.f1:.2f} sentences={self._scores.sentences}>"

    def _plus(self, other: "FameResult") -> "FameResult":
        return FameResult(self._notices + other._notices, self._scores.plus(other._scores))

    def _document(self) -> Document:
        return fame_document(self._scores)


@dataclass(frozen=True, repr=False)
class NBestResult(_Result):
    """The measures of ranked parses. `to_dict()` has the figures."""

    _scores: NBestScores

    def __repr__(self) -> str:
        ambiguity = self._scores.ambiguity
        return f"<NBestResult coverage={ambiguity.coverage:.2f} sentences={ambiguity.sentences}>"

    def _document(self) -> Document:
        return nbest_document(self._scores)
