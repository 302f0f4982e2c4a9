"""Small corpora in which the gold and the test differ in size, and the arithmetic that the tests of figures share."""

import re
from typing import NamedTuple

import pytest
from support import gr_file, tree_file


def f1(matched, gold, test):
    return 200 * matched / (gold + test)


def harmonic(precision, recall):
    return 2 * precision * recall / (precision + recall) if precision + recall else 0


def shares(precision, recall):
    return {"precision": precision, "recall": recall, "f1": harmonic(precision, recall)}


def score(matched, gold, test):
    return shares(100 * matched / test if test else 0, 100 * matched / gold if gold else 0)


def tally(matched, gold, test):
    return {**score(matched, gold, test), "matched": matched, "gold": gold, "test": test}


def row(matched, gold, test):
    """A row of a breakdown in which as much of the gold is matched as of the test."""
    return {**score(matched, gold, test), "gold": gold, "test": test, "gold_matched": matched, "test_matched": matched}


def leaves(figures, path=""):
    """Nested figures as one flat dictionary, whose keys are their paths."""
    if not isinstance(figures, dict | list):
        return {path: figures}
    parts = figures.items() if isinstance(figures, dict) else enumerate(figures)
    return {where: value for key, part in parts for where, value in leaves(part, f"{path}/{key}").items()}


def assert_holds(found, expected):
    """Every expected figure is in its place among those found."""
    found, expected = leaves(found), leaves(expected)
    assert {path: found.get(path, "missing") for path in expected} == pytest.approx(expected)


def printed(text, name):
    """The numbers after `name`, on the first line of the text that has nothing but that name and numbers."""
    line = re.search(rf"^ *{re.escape(name)}((?:[ |=-]+[\d.]+)+)[ |-]*$", text, re.MULTILINE)
    assert line, text
    return [float(number) for number in re.findall(r"[\d.]+", line[1])]


def rounded(*figures):
    """Equal to these figures as they are printed, with two decimals."""
    return pytest.approx(list(figures), abs=0.00501)


class RelationSentence(NamedTuple):
    """Two trees, and their counts under COLLINS.prm. Those of a sentence that is not valid are 0."""

    gold_tree: str
    test_tree: str
    length: int
    status: int = 0
    matched: int = 0
    gold: int = 0
    test: int = 0
    crossing: int = 0
    words: int = 0
    correct_tags: int = 0


VALID, ERROR, SKIPPED = 0, 1, 2
TREES = [
    RelationSentence("(S (NP a/DT b/NN) (VP c/VB))", "(S (NP a/DT b/NN) (VP c/VB))", 3, VALID, 3, 3, 3, 0, 3, 3),
    # One label and one tag are wrong.
    RelationSentence(
        "(S (NP d/DT e/NN) (VP f/VB (NP g/NN)) ./.)",
        "(S (NP d/DT e/JJ) (VP f/VB (PP g/NN)) ./.)",
        *(5, VALID, 3, 4, 4, 0, 4, 3),
    ),
    # Only S matches, and "i j" crosses.
    RelationSentence("(S (NP h/NN i/NN) (VP j k l))", "(S (NP h/JJ) (NP i/VB j) (VP k l))", 5, VALID, 1, 3, 4, 1, 5, 3),
    # S and "t u v w" match. "o p", "o p q", "r s" and "o p q r s" cross.
    RelationSentence(
        "(S (NP m n o) (VP p (NP q r) (PP s (NP t u v w))))",
        "(S (NP m n) (VP (ADJP (ADJP o p) q) (NP r s)) (NP (NP t u) (NP v w)))",
        *(11, VALID, 2, 6, 9, 4, 11, 11),
    ),
    RelationSentence("(S (NP x y) (VP z))", "(S (NP x y))", 3, ERROR),
    RelationSentence("(S (NP A B) (VP C (NP D)))", "(())", 4, SKIPPED),
    RelationSentence("(S E F G H I J K L)", "(())", 8, SKIPPED),
    # Both inner brackets cross. The gold's full stop makes the sentence seven words long, though the test has six.
    RelationSentence("(S (NP M N) (VP O P) (PP Q R) ./.)", "(S M (NP N O) (NP P Q) R)", 7, VALID, 1, 4, 3, 2, 6, 6),
    # All the gold is found, but the match is not complete.
    RelationSentence("(S (VP T U))", "(S (VP T (NP (NP U))))", 2, VALID, 2, 2, 4, 0, 2, 2),
]
GOLD_TREES = tree_file(*(each.gold_tree for each in TREES))
TEST_TREES = tree_file(*(each.test_tree for each in TREES))

