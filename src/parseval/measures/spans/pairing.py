"""Putting each scored gold sentence beside the phrases that the test gives it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from itertools import product

from parseval.corpus.contrast import against
from parseval.corpus.pairing.pairs import Pairs
from parseval.corpus.record import TreeText
from parseval.errors import InputError, Notice, counted
from parseval.measures.spans.convention import GoldSentence, Phrases, WordRule, scored_phrases
from parseval.measures.spans.omissions import with_omissions
from parseval.measures.spans.shapes import SHAPES, Shape
from parseval.measures.spans.span_lists import SpanList, holds_span_lists
from parseval.measures.spans.spelling_check import SpellingCheck
from parseval.measures.spans.words import simplified

ScoredPair = tuple[int, GoldSentence, Phrases | None]
"""A gold sentence's number, the sentence, and the test's scored phrases, or None for a failed parse."""


def scored_pairs(pairs: Pairs, keeps: WordRule, is_scored: Callable[[GoldSentence], bool]) -> Iterator[ScoredPair]:
    """The gold sentences that are scored, each with its test."""
    pair_up = _with_span_lists if holds_span_lists(pairs.test) else _with_trees
    failures = 0
    for pair in pair_up(pairs, keeps, is_scored):
        failures += pair[2] is None
        yield pair
    if failures:
        message = f"there is no parse for {counted(failures, 'sentence')}, scored as having no spans"
        pairs.warn(Notice(message, pairs.test.name))


def gold_sentences(pairs: Pairs, keeps: WordRule) -> Iterator[GoldSentence]:
    return (GoldSentence.of(record, keeps) for record in pairs.gold.of(TreeText).sentences())


def _with_trees(pairs: Pairs, keeps: WordRule, is_scored: Callable[[GoldSentence], bool]) -> Iterator[ScoredPair]:
    check = SpellingCheck(pairs.warn)
    previous: tuple[GoldSentence, TreeText] | None = None
    fits = [shape.fit for shape in SHAPES]
    rows = with_omissions(pairs, gold_sentences(pairs, keeps), is_scored, fits)
    for number, gold, test, fit in pairs.wanted(rows):
        if test is None:
            yield number, gold, None
            continue
        if fit is None:
            shapes = [shape for shape in SHAPES if previous and shape.own_fit(*previous)]
            raise _misfit(number, gold, test, shapes)
        previous = gold, test
        if not pairs.trust_order:
            check.add(number, gold, test, fit)
        yield number, gold, scored_phrases(fit.tree, fit.kept)
    check.finish()


def _misfit(number: int, gold: GoldSentence, test: TreeText, shapes: Sequence[Shape]) -> InputError:
    """The error for a tree that cannot be this gold sentence's.

    It is quoted in one of `shapes`, which are those of the tree before it, or else in the shape that comes nearest.
    """
    spoken = gold.tree.text()
    readings = _readings(test, shapes) or _readings(test, SHAPES) or [test.parse().text()]
    words, gold_words = min(product(readings, [gold.words, spoken]), key=lambda sides: _unshared(*sides))
    if len(words) in (len(gold.words), len(spoken)):
        message = f"sentence {number} is not written in the shape of the trees before it, and its words differ"
        return InputError(f"{message}; write every tree alike, with or without tags and labels", test.file, test.line)
    with_punctuation = f", or {len(spoken)} with punctuation" if len(spoken) > len(gold.words) else ""
    message = (
        f"sentence {number} has {counted(len(words), 'word')}, but its partner at {gold.file}:{gold.line} has "
        f"{len(gold.words)}{with_punctuation} ({against(' '.join(words), ' '.join(gold_words))})"
    )
    return InputError(f"{message}; give both files the same sentences, in the same order", test.file, test.line)


def _readings(test: TreeText, shapes: Sequence[Shape]) -> list[list[str]]:
    """The test's words in each of these shapes that it can have."""
    return [tree.text() for shape in shapes if (tree := shape.tree(test))]


def _unshared(one: Iterable[str], other: Iterable[str]) -> int:
    """How many words are in only one of two sentences."""
    return len(set(map(simplified, one)) ^ set(map(simplified, other)))


def _with_span_lists(pairs: Pairs, keeps: WordRule, is_scored: Callable[[GoldSentence], bool]) -> Iterator[ScoredPair]:
    has_list = _sentences_with_lists(pairs, keeps, is_scored)
    lists = pairs.test.of(SpanList).sentences()
    for number, gold in pairs.wanted(enumerate(gold_sentences(pairs, keeps), pairs.start)):
        if has_list(gold):
            test = next(lists)
            if is_scored(gold):
                yield number, gold, None if test.spans is None else test.scored_phrases(gold)


def _sentences_with_lists(
    pairs: Pairs, keeps: WordRule, is_scored: Callable[[GoldSentence], bool]
) -> Callable[[GoldSentence], bool]:
    """Which gold sentences have a list of spans. The lists have no words, so only their number can tell."""
    lists = len(pairs.test.objects)
    sentences = sum(1 for _ in pairs.gold.sentences())
    if lists == sentences:
        return lambda gold: True
    if lists == sum(map(_has_two_words, gold_sentences(pairs, keeps))):
        return _has_two_words
    scored = sum(map(is_scored, gold_sentences(pairs, keeps)))
    if lists == scored:
        return is_scored
    message = f"has {counted(lists, 'list')} of spans, but {pairs.gold.name} has {counted(sentences, 'sentence')}"
    advice = f"give a list for each of them, or for each of the {scored} that are scored, with None for a failed parse"
    raise InputError(f"{message}; {advice}", pairs.test.name)


def _has_two_words(gold: GoldSentence) -> bool:
    return len(gold.words) > 1
