"""Deciding whether lines that hold no tree are sentences.

A parser's `Parse failed.` stands for a sentence, and a code fence does not. Such lines count as sentences only if the
files are then in step. Otherwise they are read as blank lines, which are layout unless a sentence is lacking.
"""

from dataclasses import replace
from itertools import pairwise

from parseval.corpus.corpus import Corpus
from parseval.corpus.pairing.blanks import Misplaced, Side, can_be_paired, is_stray, settled
from parseval.corpus.record import TreeText
from parseval.corpus.sentence import AnySentence, OtherS, S
from parseval.corpus.words import SURE, resemblance
from parseval.errors import Notice, Warn, counted, excerpt


def sides(gold: Corpus[S], test: Corpus[OtherS], warn: Warn) -> tuple[Side[S], Side[OtherS]]:
    """Both corpora as they are to be read, with their censuses. This costs at least one pass over each."""
    written = Side.of(gold), Side.of(test)
    if not any(map(_has_strays, written)) or _are_in_step(*written):
        return written
    without = _without_strays(written[0]), _without_strays(written[1])
    if can_be_paired(*written) and not can_be_paired(*without):
        return written
    for side in written:
        if _has_strays(side) and (first := side.census.first_stray):
            warn(passed_over(side.census.strays, first, ", which would put the files out of step"))
    return without


def passed_over(lines: int, first: TreeText, reason: str = "") -> Notice:
    """The warning that so many lines with no tree were not taken for sentences."""
    extent = f"{counted(lines, 'line')} with no tree, from '{excerpt(first.text, 30)}' on"
    return Notice(f"passed over: {extent}{reason}", first.file, first.line)


def _has_strays(side: Side) -> bool:
    """In a list of Python objects, every item is a sentence."""
    return bool(side.census.strays and side.corpus.parts)


def _without_strays(side: Side[S]) -> Side[S]:
    if not _has_strays(side):
        return side
    return Side.of(replace(side.corpus, objects=(), reading=side.corpus.reading._replace(only_trees=True)))


def _are_in_step(gold: Side, test: Side) -> bool:
    """Whether each line with no tree has a partner, and the sentences on either side of it fit theirs."""
    if not can_be_paired(gold, test):
        return False
    pairs = zip(settled(gold, test, _ignore, check=True), settled(test, gold, _ignore, check=True))
    try:
        for before, after in pairwise(pairs):
            if any(map(is_stray, (*before, *after))) and not (_fit(*before) and _fit(*after)):
                return False
    except Misplaced:
        return False
    return True


def _fit(gold: AnySentence, test: AnySentence) -> bool:
    if is_stray(gold) and is_stray(test):
        return True
    if is_stray(gold) or is_stray(test):
        return bool(gold.known_words() or test.known_words())
    share = resemblance(gold.known_words(), test.known_words())
    return share is None or share >= SURE


def _ignore(_: Notice) -> None:
    """A trial gives no warnings."""
