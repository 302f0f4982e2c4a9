"""The rows of the Universal Dependencies scorer, and the counts that they are worked out from."""

from collections import Counter
from collections.abc import Sequence
from itertools import chain
from typing import Literal, NamedTuple

from parseval.corpus.pairing.dependencies.alignment import Aligned
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.enhanced import count_edges
from parseval.measures.dependencies.labels import is_content
from parseval.measures.dependencies.marks import (
    FEATURES,
    FUNCTION_WORDS,
    HEAD,
    LABEL,
    LEMMA,
    NO_PARTNER,
    NOT_CONTENT,
    NOT_SCORED,
    UPOS,
    XPOS,
    marks_of,
)
from parseval.measures.dependencies.options import DependencyOptions
from parseval.tally import Tally

Unit = Literal["tokens", "sentences", "words", "scored words", "content words", "edges"]
"""What a row counts. Scored words are those that are not left out as punctuation, and content words are among them."""
_LEFT_OUT: dict[Unit, int] = {"words": 0, "scored words": NOT_SCORED, "content words": NOT_SCORED | NOT_CONTENT}
"""For each unit of words, the marks of the words that do not belong to it."""


class Metric(NamedTuple):
    unit: Unit
    faults: int = 0
    """For a row of words, the marks that keep a word from matching its partner."""

    @property
    def needs_heads(self) -> bool:
        return self.unit in ("scored words", "content words")


METRICS = {
    "Tokens": Metric("tokens"),
    "Sentences": Metric("sentences"),
    "Words": Metric("words"),
    "UPOS": Metric("words", UPOS),
    "XPOS": Metric("words", XPOS),
    "UFeats": Metric("words", FEATURES),
    "AllTags": Metric("words", UPOS | XPOS | FEATURES),
    "Lemmas": Metric("words", LEMMA),
    "UAS": Metric("scored words", HEAD),
    "LAS": Metric("scored words", HEAD | LABEL),
    "CLAS": Metric("content words", HEAD | LABEL),
    "MLAS": Metric("content words", HEAD | LABEL | UPOS | FEATURES | FUNCTION_WORDS),
    "BLEX": Metric("content words", HEAD | LABEL | LEMMA),
    "ELAS": Metric("edges"),
    "EULAS": Metric("edges"),
}


class WordCounts(NamedTuple):
    """Of one gold sentence, or of several together."""

    marks: Sequence[int]
    """Those of each gold word."""
    test_words: int
    test_scored_words: int
    test_content_words: int
    tokens: Tally
    sentences: Tally
    edges: Tally
    edges_without_subtypes: Tally
    has_heads: bool
    headed: int
    """How many gold sentences have heads, whether or not the test has."""

    @classmethod
    def of(cls, pair: Aligned, options: DependencyOptions) -> "WordCounts":
        scored, labels = scored_words.scored(pair.gold, options), pair.test.labels
        if not all(scored):
            labels = [label for label, host in zip(labels, pair.hosts) if scored[host - 1]]
        return cls(
            marks_of(pair, scored, options),
            len(pair.test.words),
            len(labels),
            sum(map(is_content, labels)),
            pair.tokens,
            pair.sentences,
            *count_edges(pair, scored, options),
            pair.gold.has_heads and pair.test.has_heads,
            int(pair.gold.has_heads and bool(pair.gold.words)),
        )

    @classmethod
    def summed(cls, sentences: Sequence["WordCounts"]) -> "WordCounts":
        return cls(
            marks=list(chain.from_iterable(each.marks for each in sentences)),
            test_words=sum(each.test_words for each in sentences),
            test_scored_words=sum(each.test_scored_words for each in sentences),
            test_content_words=sum(each.test_content_words for each in sentences),
            tokens=Tally().plus(*(each.tokens for each in sentences)),
            sentences=Tally().plus(*(each.sentences for each in sentences)),
            edges=Tally().plus(*(each.edges for each in sentences)),
            edges_without_subtypes=Tally().plus(*(each.edges_without_subtypes for each in sentences)),
            has_heads=all(each.has_heads for each in sentences),
            headed=sum(each.headed for each in sentences),
        )

    def is_complete(self, name: str) -> bool:
        """Whether the test has words here, and matches all of the gold's that a row of words counts."""
        metric = METRICS[name]
        left_out, faults = _LEFT_OUT[metric.unit], metric.faults | NO_PARTNER
        has_partner = False
        for mark in self.marks:
            if mark & faults and not mark & left_out:
                return False
            has_partner = has_partner or not mark & NO_PARTNER
        return has_partner


class Metrics:
    """The figures that some counts give."""

    def __init__(self, counts: WordCounts) -> None:
        self._words_by_marks = Counter(counts.marks)
        self._in_test: dict[Unit, int] = {
            "words": counts.test_words,
            "scored words": counts.test_scored_words,
            "content words": counts.test_content_words,
        }
        self._not_of_words = {
            "Tokens": counts.tokens,
            "Sentences": counts.sentences,
            "ELAS": counts.edges,
            "EULAS": counts.edges_without_subtypes,
        }

    def tally(self, name: str) -> Tally:
        return self._not_of_words[name] if name in self._not_of_words else self._tally_of_words(METRICS[name])

    def aligned(self, name: str) -> int:
        """How many of the gold words in a row of words have partners."""
        return self._words_without(_LEFT_OUT[METRICS[name].unit] | NO_PARTNER)

    def labels(self) -> Tally:
        """The scored words that have the gold's label, whatever their heads."""
        return self._tally_of_words(Metric("scored words", LABEL))

    def _tally_of_words(self, metric: Metric) -> Tally:
        left_out = _LEFT_OUT[metric.unit]
        matched = self._words_without(left_out | NO_PARTNER | metric.faults)
        return Tally(matched, self._words_without(left_out), self._in_test[metric.unit])

    def _words_without(self, unwanted: int) -> int:
        """How many gold words have none of the unwanted marks."""
        words = 0
        for marks, times in self._words_by_marks.items():
            if not marks & unwanted:
                words += times
        return words
