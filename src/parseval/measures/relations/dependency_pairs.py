"""Dependencies as relations between positions, a gold sentence at a time."""

from bisect import bisect_right
from collections.abc import Iterator, Sequence
from itertools import accumulate, count, repeat

from parseval.corpus.dependency import ROOT, Dependencies
from parseval.corpus.pairing import Pairs
from parseval.corpus.pairing.tokens import Stretch, stretches
from parseval.corpus.penn import plain
from parseval.corpus.readers.format import Kind
from parseval.corpus.relation import Relation, Sentence
from parseval.errors import Notice
from parseval.measures.dependencies import scored_words
from parseval.measures.dependencies.options import AttachmentOptions
from parseval.measures.dependencies.scored_words import is_punctuation
from parseval.measures.dependencies.watch import Watch


def aligned_sentences(pairs: Pairs, options: AttachmentOptions) -> Iterator[tuple[Sentence, Sentence]]:
    """For two CoNLL files. A test word takes the spelling and position of its gold word, if it has one."""
    watch = Watch(options, pairs)
    for stretch in stretches(pairs, words_first=True):
        golds = [_sentence(each, each.words, options) for each in stretch.gold.sentences]
        tests: list[tuple[Sentence, dict[int, int]]]
        if stretch.partners is None:
            tests = [(_sentence(stretch.test.sentences[0], golds[0].words, options), {})]
        else:
            tests = _shared_out(stretch, stretch.partners, options)
        for source, gold, (test, hosts) in zip(stretch.gold.sentences, golds, tests):
            left_out = {place for place, scored in enumerate(scored_words.scored(source, options), 1) if not scored}
            watch.add(source.labels, [relation.type for relation in test.relations], bool(left_out))
            if left_out:
                left_out.update([place for place, host in hosts.items() if host in left_out])
                gold, test = _without(gold, left_out), _without(test, left_out)
            yield gold, test
    watch.finish()


def _sentence(source: Dependencies, words: Sequence[str], options: AttachmentOptions) -> Sentence:
    heads = map([ROOT, *words].__getitem__, source.heads)
    labels = scored_words.labels(source.labels, options)
    relations = list(map(Relation, labels, heads, words, repeat(None), repeat(None), source.heads, count(1)))
    return Sentence(relations, source.file, source.line, None, words, source.lines, plain=True)


def _shared_out(
    stretch: Stretch, partners: Sequence[int | None], options: AttachmentOptions
) -> list[tuple[Sentence, dict[int, int]]]:
    """For each gold sentence, the test's relations whose dependents lie in it.

    A word with no gold word in that sentence gets a position past its end. With each sentence comes, for each such
    position, that of the gold word in which it starts.
    """
    gold, test = stretch.gold, stretch.test
    starts = list(accumulate((len(sentence.words) for sentence in gold.sentences), initial=0))
    gold_words, test_words = gold.forms(), test.forms()
    first = test.sentences[0]
    relations: list[list[Relation]] = [[] for _ in gold.sentences]
    lines: list[list[int]] = [[] for _ in gold.sentences]
    reach: list[dict[int, int]] = [{} for _ in gold.sentences]
    hosts: list[dict[int, int]] = [{} for _ in gold.sentences]

    def placed(index: int, home: int) -> tuple[str, int]:
        partner = partners[index]
        if partner is not None and starts[home] <= partner < starts[home + 1]:
            return gold_words[partner], partner - starts[home] + 1
        return test_words[index], len(gold_words) + index + 1

    offset = 0
    for sentence in test.sentences:
        for place, (head, label, line) in enumerate(
            zip(sentence.heads, scored_words.labels(sentence.labels, options), sentence.lines)
        ):
            partner = partners[offset + place]
            host = gold.word_at(test.spans[offset + place][0]) if partner is None else partner
            home = bisect_right(starts, host) - 1
            word, position = placed(offset + place, home)
            head_word, head_at = placed(offset + head - 1, home) if head else (ROOT, 0)
            relations[home].append(Relation(label, head_word, word, None, None, head_at, position))
            lines[home].append(line)
            reach[home][position], hosts[home][position] = head - place - 1, host - starts[home] + 1
        offset += len(sentence.words)
    return [
        (Sentence(found, first.file, min(at, default=first.line), None, (), at, True, far), host)
        for found, at, far, host in zip(relations, lines, reach, hosts)
    ]


def typed_sentences(
    pairs: Pairs, rows: Iterator[tuple[Sentence | Dependencies, ...]], options: AttachmentOptions
) -> Iterator[tuple[Sentence, ...]]:
    """Where either side has typed dependencies, which lack the text that alignment needs."""
    watch = Watch(options, pairs)
    punctuation = [0, 0]
    for row in rows:
        gold, test, *text = (_relations(each, options) for each in row)
        spelling = {(plain(r.dependent), r.dependent_at): r.dependent for r in gold.relations}
        test = test._replace(relations=[_respelt(relation, spelling) for relation in test.relations])
        left_out = _left_out(row[0], options)
        watch.add((each.type for each in gold.relations), (each.type for each in test.relations), bool(left_out))
        for side, sentence in enumerate((gold, test)):
            punctuation[side] += sum(is_punctuation(relation.dependent) for relation in sentence.relations)
        yield _without(gold, left_out), _without(test, left_out), *text
    watch.finish()
    lacking = [corpus for corpus, found in zip((pairs.gold, pairs.test), punctuation) if 10 * found < max(punctuation)]
    if lacking and lacking[0].kind is Kind.TYPED and (options.punct == "keep" or lacking[0] is pairs.gold):
        advice = "--punct tag leaves it out" if lacking[0] is pairs.test else "have both files leave it out"
        pairs.warn(Notice(f"punctuation has no dependencies here, which lowers the score; {advice}", lacking[0].name))


def _relations(source: Sentence | Dependencies, options: AttachmentOptions) -> Sentence:
    if isinstance(source, Dependencies):
        return _sentence(source, source.words, options)
    labels = scored_words.labels([relation.type for relation in source.relations], options)
    return source._replace(relations=[each._replace(type=label) for each, label in zip(source.relations, labels)])


def _respelt(relation: Relation, spelling: dict[tuple[str, int | None], str]) -> Relation:
    """`-LRB-` in one file may be `(` in the other."""
    head = spelling.get((plain(relation.head), relation.head_at), relation.head)
    dependent = spelling.get((plain(relation.dependent), relation.dependent_at), relation.dependent)
    return relation._replace(head=head, dependent=dependent)


def _left_out(gold: Sentence | Dependencies, options: AttachmentOptions) -> set[int]:
    """Typed dependencies have no tags, and the label `punct` stands in for them."""
    if isinstance(gold, Dependencies):
        return {place for place, scored in enumerate(scored_words.scored(gold, options), 1) if not scored}
    by_form = options.punct == "form"
    found = (r for r in gold.relations if (is_punctuation(r.dependent) if by_form else r.type.lower() == "punct"))
    return set() if options.punct == "keep" else {relation.dependent_at or 0 for relation in found}


def _without(sentence: Sentence, places: set[int]) -> Sentence:
    kept = [index for index, relation in enumerate(sentence.relations) if relation.dependent_at not in places]
    return sentence._replace(relations=[sentence.relations[i] for i in kept], lines=list(map(sentence.line_of, kept)))
