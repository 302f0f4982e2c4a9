"""Finding the sentences of two dependency files that cover one piece of text."""

from collections.abc import Iterator
from typing import NamedTuple

from parseval.corpus.contrast import contrasted
from parseval.corpus.dependency import Dependencies
from parseval.corpus.limits import MAX_DEPENDENCY_WORDS, past_limit
from parseval.corpus.lookahead import Lookahead
from parseval.corpus.pairing.dependencies.tokens import Passage, Spelling
from parseval.corpus.words import are_strangers
from parseval.errors import InputError, excerpt
from parseval.messages import Message, Option

_MAX_STRETCH = 2 * MAX_DEPENDENCY_WORDS


class Queue(Lookahead[Dependencies]):
    """The sentences of a corpus that are still to be paired."""

    def __init__(self, name: str, sentences: Iterator[Dependencies]) -> None:
        super().__init__(sentences)
        self._name = name
        self._last_dropped: Dependencies | None = None

    def drop(self, count: int) -> None:
        for _ in range(count):
            self._last_dropped = next(self)

    def end(self, side: Passage) -> tuple[str, int | None]:
        """The file and line of the last word, for a corpus that ends with the sentences of `side`, or before them."""
        last = side.sentences[-1] if side.sentences else self._last_dropped
        return (last.file, last.lines[-1]) if last else (self._name, None)


class Stretch(NamedTuple):
    """The fewest sentences of each side that cover one piece of text."""

    gold: Passage
    test: Passage


class _Parting(NamedTuple):
    """Where two texts stop agreeing."""

    gold: Passage
    test: Passage
    offset: int


def next_stretch(golds: Queue, tests: Queue, trust_order: bool) -> Stretch:
    """Takes the next stretch off the queues, by the first way of spelling the text under which both sides agree."""
    found = parting = _cover(golds, tests, Spelling.TOKENS)
    if isinstance(parting, _Parting):
        if any(each.multiwords for each in (*parting.gold.sentences, *parting.test.sentences)):
            found = _cover(golds, tests, Spelling.WORDS)
        if isinstance(found, _Parting):
            if not (trust_order and _are_equally_long(golds.peek(), tests.peek())):
                furthest = max(parting, found, key=lambda each: each.gold.word_at(each.offset))
                raise _refusal(furthest, golds, tests, trust_order)
            found = _cover(golds, tests, Spelling.POSITIONS)
    golds.drop(len(found.gold.sentences))
    tests.drop(len(found.test.sentences))
    return Stretch(found.gold, found.test)


def _cover(golds: Queue, tests: Queue, spelling: Spelling) -> Stretch | _Parting:
    """Adds sentences to whichever side is behind, until both end together. The queues keep their sentences."""
    gold, test = Passage(spelling), Passage(spelling)
    agreed = 0
    while True:
        if gold.length == test.length and gold.sentences and not _runs_into_multiword(gold, test, golds, tests):
            return Stretch(gold, test)
        has_gold = gold.length > agreed or _extend(gold, golds)
        has_test = test.length > agreed or _extend(test, tests)
        if not (has_gold and has_test):
            return _Parting(gold, test, agreed)
        if not test.sentences[-1].words:  # a failed parse stands for the rest of the gold's sentence
            return Stretch(gold, test)
        if not gold.sentences[-1].words:
            failed = gold.sentences[-1]
            raise InputError("the gold has no words here, but the test has; leave both out", failed.file, failed.line)
        end = min(gold.length, test.length)
        gold_text, test_text = gold.piece(agreed, end), test.piece(agreed, end)
        if gold_text != test_text:
            alike = next(at for at in range(end - agreed) if gold_text[at] != test_text[at])
            return _Parting(gold, test, agreed + alike)
        agreed = end
        if len(gold.word_extents) > _MAX_STRETCH:
            unit = "words with no sentence end that both files share"
            raise past_limit(_MAX_STRETCH, unit, test.sentences[0].file, test.sentences[0].line)


def _extend(side: Passage, queue: Queue) -> bool:
    """Adds the next sentence, if there is one."""
    if sentence := queue.peek(len(side.sentences)):
        side.add(sentence)
    return sentence is not None


def _runs_into_multiword(gold: Passage, test: Passage, golds: Queue, tests: Queue) -> bool:
    """The words left over from tokens that differ can still be aligned within a multiword token that comes next."""
    if gold.spelling is not Spelling.TOKENS or gold.token_extents[-1] == test.token_extents[-1]:
        return False
    following = golds.peek(len(gold.sentences)), tests.peek(len(test.sentences))
    if not all(each and each.words for each in following):
        return False
    return any(each and each.multiwords and each.multiwords[0].start == 0 for each in following)


def _are_equally_long(gold: Dependencies | None, test: Dependencies | None) -> bool:
    return gold is not None and test is not None and len(gold.words) == len(test.words)


def _refusal(parting: _Parting, golds: Queue, tests: Queue, trust_order: bool) -> InputError:
    gold, test, offset = parting
    remedy = _remedy(golds.peek(), tests.peek(), trust_order)
    if not gold.word_extents or not test.word_extents or offset in (gold.length, test.length):
        has_gold_ended = not gold.sentences or (bool(test.sentences) and gold.length < test.length)
        end, other = (golds.end(gold), test) if has_gold_ended else (tests.end(test), gold)
        file, line = other.place(offset) if other.word_extents else (other.sentences[0].file, other.sentences[0].line)
        words = excerpt(other.around(offset), 50)
        fault = f"the text ends, but {file}:{line} goes on ({f'{words!r}' if words else 'with a failed parse'})"
        return InputError(Message(f"{fault}; give both files the same text", remedy), *end)
    gold_file, gold_line = gold.place(offset)
    words, gold_words = contrasted(test.around(offset), gold.around(offset), 50)
    fault = f"the text differs from the gold's: {words} against {gold_words} at {gold_file}:{gold_line}"
    return InputError(Message(f"{fault}; parse the gold's own text", remedy), *test.place(offset))


def _remedy(gold: Dependencies | None, test: Dependencies | None, trust_order: bool) -> str:
    """Pairing by position is offered only where it would work on these sentences, and they could be one sentence."""
    if gold is None or test is None:
        return ""
    option = Option("trust_order", True)
    if trust_order:
        return Message(
            ", as ", option, f" needs as many words on each side, not {len(test.words)} and {len(gold.words)}"
        )
    if len(gold.words) != len(test.words) or are_strangers(gold.words, test.words):
        return ""
    return Message(", or give ", option, " to pair the words by position if only their spelling differs")
