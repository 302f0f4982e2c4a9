"""Laying words over the characters of their text, and pairing those of two files that divide one text differently."""

import re
from bisect import bisect_right
from collections.abc import Iterable, Iterator
from enum import Enum
from itertools import accumulate, chain, compress, pairwise
from operator import eq

from parseval.corpus.dependency import Dependencies
from parseval.corpus.limits import past_limit

_ZS = re.compile("[ \xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")  # Unicode's category Zs
_MAX_AROUND_MULTIWORDS = 2000
Extent = tuple[int, int]
"""The offset in the text of something's first character, and the offset after its last."""


class Spelling(Enum):
    """What the text of a sentence is taken to be."""

    TOKENS = "its tokens, so that a multiword token gives its own form"
    WORDS = "its words, for files that disagree about multiword tokens"
    POSITIONS = "one and the same character for each word, for files that spell their words differently"


def bare(form: str) -> str:
    """A form without its spaces, which are no part of the text."""
    return _ZS.sub("", form)


class Passage:
    """One side's sentences, laid over the characters of their text."""

    def __init__(self, spelling: Spelling) -> None:
        self.spelling = spelling
        self.sentences: list[Dependencies] = []
        self.texts: list[str] = []
        """Of each sentence."""
        self.length = 0
        """Of the whole text."""
        self.sentence_extents: list[Extent] = []
        self.token_extents: list[Extent] = []
        self.word_extents: list[Extent] = []
        """Under `Spelling.TOKENS`, the words of a multiword token all have its extent."""
        self.in_multiword: set[int] = set()
        """The indices of the words that have no extent of their own."""
        self.multiword_forms: dict[Extent, str] = {}
        """Under any other spelling, the form of each multiword token, as the text does not show it."""

    def add(self, sentence: Dependencies) -> None:
        is_spelt, by_tokens = self.spelling is not Spelling.POSITIONS, self.spelling is Spelling.TOKENS
        pieces = list(sentence.words) if is_spelt else ["w"] * len(sentence.words)
        for start, end, form, _ in sentence.multiwords if by_tokens else ():
            pieces[start:end] = [form] + [""] * (end - start - 1)
        text = "".join(pieces)
        if _ZS.search(text):
            pieces, text = list(map(bare, pieces)), bare(text)
        offsets = list(accumulate(map(len, pieces), initial=self.length))
        extents, first, done = list(pairwise(offsets)), len(self.word_extents), 0
        for start, end, form, _ in sentence.multiwords:
            extent = offsets[start], offsets[end]
            self.token_extents += extents[done:start]
            self.token_extents.append(extent)
            done = end
            if by_tokens:
                extents[start:end] = [extent] * (end - start)
                self.in_multiword.update(range(first + start, first + end))
            else:
                self.multiword_forms[extent] = bare(form) if is_spelt else "w"
        self.token_extents += extents[done:]
        self.word_extents += extents
        self.sentence_extents.append((self.length, offsets[-1]))
        self.sentences.append(sentence)
        self.texts.append(text)
        self.length = offsets[-1]

    def piece(self, start: int, end: int) -> str:
        """The text between two offsets that lie in the last sentence."""
        offset = self.sentence_extents[-1][0]
        return self.texts[-1][start - offset : end - offset]

    def word_at(self, offset: int) -> int:
        """The index of the word that holds a character."""
        return max(0, bisect_right(self.word_extents, (offset, self.length + 1)) - 1)

    def place(self, offset: int) -> tuple[str, int]:
        """The file and line of a character."""
        places = [(each.file, line) for each in self.sentences if each.words for line in each.lines]
        return places[self.word_at(offset)]

    def token_forms(self, extents: Iterable[Extent]) -> list[str]:
        text = "".join(self.texts)
        return [self.multiword_forms.get((start, end), text[start:end]) for start, end in extents]

    def around(self, offset: int) -> str:
        """The tokens around a character."""
        index = max(0, bisect_right(self.token_extents, (offset, self.length + 1)) - 1)
        return " ".join(self.token_forms(self.token_extents[max(0, index - 2) : index + 4]))


