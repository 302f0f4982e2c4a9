"""The bracket measure. It counts whole batches and not single sentences, so that the kernel can do the work."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import islice, takewhile

from parseval.corpus.corpus import Corpus
from parseval.corpus.limits import LimitError
from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import TreeText
from parseval.errors import Notice, Warn
from parseval.measures.brackets.advice import ErrorCount
from parseval.measures.brackets.block import Analysed, BracketBlock, needs_outcomes
from parseval.measures.brackets.checks import LabelCounts, Punctuation
from parseval.measures.brackets.comparison import Comparer, Comparison
from parseval.measures.brackets.counts import VALID, CountTable
from parseval.measures.brackets.discontinuous import make_comparer
from parseval.measures.brackets.display.evalb import RowWriter
from parseval.measures.brackets.kernel import Kernel, KernelCounts
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.brackets.scores import BracketScores
from parseval.measures.protocol import BLOCK, Measure
from parseval.measures.scores import Keys
from parseval.measures.series import Series
from parseval.measures.views import View
from parseval.messages import Message, Option

_ON_THE_PAGE = ("label", "tag", "length", "error")


class BracketMeasure(Measure[BracketOptions, BracketRules, BracketScores]):
    NAME, TITLE, KINDS = "brackets", "brackets", (Kind.TREES,)

    writer: RowWriter | None = None
    """Where evalb's row for each sentence goes, if anywhere."""

    @classmethod
    def read_rules(cls, options: BracketOptions, loader: Loader) -> BracketRules:
        return BracketRules.read(options, loader)

    @classmethod
    def fitted(cls, rules: BracketRules, gold: Corpus, tests: Sequence[Corpus], warn: Warn) -> list[BracketRules]:
        return [rules.fitted(gold, test) for test in tests]

    def nothing(self) -> BracketScores:
        return BracketBlock(self.rules, self._by).scores()

    def series(self) -> dict[Keys, Series]:
        return {keys: Series() for keys in self.headlines}

    @property
    def headlines(self) -> Sequence[Keys]:
        return [self.HEADLINE, ("traces", "full")] if self.rules.options.traces else [self.HEADLINE]

    @property
    def joins_sentences(self) -> bool:
        return self.rules.options.align

    def blocks(self) -> Iterator[BracketBlock]:
        errors = ErrorCount(self.rules, self.pairs.test.name)
        punctuation = Punctuation.of(self._trees, self.rules)
        for index, block in enumerate(self._aligned_blocks() if self.rules.options.align else self._paired_blocks()):
            self._report_faults(block, errors)
            if self.writer:
                self.writer.write(block.numbers, block.table)
            yield block if index else replace(block, punctuation=punctuation)

    def views(self, numbers: Collection[int]) -> Mapping[int, View]:
        from parseval.measures.brackets.display.view import BracketView
        from parseval.measures.brackets.error_types.mistakes import edits
        from parseval.measures.brackets.traces import wrong_traces

        if self.rules.options.align:
            found = self._aligned_comparisons()
            return {number: BracketView(each, edits(each, self.rules)) for number, each in found if number in numbers}
        views = {}
        for number, (gold, test) in enumerate(islice(self._trees.unchecked(), max(numbers, default=0)), 1):
            if number in numbers:
                comparison = self._comparer.compare_records(gold, test)
                traces = wrong_traces(gold, test) if self.rules.options.traces else ()
                views[number] = BracketView(comparison, edits(comparison, self.rules), traces)
        return views

    @property
    def _trees(self) -> Pairs[TreeText, TreeText]:
        return self.pairs.of(TreeText, TreeText)

    @cached_property
    def _comparer(self) -> Comparer:
        return make_comparer(self.rules, keeps_written=self.rules.options.extra)

    @property
    def _by(self) -> Sequence[str]:
        return _ON_THE_PAGE if self.page else self.rules.options.by

    def _paired_blocks(self) -> Iterator[BracketBlock]:
        options, with_outcomes = self.rules.options, needs_outcomes(self._by)
        splits_outcomes = with_outcomes and (options.groups is not None or "file" in options.by)
        is_analysed = options.debug or options.extra or options.ted or options.traces or "error" in self._by
        needs_trees = is_analysed or splits_outcomes
        kernel, first = Kernel(self.rules, with_outcomes, enabled=not needs_trees), self.pairs.start
        for counted in kernel.count_all(self._trees.batches()):
            comparisons = counted.complete(self._comparer, keep_all=needs_trees or with_outcomes)
            numbers = range(first, first + len(counted.table))
            analysed = {place: self._analysed(numbers[place], each) for place, each in comparisons.items()}
            if options.traces:
                analysed = {place: self._with_traces(each, counted, place) for place, each in analysed.items()}
            yield BracketBlock(self.rules, self._by, numbers, counted.table, analysed, counted.outcomes, counted.labels)
            first = numbers.stop

    def _aligned_blocks(self) -> Iterator[BracketBlock]:
        comparisons = self._aligned_comparisons()
        while some := dict(islice(comparisons, BLOCK)):
            table = CountTable.of(each.counts for each in some.values())
            analysed = dict(enumerate(map(self._analysed, some, some.values())))
            labels = LabelCounts.none()
            for comparison in some.values():
                labels.add(comparison)
            yield BracketBlock(self.rules, self._by, list(some), table, analysed, labels=labels)

    def _aligned_comparisons(self) -> Iterator[tuple[int, Comparison]]:
        from parseval.measures.brackets.alignment.align import aligned_comparisons

        found = aligned_comparisons(*self._trees.unpaired(), self._comparer, self.pairs.start)
        return takewhile(lambda each: self.pairs.is_wanted(each[0]), found)

    def _analysed(self, number: int, comparison: Comparison) -> Analysed:
        analysed, options = Analysed(comparison), self.rules.options
        if "error" in self._by:
            from parseval.measures.brackets.error_types.mistakes import edits

            analysed = analysed._replace(edits=edits(comparison, self.rules))
        if options.extra or options.ted:
            from parseval.measures.brackets.similarity.similarity import similarity
            from parseval.measures.brackets.similarity.tree_edit import MAX_STEPS, TooManySteps

            try:
                analysed = analysed._replace(similarity=similarity(comparison, self.rules, options.extra, options.ted))
            except TooManySteps:
                fault = f"sentence {number} is past the limit of {MAX_STEPS:,} steps of tree edit distance; leave out "
                raise LimitError(Message(fault, Option("ted")), self.pairs.test.name) from None
        return analysed

    def _with_traces(self, analysed: Analysed, counted: KernelCounts, place: int) -> Analysed:
        from parseval.measures.brackets.traces import Traces

        gold, test = counted.gold.record(place), counted.test.record(place)
        is_valid = analysed.comparison.counts.status == VALID
        return analysed._replace(traces=Traces.of(gold, test, is_valid, self.rules.options.count_failures))

    def _report_faults(self, block: BracketBlock, errors: ErrorCount) -> None:
        faults = sum(1 for each in block.analysed.values() if each.comparison.fault)
        options = self.rules.options
        if not options.align and not options.first and faults > min(errors.room, max(3, len(block.table) // 2)):
            self.pairs.check_lengths()  # a missing sentence is one fault, not a run of them
        for place, (comparison, *_) in block.analysed.items():
            for message, file, line in filter(None, (comparison.doubt, comparison.fault)):
                self.pairs.warn(Notice(Message(f"sentence {block.numbers[place]}: ", message), file, line))
            if comparison.fault:
                if self.writer and not errors.room:
                    self.writer.write(block.numbers[:place], block.table.only(range(place)))
                errors.add(comparison.remedy)


MEASURE = BracketMeasure
