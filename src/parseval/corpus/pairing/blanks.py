"""Deciding what each blank line means.

A blank line is layout, unless its file has too few sentences. Then it may be a failed parse, and the words say which.
"""

from collections import deque
from collections.abc import Iterable, Iterator
from itertools import islice
from typing import Any, NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.readers.format import Kind
from parseval.corpus.record import Blank
from parseval.corpus.words import SURE, resemblance
from parseval.errors import Notice, Warn, counted

_LOOKAHEAD = 1000


class Misplaced(Exception):
    """The counts need a blank line to be a failed parse, but the words show that the gap is elsewhere."""


class Census(NamedTuple):
    """How many sentences and blank lines a corpus has."""

    sentences: int
    blanks: int
    trailing: int
    narrowest: int
    """The fewest blank lines between two sentences of one file: its separator, if it has one."""

    @classmethod
    def of(cls, items: Iterable[Any]) -> "Census":
        sentences = blanks = gap = 0
        gaps, file = set(), None
        for item in items:
            if isinstance(item, Blank):
                blanks, gap = blanks + 1, gap + 1
            else:
                if item.file == file:
                    gaps.add(gap)
                sentences, gap, file = sentences + 1, 0, item.file
        # One gap alone does not show that a separator is wider than a line.
        return cls(sentences, blanks, gap, min(gaps | {1} if sentences == 2 and gaps else gaps, default=0))

    def separator(self, missing: int) -> int:
        """How many blank lines follow each sentence as layout, given that `missing` must be failed parses."""
        return self.narrowest if self.blanks - self.trailing > missing else 0

    def candidates(self, missing: int) -> int:
        """How many blank lines could be failed parses."""
        separator = self.separator(missing)
        return self.blanks - separator * (self.sentences - 1) - min(separator, self.trailing)


class _Gap(NamedTuple):
    """A sentence and the blank lines before it. The blank lines that end a corpus have None."""

    blanks: int
    first: Blank | None
    sentence: Any

    def words(self) -> list[str]:
        return list(self.sentence.known_words()) if self.sentence else []

    def blank(self, index: int) -> Blank:
        assert self.first
        return self.first._replace(line=self.first.line + index)


def _gaps(items: Iterable[Any]) -> Iterator[_Gap]:
    blanks, first = 0, None
    for item in items:
        if isinstance(item, Blank):
            blanks, first = blanks + 1, first or item
        else:
            yield _Gap(blanks, first, item)
            blanks, first = 0, None
    yield _Gap(blanks, first, None)


def without_blanks(items: Iterable[Any]) -> Iterator[Any]:
    return (item for item in items if not isinstance(item, Blank))


def beyond_layout(corpus: Corpus, layout: int) -> Iterator[Any]:
    """The sentences, and a failed parse for each blank line after the first few in a row."""
    for gap in _gaps(corpus.read()):
        yield from (corpus.failure(gap.blank(index)) for index in range(layout, gap.blanks))
        if gap.sentence:
            yield gap.sentence


def with_failures(short: Corpus, census: Census, full: Corpus, missing: int, warn: Warn, check: bool) -> Iterator[Any]:
    """The sentences of the shorter corpus, with `missing` of its blank lines as failed parses."""
    separator, left = census.separator(missing), census.candidates(missing)
    partners = _gaps(full.read())
    ahead: deque[_Gap] = deque()
    last_pair: tuple[_Gap, _Gap] | None = None
    for index, gap in enumerate(_gaps(short.read())):
        usable = max(0, gap.blanks - (separator if index else 0))
        left -= usable
        least, most = max(0, missing - left), min(usable, missing)
        ahead.extend(islice(partners, max(0, min(most, _LOOKAHEAD) + 1 - len(ahead))))
        failures = _choose(gap, usable, range(least, most + 1), ahead, warn) if least < most and gap.sentence else least
        failures = min(failures, gap.blanks)
        if failures and check and last_pair and ahead and _is_displaced(*last_pair, ahead):
            raise Misplaced
        yield from (short.failure(gap.blank(gap.blanks - max(usable, failures) + n)) for n in range(failures))
        if gap.sentence:
            yield gap.sentence
        missing -= failures
        for _ in range(failures + 1):
            if not ahead:
                ahead.append(next(partners, gap))
            partner = ahead.popleft()
        last_pair = gap, partner


def _choose(gap: _Gap, usable: int, choices: range, ahead: deque[_Gap], warn: Warn) -> int:
    """How many of the blank lines before a sentence are failures: as many as bring it to its own words."""
    words = gap.words()
    fits = {n: resemblance(ahead[n].words(), words) or 0 for n in choices if n < len(ahead)}
    exact = [n for n in fits if words and ahead[n].words() == words]
    best = exact or [n for n in fits if fits[n] > max(fits.values()) - 0.05] or [choices.start]
    unshared = gap.blanks - max(ahead[0].blanks, gap.blanks - usable)  # evalb's reading
    chosen = min(best, key=lambda n: abs(n - unshared))
    if len(best) > 1:
        taken = "a failed parse" if chosen else "layout"
        message = f"the words cannot tell what this blank line means, and it is taken as {taken}"
        warn(Notice(f"{message}; mark each failed parse, as with (())", *gap.blank(0)))
    return chosen


def _is_displaced(sentence: _Gap, partner: _Gap, later: Iterable[_Gap]) -> bool:
    """Whether the sentence before a blank line belongs where that blank line would go."""
    words = sentence.words()
    fits = [resemblance(each.words(), words) or 0 for each in (partner, *later)]
    return max(fits) >= max(SURE, fits[0] + 0.25)


def alone(corpus: Corpus, warn: Warn) -> Iterator[Any]:
    """The sentences of a corpus with no partner to count them against.

    Blank lines are failed parses only where they stand between two sentences of a file with one on each line, and
    are not that file's separator.
    """
    first, count = None, 0
    for part in corpus.parts or [None]:
        one = corpus._replace(parts=(part,)) if part else corpus
        separator = None
        for place, gap in enumerate(_gaps(one.read())):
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
