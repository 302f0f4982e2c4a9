"""Scoring induced trees by their spans, beside the baselines on the same gold."""

from collections.abc import Iterator, Mapping, Sequence
from copy import copy
from functools import cached_property
from itertools import islice

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input, Loader, is_file
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.corpus.readers.objects import objects
from parseval.corpus.record import TreeText
from parseval.corpus.tree import TRACE
from parseval.errors import InputError
from parseval.measures.brackets.checks import Punctuation
from parseval.measures.brackets.erasure import KeptWords
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.params import read_all
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.driver import total
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.scores import Keys
from parseval.measures.series import Average, Series
from parseval.measures.spans.convention import GoldSentence, Phrases, WordRule, continuous_tree
from parseval.measures.spans.counts import CountedSentence, SystemSums, baselines
from parseval.measures.spans.options import SpanOptions
from parseval.measures.spans.pairing import gold_sentences, scored_pairs
from parseval.measures.spans.penn_tags import TagCounts, keeps_penn_words
from parseval.measures.spans.scores import SpanRules, SpanScores
from parseval.measures.spans.span_lists import is_span_list, span_corpus
from parseval.measures.views import ListView, View
from parseval.messages import Message, Option
from parseval.tally import Tally

_GoldAndTest = tuple[GoldSentence, Phrases | None]
_SAMPLE, _SAMPLE_OF_EACH_FILE = 200, 5
"""How many gold trees have their tags checked before the scoring starts."""


class SpanMeasure(SentenceMeasure[SpanOptions, SpanRules, SpanScores, _GoldAndTest, CountedSentence]):
    """To score only the baselines, it is given the gold corpus itself as its test."""

    NAME, TITLE, KINDS = "spans", "spans", (Kind.TREES,)

    @classmethod
    def read_rules(cls, options: SpanOptions, loader: Loader) -> SpanRules:
        return SpanRules(options, read_all(options.params, loader) if options.params else None)

    @classmethod
    def load_test(cls, source: Input, gold: Corpus, loader: Loader, role: str = "test", first: int = 1) -> Corpus:
        if not is_file(source):
            source = objects.items_of(source, f"<{role}>")
            if any(map(is_span_list, source)):
                return span_corpus(source, f"<{role}>", first)
        lenient = copy(loader)
        lenient.untagged = True  # the gold's words will show whether it has tags
        return lenient.load(source, Kind.TREES, role=role, check=False, first=first)

    def paired(self) -> Iterator[tuple[int, _GoldAndTest]]:
        keeps = self._word_rule()
        if self._has_test:
            return ((number, (gold, test)) for number, gold, test in scored_pairs(self.pairs, keeps, self._is_scored))
        golds = self.pairs.wanted(enumerate(gold_sentences(self.pairs, keeps), self.pairs.start))
        return ((number, (gold, None)) for number, gold in golds if self._is_scored(gold))

    def count(self, pair: _GoldAndTest) -> CountedSentence:
        return CountedSentence.of(*pair)

    def total(self, counted: Sequence[CountedSentence]) -> SpanScores:
        return SpanScores(
            self.rules,
            sums=SystemSums.of(counted) if self._has_test else None,
            baselines=baselines(counted),
            tags=None if self.rules.params else TagCounts.summed([each.tags for each in counted]),
        )

    def series(self) -> dict[Keys, Series]:
        return {self.HEADLINE: Series(Average.MEAN_F1)}

    def tallies(self, counted: CountedSentence) -> Mapping[Keys, Sequence[float]]:
        counts = counted.with_whole if self._keeps_whole(counted) else counted.without_whole
        return {self.HEADLINE: counts, ("corpus",): counts}

    def view(self, counted: CountedSentence) -> View:
        words, wanted, found = counted.words, set(counted.gold.spans), set(counted.test.spans if counted.test else ())
        if not self._keeps_whole(counted):
            found.discard((0, len(words)))
        missing = [" ".join(words[start:end]) for start, end in sorted(wanted - found)]
        extra = [" ".join(words[start:end]) for start, end in sorted(found - wanted)]
        return ListView("Spans", Tally(len(wanted & found), len(wanted), len(found)), words, missing, extra)

    def check(self, scores: SpanScores) -> None:
        if scores.tags:
            scores.tags.refuse_if_most_are_others(self.pairs.gold.name)
        if not scores.sentences:
            longest = self.rules.options.max_length
            most = "" if longest is None else f" and at most {longest}"
            fault = f"no sentence has at least 2{most} words left to score; check the tags, and "
            raise InputError(Message(fault, Option("params")), self.pairs.gold.name)

    @property
    def _has_test(self) -> bool:
        return self.pairs.gold is not self.pairs.test

    def _keeps_whole(self, counted: CountedSentence) -> bool:
        return counted.has_whole and self._whole_counts

    @cached_property
    def _whole_counts(self) -> bool:
        """The figures of single sentences need to know this before the end, which costs another pass over the files."""
        sums = total(self).sums
        return sums is not None and sums.whole_counts

    def _is_scored(self, gold: GoldSentence) -> bool:
        longest = self.rules.options.max_length
        return len(gold.words) > 1 and (longest is None or len(gold.words) <= longest)

    def _word_rule(self) -> WordRule:
        params = self.rules.params
        if not params:
            self._check_first_tags()
            return keeps_penn_words
        options = BracketOptions(discontinuous=self.pairs.gold.format.discontinuous)
        rules, gold = BracketRules(options, params._replace(deleted=params.deleted | {TRACE})), self.pairs.gold
        if len(gold.objects) != 1:  # a scorer gives one sentence at a time, which is too little to judge by
            alone = Pairs(gold, gold, self.pairs.warn, trust_order=True, most=self.pairs.most).of(TreeText, TreeText)
            for caution in Punctuation.of(alone, rules).cautions(rules, gold.name):
                self.pairs.warn(caution)
        return KeptWords(rules)

    def _check_first_tags(self) -> None:
        """Other tags would throw the pairing off, so they are looked for first.

        A scorer gives one sentence at a time, which is too little to refuse a treebank for. In a folder, one file
        may be of another language than the rest.
        """
        gold = self.pairs.gold.of(TreeText)
        tags = _first_tags(gold, _SAMPLE)
        if len(gold.objects) != 1:
            tags.refuse_if_most_are_others(gold.name)
        tags.warn_if_many_are_others(gold.name, self.pairs.warn)
        for name, file in gold.each_file().items() if len(gold.parts) > 1 else ():
            tags = _first_tags(file, _SAMPLE_OF_EACH_FILE)
            if tags.are_mostly_others:
                tags.warn_if_many_are_others(name, self.pairs.warn)


def _first_tags(gold: Corpus[TreeText], sentences: int) -> TagCounts:
    trees = map(continuous_tree, islice(gold.sentences(), sentences))
    return TagCounts.summed([TagCounts.of(tree.tags) for tree in trees])


MEASURE = SpanMeasure
