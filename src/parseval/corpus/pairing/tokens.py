"""Pairing the words of dependency files by their characters, so that tokens and sentence ends may differ."""

import re
from bisect import bisect_right
from collections import deque
from collections.abc import Iterator, Sequence
from itertools import accumulate, pairwise
from typing import NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.dependency import Dependencies
from parseval.corpus.limits import MAX_WORDS, past_limit
from parseval.corpus.pairing import Pairs
from parseval.errors import InputError, excerpt

_ZS = re.compile("[ \xa0\u1680\u2000-\u200a\u202f\u205f\u3000]")  # Unicode's category Zs
_MAX_STRETCH = 20 * MAX_WORDS
_MAX_AROUND_MULTIWORDS = 2000
Span = tuple[int, int]


def _bare(form: str) -> str:
    return _ZS.sub("", form)


class Passage:
    """One side's sentences, laid over the characters of their text."""

    def __init__(self) -> None:
        self.sentences: list[Dependencies] = []
        self.text = ""
        self.ends: list[int] = []
        """Of each sentence."""
        self.tokens: list[Span] = []
        self.spans: list[Span] = []
        """Of each word. The words of a multiword token all have its span."""
        self.in_multiword: set[int] = set()

    def add(self, sentence: Dependencies) -> None:
        forms, sizes = list(sentence.words), [1] * len(sentence.words)
        for start, end, form, _ in reversed(sentence.multiwords):
            forms[start:end], sizes[start:end] = [form], [end - start]
            self.in_multiword.update(range(len(self.spans) + start, len(self.spans) + end))
        text = "".join(forms)
        if _ZS.search(text):
            forms, text = list(map(_bare, forms)), _bare(text)
        offsets = list(accumulate(map(len, forms), initial=len(self.text)))
        tokens = list(pairwise(offsets))
        self.spans += (
            [span for span, size in zip(tokens, sizes) for _ in range(size)] if sentence.multiwords else tokens
        )
        self.tokens += tokens
        self.text += text
        self.ends.append(offsets[-1])
        self.sentences.append(sentence)

    def word_at(self, offset: int) -> int:
        return max(0, bisect_right(self.spans, (offset, len(self.text) + 1)) - 1)

    def forms(self) -> list[str]:
        return [word for sentence in self.sentences for word in sentence.words]

    def place(self, offset: int) -> tuple[str, int, str]:
        """The file and line of a character, and the words around it."""
        index = self.word_at(offset)
        files_and_lines = [(sentence.file, line) for sentence in self.sentences for line in sentence.lines]
        return *files_and_lines[index], excerpt(" ".join(self.forms()[max(0, index - 2) : index + 4]), 50)


class Stretch(NamedTuple):
    """The fewest sentences of each side that cover one piece of text."""

    gold: Passage
    test: Passage
    partners: Sequence[int | None] | None
    """For each test word, the index of its gold word, if it has one. None if every word has the one in its place."""


def stretches(pairs: Pairs, words_first: bool = False) -> Iterator[Stretch]:
    """With `words_first`, sentences that have the same words are paired word by word, whatever their tokens are."""
    golds, tests = _Queue(pairs.gold.read()), _Queue(pairs.test.read())
    while golds.peek() or tests.peek():
        gold, test = Passage(), Passage()
        for side, rest in ((gold, golds), (test, tests)):
            if rest.peek():
                side.add(rest.pop())
        if not gold.sentences or not test.sentences:
            raise _ends_early(pairs.gold, test, 0) if test.sentences else _ends_early(pairs.test, gold, 0)
        if len(gold.spans) == len(test.spans) and _is_word_by_word(gold, test, words_first, pairs.trust_order):
            yield Stretch(gold, test, None)
            continue
        checked = 0
        while True:
            checked = _check_text(gold, test, checked)
            behind = [(side, rest) for side, rest in ((gold, golds), (test, tests)) if len(side.text) == checked]
            if len(behind) == 2 and not _runs_into_multiword(gold, test, golds.peek(), tests.peek()):
                break
            for side, rest in behind:
                if not rest.peek():
                    ended, other = (pairs.gold, test) if side is gold else (pairs.test, gold)
                    raise _ends_early(ended, other, checked)
                side.add(rest.pop())
            if len(gold.spans) > _MAX_STRETCH:
                unit = "words with no sentence end that both files share"
                raise past_limit(_MAX_STRETCH, unit, test.sentences[0].file, test.sentences[0].line)
        yield Stretch(gold, test, _align(gold, test))


