"""Empty elements on seeded corpora, against a plain statement of Johnson's rules."""

from collections import Counter
from random import Random

import pytest
from figures.drawing import Phrase, grouped, in_pairs, summed
from figures.lopsided import assert_holds, tally

import parseval

LABELS = ["NP", "NP-1", "NP-SBJ-1", "WHNP-2", "S=2", "S-TPC-2=1", "VP-3-12"]
TRACES = ["*", "*-1", "*T*-1", "*T*-2", "0", "*ICH*-12", "*-3"]


def parts(text):
    """What comes first, and the last number after a hyphen."""
    first, *rest = text.replace("=", "-=").split("-")
    return first, next(filter(str.isdigit, reversed(rest)), None)


def items(tree, words):
    def before(at):
        return sum(word not in TRACES for word in words[:at])

    def antecedent(index):
        bearers = [each for each in tree.phrases() if index and parts(each.label)[1] == index]
        last = bearers[-1] if bearers else None
        return last and (parts(last.label)[0], before(last.positions()[0]), before(last.positions()[-1] + 1))

    for phrase in tree.phrases():
        for at in (child for child in phrase.children if isinstance(child, int) and words[child] in TRACES):
            kind, index = parts(words[at])
            is_alone = len(phrase.children) == 1
            yield parts(phrase.label)[0] if is_alone else "-NONE-", kind, before(at), is_alone and antecedent(index)


def counts(pairs, key):
    sides = [[Counter(filter(None, map(key, side))) for side in pair] for pair in pairs]
    return summed(((gold & test).total(), gold.total(), test.total()) for gold, test in sides)


def row_of(item):
    return f"{item[3][0] if item[3] else '-'} {item[0]} {item[1]}"


@in_pairs({"count_failures": True}, {"params": "COLLINS"}, {"cutoff": 3}, {"debug": True})
def test_every_figure_is_that_of_the_definition(options):
    chance, texts, pairs = Random(str(options)), [], []
    for _ in range(40):
        words = chance.sample(["owls", *chance.choices(["hunt", ",", *TRACES[:5]], k=3), chance.choice(TRACES)], 5)
        others = [chance.choice(TRACES) if word in TRACES and chance.random() < 0.2 else word for word in words]
        tags = ["-NONE-" if word in TRACES else "," if word == "," else "NN" for word in words]
        gold = Phrase("S", grouped(range(5), 6, chance, LABELS))
        test, has_failed = gold.changed(chance, LABELS), chance.random() < 0.2
        texts.append((gold.text(words, tags), None if has_failed else test.text(others, tags)))
        if not has_failed or "count_failures" in options:
            pairs.append((list(items(gold, words)), [] if has_failed else list(items(test, others))))
    found = parseval.score_brackets(*zip(*texts), traces=True, max_errors=99, **options).to_dict()["traces"]

    keys = {
        "full": lambda item: (*item[:3], item[3] or None),
        "linked": lambda item: item[3] and item,
        "elements": lambda item: item[:3],
    }
    assert_holds(found, {name: tally(*counts(pairs, key)) for name, key in keys.items()})
    names = {row_of(item) for pair in pairs for side in pair for item in side}
    rows = {name: counts(pairs, lambda item, name=name: row_of(item) == name and keys["full"](item)) for name in names}
    assert_holds(found["by"], {name: tally(*each) for name, each in rows.items()})
    assert list(found["by"]) == sorted(rows, key=lambda name: (-rows[name][1], -rows[name][2], name))


BARE, LINKED = "(S (NP-1 (NN owls)) (VB hunt))", "(S (NP-1 (NN owls)) (VB hunt) (NP (-NONE- *-1)))"
NO_TRACES = "the gold has no traces, so their scores mean nothing; give a treebank with -NONE- words"
LOOSE = "the index of 1 trace leads to no phrase, so there is no antecedent to score"


@pytest.mark.parametrize(
    ("gold", "test", "count_failures", "told"),
    [
        (
            BARE,
            LINKED,
            False,
            "the gold has no traces, so their scores mean nothing; give a treebank with -NONE- words",
        ),
        (LINKED, BARE, False, "the test has no traces at all, so it scores 0 on them; most parsers leave them out"),
        (LINKED, None, False, "the traces of 1 sentence without all the gold's words are left out"),
        (LINKED, None, True, "the traces of 1 sentence without all the gold's words count as missed"),
        (LINKED.replace("*-1", "*-2"), LINKED, False, f"in the gold, {LOOSE}"),
        (LINKED, LINKED.replace("*-1", "*-2"), False, f"in the test, {LOOSE}"),
    ],
)
def test_what_makes_the_figures_mean_less_is_told(gold, test, count_failures, told):
    result = parseval.score_brackets([gold, BARE], [test, BARE], "COLLINS", traces=True, count_failures=count_failures)
    assert told in [each.message for each in result.warnings]
