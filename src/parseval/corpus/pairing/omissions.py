"""Pairing where the test may leave out the sentences that are not scored, as systems of grammar induction do."""

from collections.abc import Callable, Iterable, Iterator
from typing import TypeVar

from parseval.corpus.corpus import AnySentence
from parseval.corpus.pairing import Pairs
from parseval.corpus.record import Blank, Record
from parseval.errors import InputError, Notice, counted, excerpt

G = TypeVar("G", bound=AnySentence)


def with_omissions(
    pairs: Pairs, golds: Iterable[G], is_scored: Callable[[G], bool], fits: Callable[[G, Record], bool]
) -> Iterator[tuple[int, G, Record | None]]:
    """Each scored gold sentence with its number, and its test, or None for a failed parse.

    A blank line or an empty tree is a failed parse only where the test's next words are not those of the gold.
    """
    tests = _after_gaps(pairs.test.read())
    gap, test = next(tests)
    failures = 0
    for number, gold in enumerate(golds, 1):
        if test and fits(gold, test):
            if is_scored(gold):
                yield number, gold, test
            gap, test = next(tests)
        elif not is_scored(gold):
            continue
        elif gap:
            gap, failures = gap - 1, failures + 1
            yield number, gold, None
        elif test:
            yield number, gold, test
            gap, test = next(tests)
        else:
            words = excerpt(" ".join(gold.known_words()), 40)
            message = f"this ends before sentence {number} ('{words}' at {gold.file}:{gold.line})"
            raise InputError(f"{message}; give both files the same sentences, with (()) for a failure", pairs.test.name)
    if test:
        message = f"{pairs.gold.name} has no sentence left for this tree; give both files the same sentences"
        raise InputError(message, test.file, test.line)
    if failures:
        message = f"there is no parse for {counted(failures, 'sentence')}, scored as having no spans"
        pairs.warn(Notice(message, pairs.test.name))


def _after_gaps(items: Iterable[Record | Blank]) -> Iterator[tuple[int, Record | None]]:
    """Each tree, with the number of blank lines and empty trees before it. None follows the last."""
    gap = 0
    for item in items:
        if isinstance(item, Blank) or not (item.text.strip("() ") or item.known_words()):
            gap += 1
        else:
            yield gap, item
            gap = 0
    yield gap, None
