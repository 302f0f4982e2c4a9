"""Spans on seeded corpora, against a plain statement of the convention, with the options taken two at a time."""

from collections import Counter
from random import Random
from statistics import mean

from figures.drawing import Phrase, grouped, in_pairs, summed
from figures.lopsided import assert_holds, f1, tally

import parseval

LABELS = ["NP", "NP-SBJ", "VP", "PP"]
LIMIT = 5


def binary(nodes, chance):
    cut = chance.randint(1, max(1, len(nodes) - 1))
    return Phrase("X", [binary(nodes[:cut], chance), binary(nodes[cut:], chance)]) if len(nodes) > 1 else nodes[0]


def spans(tree, kept):
    """The label and span of each phrase of two or more words, but for one around the whole sentence."""
    covered = ([kept.index(at) for at in each.positions() if at in kept] for each in tree.phrases())
    labels = (each.label.split("-")[0] for each in tree.phrases())
    return [(label, (words[0], words[-1] + 1)) for label, words in zip(labels, covered) if len(words) > 1][1:]


def figures(counts):
    return {"sentence_f1": mean(f1(*each) if any(each) else 100 for each in counts), "corpus": tally(*summed(counts))}


@in_pairs({"binary": True}, {"failures": True}, {"max_length": LIMIT}, {"params": "COLLINS"}, {"first": 30})
def test_every_figure_is_that_of_the_definition(options):
    chance, golds, tests, sentences = Random(str(options)), [], [], []
    for number in range(50):
        size = chance.choice([1, 2, 3, 4, LIMIT, LIMIT, LIMIT + 1, LIMIT + 1, 9])
        tags = ["NN", *chance.choices(["NN", "NN", "VB", "DT", ","], k=size - 1), "."]
        words = [
            tag if tag in ",." else f"{tag.lower()}{chr(97 + number % 26)}{'x' * at}" for at, tag in enumerate(tags)
        ]
        kept = [at for at, tag in enumerate(tags) if tag not in ",."]
        gold = Phrase("S", [*grouped(range(size), size, chance, LABELS), size])
        test = gold.changed(chance, LABELS)
        if options.get("binary"):  # with the stop hung on last, so that two brackets cover every scored word
            test = Phrase("X", [binary(list(range(size)), chance), size])
        test = None if options.get("failures") and chance.random() < 0.3 else test
        golds.append(f"(ROOT {gold.text(words, tags)})")
        tests.append(test.text(words, tags) if test else "(())")
        if 2 <= len(kept) <= options.get("max_length", 99) and number < options.get("first", 99):
            found = {span for _, span in spans(test, kept)} if test else set()
            sentences.append((spans(gold, kept), found - {(0, len(kept))} if "binary" in options else found, len(kept)))
    keywords = {key: value for key, value in options.items() if key not in ("binary", "failures")}
    result = parseval.score_spans("\n".join(golds), "\n".join(tests), **keywords).to_dict()

    def scored(proposed):
        sides = [({span for _, span in gold}, proposed(test, size)) for gold, test, size in sentences]
        return figures([(len(gold & test), len(gold), len(test)) for gold, test in sides])

    assert_holds(result, {"sentences": len(sentences), **scored(lambda test, _: test)})
    assert_holds(result["baselines"]["left"], scored(lambda _, size: {(0, end) for end in range(2, size)}))
    assert_holds(result["baselines"]["right"], scored(lambda _, size: {(at, size) for at in range(1, size - 1)}))
    fates = Counter((label, span in test) for gold, test, _ in sentences for label, span in gold)
    for label in ("NP", "VP", "PP"):
        found, missed = fates[label, True], fates[label, False]
        assert_holds(result["labels"][label], {"matched": found, "gold": found + missed})
