"""How each kind of relation file divides into sentences. What a line says is left to the collector."""

import re
from collections.abc import Iterator, Sequence

from parseval.corpus import notation
from parseval.corpus.formats import COMMENT, RASP_HEADER, SENTENCE_NUMBER, Format, head, sign
from parseval.corpus.limits import MAX_BYTES, MAX_RELATIONS, past_limit, too_large
from parseval.corpus.positions import Positions
from parseval.corpus.text import TextFile
from parseval.corpus.tree import SPACE
from parseval.errors import Notice, Warn


class Block:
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


def blocks(file: TextFile, format_: Format, warn: Warn) -> Iterator[Block]:
    if format_ is Format.RASP:
        found = _rasp(file, warn)
    elif format_ is Format.DEPBANK:
        found = _depbank(file)
    elif format_ is Format.CANDC:
        found = _candc(file)
    elif any(map(SENTENCE_NUMBER.fullmatch, head(file))):
        found = _numbered(file, warn)
    else:
        found = _paragraphs(file)
    held = None
    for block in found:
        if held:
            yield held
        held = block
    if held:
        held.last = True
        yield held


def _content(file: TextFile) -> Iterator[tuple[int, str]]:
    """The lines that are not comments, trimmed."""
    for line, raw in file.lines():
        text = raw.strip(SPACE)
        if text[:1] == "(" or not COMMENT.match(text):
            yield line, text


def _runs(file: TextFile) -> Iterator[tuple[int, list[str]]]:
    """The lines that hold anything but a comment. Consecutive ones that open with `(` come together, untrimmed."""
    for first, lines in file.blocks():
        start = 0
        for index in [index for index, text in enumerate(lines) if not text or text[0] != "("]:
            if start < index:
                yield first + start, lines[start:index]
            if (text := lines[index].strip(SPACE)) and not COMMENT.match(text):
                yield first + index, [text]
            start = index + 1
        if start < len(lines):
            yield first + start, lines[start:]


def _numbered(file: TextFile, warn: Warn) -> Iterator[Block]:
    """Watson's section 5.2.1: a number opens each sentence, and all before the first is ignored."""
    block = None
    for line, texts in _runs(file):
        if number := SENTENCE_NUMBER.fullmatch(texts[0]):
            if block:
                yield block
            block = Block(file, line, int(number[1]))
        elif block:
            block.add(line, *texts)
        elif any(map(sign, texts)):
            warn(Notice("this stands before the first sentence number, and is ignored", file.name, line))
    if block:
        yield block


def _paragraphs(file: TextFile) -> Iterator[Block]:
    """Sentences with no numbers, and blank lines between them."""
    block = None
    for line, text in _content(file):
        if text:
            block = block or Block(file, line)
            block.add(line, text)
        elif block:
            yield block
            block = None
    if block:
        yield block


def _candc(file: TextFile) -> Iterator[Block]:
    """A `<c>` line of `word|tag|category` closes each sentence, and stands alone for a failed parse."""
    block = None
    for line, text in _content(file):
        if not text:
            continue
        block = block or Block(file, line)
        if text.startswith("<c>"):
            block.words = [notation.unescape(token.partition("|")[0]) for token in text.split(" ")[1:]]
            yield block
            block = None
        else:
            block.add(line, text)
    if block:
        yield block


_RASP_SECTION = re.compile(r"([a-z][-a-z]*): ?(\d+)")
# RASP names a tree's nodes after its rules, as in |S/np_vp|; X is the root of a failed parse.
_RASP_TREE = re.compile(r"\((?:\|?(?:[^\s|()]*/|(?:X|TOP|[A-Z][A-Z0-9]?)\|?[\s)])|[^\s()]*\s*(?:\(|$))")


def _rasp(file: TextFile, warn: Warn) -> Iterator[Block]:
    """The sentence and its score open each block. Trees, and all parses but the first, are passed over."""
    block, rank, depth = None, 1, 0
    for line, text in _content(file):
        if ";" in text and (header := RASP_HEADER.fullmatch(text)):
            if block:
                yield block
            words = [Positions.RASP.split(token)[0] for token in notation.tokens(header[1])]
            block, rank, depth = Block(file, line, words=words), 1, 0
        elif not text or not block:
            depth = 0
        elif section := _RASP_SECTION.fullmatch(text):
            rank, depth = int(section[2][:9]), 0
            if rank > 1:
                warn(Notice("some sentences have several parses; only the first is scored", file.name))
        elif depth > 0 or _RASP_TREE.match(text):
            bare = re.sub(r"\\.|\|[^|]*\|", "", text)
            depth += bare.count("(") - bare.count(")")
        elif rank == 1:
            block.add(line, text)
    if block:
        yield block


def _depbank(file: TextFile) -> Iterator[Block]:
    """Each `sentence(` record ends with its relations inside `rasp( ... )`."""
    block, inside = None, False
    for line, text in _content(file):
        if text.startswith("sentence("):
            if block:
                yield block
            block, inside = Block(file, line), False
        elif block and text.startswith("rasp("):
            text, inside = text.removeprefix("rasp("), True
        if block and inside:
            # DepBank closes some records too early, so only the next record ends one.
            text = re.sub(r"^\)+(?=\s*(?:;|$))|(?<=[^\\]\))\)+(?=\s*(?:;|$))", "", text, count=1)
            if text:
                block.add(line, text)
    if block:
        yield block
