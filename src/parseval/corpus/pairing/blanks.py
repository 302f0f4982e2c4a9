"""Deciding what each blank line means.

A blank line is layout, unless its file has too few sentences. Then it may be a failed parse, and the words say which.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import Generic, NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.lookahead import Lookahead
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Blank, TreeText
from parseval.corpus.sentence import AnySentence, S, S_co
from parseval.corpus.words import fits_much_better, resemblance
from parseval.errors import Notice, Warn, counted

_LOOKAHEAD = 1000
_AS_GOOD = 0.05
"""Two shares of words that are closer than this fit equally well."""


class Misplaced(Exception):
    """The counts need a blank line to be a failed parse, but the words show that the gap is elsewhere."""


class Census(NamedTuple):
    """How many sentences and blank lines a corpus has."""

    sentences: int
    blanks: int
    trailing: int
    narrowest: int
    """The fewest blank lines between two sentences of one file: its separator, if it has one."""
    strays: int
    """How many of the sentences are lines that hold no tree."""
    first_stray: TreeText | None

    @classmethod
    def of(cls, items: Iterable[AnySentence | Blank]) -> "Census":
        sentences = blanks = gap = strays = 0
        gaps, file, first_stray = set(), None, None
        for item in items:
            if isinstance(item, Blank):
                blanks, gap = blanks + 1, gap + 1
                continue
            if item.file == file:
                gaps.add(gap)
            sentences, gap, file = sentences + 1, 0, item.file
            if isinstance(item, TreeText) and item.holds_no_tree:
                strays, first_stray = strays + 1, first_stray or item
        narrowest = min(gaps, default=0)
        if sentences == 2:  # one gap alone does not show that a separator is wider than a line
            narrowest = min(narrowest, 1)
        return cls(sentences, blanks, gap, narrowest, strays, first_stray)

    def separator(self, missing: int) -> int:
        """How many blank lines follow each sentence as layout, given that `missing` must be failed parses."""
        return self.narrowest if self.blanks - self.trailing > missing else 0

    def candidates(self, missing: int) -> int:
        """How many blank lines could be failed parses."""
        separator = self.separator(missing)
        return self.blanks - separator * (self.sentences - 1) - min(separator, self.trailing)


@dataclass(frozen=True)
class Side(Generic[S_co]):
    """The gold or the test, with its census."""

    corpus: Corpus[S_co]
    census: Census

    @staticmethod
    def of(corpus: Corpus[S]) -> "Side[S]":
        return Side(corpus, Census.of(corpus.read()))

    def lacks(self, partner: "Side") -> int:
        """How many sentences fewer than its partner this has."""
        return max(0, partner.census.sentences - self.census.sentences)


def is_stray(item: object) -> bool:
    return isinstance(item, TreeText) and item.holds_no_tree


def can_be_paired(one: Side, other: Side) -> bool:
    """Whether the shorter has a blank line for each sentence that it lacks."""
    short, full = (one, other) if one.lacks(other) else (other, one)
    return short.lacks(full) <= short.census.candidates(short.lacks(full))


@dataclass(slots=True)
class _Gap(Generic[S_co]):
    """A sentence and the blank lines before it. The blank lines that end a corpus have None."""

    blanks: int
    first: Blank | None
    sentence: S_co | None

    def words(self) -> list[str]:
        return list(self.sentence.known_words()) if self.sentence else []

    def blank(self, index: int) -> Blank:
        assert self.first
        return self.first._replace(line=self.first.line + index)


def _gaps(corpus: Corpus[S]) -> Iterator[_Gap[S]]:
    blanks, first = 0, None
    for item in corpus.read():
        if isinstance(item, Blank):
            blanks, first = blanks + 1, first or item
        else:
            yield _Gap(blanks, first, item)
            blanks, first = 0, None
    yield _Gap(blanks, first, None)


def beyond_layout(corpus: Corpus[S], layout: int) -> Iterator[S]:
    """The sentences, and a failed parse for each blank line after the first few in a row."""
    for gap in _gaps(corpus):
        yield from (corpus.failure(gap.blank(index)) for index in range(layout, gap.blanks))
        if gap.sentence:
            yield gap.sentence


def settled(side: Side[S], partner: Side, warn: Warn, check: bool) -> Iterator[S]:
    """The sentences of one side, with a blank line as a failed parse for each that it lacks."""
    return _with_failures(side, partner, warn, check) if side.lacks(partner) else side.corpus.sentences()


def _with_failures(short: Side[S], full: Side, warn: Warn, check: bool) -> Iterator[S]:
    missing = short.lacks(full)
    separator, later_candidates = short.census.separator(missing), short.census.candidates(missing)
    partners = Lookahead(_gaps(full.corpus))
    last_pair: tuple[_Gap, _Gap] | None = None
    for index, gap in enumerate(_gaps(short.corpus)):
        layout = min(separator, gap.blanks) if index else 0
        candidates = gap.blanks - layout
        later_candidates -= candidates
        fewest, most = max(0, missing - later_candidates), min(candidates, missing)
        ahead = list(filter(None, map(partners.peek, range(min(most, _LOOKAHEAD) + 1))))
        failures = min(fewest, gap.blanks)
        if gap.sentence and fewest < most:
            failures = _choose(gap, layout, range(fewest, most + 1), ahead, warn)
        if failures and check and last_pair and ahead and _is_displaced(*last_pair, ahead):
            raise Misplaced
        first_failure = min(layout, gap.blanks - failures)
        for blank in range(first_failure, first_failure + failures):
            yield short.corpus.failure(gap.blank(blank))
        if gap.sentence:
            yield gap.sentence
        missing -= failures
        for _ in range(failures + 1):
            partner = next(partners, gap)
        last_pair = gap, partner


def _choose(gap: _Gap, layout: int, choices: range, ahead: list[_Gap], warn: Warn) -> int:
    """How many of the blank lines before a sentence are failures: as many as bring it to its own words.

    Where the words cannot tell, evalb's reading is taken: the blank lines that the partner does not have as well.
    """
    words = gap.words()
    fits = {count: resemblance(ahead[count].words(), words) or 0 for count in choices if count < len(ahead)}
    exact = [count for count in fits if words and ahead[count].words() == words]
    close = [count for count in fits if fits[count] > max(fits.values()) - _AS_GOOD]
    best = exact or close or [choices.start]
    unshared = gap.blanks - max(ahead[0].blanks, layout)
    chosen = min(best, key=lambda count: abs(count - unshared))
    if len(best) > 1:
        taken = "a failed parse" if chosen else "layout"
        message = f"the words cannot tell what this blank line means, and it is taken as {taken}"
        warn(Notice(f"{message}; mark each failed parse, as with (())", *gap.blank(0)))
    return chosen


def _is_displaced(sentence: _Gap, partner: _Gap, later: Iterable[_Gap]) -> bool:
    """Whether the sentence before a blank line belongs where that blank line would go."""
    words = sentence.words()
    own = resemblance(partner.words(), words) or 0
    return any(fits_much_better(resemblance(each.words(), words), own) for each in later)


def alone(corpus: Corpus[S], warn: Warn) -> Iterator[S]:
    """The sentences of a corpus with no partner to count them against.

    Blank lines are failed parses only where they stand between two sentences of a file with one on each line, and
    are not that file's separator.
    """
    first, count = None, 0
    for part in corpus.parts or [None]:
        one = replace(corpus, parts=(part,)) if part else corpus
        separator = None
        for place, gap in enumerate(_gaps(one)):
            if place and gap.sentence and gap.blanks:
                separator = _separator(one) if separator is None else separator
                for index in range(separator, gap.blanks):
                    first, count = first or gap.blank(index), count + 1
                    yield corpus.failure(gap.blank(index))
            if gap.sentence:
                yield gap.sentence
    if first:
        message = f"{counted(count, 'blank line')}, from this one on, taken for failed parses"
        warn(Notice(f"{message}; remove them if they are only layout", *first))


def _separator(file: Corpus) -> int:
    """Where trees run over several lines, every blank line is layout."""
    census = Census.of(file.read())
    if file.kind is Kind.TREES and any(
        text[:1].isspace() and text.strip() for _, text in islice(file.files[0].lines(), 500)
    ):
        return census.blanks
    return census.narrowest
