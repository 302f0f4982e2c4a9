"""For `--align`: gathering gold and test sentences into groups that cover the same text."""

from collections import deque
from collections.abc import Iterator
from itertools import count
from typing import NamedTuple

from parseval.corpus.limits import past_limit
from parseval.corpus.lookahead import Lookahead
from parseval.corpus.record import TreeText
from parseval.corpus.tree import MalformedTree, Tree
from parseval.measures.brackets.alignment.text_diff import opens_within, shared_blocks
from parseval.measures.brackets.stand_ins import folded

_LOOKAHEAD = 200  # sentences
_OPENING = 12
"""Two sentences start alike if they share so many characters."""
_LANDMARK = 48
_MAX_GROUP = 2_000_000
_SMALL_GAP = 2
"""The two sides may be so many sentences apart merely because they end their sentences in different places."""


class Spelt(NamedTuple):
    """A sentence with its characters. It has none if it is a failed parse, and no tree if it is malformed."""

    record: TreeText
    tree: Tree | None
    text: str

    @classmethod
    def of(cls, record: TreeText) -> "Spelt":
        try:
            tree = record.parse()
        except MalformedTree:
            return cls(record, None, "")
        return cls(record, tree, "".join(map(folded, tree.text())))


class Texts(Lookahead[Spelt]):
    """One side's sentences, which can be searched by their text."""

    def __init__(self, records: Iterator[TreeText]) -> None:
        super().__init__(map(Spelt.of, records))
        self._indexed = 0
        self._landmarks: dict[str, deque[int]] = {}
        self.never_meets = False
        """Set once a search has reached the end of both sides, so that it is not made again."""

    def text(self, index: int = 0) -> str:
        sentence = self.peek(index)
        return sentence.text if sentence else ""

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
        if self.taken >= self._indexed:
            self._landmarks.clear()
        for index in range(max(0, self._indexed - self.taken), within + 1):
            if not self.peek(index):
                break
            self._landmarks.setdefault(self.landmark(index), deque()).append(self.taken + index)
            self._indexed = self.taken + index + 1
        places = self._landmarks.get(landmark) if landmark else None
        while places and places[0] < self.taken:
            places.popleft()
        return places[0] - self.taken if places else None


def is_needless_failure(golds: Texts, tests: Texts) -> bool:
    """Whether the failed parse at the head of the test stands for no gold sentence."""
    run = next((n for n in range(_LOOKAHEAD) if tests.text(n) or not tests.peek(n)), _LOOKAHEAD)
    following = tests.text(run)
    return opens_within(following, golds.text()) and not _start_alike(following, golds.text(run))


def unmatched(golds: Texts, tests: Texts) -> tuple[int, int]:
    """How many gold sentences, or test sentences, come before the two sides meet again."""
    gold, test = golds.text(), tests.text()
    in_step = golds.landmark(0) == tests.landmark(0) or gold == test
    if in_step or (_start_alike(golds.text(1), tests.text(1)) and len(golds.text(1)) >= _OPENING):
        return 0, 0
    gold_ahead, test_ahead = _meeting(golds, tests)
    if bool(gold_ahead) != bool(test_ahead):  # one side's next sentence comes later in the other
        return gold_ahead, test_ahead
    if _start_alike(gold, test):
        return 0, 0
    if not gold_ahead:  # they never agree exactly, so only the starts of sentences can tell
        gold_ahead = test_ahead = _LOOKAHEAD
    are_related, is_wide = related(gold, test), abs(gold_ahead - test_ahead) > _SMALL_GAP
    furthest = 1 if are_related and not is_wide else max(gold_ahead, test_ahead)
    for skip in range(1, furthest + 1):
        if skip < gold_ahead and _start_alike(golds.text(skip), test):
            return skip, 0
        if skip < test_ahead and _start_alike(tests.text(skip), gold):
            return 0, skip
    if is_wide and not are_related:  # the first sentence after the gap differs too
        return max(0, gold_ahead - test_ahead), max(0, test_ahead - gold_ahead)
    return 0, 0


def _meeting(golds: Texts, tests: Texts) -> tuple[int, int]:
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
    """Whether two texts start in much the same way, or end in the same way."""
    return opens_within(gold, test) or opens_within(test, gold) or gold[-_OPENING:] == test[-_OPENING:]


def take_group(golds: Texts, tests: Texts) -> tuple[list[Spelt], list[Spelt]]:
    """A sentence from each side, and then more from whichever side is behind, until both end together."""
    gold_group, test_group = [next(golds)], [next(tests)]
    gold_rest, test_rest = gold_group[0].text, test_group[0].text
    size = 0
    while True:
        gold_at, test_at, shared = shared_blocks(gold_rest, test_rest)[-1]
        gold_rest, test_rest = gold_rest[gold_at + shared :], test_rest[test_at + shared :]
        size += gold_at + shared
        if size > _MAX_GROUP:
            unit = "characters with no sentence end that both files share"
            raise past_limit(_MAX_GROUP, unit, gold_group[0].record.file, gold_group[0].record.line)
        in_step = _start_alike(golds.text(), tests.text())
        if _runs_on(test_rest, golds.text(), in_step) and len(test_rest) > len(gold_rest):
            gold_group.append(next(golds))
            gold_rest += gold_group[-1].text
        elif _runs_on(gold_rest, tests.text(), in_step) and len(gold_rest) > len(test_rest):
            test_group.append(next(tests))
            test_rest += test_group[-1].text
        else:
            return gold_group, test_group


def _runs_on(rest: str, following: str, in_step: bool) -> bool:
    """Whether what is left on one side is the start of the other side's next sentence."""
    if in_step:  # only a repeated sentence can be both the next on each side and part of this group
        return _start_alike(rest, following) or (bool(following) and rest.startswith(following))
    return opens_within(following, rest)


def _start_alike(one: str, other: str) -> bool:
    return bool(one) and one[:_OPENING] == other[:_OPENING]
