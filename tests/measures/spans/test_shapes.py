"""The same binary trees, written in every shape that the manual allows, get the score that the definition gives."""

import json
import re
from itertools import product
from random import Random

import pytest

import parseval

WORDS = [
    *(("NN", word) for word in ["owl", "Rain", "N", "X", "ROOT", "café", "%", "unk"]),
    *[("WDT", "Which"), ("CD", "1,250"), ("CD", "3\\/4"), ("POS", "'"), ("VBD", "left"), ("DT", "the")],
]
MARKS = [(",", ","), ("''", "''"), ("''", "'"), ("-LRB-", "-LRB-"), ("-RRB-", "-RRB-"), ("$", "$"), ("#", "#")]
STOP, TRACE = (".", "."), ("-NONE-", "*T*-1")


def joined(nodes, random, widths=(2,)):
    """A random tree over the nodes, as nested lists."""
    nodes = list(nodes)
    while len(nodes) > 1:
        start = random.randrange(len(nodes) - 1)
        end = start + random.choice(widths)
        nodes[start:end] = [nodes[start:end]]
    return nodes[0]


def leaves(node):
    return [node] if isinstance(node, tuple) else [leaf for child in node for leaf in leaves(child)]


def only(node, is_kept):
    """The tree over some of its leaves, or None. A phrase that is left with one child gives way to it."""
    if isinstance(node, tuple):
        return node if is_kept(node) else None
    children = [child for each in node if (child := only(each, is_kept))]
    return children if len(children) > 1 else next(iter(children), None)


def spans(node, start=0):
    """Over the scored words, outermost first, with repeats."""
    if isinstance(node, tuple):
        return []
    found, end = [], start
    for child in node:
        found += spans(child, end)
        end += sum(leaf in WORDS for leaf in leaves(child))
    return [(start, end), *found] if end - start > 1 else []


def corpus(seed):
    """Pairs of a gold tree and a binary tree over its words and marks. Many have one or two words, and some none."""
    random, pairs = Random(seed), []
    for size in random.sample([0, 1, 1, 1, 1, 2, 2, 2, 2, 3, 3, 4, 5, 6, 8, 12], 16):
        tokens = random.choices(WORDS, k=size)
        for _ in range(random.choice([0, 0, 1, 2, 3])):
            tokens.insert(random.randint(0, len(tokens)), random.choice(MARKS))
        tokens += [STOP] * (not tokens or random.random() < 0.7)
        with_trace = [*tokens[:1], *[TRACE] * random.randint(0, 1), *tokens[1:]]
        gold = joined(with_trace, random, (2, 3, 4))
        pairs.append(([gold] if isinstance(gold, tuple) else gold, joined(tokens, random)))
    return pairs


def faults(result):
    """The warnings, but for the note on the span of the whole sentence."""
    return [each for each in result.warnings if not each.is_note]


def expected(pairs, longest=99):
    scores, totals = [], [0, 0, 0]
    for gold, test in pairs:
        size = sum(leaf in WORDS for leaf in leaves(gold))
        if 1 < size <= longest:
            wanted, found = set(spans(gold)[1:]), set(spans(test)) - {(0, size)}
            counts = len(wanted & found), len(wanted), len(found)
            scores.append(200 * counts[0] / (counts[1] + counts[2]) if wanted or found else 100)
            totals = [total + count for total, count in zip(totals, counts)]
    return pytest.approx(sum(scores) / len(scores)), tuple(totals)


def bracketed(node, label, leaf):
    if isinstance(node, tuple):
        return leaf(*node)
    return f"({label}{' '.join(bracketed(child, label, leaf) for child in node)})"


def phrase(tree):
    return [tree] if isinstance(tree, tuple) else tree


def tagged(tree, label="X "):
    return bracketed(phrase(tree), label, "({} {})".format)


def bare(tree, label=""):
    return bracketed(phrase(tree), label, lambda tag, word: word)


def nested_words(node):
    return node[1] if isinstance(node, tuple) else [nested_words(child) for child in node]


def xcfg(tree):
    placed = iter(range(99))
    found = []

    def visit(node):
        if isinstance(node, tuple):
            return [next(placed)]
        places = [place for child in node for place in visit(child)]
        found.append([places[0], places[-1]])
        return places

    visit(tree)
    return json.dumps([" ".join(word for _, word in leaves(tree)), found])


