"""Without a parameter file, the Penn Treebank's tags say which words are scored. The gold must then have them."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

from parseval.corpus import penn
from parseval.corpus.tree import TRACE, Tree
from parseval.errors import InputError, Notice, Warn
from parseval.messages import Message, Option

_ADVICE = Message(
    "give ", Option("params"), " a file with a DELETE_LABEL for each tag of punctuation, such as the bundled chinese"
)


def keeps_penn_words(tree: Tree) -> list[bool]:
    return [tag in penn.WORD_TAGS for tag in tree.tags]


class TagCounts(NamedTuple):
    """How many words some gold trees have, and which of their tags are not Penn's."""

    words: int
    """Traces are left out, since other treebanks mark them in the same way."""
    others: dict[str, int]

    @classmethod
    def of(cls, tags: Sequence[str]) -> "TagCounts":
        others = {} if penn.TAGS.issuperset(tags) else Counter(tag for tag in tags if tag not in penn.TAGS)
        return cls(len(tags) - tags.count(TRACE), others)

    @classmethod
    def summed(cls, parts: Sequence["TagCounts"]) -> "TagCounts":
        others = Counter[str]()
        for part in parts:
            if part.others:
                others.update(part.others)
        return cls(sum(part.words for part in parts), others)

    @property
    def are_mostly_others(self) -> bool:
        return 2 * sum(self.others.values()) > self.words

    def refuse_if_most_are_others(self, file: str) -> None:
        """A score would be only of the words that happen to have a Penn tag, such as the nouns of Chinese."""
        if self.are_mostly_others:
            message = f"most tags are not the Penn Treebank's ({self._examples()}), so their words would be left out; "
            raise InputError(Message(message, _ADVICE), file)

    def warn_if_many_are_others(self, file: str, warn: Warn) -> None:
        if 4 * sum(self.others.values()) > self.words:
            message = f"many tags are not the Penn Treebank's ({self._examples()}), and their words are left out"
            warn(Notice(Message(f"{message}; ", _ADVICE), file))

    def _examples(self) -> str:
        return ", ".join(tag or "none" for tag, _ in Counter(self.others).most_common(3))
