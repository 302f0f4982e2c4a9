"""Telling Python objects apart, and finding the sentences in a collection of them.

The classes of other libraries are recognised by their attributes, so none of those libraries is imported.
"""

from collections.abc import Iterable, Mapping
from typing import Any

from parseval.corpus.readers.objects import stanza_objects
from parseval.corpus.readers.objects.dependency_objects import is_parse
from parseval.corpus.readers.objects.tree_objects import is_discontinuous, is_tree, ranking, record
from parseval.corpus.values import is_missing
from parseval.errors import InputError

__all__ = ["is_discontinuous", "is_empty", "is_one_sentence", "is_tree", "items_of", "ranking", "record"]


def is_empty(item: object) -> bool:
    """Whether this is None, NaN, blank text or an empty list, each of which can stand for a failed parse."""
    if isinstance(item, str):
        return not item.strip()
    return is_missing(item) or (type(item) in (list, tuple) and not item)


def is_one_sentence(item: object) -> bool:
    """Whether this is what a parser returns for one input, and not a corpus."""
    is_text = isinstance(item, str) and item.lstrip().startswith("(") and "\n" not in item.strip()
    return is_missing(item) or is_text or is_tree(item) or is_parse(item)


def items_of(source: Any, name: str) -> list[Any]:
    """One object for each sentence or document. A corpus reader of nltk's stands for its parsed sentences.

    NaN becomes None, a failed parse.
    """
    if is_tree(source) or is_parse(source):
        return stanza_objects.with_documents_opened([source])
    try:
        source = source.parsed_sents() if hasattr(source, "parsed_sents") else source
        is_corpus = isinstance(source, Iterable) or hasattr(source, "iterate_from")
        items = list(source) if is_corpus and not isinstance(source, bytes | Mapping) else None
    except Exception as error:
        raise InputError(f"the sentences cannot be read ({type(error).__name__}: {error})", name) from error
    if items is None:
        raise InputError(f"expected a path or an iterable of sentences, not {type(source).__name__}", name)
    if not items:
        raise InputError("there are no sentences; if this is a generator, it may be used up", name)
    items = [item if isinstance(item, str | list) or not is_missing(item) else None for item in items]
    return stanza_objects.with_documents_opened(items)
