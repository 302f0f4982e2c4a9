"""The figures of `parseval nbest`, from their definitions."""

import math

import pytest
from figures.lopsided import assert_holds, printed, rounded, score
from support import tree, tree_file

GOLD = ["(S (NP a b) c)", "(S (NP d e) (VP f g h))", "(S (NP i j) (VP k l))", "(S m (VP n o p q r))", "(S (NP s t) u)"]
# Each parse has its log probability. The comments give its matched brackets and all its brackets.
LISTS = [
    [(-3, "(S (NP a b) c)"), (-4, "(S a b c)")],  # 2 of 2, 1 of 1
    [(-5, "(S d (NP e f) g h)"), (-6, "(S (NP d e) f g h)"), (-8, GOLD[1])],  # 1 of 2, 2 of 2, 3 of 3
    [(-7, "(S i (NP (NP j k)) l)"), (-9, "(S i (NP j k l))")],  # 1 of 3, 1 of 2, and both cross
    [(-2, "(S m (VP (NP n o) (NP p q) r))")],  # 2 of 4
    [(-1, "(S s t u)"), (-2, "(S (VP s t) u)"), (-3, "(S s (NP t u))"), (-4, "(S (NP s) t u)")],  # 1 of 1, then 1 of 2
]
PARSES, WORDS = [2, 3, 2, 1, 4], [3, 5, 4, 6, 3]
TOP = {
    "1": {"exact_match": 100 * 1 / 6, "oracle": score(2 + 1 + 1 + 2 + 1, 12, 2 + 2 + 3 + 4 + 1)},
    "2": {"exact_match": 100 * 1 / 6, "oracle": score(2 + 2 + 1 + 2 + 1, 12, 2 + 2 + 2 + 4 + 1)},
    "4": {"exact_match": 100 * 2 / 6, "oracle": score(2 + 3 + 1 + 2 + 1, 12, 2 + 3 + 2 + 4 + 1)},
}
AGAINST_THE_GOLD = {
    "structural_consistency": 100 * 4 / 6,
    "best_first": 100 * 1 / 6,
    "reciprocal_rank": 100 * (1 + 1 / 3) / 6,
}


def without_the_gold(base):
    entropy = -sum(math.log2(sum(base**log for log, _ in parses)) for parses in LISTS) / sum(WORDS)
    return {
        **{"sentences": 6, "parsed": 5, "parses": 12, "longest_list": 4, "coverage": 100 * 5 / 6},
        "parse_base": math.prod(p / n for p, n in zip(PARSES, WORDS)) ** (1 / 5),
        "average_parse_base": math.prod(p ** (1 / n) for p, n in zip(PARSES, WORDS)) ** (1 / 5),
        "entropy": entropy,
        "perplexity": 2**entropy,
    }


@pytest.fixture
def nbest(command, write):
    """The sixth sentence has no parse."""
    write("gold", tree_file(*GOLD, "(S (NP v w) (VP x (NP y z)))"))
    write("lists", "".join("".join(f"{log}\t{tree(text)}\n" for log, text in each) + "\n" for each in LISTS) + "(())\n")
    return lambda options: command(f"nbest lists {options}")


@pytest.mark.parametrize(("name", "base"), [("e", math.e), ("2", 2), ("10", 10)])
def test_coverage_ambiguity_and_entropy(nbest, name, base):
    assert_holds(nbest(f"--log-base {name} --format json").json, without_the_gold(base))


def test_against_the_gold(nbest):
    figures = nbest("--gold gold --format json").json
    assert list(figures["top"]) == list(TOP)
    assert_holds(figures, {**AGAINST_THE_GOLD, "top": TOP})


def test_a_counted_failure_lowers_the_oracles_recall(nbest):
    top = nbest("--gold gold -k 3 --count-failures --format json").json["top"]
    assert_holds(top, {"3": {"exact_match": 100 * 2 / 6, "oracle": score(9, 12 + 4, 12)}})


def test_the_tables(nbest):
    text = nbest("--gold gold --log-base 2").out
    names = [
        *("Sentences", "Sentences with a parse", "Parses", "Longest list", "Coverage (%)", "Parse base"),
        *("Average parse base", "Entropy (bits per word)", "Perplexity", "Structural consistency (%)"),
        *("Best-first exact match (%)", "Mean reciprocal rank (%)"),
    ]
    assert [printed(text, name)[0] for name in names] == rounded(*(without_the_gold(2) | AGAINST_THE_GOLD).values())
    for k, row in TOP.items():
        assert printed(text, k) == rounded(row["exact_match"], *row["oracle"].values())
