"""`--align`: scoring over characters, so that tokens, sentence ends and punctuation tags may differ."""

from bisect import bisect_right
from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, compress, pairwise

from parseval.corpus.penn import plain
from parseval.corpus.tree import TRACE, Bracket, Tree
from parseval.errors import Notice, counted, excerpt
from parseval.measures.brackets.alignment import overlaps
from parseval.measures.brackets.alignment.overlaps import Item, Lookahead
from parseval.measures.brackets.alignment.text_diff import place_words
from parseval.measures.brackets.comparison import Comparer, Comparison
from parseval.measures.brackets.counts import VALID
from parseval.measures.brackets.erasure import without_unary_brackets

Namer = Callable[[str], str | None]


def aligned(golds: Lookahead, tests: Lookahead, comparer: Comparer, start: int = 1) -> Iterator[tuple[int, Comparison]]:
    """Each group of overlapping sentences, with the number of its first gold sentence."""
    number = start
    while golds.peek():
        for taken, comparison in _next_groups(golds, tests, comparer):
            yield number, comparison
            number += taken
    is_first = True
    while tests.peek():
        if (item := tests.pop()).text:
            yield (
                number,
                _compare([], [item], comparer, _no_counterpart(item, "any after it") if is_first else None, True),
            )
            number, is_first = number + 1, False


def _next_groups(golds: Lookahead, tests: Lookahead, comparer: Comparer) -> Iterator[tuple[int, Comparison]]:
    """How many gold sentences the next group takes, and its comparison. A gap in the test gives one for each."""
    gold, test = golds.peek(), tests.peek()
    assert gold
    if test is None:
        yield from _unparsed(golds, None, comparer)
    elif test.tree and not test.text and overlaps.is_needless_failure(golds, tests):
        tests.pop()
    elif not (gold.tree and test.tree and gold.text and test.text):
        yield 1, comparer.compare_records(golds.pop().record, tests.pop().record)
    elif (as_evalb := comparer.compare(gold.tree, test.tree)).counts.status == VALID or (
        gold.text == test.text and not as_evalb.gold.words
    ):
        golds.pop()
        tests.pop()
        yield 1, as_evalb
    else:
        unparsed, surplus = overlaps.unmatched(golds, tests)
        if unparsed:
            yield from _unparsed(golds, unparsed, comparer)
            return
        extra = [tests.pop() for _ in range(surplus)]
        gold_items, test_items = overlaps.take_group(golds, tests)
        stranger = next((item for item in extra if item.tree and any(comparer.kept(item.tree))), None)
        if not extra and min(len(gold.text), len(test.text)) > 20 and not overlaps.related(gold.text, test.text):
            stranger = test
        fault = stranger and _no_counterpart(stranger, _next_ones(surplus - 1))
        yield len(gold_items), _compare(gold_items, test_items, comparer, fault, bool(fault), extra)


def _next_ones(count: int) -> str:
    return f"the {counted(count, 'next one')}" if count > 0 else ""


def _unparsed(golds: Lookahead, count: int | None, comparer: Comparer) -> Iterator[tuple[int, Comparison]]:
    """Gold sentences that the test lacks: so many, or all that are left. A gap is one fault, however long."""
    done, is_reported = 0, False
    while done != count and golds.peek():
        item, done = golds.pop(), done + 1
        others = "any after it" if count is None else _next_ones(count - done)
        comparison = _compare([item], [], comparer, None if is_reported else _no_counterpart(item, others), True)
        is_reported |= bool(comparison.fault)
        yield 1, comparison


def _compare(
    golds: list[Item],
    tests: list[Item],
    comparer: Comparer,
    fault: Notice | None,
    is_stray: bool,
    extra: Sequence[Item] = (),
) -> Comparison:
    """Scores a group over the pieces that the word boundaries of both sides cut the gold text into.

    The `extra` sentences of the test come before the group, and cover none of its text.
    """
    gold_trees, test_trees = ([item.tree for item in side if item.tree] for side in (golds, tests))
    gold, test = _joined(gold_trees, comparer), _joined(test_trees, comparer)
    spelled = list(map(plain, gold.words))
    gold_at = list(accumulate(map(len, spelled), initial=0))
    gold_spans, test_spans = list(pairwise(gold_at)), place_words(spelled, list(map(plain, test.words)))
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

    surplus = _joined([item.tree for item in extra if item.tree], comparer)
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
        [tag_at.get(span, "(no such word)") for span in compress(gold_spans, gold_kept)],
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
        repaired=0 if is_stray and is_scored else len(golds),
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


def _no_counterpart(item: Item, others: str) -> Notice:
    words = excerpt(" ".join(item.tree.text() if item.tree else ()), 40)
    nor = f", nor for {others}," if others else ","
    message = f"the other file has no counterpart for '{words}'{nor} so the brackets count as wrong; check the files"
    return Notice(message, item.record.file, item.record.line)
