"""The fifteen rows of the Universal Dependencies scorer, for one stretch of text."""

from collections.abc import Iterator, Sequence
from itertools import chain, compress, pairwise
from typing import NamedTuple

from parseval.corpus.dependency import NO_VALUE, Dependencies
from parseval.corpus.pairing.tokens import Passage, Span, Stretch
from parseval.errors import InputError, excerpt
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.measures.dependencies.scored_words import without_subtype
from parseval.memo import Memo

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


def count(stretch: Stretch, options: AttachmentOptions) -> list[Row]:
    """The counts of each of `ROWS`."""
    gold_side, test_side, partners = stretch
    scored = list(chain.from_iterable(scored_words.scored(each, options) for each in gold_side.sentences))
    numbers = range(len(scored) + 1)
    gold = _words(gold_side, numbers, scored, options)
    if partners is None:
        test = _words(test_side, numbers, scored, options)
        aligned = gold, test
    else:
        hosts = (gold_side.word_at(span[0]) if at is None else at for at, span in zip(partners, test_side.spans))
        test_numbers = [0, *(_UNALIGNED if at is None else at + 1 for at in partners)]
        test = _words(test_side, test_numbers, [scored[host] for host in hosts], options)
        places = [(at, index) for index, at in enumerate(partners) if at is not None]
        aligned = _picked(gold, [at for at, _ in places]), _picked(test, [index for _, index in places])
    return [*_segments(stretch), *_word_rows(gold, test, *aligned), *_enhanced_rows(gold, test)]


def _segments(stretch: Stretch) -> Iterator[Row]:
    gold, test, partners = stretch
    if partners is None and gold.text != test.text:  # paired by position, at the user's word
        tokens = len(gold.tokens) if len(gold.tokens) == len(test.tokens) else 0
        yield from ((tokens, len(gold.tokens), len(test.tokens), 0), (1, 1, 1, 0))
        return
    yield _shared(gold.tokens, test.tokens)
    yield _shared(list(pairwise([0, *gold.ends])), list(pairwise([0, *test.ends])))


def _shared(gold: list[Span], test: list[Span]) -> Row:
    return len(gold) if gold == test else len(set(gold).intersection(test)), len(gold), len(test), 0


def _word_rows(gold: _Words, test: _Words, g: _Words, t: _Words) -> Iterator[Row]:
    """`g` and `t` are the aligned words of the gold and of the test, in step."""
    upos = xpos = features = all_tags = lemmas = uas = las = clas = mlas = blex = content = 0
    for at, label in enumerate(g.labels):
        same_upos, same_xpos = g.upos[at] == t.upos[at], g.xpos[at] == t.xpos[at]
        same_features = g.features[at] == t.features[at]
        same_lemma = g.lemmas[at] in (t.lemmas[at], NO_VALUE)
        upos += same_upos
        xpos += same_xpos
        features += same_features
        all_tags += same_upos and same_xpos and same_features
        lemmas += same_lemma
        if not g.scored[at]:
            continue
        is_content = _is_content(label)
        content += is_content
        if g.heads[at] != t.heads[at]:
            continue
        uas += 1
        if label != t.labels[at]:
            continue
        las += 1
        if is_content:
            clas += 1
            blex += same_lemma
            number = g.numbers[at]
            mlas += same_upos and same_features and gold.children.get(number) == test.children.get(number)
    sizes = len(gold.heads), len(test.heads), len(g.heads)
    yield from ((right, *sizes) for right in (len(g.heads), upos, xpos, features, all_tags, lemmas))
    sizes = sum(gold.scored), sum(test.scored), sum(g.scored)
    yield from ((uas, *sizes), (las, *sizes))
    sizes = _content_words(gold), _content_words(test), content
    yield from ((clas, *sizes), (mlas, *sizes), (blex, *sizes))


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


def _words(side: Passage, numbers: Sequence[int], scored: Sequence[bool], options: AttachmentOptions) -> _Words:
    """`numbers` has the number of the root, and then of each word."""
    heads: list[int] = []
    enhanced: list[tuple[int, int, str]] = []
    for sentence in side.sentences:
        own = [0, *numbers[len(heads) + 1 : len(heads) + len(sentence.heads) + 1]]
        if sentence.enhanced.count(NO_VALUE) < len(sentence.enhanced):
            edges = _edges(sentence)
            enhanced += ((own[at], own[head], label) for at, head, label in edges if scored[len(heads) + at - 1])
        heads += map(own.__getitem__, sentence.heads)
    lemmas, upos, xpos, all_features, whole_labels = _columns(side.sentences)
    labels, features = scored_words.labels(whole_labels, options), list(map(_universal_features, all_features))
    children: dict[int, list[tuple[int, str, str, str]]] = {}
    for index in compress(range(len(labels)), map(_is_function, labels)):
        children.setdefault(heads[index], []).append((numbers[index + 1], labels[index], upos[index], features[index]))
    return _Words(numbers[1:], heads, labels, lemmas, upos, xpos, features, scored, children, enhanced)


def _columns(sentences: Sequence[Dependencies]) -> Sequence[Sequence[str]]:
    """The lemmas, both tags, the features and the labels, each run together over the sentences."""
    tables = [(each.lemmas, each.upos, each.xpos, each.features, each.labels) for each in sentences]
    return tables[0] if len(tables) == 1 else [list(chain.from_iterable(parts)) for parts in zip(*tables)]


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
