"""Bracketed trees, on one line each or on several. This finds where each starts and ends."""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import accumulate, chain, islice, pairwise, tee

from parseval import compiled
from parseval.corpus.files.text import TextFile
from parseval.corpus.limits import MAX_BYTES, LimitError, too_large
from parseval.corpus.notation.parentheses import balance
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.notation.untagged import have_tags, parse_untagged
from parseval.corpus.readers.format import COMMENT, Format, Kind, Reading, Sample, content
from parseval.corpus.readers.trees.spaced_words import SpacedWords
from parseval.corpus.record import Batch, Blank, SecondReading, TreeText
from parseval.corpus.tree import SPACE, MalformedTree, Tree

Lines = Iterable[tuple[int, str]]
Notation = Callable[[str], Tree]
_LOOKAHEAD = 2000  # lines
_WRAPPED = re.compile(r"\((?:TOP|ROOT|S1|VROOT|)(?:\s(?![()]\))|\((?! [()]\))|$)")
_COMMON_ROOTS = (b"(TOP ", b"(ROOT ", b"( (")
_ROOT = re.compile(r"\((?:TOP|ROOT|S1|VROOT)(?![^\s(])")
_NESTED = re.compile(r"\([^()]*(?:(?<!\\)\(|$)")
_LEAF = re.compile(r"\(\s*[^\s()]*\s*[^\s()]*\s*\)$", re.ASCII)
_PARENTHESIS_AS_WORD = re.compile(r"\([\s)]", re.ASCII)
_OPENING = re.compile(r"\(\s*([^\s()]*)", re.ASCII)


def are_trees(lines: list[str], untagged: bool) -> bool:
    """Whether the lines that open with a parenthesis are of trees, and not of flat relations."""
    opening = [line for line in lines if line[0] == "("]
    nested, leaves = (sum(1 for line in opening if sign.match(line)) for sign in (_NESTED, _LEAF))
    return bool(opening) and (untagged or 5 * nested >= len(opening) or 2 * leaves > len(opening))


def _fit(sample: Sample) -> float:
    return sample.share(lambda line: line[0] in "()") if are_trees(sample.lines, sample.untagged) else 0


def notation_of(file: TextFile, untagged: bool) -> Notation:
    """The option `untagged` applies only to a file that does lack tags."""
    return parse_untagged if untagged and not have_tags(text for _, text in content(file)) else parse_tree


def _read(file: TextFile, reading: Reading) -> Iterator[TreeText | Blank]:
    return trees(file.lines(), file, reading)


FORMAT = Format("bracketed trees", Kind.TREES, _fit, _read)


def trees(lines: Lines, file: TextFile, reading: Reading) -> Iterator[TreeText | Blank]:
    """The records in these lines of a file, in the notation that the reading and the whole file call for."""
    notation = notation_of(file, reading.untagged)
    second_reading = _spaced_words(file) if notation is parse_tree else None
    for record in as_wanted(records(lines, file.name, notation), reading):
        if isinstance(record, TreeText):
            record.second_reading = second_reading
        yield record


def as_wanted(items: Iterator[TreeText | Blank], reading: Reading) -> Iterator[TreeText | Blank]:
    """The same items, with a blank line for any text that holds no tree if the reading asks for that."""
    if not reading.only_trees:
        return items
    return (
        Blank(each.file, each.line) if isinstance(each, TreeText) and each.holds_no_tree else each for each in items
    )


def _spaced_words(file: TextFile) -> SecondReading:
    def texts() -> Iterator[str]:
        return (each.text for each in records(file.lines(), file.name, parse_tree) if isinstance(each, TreeText))

    return SpacedWords(file, texts).read