def shared_tokens(gold: Passage, test: Passage) -> set[Extent]:
    """The tokens that both sides have, with the same form."""
    shared = set(gold.token_extents).intersection(test.token_extents)
    if not gold.multiword_forms and not test.multiword_forms:
        return shared
    return set(compress(shared, map(eq, gold.token_forms(shared), test.token_forms(shared))))


def partners(gold: Passage, test: Passage) -> list[int | None]:
    """For each test word, the index of its gold word, if it has one.

    Words pair where their extents are equal, and around multiword tokens by their forms.
    """
    golds, tests = gold.word_extents, test.word_extents
    gold_multiwords, test_multiwords = gold.in_multiword, test.in_multiword
    gold_forms, test_forms = (_forms(gold), _forms(test)) if gold_multiwords or test_multiwords else ([], [])
    found: list[int | None] = [None] * len(tests)
    g, t, gold_size, test_size = 0, 0, len(golds), len(tests)
    while g < gold_size and t < test_size:
        if g in gold_multiwords or t in test_multiwords:
            first_g, first_t, g, t = _around_multiwords(gold, test, g, t)
            gold_run, test_run = gold_forms[first_g:g], test_forms[first_t:t]
            if gold_run == test_run:
                found[first_t:t] = range(first_g, g)
                continue
            if max(len(gold_run), len(test_run)) > _MAX_AROUND_MULTIWORDS:
                file, line = test.place(tests[min(first_t, test_size - 1)][0])
                raise past_limit(_MAX_AROUND_MULTIWORDS, "words in multiword tokens that overlap", file, line)
            for gold_at, test_at in _common_subsequence(gold_run, test_run):
                found[first_t + test_at] = first_g + gold_at
        elif golds[g] == tests[t]:
            found[t] = g
            g, t = g + 1, t + 1
        elif golds[g][0] <= tests[t][0]:
            g += 1
        else:
            t += 1
    return found


def _forms(side: Passage) -> list[str]:
    """Each word in lower case. As in the UD scorer, only a word within a multiword token keeps its spaces."""
    words = list(chain.from_iterable(sentence.words for sentence in side.sentences))
    if _ZS.search("".join(words)):
        words = [word if at in side.in_multiword else bare(word) for at, word in enumerate(words)]
    return list(map(str.lower, words))


def _around_multiwords(gold: Passage, test: Passage, g: int, t: int) -> tuple[int, int, int, int]:
    """The shortest piece of text that no multiword token sticks out of, given the index of a word of each side.

    It gives the indices of the piece's first gold word and first test word, and then those after its last.
    """
    golds, tests = gold.word_extents, test.word_extents
    if g in gold.in_multiword:
        start, end = golds[g]
        t += t not in test.in_multiword and tests[t][0] < start
    else:
        start, end = tests[t]
        g += golds[g][0] < start
    first_g, first_t = g, t
    while _is_inside(gold, g, end) or _is_inside(test, t, end):
        if t == len(tests) or (g < len(golds) and golds[g][0] <= tests[t][0]):
            if golds[g][1] > end and g in gold.in_multiword:
                end = golds[g][1]
            g += 1
        else:
            if tests[t][1] > end and t in test.in_multiword:
                end = tests[t][1]
            t += 1
    return first_g, first_t, g, t


def _is_inside(side: Passage, index: int, end: int) -> bool:
    """Whether a word belongs to a piece of text. One of a multiword token need only start before the piece's end."""
    if index in side.in_multiword:
        return side.word_extents[index][0] < end
    return index < len(side.word_extents) and side.word_extents[index][1] <= end


def _common_subsequence(gold: list[str], test: list[str]) -> Iterator[tuple[int, int]]:
    """The indices of a longest one. Where two are as long, gold words are given up first."""
    longest = [[0] * (len(test) + 1) for _ in range(len(gold) + 1)]
    for g in reversed(range(len(gold))):
        for t in reversed(range(len(test))):
            if gold[g] == test[t]:
                longest[g][t] = 1 + longest[g + 1][t + 1]
            else:
                longest[g][t] = max(longest[g + 1][t], longest[g][t + 1])
    g = t = 0
    while g < len(gold) and t < len(test):
        if gold[g] == test[t]:
            yield g, t
            g, t = g + 1, t + 1
        elif longest[g][t] == longest[g + 1][t]:
            g += 1
        else:
            t += 1
