"""The rows of the Universal Dependencies scorer, and the counts that they are worked out from."""

from collections.abc import Sequence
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
from parseval.memo import Memo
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


_LABELS = Metric("scored words", LABEL)
"""The scored words that have the gold's label, whatever their heads."""

_UNWANTED = {
    _LEFT_OUT[unit] | marks
    for unit, faults in (*METRICS.values(), _LABELS)
    if unit in _LEFT_OUT
    for marks in (0, NO_PARTNER, NO_PARTNER | faults)
}
"""Every count of gold words is of those that have none of some marks. These are the sets of marks that rows need."""
_BITS = 32
_FIELD = (1 << _BITS) - 1
_SHIFTS = {unwanted: _BITS * place for place, unwanted in enumerate(_UNWANTED)}
_counts_of_word = Memo[int, int](
    lambda marks: sum(1 << shift for unwanted, shift in _SHIFTS.items() if not marks & unwanted)
).__getitem__


class WordCounts(NamedTuple):
    """Of one gold sentence, or of a block of them."""

    gold_words: int
    """A count for each of `_UNWANTED`, side by side in fields of `_BITS` bits, so that one `+` adds them all."""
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
            sum(map(_counts_of_word, marks_of(pair, scored, options))),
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
            gold_words=sum(each.gold_words for each in sentences),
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

    def tally(self, name: str) -> Tally:
        metric = METRICS[name]
        if metric.unit in _LEFT_OUT:
            return self._tally_of_words(metric)
        if metric.unit == "edges":
            return self.edges if name == "ELAS" else self.edges_without_subtypes
        return self.tokens if metric.unit == "tokens" else self.sentences

    def with_partners(self, name: str) -> int:
        """How many of the gold words in a row of words have partners."""
        return self._without(_LEFT_OUT[METRICS[name].unit] | NO_PARTNER)

    def labels(self) -> Tally:
        return self._tally_of_words(_LABELS)

    def is_complete(self, name: str) -> bool:
        """Whether the test has words here, and matches all of the gold's that a row of words counts."""
        unit, faults = METRICS[name]
        matched = self._without(_LEFT_OUT[unit] | NO_PARTNER | faults)
        return matched == self._without(_LEFT_OUT[unit]) and self._without(NO_PARTNER) > 0

    def _tally_of_words(self, metric: Metric) -> Tally:
        unit, faults = metric
        in_scored = self.test_scored_words if unit == "scored words" else self.test_content_words
        matched, gold = self._without(_LEFT_OUT[unit] | NO_PARTNER | faults), self._without(_LEFT_OUT[unit])
        return Tally(matched, gold, self.test_words if unit == "words" else in_scored)

    def _without(self, unwanted: int) -> int:
        """How many gold words have none of the unwanted marks."""
        return (self.gold_words >> _SHIFTS[unwanted]) & _FIELD
