"""`parseval deps` against the Universal Dependencies scorer, on seeded random pairs of files."""

import io
import random

import nltk
import pytest
from figures.lopsided import assert_holds, tally
from udtools import udeval

import parseval

CONTENT_LABELS, FUNCTION_LABELS = sorted(udeval.CONTENT_DEPRELS), sorted(udeval.FUNCTIONAL_DEPRELS)
FEATURES = ["_", "Case=Nom", "Case=Nom|Number=Sing", "Number=Sing|Case=Nom", "Case=Nom|Typo=Yes", "Typo=Yes"]
LABELS = ["obj", "obl", "obl:tmod", "case", "det:poss", "punct"]
EDGES = ["obl", "obl:in", "obl:on", "conj:and>obj", "conj>obj"]


def tokens_of(text, chance):
    """Pairs of a token and its words. The words are of so few letters that their alignment has ties."""
    while text:
        size = chance.choice([1, 1, 2, 3])
        token, text = text[:size], text[size:]
        yield token, chance.choices("abAc", k=chance.randint(2, 4)) if chance.random() < 0.25 else [token]


def columns(number, form, size, chance):
    """Each word hangs on an earlier one, which makes a tree."""
    head = max(number - chance.choice([1, 1, 1, 2]), min(1, number - 1))
    edges = {f"{chance.choice([head, head, 0, size])}:{chance.choice(EDGES)}" for _ in range(chance.randrange(3))}
    lemma, upos, xpos = chance.choice("_xxy"), chance.choice(["NOUN"] * 5 + ["ADP"]), chance.choice("NNNI")
    label = chance.choice(LABELS) if head else "root"
    return [number, form, lemma, upos, xpos, chance.choice(FEATURES), head, label, "|".join(sorted(edges)) or "_", "_"]


def sentence(tokens, chance):
    size, number, lines = sum(len(words) for _, words in tokens), 0, []
    for token, words in tokens:
        if len(words) > 1:
            lines.append([f"{number + 1}-{number + len(words)}", token, *"_" * 8])
        for word in words:
            number += 1
            lines.append(columns(number, word, size, chance))
    return "".join("\t".join(map(str, line)) + "\n" for line in lines) + "\n"


def sentences(tokens, chance):
    end = chance.randint(1, len(tokens)) if chance.random() < 0.3 else len(tokens)
    return "".join(sentence(part, chance) for part in (tokens[:end], tokens[end:]) if part)


def random_pair(seed, pieces=12):
    """Two files of one text. Each piece of it is tokenised alike on both sides about half the time."""
    chance, gold, test = random.Random(seed), "", ""
    for _ in range(pieces):
        text = "".join(chance.choices("abc", k=chance.randint(2, 12)))
        tokens = list(tokens_of(text, chance))
        gold += sentences(tokens, chance)
        test += sentences(tokens if chance.random() < 0.5 else list(tokens_of(text, chance)), chance)
    return gold, test


def evaluation(gold, test):
    return udeval.evaluate(*(udeval.load_conllu(io.StringIO(text), "", {}) for text in (gold, test)))


def assert_agrees(result, gold, test):
    found, expected = result.to_dict()["metrics"], evaluation(gold, test)
    assert found.keys() == expected.keys()
    for name, each in expected.items():
        figures = tally(each.correct, each.gold_total, each.system_total)
        if each.aligned_total:
            figures |= {"aligned": each.aligned_total, "aligned_accuracy": 100 * each.aligned_accuracy}
        assert_holds({name: found[name]}, {name: figures})


@pytest.mark.parametrize("seed", range(40))
def test_every_figure_is_the_ud_scorers(seed):
    gold, test = random_pair(seed)
    assert_agrees(parseval.score_dependencies(gold, test), gold, test)


@pytest.mark.parametrize(("option", "layout"), [("-v", {}), ("-c", {"counts": True})])
def test_the_tables_are_the_ud_scorers(command, write, option, layout):
    gold, test = random_pair(0, pieces=60)
    expected = udeval.build_evaluation_table(evaluation(gold, test), enhanced=True, **layout)
    assert command(f"deps {option}", write("gold", gold), write("test", test)).out.splitlines() == expected.splitlines()


def test_the_short_summary_is_the_ud_scorers(command, write):
    gold, test = random_pair(0, pieces=60)
    expected = udeval.build_evaluation_table(evaluation(gold, test), verbose=False, enhanced=True)
    assert command("deps", write("gold", gold), write("test", test)).out.splitlines() == expected.splitlines()


def two_words(label, features="_", upos="X"):
    return f"1\ta\ta\tX\tX\t_\t0\troot\t_\t_\n2\tb\tb\t{upos}\tX\t{features}\t1\t{label}\t_\t_\n\n"


@pytest.mark.parametrize("label", [*CONTENT_LABELS, *FUNCTION_LABELS, "punct"])
def test_each_label_is_of_content_or_of_function_as_in_the_ud_scorer(label):
    gold, test = two_words(label), two_words(label, upos="SYM") + two_words("obj")
    gold += two_words(label)
    assert_agrees(parseval.score_dependencies(gold, test), gold, test)


@pytest.mark.parametrize("feature", [*sorted(udeval.UNIVERSAL_FEATURES), "Style", "Number[psor]"])
def test_each_feature_is_universal_or_not_as_in_the_ud_scorer(feature):
    gold, test = two_words("obj", f"{feature}=One"), two_words("obj", f"{feature}=Two")
    assert_agrees(parseval.score_dependencies(gold, test), gold, test)


def test_graphs_keep_each_column_in_its_place():
    gold = two_words("obj", "Case=Nom") * 3
    test = two_words("obj", "Case=Nom", upos="SYM") * 2 + two_words("obj", "Case=Acc")
    graphs = (
        [nltk.DependencyGraph(block, top_relation_label="root") for block in text.strip().split("\n\n")]
        for text in (gold, test)
    )
    assert_agrees(parseval.score_dependencies(*graphs), gold, test)
