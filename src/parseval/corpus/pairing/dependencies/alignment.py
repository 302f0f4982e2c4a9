"""The one alignment of dependencies: for each gold sentence, the test's words that lie in it.

Words are paired by their characters, so the two files may differ in their tokens and in where sentences end.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import accumulate, groupby, islice, repeat
from operator import attrgetter
from typing import NamedTuple

from parseval.corpus.dependency import NO_VALUE, ROOT, Dependencies
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.dependencies.stretches import Queue, Stretch, next_stretch
from parseval.corpus.pairing.dependencies.tokens import Extent, Spelling, bare, partners, shared_tokens
from parseval.corpus.readers.dependencies.against_gold import read_together
from parseval.errors import Notice
from parseval.tally import Tally

_ONE = Tally(1, 1, 1)
_COLUMNS = attrgetter("words", "lemmas", "upos", "xpos", "features", "labels", "enhanced", "lines")


class SentencePart(NamedTuple):
    """The words of one test sentence that follow each other in one gold sentence."""

    sentence: Dependencies
    indices: range
    positions: Callable[[Iterable[int]], list[int]]
    """From the numbers of any words of `sentence` to their positions, as `Aligned` defines those."""


class Aligned(NamedTuple):
    """A gold sentence, and the test's words that lie in it.

    The position of a test word is the number of its partner in `gold`, from 1. A word with no partner there has a
    position of its own past the end of `gold`. The root's is 0.
    """

    gold: Dependencies
    test: Dependencies
    """Its heads are positions. Its `enhanced` column keeps the test's own numbers, which `parts` can translate."""
    positions: Sequence[int]
    hosts: Sequence[int]
    """For each test word, the number of its partner, or else of the gold word in which it starts."""
    parts: Sequence[SentencePart]
    tokens: Tally
    sentences: Tally
    """A token or a sentence of the test belongs to the gold sentence in which it starts."""
    is_word_by_word: bool = False
    """True if `test` is a whole sentence of the test, and each of its words has the gold word in its place."""
    outside_arcs: Sequence[tuple[int, str]] = ()
    """The position of the head, and the label, of each test word that hangs on one here but lies elsewhere."""

    def starting(self) -> list[Dependencies]:
        """The test's own sentences whose first words lie here."""
        if self.is_word_by_word:
            return [self.test]
        return [part.sentence for part in self.parts if part.indices[0] == 0]

    def head_words(self) -> list[str]:
        """For each test word, its head as the test spells it."""
        heads = ((part.sentence.words, part.sentence.heads[index]) for part in self.parts for index in part.indices)
        return [words[head - 1] if head else ROOT for words, head in heads]

    def reaches(self) -> list[int]:
        """For each test word, how far to its right its head is in the test's own sentence."""
        return [part.sentence.heads[index] - index - 1 for part in self.parts for index in part.indices]


def aligned(pairs: Pairs) -> Iterator[Aligned]:
    """One for each gold sentence, in order."""
    return islice(_aligned(pairs.of(Dependencies, Dependencies)), pairs.most)


def _aligned(pairs: Pairs[Dependencies, Dependencies]) -> Iterator[Aligned]:
    gold_sentences, test_sentences = read_together(pairs.gold, pairs.test)
    golds, tests = Queue(pairs.gold.name, gold_sentences), Queue(pairs.test.name, test_sentences)
    told: set[str] = set()
    while True:
        gold, test = golds.peek(), tests.peek()
        if gold is None and test is None:
            return
        if gold and test and gold.words and gold.words == test.words and (tokens := _tokens(gold, test)):
            golds.drop(1)
            tests.drop(1)
            yield _word_by_word(gold, test, tokens)
            continue
        stretch = next_stretch(golds, tests, pairs.trust_order)
        if (doubt := _doubt(stretch)) and doubt not in told:
            told.add(doubt)
            pairs.warn(Notice(doubt, stretch.test.sentences[0].file, stretch.test.sentences[0].line))
        yield from _Divider(stretch).sentences()


def _tokens(gold: Dependencies, test: Dependencies) -> Tally | None:
    """The tally of tokens for two sentences with the same words, or None if their texts need a closer look."""
    size = len(gold.words)
    if not gold.multiwords and not test.multiwords:
        return Tally(size, size, size)
    golds, tests = {each[:3] for each in gold.multiwords}, {each[:3] for each in test.multiwords}
    if golds == tests:
        tokens = size - sum([end - start - 1 for start, end, _ in golds])
        return Tally(tokens, tokens, tokens)
    for start, end, form in golds | tests:
        if end - start == 1 or bare(form) != "".join(gold.words[start:end]):
            return None
    in_multiwords = {index for start, end, _ in golds | tests for index in range(start, end)}
    gold_tokens, test_tokens = (size - sum(end - start - 1 for start, end, _ in side) for side in (golds, tests))
    return Tally(size - len(in_multiwords) + len(golds & tests), gold_tokens, test_tokens)


def _word_by_word(gold: Dependencies, test: Dependencies, tokens: Tally) -> Aligned:
    size = len(gold.words)
    numbers, part = range(1, size + 1), SentencePart(test, range(size), list)
    return Aligned(gold, test, numbers, numbers, (part,), tokens, _ONE, True)


