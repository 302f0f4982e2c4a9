"""GRs and FAME on seeded corpora, against a plain statement of the rules, with the options taken two at a time."""

from collections import Counter
from itertools import permutations
from random import Random
from statistics import mean
from typing import NamedTuple

from figures.drawing import in_pairs, summed
from figures.lopsided import assert_holds, row, score, shares, tally

import parseval

# The way from each type to the top. Among these, no type has two parents.
ABOVE = {
    "ncsubj": "ncsubj subj subj_dobj arg arg_mod dependent",
    "xsubj": "xsubj subj subj_dobj arg arg_mod dependent",
    "subj": "subj subj_dobj arg arg_mod dependent",
    "ncmod": "ncmod mod arg_mod dependent",
    "mod": "mod arg_mod dependent",
    "dependent": "dependent",
    "det": "det dependent",
}
ABOVE = {name: way.split() for name, way in ABOVE.items()}
LEAVES = "ncsubj", "xsubj", "ncmod", "det"


class Relation(NamedTuple):
    type: str
    head: int
    dependent: int
    subtype: str | None
    initial: str | None
    weight: float

    @classmethod
    def drawn(cls, chance, type_, head, dependent, weight=1):
        subtype = chance.choice(["_", "to", "of"]) if type_ in ("ncmod", "mod", "dependent") else None
        return cls(type_, head, dependent, subtype, chance.choice(["_", "obj"]) if "subj" in type_ else None, weight)

    def __str__(self):
        words = (f"word{'abcdefgh'[at]}:{at}" for at in (self.head, self.dependent))
        return f"{self.weight} ({' '.join(filter(None, (self.type, self.subtype, *words, self.initial)))})"

    @property
    def direction(self):
        return "head on the right" if self.head > self.dependent else "head on the left"


def drawn_pair(chance):
    """No two relations of one side have the same words, so none has a rival. Some parses fail."""
    gold, test = [], []
    for words in chance.sample(list(permutations(range(1, 5), 2)), chance.randint(6, 9)):
        type_, fate = chance.choice(list(ABOVE)), chance.random()
        if fate > 0.15:
            gold.append(Relation.drawn(chance, type_, *words))
        if fate < 0.85:
            other = chance.choice([type_, chance.choice(list(ABOVE))])
            test.append(Relation.drawn(chance, other, *words, weight=chance.choice([1, 1, 0.5, 0.25])))
    return gold, test if chance.random() > 0.15 else []


def are_partners(gold, test, match, slots):
    is_parent = gold.type in LEAVES and ABOVE[gold.type][1] == test.type
    types = {
        "e": gold.type == test.type,
        "s": test.type in ABOVE[gold.type],
        "o": gold.type in ABOVE[test.type] or is_parent,
    }
    subtypes, initials = {gold.subtype, test.subtype} - {None}, {gold.initial, test.initial} - {None}
    same_subtype = len(subtypes) < 2 or ("_" in subtypes and test.type != "dependent")
    values = {
        "a": same_subtype and len(initials) < 2,
        "n": len(initials) < 2 or not gold.type == test.type == "ncsubj",
        "h": True,
    }
    return gold[1:3] == test[1:3] and types.get(match, True) and values[slots]


def outcomes(gold, test, match="h", slots="a", threshold=0, only="dependent", partial_credit=1, **_):
    """Each pair with what it earns, and each relation that has no partner."""
    gold = [each for each in gold if only in ABOVE[each.type]]
    test = [each for each in test if only in ABOVE[each.type] and each.weight >= threshold]
    for one in gold:
        other = next((each for each in test if are_partners(one, each, match, slots)), None)
        steps = other and len(set(ABOVE[one.type]) ^ set(ABOVE[other.type]))
        yield one, other, other.weight * partial_credit**steps if other else 0
        test = [each for each in test if each is not other]
    yield from ((None, each, 0) for each in test)


def counts(gold, test, earned, by_rows):
    golds, tests = (set(ABOVE[each.type] if by_rows else ["one"]) if each else set() for each in (gold, test))
    return earned * len(golds & tests), len(golds), len(tests) * test.weight if test else 0


def numbered(sentences):
    return "".join("\n".join([str(number), *map(str, each), "\n"]) for number, each in enumerate(sentences, 1))