NOTATIONS = {
    "tagged": tagged,
    "all ROOT": lambda tree: tagged(tree, "ROOT "),
    "Penn's labels, wrapped": lambda tree: f"(TOP {tagged(tree, 'VP ')})",
    "a start symbol": lambda tree: f"(S {tagged(tree, 'NT-7 ')})",
    "dummy tags": lambda tree: bracketed(phrase(tree), "<unk> ", lambda tag, word: f"(<word> {word})"),
    "labels": lambda tree: bare(tree, "N "),
    "bare": bare,
    "bare and padded": lambda tree: bracketed(phrase(tree), " ", lambda tag, word: word + " ").replace("))", ") )"),
    "bare, a word alone": lambda tree: tree[1] if tree in WORDS else bare(tree),
    "DIORA": lambda tree: json.dumps({"tree": nested_words(tree)}),
    "xcfg": xcfg,
}


def with_stop_on_root(tree):
    rest = only(tree, lambda leaf: leaf != STOP)
    return [rest, STOP] if rest and STOP in leaves(tree) else tree


PUNCTUATION = {
    "anywhere": lambda tree: tree,
    "none": lambda tree: only(tree, lambda leaf: leaf in WORDS),
    "stop above": with_stop_on_root,
    "stop beside": lambda tree: [*phrase(with_stop_on_root(tree)[0]), STOP] if STOP in leaves(tree)[1:] else tree,
    "currency": lambda tree: only(tree, lambda leaf: leaf in WORDS or leaf[0] in "$#"),
}
SPELLINGS = {
    "same": lambda word: word,
    "lower case": lambda word: re.sub(r"\d+", "N", word.lower()),
    "unknown": lambda word: {"owl": "[UNK]", "Which": "<unk>", "Rain": "<unk>", "left": "UNK"}.get(word, word),
    "parentheses": lambda word: {"-LRB-": "(", "-RRB-": ")"}.get(word, word),
}


def respelt(node, spell):
    return (node[0], spell(node[1])) if isinstance(node, tuple) else [respelt(child, spell) for child in node]


def gold_file(pairs):
    return "".join(f"(ROOT {tagged(gold, 'S ')})\n" for gold, _ in pairs)


def system_file(pairs, notation, punctuation, spell, fewest=0, longest=99):
    """With a line for each sentence that has from `fewest` to `longest` words."""
    trees = [test for _, test in pairs if fewest <= sum(leaf in WORDS for leaf in leaves(test)) <= longest]
    trees = [PUNCTUATION[punctuation](tree) for tree in trees]
    return "".join((NOTATIONS[notation](respelt(tree, spell)) if tree else "") + "\n" for tree in trees)


@pytest.mark.parametrize("notation", NOTATIONS)
def test_binary_trees_get_one_score_in_every_shape(notation):
    for punctuation, spelling, fewest in product(PUNCTUATION, SPELLINGS, [0, 2]):
        seed = f"{notation}, {punctuation}, {spelling}, {fewest}"
        pairs = corpus(seed)
        test = system_file(pairs, notation, punctuation, SPELLINGS[spelling], fewest)
        result = parseval.score_spans(gold_file(pairs), test, trust_order=Random(seed).random() < 0.5)
        assert (result.sentence_f1, result.corpus, faults(result)) == (*expected(pairs), []), seed


@pytest.mark.parametrize("notation", ["tagged", "labels", "bare", "DIORA"])
def test_with_the_order_trusted_only_the_numbers_of_words_matter(notation):
    for punctuation, fewest, longest in product(["anywhere", "none", "currency"], [0, 2], [5, 99]):
        pairs = corpus(seed := f"{notation}, {punctuation}, {fewest}, {longest}")
        test = system_file(pairs, notation, punctuation, lambda word: "w", fewest, longest)
        result = parseval.score_spans(gold_file(pairs), test, max_length=5, trust_order=True)
        assert (result.sentence_f1, result.corpus, faults(result)) == (*expected(pairs, 5), []), seed


@pytest.mark.parametrize("seed", range(5))
def test_the_gold_against_itself_gets_100(seed):
    gold = gold_file(corpus(seed))
    assert parseval.score_spans(gold, gold).sentence_f1 == 100


def test_tags_do_not_count_towards_the_limit_on_words():
    def flat(words):
        return "(S " + "(NN w) " * words + ")"

    assert parseval.score_spans(flat(5100), flat(5100)).sentence_f1 == 100
    with pytest.raises(parseval.InputError, match=r"^<test>:1: .* 10,000 words"):
        parseval.score_spans(flat(5100), flat(10_001))
