"""A small experiment whose every figure can be worked out by hand, in each notation."""

import random
from string import ascii_lowercase

SIZES = {"af": 4, "ga": 10, "vi": 5}
"""The sentences in each test set. Each has four words."""


def words(test_set, number):
    draw = random.Random(f"{test_set} {number}")
    return ["".join(draw.choices(ascii_lowercase, k=6)) for _ in range(4)]


def _tree(sentence, is_right):
    a, b, c, d = (f"(NN {word})" for word in sentence)
    top, left, right = ("S", "NP", "VP") if is_right else ("VP", "S", "NP")
    return f"({top} ({left} {a} {b}) ({right} {c} {d}))\n"


def _conllu(sentence, is_right):
    heads = (0, 1, 1, 1) if is_right else (2, 3, 4, 0)
    rows = (
        f"{at}\t{word}\t{word}\tNOUN\t_\t_\t{head}\t{'nmod' if head else 'root'}\t_\t_\n"
        for at, (word, head) in enumerate(zip(sentence, heads), 1)
    )
    return "".join(rows) + "\n"


def _relations(sentence, is_right):
    a, b, c, d = sentence if is_right else sentence[::-1]
    return f"(det {a} {b})\n(dobj {c} {d})\n\n"


WRITERS = {"brackets": _tree, "deps": _conllu, "gr": _relations}


def output(test_set, wrong=0, measure="brackets"):
    """The first `wrong` sentences have nothing right, and the others everything."""
    return "".join(WRITERS[measure](words(test_set, n), n >= wrong) for n in range(SIZES[test_set]))


def score(test_set, wrong):
    return 100 * (1 - wrong / SIZES[test_set])


def mean(wrong, **others):
    """Of a run with so many wrong sentences in each test set. `others` has the scores of any sets that differ."""
    return sum(others.get(name, score(name, wrong)) for name in SIZES) / len(SIZES)


def folder(write, pattern, wrong=0, measure="brackets", without=()):
    """Writes a file for each test set, whose name takes the place of `{}`."""
    for name in SIZES.keys() - without:
        write(pattern.format(name), output(name, wrong, measure))
