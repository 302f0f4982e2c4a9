"""The shapes in which a system may write its trees. Only the gold's words can tell which a file has."""

from collections.abc import Callable
from functools import lru_cache
from typing import NamedTuple

from parseval.corpus.limits import LimitError
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.notation.untagged import parse_bare, parse_untagged
from parseval.corpus.record import TreeText
from parseval.corpus.tree import MalformedTree, Tree
from parseval.errors import InputError
from parseval.measures.spans.convention import GoldSentence, continuous_tree, is_binary, scored_phrases
from parseval.measures.spans.omissions import LAST_RESORT
from parseval.measures.spans.parentheses import PARENTHESES, with_parentheses_escaped
from parseval.measures.spans.words import WordFit, fit_words

_INNER_SPACE = "\N{NO-BREAK SPACE}"


class Shape(NamedTuple):
    parse: Callable[[str], Tree]
    has_tags: bool
    has_labels: bool

    def tree(self, test: TreeText) -> Tree | None:
        """The test read in this shape, or None if it cannot be. A tree that is not written in brackets has only one."""
        if not test.text or test.notation not in (parse_tree, parse_untagged):
            return continuous_tree(test)
        return _parsed(test, self.parse)

    def fit(self, gold: GoldSentence, test: TreeText) -> WordFit | None:
        """How the test stands for the gold sentence, in a file of this shape.

        A stray tree of another shape is taken only as a last resort, and only if its words are the gold's.
        """
        if fit := self.own_fit(gold, test):
            return fit
        if len(gold.words) > 1:
            for other in SHAPES:
                if other is not self and (fit := other.own_fit(gold, test)) and not fit.other_words:
                    return fit._replace(credit=LAST_RESORT)
        return None

    def own_fit(self, gold: GoldSentence, test: TreeText) -> WordFit | None:
        """The same, with no other shape tried."""
        tree = self.tree(test)
        fit = tree and fit_words(gold, tree)
        if self.has_tags:
            return fit if tree else self._fit_of_text(gold, _with_words_joined(test.text, gold))
        if PARENTHESES.keys().isdisjoint(gold.tree.words):
            return fit
        # Words that are parentheses may pass for brackets, so both readings are tried.
        other = self._fit_of_text(gold, with_parentheses_escaped(test.text, gold.tree.text(), self.has_labels))
        return other if other and (not fit or fit.other_words or _is_binary(gold, other)) else fit

    def _fit_of_text(self, gold: GoldSentence, text: str | None) -> WordFit | None:
        try:
            return fit_words(gold, self.parse(text)) if text else None
        except (MalformedTree, LimitError):
            return None


SHAPES = (
    Shape(parse_tree, has_tags=True, has_labels=True),  # (X (T the) (X (T big) (T dog)))
    Shape(parse_untagged, has_tags=False, has_labels=True),  # (X the (X big dog))
    Shape(parse_bare, has_tags=False, has_labels=False),  # (the (big dog))
)


@lru_cache(maxsize=32)  # a tree may be tried against several gold sentences
def _parsed(test: TreeText, parse: Callable[[str], Tree]) -> Tree | None:
    """A reading that is past a limit cannot be the gold's sentence. In the wrong shape, tags count as words."""
    try:
        return parse(test.text)
    except (MalformedTree, LimitError):
        return None
    except InputError as error:
        raise type(error)(error.message, test.file, test.line) from None


def _with_words_joined(text: str, gold: GoldSentence) -> str | None:
    """The text with no-break spaces inside the gold's words, as Vietnamese needs. None if no word has a space."""
    spaced = [word for word in gold.tree.words if _INNER_SPACE in word]
    for word in sorted(spaced, key=len, reverse=True):
        text = text.replace(f" {word.replace(_INNER_SPACE, ' ')})", f" {word})")
    return text if spaced else None


def _is_binary(gold: GoldSentence, fit: WordFit) -> bool:
    return is_binary(set(scored_phrases(fit.tree, fit.kept).spans), len(gold.words))
