"""The measures of ranked parses."""

import math
import sys
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import reduce
from itertools import islice
from typing import NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Loader
from parseval.corpus.pairing import Pairs, sentences
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Batch, Parse, Ranking, TreeText
from parseval.corpus.tree import MalformedTree
from parseval.errors import Warn
from parseval.measures.brackets.advice import ErrorCount
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.discontinuous import make_comparer
from parseval.measures.brackets.kernel import Kernel
from parseval.measures.brackets.options import BracketOptions
from parseval.measures.brackets.rules import BracketRules
from parseval.measures.nbest.options import NBestOptions
from parseval.measures.nbest.scores import NBestRules, NBestScores
from parseval.measures.nbest.sums import Accuracy, Ambiguity
from parseval.measures.protocol import SentenceMeasure
from parseval.measures.scores import Keys
from parseval.messages import Message
from parseval.tally import added

_LOG_BASES = {"e": math.e, "2": 2.0, "10": 10.0}


class _Ranked(NamedTuple):
    number: int
    gold: TreeText | None
    ranking: Ranking


class _Counted(NamedTuple):
    ambiguity: Ambiguity
    accuracy: Accuracy | None


class NBestMeasure(SentenceMeasure[NBestOptions, NBestRules, NBestScores, _Ranked, _Counted]):
    """With no gold, the parses stand on both sides."""

    NAME, TITLE, KINDS = "nbest", "ranked parses", (Kind.TREES,)

    def __init__(self, rules: NBestRules, pairs: Pairs, page: bool = False) -> None:
        super().__init__(rules, pairs, page)
        self._judge = rules.brackets and _Judge(rules.brackets, rules.ranks, pairs)

    @classmethod
    def read_rules(cls, options: NBestOptions, loader: Loader) -> NBestRules:
        """The MAX_ERROR of a parameter file does not apply."""
        given = {"max_errors": sys.maxsize} | options.given() | {"first": None, "by": ()}
        return NBestRules(options, BracketRules.read(BracketOptions.among(given), loader))

    @classmethod
    def fitted(cls, rules: NBestRules, gold: Corpus, tests: Sequence[Corpus], warn: Warn) -> list[NBestRules]:
        fitted = []
        for test in tests:
            usual, given = test.format.log_base, rules.options.log_base
            brackets = rules.brackets.fitted(gold, test) if rules.brackets and gold is not test else None
            base = (given or usual) if usual else "e"
            fitted.append(replace(rules, brackets=brackets, log_base=base, is_base_assumed=bool(usual and not given)))
        return fitted

    def paired(self) -> Iterator[tuple[int, _Ranked]]:
        pairs = self.pairs
        rows: Iterator[tuple[TreeText | None, Ranking]]
        if self._judge:
            rows = pairs.of(TreeText, Ranking).checked()
        else:
            rows = ((None, each) for each in islice(sentences(pairs.test.of(Ranking), pairs.warn), pairs.most))
        for number, (gold, ranking) in enumerate(rows, pairs.start):
            yield number, _Ranked(number, gold, ranking._replace(parses=[]) if ranking.failed else ranking)

    def count(self, pair: _Ranked) -> _Counted:
        usable = list(_usable(pair.ranking, self.pairs.warn))
        words = usable[0][1] if usable else 0
        ambiguity = Ambiguity.of([parse for parse, _ in usable], words, _LOG_BASES[self.rules.log_base])
        if not self._judge or not pair.gold:
            return _Counted(ambiguity, None)
        return _Counted(ambiguity, self._judge.accuracy(pair.number, pair.gold, pair.ranking))

    def total(self, counted: Sequence[_Counted]) -> NBestScores:
        accuracies = (each.accuracy for each in counted if each.accuracy)
        return NBestScores(
            self.rules,
            ambiguity=reduce(added, (each.ambiguity for each in counted), Ambiguity({})),
            accuracy=reduce(added, accuracies, Accuracy.nothing(self.rules.ranks)) if self._judge else None,
        )

    def tallies(self, counted: _Counted) -> Mapping[Keys, Sequence[float]]:
        return {self.HEADLINE: counted.accuracy.oracles[1]} if counted.accuracy else {}


class _Judge:
    """Scores each parse of a list. A sentence is an error if all its parses are."""

    def __init__(self, rules: BracketRules, ranks: Sequence[int], pairs: Pairs) -> None:
        self._ranks, self._warn, self._errors = ranks, pairs.warn, ErrorCount(rules, pairs.test.name)
        self._comparer, self._kernel = make_comparer(rules), Kernel(rules)
        self._comparer.can_align = False

    def accuracy(self, number: int, gold: TreeText, ranking: Ranking) -> Accuracy:
        records = [parse.record for parse in ranking.parses]
        counted = self._kernel.count(Batch.of([gold] * len(records)), Batch.of(records))
        faulty = next((each for each in counted.complete(self._comparer).values() if each.fault), None)
        ranked = counted.table.rows()
        if faulty and faulty.fault:
            self._warn(faulty.fault._replace(message=Message(f"sentence {number}: ", faulty.fault.message)))
            if all(counts.status != VALID for counts in ranked):
                self._errors.add(faulty.remedy)
        failure = self._comparer.compare_records(gold, TreeText("", gold.file, gold.line))
        return Accuracy.of(ranked, failure.counts.gold, self._ranks)


def _usable(ranking: Ranking, warn: Warn) -> Iterator[tuple[Parse, int]]:
    """The parses that are trees with words, each with how many."""
    for parse in ranking.parses:
        try:
            if words := len(parse.record.parse().text()):
                yield parse, words
        except MalformedTree as error:
            warn(error.notice)
