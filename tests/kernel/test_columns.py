"""The C that reads dependencies gives what its twins in Python give."""

import io
import random
from itertools import product

import pytest
from support import need

from parseval import compiled
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.dependencies.columns import Columns
from parseval.corpus.readers.dependencies.dependency_checks import _has_cycle
from parseval.corpus.readers.dependencies.numbered_rows import RowGatherer, read_numbered
from parseval.errors import InputError

LAYOUTS = [
    "ID FORM LEMMA UPOS XPOS FEATS HEAD DEPREL DEPS MISC",
    "ID FORM HEAD DEPREL",
    "FORM _ ID DEPREL HEAD",
    "ID FORM UPOS",
]
WORDS = ["a", "#", "é", "owls", "猫", "New York", "1", "x" * 300, "\N{OWL}"]
DAMAGE = ["", *"\t\n #_-.019é\f\xa0", "\n\n", "\t\t", "1-2", "5.1", "99999", "9" * 30, "x" * 11_000]


@pytest.fixture(autouse=True)
def built(monkeypatch):
    monkeypatch.delenv("PARSEVAL_KERNEL", raising=False)
    need(compiled.in_use(), "the compiled kernel")


def sentence(chance, names, size):
    """Its heads are drawn at random, so it may have cycles."""
    rows = []
    for number in range(1, size + 1):
        if number % 3 == 1 and number < size and chance.random() < 0.3:
            rows.append({"ID": f"{number}-{number + 1}", "FORM": chance.choice(WORDS)})
        row = {name: chance.choice(WORDS) for name in names}
        row |= {name: "" for name in ("FEATS", "DEPREL", "DEPS", "MISC") if names[0] == "ID" and chance.random() < 0.1}
        rows.append(row | {"ID": str(number), "HEAD": str(chance.randint(0, size))})
    comment = "# a comment\n" * chance.randint(0, 2) if names[0] == "ID" else ""
    return comment + "".join("\t".join(row.get(name, "_") for name in names) + "\n" for row in rows) + "\n"


def damaged(chance, text):
    for _ in range(chance.randint(1, 3)):
        start = chance.randrange(len(text) + 1)
        end = start + chance.randint(0, 3)
        text = text[:start] + chance.choice(DAMAGE) + text[end:]
    return text


def read(text, names):
    """The sentences, then any error, and the warnings."""
    found, warnings = [], []
    file = TextFile("f", lambda: io.BytesIO(text.encode()), warnings.append, size=len(text))
    try:
        for each in read_numbered(file, Columns.named(names)):
            found.append(each._replace(multiwords=list(each.multiwords), empty_nodes=list(each.empty_nodes)))
    except InputError as error:
        found.append(str(error))
    return found, warnings


def read_in_python(text, names):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("PARSEVAL_KERNEL", "0")
        return read(text, names)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_ordinary_sentences_are_read_alike_and_not_handed_back(layout, monkeypatch):
    chance, names = random.Random(1), layout.split()
    text = "".join(sentence(chance, names, size) for size in range(1, 12))
    expected = read_in_python(text, names)
    monkeypatch.delattr(RowGatherer, "add")
    assert read(text, names) == expected
    assert [len(each.words) for each in expected[0]] == list(range(1, 12))


@pytest.mark.parametrize("layout", LAYOUTS)
def test_damaged_sentences_are_read_alike(layout):
    chance, names = random.Random(2), layout.split()
    for _ in range(400):
        text = damaged(chance, "".join(sentence(chance, names, chance.randint(1, 6)) for _ in range(3)))
        assert read(text, names) == read_in_python(text, names), text


@pytest.mark.parametrize("size", [999, 1000, 1001])
def test_long_sentences_are_read_alike(size):
    text = "".join(f"{number}\tw\t{number - 1}\tdep\n" for number in range(1, size + 1)) + "\n"
    names = LAYOUTS[1].split()
    assert read(text, names) == read_in_python(text, names)
    assert read(text, names)[0][0].heads == list(range(size))


@pytest.mark.parametrize("width", [31, 32, 33])
def test_wide_rows_are_read_alike(width):
    names = ["ID", "FORM", *["_"] * (width - 3), "HEAD"]
    text = sentence(random.Random(3), names, 4)
    assert read(text, names) == read_in_python(text, names)


@pytest.mark.parametrize("reader", [read, read_in_python])
def test_a_blank_first_cell_is_told_from_an_indent(reader):
    (found,), _ = reader("\t1\tOwls\t2\n\tx\t2\thunt\t0\n\n", ["LEMMA", "ID", "FORM", "HEAD"])
    assert (found.lemmas, found.words, found.heads) == (["", "x"], ["Owls", "hunt"], [2, 0])


@pytest.mark.parametrize("size", range(6))
def test_cycles_are_found_alike(size):
    """By Cayley's formula, there are (n + 1) ** (n - 1) trees over a root and n words."""
    from parseval.corpus._columns import has_cycle

    every = list(product(range(size + 1), repeat=size))
    found = list(map(has_cycle, every))
    assert found == list(map(_has_cycle, every))
    assert found.count(False) == (size + 1) ** (size - 1)


@pytest.mark.parametrize("head", [-1, 3, 2**70])
def test_the_search_for_cycles_stays_in_the_sentence(head):
    from parseval.corpus._columns import has_cycle

    with pytest.raises((IndexError, OverflowError)):
        has_cycle([0, head])
