"""The one alignment of dependencies: for each gold sentence, the test's words that lie in it.

Words are paired by their characters, so the two files may differ in their tokens and in where sentences end.
"""

from bisect import bisect_right
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import partial
from itertools import accumulate, islice, pairwise
from typing import NamedTuple

from parseval.corpus.dependency import NO_VALUE, ROOT, Dependencies
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.dependencies.stretches import Queue, Stretch, next_stretch
from parseval.corpus.pairing.dependencies.tokens import Span, Spelling, Token, align, bare
from parseval.corpus.readers.dependencies import conll2009
from parseval.corpus.readers.objects import dependency_objects
from parseval.corpus.readers.objects.spacy_objects import ROOT_LABEL
from parseval.errors import Notice
from parseval.tally import Tally

_ONE = Tally(1, 1, 1)


class Part(NamedTuple):
    """The words of one test sentence that lie in one gold sentence."""

    sentence: Dependencies
    indices: Sequence[int]
    position: Callable[[int], int]
    """From the number of any word of `sentence` to its position, as `Aligned` defines that."""


class Stray(NamedTuple):
    """A test word that lies in another gold sentence than its head does."""

    head: int
    label: str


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
    parts: Sequence[Part]
    tokens: Tally
    sentences: Tally
    """A token or a sentence of the test belongs to the gold sentence in which it starts."""
    is_word_by_word: bool = False
    """True if `test` is a whole sentence of the test, and each of its words has the gold word in its place."""
    strays: Sequence[Stray] = ()
    """Those whose heads have partners in `gold`."""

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
    golds, tests = _queues(pairs)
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


def _queues(pairs: Pairs[Dependencies, Dependencies]) -> tuple[Queue, Queue]:
    """spaCy keeps no label for the root, so its roots take the other side's spelling."""
    test = pairs.test
    if test.format is conll2009.FORMAT:
        test = test.read_as(conll2009.format_against(pairs.gold.sentences, pairs.gold.parts, test.files))
    queues = []
    for corpus, other in ((pairs.gold, test), (test, pairs.gold)):
        sentences = corpus.sentences()
        if corpus.format is dependency_objects.SPACY:
            labels = next((each.labels for each in other.sentences() if each.words), ())
            sentences = map(_with_capital_root, sentences) if ROOT_LABEL in labels else sentences
        queues.append(Queue(corpus.name, sentences))
    return queues[0], queues[1]


def _with_capital_root(sentence: Dependencies) -> Dependencies:
    return sentence._replace(labels=[ROOT_LABEL if label == "root" else label for label in sentence.labels])


def _tokens(gold: Dependencies, test: Dependencies) -> Tally | None:
    """The tally of tokens for two sentences with the same words, or None if their texts need a closer look."""
    size = len(gold.words)
    if not gold.multiwords and not test.multiwords:
        return Tally(size, size, size)
    golds, tests = ({(each.start, each.end, each.form) for each in side.multiwords} for side in (gold, test))
    for start, end, form in () if golds == tests else golds | tests:
        if end - start == 1 or bare(form) != "".join(gold.words[start:end]):
            return None
    in_multiwords = {index for start, end, _ in golds | tests for index in range(start, end)}
    gold_tokens, test_tokens = (size - sum(end - start - 1 for start, end, _ in side) for side in (golds, tests))
    return Tally(size - len(in_multiwords) + len(golds & tests), gold_tokens, test_tokens)


def _word_by_word(gold: Dependencies, test: Dependencies, tokens: Tally) -> Aligned:
    size = len(gold.words)
    numbers, part = range(1, size + 1), Part(test, range(size), _unchanged)
    return Aligned(gold, test, numbers, numbers, (part,), tokens, _ONE, True)


def _unchanged(number: int) -> int:
    return number


def _doubt(stretch: Stretch) -> str | None:
    """What the user should know about how these sentences were paired."""
    gold, test = stretch
    if gold.spelling is Spelling.WORDS:
        return (
            "the words are the gold's, but the lines of multiword tokens are missing or differ, so the words are paired"
            " by their own spelling; the UD scorer would refuse this file"
        )
    if len(gold.sentences) + len(test.sentences) > 2 and set(gold.text) == {NO_VALUE}:
        return (
            "this sentence is not as long as the gold's, and the words, which are all _, cannot confirm the pairing;"
            " check that both files have the same sentences in the same order"
        )
    return None


