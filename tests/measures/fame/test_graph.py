"""What the relations around a word show of its part of speech, and the function that follows."""

import pytest
from support import gr_file


@pytest.fixture
def function(command, write):
    """The function whose dependent is `it`, or another word."""

    def function(relations, word="it"):
        out = command("convert --to fame", write("in", relations if "(" in relations else gr_file(relations))).out
        (line,) = (line for line in out.splitlines() if f", {word}" in line)
        return line.partition("(")[0]

    return function


@pytest.mark.parametrize(
    ("head", "preposition", "others", "expected"),
    [
        ("talk", "on", "", "oblobj"),
        ("talk", "on", "det talk a", "mod"),
        ("talk", "on", "ncmod poss talk Bo", "mod"),
        ("talk", "on", "ncmod num talk one", "mod"),
        ("talk", "on", "dobj hear talk", "mod"),
        ("talk", "on", "dobj hear talk, aux talk will", "oblobj"),
        ("talk", "on", "conj and talk, conj and song, det and a", "mod"),
        ("talk", "on", "conj and talk, conj and song, dobj hear and", "mod"),
        ("Mentions", "on", "", "mod"),
        ("mentions", "on", "ncsubj mentions Bo _", "oblobj"),
        ("mention", "on", "xcomp to want mention", "oblobj"),
        ("mention", "on", "ccomp _ say mention", "oblobj"),
        ("fear", "of", "", "mod"),
        ("fond", "of", "xcomp _ is fond", "oblobj"),
        ("fond", "of", "ncmod _ man fond", "oblobj"),
        ("fans", "of", "xcomp _ are fans", "mod"),
        ("jealous", "of", "xcomp _ is jealous", "oblobj"),
        ("careless", "of", "xcomp _ is careless", "oblobj"),
        ("stood", "by", "", "oblobj"),
        ("stood", "by", "ncsubj stood Bo obj", "mod"),
        ("stood", "on", "ncsubj stood Bo obj", "oblobj"),
        ("is", "on", "", "pred"),
        ("serve", "as", "", "pred"),
        ("lend", "to", "", "iobj"),
        ("go", "to", "", "oblobj"),
        ("kind", "to", "xcomp _ is kind", "oblobj"),
        ("kind", "to", "xcomp _ is kind, aux kind be", "iobj"),
        ("lend", "to", "xcomp _ let lend", "iobj"),
        ("lending", "to", "xcomp _ is lending, dobj lending tea", "iobj"),
    ],
)
def test_a_prepositional_complement_goes_by_its_head(function, head, preposition, others, expected):
    assert function(f"iobj {head} {preposition}, dobj {preposition} it, {others}") == expected


@pytest.mark.parametrize(
    ("relations", "word", "expected"),
    [
        ("xcomp _ likes Rowing", "Rowing", "arg"),
        ("xcomp _ likes rowing, det rowing the", "rowing", "pred"),
        ("xcomp _ is boring", "boring", "pred"),
        ("xcomp _ is boring, dobj boring us", "boring", "arg"),
        ("xcomp _ make boring", "boring", "pred"),
        ("xcomp _ let row", "row", "arg"),
        ("xcomp _ make glad", "glad", "pred"),
        ("xcomp _ make row, ncsubj row us _", "row", "arg"),
        ("xcomp _ paint red", "red", "pred"),
        ("dobj is it", "it", "pred"),
        ("dobj named it, obj2 named Rex", "it", "dobj"),
        ("dobj named it, obj2 named Rex", "Rex", "pred"),
        ("obj2 lent it, passive lent, ncsubj lent Bo _", "it", "dobj"),
        ("ta quote said go", "go", "arg"),
        ("ta comma said go", "go", "mod"),
        ("1\niobj(on,rely,talk)\niobj(on,talk,it)\n", "it", "mod"),
        ("1\nncmod(in,sleep,talk)\niobj(on,talk,it)\n", "it", "mod"),
        ("1\narg_mod(by,bored,talk,subj)\niobj(on,talk,it)\n", "it", "mod"),
        ("1\nncmod(_,sleep,talk)\niobj(on,talk,it)\n", "it", "oblobj"),
    ],
)
def test_a_complement_is_a_clause_a_predicate_or_an_object(function, relations, word, expected):
    assert function(relations, word) == expected


def test_a_preposition_with_one_head_needs_no_guess(command, write):
    one, two = "ncmod _ sat on, dobj on mat, dobj on rug", "ncmod _ sat on, ncmod _ lay on, dobj on mat, dobj on rug"
    assert [bool(command("convert --to fame", write("in", gr_file(each))).err) for each in (one, two)] == [False, True]
