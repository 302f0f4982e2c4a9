"""Pairing gold trees with test trees, and deciding what each blank line means.

A blank line is layout, unless its file has too few trees; then it may stand for a failed parse.
"""

from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import cached_property
from itertools import groupby, islice
from typing import NamedTuple

from parseval.corpus.loader import Corpus
from parseval.corpus.tree import MalformedTree
from parseval.corpus.trees import Batch, Record, read_batches, read_records
from parseval.errors import InputError, counted, excerpt

_LOOKAHEAD = 1000


class Census(NamedTuple):
    """How many trees and blank lines a corpus has."""

    trees: int
    blanks: int
    trailing: int
    narrowest: int
    """The fewest blank lines between two trees: its separator, if it has one."""

    @classmethod
    def of(cls, corpus: Corpus) -> "Census":
        trees = blanks = gap = 0
        gaps = set()
        for batch in read_batches(corpus):
            for text in batch.texts:
                if text:
                    if trees:
                        gaps.add(gap)
                    trees, gap = trees + 1, 0
                else:
                    blanks, gap = blanks + 1, gap + 1
        # One gap alone does not show that a separator is wider than a line.
        return cls(trees, blanks, gap, min(gaps | {1} if trees == 2 else gaps, default=0))

    def separator(self, missing: int) -> int:
        """How many blank lines follow each tree as layout, given that `missing` must be failed parses."""
        return self.narrowest if self.blanks - self.trailing > missing else 0

    def spare(self, missing: int) -> int:
        """How many blank lines could be failed parses."""
        separator = self.separator(missing)
        return self.blanks - separator * (self.trees - 1) - min(separator, self.trailing)


class TreePairs:
    """Equal-sized batches of gold and test records. A failed parse has empty text."""

    def __init__(self, gold: Corpus, test: Corpus) -> None:
        self.gold, self.test = gold, test

    def __iter__(self) -> Iterator[tuple[Batch, Batch]]:
        # Most files have no blank line and the right length, and are read only once.
        done = 0
        for gold, test in _zip_batches(read_batches(self.gold), read_batches(self.test)):
            if gold is None or test is None or not all(gold.texts) or not all(test.texts):
                break
            yield gold, test
            done += len(gold.texts)
        else:
            return
        for gold, test in _zip_batches(*self._sentences()):
            if gold is None or test is None:
                raise self._unequal()
            if done < len(gold.texts):
                yield gold.part(done), test.part(done)
            done = max(0, done - len(gold.texts))

    def records(self) -> Iterator[tuple[Record, Record]]:
        for gold, test in self:
            for index in range(len(gold.texts)):
                yield gold.record(index), test.record(index)

    def check_lengths(self) -> None:
        """Refuse now if the files cannot be paired. This costs a pass over both."""
        gold, test = self._censuses
        missing = abs(gold.trees - test.trees)
        if missing > min(gold, test).spare(missing):
            raise self._unequal()

    @cached_property
    def _censuses(self) -> tuple[Census, Census]:
        return Census.of(self.gold), Census.of(self.test)

    def _sentences(self) -> tuple[Iterator[Batch], Iterator[Batch]]:
        self.check_lengths()
        gold, test = self._censuses
        return (
            _with_failures(self.gold, gold, self.test, test) if gold.trees < test.trees else _trees(self.gold),
            _with_failures(self.test, test, self.gold, gold) if test.trees < gold.trees else _trees(self.test),
        )

    def _unequal(self) -> InputError:
        gold, test = self._censuses
        message = f"has {counted(test.trees, 'tree')}, but {self.gold.name} has {gold.trees}; "
        advice = "write (()) for a failed parse, or use --align if the sentences are split differently"
        golds, tests = ((r for r in read_records(corpus) if r.text) for corpus in (self.gold, self.test))
        for number, (one, other) in enumerate(zip(golds, tests), 1):
            ours, theirs = _words(one), _words(other)
            if ours and theirs and _overlap(ours, theirs) < 0.6:
                quoted = " against ".join(f"'{excerpt(' '.join(words), 40)}'" for words in (ours, theirs))
                message += f"the words part at sentence {number} ({quoted}); {advice}"
                return InputError(message, other.file, other.line)
        message += f"the words agree until one ends, before sentence {min(gold.trees, test.trees) + 1}; "
        return InputError(message + advice, self.test.name)


