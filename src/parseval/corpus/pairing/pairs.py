"""Putting gold beside test, once, for every scorer: the order of files, blank lines, counts, numbers and words."""

from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import chain, islice, zip_longest
from typing import Any, Generic, TypeVar, cast

from parseval.corpus.contrast import against
from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing.blanks import (
    Misplaced,
    Side,
    alone,
    beyond_layout,
    can_be_paired,
    is_stray,
    settled,
)
from parseval.corpus.pairing.order import in_best_order, parting_of
from parseval.corpus.pairing.sides import sides
from parseval.corpus.pairing.tags_check import keeping_tags
from parseval.corpus.pairing.word_check import Strangers, Unpaired, WordCheck
from parseval.corpus.penn import plain
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Batch, Blank, TreeText
from parseval.corpus.relation import RelationSentence
from parseval.corpus.sentence import AnySentence, OtherS, OtherS_co, S, S_co
from parseval.errors import InputError, Notice, Warn, counted
from parseval.messages import Message, Option

RowT = TypeVar("RowT", bound=tuple[Any, ...])

_BATCH, _BATCH_BYTES = 500, 2**18


class Pairs(Generic[S_co, OtherS_co]):
    """The sentences of two corpora, in step. A failed parse is a sentence with nothing in it."""

    def __init__(
        self,
        gold: Corpus[S_co],
        test: Corpus[OtherS_co],
        warn: Warn,
        trust_order: bool = False,
        start: int = 1,
        most: int | None = None,
    ) -> None:
        """`start` is the number of the first pair. With `most`, no more pairs than that are read."""
        if gold.reading.untagged:  # the user's option; `spans` sets it for the test alone, to let any shape through
            has_test, gold = test is not gold, keeping_tags(gold, warn)
            test = keeping_tags(test, warn) if has_test else cast("Corpus[OtherS_co]", gold)
        self.test = test if trust_order else in_best_order(test, gold, warn)
        self.gold = gold if trust_order else in_best_order(gold, self.test, warn)
        self.warn, self.trust_order, self.start, self.most = warn, trust_order, start, most

    def of(self, gold: type[S], test: type[OtherS]) -> "Pairs[S, OtherS]":
        """The same pairs, for code that knows what their sentences are."""
        self.gold.of(gold)
        self.test.of(test)
        return cast("Pairs[S, OtherS]", self)

    def checked(self) -> Iterator[tuple[S_co, OtherS_co]]:
        """Each gold sentence and its test. The words are checked."""
        return ((gold, test) for gold, test, _ in self.with_text(None))

    def with_text(
        self, text: Corpus[RelationSentence] | None
    ) -> Iterator[tuple[S_co, OtherS_co, RelationSentence | None]]:
        """As `checked`, and with each pair its sentence of `text`, if there is one."""
        check, text_check = WordCheck(self.warn), WordCheck(self.warn)
        try:
            for number, (gold, test, words) in enumerate(self._rows(text, note_failures=True), self.start):
                if not self.trust_order:
                    check.add(number, gold, test)
                    if words:
                        text_check.add(number, gold, words)
                yield gold, test, words
            check.finish()
            text_check.finish()
        except Strangers:
            self.check_lengths()
            raise

    def unchecked(self) -> Iterator[tuple[S_co, OtherS_co]]:
        """For a scorer that compares the words itself."""
        return ((gold, test) for gold, test, _ in self._rows(None, note_failures=False))

    def unpaired(self) -> tuple[Iterator[S_co], Iterator[OtherS_co]]:
        """Both sides, for a scorer that lines them up itself. The test's blank lines are failures, unless layout."""
        gold, test = self._sides
        missing = gold.census.sentences - test.census.sentences
        layout = test.census.separator(missing) if missing else test.census.blanks
        return gold.corpus.sentences(), beyond_layout(test.corpus, layout)

    def batches(self: "Pairs[TreeText, TreeText]") -> Iterator[tuple[Batch, Batch]]:
        """The same pairs of trees as `unchecked` gives, as batches of equal size."""
        done, most = 0, self.most
        golds, tests = self.gold.batches(), self.test.batches()
        ended = Batch(b"", [0])
        gold, test = next(golds, ended), next(tests, ended)
        while gold and test and gold.size and test.size:
            size = min(gold.size, test.size, gold.size if most is None else most - done)
            (gold_part, gold), (test_part, test) = gold.split(size), test.split(size)
            yield gold_part, test_part
            done += size
            if done == most:
                return
            gold = gold if gold.size else next(golds, ended)
            test = test if test.size else next(tests, ended)
        if gold is not ended or test is not ended:
            yield from _batched(islice(self.unchecked(), done, None))

    def wanted(self, rows: Iterable[RowT]) -> Iterator[RowT]:
        """The rows among the first `most` sentences, for a scorer that reads the corpora itself.

        Each row begins with its number, and the numbers rise. Reading stops at the last row that is wanted, so a fault
        further on in a file is never met.
        """
        for row in rows:
            if self.is_wanted(row[0]):
                yield row
            if not self.is_wanted(row[0] + 1):
                return

    def is_wanted(self, number: int) -> bool:
        return self.most is None or number < self.start + self.most

    def check_lengths(self) -> None:
        """Refuse now if the corpora cannot be paired. This costs a pass over both."""
        if not can_be_paired(*self._sides):
            raise self._unequal()

    @cached_property
    def _sides(self) -> tuple[Side[S_co], Side[OtherS_co]]:
        return sides(self.gold, self.test, self.warn)

    def _rows(
        self, text: Corpus[RelationSentence] | None, note_failures: bool
    ) -> Iterator[tuple[S_co, OtherS_co, RelationSentence | None]]:
        golds = self._settled(self.gold, lambda: self._sides, note_failures)
        tests = self._settled(self.test, lambda: (self._sides[1], self._sides[0]), note_failures)
        texts = text.sentences() if text else iter(())
        for done, (gold, test, words) in enumerate(islice(zip_longest(golds, tests, texts), self.most)):
            if (gold is None) != (test is None):
                raise self._unequal()
            if text and (gold is None or words is None):
                sizes = (
                    done + (one is not None) + sum(1 for _ in rest) for one, rest in ((words, texts), (gold, golds))
                )
                raise InputError(f"{_end_of_file(text, self.gold, *sizes)}; give every sentence its text", text.name)
            assert gold is not None and test is not None
            if gold.number != test.number or (words and gold.number != words.number):
                _check_numbers(gold, test, words, self.start + done)
            yield gold, test, words

    def _settled(
        self, corpus: Corpus[S], with_partner: Callable[[], tuple[Side[S], Side]], note_failures: bool
    ) -> Iterator[S]:
        """Most files have no line in doubt, and are read only once."""
        done = 0
        for item in corpus.read():
            if isinstance(item, Blank) or is_stray(item):
                break
            yield item
            done += 1
        else:
            return
        self.check_lengths()
        side, partner = with_partner()
        try:
            yield from islice(settled(side, partner, self.warn, not self.trust_order), done, None)
        except Misplaced:
            raise self._unequal() from None
        if note_failures and (missing := side.lacks(partner)):
            taken = f"{counted(missing, 'blank line')} taken for a failed parse"
            self.warn(Notice(f"{taken}, as {partner.corpus.name} has more sentences", side.corpus.name))

    def _unequal(self) -> InputError:
        gold, test = self._sides
        message, advice = _sizes(gold, test), _advice(gold.corpus, test.corpus)
        if parting := parting_of(gold.corpus, test.corpus):
            number, one, other = parting
            quoted = against(" ".join(other.known_words()), " ".join(one.known_words()))
            message += f"; the words part at sentence {number} ({quoted} at {one.file}:{one.line})"
            return Unpaired(Message(f"{message}; ", advice), other.file, other.line)
        shorter = min(gold.census.sentences, test.census.sentences)
        message += f"; the words agree until one ends, before sentence {shorter + 1}"
        return Unpaired(Message(f"{message}; ", advice), self.test.name)


