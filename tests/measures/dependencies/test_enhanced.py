"""What each digit of `enhancements` does to the edges of a word."""

import pytest
from figures.lopsided import conllu

import parseval


def sentence(edges):
    """The edges are those of the second word, whose basic arc is `1:obj`."""
    others = "a 0 root", "b 1 obj:x", "c 1 xcomp:x", "d 1 acl:relcl", "e 2 acl:relcl"
    return conllu("; ".join(f"{each} X _ _ _ {edges}" if each[0] == "b" else each for each in others))


def tally(gold, test, name="ELAS", **options):
    found = parseval.score_dependencies(sentence(gold), sentence(test), **options).to_dict()["metrics"][name]
    return found["matched"], found["gold"], found["test"]


@pytest.mark.parametrize(
    ("digit", "gold", "test", "expected"),
    [
        ("1", "3:conj>obj|4:obl|4:obl", "1:obj|4:obl", (2, 2, 2)),
        ("2", "1:obj|3:conj|4:conj:and", "4:conj:and", (1, 1, 1)),
        ("2", "1:obj|3:conj>obj", "1:obj", (1, 2, 1)),
        ("4", "1:nsubj|3:nsubj:xsubj|3:conj>nsubj|3:obj", "1:nsubj", (1, 2, 1)),
        ("5", "3:ref|3:ref>obj", "1:obj", (2, 2, 1)),
        ("5", "3:obj|4:obj|5:obj", "3:obj|5:obj", (2, 2, 2)),
        ("6", "1:conj:and>obl:in|3:nmod:of", "1:conj>obl|3:nmod", (2, 2, 2)),
        ("6", "1:obl:in:gen|3:advcl:relcl|4:acl:to", "1:obl|3:advcl|4:acl", (0, 3, 3)),
    ],
)
def test_an_enhancement_is_undone(digit, gold, test, expected):
    assert tally(gold, test, enhancements=digit) == expected


def test_eulas_drops_the_subtype_of_every_step():
    gold, test = "1:conj:and>obl:in|3:conj:and>obj|4:obj", "1:conj>obl:on|3:conj:and>obl|4:obj|5:obj"
    assert [tally(gold, test, name) for name in ("ELAS", "EULAS")] == [(1, 3, 4), (2, 3, 4)]


@pytest.mark.parametrize("edge", ["6:obj", "x:obj", "1:obj|1234567890:obj"])
def test_a_head_outside_the_sentence_is_refused_at_its_line(edge):
    with pytest.raises(parseval.InputError, match=r"^<test>:2: .*obj' in DEPS"):
        tally("5:obj", edge)


def test_elas_has_an_interval_in_a_report():
    result = parseval.compare(sentence("1:obj"), [sentence("1:obj|3:obj|4:obj")], significance=True, page=False)
    assert result.to_dict()["systems"][0]["deps"]["metrics"]["ELAS"]["interval"] == [50, 50]
