"""Laying words over the characters of their text, and pairing those of two files that divide one text differently."""

import re
from bisect import bisect_right
from collections.abc import Iterator
from enum import Enum
from itertools import accumulate, pairwise
from typing import NamedTuple

from parseval.corpus.dependency import Dependencies
from parseval.corpus.limits import past_limit

_ZS = re.compile("[ \xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")  # Unicode's category Zs
_MAX_AROUND_MULTIWORDS = 2000
Span = tuple[int, int]


class Spelling(Enum):
    """What the text of a sentence is taken to be."""

    TOKENS = "its tokens, so that a multiword token gives its own form"
    WORDS = "its words, for files that disagree about multiword tokens"
    POSITIONS = "one and the same character for each word, for files that spell their words differently"


class Token(NamedTuple):
    start: int
    end: int
    form: str


def bare(form: str) -> str:
    """A form without its spaces, which are no part of the text."""
    return _ZS.sub("", form)


class Passage:
    """One side's sentences, laid over the characters of their text."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        self.sentences: list[Dependencies] = []
        self.text = ""
        self.ends: list[int] = []
        """Of each sentence."""
        self.tokens: list[Token] = []
        self.spans: list[Span] = []
        """Of each word. Under `Spelling.TOKENS`, the words of a multiword token all have its span."""
        self.in_multiword: set[int] = set()
        """The indices of the words that have no span of their own."""

    def add(self, sentence: Dependencies) -> None:
        is_spelt = self.spelling is not Spelling.POSITIONS
        pieces = list(sentence.words) if is_spelt else ["w"] * len(sentence.words)
        if self.spelling is Spelling.TOKENS:
            for start, end, form, _ in sentence.multiwords:
                pieces[start:end] = [form] + [""] * (end - start - 1)
        if _ZS.search("".join(pieces)):
            pieces = list(map(bare, pieces))
        offsets = list(accumulate(map(len, pieces), initial=len(self.text)))
        spans, tokens = list(pairwise(offsets)), list(map(Token, offsets, offsets[1:], pieces))
        for start, end, form, _ in reversed(sentence.multiwords):
            tokens[start:end] = [Token(offsets[start], offsets[end], bare(form) if is_spelt else "w")]
            if self.spelling is Spelling.TOKENS:
                spans[start:end] = [(offsets[start], offsets[end])] * (end - start)
                self.in_multiword.update(range(len(self.spans) + start, len(self.spans) + end))
        self.spans += spans
        self.tokens += tokens
        self.text += "".join(pieces)
        self.ends.append(offsets[-1])
        self.sentences.append(sentence)

    def word_at(self, offset: int) -> int:
        """The index of the word that holds a character."""
        return max(0, bisect_right(self.spans, (offset, len(self.text) + 1)) - 1)

    def forms(self) -> list[str]:
        return [word for sentence in self.sentences for word in sentence.words]

    def place(self, offset: int) -> tuple[str, int]:
        """The file and line of a character."""
        places = [(each.file, line) for each in self.sentences if each.words for line in each.lines]
        return places[self.word_at(offset)]

    def around(self, offset: int) -> str:
        """The tokens around a character."""
        index = max(0, bisect_right([token.start for token in self.tokens], offset) - 1)
        return " ".join(token.form for token in self.tokens[max(0, index - 2) : index + 4])


def align(gold: Passage, test: Passage) -> list[int | None]:
    """For each test word, the index of its gold word, if it has one.

    Words pair where their spans are equal, and around multiword tokens by their forms.
    """
    partners: list[int | None] = [None] * len(test.spans)
    forms = (gold.forms(), test.forms()) if gold.in_multiword or test.in_multiword else ([], [])
    g = t = 0
    while g < len(gold.spans) and t < len(test.spans):
        if g in gold.in_multiword or t in test.in_multiword:
            golds, tests = _around_multiwords(gold, test, g, t)
            if max(len(golds), len(tests)) > _MAX_AROUND_MULTIWORDS:
                file, line = test.place(test.spans[t][0])
                raise past_limit(_MAX_AROUND_MULTIWORDS, "words in multiword tokens that overlap", file, line)
            lower = _compared(gold, forms[0], golds), _compared(test, forms[1], tests)
            for gold_at, test_at in _common_subsequence(*lower):
                partners[tests[test_at]] = golds[gold_at]
            g, t = golds.stop, tests.stop
        elif gold.spans[g] == test.spans[t]:
            partners[t] = g
            g, t = g + 1, t + 1
        elif gold.spans[g][0] <= test.spans[t][0]:
            g += 1
        else:
            t += 1
    return partners


def _compared(side: Passage, forms: list[str], places: range) -> list[str]:
    """A token has lost its spaces by now, but a word within a multiword token has not."""
    return [(forms[at] if at in side.in_multiword else bare(forms[at])).lower() for at in places]


def _around_multiwords(gold: Passage, test: Passage, g: int, t: int) -> tuple[range, range]:
    """The words of each side in the shortest piece of text that no multiword token sticks out of."""
    sides, places = (gold, test), [g, t]
    lead = 0 if g in gold.in_multiword else 1
    start, end = sides[lead].spans[places[lead]]
    other, at = sides[1 - lead], places[1 - lead]
    if at not in other.in_multiword and other.spans[at][0] < start:
        places[1 - lead] += 1
    firsts = places.copy()

    def is_inside(side: Passage, at: int) -> bool:
        if at == len(side.spans):
            return False
        return side.spans[at][0] < end if at in side.in_multiword else side.spans[at][1] <= end

    while is_inside(gold, places[0]) or is_inside(test, places[1]):
        waiting = [(side.spans[at][0], n) for n, (side, at) in enumerate(zip(sides, places)) if at < len(side.spans)]
        _, earliest = min(waiting)
        if places[earliest] in sides[earliest].in_multiword:
            end = max(end, sides[earliest].spans[places[earliest]][1])
        places[earliest] += 1
    return range(firsts[0], places[0]), range(firsts[1], places[1])


def _common_subsequence(gold: list[str], test: list[str]) -> Iterator[tuple[int, int]]:
    """The indices of a longest one. Where two are as long, gold words are given up first."""
    longest = [[0] * (len(test) + 1) for _ in range(len(gold) + 1)]
    for g in reversed(range(len(gold))):
        for t in reversed(range(len(test))):
            taken = 1 + longest[g + 1][t + 1] if gold[g] == test[t] else 0
            longest[g][t] = max(taken, longest[g + 1][t], longest[g][t + 1])
    g = t = 0
    while g < len(gold) and t < len(test):
        if gold[g] == test[t]:
            yield g, t
            g, t = g + 1, t + 1
        elif longest[g][t] == longest[g + 1][t]:
            g += 1
        else:
            t += 1