def sentences(corpus: Corpus[S], warn: Warn) -> Iterator[S]:
    """The sentences of a corpus that has no partner."""
    if corpus.reading.untagged:
        corpus = keeping_tags(corpus, warn)
    if corpus.reordered and not corpus.format.discontinuous:
        later = next(one.name for (one, _), (other, _) in zip(corpus.reordered, corpus.parts) if one is not other)
        message = f"files are read in order of name, which puts {later} later than its number suggests"
        warn(Notice(f"{message}; pad the numbers with zeros if that is wrong", corpus.name))
    return alone(corpus, warn)


def _batched(pairs: Iterator[tuple[TreeText, TreeText]]) -> Iterator[tuple[Batch, Batch]]:
    golds, tests, size = [], [], 0
    for gold, test in pairs:
        golds.append(gold)
        tests.append(test)
        size += len(gold.text) + len(test.text)
        if len(golds) == _BATCH or size > _BATCH_BYTES:
            yield Batch.of(golds), Batch.of(tests)
            golds, tests, size = [], [], 0
    if golds:
        yield Batch.of(golds), Batch.of(tests)


def _sizes(gold: Side, test: Side) -> str:
    golds, tests = gold.census.sentences, test.census.sentences
    if gold.corpus.kind is test.corpus.kind is Kind.TREES:
        return f"has {counted(tests, 'tree')}, but {gold.corpus.name} has {golds}"
    if test.corpus.kind is Kind.NBEST:
        return f"has {counted(tests, 'list')} of parses, but {gold.corpus.name} has {counted(golds, 'tree')}"
    return _end_of_file(test.corpus, gold.corpus, tests, golds)


