"""Pairing where the test may leave out the sentences that are not scored, as systems of grammar induction do.

One sentence cannot always show its partner. `(<unk> <unk>)` may stand for `Yes .`, which is not scored, or for the two
words that come next, and a blank line may be layout or a failed parse. So every way of pairing the files is followed
until the later sentences rule it out.

A line that does not open with a bracket is in doubt too. It may be a tree without its outer brackets, such as
`the (big owl)`, or a parser's message, which is read as a blank line.
"""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import Generic, NamedTuple, Protocol, TypeVar

from parseval.corpus.pairing.pairs import Pairs
from parseval.corpus.pairing.sides import passed_over
from parseval.corpus.record import Blank, TreeText
from parseval.corpus.sentence import AnySentence
from parseval.corpus.tree import MalformedTree
from parseval.errors import InputError, Notice, Warn, excerpt
from parseval.messages import Message

_NO_PARSE = re.compile(r"[()\s]*|\((?:TOP|ROOT|S1)[()\s]*|[^()\s]+\s*")
"""An empty tree, or a lone token. If that is a sentence of one word, it is not scored anyway."""
_FENCE = "```"
_MOST_WAYS = 12
_MOST_STRAYS = 10
"""So many lines in a row that may hold no tree are tried for one sentence. The rest of a longer run are not."""
_LONGEST_DOUBT = 100
"""After this many sentences, the way with the most credit decides a pair that is still in doubt."""
_HOPELESS = 20
"""A way is given up when it is this far behind the best. A pair with the same words earns about 2."""
LAST_RESORT = -2 * _HOPELESS
"""The credit of a fit that is to be taken only if there is no other way."""


class Fit(Protocol):
    """How a test tree can stand for a gold sentence."""

    @property
    def credit(self) -> float:
        """How strongly this suggests that the two are partners: from 1 to 2, or `LAST_RESORT`."""

    @property
    def other_words(self) -> Sequence[str] | None:
        """The test's words, if any of them cannot be the gold's."""


G = TypeVar("G", bound=AnySentence)
F = TypeVar("F", bound=Fit)
Paired = tuple[int, G, TreeText | None, F | None]
"""A gold sentence's number, the sentence, its test tree, and their fit. A failed parse has neither of the last two."""


class _Place:
    """A tree of the test, with the number of blank lines and empty trees before it. The last place has no tree."""

    __slots__ = ("_after_strays", "_following", "_items", "_warn", "gaps", "index", "position", "stray", "tree")

    def __init__(self, items: Iterator[TreeText | Blank], warn: Warn, before: "_Place | None" = None) -> None:
        self._items, self._warn = items, warn
        self._following: _Place | None = None
        self._after_strays: _Place | None = None
        self.tree: TreeText | None = None
        self.gaps = 0
        for item in items:
            if isinstance(item, TreeText) and not _is_failure(item, warn):
                self.tree = item
                break
            self.gaps += 1
        self.stray = self.tree if self.tree and self.tree.holds_no_tree else None
        """The same line, if it may be other text and no tree at all."""
        self.index: int = before.index + 1 if before else 0
        """How many places come before this one."""
        self.position: int = before.position + 1 + self.gaps if before else self.gaps
        """How many places and gaps come before this one's tree."""

    def following(self) -> "_Place":
        if self._following is None:
            self._following = _Place(self._items, self._warn, self)
        return self._following

    def after_strays(self) -> "_Place":
        """The first place from this one on that has no stray line. A run of them is walked only once."""
        run, place = [], self
        while place.stray:
            run.append(place)
            place = place._after_strays or place.following()
        for each in run:
            each._after_strays = place
        return place


def _is_failure(record: TreeText, warn: Warn) -> bool:
    """Whether this is an empty tree, or one in a format such as JSON that cannot be read."""
    if record.text:
        return bool(_NO_PARSE.fullmatch(record.text)) and not record.text.startswith(_FENCE)
    try:
        return not record.parse().words
    except MalformedTree as error:
        warn(Notice(Message("taken for a failed parse: ", error.message), error.file, error.line))
        return True


class _Passed(NamedTuple):
    """The lines with no tree that a way has read as blank lines."""

    lines: int = 0
    first: TreeText | None = None