def _doubt(stretch: Stretch) -> str | None:
    """What the user should know about how these sentences were paired."""
    gold, test = stretch
    if gold.spelling is Spelling.WORDS:
        return (
            "the words are the gold's, but the lines of multiword tokens are missing or differ, so the words are paired"
            " by their own spelling; the UD scorer would refuse this file"
        )
    if len(gold.sentences) + len(test.sentences) > 2 and gold.length and not "".join(gold.texts).strip(NO_VALUE):
        return (
            "this sentence is not as long as the gold's, and the words, which are all _, cannot confirm the pairing;"
            " check that both files have the same sentences in the same order"
        )
    return None


class _Share(NamedTuple):
    """What the test has in one gold sentence. `Aligned` says what each is."""

    parts: list[SentencePart]
    heads: list[int]
    positions: list[int]
    hosts: list[int]
    outside_arcs: list[tuple[int, str]]


class _Divider:
    """Divides the test's words in a stretch among its gold sentences. Indices count through the whole stretch."""

    def __init__(self, stretch: Stretch) -> None:
        self._gold, self._test = gold, test = stretch
        self._partners = partners(gold, test)
        self._starts = list(accumulate([len(each.words) for each in gold.sentences], initial=0))
        """The index of each gold sentence's first word, and then the number of all the words."""
        paired = zip(self._partners, test.word_extents)
        self._hosts = [gold.word_at(extent[0]) if partner is None else partner for partner, extent in paired]

    def sentences(self) -> Iterator[Aligned]:
        gold, test = self._gold, self._test
        tokens = self._tallies(gold.token_extents, test.token_extents, shared_tokens(gold, test))
        is_one_to_one = len(gold.sentences) == len(test.sentences) == 1 and bool(test.word_extents)
        if is_one_to_one and self._partners == list(range(len(gold.word_extents))):
            yield _word_by_word(gold.sentences[0], test.sentences[0], tokens[0])
            return
        golds, tests = ([each for each in side.sentence_extents if each[0] < each[1]] for side in (gold, test))
        sentences = self._tallies(golds, tests, set(tests))
        for home, (parts, heads, positions, hosts, outside_arcs) in enumerate(self._shares()):
            joined = _joined(parts, heads, test.sentences[0])
            yield Aligned(
                gold.sentences[home],
                joined,
                positions,
                hosts,
                parts,
                tokens[home],
                sentences[home],
                False,
                outside_arcs,
            )

    def _shares(self) -> list[_Share]:
        """One for each gold sentence. The index of the one in which a test word lies is that word's home."""
        shares = [_Share([], [], [], [], []) for _ in self._gold.sentences]
        offset, ends = 0, self._starts[1:]
        for sentence in self._test.sentences:
            hosts = self._hosts[offset : offset + len(sentence.words)]
            homes = list(map(bisect_right, repeat(ends), hosts))
            end = 0
            for home, run in groupby(homes):
                start, end = end, end + len(list(run))
                share, heads, before = shares[home], sentence.heads[start:end], self._starts[home] - 1
                positions = partial(self._positions, home, offset)
                share.parts.append(SentencePart(sentence, range(start, end), positions))
                share.heads.extend(positions(heads))
                share.positions.extend(positions(range(start + 1, end + 1)))
                share.hosts.extend([host - before for host in hosts[start:end]])
                if end - start == len(homes):
                    continue
                for head, label in zip(heads, sentence.labels[start:end]):
                    if head and homes[head - 1] != home:
                        (position,) = self._positions(homes[head - 1], offset, [head])
                        shares[homes[head - 1]].outside_arcs.append((position, label))
            offset += len(sentence.words)
        return shares

    def _positions(self, home: int, offset: int, numbers: Iterable[int]) -> list[int]:
        """In the gold sentence `home`, the positions of some words of the test sentence that starts at `offset`."""
        start, end, past_the_end = self._starts[home], self._starts[home + 1], self._starts[-1] + offset
        found, partner_of = [], self._partners
        for number in numbers:
            if number == 0:
                found.append(0)
            elif (partner := partner_of[offset + number - 1]) is not None and start <= partner < end:
                found.append(partner - start + 1)
            else:
                found.append(past_the_end + number)
        return found

    def _tallies(self, golds: Sequence[Extent], tests: Sequence[Extent], matched: set[Extent]) -> list[Tally]:
        """For each gold sentence, the tally of the tokens or sentences that start in it."""
        tallies, g, t = [], 0, 0
        for _, end in self._gold.sentence_extents[:-1]:
            next_g, next_t = bisect_left(golds, (end, 0)), bisect_left(tests, (end, 0))
            tallies.append(Tally(len(matched.intersection(golds[g:next_g])), next_g - g, next_t - t))
            g, t = next_g, next_t
        return [*tallies, Tally(len(matched.intersection(golds[g:])), len(golds) - g, len(tests) - t)]


def _joined(parts: Sequence[SentencePart], heads: Sequence[int], nearest: Dependencies) -> Dependencies:
    """The words of the parts as one sentence, with these heads. With no words, it lies where `nearest` does."""
    if not parts:
        return Dependencies.failed(nearest.file, nearest.line)
    first = parts[0].sentence
    joined = Dependencies([], [], [], [], [], heads, [], [], (), first.file, [], (), first.has_heads)
    columns = _COLUMNS(joined)
    for sentence, indices, _ in parts:
        members = slice(indices.start, indices.stop)
        for column, source in zip(columns, _COLUMNS(sentence)):
            column += source[members]
    return joined
