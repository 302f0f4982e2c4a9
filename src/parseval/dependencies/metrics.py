"""The fifteen rows of the Universal Dependencies scorer, for one stretch of text."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import chain, compress
from operator import and_, eq
from typing import NamedTuple, TypeVar

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.pairing.tokens import Passage, Stretch
from parseval.dependencies.convention import Convention, without_subtype
from parseval.errors import InputError, excerpt
from parseval.memo import Memo

T = TypeVar("T")
ROWS = (
    *("Tokens", "Sentences", "Words", "UPOS", "XPOS", "UFeats", "AllTags", "Lemmas"),
    *("UAS", "LAS", "CLAS", "MLAS", "BLEX", "ELAS", "EULAS"),
)
OF_ALIGNED_WORDS = ROWS[3:13]
Row = tuple[int, int, int, int]
"""What is matched, the gold's total, the test's total, and the aligned words among the gold's."""

_FEATURES = frozenset(
    "Abbr Animacy Aspect Case Definite Degree Evident Foreign Gender Mood NumType Number Person Polarity Polite Poss"
    " PronType Reflex Tense VerbForm Voice".split()
)
_FUNCTION_LABELS = frozenset("aux case cc clf cop det mark".split())
_CONTENT_LABELS = frozenset(
    "acl advcl advmod amod appos ccomp compound conj csubj dep discourse dislocated expl fixed flat goeswith iobj list"
    " nmod nsubj nummod obj obl orphan parataxis reparandum root vocative xcomp".split()
)
_UNALIGNED = -1


def _universal(features: str) -> str:
    return "|".join(sorted(each for each in features.split("|") if each.partition("=")[0] in _FEATURES))


_universal_features = Memo(_universal).__getitem__
_is_content = Memo[str, bool](lambda label: without_subtype(label) in _CONTENT_LABELS).__getitem__
_is_function = Memo[str, bool](lambda label: without_subtype(label) in _FUNCTION_LABELS).__getitem__


class _Words(NamedTuple):
    """One side of a stretch. Words are numbered from 1 as the gold's are, so that equal numbers are aligned words."""

    numbers: Sequence[int]
    heads: Sequence[int]
    labels: Sequence[str]
    lemmas: Sequence[str]
    upos: Sequence[str]
    xpos: Sequence[str]
    features: Sequence[str]
    scored: Sequence[bool]
    children: dict[int, list[tuple[int, str, str, str]]]
    """The function words under each word."""
    enhanced: list[tuple[int, int, str]]
    """The dependent, head and label of each enhanced edge."""


def count(stretch: Stretch, convention: Convention) -> tuple[list[Row], bool]:
    """The counts of each of `ROWS`, and whether any word was left out as punctuation."""
    gold_side, test_side, partners = stretch
    scored = list(chain.from_iterable(map(convention.scored, gold_side.sentences)))
    numbers = range(len(scored) + 1)
    gold = _words(gold_side, numbers, scored, convention)
    if partners is None:
        test = _words(test_side, numbers, scored, convention)
        aligned = gold, test
    else:
        hosts = (gold_side.word_at(span[0]) if at is None else at for at, span in zip(partners, test_side.spans))
        test_numbers = [0, *(_UNALIGNED if at is None else at + 1 for at in partners)]
        test = _words(test_side, test_numbers, [scored[host] for host in hosts], convention)
        places = [(at, index) for index, at in enumerate(partners) if at is not None]
        aligned = _picked(gold, [at for at, _ in places]), _picked(test, [index for _, index in places])
    rows = [*_segments(stretch), *_word_rows(gold, test, *aligned), *_enhanced_rows(gold, test)]
    return rows, not all(scored)


def _segments(stretch: Stretch) -> Iterator[Row]:
    gold, test, partners = stretch
    if partners is None and gold.text != test.text:  # paired by position, at the user's word
        tokens = len(gold.tokens) if len(gold.tokens) == len(test.tokens) else 0
        yield from ((tokens, len(gold.tokens), len(test.tokens), 0), (1, 1, 1, 0))
        return
    sentences = [list(zip([0, *side.ends], side.ends)) for side in (gold, test)]
    for one, other in ((gold.tokens, test.tokens), sentences):
        yield len(one) if one == other else len(set(one).intersection(other)), len(one), len(other), 0


