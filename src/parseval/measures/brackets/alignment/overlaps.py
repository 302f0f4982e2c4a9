"""For `--align`: gathering gold and test sentences into groups that cover the same text."""

from collections import deque
from collections.abc import Iterator
from itertools import count, islice
from typing import NamedTuple

from parseval.corpus.limits import past_limit
from parseval.corpus.penn import plain
from parseval.corpus.record import Record
from parseval.corpus.tree import MalformedTree, Tree
from parseval.measures.brackets.alignment.text_diff import opens_within, shared_blocks

_LOOKAHEAD = 200
_OPENING = 12
_LANDMARK = 48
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


class Lookahead:
    """One side's sentences, of which any number can be seen in advance."""

    def __init__(self, records: Iterator[Record]) -> None:
        self._items = map(Item.of, records)
        self._ahead: list[Item] = []
        self._passed = self._dropped = self._indexed = 0
        self._landmarks: dict[str, deque[int]] = {}
        self.never_meets = False
        """Set once a search has reached the end of both sides, so that it is not made again."""

    def peek(self, index: int = 0) -> Item | None:
        at = self._passed - self._dropped + index
        if len(self._ahead) <= at:
            self._ahead.extend(islice(self._items, at + 1 - len(self._ahead)))
        return self._ahead[at] if at < len(self._ahead) else None

    def text(self, index: int = 0) -> str:
        item = self.peek(index)
        return item.text if item else ""

    def pop(self) -> Item:
        item = self.peek()
        assert item
        self._passed += 1
        if 2 * (self._passed - self._dropped) > len(self._ahead):
            del self._ahead[: self._passed - self._dropped]
            self._dropped = self._passed
        if self._passed >= self._indexed:
            self._landmarks.clear()
        return item

    def landmark(self, index: int) -> str:
        """The running text from the start of a sentence: enough of it not to come again by chance."""
        text = self.text(index)[:_LANDMARK]
        for later in range(index + 1, index + _LANDMARK):
            if not text or len(text) >= _LANDMARK:
                break
            text += self.text(later)[:_LANDMARK]
        return text[:_LANDMARK]

    def find(self, landmark: str, within: int) -> int | None:
        """The nearest sentence that starts with this landmark, looking at least `within` sentences ahead."""
        for index in range(max(0, self._indexed - self._passed), within + 1):
            if not self.peek(index):
                break
            self._landmarks.setdefault(self.landmark(index), deque()).append(self._passed + index)
            self._indexed = self._passed + index + 1
        places = self._landmarks.get(landmark) if landmark else None
        while places and places[0] < self._passed:
            places.popleft()
        return places[0] - self._passed if places else None


def is_needless_failure(golds: Lookahead, tests: Lookahead) -> bool:
    """Whether the failed parse at the head of the test stands for no gold sentence."""
    run = next((n for n in range(_LOOKAHEAD) if tests.text(n) or not tests.peek(n)), _LOOKAHEAD)
    following = tests.text(run)
    return opens_within(following, golds.text()) and not _start_alike(following, golds.text(run))


def unmatched(golds: Lookahead, tests: Lookahead) -> tuple[int, int]:
    """How many gold sentences, or test sentences, come before the two sides meet again."""
    gold, test = golds.text(), tests.text()
    in_step = golds.landmark(0) == tests.landmark(0) or gold == test
    if in_step or (_start_alike(golds.text(1), tests.text(1)) and len(golds.text(1)) >= _OPENING):
        return 0, 0
    gold_ahead, test_ahead = _meeting(golds, tests)
    if not gold_ahead or not test_ahead:
        if gold_ahead or test_ahead:
            return gold_ahead, test_ahead
        gold_ahead = test_ahead = _LOOKAHEAD
    if _start_alike(gold, test):
        return 0, 0
    for skip in range(
        1, 2 if related(gold, test) and abs(gold_ahead - test_ahead) < 3 else max(gold_ahead, test_ahead)
    ):
        if skip < gold_ahead and _start_alike(golds.text(skip), test):
            return skip, 0
        if skip < test_ahead and _start_alike(tests.text(skip), gold):
            return 0, skip
    if not related(gold, test) and abs(gold_ahead - test_ahead) > 2:  # the first sentence after the gap differs too
        return max(0, gold_ahead - test_ahead), max(0, test_ahead - gold_ahead)
    return 0, 0


def _meeting(golds: Lookahead, tests: Lookahead) -> tuple[int, int]:
    """How far ahead on each side the same text starts a sentence, however far that is; or 0 and 0."""
    for ahead in () if golds.never_meets else count():
        if not golds.peek(ahead) and not tests.peek(ahead):
            break
        found = []
        if (gold_at := golds.find(tests.landmark(ahead), ahead)) is not None and gold_at <= ahead:
            found.append((gold_at, ahead))
        if (test_at := tests.find(golds.landmark(ahead), ahead)) is not None and test_at <= ahead:
            found.append((ahead, test_at))
        if found:
            return min(found, key=sum)
    golds.never_meets = True
    return 0, 0


def related(gold: str, test: str) -> bool:
    return opens_within(gold, test) or opens_within(test, gold) or gold[-_OPENING:] == test[-_OPENING:]


def take_group(golds: Lookahead, tests: Lookahead) -> tuple[list[Item], list[Item]]:
    """A sentence from each side, and then more from whichever side is behind, until both end together."""
    gold_items, test_items = [golds.pop()], [tests.pop()]
    gold_rest, test_rest = gold_items[0].text, test_items[0].text
    size = 0
    while True:
        gold_at, test_at, shared = shared_blocks(gold_rest, test_rest)[-1]
        gold_rest, test_rest = gold_rest[gold_at + shared :], test_rest[test_at + shared :]
        size += gold_at + shared
        if size > _MAX_GROUP:
            unit = "characters with no sentence end that both files share"
            raise past_limit(_MAX_GROUP, unit, gold_items[0].record.file, gold_items[0].record.line)
        in_step = _start_alike(golds.text(), tests.text())
        if _runs_on(test_rest, golds.text(), in_step) and len(test_rest) > len(gold_rest):
            gold_items.append(golds.pop())
            gold_rest += gold_items[-1].text
        elif _runs_on(gold_rest, tests.text(), in_step) and len(gold_rest) > len(test_rest):
            test_items.append(tests.pop())
            test_rest += test_items[-1].text
        else:
            return gold_items, test_items


def _runs_on(rest: str, following: str, in_step: bool) -> bool:
    """Whether what is left on one side is the start of the other side's next sentence."""
    if in_step:  # only a repeated sentence can be both the next on each side and part of this group
        return _start_alike(rest, following) or (bool(following) and rest.startswith(following))
    return opens_within(following, rest)


def _start_alike(one: str, other: str) -> bool:
    return bool(one) and one[:_OPENING] == other[:_OPENING]
