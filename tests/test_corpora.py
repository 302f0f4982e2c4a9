"""The bundled sample: its files agree with each other, and its systems rank as its README says."""

import re
from collections import Counter

import pytest

import parseval
from parseval.bundled import folder

CORPORA = folder("corpora")
SYSTEMS = ("chunky", "heady")
LEAVES = "ncmod xmod cmod pmod ncsubj xsubj csubj dobj obj2 iobj xcomp ccomp pcomp det aux conj ta"
# First slots that name a kind of relation. Any other subtype is a word, such as "to" or "that".
SUBTYPES = {
    "ncmod": {"_", "num", "poss", "prt"},
    "ta": {"bal", "colon", "quote"},
    **{type_: {"_"} for type_ in ("xmod", "cmod", "xcomp", "ccomp")},
}


def read(name):
    return (CORPORA / name).read_text(encoding="utf-8")


def numbered(name):
    """The lines of each sentence in a file of numbered blocks."""
    blocks = [block.splitlines() for block in read(name).split("\n\n")]
    assert [block[0] for block in blocks] == [str(number) for number in range(1, 61)]
    return [block[1:] for block in blocks]


def sentences():
    return [line.split() for (line,) in numbered("text.txt")]


def brackets(system):
    return parseval.score_brackets(CORPORA / "gold.mrg", CORPORA / f"{system}.mrg", params="COLLINS")


def relations(system):
    return parseval.score_relations(CORPORA / "gold.gr", CORPORA / f"{system}.gr", text=CORPORA / "text.txt")


@pytest.mark.parametrize("name", ["gold", *SYSTEMS])
def test_trees_have_the_words_of_the_text(name):
    trees = read(f"{name}.mrg").splitlines()
    leaves = [re.findall(r"\(([^\s()]+) ([^\s()]+)\)", tree) for tree in trees]
    assert [[word for tag, word in tree if tag != "-NONE-"] for tree in leaves] == sentences()
    assert all(tree.startswith("(TOP ") for tree in trees)


@pytest.mark.parametrize("system", SYSTEMS)
def test_systems_have_no_traces_or_function_tags(system):
    assert not re.findall(r"\([^\s()]*[-=]\S*", read(f"{system}.mrg"))


@pytest.mark.parametrize("name", ["gold", *SYSTEMS])
def test_every_slot_value_is_a_word_of_its_sentence(name):
    for words, lines in zip(sentences(), numbered(f"{name}.gr"), strict=True):
        for line in lines:
            type_, *slots = line[1:-1].split()
            if type_.endswith("subj"):
                assert slots.pop() in ("_", "obj", "inv"), line
            elif slots[0] in SUBTYPES.get(type_, ()):
                del slots[0]
            assert set(slots) <= set(words), line


def test_every_leaf_relation_occurs_three_times_in_the_gold():
    counts = Counter(line[1:].split()[0] for lines in numbered("gold.gr") for line in lines)
    assert set(counts) == {*LEAVES.split(), "passive"}
    assert min(counts.values()) >= 3
    del counts["passive"]
    scored = relations("gold").relations
    assert {type_: scored[type_].gold for type_ in counts} == counts


@pytest.mark.parametrize("system", SYSTEMS)
def test_relations_score_without_warnings(system):
    assert not relations(system).warnings


def test_chunky_wins_on_brackets():
    assert brackets("chunky").f1 >= brackets("heady").f1 + 5


def test_heady_wins_on_relations():
    assert relations("heady").micro.f1 >= relations("chunky").micro.f1 + 5


def test_the_sections_are_the_gold_and_each_sentence_has_a_construction():
    assert read("sections/first.mrg") + read("sections/second.mrg") == read("gold.mrg")
    assert len(read("constructions.txt").split()) == 60


@pytest.mark.parametrize("run", sorted(path.name for path in (CORPORA / "runs").iterdir()))
def test_a_run_has_its_systems_trees_but_for_a_few_of_the_others(run):
    own, other = sorted(SYSTEMS, key=run.startswith, reverse=True)
    rows = zip(*(read(name).splitlines() for name in (f"runs/{run}", f"{own}.mrg", f"{other}.mrg")), strict=True)
    borrowed = [tree == others for tree, owns, others in rows if tree != owns]
    assert all(borrowed)
    assert 0 < len(borrowed) <= 6