GAPPED = [
    # The VP with a gap matches, and the NP is missed.
    ("(S (VP (X 0=a) (X 2=c)) (NP (X 1=b)))", "(S (VP (X 0=a) (X 2=c)) (X 1=b))"),
    # The test's VP has other words, and crosses both of the gold's phrases.
    (
        "(S (VP (X 0=d) (X 3=g)) (NP (X 1=e) (X 4=h)) (X 2=f))",
        "(S (VP (X 0=d) (X 4=h)) (X 1=e) (X 2=f) (Y 3=g))",
    ),
    # One of the two phrases with a gap is found.
    (
        "(S (VP (NP (X 0=i) (X 2=k)) (X 4=m)) (X 1=j) (X 3=l))",
        "(S (NP (X 0=i) (X 2=k)) (X 1=j) (X 3=l) (X 4=m))",
    ),
]

INDUCED = [
    # The gold has 0-2, 2-5 and 3-5. The test has 0-2, 0-3 and 3-5.
    ("(S (NP a/NN b/NN) (VP c/VB (NP d/NN e/NN)) ./.)", "(X (X (X a b) c) (X d e))"),
    # The gold has 1-6 and 2-6, and the test branches to the right.
    ("(S f/NN (VP g/VB (NP h/NN i/NN j/NN k/NN)))", "(X f (X g (X h (X i (X j k)))))"),
    # The gold has 1-5, 2-5 and 3-5, and the parse failed.
    ("(S l/NN (VP m/VB (PP n/IN (NP o/NN p/NN))))", "(())"),
    # One word is not scored.
    ("(S (VP q/VB) ./.)", "(X q)"),
    # The chain leaves 0-7 in the gold, beside 0-3. The test branches to the left.
    (
        "(S (VP (NP r/NN s/NN t/NN) u/VB v/NN w/NN x/NN))",
        "(X (X (X (X (X (X r s) t) u) v) w) x)",
    ),
]

RELATIONS = [
    ("ncsubj saw Ann _, dobj saw owl, det owl the", "ncsubj saw Ann _, dobj saw owl, det owl the"),
    # The test has a parent for one type, and another type of modifier.
    (
        "ncsubj fed Bo _, dobj fed cat, det cat a, ncmod _ cat fat",
        "ncsubj fed Bo _, obj fed cat, xmod _ cat fat",
    ),
    # One determiner has the wrong head, the subject has the wrong initial GR, and a child stands for its parent.
    (
        "det dog this, ncsubj ran dog obj, ncmod _ ran far, mod _ ran off, det hill that",
        "det ran this, ncsubj ran dog _, ncmod _ ran far, ncmod _ ran off",
    ),
]
GOLD_RELATIONS = gr_file(*(gold for gold, _ in RELATIONS))
TEST_RELATIONS = gr_file(*(test for _, test in RELATIONS))


def conllu(*sentences):
    """Each sentence is its words with `; ` between. A word is its form, head, label and perhaps more columns."""
    given = "form head label upos xpos lemma features enhanced".split()
    written = "form lemma upos xpos features head label enhanced misc".split()
    lines = []
    for sentence in sentences:
        for number, word in enumerate(sentence.split("; "), 1):
            columns = dict(zip(given, word.split()))
            lines.append("\t".join([str(number), *(columns.get(name, "_") for name in written)]))
        lines.append("")
    return "\n".join(lines) + "\n"


# The test joins "New York", gives "owls" the wrong label and tag, and gives the full stop the wrong head.
GOLD_ARCS = conllu(
    "the 2 det DET; cats 3 nsubj NOUN; hunt 0 root VERB; owls 3 obj NOUN; . 3 punct PUNCT",
    "New 2 compound PROPN; York 4 nsubj PROPN; never 4 advmod ADV; sleeps 0 root VERB",
)
TEST_ARCS = conllu(
    "the 2 det DET; cats 3 nsubj NOUN; hunt 0 root VERB; owls 3 obl ADV; . 4 punct PUNCT",
    "NewYork 3 nsubj PROPN; never 3 advmod ADV; sleeps 0 root VERB",
)

FUNCTIONS = [
    # The test has a more general function, and a feature with the wrong value.
    (
        ["subj(try, Bo)", "dobj(open, door.<number=one>)", 'arg(try, open.<intro="to", synt_real=x>)'],
        ["subj(try, Bo)", "arg(open, door)", 'arg(try, open.<intro="to", synt_real=c>)'],
    ),
    # The test turns one relation round, has another function for one, and misses two.
    (
        ["subj(ran, Cy)", "mod(ran, far)", "mod(ran, off)", "mod(Cy, old)", "mod(old, very)"],
        ["subj(ran, Cy)", "mod(far, ran)", "pred(ran, off)", "mod(ran, very)"],
    ),
]