@in_pairs(
    *({"match": each} for each in "esou"),
    *({"slots": each} for each in "nh"),
    *({"threshold": 0.5}, {"only": "arg_mod"}, {"partial_credit": 0.5}, {"by": "direction,length"}),
    {"sentences": True},
)
def test_every_figure_of_relations_is_that_of_the_definition(options, both_paths):
    chance = Random(str(options))
    pairs = [drawn_pair(chance) for _ in range(25)]
    found = parseval.score_relations(*map(numbered, zip(*pairs)), **options).to_dict()

    sentences = [list(outcomes(*pair, **options)) for pair in pairs]
    tallies = [summed(counts(*each, "match" not in options) for each in sentence) for sentence in sentences]
    means = (mean(score(*each)[name] for each in tallies) for name in ("precision", "recall"))
    assert_holds(found, {"micro": tally(*summed(tallies)), "sentence_mean": shares(*means)})
    if "sentences" in options:
        assert_holds(found["listing"], [tally(*each) for each in tallies])
    if "by" in options:
        assert_holds(found["by"]["length"]["rows"], {"1-10": row(*summed(tallies))})
        everything = [each for sentence in sentences for each in sentence]
        for side in ("head on the right", "head on the left"):
            expected = summed(counts(*each, False) for each in everything if (each[0] or each[1]).direction == side)
            assert_holds(found["by"]["direction"]["rows"][side], row(*expected))


FAME_ABOVE = {
    "dobj": "dobj arg dep",
    "arg": "arg dep",
    "subj": "subj dep",
    "dep": "dep",
    "conj": "conj",
    "disj": "disj",
}
FEATURES = ["", "", "number=one", "number=many", "number=one, definiteness=yes"]


def drawn_functions(chance):
    """Each is a type, and two words with their features. The test turns some round, and fails on some sentences."""

    def word(name):
        return name, chance.choice(FEATURES)

    gold, test = [], []
    for head, dependent in chance.sample([("tea", "milk"), ("pour", "tea"), ("pour", "milk"), ("Ann", "pour")], 3):
        types = chance.choice([["conj", "disj"], ["dobj", "arg", "subj", "dep"]])
        type_ = chance.choice(types)
        gold += [(type_, word(head), word(dependent))] * chance.choice([0, 1, 1, 1, 2])
        words = chance.sample([word(head), word(dependent)], 2)
        test += [(chance.choice([type_, chance.choice(types)]), *words)] * chance.choice([0, 1, 1, 1, 2])
    return gold, test if chance.random() > 0.15 else []


def written(function):
    type_, *words = function
    return f"{type_}({', '.join(f'{word}.<{features}>' if features else word for word, features in words)})"


def levels(gold, test, match):
    def terms(function):
        return frozenset(word for word, _ in function[1:])

    def order(function):
        return terms(function) if function[0] in ("conj", "disj") else (function[1][0], function[2][0])

    def features(function):
        return [(terms(function), word, each) for word, text in function[1:] for each in text.split(", ") if each]

    def shared(items):
        golds, tests = (Counter(item for each in side for item in items(each)) for side in (gold, test))
        return (golds & tests).total(), golds.total(), tests.total()

    def fits(one, other):
        return order(one) == order(other) and other[0] in FAME_ABOVE[one[0]].split()[: None if match == "s" else 1]

    # The relations that one side has between two words are all alike.
    types = sum(min(gold.count(a), test.count(b)) for a in set(gold) for b in set(test) if fits(a, b))
    return {
        "terms": shared(lambda each: [terms(each)]),
        "order": shared(lambda each: [order(each)]),
        "type": (types, len(gold), len(test)),
        "features": shared(features),
    }


@in_pairs({"match": "s"}, {"first": 40})
def test_every_level_of_fame_is_that_of_the_definition(options):
    chance = Random(str(options))
    pairs = [drawn_functions(chance) for _ in range(80)]
    files = (numbered(map(written, each) for each in side) for side in zip(*pairs))
    found = parseval.score_fame(*files, **options).to_dict()

    sentences = [levels(*pair, options.get("match")) for pair in pairs[: options.get("first")]]
    expected = {name: summed(each[name] for each in sentences) for name in sentences[0]}
    assert_holds(found["levels"], {name: tally(*each) for name, each in expected.items()})
    assert_holds(found["overall"], tally(*summed(expected.values())))