def _advice(gold: Corpus, test: Corpus) -> str:
    if gold.kind is test.kind is Kind.TREES and _can_be_aligned(gold, test):
        fault = "the text is the same but its sentences end elsewhere"
        return Message(f"{fault}, and brackets can be scored so with ", Option("align", True))
    if test.kind in (Kind.TREES, Kind.NBEST):
        return "give both files the same sentences, with (()) for a failed parse"
    return "give both files the same sentences, and a failed parse its number and no relations"


def _end_of_file(one: Corpus, other: Corpus, *sizes: int) -> str:
    """The wording is that of Watson's section 5.2.3."""
    both = ", ".join(f"{each.name} has {counted(size, 'sentence')}" for each, size in zip((one, other), sizes))
    return f"Reached end of file at different times ({both})"


def _check_numbers(gold: AnySentence, test: AnySentence, text: AnySentence | None, place: int) -> None:
    roles = [(item, role) for item, role in ((text, "text"), (gold, "standard"), (test, "test")) if item is not None]
    if len({item.number for item, _ in roles} - {None}) > 1:
        listed = ", ".join(f"{item.number or place} ({role})" for item, role in roles)
        odd = next(item for item, _ in reversed(roles) if item.number not in (None, place))
        message = f"Mismatch in sentence numbers: {listed}; number the sentences alike in every file"
        raise InputError(message, odd.file, odd.line)


def _can_be_aligned(gold: Corpus, test: Corpus) -> bool:
    """Whether they have one text and divide it differently. A sentence with no words is no such difference."""
    if gold.format.discontinuous or test.format.discontinuous:
        return False
    has_one_text = _are_equal(chain.from_iterable(_texts(gold)), chain.from_iterable(_texts(test)))
    return has_one_text and not _are_equal(_texts(gold), _texts(test))


def _texts(corpus: Corpus) -> Iterator[str]:
    """The characters of each sentence that has any."""
    return filter(None, ("".join(map(plain, each.known_words())) for each in corpus.sentences()))


def _are_equal(one: Iterator[str], other: Iterator[str]) -> bool:
    return all(left == right for left, right in zip_longest(one, other))