class _Queue:
    def __init__(self, sentences: Iterator[Dependencies]) -> None:
        self._sentences = sentences
        self._ahead: deque[Dependencies] = deque()

    def peek(self) -> Dependencies | None:
        if not self._ahead and (sentence := next(self._sentences, None)):
            self._ahead.append(sentence)
        return self._ahead[0] if self._ahead else None

    def pop(self) -> Dependencies:
        return self._ahead.popleft()


def _is_word_by_word(gold: Passage, test: Passage, words_first: bool, trust_order: bool) -> bool:
    if gold.text == test.text and gold.spans == test.spans and not gold.in_multiword and not test.in_multiword:
        return True
    if (
        trust_order
        and gold.text != test.text
        and not (gold.text.startswith(test.text) or test.text.startswith(gold.text))
    ):
        return True
    if not words_first and (gold.text != test.text or gold.spans != test.spans):
        return False
    words = gold.forms(), test.forms()
    return words[0] == words[1] or (words_first and list(map(_bare, words[0])) == list(map(_bare, words[1])))


def _runs_into_multiword(gold: Passage, test: Passage, *following: Dependencies | None) -> bool:
    """The words left over from tokens that differ can still be aligned within a multiword token that comes next."""
    if gold.tokens[-1] == test.tokens[-1] or not all(following):
        return False
    return any(each and each.multiwords and each.multiwords[0].start == 0 for each in following)


def _check_text(gold: Passage, test: Passage, start: int) -> int:
    """The offset up to which both sides have text, all of which agrees."""
    end = min(len(gold.text), len(test.text))
    if gold.text[start:end] == test.text[start:end]:
        return end
    offset = next(at for at in range(start, end) if gold.text[at] != test.text[at])
    (gold_file, gold_line, gold_words), (file, line, words) = gold.place(offset), test.place(offset)
    advice = "parse the gold's own text"
    if len(gold.spans) == len(test.spans) and len(gold.sentences) == len(test.sentences) == 1:
        advice += ", or give --trust-order to pair the words by position if only their spelling differs"
    message = f"the text differs from the gold's: '{words}' against '{gold_words}' at {gold_file}:{gold_line}"
    raise InputError(f"{message}; {advice}", file, line)


def _ends_early(ended: Corpus, other: Passage, offset: int) -> InputError:
    file, line, words = other.place(offset)
    last = deque(ended.read(), maxlen=1)
    message = f"the text ends, but {file}:{line} goes on ('{words}'); give both files the same text"
    return InputError(message, *((last[0].file, last[0].lines[-1]) if last else (ended.name, None)))


def _align(gold: Passage, test: Passage) -> list[int | None]:
    """Words pair where their spans are equal, and around multiword tokens by their forms."""
    partners: list[int | None] = [None] * len(test.spans)
    forms = (gold.forms(), test.forms()) if gold.in_multiword or test.in_multiword else ([], [])
    g = t = 0
    while g < len(gold.spans) and t < len(test.spans):
        if g in gold.in_multiword or t in test.in_multiword:
            golds, tests = _around_multiwords(gold, test, g, t)
            if max(len(golds), len(tests)) > _MAX_AROUND_MULTIWORDS:
                file, line, _ = test.place(test.spans[t][0])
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
    return [(forms[at] if at in side.in_multiword else _bare(forms[at])).lower() for at in places]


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
