"""`--compat` on seeded corpora, against a plain statement of what RASP's two scorers do."""

from collections import Counter
from random import Random

import pytest
from figures.test_gr_by_definition import ABOVE, LEAVES
from support import gr_file

import parseval

TYPES = ["ncsubj", "ncsubj", "xsubj", "subj", "ncmod", "mod", "dependent", "det"]
WORDS = ["Ban", "Bank", "Bank", "River_Bank", "ver", "ellip", "owl"]


def drawn(chance):
    """A relation is its type, head and dependent, and its initial GR or None."""
    type_, head, dependent = chance.choice(TYPES), chance.choice(["fed", "fed", "fed_up", "ran"]), chance.choice(WORDS)
    if chance.random() < 0.15:
        return "passive", chance.choice(["fed", "ran"]), "", None
    return type_, head, dependent, chance.choice(["_", "obj"]) if "subj" in type_ else None


def written(relation):
    type_, *slots = filter(None, relation)
    return " ".join([type_, *(["_"] if type_ in ("ncmod", "mod", "dependent") else []), *slots])


def without_passives(relations, match, every_passive_goes):
    if match == "o":
        return relations
    verbs = {each[1] for each in relations if each[0] == "passive"}
    subjects = {each[1] for each in relations if each[0] == "ncsubj"}
    marked = [(*each[:3], "obj") if each[0] == "ncsubj" and each[1] in verbs else each for each in relations]
    return [each for each in marked if each[0] != "passive" or not (every_passive_goes or each[1] in subjects)]


def fit(gold, test, match, slots):
    def words_fit(one, other):
        is_part = one in other if "_" in other else "_" in one and other in one
        return one == other or "ellip" in (one, other) or is_part

    if "passive" in (gold[0], test[0]):
        return gold[0] == test[0] and words_fit(gold[1], test[1])
    is_parent = gold[0] in LEAVES and ABOVE[gold[0]][1] == test[0] and test[0] in ("mod", "subj")
    types = {"e": gold[0] == test[0], "s": test[0] in ABOVE[gold[0]], "o": gold[0] in ABOVE[test[0]] or is_parent}
    initials = slots != "a" or gold[3] == test[3] or None in (gold[3], test[3])
    return types.get(match, True) and initials and words_fit(gold[1], test[1]) and words_fit(gold[2], test[2])


def paired_types(gold, test, compat, match, slots):
    gold_chooses = (compat, match) == ("rasp2011", "h")
    gold, test = (without_passives(side, match, gold_chooses or match == "u") for side in (gold, test))
    choosers, free = (gold[::-1], test[::-1]) if gold_chooses else (test, list(gold))
    for chooser in choosers:
        held, best = None, set()
        for at, other in enumerate(free):
            pair = (chooser, other) if gold_chooses else (other, chooser)
            shared = set(ABOVE.get(chooser[0], ())) & set(ABOVE.get(other[0], ()))
            if fit(*pair, match, slots) and (held is None or (match in "hu" and shared >= best)):
                held, best = (at, pair), shared
        if held:
            del free[held[0]]
            yield held[1][0][0], held[1][1][0]


@pytest.mark.parametrize("slots", "anh")
@pytest.mark.parametrize(("compat", "match"), [*(("rasp2006", x) for x in "esohu"), *(("rasp2011", x) for x in "ohu")])
def test_the_same_types_are_paired_in_each_sentence(compat, match, slots):
    chance = Random(compat + match + slots)
    pairs = [[[drawn(chance) for _ in range(chance.randint(3, 7))] for _ in "gt"] for _ in range(40)]
    files = (gr_file(*(", ".join(map(written, each)) for each in side)) for side in zip(*pairs))
    options = {"compat": compat, "match": match, "slots": slots, "sentences": True, "trust_order": True}
    listing = parseval.score_relations(*files, **options).to_dict()["listing"]

    found = [Counter(tuple(text[1:].split()[0] for text in each.values()) for each in x["in_both"]) for x in listing]
    assert found == [Counter(paired_types(*pair, compat, match, slots)) for pair in pairs]
