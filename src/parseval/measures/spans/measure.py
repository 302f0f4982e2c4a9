"""Scoring a whole corpus of induced trees, and the baselines on its gold."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping
from itertools import islice
from typing import NamedTuple

from parseval.corpus import penn
from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.blanks import without_blanks
from parseval.corpus.pairing.omissions import with_omissions
from parseval.corpus.pairing.word_check import WordCheck
from parseval.corpus.record import Record
from parseval.corpus.tree import Tree
from parseval.errors import InputError, Notice, Warn, counted, excerpt
from parseval.measures.spans.convention import BASELINES, Gold, Span, baselines, scored_brackets, sentence_f1, tally
from parseval.measures.spans.readings import Readings
from parseval.tally import Tally
from parseval.version import check_addable

_SAMPLE = 200


class SpanScore(NamedTuple):
    """Sums over sentences, for a parser or a baseline."""

    sentences: int = 0
    f1_sum: float = 0
    corpus: Tally = Tally()

    @property
    def sentence_f1(self) -> float:
        return self.f1_sum / self.sentences if self.sentences else 0.0

    def including(self, counts: Tally) -> "SpanScore":
        return self.plus(SpanScore(1, sentence_f1(counts), counts))

    def plus(self, other: "SpanScore") -> "SpanScore":
        return SpanScore(self.sentences + other.sentences, self.f1_sum + other.f1_sum, self.corpus.plus(other.corpus))


class SpanScores(NamedTuple):
    signature: str
    test: SpanScore | None
    baselines: Mapping[str, SpanScore]
    gold_labels: Counter[str]
    found_labels: Counter[str]

    @property
    def labels(self) -> dict[str, Tally]:
        """Commonest first. A span is counted under each label that it has."""
        ranked = sorted(self.gold_labels.items(), key=lambda item: (-item[1], item[0]))
        return {label: Tally(self.found_labels[label], times) for label, times in ranked}

    def plus(self, other: "SpanScores") -> "SpanScores":
        check_addable(self.signature, other.signature)
        return SpanScores(
            self.signature,
            self.test and other.test and self.test.plus(other.test),
            {name: score.plus(other.baselines[name]) for name, score in self.baselines.items()},
            self.gold_labels + other.gold_labels,
            self.found_labels + other.found_labels,
        )


def keeps_penn_words(tree: Tree) -> list[bool]:
    return [tag in penn.WORD_TAGS for tag in tree.tags]


def check_penn_tags(gold: Corpus, warn: Warn) -> None:
    tags = [tag for record in islice(without_blanks(gold.read()), _SAMPLE) for tag in record.parse().tags]
    if examples := penn.foreign(tags, penn.TAGS):
        message = f"the tags are not the Penn Treebank's ({examples}), and words with such tags are left out"
        warn(Notice(f"{message}; give -p, with a DELETE_LABEL for each tag of punctuation", gold.name))


def score(
    gold: Corpus, pairs: Pairs | None, keeps: Callable[[Tree], list[bool]], max_length: int | None, signature: str
) -> SpanScores:
    """With no `pairs`, there is no test, and only the baselines are scored."""

    def is_scored(sentence: Gold) -> bool:
        return 1 < len(sentence.words) <= (max_length or len(sentence.words))

    golds = (Gold.of(record, keeps) for record in without_blanks((pairs.gold if pairs else gold).read()))
    sentences = _with_tests(pairs, golds, is_scored) if pairs else ((each, None) for each in golds if is_scored(each))
    test, others = SpanScore(), [SpanScore()] * len(BASELINES)
    gold_labels, found_labels = Counter[str](), Counter[str]()
    for sentence, found in sentences:
        spans = {bracket[1:] for bracket in sentence.brackets}
        others = [each.including(counts) for each, counts in zip(others, baselines(spans, len(sentence.words)))]
        if found is not None:
            test = test.including(tally(spans, found))
            gold_labels.update(label for label, _, _ in sentence.brackets)
            found_labels.update(bracket[0] for bracket in sentence.brackets if bracket[1:] in found)
    if not others[0].sentences:
        most = "" if max_length is None else f" and at most {max_length}"
        raise InputError(f"no sentence has at least 2{most} words left to score; check the tags, and -p", gold.name)
    return SpanScores(signature, test if pairs else None, dict(zip(BASELINES, others)), gold_labels, found_labels)


class _Words(NamedTuple):
    """A test sentence as it was read, for the check on words."""

    words: list[str]
    file: str
    line: int
    number: None = None

    def known_words(self) -> list[str]:
        return self.words


def _with_tests(
    pairs: Pairs, golds: Iterator[Gold], is_scored: Callable[[Gold], bool]
) -> Iterator[tuple[Gold, set[Span] | None]]:
    readings, check = Readings(), WordCheck(pairs.warn)
    respelt: list[Record] = []
    respellings = 0

    def fits(gold: Gold, test: Record) -> bool:
        reading = readings.best(gold, test)
        if reading is None:
            return False
        if len(gold.words) < 2:
            return not reading.differing or len(reading.tree.words) < 2
        return pairs.trust_order or 2 * reading.differing <= len(gold.words)

    for number, gold, test in with_omissions(pairs, golds, is_scored, fits):
        if test is None:
            yield gold, set()
            continue
        reading = readings.best(gold, test)
        if reading is None:
            raise _other_words(number, gold, test, readings)
        if not pairs.trust_order:
            words = reading.tree.text() if reading.differing else gold.words
            check.add(number, gold, _Words(words, test.file, test.line))
            if reading.differing:
                respelt, respellings = respelt or [test], respellings + 1
        yield gold, {bracket[1:] for bracket in scored_brackets(reading.tree, reading.kept)}
    check.finish()
    for first in respelt:
        message = f"some words differ from the gold's ({counted(respellings, 'sentence')}, of which this is the first)"
        pairs.warn(Notice(f"{message}, and are paired by position; check the files", first.file, first.line))


def _other_words(number: int, gold: Gold, test: Record, readings: Readings) -> InputError:
    tree = next(readings.trees(test), None) or test.parse()
    quoted = " against ".join(f"'{excerpt(' '.join(words), 40)}'" for words in (tree.text(), gold.words))
    message = (
        f"sentence {number} has {counted(len(tree.text()), 'word')}, but its partner at {gold.file}:{gold.line} has "
        f"{len(gold.words)}, or {len(gold.tree.text())} with punctuation ({quoted})"
    )
    return InputError(f"{message}; give both files the same sentences, in the same order", test.file, test.line)
