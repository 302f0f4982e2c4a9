"""Stanford's typed dependencies, `nsubj(hunt-2, Owls-1)`, with a blank line after each sentence."""

import re
from collections.abc import Iterator

from parseval.corpus.contrast import contrasted
from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_RELATIONS, past_limit
from parseval.corpus.readers.format import Format, Kind, Reading, Sample
from parseval.corpus.readers.relations.blocks import SentenceLines, paragraphs
from parseval.corpus.record import Blank
from parseval.corpus.relation import Relation, RelationSentence
from parseval.errors import InputError, excerpt

NO_PARSE = "(())"
FAILURES = (NO_PARSE, "SENTENCE_SKIPPED_OR_UNPARSABLE")
"""What Stanford's parser prints for a sentence that it cannot parse."""
ENHANCED = "these dependencies are enhanced, so a word may have several heads; check that the gold's are too"
_TERM = r"(.{1,999}?)-(\d{1,9})('*)"
DEPENDENCY = re.compile(rf"([^\s()]+)\({_TERM}, ?{_TERM}\)")
_SPACED = re.compile(rf"([^\s()]+)\({_TERM}, {_TERM}\)")
"""Tried first, since a word such as `500-9,000` holds what would end a term if the space could be missing."""


def _fit(sample: Sample) -> float:
    if not any(map(DEPENDENCY.fullmatch, sample.lines)):
        return 0
    return sample.share(lambda line: line in FAILURES or DEPENDENCY.fullmatch(line))


def sentence(block: SentenceLines) -> RelationSentence:
    """A copy of a word, as in `flew-2'`, keeps its marks, so that it is not taken for the word itself."""
    if len(block.texts) > MAX_RELATIONS:
        raise past_limit(MAX_RELATIONS, "relations", block.file.name, block.line)
    relations = []
    words: dict[str, str] = {}
    for text, line in zip(block.texts, block.lines):
        found = _SPACED.fullmatch(text) or DEPENDENCY.fullmatch(text)
        if not found:
            message = f"'{excerpt(text)}' is not a typed dependency; write one a line, as nsubj(hunt-2, Owls-1)"
            raise InputError(message, block.file.name, line)
        label, head, head_at, head_copy, dependent, dependent_at, copy = found.groups()
        for word, position in ((head, head_at), (dependent, dependent_at)):
            if words.setdefault(position, word) != word:
                message = f"word {position} is both {' and '.join(contrasted(words[position], word))}"
                raise InputError(f"{message}; put a blank line between sentences", block.file.name, line)
        relations.append(
            Relation(label, head + head_copy, dependent + copy, None, None, int(head_at), int(dependent_at))
        )
    return RelationSentence(relations, block.file.name, block.line, None, block.words, block.lines, plain=True)


def _read(file: TextFile, _: Reading) -> Iterator[RelationSentence | Blank]:
    has_warned = False
    for paragraph in paragraphs(file):
        if isinstance(paragraph, Blank):
            yield paragraph
            continue
        for found in map(sentence, _divided(paragraph)):
            if not has_warned and is_enhanced(found):
                has_warned = True
                file.warn(ENHANCED, found.line)
            yield found


def is_enhanced(found: RelationSentence) -> bool:
    """Whether a word has several heads, or a copy, as it cannot in a basic tree."""
    dependents = {relation.dependent_at for relation in found.relations}
    return len(dependents) < len(found.relations)


def _divided(paragraph: SentenceLines) -> Iterator[SentenceLines]:
    """A failed parse is a sentence of its own, though no blank line follows it."""
    if not any(failure in paragraph.texts for failure in FAILURES):
        yield paragraph
        return
    block = None
    for text, line in zip(paragraph.texts, paragraph.lines):
        if text in FAILURES:
            if block:
                yield block
            yield SentenceLines(paragraph.file, line)
            block = None
        else:
            block = block or SentenceLines(paragraph.file, line)
            block.add(line, text)
    if block:
        yield block


FORMAT = Format("typed dependencies", Kind.TYPED, _fit, _read)
