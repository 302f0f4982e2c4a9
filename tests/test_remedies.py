"""Following every remedy that is offered ends at the right figure, and never leads in a circle."""

import os
import re
from collections import Counter
from random import Random

import pytest
from writers import analysis, broken, corpora, made_up_words, write_as

SEEDS = range(int(os.environ.get("PARSEVAL_SEEDS", 60)))
_FLAG = r"--untagged(?! does not)|--align(?! repaired)|--ignore-root|--trust-order|-p [\w.]*\w|--inventory (?!over)\w+"
_LINE = r"DELETE_\w+ (?:,|[^\s',]+)"
_REMEDY = re.compile(rf"({_FLAG}|--columns,? (?:such as )?[A-Z_,]+)|((?:{_LINE}(?:'? and '?)?)+)|use `parseval (\w+)`")


def follow(command, write, name, flags):
    """Runs a command and then applies the first remedy that it offers, until it offers none."""
    taken = []
    for _ in range(8):
        outcome = command(f"{name} gold test --format json {' '.join([*flags, *taken])}")
        offered = _REMEDY.search(outcome.err)
        if not offered:
            return outcome
        flag, lines, other_command = offered.groups()
        if lines:
            flag = "-p " + write(f"{len(taken)}.prm", "\n".join(re.findall(_LINE, lines)))
        flag = flag and flag.replace(", such as", "")
        assert flag not in (*flags, *taken), outcome.err
        name, taken = other_command or name, taken + [flag] * bool(flag)
    pytest.fail(f"no end to the remedies {taken}: {outcome.err}")


def each_word(change):
    return lambda text, random: re.sub(r"(?<= )[a-zA-Z]+(?=\))", lambda found: change(found[0], random), text)


def split_words(text, random):
    return re.sub(r"\((NNS?) (\w\w)(\w+)\)", r"(\1 \2) (\1 \3)", text)


TEST_HABITS = {
    "classes": each_word(lambda word, random: random.choice(["UNK-LC", "<unk>"]) if random.random() < 0.3 else word),
    "split words": split_words,
    "lower case": each_word(lambda word, _: word.lower()),
    "a bare trace": lambda text, _: text.replace("(VP ", "(VP (NP *pro*) ", 1),
    "no punctuation": lambda text, _: text.replace(" (. .)", ""),
    "a root": lambda text, _: re.sub(r"(?m)^.+", r"(ROOT \g<0>)", text),
    "dummy tags": lambda text, _: re.sub(r"\([^\s()]+ (?!\*)([^\s()]+)\)", r"(XX \1)", text),
    "no tags": lambda text, _: re.sub(r"\([^\s()]+ (?!\*)([^\s()]+)\)", r"\1", text),
    "broken lines": lambda text, random: "".join(broken(line, random) for line in text.splitlines(True)),
}
GOLD_HABITS = {
    "traces": lambda text: text.replace("(PP ", "(PP (NP (-NONE- *T*-1)) "),
    "identifiers": lambda text: re.sub(r"(?m)\)$", " (ID s.1))", text),
}


def brackets(made):
    return Counter((at, node.label, *node.positions()) for at, each in enumerate(made) for node in each.tree.nodes())


@pytest.mark.parametrize("seed", SEEDS)
def test_trees(command, write, seed):
    random = Random(seed)
    texts = [
        [word.title() for word in made_up_words(random, random.randint(5, 9))] for _ in range(random.choice([3, 20]))
    ]
    golds, tests = ([analysis(random, words) for words in texts] for _ in range(2))
    gold, test = (re.sub(r"(?m)\)$", " (. .))", write_as("lines", side)) for side in (golds, tests))
    habits = random.sample([*GOLD_HABITS, *TEST_HABITS], random.randint(1, 3))
    for habit in filter(habits.__contains__, GOLD_HABITS):
        gold = GOLD_HABITS[habit](gold)
    for habit in filter(habits.__contains__, TEST_HABITS):
        test = TEST_HABITS[habit](test, random)
    write("gold", gold), write("test", test)
    outcome = follow(command, write, "brackets", random.choice([[], ["-p COLLINS.prm"]]))
    if len(habits) > 1 and "check that both files have the same sentences" in outcome.err:
        return  # several causes in one sentence may have no remedy, but they never pass in silence
    found = outcome.json["all"]
    wanted = (brackets(golds) & brackets(tests)).total(), brackets(golds).total(), brackets(tests).total()
    assert (found["matched"], found["gold"], found["test"]) == wanted, (habits, outcome.err)


@pytest.mark.parametrize("name", ["brackets", "deps", "gr"])
@pytest.mark.parametrize("row", ["{0} {1} NN {2} {3}", "{0}.0 {1} NN {2}.0 {3}", "{1} {2} {3}", "{0} {1} {2} {3}"])
def test_dependencies(command, write, name, row):
    golds, tests = corpora(len(row), 6)
    rows = (enumerate(zip(each.words, each.arcs), 1) for each in tests)
    table = "".join("".join(row.format(at, word, *arc) + "\n" for at, (word, arc) in each) + "\n" for each in rows)
    write("gold", write_as("CoNLL-U", golds)), write("test", table.replace(" ", "\t"))
    data = follow(command, write, name, []).json
    right = [one == other for gold, test in zip(golds, tests) for one, other in zip(gold.arcs, test.arcs)]
    assert data["micro" if name == "gr" else "metrics"].get("LAS", data.get("micro"))["gold"] == len(right)
    assert name == "gr" or data["metrics"]["LAS"]["matched"] == sum(right)


@pytest.mark.parametrize("name", ["brackets", "deps", "gr", "fame"])
@pytest.mark.parametrize("layout", ["numbered GRs", "RASP", "C&C", "typed", "1998", "FAME"])
def test_relations(command, write, name, layout):
    text = write_as(layout, corpora(1, 4)[0])
    write("gold", text), write("test", text)
    outcome = follow(command, write, name, [])
    assert outcome.code == 0, outcome.err
    assert set(re.findall(r'"f1": ([1-9][\d.]*)', outcome.out)) == {"100.0"}
