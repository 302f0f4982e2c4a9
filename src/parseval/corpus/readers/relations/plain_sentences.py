"""A short cut for the ordinary sentences of a numbered GR file: a number, and then nothing but plain relations."""

from collections.abc import Iterator
from itertools import pairwise
from typing import Any

from parseval.corpus.files.text import TextFile
from parseval.corpus.notation.plain_lines import plain_reader
from parseval.corpus.readers.format import SENTENCE_NUMBER
from parseval.corpus.relation import Relation, RelationSentence, Vocabulary

Lines = tuple[int, list[str]]
"""The number of a line, and the text of that line and of some after it."""

_AT_ONCE = 1000
"""So few lines that their relations stay in the processor's cache, and no sentence among them is past the limit."""


def plain_sentences(file: TextFile, vocabulary: Vocabulary) -> Iterator[RelationSentence | Lines]:
    """The whole file in order: each ordinary sentence, and the lines between them for the full reader.

    A sentence is taken only if the next number is in sight, so it is whole, and it is never the last of the file.
    """
    read = plain_reader(vocabulary)
    for first, lines in file.blocks():
        for start in range(0, len(lines), _AT_ONCE):
            some = lines[start : start + _AT_ONCE]
            yield from _divided(file.name, first + start, some, read(some))


def _divided(
    name: str, first: int, lines: list[str], found: list[Relation | None]
) -> Iterator[RelationSentence | Lines]:
    numbers = [
        (index, int(written[1]))
        for index, relation in enumerate(found)
        if relation is None and lines[index] and (written := SENTENCE_NUMBER.fullmatch(lines[index]))
    ]
    done = 0
    for (start, number), (end, _) in pairwise(numbers):
        top, bottom = start + 1, end
        while not lines[top]:
            top += 1
        while bottom > top and not lines[bottom - 1]:
            bottom -= 1
        relations: list[Any] = found[top:bottom]
        if all(relations):
            if done < start:
                yield first + done, lines[done:start]
            yield RelationSentence(relations, name, first + start, number, (), range(first + top, first + bottom), True)
            done = end
    yield first + done, lines[done:]