class _Way(Generic[G, F]):
    """One way of pairing the files so far."""

    __slots__ = ("credit", "fit", "gaps", "passed", "pending", "place")

    def __init__(
        self,
        fit: Callable[[G, TreeText], F | None],
        place: _Place,
        gaps: int,
        credit: float,
        pending: list[Paired[G, F]],
        passed: _Passed,
    ) -> None:
        self.fit, self.place, self.credit, self.passed = fit, place, credit, passed
        self.gaps = gaps
        """How many of the gaps before the next tree may still be failed parses."""
        self.pending = pending
        """The pairs that have not been given out, because other ways differ on them."""

    def continued(self, number: int, gold: G, is_scored: bool) -> list["_Way[G, F]"]:
        """Each way to go on by one gold sentence: with the next tree, with no tree, or with a failed parse."""
        ways = []
        for way in self._with_strays_passed() if self.place.stray else [self]:
            tree = way.place.tree
            if tree and (found := self.fit(gold, tree)):
                place = way.place.following()
                pending = [*self.pending, (number, gold, tree, found)] if is_scored else self.pending
                ways.append(_Way(self.fit, place, place.gaps, self.credit + found.credit, pending, way.passed))
                if not found.other_words:
                    break
        if not is_scored:
            ways.append(self)
        elif self.gaps or self.place.stray:
            way = self if self.gaps else self.moved_to(self.place.following())
            pending = [*self.pending, (number, gold, None, None)]
            ways.append(_Way(self.fit, way.place, way.gaps - 1, self.credit - 0.5, pending, way.passed))
        return ways

    def _with_strays_passed(self) -> Iterator["_Way[G, F]"]:
        """This way at each of the next stray lines, and then at the tree that follows them."""
        place = self.place
        while place.stray and place.index < self.place.index + _MOST_STRAYS:
            yield self.moved_to(place)
            place = place.following()
        yield self.moved_to(place.after_strays())

    def moved_to(self, place: _Place) -> "_Way[G, F]":
        """This way with the stray lines before a later place read as blank lines."""
        passed = self.passed
        if place is not self.place:
            passed = _Passed(passed.lines + place.index - self.place.index, passed.first or self.place.stray)
        gaps = self.gaps + place.position - self.place.position
        return _Way(self.fit, place, gaps, self.credit, self.pending, passed)


def with_omissions(
    pairs: Pairs, golds: Iterable[G], is_scored: Callable[[G], bool], fits: Sequence[Callable[[G, TreeText], F | None]]
) -> Iterator[Paired[G, F]]:
    """Each scored gold sentence with its test.

    Each of `fits` reads a test tree in its own manner, and gives None if it cannot be the gold sentence's. One of them
    serves for the whole file. If no way of pairing is left, the last pair has a tree but no fit.
    """
    place = _Place(pairs.test.of(TreeText).read(), pairs.warn)
    ways = [_Way(fit, place, place.gaps, 0, [], _Passed()) for fit in fits]
    del place  # it would keep the whole test in memory
    for number, gold in enumerate(golds, pairs.start):
        best, scored = ways[0], is_scored(gold)
        if len(ways) == 1:
            ways = best.continued(number, gold, scored)
        else:
            ways = [longer for way in ways for longer in way.continued(number, gold, scored)]
        if not ways:
            yield from best.pending
            if not best.place.tree:
                raise _ends_early(pairs, number, gold)
            yield number, gold, best.place.tree, None
            return
        if len(ways) > 1:
            ways = _likeliest(ways)
        if len(ways) == 1:
            yield from ways[0].pending
            ways[0].pending = []
        elif len(ways[0].pending) > _LONGEST_DOUBT:
            yield ways[0].pending[0]
            ways = _agreeing_with_best(ways)
    ends = [way.moved_to(way.place.after_strays()) for way in ways]
    best = next((way for way in ends if not way.place.tree), ends[0])
    yield from best.pending
    if surplus := best.place.tree:
        message = f"{pairs.gold.name} has no sentence left for this tree; give both files the same sentences"
        raise InputError(message, surplus.file, surplus.line)
    if first := best.passed.first:
        pairs.warn(passed_over(best.passed.lines, first))


def _likeliest(ways: list[_Way[G, F]]) -> list[_Way[G, F]]:
    """The ways that are worth following, best first. Of those that have come to the same point, one is enough."""
    ranked = sorted(ways, key=lambda way: -way.credit)
    distinct: dict[object, _Way[G, F]] = {}
    for way in ranked:
        if way.credit > ranked[0].credit - _HOPELESS:
            distinct.setdefault((way.fit, way.place, way.gaps), way)
    return list(distinct.values())[:_MOST_WAYS]


def _agreeing_with_best(ways: list[_Way[G, F]]) -> list[_Way[G, F]]:
    """The ways that begin with the best one's first pending pair, which is then pending no longer."""
    agreeing = [way for way in ways if way.pending[0] is ways[0].pending[0]]
    for way in agreeing:
        way.pending = way.pending[1:]
    return agreeing


def _ends_early(pairs: Pairs, number: int, gold: AnySentence) -> InputError:
    words = excerpt(" ".join(gold.known_words()), 40)
    message = f"this ends before sentence {number} ('{words}' at {gold.file}:{gold.line})"
    return InputError(f"{message}; give both files the same sentences, with (()) for a failure", pairs.test.name)
