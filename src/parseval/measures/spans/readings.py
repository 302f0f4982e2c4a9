"""Finding the gold's words in a test tree, however its system wrote it."""

import re
from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from typing import NamedTuple

from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.notation.untagged import parse_bare, parse_untagged
from parseval.corpus.penn import plain
from parseval.corpus.record import Record
from parseval.corpus.tree import TRACE, MalformedTree, Tree
from parseval.measures.spans.convention import Gold, continuous
from parseval.memo import Memo

_UNKNOWN = ("<unk>", "unk", "<oov>")
_NUMBER = re.compile(r"[\dn][\dn.,]*")
_simple = Memo[str, str](lambda word: _NUMBER.sub("n", plain(word).lower())).__getitem__


class Reading(NamedTuple):
    """A test tree, and which of its words are the gold's scored ones."""

    tree: Tree
    kept: list[bool]
    differing: int
    """How many of its words are spelt otherwise than case, digits and unknown words explain."""


class Readings:
    """A tree may have tags and labels, labels alone, or neither. Only the gold's words can tell which."""

    def __init__(self) -> None:
        self._notations: list[Callable[[str], Tree]] = [parse_tree, parse_untagged, parse_bare]
        self._latest: tuple[Gold, Record, Reading | None] | None = None

    def best(self, gold: Gold, test: Record) -> Reading | None:
        """None if no reading has as many words as the gold, with or without those that are not scored."""
        if not self._latest or self._latest[0] is not gold or self._latest[1] is not test:
            found = None
            for tree in self.trees(test):
                reading = _aligned(gold, tree)
                if reading and (not found or reading.differing < found.differing):
                    found = reading
                if found and not found.differing:
                    break
            self._latest = gold, test, found
        return self._latest[2]

    def trees(self, test: Record) -> Iterator[Tree]:
        if test.notation not in self._notations or not test.text:
            yield continuous(test.parse(), test)
            return
        for notation in self._notations:
            with suppress(MalformedTree):
                yield Record(test.text, test.file, test.line, None, notation).parse()


def _is_same(gold: str, test: str) -> bool:
    return gold == test or _simple(gold) == _simple(test) or test.lower() in _UNKNOWN


def _differing(gold: Sequence[str], test: Sequence[str]) -> int:
    return 0 if gold == test else sum(not _is_same(*pair) for pair in zip(gold, test))


def _aligned(gold: Gold, test: Tree) -> Reading | None:
    spoken = [index for index, tag in enumerate(test.tags) if tag != TRACE]
    words = [test.words[index] for index in spoken]
    gold_words = gold.tree.text()
    gold_kept = [kept for kept, tag in zip(gold.kept, gold.tree.tags) if tag != TRACE]
    if len(words) == len(gold.words):
        kept, differing = [True] * len(words), _differing(gold.words, words)
    elif len(words) == len(gold_words):
        kept, differing = gold_kept, _differing(gold_words, words)
    elif (found := _with_some_left_out(gold, words)) is not None:
        kept, differing = found, 0
    else:
        return None
    places = {index for index, is_kept in zip(spoken, kept) if is_kept}
    return Reading(test, [index in places for index in range(len(test.words))], differing)


def _with_some_left_out(gold: Gold, words: list[str]) -> list[bool] | None:
    """For a test that has every scored word, and only some of the others."""
    kept: list[bool] = []
    for word, is_scored in zip(gold.tree.words, gold.kept):
        following = words[len(kept)] if len(kept) < len(words) else None
        if following is not None and (_is_same(word, following) if is_scored else _simple(word) == _simple(following)):
            kept.append(is_scored)
        elif is_scored:
            return None
    return kept if len(kept) == len(words) else None
