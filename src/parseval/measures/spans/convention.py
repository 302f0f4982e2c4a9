"""Which words and spans of a tree count, under the convention of Kim et al. (2019)."""

from collections.abc import Callable, Sequence
from itertools import accumulate, compress
from typing import NamedTuple

from parseval.corpus import penn
from parseval.corpus.record import TreeText
from parseval.corpus.tree import WRAPPERS, Tree
from parseval.errors import InputError
from parseval.messages import Command, Message

Span = tuple[int, int]
"""The index of a phrase's first scored word, and the index after its last."""

WordRule = Callable[[Tree], list[bool]]
"""Says of each word of a gold tree whether it is scored."""


class Phrases(NamedTuple):
    """The labels and spans of a sentence's scored phrases, in order of opening. A span may be repeated."""

    labels: list[str]
    spans: list[Span]


class GoldSentence(NamedTuple):
    """A gold sentence, with the words and phrases of it that are scored."""

    tree: Tree
    kept: list[bool]
    """For each word of the tree, whether it is scored."""
    words: list[str]
    phrases: Phrases
    whole: Span
    """The span of the whole sentence."""
    file: str
    line: int
    number: None = None

    @classmethod
    def of(cls, record: TreeText, keeps: WordRule) -> "GoldSentence":
        tree = continuous_tree(record)
        kept = keeps(tree)
        words = list(compress(tree.words, kept))
        return cls(tree, kept, words, scored_phrases(tree, kept), (0, len(words)), record.file, record.line)

    def known_words(self) -> list[str]:
        return self.words


def continuous_tree(record: TreeText) -> Tree:
    """The record's tree. Its format may allow branches to cross, but a span cannot have a gap."""
    tree = record.parse()
    if not tree.order:
        return tree
    if any(tree.gapped()):
        message = Message("this tree has crossing branches; score it with ", Command("brackets"))
        raise InputError(message, record.file, record.line)
    return tree.in_word_order()._replace(tags=[penn.split_label(tag)[0] for tag in tree.tags])


def scored_phrases(tree: Tree, kept: Sequence[bool]) -> Phrases:
    """The phrases that cover two or more of the kept words, with their positions counted in those words.

    A wrapper such as ROOT is left out, and so is one bracket around the whole sentence. If there are more of those, as
    with S over VP in "Shut the door", the others stay. The published figures have this quirk.
    """
    kept_before = list(accumulate(kept, initial=0))
    labels, spans = [], []
    for label, start, end in tree.brackets:
        start, end = kept_before[start], kept_before[end]
        if end - start > 1:
            labels.append(label)
            spans.append((start, end))
    whole = (0, kept_before[-1])
    if len(spans) > 1 and labels[0] in WRAPPERS and spans[1] == whole:
        del labels[0], spans[0]
    if spans and spans[0] == whole:
        del labels[0], spans[0]
    return Phrases(labels, spans)


def is_binary(spans: set[Span], words: int) -> bool:
    """Whether these are as many spans as a tree over so many words can have, leaving aside the whole sentence."""
    return len(spans) - ((0, words) in spans) == words - 2