def records(lines: Lines, file: str, notation: Notation) -> Iterator[TreeText | Blank]:
    """The trees and blank lines. Text that is neither a tree nor a comment gives a record that is malformed."""
    (source,) = tee(lines, 1)
    flush = _is_flush(_ahead(source))
    tree: _TreeLines | None = None
    blanks = range(0)
    for number, line in source:
        text = line.lstrip(SPACE)
        if not text:
            blanks = range(blanks.start if blanks else number, number + 1)
        elif tree and tree.continues(text, len(line) - len(text), bool(blanks), flush):
            blanks = range(0)
            tree.add(number, text)
        elif tree and not blanks and not _WRAPPED.match(text) and (count := tree.closed_by(text, source, notation)):
            tree.add(number, text)
            for later, rest in islice(source, count - 1):
                tree.add(later, rest.lstrip(SPACE))
        elif text[0] == "(" or not COMMENT.match(text.rstrip()):
            if tree:
                yield from tree.records(notation)
            if blanks:
                yield from (Blank(file, blank) for blank in blanks)
            tree, blanks = _TreeLines(file, number, text, len(line) - len(text)), range(0)
        elif blanks:
            blanks = range(blanks.start + 1, number + 1)
    if tree:
        yield from tree.records(notation)
    yield from (Blank(file, blank) for blank in blanks)


def _ahead(lines: Lines) -> Lines:
    """The coming lines of an iterator from `tee`, which stays where it is."""
    return tee(lines)[1]


def _head(lines: Lines) -> Iterator[str]:
    """The first lines, as far as it is worth looking ahead."""
    size = 0
    for _, line in islice(lines, _LOOKAHEAD):
        yield line
        size += len(line)
        if size > 2**16:
            return


def _is_flush(lines: Lines) -> bool:
    """Whether trees run over several lines with no indentation, to judge by the first few.

    Elsewhere an unindented line goes on with a tree only if that tree then closes. So a missing `)` costs only its own
    sentence.
    """
    depth = closed = spread = 0
    unindented, opening = False, ""
    for line in _head(lines):
        text = line.strip(SPACE)
        if not text or (not depth and text[0] != "("):
            continue
        if not depth:
            opening = text
        elif _WRAPPED.match(line) or (_is_whole_line(opening) and _is_whole_line(line) and _opens_alike(opening, line)):
            return False
        unindented = unindented or (depth > 0 and line[0] not in SPACE)
        depth += balance(text)
        if depth <= 0:
            depth, closed, spread, unindented = 0, closed + 1, spread + unindented, False
            if closed == 9:
                break
    return 2 * spread > closed or (not closed and unindented and not _is_whole_line(opening))


def _is_whole_line(text: str) -> bool:
    """Whether this looks like a tree on one line, give or take a parenthesis."""
    return text.endswith("))") and abs(balance(text)) <= 1


def _opens_alike(one: str, other: str) -> bool:
    labels = [found[1] for text in (one, other) if (found := _OPENING.match(text))]
    return len(labels) == 2 and labels[0] == labels[1]


