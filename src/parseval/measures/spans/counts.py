"""What is counted of one sentence, and the sums over sentences from which the figures follow."""

from collections import Counter
from collections.abc import Iterable, Sequence
from itertools import chain, compress
from math import fsum
from typing import NamedTuple

from parseval.corpus.penn import split_label
from parseval.measures.spans.convention import GoldSentence, Phrases, Span, is_binary
from parseval.measures.spans.penn_tags import TagCounts
from parseval.memo import Memo
from parseval.tally import Recall, Tally, add_counts

SpanCounts = tuple[int, int, int]
"""How many spans of a sentence match, how many the gold has, and how many the test has."""

_BASELINES = ("left", "right", "upper_bound")
_BINARY_SHARE = 0.9
"""This allows for a few flat trees, which some systems write for the sentences that are too long to parse."""
_category = Memo[str, str](lambda label: split_label(label)[0]).__getitem__


class SpanScore(NamedTuple):
    """Sums over sentences, for a parser or a baseline."""

    sentences: int = 0
    f1_sum: float = 0
    corpus: Tally = Tally()

    @classmethod
    def of(cls, counts: Sequence[SpanCounts]) -> "SpanScore":
        """With no span on either side, as in a sentence of two words, the parse is perfect."""
        f1_sum = fsum([200 * matched / (gold + test) if gold + test else 100 for matched, gold, test in counts])
        return cls(len(counts), f1_sum, Tally(*map(sum, zip(*counts))))

    @property
    def sentence_f1(self) -> float:
        return self.f1_sum / self.sentences if self.sentences else 0.0

    def __add__(self, other: "SpanScore") -> "SpanScore":  # type: ignore[override]
        return add_counts(self, other)


class CountedSentence(NamedTuple):
    """A gold sentence and its test. Whether the test's span of the whole sentence counts depends on the whole file.

    It is counted at once and keeps no tree, which is quicker than holding many trees until they are added up.
    """

    words: list[str]
    gold: Phrases
    test: Phrases | None
    """None for a failed parse."""
    with_whole: SpanCounts
    without_whole: SpanCounts
    found_labels: list[str]
    """The labels of the gold's phrases that the test has, leaving aside those around the whole sentence."""
    baselines: tuple[SpanCounts, SpanCounts, SpanCounts]
    """In the order of `_BASELINES`."""
    is_binary: bool
    is_gold: bool
    """Whether the test has the gold's own phrases, labels included."""
    tags: TagCounts

    @classmethod
    def of(cls, gold: GoldSentence, test: Phrases | None) -> "CountedSentence":
        gold_spans, test_spans = set(gold.phrases.spans), set(test.spans if test else ())
        with_whole = without_whole = len(gold_spans & test_spans), len(gold_spans), len(test_spans)
        if gold.whole in test_spans:
            test_spans.remove(gold.whole)
            without_whole = len(gold_spans & test_spans), len(gold_spans), len(test_spans)
        found_labels = list(compress(gold.phrases.labels, map(test_spans.__contains__, gold.phrases.spans)))
        return cls(
            gold.words,
            gold.phrases,
            test,
            with_whole,
            without_whole,
            found_labels,
            _baseline_counts(gold_spans, len(gold.words)),
            is_binary(test_spans, len(gold.words)),
            test is not None and _are_alike(gold.phrases, test),
            TagCounts.of(gold.tree.tags),
        )

    @property
    def has_whole(self) -> bool:
        """Whether the test keeps a span of the whole sentence. It does if it has two, as only one is dropped."""
        return self.with_whole != self.without_whole

    @property
    def whole_labels(self) -> list[str]:
        """The labels of the gold's phrases around the whole sentence. They are the first to open."""
        return self.gold.labels[: self.gold.spans.count((0, len(self.words)))]


def _are_alike(one: Phrases, other: Phrases) -> bool:
    """Whether they have the same spans and labels, leaving function tags aside."""
    return one.spans == other.spans and list(map(_category, one.labels)) == list(map(_category, other.labels))


def _baseline_counts(spans: set[Span], words: int) -> tuple[SpanCounts, SpanCounts, SpanCounts]:
    """For the left-branching tree, the right-branching tree, and a binary tree that has all the spans it can.

    A binary tree over n words has n - 2 spans. A left-branching one has each that starts at the first word, and a
    right-branching one each that ends at the last.
    """
    at_start = at_end = elsewhere = 0
    for start, end in spans:
        if start == 0:
            at_start += end < words
        elif end == words:
            at_end += 1
        else:
            elsewhere += 1
    gold, test = len(spans), words - 2
    return (at_start, gold, test), (at_end, gold, test), (at_start + at_end + elsewhere, gold, test)


def baselines(sentences: Sequence[CountedSentence]) -> dict[str, SpanScore]:
    return {name: SpanScore.of([each.baselines[at] for each in sentences]) for at, name in enumerate(_BASELINES)}


class SystemSums(NamedTuple):
    """The sums for a test. They are kept for both kinds of file, so that the sums of its parts add up to its own."""

    with_whole: SpanScore
    without_whole: SpanScore
    gold_labels: Counter[str]
    found_labels: Counter[str]
    """The labels of the gold's phrases that the test has, leaving aside those around the whole sentence."""
    whole_labels: Counter[str]
    """The labels of the gold's phrases around the whole sentence, where the test has that span."""
    branching_trees: int
    """The trees of three or more words. A shorter one cannot show whether its system writes binary trees."""
    binary_trees: int
    gold_trees: int
    """The trees that are the gold's own."""

    @classmethod
    def of(cls, sentences: Sequence[CountedSentence]) -> "SystemSums":
        branching = [each for each in sentences if len(each.words) > 2 and each.test is not None]
        return cls(
            SpanScore.of([each.with_whole for each in sentences]),
            SpanScore.of([each.without_whole for each in sentences]),
            _by_category(each.gold.labels for each in sentences),
            _by_category(each.found_labels for each in sentences),
            _by_category(each.whole_labels for each in sentences if each.has_whole),
            len(branching),
            sum(each.is_binary for each in branching),
            sum(each.is_gold for each in sentences),
        )

    @property
    def whole_counts(self) -> bool:
        """Whether the test is treated as the gold is, so that it may have the span of the whole sentence.

        Binary trees are not, since they would get that span by where they hang the final stop, or by the name of their
        root. The gold itself always is, so that it scores 100.
        """
        is_binary_file = self.binary_trees >= _BINARY_SHARE * self.branching_trees
        return not is_binary_file or self.gold_trees == self.with_whole.sentences

    @property
    def score(self) -> SpanScore:
        return self.with_whole if self.whole_counts else self.without_whole

    @property
    def recalls(self) -> dict[str, Recall]:
        """By label, commonest first."""
        found = self.found_labels + self.whole_labels if self.whole_counts else self.found_labels
        ranked = sorted(self.gold_labels.items(), key=lambda item: (-item[1], item[0]))
        return {label: Recall(found[label], times) for label, times in ranked}


def _by_category(labels: Iterable[Iterable[str]]) -> Counter[str]:
    """How often each label occurs in these sentences, without its function tags."""
    counts = Counter[str]()
    for label, times in Counter(chain.from_iterable(labels)).items():
        counts[_category(label)] += times
    return counts
