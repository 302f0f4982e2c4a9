"""What a measure supplies. Loading, groups, scorers, runs, significance and the report are built on this alone."""

from abc import ABC, abstractmethod
from collections.abc import Collection, Iterator, Mapping, Sequence
from copy import copy
from itertools import islice, takewhile
from typing import Any, ClassVar, Generic, Protocol, TypeVar

from parseval.corpus.corpus import Corpus
from parseval.corpus.loader import Input, Loader, is_file
from parseval.corpus.pairing import Pairs
from parseval.corpus.readers.format import Kind
from parseval.errors import Warn
from parseval.measures.scores import Keys, OptionsT, RulesT, Scores, ScoresT
from parseval.measures.series import Series
from parseval.measures.views import ListView, View
from parseval.tally import Tally

PairT = TypeVar("PairT")
CountedT = TypeVar("CountedT")
MeasureT = TypeVar("MeasureT", bound="AnyMeasure")
ScoresT_co = TypeVar("ScoresT_co", bound=Scores[Any], covariant=True)

BLOCK = 200
"""How many sentences are counted before they are added up."""


class Block(Protocol[ScoresT_co]):
    """Some sentences that have been counted."""

    @property
    def numbers(self) -> Sequence[int]:
        """The place of each in the gold, from 1. They rise, and may skip sentences that are not scored."""

    def scores(self) -> ScoresT_co: ...

    def only(self, places: Sequence[int]) -> "Block[ScoresT_co]":
        """The sentences at these indices of `numbers`."""

    def add_to(self, series: Mapping[Keys, Series]) -> None:
        """Fills in these series, which may be only some of the measure's."""

    def views(self) -> Mapping[int, View]:
        """By number. It is called only on a measure that was made for the page."""


class Measure(ABC, Generic[OptionsT, RulesT, ScoresT]):
    """An instance scores one test against its gold. Most measures subclass `SentenceMeasure`."""

    NAME: ClassVar[str]
    """Its command, and its key in the JSON of `report`."""
    TITLE: ClassVar[str]
    """What it scores, in the plural and as it is written inside a sentence."""
    KINDS: ClassVar[Sequence[Kind]]
    """What it can read, with the best first."""
    HEADLINE: ClassVar[Keys] = ()
    """The series of its headline."""

    def __init__(self, rules: RulesT, pairs: Pairs, page: bool = False) -> None:
        """With `page`, it gathers every breakdown."""
        self.rules, self.pairs, self.page = rules, pairs, page

    @classmethod
    def subject(cls) -> str:
        """Its title as it begins a heading."""
        return cls.TITLE[0].upper() + cls.TITLE[1:]

    @classmethod
    @abstractmethod
    def read_rules(cls, options: OptionsT, loader: Loader) -> RulesT:
        """The rules as far as the options settle them, with any files that they name read."""

    @classmethod
    def load_test(cls, source: Input, gold: Corpus, loader: Loader, role: str = "test", first: int = 1) -> Corpus:
        """A test of this gold. Python objects are numbered from `first`, and named after `role` in messages."""
        kinds = cls.KINDS if is_file(source) else (gold.kind, *cls.KINDS)  # failed parses alone fit any kind
        return loader.load(source, *kinds, role=role, first=first)

    @classmethod
    def fitted(cls, rules: RulesT, gold: Corpus, tests: Sequence[Corpus], warn: Warn) -> list[RulesT]:
        """For each test, the rules with whatever the corpora settle, such as their formats.

        `spans` can give baselines with no test, and `nbest` can give coverage with no gold. They are then passed
        their one corpus on both sides, and know it by `gold is test`.
        """
        return [rules] * len(tests)

    @classmethod
    def for_corpora(
        cls: type[MeasureT],
        rules: RulesT,
        gold: Corpus,
        test: Corpus,
        loader: Loader,
        page: bool = False,
        start: int = 1,
    ) -> MeasureT:
        """The measure under rules that are fitted to these corpora. `start` is the number of the first sentence."""
        return cls(rules, Pairs(gold, test, loader.warn, rules.options.trust_order, start, rules.options.first), page)

    def for_test_set(self: MeasureT, gold: Corpus, test: Corpus, start: int = 1, most: int | None = None) -> MeasureT:
        """The same measure on one file of each corpus. It scores no more than `most` sentences."""
        part = copy(self)
        part.pairs = Pairs(gold, test, self.pairs.warn, self.pairs.trust_order, start, most)
        return part

    @abstractmethod
    def blocks(self) -> Iterator[Block[ScoresT]]:
        """Reads, pairs and counts the corpora."""

    @abstractmethod
    def nothing(self) -> ScoresT:
        """The scores of no sentence."""

    @abstractmethod
    def views(self, numbers: Collection[int]) -> Mapping[int, View]:
        """Reads the corpora again, for a closer look at some sentences."""

    def series(self) -> dict[Keys, Series]:
        """An empty series for each figure that can be tested."""
        return {self.HEADLINE: Series()}

    @property
    def headlines(self) -> Sequence[Keys]:
        """The series by which `diff` judges a sentence."""
        return [self.HEADLINE]

    @property
    def joins_sentences(self) -> bool:
        """Whether a gold sentence that has no number of its own in a block is scored with the one before it."""
        return False

    @property
    def is_grid(self) -> bool:
        """Whether it is scored file by file. One file for all the test sets is not, nor is a corpus with one text."""
        return self.pairs.test.answers is not None and getattr(self.rules.options, "text", None) is None

    def check(self, scores: ScoresT) -> None:
        """Called with the scores of a whole corpus, to refuse them if they mean nothing."""


