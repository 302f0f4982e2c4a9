"""The constructions of Lenci et al. (1999), sections 2.3 and 3. Each gets the same functions from all three sources."""

import re
from typing import NamedTuple

import pytest
from support import gr_file


class Case(NamedTuple):
    tree: str
    rasp: str
    carroll: str
    functions: str
    """With `; ` between them. `word[of]` has the introducer `of`, `word:x` is an open clause and `word!` is passive."""


CASES = {
    "subject and object": Case(
        "(S (NP Ann/NNP) (VP bakes/VBZ (NP brown/JJ bread/NN) (ADVP daily/RB)))",
        "ncsubj bakes Ann _, dobj bakes bread, ncmod _ bread brown, ncmod _ bakes daily",
        "ncsubj(bakes,Ann,_) dobj(bakes,bread,_) ncmod(_,bread,brown) ncmod(_,bakes,daily)",
        "subj(bakes, Ann); dobj(bakes, bread); mod(bread, brown); mod(bakes, daily)",
    ),
    "passive with agent": Case(
        "(S (NP Bo/NNP) (VP was/VBD (VP stung/VBN (PP by/IN (NP wasps/NNS)))))",
        "ncsubj stung Bo _, passive stung, aux stung was, iobj stung by, dobj by wasps",
        "ncsubj(stung,Bo,obj) arg_mod(by,stung,wasps,subj)",
        "subj(stung!, Bo); mod(stung, wasps[by])",
    ),
    "passive of a recipient": Case(
        "(S (NP Bo/NNP) (VP was/VBD (VP lent/VBN (NP skates/NNS))))",
        "ncsubj lent Bo obj, aux lent was, obj2 lent skates",
        "ncsubj(lent,Bo,iobj) obj2(lent,skates)",
        "subj(lent!, Bo); dobj(lent, skates)",
    ),
    "subject control": Case(
        "(S (NP Ann/NNP) (VP tried/VBD (S (VP to/TO (VP mend/VB (NP the/DT gate/NN))))))",
        "ncsubj tried Ann _, xcomp to tried mend, ncsubj mend Ann _, dobj mend gate, det gate the",
        "ncsubj(tried,Ann,_) xcomp(to,tried,mend) ncsubj(mend,Ann,_) dobj(mend,gate,_)",
        "subj(tried, Ann); arg(tried, mend[to]:x); subj(mend, Ann); dobj(mend, gate)",
    ),
    "subject control past an object": Case(
        "(S (NP Cy/NNP) (VP promises/VBZ (NP us/PRP) (S (VP to/TO (VP write/VB)))))",
        "ncsubj promises Cy _, dobj promises us, xcomp to promises write, ncsubj write Cy _",
        "ncsubj(promises,Cy,_) dobj(promises,us,_) xcomp(to,promises,write) ncsubj(write,Cy,_)",
        "subj(promises, Cy); dobj(promises, us); arg(promises, write[to]:x); subj(write, Cy)",
    ),
    "object control": Case(
        "(S (NP Cy/NNP) (VP ordered/VBD (NP us/PRP) (S (VP to/TO (VP row/VB)))))",
        "ncsubj ordered Cy _, dobj ordered us, xcomp to ordered row, ncsubj row us _",
        "ncsubj(ordered,Cy,_) dobj(ordered,us,_) xcomp(to,ordered,row) ncsubj(row,us,_)",
        "subj(ordered, Cy); dobj(ordered, us); arg(ordered, row[to]:x); subj(row, us)",
    ),
    "raising to object": Case(
        "(S (NP We/PRP) (VP believe/VBP (S (NP him/PRP) (VP to/TO (VP be/VB (ADJP honest/JJ))))))",
        "ncsubj believe We _, dobj believe him, xcomp to believe be, ncsubj be him _, xcomp _ be honest",
        "ncsubj(believe,We,_) dobj(believe,him,_) xcomp(to,believe,be) ncsubj(be,him,_) xcomp(_,be,honest)",
        "subj(believe, We); dobj(believe, him); arg(believe, be[to]:x); subj(be, him); pred(be, honest)",
    ),
    "raising to subject": Case(
        "(S (NP Bo/NNP) (VP seems/VBZ (S (VP to/TO (VP be/VB (ADJP ill/JJ))))))",
        "ncsubj seems Bo _, xcomp to seems be, ncsubj be Bo _, xcomp _ be ill",
        "ncsubj(seems,Bo,_) xcomp(to,seems,be) ncsubj(be,Bo,_) xcomp(_,be,ill)",
        "subj(seems, Bo); arg(seems, be[to]:x); subj(be, Bo); pred(be, ill)",
    ),
    "closed clauses as subject and complement": Case(
        "(S (SBAR That/IN (S (NP ice/NN) (VP formed/VBD))) (VP shows/VBZ (SBAR (S (NP it/PRP) (VP froze/VBD)))))",
        "csubj shows formed _, ncsubj formed ice _, ccomp _ shows froze, ncsubj froze it _",
        "csubj(shows,formed,_) ncsubj(formed,ice,_) ccomp(_,shows,froze) ncsubj(froze,it,_)",
        "subj(shows, formed:c); subj(formed, ice); arg(shows, froze:c); subj(froze, it)",
    ),
    "open clause as subject": Case(
        "(S (S (VP To/TO (VP ski/VB))) (VP needs/VBZ (NP snow/NN)))",
        "xsubj needs ski _, dobj needs snow",
        "xsubj(needs,ski,_) dobj(needs,snow,_)",
        "subj(needs, ski:x); dobj(needs, snow)",
    ),
    "that-clause": Case(
        "(S (NP Bo/NNP) (VP says/VBZ (SBAR that/IN (S (NP he/PRP) (VP will/MD (VP come/VB))))))",
        "ncsubj says Bo _, ccomp that says come, ncsubj come he _, aux come will",
        "ncsubj(says,Bo,_) ccomp(that,says,come) ncsubj(come,he,_)",
        "subj(says, Bo); arg(says, come[that]:c); subj(come, he)",
    ),
    "companion": Case(
        "(VP swim/VB (PP with/IN (NP Ann/NNP)))",
        "ncmod _ swim with, dobj with Ann",
        "ncmod(with,swim,Ann)",
        "mod(swim, Ann[with])",
    ),
    "apposition": Case(
        "(NP (NP Bo/NNP) (NP the/DT baker/NN))",
        "ncmod _ Bo baker, det baker the",
        "ncmod(_,Bo,baker)",
        "mod(Bo, baker)",
    ),
    "adverbial clause": Case(
        "(VP hum/VB (SBAR while/IN (S (VP knitting/VBG))))",
        "xmod _ hum while, xcomp _ while knitting",
        "xmod(while,hum,knitting)",
        "mod(hum, knitting[while]:x)",
    ),
    "participants of an event noun": Case(
        "(NP (NP the/DT sale/NN) (PP of/IN (NP wool/NN)) (PP to/TO (NP Bo/NNP)))",
        "det sale the, iobj sale of, dobj of wool, iobj sale to, dobj to Bo",
        "ncmod(of,sale,wool) ncmod(to,sale,Bo)",
        "mod(sale, wool[of]); mod(sale, Bo[to])",
    ),
    "event noun without a determiner": Case(
        "(S (NP We/PRP) (VP fear/VBP (NP (NP theft/NN) (PP of/IN (NP eggs/NNS)))))",
        "ncsubj fear We _, dobj fear theft, iobj theft of, dobj of eggs",
        "ncsubj(fear,We,_) dobj(fear,theft,_) iobj(of,theft,eggs)",
        "subj(fear, We); dobj(fear, theft); mod(theft, eggs[of])",
    ),
    "possessor of an event noun": Case(
        "(NP (NP Bo/NNP 's/POS) arrival/NN)", "ncmod poss arrival Bo", "ncmod(poss,arrival,Bo)", "mod(arrival, Bo['s])"
    ),
    "complement of an adjective": Case(
        "(S (NP Bo/NNP) (VP is/VBZ (ADJP fond/JJ (PP of/IN (NP figs/NNS)))))",
        "ncsubj is Bo _, xcomp _ is fond, iobj fond of, dobj of figs",
        "ncsubj(is,Bo,_) xcomp(_,is,fond) iobj(of,fond,figs)",
        "subj(is, Bo); pred(is, fond); oblobj(fond, figs[of])",
    ),
    "place as predicate": Case(
        "(S (NP Bo/NNP) (VP is/VBZ (PP in/IN (NP Oslo/NNP))))",
        "ncsubj is Bo _, pcomp is in, dobj in Oslo",
        "ncsubj(is,Bo,_) xcomp(in,is,Oslo)",
        "subj(is, Bo); pred(is, Oslo[in])",
    ),
    "noun as object predicate": Case(
        "(VP deem/VB (S (NP Cy/NNP) (NP a/DT hero/NN)))",
        "dobj deem Cy, obj2 deem hero, det hero a",
        "dobj(deem,Cy,_) xcomp(_,deem,hero)",
        "dobj(deem, Cy); pred(deem, hero)",
    ),
    "adjective as object predicate": Case(
        "(VP paint/VB (S (NP it/PRP) (ADJP red/JJ)))",
        "dobj paint it, xcomp _ paint red",
        "dobj(paint,it,_) xcomp(_,paint,red)",
        "dobj(paint, it); pred(paint, red)",
    ),
    "predicate after a passive": Case(
        "(S (NP Cy/NNP) (VP was/VBD (VP elected/VBN (S (NP mayor/NN)))))",
        "ncsubj elected Cy obj, aux elected was, obj2 elected mayor",
        "ncsubj(elected,Cy,obj) xcomp(_,elected,mayor)",
        "subj(elected!, Cy); pred(elected, mayor)",
    ),
    "predicate with as": Case(
        "(VP regard/VB (NP Cy/NNP) (PP as/IN (NP kin/NN)))",
        "dobj regard Cy, iobj regard as, dobj as kin",
        "dobj(regard,Cy,_) xcomp(as,regard,kin)",
        "dobj(regard, Cy); pred(regard, kin[as])",
    ),
    "bare infinitive": Case(
        "(VP make/VB (S (NP Cy/NNP) (VP laugh/VB)))",
        "dobj make Cy, xcomp _ make laugh, ncsubj laugh Cy _",
        "dobj(make,Cy,_) xcomp(_,make,laugh) ncsubj(laugh,Cy,_)",
        "dobj(make, Cy); arg(make, laugh:x); subj(laugh, Cy)",
    ),
    "gerund": Case(
        "(VP stop/VB (S (VP snoring/VBG)))", "xcomp _ stop snoring", "xcomp(_,stop,snoring)", "arg(stop, snoring:x)"
    ),
    "gerund after a preposition": Case(
        "(VP insist/VB (PP on/IN (S (VP paying/VBG))))",
        "iobj insist on, xcomp _ on paying",
        "xcomp(on,insist,paying)",
        "arg(insist, paying[on]:x)",
    ),
    "addressee": Case(
        "(VP talk/VB (PP to/TO (NP Ann/NNP)))", "iobj talk to, dobj to Ann", "iobj(to,talk,Ann)", "iobj(talk, Ann[to])"
    ),
    "two objects": Case(
        "(VP send/VB (NP Ann/NNP) (NP figs/NNS))",
        "dobj send Ann, obj2 send figs",
        "dobj(send,Ann,iobj) obj2(send,figs)",
        "iobj(send, Ann); dobj(send, figs)",
    ),
    "object and recipient": Case(
        "(VP send/VB (NP figs/NNS) (PP to/TO (NP Ann/NNP)))",
        "dobj send figs, iobj send to, dobj to Ann",
        "dobj(send,figs,_) iobj(to,send,Ann)",
        "dobj(send, figs); iobj(send, Ann[to])",
    ),
    "object and goal": Case(
        "(VP push/VB (NP prams/NNS) (PP to/TO (NP town/NN)))",
        "dobj push prams, iobj push to, dobj to town",
        "dobj(push,prams,_) iobj(to,push,town)",
        "dobj(push, prams); oblobj(push, town[to])",
    ),
    "place as argument": Case(
        "(S (NP Cy/NNP) (VP lives/VBZ (PP in/IN (NP Oslo/NNP))))",
        "ncsubj lives Cy _, iobj lives in, dobj in Oslo",
        "ncsubj(lives,Cy,_) iobj(in,lives,Oslo)",
        "subj(lives, Cy); oblobj(lives, Oslo[in])",
    ),
    "of after a verb": Case(
        "(VP warn/VB (NP us/PRP) (PP of/IN (NP floods/NNS)))",
        "dobj warn us, iobj warn of, dobj of floods",
        "dobj(warn,us,_) iobj(of,warn,floods)",
        "dobj(warn, us); oblobj(warn, floods[of])",
    ),
    "relative clause": Case(
        "(NP (NP men/NNS) (SBAR (WHNP who/WP) (S (VP knit/VBP))))",
        "cmod _ men knit, ncsubj knit who _",
        "cmod(who,men,knit) ncsubj(knit,men,_)",
        "mod(men, knit[who]:c); subj(knit, men)",
    ),
}


