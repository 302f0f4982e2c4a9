"""The same analyses, in any two layouts and under any flags that bear on reading, score 100 or the cause is named."""

import os
from random import Random

import pytest
import writers
from writers import COLUMNS, CROSSING, DEPENDENCIES, RELATIONS, TREES, UNTAGGED, analysis, broken, write_as

SEEDS = range(int(os.environ.get("PARSEVAL_SEEDS", 60)))
BROKEN = {"broken": "lines", "untagged, broken": "untagged lines"}
ODD_WORDS = ["%", "#", ";", "12", "café", "//"]
"""At the start of a line, most of these look like a comment or a number."""


def sentences(random, odd_words=()):
    made = []
    for _ in range(random.choice([1, 2, 5, 14])):
        words = writers.made_up_words(random, random.randint(4, 9))
        if odd_words and random.random() < 0.4:
            words[random.randrange(len(words))] = random.choice(odd_words)
        made.append(analysis(random, words))
    return made


def text_of(layout, made, random):
    if layout not in BROKEN:
        return write_as(layout, made)
    indent, between = random.choice(["", "", "  "]), random.choice(["", "", "\n"])
    trees = write_as(BROKEN[layout], made).splitlines()
    wrapper = random.choice(["{}", "{}", "(TOP {})", "( {})"])
    return "".join(f"{broken(wrapper.format(tree), random, indent)}\n{between}" for tree in trees)


def run(command, write, random, name, layouts, made, flags):
    encoding = "utf-16" if "--encoding cp1251" in flags and random.random() < 0.5 else "utf-8"
    for file, layout in zip(("gold", "test"), layouts):
        text = text_of(layout, made, random).replace("\n", random.choice(["\n", "\n", "\r\n"]))
        write(file, text.encode(encoding))
    return command(f"{name} gold test --format json {' '.join(flags)}")


def some_of(random, *flags):
    return random.sample(flags, random.randint(0, 2))


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("pool", [[*TREES, *UNTAGGED], ["lines", *BROKEN]], ids=["any", "broken"])
def test_trees(command, write, pool, seed):
    random = Random(seed)
    layouts = random.choices(pool, k=2)
    made = sentences(random, ODD_WORDS if "broken" in pool else ["café"])
    flags = some_of(random, "--align", "--trust-order", "--discontinuous", "--spmrl", "--encoding cp1251", "-X")
    flags += ["--untagged"] * (random.random() < 0.6)
    outcome = run(command, write, random, "brackets --ignore-root", layouts, made, flags)
    lacks_tags = any("untagged" in layout for layout in layouts)
    if lacks_tags and "--untagged" not in flags:
        assert "--untagged" in outcome.err
    elif "--align" in flags and ("--discontinuous" in flags or CROSSING.keys() & layouts):
        assert "--align is not for trees whose branches may cross" in outcome.err
    else:
        found, brackets = outcome.json["all"], sum(len(each.tree.nodes()) for each in made)
        assert (found["valid"], found["matched"], found["f1"]) == (len(made), brackets, 100), outcome.err
        assert found["tagging_accuracy"] == (None if lacks_tags else 100)
        assert "never has" not in outcome.err


@pytest.mark.parametrize("seed", SEEDS)
def test_dependencies(command, write, seed):
    random = Random(seed)
    layouts, made = random.choices(list(COLUMNS), k=2), sentences(random, ODD_WORDS)
    flags = some_of(random, "--trust-order", "--encoding cp1251", "--columns FORM,XPOS,HEAD,DEPREL", "--no-enhanced")
    found = run(command, write, random, "deps", layouts, made, flags).json["metrics"]["LAS"]
    assert (found["gold"], found["f1"]) == (sum(len(each.words) for each in made), 100)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("pool", [RELATIONS, DEPENDENCIES], ids=["relations", "dependencies"])
def test_grammatical_relations(command, write, pool, seed):
    random = Random(seed)
    layouts, made = random.choices(list(pool), k=2), sentences(random, ["café", "12"])
    flags = some_of(random, "--trust-order", "--encoding cp1251", "--untagged", "--columns FORM,XPOS,HEAD,DEPREL")
    outcome = run(command, write, random, "gr", layouts, made, flags)
    assert outcome.json["micro"]["f1"] == 100, outcome.err
