"""Scoring a whole corpus of induced trees, and the baselines on its gold."""

from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from copy import copy
from itertools import islice
from math import fsum
from typing import NamedTuple

from parseval.corpus import penn
from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input, Loader
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.blanks import without_blanks
from parseval.corpus.pairing.omissions import with_omissions
from parseval.corpus.pairing.word_check import WordCheck
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Record
from parseval.corpus.tree import TRACE, Tree
from parseval.errors import InputError, Notice, Warn, counted, excerpt
from parseval.measures.brackets.comparison import Comparer
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.params import read_all
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.scores import Keys
from parseval.measures.series import Average, Series
from parseval.measures.spans.convention import BASELINES, Gold, Span, baselines, scored_brackets, sentence_f1, tally
from parseval.measures.spans.options import SpanOptions
from parseval.measures.spans.readings import Readings
from parseval.measures.spans.scores import SpanRules, SpanScore, SpanScores
from parseval.measures.views import ListView, View
from parseval.messages import Message, Option
from parseval.tally import Recall, Tally

_SAMPLE = 200


_Pair = tuple[Gold, set[Span] | None]


class _Counted(NamedTuple):
    gold: Gold
    found: set[Span] | None
    test: Tally
    baselines: Sequence[Tally]


class SpanMeasure(SentenceMeasure[SpanRules, SpanScores, _Pair, _Counted]):
    """With no test, the gold stands on both sides, and only the baselines are scored."""

    NAME, TITLE, KINDS = "spans", "spans", (Kind.TREES,)

    @classmethod
    def read_rules(cls, options: SpanOptions, loader: Loader) -> SpanRules:
        return SpanRules(options, read_all(options.params, loader) if options.params else None)

    @classmethod
    def load_test(cls, source: Input, gold: Corpus, loader: Loader, role: str = "test", first: int = 1) -> Corpus:
        lenient = copy(loader)
        lenient.untagged = True  # the words will show whether it has tags
        return lenient.load(source, Kind.TREES, role=role, check=False, first=first)

    def paired(self) -> Iterator[tuple[int, _Pair]]:
        pairs, longest = self.pairs, self.rules.options.max_length

        def is_scored(sentence: Gold) -> bool:
            return 1 < len(sentence.words) <= (longest or len(sentence.words))

        keeps = self._keeps()
        golds = (Gold.of(record, keeps) for record in without_blanks(pairs.gold.read()))
        if self._has_test:
            return _with_tests(pairs, golds, is_scored)
        return ((number, (gold, None)) for number, gold in enumerate(golds, 1) if is_scored(gold))

    def count(self, pair: _Pair) -> _Counted:
        gold, found = pair
        spans = {bracket[1:] for bracket in gold.brackets}
        return _Counted(gold, found, tally(spans, found or set()), baselines(spans, len(gold.words)))

    def total(self, counted: Sequence[_Counted]) -> SpanScores:
        in_gold, matched = Counter[str](), Counter[str]()
        for each in counted:
            if each.found is not None:
                in_gold.update(label for label, _, _ in each.gold.brackets)
                matched.update(label for label, start, end in each.gold.brackets if (start, end) in each.found)
        return SpanScores(
            self.rules,
            test=_summed([each.test for each in counted]) if self._has_test else None,
            baselines={name: _summed([each.baselines[at] for each in counted]) for at, name in enumerate(BASELINES)},
            recalls={label: Recall(matched[label], times) for label, times in in_gold.items()},
        )

    def series(self) -> dict[Keys, Series]:
        return {self.HEADLINE: Series(Average.MEAN_F1)}

    def tallies(self, counted: _Counted) -> Mapping[Keys, Sequence[float]]:
        return {self.HEADLINE: counted.test}

    def view(self, counted: _Counted) -> View:
        words, found = counted.gold.words, counted.found or set()
        spans = {bracket[1:] for bracket in counted.gold.brackets}
        missing, extra = (
            [" ".join(words[slice(*span)]) for span in sorted(each)] for each in (spans - found, found - spans)
        )
        return ListView("Spans", counted.test, words, missing, extra)

    def check(self, scores: SpanScores) -> None:
        if not scores.sentences:
            longest = self.rules.options.max_length
            most = "" if longest is None else f" and at most {longest}"
            fault = f"no sentence has at least 2{most} words left to score; check the tags, and "
            raise InputError(Message(fault, Option("params")), self.pairs.gold.name)

    @property
    def _has_test(self) -> bool:
        return self.pairs.gold is not self.pairs.test

    def _keeps(self) -> Callable[[Tree], list[bool]]:
        gold, params = self.pairs.gold, self.rules.params
        if not params:
            check_penn_tags(gold, self.pairs.warn)
            return keeps_penn_words
        options = BracketOptions(discontinuous=gold.format.discontinuous)
        return Comparer(BracketRules(options, params._replace(deleted=params.deleted | {TRACE}))).kept


def _summed(tallies: Sequence[Tally]) -> SpanScore:
    return SpanScore(len(tallies), fsum(map(sentence_f1, tallies)), Tally().plus(*tallies))


def keeps_penn_words(tree: Tree) -> list[bool]:
    return [tag in penn.WORD_TAGS for tag in tree.tags]


def check_penn_tags(gold: Corpus, warn: Warn) -> None:
    tags = [tag for record in islice(without_blanks(gold.read()), _SAMPLE) for tag in record.parse().tags]
    if examples := penn.foreign(tags, penn.TAGS):
        message = f"the tags are not the Penn Treebank's ({examples}), and words with such tags are left out"
        warn(Notice(f"{message}; give -p, with a DELETE_LABEL for each tag of punctuation", gold.name))


class _Words(NamedTuple):
    """A test sentence as it was read, for the check on words."""

    words: list[str]
    file: str
    line: int
    number: None = None

    def known_words(self) -> list[str]:
        return self.words


def _with_tests(pairs: Pairs, golds: Iterator[Gold], is_scored: Callable[[Gold], bool]) -> Iterator[tuple[int, _Pair]]:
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
            yield number, (gold, set())
            continue
        reading = readings.best(gold, test)
        if reading is None:
            raise _other_words(number, gold, test, readings)
        if not pairs.trust_order:
            words = reading.tree.text() if reading.differing else gold.words
            check.add(number, gold, _Words(words, test.file, test.line))
            if reading.differing:
                respelt, respellings = respelt or [test], respellings + 1
        yield number, (gold, {bracket[1:] for bracket in scored_brackets(reading.tree, reading.kept)})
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


MEASURE = SpanMeasure
