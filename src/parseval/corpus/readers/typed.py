"""Stanford's typed dependencies, `nsubj(hunt-2, Owls-1)`, with a blank line after each sentence."""

import re
from collections.abc import Iterator

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.readers.blocks import Block, paragraphs
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.record import Blank
from parseval.corpus.relation import Relation, Sentence
from parseval.errors import InputError, excerpt

_TERM = r"(.{1,999}?)-(\d{1,9})('*)"
DEPENDENCY = re.compile(rf"([^\s()]+)\({_TERM}, ?{_TERM}\)")


def _fit(sample: Sample) -> float:
    return sample.share(DEPENDENCY.fullmatch)


def sentence(block: Block) -> Sentence:
    """A copy of a word, as in `flew-2'`, keeps its marks, so that it is not taken for the word itself."""
    if len(block.texts) > MAX_RELATIONS:
        raise past_limit(MAX_RELATIONS, "relations", block.file.name, block.line)
    relations = []
    words: dict[str, str] = {}
    for text, line in zip(block.texts, block.lines):
        found = DEPENDENCY.fullmatch(text)
        if not found:
            message = f"'{excerpt(text)}' is not a typed dependency; write one a line, as nsubj(hunt-2, Owls-1)"
            raise InputError(message, block.file.name, line)
        label, head, head_at, head_copy, dependent, dependent_at, copy = found.groups()
        for word, position in ((head, head_at), (dependent, dependent_at)):
            if words.setdefault(position, word) != word:
                message = f"word {position} is both '{excerpt(words[position])}' and '{excerpt(word)}'"
                raise InputError(f"{message}; put a blank line between sentences", block.file.name, line)
        relations.append(
            Relation(label, head + head_copy, dependent + copy, None, None, int(head_at), int(dependent_at))
        )
    return Sentence(relations, block.file.name, block.line, None, block.words, block.lines, plain=True)


def _read(file: TextFile, _: Reading) -> Iterator[Sentence | Blank]:
    return (block if isinstance(block, Blank) else sentence(block) for block in paragraphs(file))


FORMAT = Format("typed dependencies", Kind.TYPED, _fit, _read)
