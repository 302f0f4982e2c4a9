"""Dependencies as relations between positions, a gold sentence at a time."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import repeat

from parseval.corpus.dependency import ROOT, Dependencies
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.dependencies.alignment import Aligned, aligned
from parseval.corpus.penn import plain
from parseval.corpus.readers.format import Kind
from parseval.corpus.relation import Relation, RelationSentence
from parseval.corpus.sentence import AnySentence
from parseval.errors import InputError, Notice
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.measures.dependencies.scored_words import is_punctuation
from parseval.measures.dependencies.watch import Watch
from parseval.messages import Command, Message, Option


def aligned_sentences(pairs: Pairs, options: AttachmentOptions) -> Iterator[tuple[RelationSentence, RelationSentence]]:
    """For two CoNLL files. A test word takes the spelling and position of its gold word, if it has one."""
    watch = Watch(options, pairs)
    for pair in aligned(pairs):
        watch.add_aligned(pair)
        gold, test = _sentence(pair.gold, pair.gold.words, options), _test_sentence(pair, options)
        if left_out := _left_out(pair.gold, options):
            left_out.update([position for position, host in zip(pair.positions, pair.hosts) if host in left_out])
            gold, test = _without(gold, left_out), _without(test, left_out)
        yield gold, test
    watch.finish()


def _sentence(source: Dependencies, words: Sequence[str], options: AttachmentOptions) -> RelationSentence:
    _check_heads(source)
    heads = map([ROOT, *words].__getitem__, source.heads)
    labels, positions = scored_words.labels(source.labels, options), range(1, len(words) + 1)
    relations = _relations_of(labels, heads, words, source.heads, positions)
    return RelationSentence(relations, source.file, source.line, None, words, source.lines, plain=True)


def _test_sentence(pair: Aligned, options: AttachmentOptions) -> RelationSentence:
    test = pair.test
    if pair.is_word_by_word:
        return _sentence(test, pair.gold.words, options)
    _check_heads(test)
    spelling = dict(enumerate([ROOT, *pair.gold.words]))
    heads, words = map(spelling.get, test.heads, pair.head_words()), map(spelling.get, pair.positions, test.words)
    labels = scored_words.labels(test.labels, options)
    relations = _relations_of(labels, heads, words, test.heads, pair.positions)
    reach = dict(zip(pair.positions, pair.reaches()))
    return RelationSentence(relations, test.file, test.line, None, (), test.lines, plain=True, reach=reach)


def _relations_of(
    labels: Iterable[str], heads: Iterable[str], words: Iterable[str], heads_at: Iterable[int], words_at: Iterable[int]
) -> list[Relation]:
    """One for each word, with no subtype or initial relation, and a weight of 1."""
    fields = zip(labels, heads, words, repeat(None), repeat(None), heads_at, words_at, repeat(1))
    return list(map(tuple.__new__, repeat(Relation), fields))  # twice as quick as calling the class


def _check_heads(sentence: Dependencies) -> None:
    if not sentence.has_heads:
        message = Message(
            "no word has a HEAD, so there are no relations; ", Command("deps"), " scores the tokens and tags"
        )
        raise InputError(message, sentence.file, sentence.line)


def typed_sentences(
    pairs: Pairs, rows: Iterator[tuple[AnySentence, AnySentence, RelationSentence | None]], options: AttachmentOptions
) -> Iterator[tuple[RelationSentence, RelationSentence, RelationSentence | None]]:
    """Where either side has typed dependencies, which lack the text that alignment needs."""
    watch = Watch(options, pairs)
    punctuation = [0, 0]
    for *sources, text in rows:
        gold, test = (_relations(each, options) for each in sources)
        spelling = {(plain(r.dependent), r.dependent_at): r.dependent for r in gold.relations}
        test = test._replace(relations=[_respelt(relation, spelling) for relation in test.relations])
        left_out = _left_out(sources[0], options)
        for side, source in enumerate(sources):
            if isinstance(source, Dependencies):
                watch.add_tree(source, is_test=bool(side))
        watch.add_labels((each.type for each in gold.relations), (each.type for each in test.relations), bool(left_out))
        for side, sentence in enumerate((gold, test)):
            punctuation[side] += sum(is_punctuation(relation.dependent) for relation in sentence.relations)
        yield _without(gold, left_out), _without(test, left_out), text
    watch.finish()
    lacking = [corpus for corpus, found in zip((pairs.gold, pairs.test), punctuation) if 10 * found < max(punctuation)]
    if lacking and lacking[0].kind is Kind.TYPED and (options.punct == "keep" or lacking[0] is pairs.gold):
        by_option = Message(Option("punct", "tag"), " leaves it out")
        advice = by_option if lacking[0] is pairs.test else "have both files leave it out"
        message = Message("punctuation has no dependencies here, which lowers the score; ", advice)
        pairs.warn(Notice(message, lacking[0].name))


def _relations(source: AnySentence, options: AttachmentOptions) -> RelationSentence:
    if isinstance(source, Dependencies):
        return _sentence(source, source.words, options)
    assert isinstance(source, RelationSentence)
    labels = scored_words.labels([relation.type for relation in source.relations], options)
    return source._replace(relations=[each._replace(type=label) for each, label in zip(source.relations, labels)])


def _respelt(relation: Relation, spelling: dict[tuple[str, int | None], str]) -> Relation:
    """`-LRB-` in one file may be `(` in the other."""
    head = spelling.get((plain(relation.head), relation.head_at), relation.head)
    dependent = spelling.get((plain(relation.dependent), relation.dependent_at), relation.dependent)
    return relation._replace(head=head, dependent=dependent)


def _left_out(gold: AnySentence, options: AttachmentOptions) -> set[int]:
    """Typed dependencies have no tags, and the label `punct` stands in for them."""
    if options.punct == "keep":
        return set()
    if isinstance(gold, Dependencies):
        return {place for place, scored in enumerate(scored_words.scored(gold, options), 1) if not scored}
    assert isinstance(gold, RelationSentence)
    by_form = options.punct == "form"
    found = (r for r in gold.relations if (is_punctuation(r.dependent) if by_form else r.type.lower() == "punct"))
    return {relation.dependent_at or 0 for relation in found}


def _without(sentence: RelationSentence, places: set[int]) -> RelationSentence:
    kept = [index for index, relation in enumerate(sentence.relations) if relation.dependent_at not in places]
    return sentence._replace(relations=[sentence.relations[i] for i in kept], lines=list(map(sentence.line_of, kept)))
