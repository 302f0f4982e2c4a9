"""A test given in Python as a list of `(start, end)` for each sentence, counted in the scored words."""

from collections.abc import Iterable, Sequence, Set
from numbers import Number
from operator import index
from typing import Any, NamedTuple

from parseval.corpus.corpus import Corpus
from parseval.corpus.readers.trees import span_lines
from parseval.errors import InputError, excerpt
from parseval.measures.spans.convention import GoldSentence, Phrases, Span


class SpanList(NamedTuple):
    """The spans of one sentence. A failed parse has None."""

    spans: list[Span] | None
    file: str
    line: int
    number: None = None

    def known_words(self) -> list[str]:
        return []

    def scored_phrases(self, gold: GoldSentence) -> Phrases:
        """The spans of two or more words, without one copy of the whole sentence, as for a tree."""
        spans, size = self.spans or [], len(gold.words)
        for start, end in spans:
            if end > size:
                words = excerpt(" ".join(gold.words), 40)
                message = (
                    f"the span ({start}, {end}) runs past the end of its sentence, which has {size} scored words "
                    f"('{words}' at {gold.file}:{gold.line}); count from 0, and do not count punctuation"
                )
                raise InputError(message, self.file, self.line)
        scored = [(start, end) for start, end in spans if end - start > 1]
        if gold.whole in scored:
            scored.remove(gold.whole)
        return Phrases([""] * len(scored), scored)


def is_span_list(item: object) -> bool:
    """Whether this is a list, set or array that is empty or holds numbers, and so cannot be a tree."""
    members = _as_list(item)
    if not members:
        return members is not None
    return any(
        isinstance(value, Number) or hasattr(value, "__index__") for value in _as_list(members[0]) or members[:1]
    )


def span_corpus(items: Iterable[object], name: str, first: int) -> Corpus:
    """The corpus of these lists of spans, numbered from `first`. Its format is that of the files that hold spans."""
    lists = [SpanList(_spans(item, name, number), name, number) for number, item in enumerate(items, first)]
    return Corpus(name, span_lines.FORMAT, objects=lists)


def holds_span_lists(corpus: Corpus) -> bool:
    return bool(corpus.objects) and isinstance(corpus.objects[0], SpanList)


def _as_list(item: Any) -> list[Any] | None:
    """The members of a list, tuple, set or array. Arrays are known by their `tolist`, so numpy is not imported."""
    if hasattr(item, "tolist"):
        item = item.tolist()
    is_collection = isinstance(item, Sequence | Set) and not isinstance(item, str | bytes)
    return list(item) if is_collection and not hasattr(item, "label") else None


def _spans(item: object, name: str, number: int) -> list[Span] | None:
    if item is None:
        return None
    members = _as_list(item)
    if members is None:
        message = f"expected a list of (start, end), as for the other sentences, not {type(item).__name__}"
        raise InputError(f"{message}; give None for a failed parse", name, number)
    return [_span(member, name, number) for member in members]


def _span(member: Any, name: str, number: int) -> Span:
    try:
        start, end = map(index, member)
    except (TypeError, ValueError):
        message = f"{excerpt(repr(member), 40)} is not a span"
        advice = "give each sentence a list of (start, end), in whole numbers"
        raise InputError(f"{message}; {advice}", name, number) from None
    if not 0 <= start < end:
        advice = "count from 0, and end each span at the index after its last word"
        raise InputError(f"({start}, {end}) is not a span of the sentence; {advice}", name, number)
    return start, end
