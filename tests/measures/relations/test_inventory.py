import pytest
from support import gr_file

import parseval
from parseval.bundled import folder
from parseval.measures.relations.inventory_file import bundled_inventory

MINE = """format 1
match subsumption
headline sentence_mean
relation link(head dependent)
relation core(head dependent) < link   # arguments
relation agent(head dependent initial-gr) < core
relation extra(subtype head dependent) < link
alias doer agent
optional-subtype extra
passive agent
"""


def test_a_users_inventory_in_format_1_sets_types_slots_and_defaults(write):
    gold = "1\n(doer a b _)\n(passive a)\n(extra in a c)\n(agent d e _)\n"
    test = "1\nagent(a,b,obj)\nextra(_,a,c)\ncore(d,e)\n"
    result = parseval.score_relations(gold, test, inventory=write("mine", MINE))
    assert (result.micro.f1, result.to_dict()["headline"]) == (100, "sentence_mean")
    assert list(result.relations) == ["link", "core", "agent", "extra"]


def test_the_signature_follows_what_an_inventory_sets_and_not_its_layout(write):
    def signature(text):
        return parseval.score_relations("1\n", "1\n", inventory=write("mine", text)).signature

    assert signature("\n".join(["# Backwards", *reversed(MINE.splitlines())])) == signature(MINE)
    assert signature(MINE.replace("sentence_mean", "micro")) != signature(MINE)
    assert signature(MINE.replace("< core", "< link")) != signature(MINE)


@pytest.mark.parametrize(
    ("old", "new", "message"),
    [
        ("link(head dependent)", "link(head dependent) < agent", r"mine:\d: the hierarchy has a cycle"),
        ("< core", "< cor", "mine:6: unknown parent cor; did you mean core"),
        ("alias doer", "alias core", "mine:8: core is already defined on line 5"),
        ("core(head dependent)", "core(dependent head)", "mine:5: core has the wrong slots"),
        ("format 1", "format 3", "mine:1: .*upgrade"),
        ("passive agent", "passive core", "mine:10: core has no initial-gr"),
        ("headline", "heading", "mine:3: unknown key"),
    ],
)
def test_a_faulty_inventory_is_refused_with_its_line(write, old, new, message):
    with pytest.raises(parseval.InputError, match=message):
        parseval.score_relations("1\n", "1\n", inventory=write("mine", MINE.replace(old, new)))


@pytest.mark.parametrize("name", ["rasp", "carroll98"])
def test_dobj_has_two_parents(name):
    assert len(bundled_inventory(name).ancestors("dobj") & {"obj", "subj_dobj", "subj_or_dobj"}) == 2


def test_only_takes_each_type_with_all_below_it():
    gold, test = gr_file("ncsubj a b _, dobj a c, det c d"), gr_file("ncsubj a b _, iobj a c, det c e, aux a f")
    result = parseval.score_relations(gold, test, match="e", only="subj,obj")
    assert (result.micro.precision, result.micro.recall) == (50, 50)
    assert "only:" in result.signature


def test_carroll98_lets_the_test_be_one_level_above_any_gold_type_and_a_stored_inventory_does_not(write):
    stored = (folder("params") / "carroll98.inventory").read_text().replace("format 2", "format 1")
    write("stored", stored.replace("\nany-parent", ""))

    def f1(test, inventory):
        return parseval.score_relations(gr_file("obj a b"), gr_file(test), inventory=inventory).micro.f1

    assert [f1("comp a b", "carroll98"), f1("arg a b", "carroll98"), f1("comp a b", "stored")] == [100, 0, 0]
