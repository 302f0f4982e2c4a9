"""Without a parameter file, the Penn Treebank's tags say which words are scored. The gold must then have them."""

from collections import Counter
from collections.abc import Iterable
from itertools import chain

from parseval.corpus import penn
from parseval.corpus.tree import TRACE, Tree
from parseval.errors import InputError, Notice
from parseval.messages import Message, Option

_ADVICE = Message(
    "give ", Option("params"), " a file with a DELETE_LABEL for each tag of punctuation, such as the bundled chinese"
)


def keeps_penn_words(tree: Tree) -> list[bool]:
    return [tag in penn.WORD_TAGS for tag in tree.tags]


def tags_of(trees: Iterable[Tree]) -> Counter[str]:
    """How often each tag is on a word. Traces are left out, since other treebanks mark them in the same way."""
    tags = Counter(chain.from_iterable(tree.tags for tree in trees))
    del tags[TRACE]
    return tags


def refuse_other_tags(tags: Counter[str], file: str) -> None:
    """Raises if most words have no Penn tag. A score would be only of the rest, such as the nouns of Chinese."""
    others = Counter({tag: times for tag, times in tags.items() if tag not in penn.TAGS})
    if 2 * others.total() > tags.total():
        examples = ", ".join(tag or "none" for tag, _ in others.most_common(3))
        message = f"most tags are not the Penn Treebank's ({examples}), so their words would be left out; "
        raise InputError(Message(message, _ADVICE), file)


def doubt_of_tags(tags: Counter[str], file: str) -> Notice | None:
    """A warning, if over a quarter of the words have no Penn tag."""
    if examples := penn.foreign(tags.elements(), penn.TAGS):
        message = f"the tags are not the Penn Treebank's ({examples}), and words with such tags are left out; "
        return Notice(Message(message, _ADVICE), file)
    return None