AnyMeasure = Measure[Any, Any, Any]


class SentenceMeasure(Measure[OptionsT, RulesT, ScoresT], Generic[OptionsT, RulesT, ScoresT, PairT, CountedT]):
    """A measure that counts one pair of sentences at a time."""

    @abstractmethod
    def paired(self) -> Iterator[tuple[int, PairT]]:
        """Each pair that is scored, with its gold sentence's number from `pairs.start`. It checks them, and warns."""

    @abstractmethod
    def count(self, pair: PairT) -> CountedT: ...

    @abstractmethod
    def total(self, counted: Sequence[CountedT]) -> ScoresT: ...

    @abstractmethod
    def tallies(self, counted: CountedT) -> Mapping[Keys, Sequence[float]]:
        """A sentence's matched, gold and test counts for each of `series`."""

    def view(self, counted: CountedT) -> View:
        return ListView(self.subject(), Tally(*self.tallies(counted)[self.HEADLINE]))

    def nothing(self) -> ScoresT:
        return self.total([])

    def blocks(self) -> Iterator[Block[ScoresT]]:
        wanted = takewhile(lambda each: self.pairs.is_wanted(each[0]), self.paired())
        while counted := {number: self.count(pair) for number, pair in islice(wanted, BLOCK)}:
            yield _Sentences(self, list(counted), list(counted.values()))

    def views(self, numbers: Collection[int]) -> Mapping[int, View]:
        last = max(numbers, default=0)
        reached = takewhile(lambda each: each[0] <= last, self.paired())
        return {number: self.view(self.count(pair)) for number, pair in reached if number in numbers}


class _Sentences(Generic[ScoresT, CountedT]):
    def __init__(
        self, measure: SentenceMeasure[Any, Any, ScoresT, Any, CountedT], numbers: list[int], counted: list[CountedT]
    ) -> None:
        self._measure, self.numbers, self._counted = measure, numbers, counted

    def scores(self) -> ScoresT:
        return self._measure.total(self._counted)

    def only(self, places: Sequence[int]) -> Block[ScoresT]:
        return _Sentences(self._measure, [self.numbers[at] for at in places], [self._counted[at] for at in places])

    def add_to(self, series: Mapping[Keys, Series]) -> None:
        for number, counted in zip(self.numbers, self._counted):
            tallies = self._measure.tallies(counted)
            for keys, each in series.items():
                each.add(number, tallies[keys])

    def views(self) -> Mapping[int, View]:
        return dict(zip(self.numbers, map(self._measure.view, self._counted)))
