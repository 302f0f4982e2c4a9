"""Stanza's documents, sentences and constituency trees."""

from collections.abc import Iterator
from typing import Any

from parseval.corpus.limits import MAX_BRACKETS, past_limit
from parseval.errors import InputError

_ATTRIBUTES = ("id", "text", "lemma", "upos", "xpos", "feats", "head", "deprel", "deps")


def is_document(item: object) -> bool:
    sentences = getattr(item, "sentences", None)
    return isinstance(sentences, list | tuple) and all(map(is_sentence, sentences[:1]))


def is_sentence(item: object) -> bool:
    """The sentences of supar and udapi have `words` too, but theirs are of other kinds."""
    words = getattr(item, "words", None)
    return isinstance(words, list | tuple) and all(hasattr(word, "text") and hasattr(word, "id") for word in words[:1])


def is_tree(item: object) -> bool:
    return hasattr(item, "children") and isinstance(getattr(item, "label", 0), str | None)


def has_tree(item: object) -> bool:
    return is_sentence(item) and getattr(item, "constituency", None) is not None


def has_heads(item: Any) -> bool:
    return is_sentence(item) and any(getattr(word, "head", None) is not None for word in item.words)


def with_documents_opened(items: list[Any]) -> list[Any]:
    """Each document gives way to its sentences. One that has none is a failed parse."""
    opened: list[Any] = []
    for item in items:
        opened += (item.sentences or [None]) if is_document(item) else [item]
    return opened


def rows(sentence: Any) -> Iterator[dict[str, Any]]:
    """A dict for each multiword token, word and empty node of a sentence."""
    multiwords = {token.words[0].id: token for token in getattr(sentence, "tokens", ()) if len(token.words) > 1}
    for word in sentence.words:
        if word.id in multiwords:
            token = multiwords[word.id]
            yield {"id": f"{word.id}-{token.words[-1].id}", "text": token.text}
        yield {name: getattr(word, name, None) for name in _ATTRIBUTES}
    for node in getattr(sentence, "empty_words", ()):
        yield {"id": ".".join(map(str, node.id)), "text": node.text, "deps": node.deps}


class _Phrase(list[Any]):
    """A node in the shape of an `nltk.Tree`: a list of children that has a label."""

    def __init__(self, label: str | None) -> None:
        self._label = label or ""

    def label(self) -> str:
        return self._label


def as_nltk_tree(item: Any, name: str, number: int) -> object:
    """A tree of Stanza's, or that of a sentence or a one-sentence document, in nltk's shape. All else is unchanged."""
    if is_document(item) and len(item.sentences) < 2:
        (item,) = with_documents_opened([item])
    if is_sentence(item):
        if not has_tree(item):
            raise InputError("this sentence has no tree; add constituency to Stanza's processors", name, number)
        item = item.constituency
    if not is_tree(item):
        return item
    root = _Phrase(item.label)
    waiting, phrases = [(item, root)], 0
    while waiting:
        node, phrase = waiting.pop()
        for child in node.children:
            if child.children:
                phrase.append(_Phrase(child.label))
                waiting.append((child, phrase[-1]))
            else:
                phrase.append(child.label)
        phrases += 1
        if phrases > 2 * MAX_BRACKETS:
            raise past_limit(MAX_BRACKETS, "brackets", name, number)
    return root
