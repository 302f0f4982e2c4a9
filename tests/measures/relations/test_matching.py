"""When one relation matches another: Watson's sections 2.2 to 4."""

import pytest
from support import gr_file

import parseval


def matches(gold, test, match="u", **options):
    return parseval.score_relations(gr_file(gold), gr_file(test), match=match, **options).micro.f1 == 100


@pytest.mark.parametrize(
    ("gold", "test", "accepted"),
    [
        ("dobj a b", "dobj a b", "esou"),
        ("dobj a b", "obj a b", "sou"),
        ("dobj a b", "subj_or_dobj a b", "sou"),
        ("dobj a b", "comp a b", "su"),
        ("comp a b", "dobj a b", "ou"),
        ("obj a b", "comp a b", "su"),
        ("dobj a b", "iobj a b", "u"),
        ("dobj a b", "dobj b a", ""),
    ],
)
def test_which_types_each_match_accepts(gold, test, accepted):
    assert "".join(match for match in "esou" if matches(gold, test, match)) == accepted


@pytest.mark.parametrize(
    ("gold", "test", "expected"),
    [
        ("dobj ellip b", "dobj a b", True),
        ("dobj a b", "dobj a ellip", True),
        ("ncsubj a b ellip", "ncsubj a b _", False),
        ("dobj a Bank", "dobj a River_Bank", True),
        ("dobj a Ban", "dobj a River_Bank", False),
        ("dobj a River_Bank", "dobj a Bank", False),
        ("dobj a b", "dobj A b", False),
        ("xcomp to a b", "xcomp _ a b", True),
        ("xcomp _ a b", "xcomp to a b", True),
        ("xcomp for a b", "xcomp to a b", False),
        ("xcomp to a b", "dependent _ a b", False),
        ("ncsubj a b obj", "ncsubj a b _", False),
        ("ncsubj a b obj", "dobj a b", True),
    ],
)
def test_which_slot_values_match(gold, test, expected):
    assert matches(gold, test) == expected


@pytest.mark.parametrize(
    ("gold", "test", "accepted"),
    [
        ("ncsubj a b obj", "ncsubj a b _", "h"),
        ("ncsubj a b inv", "ncsubj a b _", "hn"),
        ("xsubj a b obj", "xsubj a b _", "hn"),
        ("xcomp for a b", "xcomp to a b", "hn"),
    ],
)
def test_which_slots_each_comparison_looks_at(gold, test, accepted):
    assert "".join(slots for slots in "ahn" if matches(gold, test, slots=slots)) == accepted


def test_a_passive_goes_and_marks_its_verbs_unspecified_subject():
    assert matches("passive eaten, ncsubj eaten jam _, ncsubj ran Bo _", "ncsubj eaten jam obj, ncsubj ran Bo _")
    assert matches("ncsubj eaten jam inv", "passive eaten, ncsubj eaten jam inv, passive other")


@pytest.mark.parametrize(
    ("test", "expected"),
    [("det cat the", True), ("det cat_1 the_0", True), ("det cat_4 the_3", False), ("det cat:5_NN the:4_AT", False)],
)
def test_positions_must_agree_where_both_sides_have_them(test, expected):
    assert matches("det cat:2_NN the:1_AT", test) == expected


class TestCarroll98:
    def score(self, gold, test, **options):
        return parseval.score_relations([[gold]], [[test]], inventory="carroll98", **options).micro.f1

    def test_the_default_allows_one_level_of_subsumption(self):
        assert self.score("ncsubj(go,Pro,_)", "subj(go,Pro,_)") == 100
        assert self.score("ncsubj(go,Bo,_)", "arg(go,Bo)") == 0

    def test_an_unspecified_type_slot_matches_any_filler_in_complements_only(self):
        assert self.score("iobj(in,live,Oslo)", "iobj(_,live,Oslo)") == 100
        assert self.score("ncmod(in,live,Oslo)", "ncmod(_,live,Oslo)") == 0

    def test_partial_credit_is_a_power_of_the_shortest_path(self):
        assert self.score("dobj(eat,jam,_)", "arg(eat,jam)", match="s", partial_credit=0.5) == 25


