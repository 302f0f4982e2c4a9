"""The parser of trees in C gives what the one in Python gives, or hands the text back."""

from importlib import import_module
from importlib.util import find_spec
from random import Random

import pytest
from support import need

from parseval.corpus.limits import MAX_BRACKETS, MAX_DEPTH, MAX_WORDS
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.tree import Tree
from parseval.errors import InputError

MODULE = "parseval.corpus.notation._trees"
LABELS = ["S", "NP-SBJ=2", "", "-NONE-", "$,", "名"]
WORDS = ["a", "owl", "café", "\\", "1\\/2", "🦉", "10\N{NO-BREAK SPACE}000", "a\0b", "\x1c", "\x85", "\x08\x0e"]
SPACES = [" ", " ", " ", "  ", "\t", "\n ", "\r\n", "\f", "\v"]
DAMAGE = ["", "(", ")", " ", "()", "(X)", "(X )", "\\(", "\\)", " x ", "\0", "\udcff", "é"]


@pytest.fixture
def ordinary_tree():
    need(find_spec(MODULE), "the compiled parser of trees")
    return import_module(MODULE).ordinary_tree


def outcome(text, kernel):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PARSEVAL_KERNEL", kernel)
        try:
            return parse_tree(text)
        except InputError as error:
            return type(error), str(error)


def random_tree(random):
    """The text of a tree, with any spacing, and the tree that it was written from."""

    def padding():
        return random.choice(["", "", *SPACES])

    size = random.randint(1, 9)
    words, tags = random.choices(WORDS, k=size), random.choices(LABELS, k=size)
    nodes = [
        (f"({tag}{random.choice(SPACES)}{word}{padding()})", at, at + 1, [])
        for at, (tag, word) in enumerate(zip(tags, words))
    ]
    while len(nodes) > 1 or random.random() < 0.5:
        first = random.randrange(len(nodes))
        children = nodes[first : first + random.randint(1, 3)]
        label, start, end = random.choice(LABELS), children[0][1], children[-1][2]
        inside = "".join(padding() + text for text, *_ in children)
        brackets = [(label, start, end), *(bracket for *_, below in children for bracket in below)]
        nodes[first : first + len(children)] = [(f"({label}{inside}{padding()})", start, end, brackets)]
    text, _, _, brackets = nodes[0]
    return text, Tree(words, tags, brackets)


def test_both_give_the_tree_that_was_written(ordinary_tree):
    random = Random(1)
    for _ in range(1000):
        text, tree = random_tree(random)
        assert Tree(*ordinary_tree(text)) == outcome(text, "0") == outcome(text, "1") == tree


def test_damaged_trees_are_read_alike_or_handed_back(ordinary_tree):
    random, handed_back = Random(2), 0
    for _ in range(4000):
        text, _ = random_tree(random)
        for _ in range(random.randint(1, 2)):
            at = random.randint(0, len(text))
            text = text[:at] + random.choice(DAMAGE) + text[at + random.randint(0, 3) :]
        lists, expected = ordinary_tree(text), outcome(text, "0")
        assert lists is None or Tree(*lists) == expected
        assert outcome(text, "1") == expected
        handed_back += lists is None
    assert 400 < handed_back < 3600


def test_a_tree_that_is_cut_short_is_handed_back(ordinary_tree):
    text = "( (S (NP (DT The ) (NN café)) (VP (VBD shut))) )"
    assert [ordinary_tree(text[:end]) for end in range(len(text))] == [None] * len(text)


def flat(words):
    return "(S " + "(X a)" * words + ")"


def deep(levels):
    return "(S " * levels + "(X a)" + ")" * levels


def bushy(brackets):
    return deep(1000) * (brackets // 1000) + deep(brackets % 1000)


@pytest.mark.parametrize(("written", "limit"), [(flat, MAX_WORDS), (deep, MAX_DEPTH), (bushy, MAX_BRACKETS)])
def test_the_limits_are_the_same(ordinary_tree, written, limit):
    assert Tree(*ordinary_tree(written(limit))) == outcome(written(limit), "0") == outcome(written(limit), "1")
    _, message = outcome(written(limit + 1), "0")
    assert f"past the limit of {limit:,}" in message
    assert outcome(written(limit + 1), "1") == outcome(written(limit + 1), "0")
