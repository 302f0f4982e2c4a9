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


@pytest.mark.parametrize(
    ("relations", "expected"),
    [
        # A word that no list has is an introducer by its place alone.
        ("iobj asks re, xcomp _ re paying", ['arg(asks, paying.<intro="re", synt_real=x>)']),
        ("pcomp is atop, obj atop hill", ['pred(is, hill.<intro="atop">)']),
        ("ncmod _ sat Atop, dobj Atop hill", ['mod(sat, hill.<intro="atop">)']),
        ("ncmod _ sat glad, xcomp to glad rest", ['arg(glad, rest.<intro="to", synt_real=x>)', "mod(sat, glad)"]),
        # A listed word is none if it has what only a verb or a noun has.
        ("dobj like tea, ncsubj like we _", ["dobj(like, tea)", "subj(like, we)"]),
        ("dobj like tea, aux like do", ["dobj(like, tea)"]),
        ("iobj past of, dobj of Oslo, det past the", ['mod(past, Oslo.<intro="of">)']),
        ("iobj gave up", []),
        ("pcomp is out", []),
        ("ncmod prt gave up, ncsubj gave ellip _, dobj ellip tea", []),
        ("ncsubj rows Pro _", ["subj(rows, Pro)"]),
        ("ncmod poss hat Bo, ncmod num hat one", ['mod(hat, Bo.<intro="\'s">)', "mod(hat, one)"]),
        ("xmod In_order_to ran win", ['mod(ran, win.<intro="in order to", synt_real=x>)']),
        ("pmod wait until, iobj until after, dobj after tea", ['mod(wait, tea.<intro="until after">)']),
        ("cmod _ men knit, ncsubj knit Who _", ['mod(men, knit.<intro="who", synt_real=c>)', "subj(knit, men)"]),
        ("cmod _ men knit, subj knit who _", ['mod(men, knit.<intro="who", synt_real=c>)', "subj(knit, men)"]),
        ("ta bal figs ate, dobj ate which", ["dobj(ate, figs)", 'mod(figs, ate.<intro="which", synt_real=c>)']),
        ("ta quote asked ate, ncsubj ate who _", ["arg(asked, ate.<synt_real=c>)", "subj(ate, who)"]),
        ("conj and in, conj and on, dobj in May, dobj on time", ["conj(May, time)"]),
        ("conj and ran, conj and ellip", []),
        ("xcomp _ is boring, det boring the, dobj boring us", ["dobj(boring, us)", "pred(is, boring)"]),
        (
            "iobj kind to, dobj to us, xcomp _ is kind, obj2 kind it",
            ["arg(is, kind.<synt_real=x>)", "dobj(kind, it)", 'iobj(kind, us.<intro="to">)'],
        ),
        ("clausal knows melts", ["arg(knows, melts)"]),
        ("ccomp _ knows that, clausal that melts", ['arg(knows, melts.<intro="that">)']),
        ("xcomp _ regard as, dobj as kin", ['pred(regard, kin.<intro="as">)']),
        ("xcomp _ stays in, dobj in Oslo", ['pred(stays, Oslo.<intro="in">)']),
        ("obj2 made king, passive made", ["pred(made, king)"]),
        ("obj2 made tea, dobj made us", ["dobj(made, tea)", "iobj(made, us)"]),
        ("arg_mod _ ran far, arg _ ran it, obj ran km", ["dep(ran, far)", "dep(ran, it)", "nonpred(ran, km)"]),
        # With no positions, each head takes one object of a repeated preposition, and never itself.
        (
            "iobj top of, iobj roof of, dobj of roof, dobj of barn",
            ['mod(roof, barn.<intro="of">)', 'mod(top, roof.<intro="of">)'],
        ),
        (
            "iobj art of, iobj war of, dobj of war, dobj of old",
            ['mod(art, war.<intro="of">)', 'mod(war, old.<intro="of">)'],
        ),
        ("ncmod _ sat on, dobj on mat, dobj on rug", ['mod(sat, mat.<intro="on">)', 'mod(sat, rug.<intro="on">)']),
        ("ncmod _ sat on, ncmod _ lay on, dobj on mat", ['mod(lay, mat.<intro="on">)', 'mod(sat, mat.<intro="on">)']),
    ],
)
def test_the_relations_around_a_word_settle_what_it_gives(command, write, relations, expected):
    out = command("convert --to fame", write("in", gr_file(relations))).out
    assert sorted(out.split("\n")[2:-2]) == expected


@pytest.mark.parametrize(
    ("relation", "expected"),
    [
        ("ncsubj(row,Pro,_)", []),
        ("ncsubj(lent,Bo,obj2)", ["subj(lent.<diath=passive>, Bo)"]),
        ("ncsubj(lent,Bo,dobj)", ["subj(lent.<diath=passive>, Bo)"]),
        ("dobj(lent,Bo,iobj)", ["iobj(lent, Bo)"]),
        ("iobj(_,rely,luck)", ["oblobj(rely, luck)"]),
    ],
)
def test_the_slots_of_1998_settle_what_a_relation_gives(command, write, relation, expected):
    assert command("convert --to fame", write("in", f"1\n{relation}\n")).out.split("\n")[2:-2] == expected
