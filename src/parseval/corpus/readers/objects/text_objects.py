"""Sentences that come as strings or as tuples, laid out as a file so that the readers of files can read them."""

import io
from collections.abc import Iterable, Iterator, Mapping, Sequence
from itertools import chain, repeat

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.relations import quote
from parseval.corpus.readers.format import SENTENCE_NUMBER
from parseval.corpus.relation import UNSPECIFIED
from parseval.errors import InputError, Warn, excerpt


class ItemFile(TextFile):
    """The items of a list, one after another. Every line bears the number of its item, so that messages give that."""

    def __init__(self, texts: Sequence[str], name: str, warn: Warn, first: int = 1) -> None:
        items = [(text.removesuffix("\n") + "\n").encode(errors="replace").splitlines() for text in texts]
        content = b"\n".join([*chain.from_iterable(items), b""])
        super().__init__(name, lambda: io.BytesIO(content), warn, size=len(content))
        self._lengths, self._first = list(map(len, items)), first

    def blocks(self, composed: bool = True) -> Iterator[tuple[int, list[str]]]:
        numbers = chain.from_iterable(repeat(number, size) for number, size in enumerate(self._lengths, self._first))
        lines = chain.from_iterable(block for _, block in super().blocks(composed))
        return ((number, [line]) for line, number in zip(lines, numbers))


def texts_of(items: Sequence[object], name: str, first: int) -> list[str]:
    """The text of each item. The values of a tuple are quoted, so that nothing is lost."""
    return [_text(item, name, number) for number, item in enumerate(items, first)]


def numbered(texts: Sequence[str], first: int) -> Sequence[str]:
    """Sentences of relations, each after its number, unless they bring their own."""
    lines = (line.strip() for text in texts[:300] for line in text.split("\n"))
    if any(map(SENTENCE_NUMBER.fullmatch, lines)):
        return texts
    return [f"{number}\n{text}" for number, text in enumerate(texts, first)]


def as_paragraphs(texts: Sequence[str]) -> list[str]:
    """The sentences, each with one blank line after it."""
    return [text.rstrip("\r\n") + "\n\n" for text in texts]


def are_lines(texts: Sequence[str]) -> bool:
    """Whether each item may be a line of a file, and not a whole sentence."""
    return not any("\n" in text.strip() for text in texts)


def _text(sentence: object, name: str, number: int) -> str:
    if sentence is None or isinstance(sentence, str):
        return sentence or ""
    kind = type(sentence).__name__
    if isinstance(sentence, Iterable) and not isinstance(sentence, Mapping):
        items = list(sentence)
        if all(isinstance(item, str | tuple | list) for item in items):
            return "\n".join(item if isinstance(item, str) else _relation(item) for item in items)
        kind += " of " + next(type(item).__name__ for item in items if not isinstance(item, str | tuple | list))
    fault = f"sentence {number}, of type {kind}, is neither a tree, dependencies nor relations"
    advice = "give its text in brackets or CoNLL-U, which for some libraries is map(str, sentences)"
    raise InputError(f"{fault} ({excerpt(repr(sentence), 40)}); {advice}", name)


def _relation(values: Iterable[object]) -> str:
    """None is an unspecified slot."""
    return f"({' '.join(UNSPECIFIED if value in (None, '') else quote(str(value)) for value in values)})"
