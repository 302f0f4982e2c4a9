"""Dependencies on seeded corpora, with the options taken two at a time: by their definitions, and by the UD scorer."""

import io
from random import Random
from statistics import mean
from typing import NamedTuple

import pytest
from figures.drawing import in_pairs, summed
from figures.lopsided import assert_holds, row, tally
from udtools import udeval

import parseval

FORMS = ["owl", "owl", "characterise", "%", "!", "$", "n't"]
LABELS = ["obj", "obl", "obl:tmod", "dep", "xcomp", "acl:relcl", "det", "det:poss", "punct"]
EDGES = "obl:in obl nmod:of nmod advcl:if advcl conj:and conj conj>obj ref nsubj nsubj:xsubj acl:to acl".split()
EDGES += "obl:pass advcl:relcl nmod:xsubj obl:in:gen".split()
SWITCHES = {
    "1": "no_gapping",
    "2": "no_shared_parents_in_coordination",
    "3": "no_shared_dependents_in_coordination",
    "4": "no_control",
    "5": "no_external_arguments_of_relative_clauses",
    "6": "no_case_info",
}


class Word(NamedTuple):
    form: str
    tag: str
    head: int
    label: str
    edges: str


def drawn_pair(chance):
    """Each word hangs on an earlier one, which makes a tree. The test has some other tags, heads and labels."""
    size, gold, test = chance.choice([1, 2, 3, 4, 5, 10, 11]), [], []
    for before in range(size):

        def word(form, before=before):
            head = chance.randint(1, before) if before else 0
            edges = {f"{chance.choice([head, size])}:{chance.choice(EDGES)}" for _ in range(chance.randint(1, 3))}
            label = chance.choice(LABELS) if head else "root"
            return Word(form, chance.choice(["NOUN", "NOUN", "PUNCT"]), head, label, "|".join(sorted(edges)))

        gold.append(word(chance.choice(FORMS)))
        other = word(gold[-1].form)._replace(edges=chance.choice([gold[-1].edges, _without_subtypes(gold[-1].edges)]))
        test.append(Word(*(chance.choice([one, one, one, wrong]) for one, wrong in zip(gold[-1], other))))
    return gold, test


def _without_subtypes(edges):
    return "|".join(sorted({":".join(edge.split(":")[:2]) for edge in edges.split("|")}))


def written(words, chance=None):
    """With `chance`, some words make a token together."""
    lines, free = [], 1
    for at, word in enumerate(words, 1):
        if chance and free <= at < len(words) and chance.random() < 0.3:
            lines.append([f"{at}-{at + 1}", word.form + words[at].form, *"_" * 8])
            free = at + 2
        lines.append([at, word.form, "_", word.tag, "_", "_", word.head, word.label, word.edges, "_"])
    return "".join("\t".join(map(str, line)) + "\n" for line in lines) + "\n"


@pytest.mark.usefixtures("both_paths")
@in_pairs({"punct": "tag"}, {"punct": "form"}, {"subtypes": True}, {"failures": True}, {"by": "label,length"})
def test_every_figure_of_attachment_is_that_of_the_definition(options):
    chance = Random(str(options))
    pairs = [drawn_pair(chance) for _ in range(50)]
    pairs = [(gold, None if "failures" in options and chance.random() < 0.2 else test) for gold, test in pairs]
    keywords = {key: value for key, value in options.items() if key != "failures"}
    sides = [[words and written(words) for words in side] for side in zip(*pairs)]
    found = parseval.score_dependencies(*sides, **keywords).to_dict()

    def is_scored(word):
        return {"tag": word.tag != "PUNCT", "form": word.form not in "%!"}.get(options.get("punct"), True)

    def label(word):
        return word.label if "subtypes" in options else word.label.partition(":")[0]

    def is_content(word):
        return not word.label.startswith(("det", "punct"))

    def arc(word):
        return word.head, label(word)

    def counts(gold, test, key, is_counted=lambda word: True):
        scored = [(one, other) for one, other in zip(gold, test or ()) if is_scored(one)]
        matched = sum(is_counted(one) and key(one) == key(other) for one, other in scored)
        return matched, sum(map(is_counted, filter(is_scored, gold))), sum(is_counted(other) for _, other in scored)

    def total(*how):
        return summed(counts(*pair, *how) for pair in pairs)

    def complete(key):
        return 100 * mean(bool(test) and len(set(counts(gold, test, key))) == 1 for gold, test in pairs)

    rows = {"UAS": total(lambda word: word.head), "LAS": total(arc), "CLAS": total(arc, is_content)}
    assert_holds(found["metrics"], {name: tally(*each) for name, each in rows.items()})
    assert found["label_accuracy"] == pytest.approx(tally(*total(label))["recall"])
    assert_holds(found["complete_match"], {"labelled": complete(arc), "unlabelled": complete(lambda word: word.head)})
    if "by" in options:
        assert_holds(found["by"]["label"]["rows"]["obl"], row(*total(arc, lambda word: label(word) == "obl")))
    as_relations = parseval.score_relations(*sides, **keywords).to_dict()
    assert_holds(as_relations["micro"], tally(*rows["LAS"]))


@in_pairs(*({digit: True} for digit in SWITCHES))
def test_enhancements_and_multiword_tokens_count_as_in_the_ud_scorer(options):
    chance = Random(str(options))
    sides = zip(*(drawn_pair(chance) for _ in range(50)))
    texts = ["".join(written(words, chance) for words in side) for side in sides]
    found = parseval.score_dependencies(*texts, enhancements="".join(options) or "0").to_dict()["metrics"]

    switches = {SWITCHES[digit]: True for digit in options}
    expected = udeval.evaluate(*(udeval.load_conllu(io.StringIO(text), "", switches) for text in texts))
    assert_holds(
        found, {name: tally(each.correct, each.gold_total, each.system_total) for name, each in expected.items()}
    )
