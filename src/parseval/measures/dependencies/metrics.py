"""The rows of the Universal Dependencies scorer, and their counts for one gold sentence."""

from collections.abc import Sequence
from itertools import compress, count
from operator import attrgetter
from typing import Literal, NamedTuple

from parseval.corpus.pairing.alignment import Aligned
from parseval.measures.dependencies import enhanced, scored_words
from parseval.measures.dependencies.attachment import differing
from parseval.measures.dependencies.enhanced import NOWHERE, Edge, Edges
from parseval.measures.dependencies.labels import is_content
from parseval.measures.dependencies.mistakes import mistakes_in, partners_of
from parseval.measures.dependencies.options import DependencyOptions

Unit = Literal["tokens", "sentences", "words", "scored words", "content words", "edges"]
"""What a row counts. Scored words are those that are not left out as punctuation, and content words are among them."""


class Metric(NamedTuple):
    unit: Unit
    must_agree: tuple[str, ...] = ()
    """For a row of words, the fields of `Mistakes` that keep a word from matching its partner."""

    @property
    def needs_heads(self) -> bool:
        return self.unit in ("scored words", "content words")


METRICS = {
    "Tokens": Metric("tokens"),
    "Sentences": Metric("sentences"),
    "Words": Metric("words"),
    "UPOS": Metric("words", ("upos",)),
    "XPOS": Metric("words", ("xpos",)),
    "UFeats": Metric("words", ("features",)),
    "AllTags": Metric("words", ("upos", "xpos", "features")),
    "Lemmas": Metric("words", ("lemma",)),
    "UAS": Metric("scored words", ("head",)),
    "LAS": Metric("scored words", ("arc",)),
    "CLAS": Metric("content words", ("arc",)),
    "MLAS": Metric("content words", ("arc", "upos", "features", "function_words")),
    "BLEX": Metric("content words", ("arc", "lemma")),
    "ELAS": Metric("edges"),
    "EULAS": Metric("edges"),
}
_OF_ALIGNED_WORDS = [
    (name, metric.unit, [attrgetter(field) for field in metric.must_agree])
    for name, metric in METRICS.items()
    if metric.must_agree
]


Size = tuple[float, float, int]
"""How many of a unit the gold has, how many the test has, and for words, how many of the gold's have partners."""


class Counts(NamedTuple):
    """Of one gold sentence."""

    matched: dict[str, float]
    """For each row."""
    sizes: dict[Unit, Size]
    right_labels: int
    """The scored words that have the gold's label, whatever their heads."""
    has_heads: bool

    def of(self, name: str) -> tuple[float, float, float]:
        """What is matched in a row, the gold's total and the test's."""
        gold, test, _ = self.sizes[METRICS[name].unit]
        return self.matched[name], gold, test

    def is_complete(self, name: str) -> bool:
        """Whether the test has words here, and matches all of the gold's that a row counts."""
        matched, gold, _ = self.of(name)
        return matched == gold and self.matched["Words"] > 0


def count_sentence(pair: Aligned, options: DependencyOptions) -> Counts:
    gold, test = pair.gold, pair.test
    scored = scored_words.scored(gold, options)
    words = set(range(len(gold.words))) if pair.is_word_by_word else set(partners_of(pair))
    gold_labels, test_labels, paired_scored = gold.labels, test.labels, words
    if not all(scored):
        gold_labels = list(compress(gold.labels, scored))
        test_labels = [label for label, host in zip(test.labels, pair.hosts) if scored[host - 1]]
        paired_scored = words.intersection(compress(count(), scored))
    paired_content = paired_scored.intersection(compress(count(), map(is_content, gold.labels)))
    gold_content = len(paired_content) if pair.is_word_by_word else sum(map(is_content, gold_labels))
    test_content = gold_content if gold_labels == test_labels else sum(map(is_content, test_labels))
    elas, eulas, edges = _count_edges(pair, scored, options)
    sizes: dict[Unit, Size] = {
        "tokens": (pair.tokens.gold, pair.tokens.test, 0),
        "sentences": (pair.sentences.gold, pair.sentences.test, 0),
        "words": (len(gold.words), len(test.words), len(words)),
        "scored words": (len(gold_labels), len(test_labels), len(paired_scored)),
        "content words": (gold_content, test_content, len(paired_content)),
        "edges": edges,
    }
    matched = {"Tokens": pair.tokens.matched, "Sentences": pair.sentences.matched, "Words": len(words)}
    matched["ELAS"], matched["EULAS"] = elas, eulas
    mistakes = mistakes_in(pair, options)
    candidates = {"words": words, "scored words": paired_scored, "content words": paired_content}
    for name, unit, fields in _OF_ALIGNED_WORDS:
        right = candidates[unit]
        for field in fields:
            if wrong := field(mistakes):
                right = right - wrong
        matched[name] = len(right)
    return Counts(matched, sizes, len(paired_scored - mistakes.label), gold.has_heads and test.has_heads)


def _count_edges(pair: Aligned, scored: Sequence[bool], options: DependencyOptions) -> tuple[int, int, Size]:
    """The enhanced edges that match with their subtypes and without, and how many each side has."""
    if options.no_enhanced or not (enhanced.has_edges(pair.gold) or enhanced.has_edges(pair.test)):
        return 0, 0, (0, 0, 0)
    enhancements = options.enhancements or ""
    golds = enhanced.edges_of(pair.gold, range(len(scored)), enhancements)
    tests = _test_edges(pair, enhancements)
    if not all(scored):
        golds = [edges if is_scored else () for edges, is_scored in zip(golds, scored)]
        tests = [edges if scored[host - 1] else () for edges, host in zip(tests, pair.hosts)]
    lengths = list(map(len, golds))
    size = sum(lengths), sum(map(len, tests)), 0
    if not pair.is_word_by_word:
        partners = partners_of(pair)
        tests = [tests[partners[index]] if index in partners else () for index in range(len(golds))]
    # Most words have one edge, the same on both sides. Only the others need a closer look.
    others = differing(golds, tests).union(index for index, length in enumerate(lengths) if length > 1 or enhancements)
    whole = universal = sum(lengths) - sum(map(lengths.__getitem__, others))
    for index in others:
        with_subtypes, without = enhanced.matches(golds[index], tests[index])
        whole, universal = whole + with_subtypes, universal + without
    return whole, universal, size


def _test_edges(pair: Aligned, enhancements: str) -> list[Edges]:
    """The edges of each test word, with positions for heads."""
    if pair.is_word_by_word:
        return enhanced.edges_of(pair.test, range(len(pair.test.words)), enhancements)
    return [
        [edge if edge.head == NOWHERE else Edge(part.position(edge.head), edge.label) for edge in edges]
        for part in pair.parts
        for edges in enhanced.edges_of(part.sentence, part.indices, enhancements)
    ]
