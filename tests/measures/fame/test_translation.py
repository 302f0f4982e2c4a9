import pytest
from support import gr_file


@pytest.mark.parametrize(
    ("relations", "expected"),
    [
        ("ncsubj ran fox _, det fox the, aux ran has", ["subj(ran, fox)"]),
        ("ncmod _ sat on, dobj on mat", ['mod(sat, mat.<intro="on">)']),
        ("iobj relies on, dobj on luck", ['oblobj(relies, luck.<intro="on">)']),
        ("xcomp to hopes win", ['arg(hopes, win.<intro="to", synt_real=x>)']),
        ("ccomp that knows melts", ['arg(knows, melts.<intro="that", synt_real=c>)']),
        ("cmod _ ski if, ccomp _ if snows", ['mod(ski, snows.<intro="if", synt_real=c>)']),
        ("xcomp _ is warm", ["pred(is, warm)"]),
        ("dobj lend me, obj2 lend skates", ["dobj(lend, skates)", "iobj(lend, me)"]),
        ("passive made, ncsubj made jam _", ["subj(made.<diath=passive>, jam)"]),
        (
            "conj and wash, conj and dry, dobj and wool",
            ["conj(dry, wash)", "dobj(dry, wool)", "dobj(wash, wool)"],
        ),
        ("conj or tea, conj or milk, dobj pour or", ["disj(milk, tea)", "dobj(pour, milk)", "dobj(pour, tea)"]),
    ],
)
def test_rasp_relations_become_functions_between_lexical_words(command, write, relations, expected):
    out = command("convert --to fame", write("in", gr_file(relations))).out
    assert sorted(out.split("\n")[2:-2]) == expected


def test_the_type_slot_of_1998_becomes_the_introducer(command, write):
    out = command("convert --to fame", write("in", "1\nncmod(in,sleep,barn)\n")).out
    assert out.split("\n")[2] == 'mod(sleep, barn.<intro="in">)'


def test_positions_settle_a_repeated_preposition(command, write):
    placed = gr_file("ncmod _ sat_0 on_1, dobj on_1 mats_2, ncmod _ mats_2 on_3, dobj on_3 deck_4")
    _, out, err = command("convert --to fame", write("in", placed))
    assert (out.split("\n")[2:4], err) == (['mod(sat, mats.<intro="on">)', 'mod(mats, deck.<intro="on">)'], "")