def _word_rows(gold: _Words, test: _Words, g: _Words, t: _Words) -> Iterator[Row]:
    """`g` and `t` are the aligned words of the gold and of the test, in step."""
    upos, xpos, features = (
        list(map(eq, *pair)) for pair in ((g.upos, t.upos), (g.xpos, t.xpos), (g.features, t.features))
    )
    lemmas = [one in (other, NO_VALUE) for one, other in zip(g.lemmas, t.lemmas)]
    morphology = list(map(and_, upos, features))
    sizes = len(gold.heads), len(test.heads), len(g.heads)
    yield len(g.heads), *sizes
    yield from ((sum(right), *sizes) for right in (upos, xpos, features, map(and_, morphology, xpos), lemmas))

    heads = list(map(and_, map(eq, g.heads, t.heads), g.scored))
    labels = list(map(and_, heads, map(eq, g.labels, t.labels)))
    sizes = sum(gold.scored), sum(test.scored), sum(g.scored)
    yield from ((sum(heads), *sizes), (sum(labels), *sizes))

    content = list(map(and_, labels, map(_is_content, g.labels)))
    candidates = compress(g.numbers, map(and_, content, morphology))
    with_children = sum(1 for number in candidates if gold.children.get(number) == test.children.get(number))
    sizes = _content_words(gold), _content_words(test), _content_words(g)
    yield from ((sum(content), *sizes), (with_children, *sizes), (sum(map(and_, content, lemmas)), *sizes))


def _content_words(words: _Words) -> int:
    return sum(compress(words.scored, map(_is_content, words.labels)))


def _enhanced_rows(gold: _Words, test: _Words) -> Iterator[Row]:
    """Every gold edge counts once for each test edge that agrees with it."""
    labels: dict[tuple[int, int], list[str]] = {}
    for dependent, head, label in test.enhanced:
        labels.setdefault((dependent, head), []).append(label)
    whole = universal = 0
    for dependent, head, label in gold.enhanced:
        for other in labels.get((dependent, head), ()):
            whole += label == other
            universal += label == other or _universal_path(label) == _universal_path(other)
    yield from ((matched, len(gold.enhanced), len(test.enhanced), 0) for matched in (whole, universal))


def _universal_path(label: str) -> list[str]:
    return [step.partition(":")[0] for step in label.split(">")]


def _words(side: Passage, numbers: Sequence[int], scored: Sequence[bool], convention: Convention) -> _Words:
    """`numbers` has the number of the root, and then of each word."""
    heads: list[int] = []
    enhanced: list[tuple[int, int, str]] = []
    for sentence in side.sentences:
        own = [0, *numbers[len(heads) + 1 : len(heads) + len(sentence.heads) + 1]]
        if sentence.enhanced.count(NO_VALUE) < len(sentence.enhanced):
            edges = _edges(sentence)
            enhanced += ((own[at], own[head], label) for at, head, label in edges if scored[len(heads) + at - 1])
        heads += map(own.__getitem__, sentence.heads)
    labels = convention.labels(_joined(each.labels for each in side.sentences))
    lemmas, upos, xpos, written = map(_joined, zip(*(each[1:5] for each in side.sentences)))
    features = list(map(_universal_features, written))
    children: dict[int, list[tuple[int, str, str, str]]] = {}
    for index in compress(range(len(labels)), map(_is_function, labels)):
        children.setdefault(heads[index], []).append((numbers[index + 1], labels[index], upos[index], features[index]))
    return _Words(numbers[1:], heads, labels, lemmas, upos, xpos, features, scored, children, enhanced)


def _joined(columns: Iterable[Sequence[T]]) -> Sequence[T]:
    first, *others = columns
    return [*first, *chain.from_iterable(others)] if others else first


def _picked(words: _Words, indices: list[int]) -> _Words:
    return _Words._make([*([column[index] for index in indices] for column in words[:8]), *words[8:]])


def _edges(sentence: Dependencies) -> Iterator[tuple[int, int, str]]:
    """The entries of DEPS, less those whose head is an empty node."""
    for place, entries in enumerate(sentence.enhanced, 1):
        if entries == NO_VALUE:
            continue
        for entry in entries.split("|"):
            head, colon, label = entry.partition(":")
            if colon and head.isdecimal() and len(head) < 9 and int(head) <= len(sentence.heads):
                yield place, int(head), label
            elif colon and "." in head:
                continue
            elif colon:
                message = f"'{excerpt(entry)}' in DEPS has no head in this sentence; write it as in 2:nsubj"
                raise InputError(message, sentence.file, sentence.lines[place - 1])