def sentences(corpus: Corpus, expected: Callable[[], int] | None = None) -> Iterator[Record]:
    """The sentences of a corpus that has no other trees to be compared with.

    Blank lines are failed parses if that alone gives the expected number. With none expected, they are
    failed parses where they stand between trees and are not the file's separator.
    """
    census = Census.of(corpus)
    separator, missing = census.narrowest, census.blanks - census.trailing - census.narrowest * (census.trees - 1)
    if census.blanks and expected:
        missing = expected() - census.trees
        separator = census.separator(missing)
        if missing < census.spare(missing) - max(0, census.trailing - separator):
            missing = 0
    for index, (blanks, record) in enumerate(_gaps(corpus)):
        failures = blanks[separator if index else 0 :][: max(0, missing)]
        if not expected and not (index and record.text):
            failures = range(0)
        missing -= len(failures)
        yield from (Record("", record.file, line) for line in failures)
        if record.text:
            yield record


def _zip_batches(golds: Iterator[Batch], tests: Iterator[Batch]) -> Iterator[tuple[Batch | None, Batch | None]]:
    """Cuts batches to equal sizes. If one side ends early, a pair with None comes in place of the last few."""
    held: deque[tuple[Batch, Batch]] = deque()
    gold, test = next(golds, None), next(tests, None)
    while gold and test:
        size = min(len(gold.texts), len(test.texts))
        held.append((gold.part(0, size), test.part(0, size)))
        gold = gold.part(size) if size < len(gold.texts) else next(golds, None)
        test = test.part(size) if size < len(test.texts) else next(tests, None)
        if len(held) > 3:  # so that a short file is refused before any of it is scored
            yield held.popleft()
    yield from [(gold, test)] if gold or test else held


def _trees(corpus: Corpus) -> Iterator[Batch]:
    for texts, file, lines in read_batches(corpus):
        if kept := [line for text, line in zip(texts, lines) if text]:
            yield Batch(list(filter(None, texts)), file, kept)


def _with_failures(short: Corpus, census: Census, full: Corpus, other: Census) -> Iterator[Batch]:
    records = _choose_failures(short, census, full, other.trees - census.trees)
    for file, run in groupby(records, key=lambda record: record.file):
        while some := list(islice(run, 500)):
            yield Batch([record.text for record in some], file, [record.line for record in some])


def _choose_failures(short: Corpus, census: Census, full: Corpus, missing: int) -> Iterator[Record]:
    """The trees of the shorter corpus, and `missing` of its blank lines. Where counts leave a choice, words decide."""
    separator, spare = census.separator(missing), census.spare(missing)
    partners = _gaps(full)
    ahead: deque[tuple[range, Record]] = deque()
    for index, (blanks, record) in enumerate(_gaps(short)):
        usable = max(0, len(blanks) - (separator if index else 0))
        spare -= usable
        least, most = max(0, missing - spare), min(usable, missing)
        ahead.extend(islice(partners, max(0, min(most, _LOOKAHEAD) + 1 - len(ahead))))
        failures = least
        if least < most and record.text:
            words = _words(record)
            unshared = len(blanks) - max(len(ahead[0][0]), len(blanks) - usable)  # evalb's reading
            failures = max(
                range(least, min(most + 1, len(ahead))),
                key=lambda n: (round(_overlap(_words(ahead[n][1]), words), 1), -abs(n - unshared)),
                default=least,
            )
        yield from (Record("", record.file, line) for line in blanks[len(blanks) - usable :][:failures])
        if record.text:
            yield record
        missing -= failures
        for _ in range(failures + 1):
            ahead.popleft() if ahead else next(partners, None)


def _gaps(corpus: Corpus) -> Iterator[tuple[range, Record]]:
    """Each tree with the blank lines before it, then the last blank lines with an empty record."""
    blanks = range(0)
    for record in read_records(corpus):
        if record.text:
            yield blanks, record
            blanks = range(0)
        else:
            start = blanks.start if blanks else record.line
            blanks = range(start, start + len(blanks) + 1)
    yield blanks, Record("", corpus.files[-1].name, 0)


def _words(record: Record) -> list[str]:
    try:
        return record.parse().text()
    except MalformedTree:
        return []


def _overlap(ours: Iterable[str], theirs: Iterable[str]) -> float:
    one, other = set(ours), set(theirs)
    return len(one & other) / (max(len(one), len(other)) or 1)
