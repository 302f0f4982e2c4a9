"""For `--align`: gathering gold and test sentences into groups that cover the same text."""

from collections import deque
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from parseval.brackets.text_diff import opens_within, plain, shared_blocks
from parseval.corpus.limits import past_limit
from parseval.corpus.loader import Corpus
from parseval.corpus.tree import MalformedTree, Tree
from parseval.corpus.tree_pairs import Census
from parseval.corpus.trees import Record, read_records

_LOOKAHEAD = 200
_OPENING = 12
_MAX_GROUP = 2_000_000


class Item(NamedTuple):
    """A sentence. Its text is empty for a failed parse, and its tree is None if it is malformed."""

    record: Record
    tree: Tree | None
    text: str

    @classmethod
    def of(cls, record: Record) -> "Item":
        try:
            tree = record.parse()
        except MalformedTree:
            return cls(record, None, "")
        return cls(record, tree, "".join(map(plain, tree.text())))


class Queue:
    def __init__(self, records: Iterator[Record]) -> None:
        self._items = map(Item.of, records)
        self._ahead: deque[Item] = deque()

    def peek(self, index: int = 0) -> Item | None:
        if len(self._ahead) <= index:
            self._ahead.extend(islice(self._items, index + 1 - len(self._ahead)))
        return self._ahead[index] if index < len(self._ahead) else None

    def text(self, index: int = 0) -> str:
        item = self.peek(index)
        return item.text if item else ""

    def pop(self) -> Item:
        self.peek()
        return self._ahead.popleft()


def queues(gold: Corpus, test: Corpus) -> tuple[Queue, Queue]:
    """Both sides. Blank lines in the test stay, as failed parses, unless they are plainly layout."""
    ours, theirs = Census.of(gold), Census.of(test)
    layout = theirs.blanks if ours.trees == theirs.trees else theirs.separator(ours.trees - theirs.trees)
    return Queue(_without_blanks(gold, ours.blanks)), Queue(_without_blanks(test, layout))


def _without_blanks(corpus: Corpus, most: int) -> Iterator[Record]:
    run = 0
    for record in read_records(corpus):
        run = 0 if record.text else run + 1
        if not 0 < run <= most:
            yield record


def is_needless_failure(golds: Queue, tests: Queue) -> bool:
    """Whether the failed parse at the head of the test stands for no gold sentence."""
    run = next((n for n in range(_LOOKAHEAD) if tests.text(n) or not tests.peek(n)), _LOOKAHEAD)
    following = tests.text(run)
    return opens_within(following, golds.text()) and not _start_alike(following, golds.text(run))


def unmatched(golds: Queue, tests: Queue) -> tuple[int, int]:
    """How many gold sentences, or test sentences, come before the two sides meet again."""
    ours, theirs = golds.text(), tests.text()
    if not _start_alike(ours, theirs) and not _start_alike(golds.text(1), tests.text(1)):
        for skip in range(1, 2 if related(ours, theirs) else _LOOKAHEAD):
            if _start_alike(golds.text(skip), theirs):
                return skip, 0
            if _start_alike(tests.text(skip), ours):
                return 0, skip
    return 0, 0


def related(gold: str, test: str) -> bool:
    return opens_within(gold, test) or opens_within(test, gold) or gold[-_OPENING:] == test[-_OPENING:]


def take_group(golds: Queue, tests: Queue) -> tuple[list[Item], list[Item]]:
    """A sentence from each side, and then more from whichever side is behind, until both end together."""
    ours, theirs = [golds.pop()], [tests.pop()]
    gold_rest, test_rest = ours[0].text, theirs[0].text
    size = 0
    while True:
        gold_at, test_at, shared = shared_blocks(gold_rest, test_rest)[-1]
        gold_rest, test_rest = gold_rest[gold_at + shared :], test_rest[test_at + shared :]
        size += gold_at + shared
        if size > _MAX_GROUP:
            unit = "characters with no sentence end that both files share"
            raise past_limit(_MAX_GROUP, unit, ours[0].record.file, ours[0].record.line)
        in_step = _start_alike(golds.text(), tests.text())
        if _runs_on(test_rest, golds.text(), in_step) and len(test_rest) > len(gold_rest):
            ours.append(golds.pop())
            gold_rest += ours[-1].text
        elif _runs_on(gold_rest, tests.text(), in_step) and len(gold_rest) > len(test_rest):
            theirs.append(tests.pop())
            test_rest += theirs[-1].text
        else:
            return ours, theirs


def _runs_on(rest: str, following: str, in_step: bool) -> bool:
    """Whether what is left on one side is the start of the other side's next sentence."""
    if in_step:  # only a repeated sentence can be both the next on each side and part of this group
        return _start_alike(rest, following) or (bool(following) and rest.startswith(following))
    return opens_within(following, rest)


def _start_alike(one: str, other: str) -> bool:
    return bool(one) and one[:_OPENING] == other[:_OPENING]