class _Divider:
    """Divides the test's words in a stretch among its gold sentences. Indices count through the whole stretch."""

    def __init__(self, stretch: Stretch) -> None:
        self._gold, self._test = gold, test = stretch
        self._partners = align(gold, test)
        self._starts = list(accumulate((len(each.words) for each in gold.sentences), initial=0))
        """The index of each gold sentence's first word, and then the number of all the words."""
        spans = zip(self._partners, test.spans)
        self._hosts = [gold.word_at(start) if partner is None else partner for partner, (start, _) in spans]
        self._homes = [bisect_right(self._starts, host) - 1 for host in self._hosts]
        """For each test word, the index of the gold sentence in which it lies."""

    def sentences(self) -> Iterator[Aligned]:
        gold, test = self._gold, self._test
        tokens = self._by_sentence(gold.tokens, test.tokens)
        sentences = self._by_sentence(
            *([(a, b) for a, b in pairwise([0, *side.ends]) if a < b] for side in (gold, test))
        )
        is_one_to_one = len(gold.sentences) == len(test.sentences) == 1 and bool(test.spans)
        if is_one_to_one and self._partners == list(range(len(gold.spans))):
            yield _word_by_word(gold.sentences[0], test.sentences[0], tokens[0])
            return
        parts, hosts, strays = self._shares()
        for home, sentence in enumerate(gold.sentences):
            yield Aligned(
                gold=sentence,
                test=_joined(parts[home], test.sentences[0]),
                positions=[part.position(index + 1) for part in parts[home] for index in part.indices],
                hosts=hosts[home],
                parts=parts[home],
                tokens=tokens[home],
                sentences=sentences[home],
                strays=strays[home],
            )

    def _shares(self) -> tuple[list[list[Part]], list[list[int]], list[list[Stray]]]:
        """The parts, hosts and strays of each gold sentence."""
        parts: list[list[Part]] = [[] for _ in self._gold.sentences]
        hosts: list[list[int]] = [[] for _ in self._gold.sentences]
        strays: list[list[Stray]] = [[] for _ in self._gold.sentences]
        offset = 0
        for sentence in self._test.sentences:
            indices: dict[int, list[int]] = {}
            for index, head in enumerate(sentence.heads):
                home = self._homes[offset + index]
                indices.setdefault(home, []).append(index)
                hosts[home].append(self._hosts[offset + index] - self._starts[home] + 1)
                if head and (home_of_head := self._homes[offset + head - 1]) != home:
                    stray = Stray(self._position(home_of_head, offset, head), sentence.labels[index])
                    strays[home_of_head].append(stray)
            for home, members in indices.items():
                parts[home].append(Part(sentence, members, partial(self._position, home, offset)))
            offset += len(sentence.words)
        return parts, hosts, strays

    def _position(self, home: int, offset: int, number: int) -> int:
        """In the gold sentence `home`, the position of a word of the test sentence that starts at `offset`."""
        if number == 0:
            return 0
        partner = self._partners[offset + number - 1]
        if partner is not None and self._starts[home] <= partner < self._starts[home + 1]:
            return partner - self._starts[home] + 1
        return self._starts[-1] + offset + number

    def _by_sentence(self, golds: Sequence[Span | Token], tests: Sequence[Span | Token]) -> list[Tally]:
        """For each gold sentence, the tally of the pieces of text that start in it."""
        ends, shared = self._gold.ends[:-1], set(golds).intersection(tests)
        matched, gold, test = (
            Counter(bisect_right(ends, piece[0]) for piece in each) for each in (shared, golds, tests)
        )
        return [Tally(matched[home], gold[home], test[home]) for home in range(len(self._gold.sentences))]


def _joined(parts: Sequence[Part], nearest: Dependencies) -> Dependencies:
    """The words of the parts as one sentence, with positions for heads. With no words, it lies where `nearest` does."""
    if not parts:
        return Dependencies.failed(nearest.file, nearest.line)
    places = [(part.sentence, index) for part in parts for index in part.indices]
    return Dependencies(
        words=[sentence.words[index] for sentence, index in places],
        lemmas=[sentence.lemmas[index] for sentence, index in places],
        upos=[sentence.upos[index] for sentence, index in places],
        xpos=[sentence.xpos[index] for sentence, index in places],
        features=[sentence.features[index] for sentence, index in places],
        heads=[part.position(part.sentence.heads[index]) for part in parts for index in part.indices],
        labels=[sentence.labels[index] for sentence, index in places],
        enhanced=[sentence.enhanced[index] for sentence, index in places],
        multiwords=(),
        file=parts[0].sentence.file,
        lines=[sentence.lines[index] for sentence, index in places],
        has_heads=parts[0].sentence.has_heads,
    )