def spelt_out(functions: str) -> list[str]:
    text = functions.replace("!", ".<diath=passive>")
    text = re.sub(r"\[(\S+)\]:([xc])", r'.<intro="\1", synt_real=\2>', text)
    text = re.sub(r":([xc])", r".<synt_real=\1>", re.sub(r"\[(\S+)\]", r'.<intro="\1">', text))
    return sorted(text.split("; "))


def as_trees(tree: str) -> str:
    return re.sub(r"([^\s()]+)/([^\s()/]+)", r"(\2 \1)", tree) + "\n"


def as_1998(relations: str) -> str:
    return "\n".join(["1", *relations.split(), ""])


@pytest.fixture
def translate(command, write):
    return lambda text: sorted(command("convert --to fame", write("in", text)).out.split("\n")[2:-2])


@pytest.mark.parametrize("name", CASES)
def test_every_source_gives_the_same_functions(translate, name):
    case = CASES[name]
    found = [translate(text) for text in (as_trees(case.tree), gr_file(case.rasp), as_1998(case.carroll))]
    assert found == [spelt_out(case.functions)] * 3


@pytest.mark.parametrize(("word", "type_"), [("and", "conj"), ("or", "disj")])
def test_each_conjunct_is_a_subject(translate, word, type_):
    expected = [f"{type_}(Ann, Bo)", "subj(sang, Ann)", "subj(sang, Bo)"]
    assert translate(as_trees(f"(S (NP Ann/NNP {word}/CC Bo/NNP) (VP sang/VBD))")) == expected
    assert translate(gr_file(f"ncsubj sang {word} _, conj {word} Ann, conj {word} Bo")) == expected


def test_a_determiner_on_a_conjunction_makes_each_conjunct_a_noun(translate):
    found = translate(gr_file("det and the, conj and gift, conj and loan, iobj and to, dobj to Bo"))
    assert found == spelt_out("conj(gift, loan); mod(gift, Bo[to]); mod(loan, Bo[to])")


def test_two_objects_of_coordinated_verbs_are_told_apart(translate):
    found = translate(gr_file("conj or lend, conj or sell, dobj or Bo, obj2 or figs"))
    assert {"iobj(lend, Bo)", "iobj(sell, Bo)", "dobj(lend, figs)", "dobj(sell, figs)"} < set(found)


def test_a_question_word_is_not_taken_for_a_relative_pronoun(translate):
    assert translate(gr_file("ccomp _ ask rang, ncsubj rang who _")) == spelt_out("arg(ask, rang:c); subj(rang, who)")


def test_an_underspecified_relation_stays_so(translate):
    found = translate(as_1998("subj_or_dobj(saw,Ann) dependent(in,saw,Oslo) obj(saw,Bo) ncsubj(left,Pro,_)"))
    assert found == spelt_out("dep(saw, Ann); dep(saw, Oslo[in]); nonpred(saw, Bo)")
