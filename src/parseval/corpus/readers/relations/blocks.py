"""For the formats with a relation on each line: how they divide into sentences."""

from collections.abc import Iterable, Iterator, Sequence

from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, MAX_RELATIONS, past_limit, too_large
from parseval.corpus.readers.format import COMMENT, SENTENCE_NUMBER, Item, Sample, content
from parseval.corpus.readers.relations.plain_sentences import Lines
from parseval.corpus.record import Blank
from parseval.corpus.relation import RelationSentence
from parseval.corpus.tree import SPACE
from parseval.errors import excerpt


class SentenceLines:
    """The numbered lines of one sentence, not yet parsed."""

    def __init__(self, file: TextFile, line: int, number: int | None = None, words: Sequence[str] = ()) -> None:
        self.file, self.line, self.number, self.words = file, line, number, words
        self.texts: list[str] = []
        self.lines: list[int] = []
        self.last = False
        self._size = 0

    def add(self, line: int, *texts: str) -> None:
        """Consecutive lines, of which the first has this number."""
        self.texts += texts
        self.lines += range(line, line + len(texts))
        self._size += len("".join(texts))
        if self._size > MAX_BYTES:
            raise too_large(self.file.name, self.line)
        if len(self.texts) > 2 * MAX_RELATIONS:
            raise past_limit(MAX_RELATIONS, "relations", self.file.name, self.line)


def numbered_or_paragraphs(file: TextFile) -> Iterator[SentenceLines | Blank]:
    if Sample(file).is_numbered:
        return (each for each in numbered(file, file.blocks()) if isinstance(each, SentenceLines))
    return paragraphs(file)


def with_last_marked(blocks: Iterable[Item]) -> Iterator[Item]:
    """Marks a block that ends the file, where a fault may mean that the file is cut short."""
    held = None
    for block in blocks:
        if held:
            yield held
        held = block
    if isinstance(held, SentenceLines):
        held.last = True
    if held:
        yield held


def _runs(first: int, lines: list[str]) -> Iterator[tuple[int, list[str]]]:
    """The lines that hold anything but a comment. Consecutive ones that open with `(` come together, untrimmed."""
    start = 0
    for index in [index for index, text in enumerate(lines) if not text or text[0] != "("]:
        if start < index:
            yield first + start, lines[start:index]
        if (text := lines[index].strip(SPACE)) and not COMMENT.match(text):
            yield first + index, [text]
        start = index + 1
    if start < len(lines):
        yield first + start, lines[start:]


def numbered(file: TextFile, parts: Iterable[Lines | RelationSentence]) -> Iterator[SentenceLines | RelationSentence]:
    """Watson's section 5.2.1: a number opens each sentence, and all before the first is ignored.

    The parts are the lines of the file, and any sentences among them that have been read already.
    """
    block, warned = None, False
    for part in parts:
        if isinstance(part, RelationSentence):
            if block:
                yield block
            block = None
            yield part
            continue
        for line, texts in _runs(*part):
            if number := SENTENCE_NUMBER.fullmatch(texts[0]):
                if block:
                    yield block
                block = SentenceLines(file, line, int(number[1]))
            elif block:
                block.add(line, *texts)
            elif not warned:
                warned = True
                start = excerpt(texts[0], 30)
                file.warn(f"all before the first sentence number is ignored, from '{start}' on", line)
    if block:
        yield block


def paragraphs(file: TextFile) -> Iterator[SentenceLines | Blank]:
    """Sentences with no numbers, and a blank line after each. Any further blank line may be a failed parse."""
    block = None
    for line, text in content(file):
        if text:
            block = block or SentenceLines(file, line)
            block.add(line, text)
        else:
            yield block or Blank(file.name, line)
            block = None
    if block:
        yield block
