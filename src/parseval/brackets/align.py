"""`--align`: scoring over characters, so that tokens, sentence ends and punctuation tags may differ."""

from bisect import bisect_right
from collections.abc import Iterator
from itertools import accumulate, compress, pairwise

from parseval.brackets import grouping
from parseval.brackets.counts import VALID
from parseval.brackets.grouping import Item, Queue
from parseval.brackets.scorer import Comparison, Scorer
from parseval.brackets.text_diff import place_words, plain
from parseval.corpus.loader import Corpus
from parseval.corpus.tree import TRACE, Bracket, Tree
from parseval.errors import Notice, excerpt


def aligned(gold: Corpus, test: Corpus, scorer: Scorer) -> Iterator[tuple[int, Comparison]]:
    """Each group of overlapping sentences, with the number of its first gold sentence."""
    golds, tests = grouping.queues(gold, test)
    number = 1
    while golds.peek():
        taken, comparison = _next_group(golds, tests, scorer)
        if comparison:
            yield number, comparison
        number += taken
    while tests.peek():
        if (item := tests.pop()).text:
            yield number, _compare([], [item], scorer, item)
            number += 1


def _next_group(golds: Queue, tests: Queue, scorer: Scorer) -> tuple[int, Comparison | None]:
    """How many gold sentences the next group takes, and its comparison."""
    ours, theirs = golds.peek(), tests.peek()
    assert ours
    if theirs is None:
        return 1, _compare([golds.pop()], [], scorer, ours)
    if theirs.tree and not theirs.text and grouping.is_needless_failure(golds, tests):
        tests.pop()
        return 0, None
    if not (ours.tree and theirs.tree and ours.text and theirs.text):
        return 1, scorer.compare_records(golds.pop().record, tests.pop().record)
    as_evalb = scorer.compare(ours.tree, theirs.tree)
    if as_evalb.counts.status == VALID or (ours.text == theirs.text and not as_evalb.gold.words):
        golds.pop(), tests.pop()
        return 1, as_evalb
    unparsed, surplus = grouping.unmatched(golds, tests)
    if unparsed:
        return 1, _compare([golds.pop()], [], scorer, ours)
    extra = [tests.pop() for _ in range(surplus)]
    gold_items, test_items = grouping.take_group(golds, tests)
    stranger = next((item for item in extra if item.tree and any(scorer.kept(item.tree))), None)
    if not extra and min(len(ours.text), len(theirs.text)) > 20 and not grouping.related(ours.text, theirs.text):
        stranger = theirs
    return len(gold_items), _compare(gold_items, extra + test_items, scorer, stranger)


def _compare(golds: list[Item], tests: list[Item], scorer: Scorer, stranger: Item | None) -> Comparison:
    """Scores a group over the pieces that the word boundaries of both sides cut the gold text into."""
    gold_trees, test_trees = ([item.tree for item in side if item.tree] for side in (golds, tests))
    gold, test = _joined(gold_trees, scorer), _joined(test_trees, scorer)
    spelled = list(map(plain, gold.words))
    gold_at = list(accumulate(map(len, spelled), initial=0))
    gold_spans, test_spans = list(pairwise(gold_at)), place_words(spelled, list(map(plain, test.words)))
    gold_kept, test_kept = scorer.kept(gold), scorer.kept(test)

    cuts = sorted({*gold_at, *(offset for span in test_spans for offset in span)})
    owners = [bisect_right(gold_at, start) - 1 for start in cuts[:-1]]
    before = dict(zip(cuts, accumulate((gold_kept[owner] for owner in owners), initial=0)))
    pieces = [(span, owner) for span, owner in zip(pairwise(cuts), owners) if gold_kept[owner]]
    text = "".join(spelled)
    words = [gold.words[owner] if span == gold_spans[owner] else text[slice(*span)] for span, owner in pieces]
    test_tags = [""] * len(words)
    for (start, end), tag in zip(test_spans, test.tags):
        test_tags[before[start] : before[end]] = [tag] * (before[end] - before[start])

    def place(tree: Tree, spans: list[tuple[int, int]], kept: list[bool]) -> Iterator[Bracket]:
        # A bracket over words that the gold lacks has no width, and still counts against precision.
        invented = list(accumulate((keep and a == b for keep, (a, b) in zip(kept, spans)), initial=0))
        for written, first, last in tree.brackets:
            label, start, end = scorer.settings.phrase(written), before[spans[first][0]], before[spans[last - 1][1]]
            if label is not None and (start < end or invented[first] < invented[last]):
                yield label, start, end

    tag_at = dict(zip(test_spans, map(scorer.settings.tag, test.tags)))
    tags = (
        list(map(scorer.settings.tag, compress(gold.tags, gold_kept))),
        [tag_at.get(span, "(no such word)") for span in compress(gold_spans, gold_kept)],
    )
    comparison = scorer.count(
        Tree(words, [gold.tags[owner] for _, owner in pieces], list(place(gold, gold_spans, gold_kept))),
        Tree(words, test_tags, list(place(test, test_spans, test_kept))),
        sum(map(scorer.length, gold_trees)),
        tags,
        any(map(scorer.is_wrapped, gold_trees + test_trees)),
    )
    fault = _no_counterpart(stranger) if stranger and (words or any(test_kept)) else None
    return comparison._replace(fault=fault, repaired=0 if fault else len(golds))


def _joined(trees: list[Tree], scorer: Scorer) -> Tree:
    """The trees side by side, without their traces, which are no part of the text."""
    joined = Tree([], [], [])
    for tree in trees:
        before = list(accumulate((tag != TRACE for tag in tree.tags), initial=len(joined.words)))
        spans = ((label, before[start], before[end]) for label, start, end in scorer.unwrapped(tree).brackets)
        joined.brackets.extend(bracket for bracket in spans if bracket[1] < bracket[2])
        joined.words.extend(tree.text())
        joined.tags.extend(tag for tag in tree.tags if tag != TRACE)
    return joined


def _no_counterpart(item: Item) -> Notice:
    words = excerpt(" ".join(item.tree.text() if item.tree else ()), 40)
    message = f"'{words}' has no counterpart in the other file, and its brackets count as wrong; check the files"
    return Notice(message, item.record.file, item.record.line)