class _TreeLines:
    """The lines of one tree."""

    __slots__ = ("_depth", "_file", "_indent", "_numbers", "_size", "_texts")

    def __init__(self, file: str, number: int, text: str, indent: int) -> None:
        self._file, self._indent, self._size = file, indent, len(text)
        self._texts, self._numbers = [text], [number]
        self._depth: int | None = None  # not counted until a second line makes it matter

    def continues(self, text: str, indent: int, after_blank: bool, flush: bool) -> bool:
        if self._texts[0][0] != "(" or not (flush or indent > self._indent or text[0] == ")"):
            return False
        if text[0] == ")":
            return True
        if indent > self._indent:
            return self._unclosed() > 0 or (len(self._texts) > 1 and not after_blank and text[0] == "(")
        return self._unclosed() > 0 and not after_blank and not _WRAPPED.match(text)

    def closed_by(self, text: str, following: Lines, notation: Notation) -> int:
        """How many lines, from this one on, close an open tree. 0 if none do."""
        first, depth = self._texts[0], self._unclosed()
        if depth <= 0 or first[0] != "(":
            return 0
        are_whole, alike = len(self._texts) == 1 and _is_whole_line(first), 0
        for count, line in enumerate(chain([text], _head(_ahead(following))), 1):
            text = line.strip(SPACE)
            are_whole, alike = are_whole and _is_whole_line(text), alike + _opens_alike(first, text)
            if not text or _WRAPPED.match(text) or (are_whole and alike > 1):  # other trees have begun
                return 0
            depth += balance(text)
            if depth <= 0:
                return 0 if depth or self._only_looks_open(notation) else count
        return 0

    def _only_looks_open(self, notation: Notation) -> bool:
        """A parenthesis in a word or a tag makes a whole tree look open."""
        text = " ".join(self._texts)
        try:
            notation(text)
        except MalformedTree:
            return _PARENTHESIS_AS_WORD.search(text, 1) is not None
        return True

    def _unclosed(self) -> int:
        if self._depth is None:
            self._depth = balance(self._texts[0])
        return self._depth

    def add(self, number: int, text: str) -> None:
        self._depth = self._unclosed() + balance(text)
        self._texts.append(text)
        self._numbers.append(number)
        self._size += len(text) + 1
        if self._size > MAX_BYTES:
            raise too_large(self._file, self._numbers[0])
        if len(self._texts) > 200_000:  # millions of short strings would weigh far more than their text
            self._texts, self._numbers = [" ".join(self._texts)], self._numbers[:1]

    def records(self, notation: Notation) -> list[TreeText]:
        if len(self._texts) == 1:
            return [TreeText(self._texts[0], self._file, self._numbers[0], None, notation)]
        cuts = pairwise([0, *self._swallowed(), len(self._texts)])
        return [TreeText(" ".join(self._texts[a:b]), self._file, self._numbers[a], None, notation) for a, b in cuts]

    def _swallowed(self) -> list[int]:
        """Where trees start that an unclosed one has taken in.

        They close at the end, and each opens as the first does, or with a root, or after a blank line or a comment.
        """
        if not self._depth or self._depth < 0:
            return []
        after_gaps = self._after_gaps()
        starts, unclosed = [], 0
        for index in range(len(self._texts) - 1, 0, -1):
            text = self._texts[index]
            unclosed += balance(text)
            if unclosed < 0:
                continue
            is_apart = text[0] == "(" and (index in after_gaps or _ROOT.match(text))
            if not is_apart and (unclosed or not _opens_alike(self._texts[0], text)):
                break
            starts.append(index)
            unclosed = 0
        return starts[::-1]

    def _after_gaps(self) -> set[int]:
        """The lines that follow a blank line or a comment, unless this is one tree with double spacing."""
        found = {index for index, (before, line) in enumerate(pairwise(self._numbers), 1) if line > before + 1}
        is_double_spaced = len(found) == len(self._texts) - 1 and any(map(balance, self._texts[1:]))
        return set() if is_double_spaced else found


def batches(file: TextFile) -> Iterator[Batch | None]:
    """The quick way through a file with one tree on each line. If it proves to be otherwise, None ends this."""
    if _is_flush(file.lines()):
        yield None
        return
    held, first, second_reading = None, 1, _spaced_words(file)
    blocks = file.byte_blocks()
    try:
        for data in blocks:
            starts = _tree_lines(data)
            if not starts and data[-2:].isspace() and not next(blocks, None):  # blank lines end the file
                data = data.rstrip() + b"\n"
                starts = _tree_lines(data)
            if not starts:
                yield None
                return
            if held:  # only now is it known that its last tree does not run on
                yield held
            held = Batch(data, starts, file.name, first, second_reading=second_reading)
            first += held.size
    except LimitError:  # the slow way knows the line
        yield None
        return
    if held:
        yield held


def _tree_lines(data: bytes) -> list[int] | None:
    """The offset of each line and of the end, if this is UTF-8 and every line opens a tree that cannot run on."""
    if compiled.in_use():
        from parseval.corpus._scanner import tree_lines

        return tree_lines(data)
    lines = data.splitlines(keepends=True)
    try:
        data.decode()
    except UnicodeDecodeError:
        return None
    are_whole = all(
        line[0] == ord("(") and (after.startswith(_COMMON_ROOTS) or line.count(b"(") <= line.count(b")"))
        for line, after in pairwise([*lines, b""])
    )
    return list(accumulate(map(len, lines), initial=0)) if are_whole else None
