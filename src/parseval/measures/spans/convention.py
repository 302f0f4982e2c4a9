"""Which words and spans of a tree count, and the baselines that need no parser."""

from collections.abc import Callable, Sequence
from itertools import accumulate, compress
from typing import NamedTuple

from parseval.corpus.penn import split_label
from parseval.corpus.record import Record
from parseval.corpus.tree import WRAPPERS, Bracket, Tree
from parseval.errors import InputError
from parseval.tally import Tally

Span = tuple[int, int]
BASELINES = ("left", "right", "upper_bound")


class Gold(NamedTuple):
    """A gold sentence, pruned."""

    tree: Tree
    kept: list[bool]
    words: list[str]
    brackets: list[Bracket]
    file: str
    line: int
    number: None = None

    @classmethod
    def of(cls, record: Record, keeps: Callable[[Tree], list[bool]]) -> "Gold":
        tree = continuous(record.parse(), record)
        kept = keeps(tree)
        brackets = [(split_label(label)[0], start, end) for label, start, end in scored_brackets(tree, kept)]
        return cls(tree, kept, list(compress(tree.words, kept)), brackets, record.file, record.line)

    def known_words(self) -> list[str]:
        return self.words


def continuous(tree: Tree, record: Record) -> Tree:
    if not tree.order:
        return tree
    if any(tree.gapped()):
        raise InputError("this tree has crossing branches; score it with `parseval brackets`", record.file, record.line)
    return tree.in_word_order()._replace(tags=[split_label(tag)[0] for tag in tree.tags])


def scored_brackets(tree: Tree, kept: Sequence[bool]) -> list[Bracket]:
    """Those of two or more kept words, less any wrapper, and less the last to close.

    That last one is normally the whole sentence. Only one copy goes, so a chain such as S over VP leaves the whole
    span in. The published figures have this quirk.
    """
    before = list(accumulate(kept, initial=0))
    brackets = [(label, before[start], before[end]) for label, start, end in tree.brackets]
    brackets = [bracket for bracket in brackets if bracket[2] - bracket[1] > 1]
    if len(brackets) > 1 and brackets[0][0] in WRAPPERS and brackets[0][1:] == brackets[1][1:]:
        del brackets[0]
    if brackets:
        del brackets[max(range(len(brackets)), key=lambda index: (brackets[index][2], -index))]
    return brackets


def tally(gold: set[Span], test: set[Span]) -> Tally:
    return Tally(len(gold & test), len(gold), len(test))


def baselines(gold: set[Span], words: int) -> list[Tally]:
    """In the order of `BASELINES`. The upper bound is any binary tree that has all the gold's spans."""
    left, right = {(0, end) for end in range(2, words)}, {(start, words) for start in range(1, words - 1)}
    return [tally(gold, left), tally(gold, right), Tally(len(gold - {(0, words)}), len(gold), words - 2)]


def sentence_f1(counts: Tally) -> float:
    """With no span on either side, as in a sentence of two words, the parse is perfect."""
    return counts.f1 if counts.gold or counts.test else 100.0
