"""`--align`: scoring over characters, so that tokens, sentence ends and punctuation tags may differ."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, compress, islice, pairwise

from parseval.corpus.contrast import against
from parseval.corpus.record import TreeText
from parseval.corpus.tree import TRACE, Bracket, Tree
from parseval.corpus.words import are_strangers
from parseval.errors import Notice, counted, excerpt
from parseval.measures.brackets.alignment import overlaps
from parseval.measures.brackets.alignment.overlaps import Spelt, Texts
from parseval.measures.brackets.alignment.text_diff import place_words
from parseval.measures.brackets.comparison import Comparer, Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.erasure import without_unary_brackets
from parseval.measures.brackets.stand_ins import folded, is_word_class, unescaped, with_gold_words
from parseval.messages import Message, Option

Namer = Callable[[str], str | None]


def aligned_comparisons(
    gold_records: Iterator[TreeText], test_records: Iterator[TreeText], comparer: Comparer, start: int = 1
) -> Iterator[tuple[int, Comparison]]:
    """Each group of overlapping sentences, with the number of its first gold sentence."""
    golds, tests = Texts(gold_records), Texts(test_records)
    number = start
    while golds.peek():
        for comparison in _next_groups(golds, tests, comparer):
            yield number, comparison
            number = start + golds.taken
    for index, sentence in enumerate(each for each in tests if each.text):
        fault = None if index else _no_counterpart(sentence, "any after it")
        yield number + index, _compare([], [sentence], comparer, fault, is_unpaired=True)


def _next_groups(golds: Texts, tests: Texts, comparer: Comparer) -> Iterator[Comparison]:
    """The comparison of the next group. A gap in the test gives one for each gold sentence in it."""
    gold, test = golds.peek(), tests.peek()
    assert gold
    if test is None:
        yield from _unparsed(golds, None, comparer)
    elif test.tree and not test.text and overlaps.is_needless_failure(golds, tests):
        next(tests)
    elif comparison := _one_for_one(gold, test, comparer):
        next(golds)
        next(tests)
        yield comparison
    else:
        unparsed, surplus = overlaps.unmatched(golds, tests)
        if unparsed:
            yield from _unparsed(golds, unparsed, comparer)
        else:
            extra = list(islice(tests, surplus))
            yield _group(*overlaps.take_group(golds, tests), extra, comparer)


def _one_for_one(gold: Spelt, test: Spelt, comparer: Comparer) -> Comparison | None:
    """The comparison of two sentences that need no search: one has failed, or they have the same words."""
    if not (gold.tree and test.tree and gold.text and test.text):
        return comparer.compare_records(gold.record, test.record)
    as_evalb = comparer.compare(gold.tree, test.tree)
    if as_evalb.counts.status == VALID or (gold.text == test.text and not as_evalb.gold.words):
        return as_evalb
    restored = with_gold_words(gold.tree, test.tree, comparer.kept(gold.tree), comparer.kept(test.tree))
    if not restored:
        return None
    return _compare([gold], [test._replace(tree=restored)], comparer)._replace(doubt=_doubt([gold], [test]))


def _group(golds: list[Spelt], tests: list[Spelt], extra: list[Spelt], comparer: Comparer) -> Comparison:
    """The `extra` sentences of the test come before the group, and the gold has nothing like them."""
    first = next((each for each in extra if each.tree and any(comparer.kept(each.tree))), None)
    if not comparer.rules.options.trust_order and _are_other_sentences(golds, tests):
        if first:
            fault = _no_counterpart(first, _next_ones(len(extra) + len(tests) - 1))
        else:
            fault = _no_counterpart(tests[0], _next_ones(len(tests) - 1))
            trust = Message(", or give ", Option("trust_order", True), " if only the spelling differs")
            fault = fault._replace(message=Message(fault.message, trust))
        return _compare(golds, [], comparer, fault, is_unpaired=True, extra=extra + tests)
    fault_of_extra = first and _no_counterpart(first, _next_ones(len(extra) - 1))
    comparison = _compare(golds, tests, comparer, fault_of_extra, bool(first), extra)
    return comparison._replace(doubt=_doubt(golds, tests))


def _words(sentences: list[Spelt]) -> list[str]:
    return [word for each in sentences if each.tree for word in each.tree.text()]


def _are_other_sentences(golds: list[Spelt], tests: list[Spelt]) -> bool:
    words = ([word for word in _words(side) if not is_word_class(word)] for side in (golds, tests))
    return not overlaps.related(golds[0].text, tests[0].text) and are_strangers(*words)


def _doubt(golds: list[Spelt], tests: list[Spelt]) -> Notice | None:
    """The warning for a group that is scored, though its two sides have neither a word nor their letters in common."""
    words = [[folded(word) for word in _words(side) if any(map(str.isalnum, word))] for side in (golds, tests)]
    if (
        not set(words[0]).isdisjoint(words[1])
        or len({"".join(filter(str.isalnum, "".join(each))) for each in words}) == 1
    ):
        return None
    quoted = against(" ".join(_words(tests)), " ".join(_words(golds)))
    message = f"it shares no word with its partner ({quoted}), and is scored all the same; check the files"
    return Notice(message, tests[0].record.file, tests[0].record.line)


def _next_ones(count: int) -> str:
    return f"the {counted(count, 'next one')}" if count > 0 else ""


def _unparsed(golds: Texts, count: int | None, comparer: Comparer) -> Iterator[Comparison]:
    """Gold sentences that the test lacks: so many, or all that are left. A gap is one fault, however long."""
    done, is_reported = 0, False
    while done != count and golds.peek():
        sentence, done = next(golds), done + 1
        others = "any after it" if count is None else _next_ones(count - done)
        comparison = _compare(
            [sentence], [], comparer, None if is_reported else _no_counterpart(sentence, others), True
        )
        is_reported |= bool(comparison.fault)
        yield comparison


def _compare(
    golds: list[Spelt],
    tests: list[Spelt],
    comparer: Comparer,
    fault: Notice | None = None,
    is_unpaired: bool = False,
    extra: Sequence[Spelt] = (),
) -> Comparison:
    """Scores a group over the pieces that the word boundaries of both sides cut the gold text into.

    The `extra` sentences of the test come before the group, and cover none of its text.
    """
    gold_trees, test_trees = ([sentence.tree for sentence in side if sentence.tree] for side in (golds, tests))
    gold, test = _joined(gold_trees, comparer), _joined(test_trees, comparer)
    spelled = list(map(unescaped, gold.words))
    gold_at = list(accumulate(map(len, spelled), initial=0))
    gold_spans, test_spans = (
        list(pairwise(gold_at)),
        place_words(*(list(map(folded, tree.words)) for tree in (gold, test))),
    )
    have_tags = gold.has_tags and (test.has_tags or not test.words)
    if test.has_tags and not gold.has_tags:
        ends, lent = [end for _, end in test_spans], [*test.tags, ""]
        gold = gold._replace(tags=[lent[bisect_right(ends, start)] for start, _ in gold_spans])
    gold_kept, test_kept = comparer.kept(gold), comparer.kept(test)

    cuts = sorted({*gold_at, *(offset for span in test_spans for offset in span)})
    owners = [bisect_right(gold_at, start) - 1 for start in cuts[:-1]]
    before = dict(zip(cuts, accumulate((gold_kept[owner] for owner in owners), initial=0)))
    pieces = [(span, owner) for span, owner in zip(pairwise(cuts), owners) if gold_kept[owner]]
    text = "".join(spelled)
    words = [gold.words[owner] if span == gold_spans[owner] else text[slice(*span)] for span, owner in pieces]
    test_tags = [""] * len(words)
    for (start, end), tag in zip(test_spans, test.tags):
        test_tags[before[start] : before[end]] = [tag] * (before[end] - before[start])

    surplus = _joined([sentence.tree for sentence in extra if sentence.tree], comparer)
    surplus_spans = [(0, 0)] * len(surplus.words)

    def place(tree: Tree, spans: list[tuple[int, int]], kept: list[bool], name: Namer) -> Iterator[Bracket]:
        # A bracket over words that the gold lacks has no width, and still counts against precision.
        invented = list(accumulate((keep and a == b for keep, (a, b) in zip(kept, spans)), initial=0))
        for written, first, last in tree.brackets:
            label, start, end = name(written), before[spans[first][0]], before[spans[last - 1][1]]
            if label is not None and (start < end or invented[first] < invented[last]):
                yield label, start, end

    tag_at = dict(zip(test_spans, map(comparer.rules.tag, test.tags)))
    tags = (
        list(map(comparer.rules.tag, compress(gold.tags, gold_kept))),
        [tag_at.get(span, "(no such word)") for span in compress(gold_spans, gold_kept) if have_tags],
    )

    def placed(name: Namer) -> tuple[Tree, Tree]:
        brackets = [
            *place(surplus, surplus_spans, comparer.kept(surplus), name),
            *place(test, test_spans, test_kept, name),
        ]
        gold_tags = [gold.tags[owner] for _, owner in pieces]
        gold_tree, test_tree = (
            Tree(words, gold_tags, list(place(gold, gold_spans, gold_kept, name))),
            Tree(words, test_tags, brackets),
        )
        params = comparer.rules.params
        return without_unary_brackets(gold_tree, params), without_unary_brackets(test_tree, params)

    comparison = comparer.count(
        *placed(comparer.phrase),
        sum(map(comparer.length, gold_trees)),
        tags,
        any(map(comparer.is_wrapped, gold_trees + test_trees)),
    )
    is_scored = bool(words or any(test_kept) or surplus.words)
    return comparison._replace(
        fault=fault if is_scored else None,
        repaired=0 if is_unpaired and is_scored else len(golds),
        written=placed(comparer.written_phrase) if comparer.keeps_written else None,
    )


def _joined(trees: list[Tree], comparer: Comparer) -> Tree:
    """The trees side by side, without their traces, which are no part of the text."""
    joined = Tree([], [], [])
    for tree in trees:
        before = list(accumulate((tag != TRACE for tag in tree.tags), initial=len(joined.words)))
        spans = ((label, before[start], before[end]) for label, start, end in comparer.unwrapped(tree).brackets)
        joined.brackets.extend(bracket for bracket in spans if bracket[1] < bracket[2])
        joined.words.extend(tree.text())
        joined.tags.extend(tag for tag in tree.tags if tag != TRACE)
    return joined


def _no_counterpart(sentence: Spelt, others: str) -> Notice:
    words = excerpt(" ".join(sentence.tree.text() if sentence.tree else ()), 40)
    nor = f", nor for {others}," if others else ","
    message = f"the other file has no counterpart for '{words}'{nor} so the brackets count as wrong; check the files"
    return Notice(message, sentence.record.file, sentence.record.line)