class TestCompat:
    def score(self, gold, test, match, compat="rasp2006", **options):
        return parseval.score_relations(gr_file(gold), gr_file(test), match=match, compat=compat, **options)

    def test_pairing_is_greedy_in_the_order_of_the_test(self):
        gold = "dobj a b, iobj a b"
        assert self.score(gold, "obj a b, dobj a b", "s").micro.f1 == 50
        assert self.score(gold, "dobj a b, obj a b", "s").micro.f1 == 100

    def test_under_the_hierarchy_a_nearer_candidate_replaces_the_one_held(self):
        assert self.score("det a b, iobj a b, aux a b", "iobj a b", "h").micro.precision == 100

    @pytest.mark.parametrize(("gold", "test"), [("Ban", "River_Bank"), ("River_Bank", "Bank"), ("ellip", "x")])
    def test_multiwords_match_by_substring_either_way(self, gold, test):
        assert self.score(f"dobj a {gold}", f"dobj a {test}", "e").micro.f1 == 100

    def test_ncsubj_slots_act_as_head_and_dependent(self):
        assert self.score("ncsubj a b obj", "ncsubj a b _", "e", slots="n").micro.f1 == 100

    @pytest.mark.parametrize(("match", "recall"), [("e", 50), ("o", 0), ("u", 100)])
    def test_which_passives_stay(self, match, recall):
        assert self.score("passive a, passive c, ncsubj a b _", "ncsubj a b obj", match).micro.recall == recall

    def test_only_some_parents_may_stand_for_a_leaf(self):
        assert self.score("dobj a b, det c d", "obj a b, dependent _ c d", "o").micro.f1 == 50

    def test_recall_goes_to_the_test_type_and_macro_precision_adds_every_type(self):
        result = self.score("dobj a b, dobj c d", "dobj a b, obj c d", "s")
        assert (result.macro.precision, result.macro.recall) == (200, 50)

    def test_in_2011_the_gold_chooses_from_the_end(self):
        # The later gold relation, det, takes the only test relation, and agrees with it at `dependent` alone.
        assert self.score("aux a b, det a b", "aux a b", "h", "rasp2011").micro.precision == 50
        assert self.score("aux a b, det a b", "aux a b", "h").micro.precision == 100

    @pytest.mark.parametrize("match", "es")
    def test_the_broken_matches_of_2011_are_refused(self, match):
        with pytest.raises(parseval.UsageError, match="rasp2006"):
            self.score("det a b", "det a b", match, "rasp2011")


def test_a_passive_marks_only_the_subject_of_the_verb_at_its_position():
    subjects = "(ncsubj seen:2 owl:1 {})", "(ncsubj seen:5 vole:4 _)"
    gold = [subjects[0].format("obj"), subjects[1]]
    test = [subjects[0].format("_"), subjects[1], "(passive seen:2)"]
    assert parseval.score_relations([gold], [test]).score == 100


def test_an_inventorys_alias_applies_to_the_labels_of_dependencies(write):
    relations = "".join(f"relation {name}(head dependent) < dependent\n" for name in ("root", "obj", "nsubj"))
    text = f"format 1\nmatch equality\nheadline micro\nrelation dependent(head dependent)\n{relations}alias dobj obj\n"
    rows = "1\towls\t_\t_\t_\t_\t2\t{}\t_\t_\n2\thunt\t_\t_\t_\t_\t0\troot\t_\t_\n3\tvoles\t_\t_\t_\t_\t2\t{}\t_\t_\n"
    gold, test = rows.format("nsubj", "obj"), rows.format("obj", "dobj")
    result = parseval.score_relations([gold], [test], inventory=write("own.inventory", text))
    assert result.score == pytest.approx(200 / 3)
