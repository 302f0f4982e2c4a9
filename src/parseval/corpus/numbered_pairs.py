"""Pairing the sentences of relation files, which must agree in length and in numbering."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import zip_longest
from typing import Protocol, TypeVar

from parseval.corpus.relation import Sentence
from parseval.corpus.sentence_text import line_of
from parseval.errors import InputError, counted, excerpt


class Located(Protocol):
    @property
    def file(self) -> str: ...
    @property
    def line(self) -> int: ...
    @property
    def number(self) -> int | None: ...


S = TypeVar("S", bound=Located)


def in_step(streams: dict[str, tuple[str, Iterable[S]]]) -> Iterator[Sequence[S]]:
    """One sentence from each stream at a time. The keys are RASP's roles, and each value has the corpus's name."""
    iterators = [iter(stream) for _, stream in streams.values()]
    for done, row in enumerate(zip_longest(*iterators)):
        if None in row:
            counts = [done + (item is not None) + sum(1 for _ in rest) for item, rest in zip(row, iterators)]
            names = [name for name, _ in streams.values()]
            sizes = ", ".join(f"{name} has {counted(count, 'sentence')}" for name, count in zip(names, counts))
            raise InputError(
                f"Reached end of file at different times ({sizes}); give a failed parse its number and no relations",
                names[counts.index(done)],
            )
        numbers = {item.number for item in row}
        if len(numbers) > 1 and len(numbers - {None}) > 1:
            listed = ", ".join(f"{item.number or done + 1} ({role})" for role, item in zip(streams, row))
            odd = next(item for item in reversed(row) if item.number not in (None, done + 1))
            message = f"Mismatch in sentence numbers: {listed}; number the sentences alike in every file"
            raise InputError(message, odd.file, odd.line)
        yield row


def check_tokens(gold: Sentence, test: Sentence) -> None:
    """Dependencies between positions mean nothing unless both sides have the same words."""
    if gold.words == test.words:
        return
    for index, pair in enumerate(zip_longest(gold.words, test.words)):
        if None in pair or "".join(pair[0].split()) != "".join(pair[1].split()):
            ours, theirs = ("the sentence's end" if word is None else f"'{excerpt(word)}'" for word in pair)
            raise InputError(
                f"the tokenisation differs: word {index + 1} is {theirs}, against {ours} at "
                f"{gold.file}:{line_of(gold, min(index, len(gold.words) - 1))}; parse the gold's own tokens",
                test.file,
                line_of(test, min(index, len(test.words) - 1)),
            )
