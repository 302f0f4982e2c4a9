import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from parseval.corpus.limits import MAX_DEPTH, MAX_WORDS
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.relation import ELLIPSIS, PASSIVE, Relation
from parseval.corpus.tree import Tree
from parseval.derive.derive import derive
from parseval.measures.relations.inventory_file import bundled_inventory


def tree(text: str) -> Tree:
    """Reads `word/TAG` as `(TAG word)`, to keep the examples short."""
    return parse_tree(re.sub(r"([^\s()]+)/([^\s()/]+)", r"(\2 \1)", text))


def relations(text: str) -> list[str]:
    return sorted(str(relation)[1:-1] for relation in derive(tree(text)))


def check(text: str, expected: str) -> None:
    assert relations(text) == sorted(expected.split(", "))


class TestClauses:
    def test_a_verb_heads_its_subject_and_object(self) -> None:
        check(
            "(S (NP The/DT owl/NN) (VP caught/VBD (NP a/DT grey/JJ vole/NN)) ./.)",
            "ncsubj caught owl _, det owl The, dobj caught vole, det vole a, ncmod _ vole grey",
        )

    def test_the_second_of_two_objects_is_obj2(self) -> None:
        check(
            "(S (NP Ann/NNP) (VP lent/VBD (NP me/PRP) (NP skates/NNS)))",
            "ncsubj lent Ann _, dobj lent me, obj2 lent skates",
        )

    def test_a_noun_of_time_is_not_an_object(self) -> None:
        check("(S (NP Ann/NNP) (VP swam/VBD (NP yesterday/NN)))", "ncsubj swam Ann _, ncmod _ swam yesterday")

    def test_auxiliaries_and_negation_depend_on_the_main_verb(self) -> None:
        check(
            "(S (NP It/PRP) (VP may/MD not/RB (VP have/VB (VP rained/VBN))))",
            "ncsubj rained It _, aux rained may, aux rained have, ncmod _ rained not",
        )

    @pytest.mark.parametrize("gap", ["", "(NP-SBJ *-1/-NONE-)"])
    def test_have_to_is_an_auxiliary(self, gap: str) -> None:
        check(
            f"(S (NP-SBJ-1 Bo/NNP) (VP has/VBZ (VP had/VBN (S {gap} (VP to/TO (VP row/VB))))))",
            "ncsubj row Bo _, aux row has, aux row had, ncmod prt had to",
        )

    def test_a_copula_heads_its_predicate(self) -> None:
        check("(S (NP Bats/NNS) (VP are/VBP (NP mammals/NNS)))", "ncsubj are Bats _, xcomp _ are mammals")
        check("(S (NP It/PRP) (VP is/VBZ (PP in/IN (NP Oslo/NNP))))", "ncsubj is It _, pcomp is in, dobj in Oslo")

    def test_the_preposition_tells_an_argument_from_a_modifier(self) -> None:
        check(
            "(S (NP We/PRP) (VP wrote/VBD (PP to/TO (NP Ann/NNP)) (PP after/IN (NP lunch/NN))))",
            "ncsubj wrote We _, iobj wrote to, dobj to Ann, ncmod _ wrote after, dobj after lunch",
        )

    def test_a_particle_has_the_subtype_prt(self) -> None:
        check("(S (NP We/PRP) (VP gave/VBD (PRT in/RP)))", "ncsubj gave We _, ncmod prt gave in")

    def test_that_is_the_subtype_of_its_clause(self) -> None:
        check(
            "(S (NP I/PRP) (VP know/VBP (SBAR that/IN (S (NP ice/NN) (VP melts/VBZ)))))",
            "ncsubj know I _, ccomp that know melts, ncsubj melts ice _",
        )

    @pytest.mark.parametrize(("opener", "word"), [("if/IN", "if"), ("(WHADVP when/WRB)", "when")])
    def test_a_subordinator_heads_its_clause(self, opener: str, word: str) -> None:
        check(
            f"(S (NP We/PRP) (VP ski/VBP (SBAR {opener} (S (NP it/PRP) (VP snows/VBZ)))))",
            f"ncsubj ski We _, cmod _ ski {word}, ccomp _ {word} snows, ncsubj snows it _",
        )

    def test_a_clause_as_subject_is_xsubj_or_csubj(self) -> None:
        check("(S (S (VP Rowing/VBG)) (VP hurts/VBZ))", "xsubj hurts Rowing _")
        check("(S (SBAR That/IN (S (NP he/PRP) (VP lied/VBD))) (VP hurts/VBZ))", "csubj hurts lied _, ncsubj lied he _")

    def test_a_question_has_its_subject_after_the_auxiliary(self) -> None:
        check(
            "(SBARQ (WHNP What/WP) (SQ did/VBD (NP Ann/NNP) (VP bake/VB)) ?/.)",
            "ncsubj bake Ann _, aux bake did, dobj bake What",
        )

    def test_a_verb_with_a_nouns_tag_still_heads_its_clause(self) -> None:
        check("(S (NP Ann/NNP) (VP books/NNS (NP rooms/NNS)))", "ncsubj books Ann _, dobj books rooms")

    def test_aux_tags_are_read_as_verbs(self) -> None:
        check("(S (NP Ann/NNP) (VP has/AUX (NP mumps/NN)))", "ncsubj has Ann _, dobj has mumps")


class TestPassives:
    def test_the_subject_of_a_passive_is_an_initial_object(self) -> None:
        check(
            "(S (NP Jam/NN) (VP was/VBD (VP made/VBN (PP by/IN (NP Ann/NNP)))))",
            "ncsubj made Jam obj, passive made, aux made was, ncmod _ made by, dobj by Ann",
        )

    def test_the_object_left_after_a_passive_is_obj2(self) -> None:
        check(
            "(S (NP I/PRP) (VP was/VBD (VP lent/VBN (NP skates/NNS))))",
            "ncsubj lent I obj, passive lent, aux lent was, obj2 lent skates",
        )

    def test_a_participle_has_its_noun_as_subject(self) -> None:
        check("(NP stolen/VBN pears/NNS)", "ncmod _ pears stolen, passive stolen, ncsubj stolen pears obj")
        check(
            "(NP (NP geese/NNS) (VP flying/VBG (ADVP south/RB)))",
            "xmod _ geese flying, ncsubj flying geese _, ncmod _ flying south",
        )

    def test_an_ing_form_before_its_noun_only_modifies_it(self) -> None:
        check("(NP rowing/VBG boats/NNS)", "ncmod _ boats rowing")

    def test_coordinated_passives_make_the_shared_subject_an_initial_object(self) -> None:
        check(
            "(S (NP It/PRP) (VP was/VBD (VP (VP cut/VBN) and/CC (VP dried/VBN))))",
            "ncsubj and It obj, aux and was, conj and cut, conj and dried, passive cut, passive dried",
        )


class TestNounPhrases:
    def test_a_possessor_has_the_subtype_poss(self) -> None:
        check("(NP (NP her/PRP$ aunt/NN 's/POS) hat/NN)", "ncmod poss hat aunt, det aunt her")

    def test_of_is_an_argument_and_other_prepositions_are_modifiers(self) -> None:
        check(
            "(NP (NP maps/NNS) (PP of/IN (NP Peru/NNP)) (PP in/IN (NP ink/NN)))",
            "iobj maps of, dobj of Peru, ncmod _ maps in, dobj in ink",
        )

    def test_a_currency_heads_its_number(self) -> None:
        check("(NP (QP about/RB $/$ 7/CD million/CD))", "ncmod _ $ about, ncmod num $ 7, ncmod num 7 million")

    def test_the_article_in_a_rate_is_a_preposition(self) -> None:
        check("(NP (NP $/$ 2/CD) (NP a/DT mile/NN))", "ncmod num $ 2, ncmod _ $ a, dobj a mile")

    def test_the_surname_heads_a_persons_name(self) -> None:
        check(
            "(NP Dr./NNP Ian/NNP Q./NNP Moss/NNP Jr./NNP)",
            "ncmod _ Moss Dr., ncmod _ Moss Ian, ncmod _ Moss Q., ncmod _ Moss Jr.",
        )

    def test_a_long_name_is_taken_in_pairs(self) -> None:
        check("(NP Isle/NNP Royale/NNP Ferry/NNP)", "ncmod _ Royale Isle, ncmod _ Ferry Royale")

    def test_an_escaped_slash_is_a_slash(self) -> None:
        assert derive(parse_tree(r"(NP (CD 2\/3) (NN cup))"))[0].dependent == "2/3"


class TestCoordination:
    def test_the_conjunction_heads_a_list(self) -> None:
        check(
            "(S (NP Ann/NNP ,/, Bo/NNP and/CC Cy/NNP) (VP sang/VBD))",
            "ncsubj sang and _, conj and Ann, conj and Bo, conj and Cy",
        )

    def test_coordinated_modifiers_leave_the_noun_as_head(self) -> None:
        check("(NP salt/NN and/CC pepper/NN pots/NNS)", "ncmod _ pots and, conj and salt, conj and pepper")

    def test_what_conjuncts_share_depends_on_the_conjunction(self) -> None:
        check(
            "(S (NP We/PRP) (VP wash/VBP and/CC dry/VBP (NP wool/NN)))",
            "ncsubj and We _, conj and wash, conj and dry, dobj and wool",
        )

    def test_an_opening_conjunction_has_one_conjunct(self) -> None:
        check("(S But/CC (NP we/PRP) (VP won/VBD))", "conj But won, ncsubj won we _")

    def test_a_semicolon_joins_clauses(self) -> None:
        check(
            "(S (S (NP I/PRP) (VP row/VBP)) ;/: (S (NP you/PRP) (VP steer/VBP)))",
            "conj ; row, conj ; steer, ncsubj row I _, ncsubj steer you _",
        )


class TestControl:
    def test_an_infinitive_takes_the_higher_subject(self) -> None:
        check(
            "(S (NP Ann/NNP) (VP hopes/VBZ (S (VP to/TO (VP win/VB)))))",
            "ncsubj hopes Ann _, xcomp to hopes win, ncsubj win Ann _",
        )

    @pytest.mark.parametrize(
        "complements", ["(NP Bo/NNP) (S (VP to/TO (VP go/VB)))", "(S (NP Bo/NNP) (VP to/TO (VP go/VB)))"]
    )
    def test_an_object_controls_the_infinitive_however_it_is_bracketed(self, complements: str) -> None:
        check(
            f"(S (NP Ann/NNP) (VP asked/VBD {complements}))",
            "ncsubj asked Ann _, dobj asked Bo, xcomp to asked go, ncsubj go Bo _",
        )

    def test_a_purpose_is_a_modifier_with_the_higher_subject(self) -> None:
        check(
            "(S (NP Ann/NNP) (VP sold/VBD (NP eggs/NNS) (S (VP to/TO (VP live/VB)))))",
            "ncsubj sold Ann _, dobj sold eggs, xmod to sold live, ncsubj live Ann _",
        )

    def test_a_small_clause_gives_an_object_and_a_predicate(self) -> None:
        check(
            "(S (NP Tea/NN) (VP keeps/VBZ (S (NP me/PRP) (ADJP warm/JJ))))",
            "ncsubj keeps Tea _, dobj keeps me, xcomp _ keeps warm",
        )


class TestRelativeClauses:
    def test_who_fills_the_gap_itself(self) -> None:
        check("(NP (NP men/NNS) (SBAR (WHNP who/WP) (S (VP knit/VBP))))", "cmod _ men knit, ncsubj knit who _")

    def test_that_leaves_the_noun_to_fill_the_gap(self) -> None:
        check("(NP (NP men/NNS) (SBAR (WHNP that/WDT) (S (VP knit/VBP))))", "cmod that men knit, ncsubj knit men _")

    def test_a_stranded_preposition_takes_the_noun(self) -> None:
        check(
            "(NP (NP towns/NNS) (SBAR (S (NP we/PRP) (VP went/VBD (PP to/TO)))))",
            "cmod _ towns went, ncsubj went we _, iobj went to, dobj to towns",
        )

    def test_the_gap_may_lie_in_a_lower_clause(self) -> None:
        check(
            "(NP (NP figs/NNS) (SBAR (S (NP I/PRP) (VP think/VBP (SBAR (S (NP Bo/NNP) (VP ate/VBD)))))))",
            "cmod _ figs think, ncsubj think I _, ccomp _ think ate, ncsubj ate Bo _, dobj ate figs",
        )

    def test_a_nouns_complement_has_no_gap(self) -> None:
        check("(NP news/NN (SBAR that/IN (S (NP Bo/NNP) (VP won/VBD))))", "ccomp that news won, ncsubj won Bo _")


class TestTextAdjuncts:
    def test_an_apposition_is_a_text_adjunct_unless_it_ends_the_sentence(self) -> None:
        name = "(NP (NP Bo/NNP) ,/, (NP our/PRP$ cook/NN) ,/,)"
        assert "ta bal Bo cook" in relations(f"(S {name} (VP left/VBD) ./.)")
        assert "ncmod _ Bo cook" in relations(f"(S (NP I/PRP) (VP met/VBD {name}) ./.)")

    def test_an_aside_after_the_subject_depends_on_it(self) -> None:
        check("(S (NP Bo/NNP) ,/, (ADVP sadly/RB) ,/, (VP left/VBD))", "ncsubj left Bo _, ta bal Bo sadly")

    def test_a_colon_introduces_an_adjunct(self) -> None:
        check("(NP (NP Verdict/NN) :/: (NP fraud/NN))", "ta colon Verdict fraud")

    def test_a_quotation_depends_on_the_verb_of_saying(self) -> None:
        check(
            "(SINV ``/`` (S (NP I/PRP) (VP quit/VBP)) ,/, ''/'' (VP cried/VBD) (NP Bo/NNP))",
            "ta quote cried quit, ncsubj quit I _, ncsubj cried Bo inv",
        )

    def test_without_quotation_marks_the_verb_of_saying_is_the_adjunct(self) -> None:
        check(
            "(S (S (NP It/PRP) (VP leaks/VBZ)) ,/, (NP Bo/NNP) (VP says/VBZ) ./.)",
            "ta end leaks says, ncsubj leaks It _, ncsubj says Bo _",
        )

    def test_a_quoted_word_has_an_elided_head(self) -> None:
        found = derive(tree("(NP a/DT ``/`` free/JJ ''/'' gift/NN)"))
        assert Relation("ta", ELLIPSIS, "free", "quote", None, None, 3) in found


def has(text: str, expected: str) -> None:
    assert set(expected.split(", ")) <= set(relations(text))


def subjects(text: str, verb: str) -> list[str]:
    return [r.dependent for r in derive(tree(text)) if r.type == "ncsubj" and r.head == verb]


ROW = "(VP to/TO (VP row/VB))"
EMPTY = "(NP-SBJ */-NONE-)"


class TestUnderstoodSubjects:
    @pytest.mark.parametrize(
        "text",
        [
            f"(S (NP It/PRP) (VP is/VBZ (NP fun/NN) (S {ROW})))",
            f"(S (NP It/PRP) (VP is/VBZ (ADJP wise/JJ) (S {ROW})))",
            f"(S (NP It/PRP) (VP takes/VBZ (NP skill/NN) (S {ROW})))",
            f"(S (NP Calm/NN) (VP makes/VBZ (S (NP it/PRP) (ADJP safe/JJ) (S {ROW}))))",
            f"(S (NP-SBJ (NP It/PRP) (S *EXP*-1/-NONE-)) (VP helps/VBZ (S-1 {EMPTY} {ROW})))",
        ],
    )
    def test_expletive_it_is_not_the_subject_of_an_extraposed_clause(self, text: str) -> None:
        assert subjects(text, "row") == []

    @pytest.mark.parametrize(
        "text",
        [
            f"(S (S-PRP {EMPTY} {ROW}) ,/, (NP-SBJ oars/NNS) (VP help/VBP))",
            f"(S (NP-SBJ Oars/NNS) (VP are/VBP (VP used/VBN (S-PRP {EMPTY} {ROW}))))",
            f"(S (NP-SBJ The/DT aim/NN) (VP is/VBZ (S-PRD {EMPTY} {ROW})))",
            f"(S (NP The/DT aim/NN) (VP is/VBZ (S {ROW})))",
            f"(S (NP Skiffs/NNS) (VP are/VBP (ADJP easy/JJ (S {ROW}))))",
            f"(NP (NP a/DT time/NN) (SBAR (S {ROW})))",
        ],
    )
    def test_an_arbitrary_subject_is_not_guessed(self, text: str) -> None:
        assert subjects(text, "row") == []

    @pytest.mark.parametrize(
        ("text", "subject"),
        [
            (f"(S (NP-SBJ Crews/NNS) (VP try/VBP (S {EMPTY} {ROW})))", "Crews"),
            (f"(S (S-PRP {EMPTY} {ROW}) ,/, (NP-SBJ we/PRP) (VP sit/VBP))", "we"),
            (f"(S (NP We/PRP) (VP are/VBP (S {ROW})))", "We"),
            (f"(S (NP It/PRP) (VP is/VBZ (ADJP able/JJ (S {ROW}))))", "It"),
            (f"(NP (NP Bo/NNP 's/POS) attempt/NN (S {ROW}))", "Bo"),
        ],
    )
    def test_a_subject_that_grammar_makes_likely_is_guessed(self, text: str, subject: str) -> None:
        assert subjects(text, "row") == [subject]

    @pytest.mark.parametrize(
        ("predicate", "expected"),
        [
            ("(VP won/VBD (PP by/IN {}))", ["Ann"]),
            ("(VP spoke/VBD (PP of/IN {}))", []),
            ("(VP was/VBD (VP cured/VBN (PP by/IN {})))", []),
            ("(VP kept/VBD (NP Bo/NNP) (PP from/IN {}))", ["Bo"]),
        ],
    )
    def test_the_subject_of_a_gerund_depends_on_its_preposition(self, predicate: str, expected: list[str]) -> None:
        assert subjects(f"(S (NP Ann/NNP) {predicate.format('(S (VP rowing/VBG))')})", "rowing") == expected


class TestGapping:
    def test_a_clause_without_its_verb_has_an_elided_one(self) -> None:
        check(
            "(S (S (NP Ann/NNP) (VP had/VBD (NP tea/NN))) and/CC (S (NP Bo/NNP) (VP (NP milk/NN))))",
            "conj and had, ncsubj had Ann _, dobj had tea, conj and ellip, ncsubj ellip Bo _, dobj ellip milk",
        )

    def test_so_has_a_verb_phrase(self) -> None:
        has(
            "(VP (VP sent/VBD (NP figs/NNS) (PP to/TO (NP Bo/NNP))) and/CC (VP (NP nuts/NNS) (PP to/TO (NP Cy/NNP))))",
            "conj and sent, conj and ellip, dobj ellip nuts, iobj ellip to, dobj to Cy",
        )

    def test_coordinated_small_clauses_give_coordinated_objects_and_predicates(self) -> None:
        check(
            "(VP keeps/VBZ (S (S (NP tea/NN) (ADJP hot/JJ)) and/CC (S (NP milk/NN) (ADJP cold/JJ))))",
            "dobj keeps and, xcomp _ keeps and, conj and tea, conj and milk, conj and hot, conj and cold",
        )


CONSTRUCTIONS = {
    "a year is a time": ("(VP wed/VBD (PP in/IN (NP 1950/CD)))", "ncmod _ wed in"),
    "a place after another phrase": (
        "(VP spoke/VBD (PP to/TO (NP Bo/NNP)) (PP at/IN (NP home/NN)))",
        "iobj spoke to, ncmod _ spoke at",
    ),
    "a place after a passive": ("(VP was/VBD (VP built/VBN (PP in/IN (NP Oslo/NNP))))", "ncmod _ built in"),
    "a beneficiary": ("(VP knit/VBD (NP hats/NNS) (PP for/IN (NP Bo/NNP)))", "ncmod _ knit for"),
    "a likeness": ("(VP sounds/VBZ (PP like/IN (NP rain/NN)))", "iobj sounds like"),
    "two ends": (
        "(VP ran/VBD (PP (PP from/IN (NP Oslo/NNP)) (PP to/TO (NP Bergen/NNP))))",
        "iobj ran from, iobj ran to",
    ),
    "a particle and a goal": (
        "(VP went/VBD (ADVP back/RB (PP to/TO (NP bed/NN))))",
        "ncmod prt went back, iobj went to",
    ),
    "two prepositions": ("(VP wait/VB (PP until/IN (PP after/IN (NP tea/NN))))", "pmod wait until, iobj until after"),
    "a comma attaches high": (
        "(VP ate/VBD (NP (NP figs/NNS) ,/, (PP despite/IN (NP warnings/NNS))))",
        "dobj ate figs, ncmod _ ate despite",
    ),
    "a participle as preposition": (
        "(VP got/VBD (NP (NP six/CD) ,/, (PP compared/VBN (PP with/IN (NP two/CD)))))",
        "xmod _ got compared, ncsubj compared six obj, iobj compared with",
    ),
    "time as object": ("(VP spent/VBD (NP two/CD years/NNS))", "dobj spent years"),
    "an adjectival passive": ("(S (NP Bo/NNP) (VP is/VBZ (ADJP amazed/JJ)))", "ncsubj amazed Bo obj, aux amazed is"),
    "a negated adjective": ("(VP is/VBZ not/RB (ADJP warm/JJ))", "xcomp _ is warm, ncmod _ warm not"),
    "a mistagged infinitive": ("(VP let/VBD (S (NP us/PRP) (VP go/VBP)))", "dobj let us, xcomp _ let go"),
    "a result": (
        "(S (S (NP It/PRP) (VP froze/VBD)) so/IN (S (NP we/PRP) (VP skated/VBD)))",
        "cmod _ froze so, ccomp _ so skated",
    ),
    "so that": ("(VP hide/VB (SBAR so/IN that/IN (S (NP we/PRP) (VP win/VBP))))", "ccomp _ so win"),
    "a cleft": (
        "(S (NP It/PRP) (VP was/VBD (NP Bo/NNP) (SBAR (WHNP that/WDT) (S (VP rang/VBD)))))",
        "cmod that Bo rang, ncsubj rang Bo _",
    ),
    "a fronted participle": ("(SINV (VP Enclosed/VBN) (VP is/VBZ) (NP cash/NN))", "ncsubj Enclosed cash obj"),
    "a relative pronoun under NP": ("(NP (NP men/NNS) (SBAR (NP-SBJ who/WP) (S (VP knit/VBP))))", "ncsubj knit who _"),
    "a kind of": (
        "(NP (NP sorts/NNS) (PP of/IN (NP owl/NN)) (SBAR (WHNP that/WDT) (S (VP fish/VBP))))",
        "cmod that owl fish",
    ),
    "a flat possessor": ("(NP two/CD weeks/NNS '/POS pay/NN)", "ncmod poss pay weeks, ncmod num weeks two"),
    "a title": (
        "(NP Harbour/NNP Chairman/NNP Ann/NNP May/NNP Lee/NNP)",
        "ncmod _ Chairman Harbour, ncmod _ Lee Chairman, ncmod _ Lee Ann, ncmod _ Lee May",
    ),
    "a time of day": ("(NP 9/CD a.m./NN Monday/NNP)", "ncmod _ 9 a.m., ncmod _ 9 Monday"),
    "a comparison": (
        "(NP (QP more/JJR than/IN 40/CD) days/NNS)",
        "ncmod _ more than, dobj than days, ncmod num days 40",
    ),
    "a quantity without a number": ("(NP (QP about/IN a/DT) mile/NN)", "det mile a, ncmod _ mile about"),
    "a restated amount": ("(NP (NP 3/CD feet/NNS) ,/, or/CC (NP 1/CD yard/NN))", "ta bal feet or, conj or yard"),
    "rather than": ("(NP (NP tea/NN) (CONJP rather/RB than/IN) (NP milk/NN))", "ncmod _ tea than, dobj than milk"),
    "as well as": (
        "(NP (NP tea/NN) as/RB well/RB as/IN (NP milk/NN))",
        "xmod _ tea as, xcomp _ as well, ncmod _ well as, dobj as milk",
    ),
    "an interruption": ("(VP is/VBZ ,/, (ADVP alas/RB) ,/, (ADJP late/JJ))", "ta bal is alas, xcomp _ is late"),
    "as well as, bracketed": (
        "(NP (NP tea/NN) (CONJP as/RB well/RB as/IN) (NP milk/NN))",
        "xmod _ tea as, xcomp _ as well, ncmod _ well as, dobj as milk",
    ),
    "as many as": (
        "(NP (QP as/RB many/JJ as/IN 9/CD) owls/NNS)",
        "xcomp _ as many, ncmod _ many as, dobj as owls, ncmod num owls 9",
    ),
    "up to": ("(VP pay/VB (NP (QP up/IN to/TO 9/CD) coins/NNS))", "dobj pay to, ncmod _ to up, dobj to coins"),
    "between": (
        "(VP stood/VBD (PP at/IN (NP (QP between/IN 3/CD and/CC 4/CD))))",
        "iobj at between, dobj between and, conj and 3, conj and 4",
    ),
    "a range before its noun": ("(NP (QP 3/CD to/TO 4/CD) days/NNS)", "ncmod num days 3, ncmod _ 3 to, dobj to 4"),
    "because of": ("(VP left/VBD (PP because/IN of/IN (NP rain/NN)))", "iobj because of, dobj of rain"),
    "such as": ("(NP (NP birds/NNS) (PP such/JJ as/IN (NP owls/NNS)))", "ncmod _ birds such, dobj as owls"),
    "how": (
        "(SBAR (WHADVP how/WRB far/RB) (S (NP we/PRP) (VP rowed/VBD)))",
        "dobj how far, ncmod _ rowed how",
    ),
    "a place that the verb needs": ("(VP put/VBD (NP jam/NN) (PP in/IN (NP jars/NNS)))", "iobj put in"),
    "a place that it does not": ("(VP ate/VBD (NP jam/NN) (PP in/IN (NP Oslo/NNP)))", "ncmod _ ate in"),
    "a fixed compound": ("(NP real/JJ estate/NN agent/NN)", "ncmod _ estate real, ncmod _ agent estate"),
    "a firm": (
        "(NP Isle/NNP Royale/NNP Ferry/NNP Co./NNP)",
        "ncmod _ Royale Isle, ncmod _ Ferry Royale, ncmod _ Co. Ferry",
    ),
    "a conjunction within a name": (
        "(NP Harbour/NNP Health/NNP and/CC Safety/NNP Board/NNP)",
        "conj and Safety, ncmod _ Board and",
    ),
    "a mistagged noun after whose": (
        "(SBAR (WHNP whose/WP$ oars/VBZ) (S (VP broke/VBD)))",
        "det oars whose, ncsubj broke oars _",
    ),
    "a broken quotation": (
        "(S ``/`` (NP Ice/NN) (PRN ,/, ''/'' (S (NP Bo/NNP) (VP said/VBD)) ,/,) ``/`` (VP melts/VBZ) ''/'')",
        "ta quote said Ice, ta quote said melts",
    ),
    "an editor's words": ("(VP met/VBD (PRN -LCB-/-LRB- (NP Bo/NNP) -RCB-/-RRB-))", "dobj met Bo"),
    "a final abbreviation": ("(S (VP Sue/VB (NP Acme/NNP Inc/NNP)) ./.)", "dobj Sue Inc."),
    "final initials": ("(S (VP Tour/VB (NP the/DT U.S/NNP)) ./.)", "dobj Tour U.S."),
    "a final word": ("(S (VP Fall/VB (ADJP ill/JJ)) ./.)", "xcomp _ Fall ill"),
}


@pytest.mark.parametrize("name", CONSTRUCTIONS)
def test_construction(name: str) -> None:
    has(*CONSTRUCTIONS[name])


class TestTracesAndFunctionTags:
    def test_a_trace_overrules_the_guess_at_a_controller(self) -> None:
        text = "(S (NP-SBJ I/PRP) (VP dared/VBD (NP-1 Bo/NNP) (S (NP-SBJ *-1/-NONE-) (VP to/TO (VP dive/VB)))))"
        check(text, "ncsubj dared I _, dobj dared Bo, xcomp to dared dive, ncsubj dive Bo _")

    def test_a_trace_shows_the_gap_of_a_relative_clause(self) -> None:
        check(
            "(NP (NP socks/NNS) (SBAR (WHNP-1 0/-NONE-) (S (NP-SBJ */-NONE-)"
            " (VP to/TO (VP darn/VB (NP *T*-1/-NONE-))))))",
            "xmod to socks darn, dobj darn socks",
        )

    def test_an_extraposed_phrase_goes_back_to_its_trace(self) -> None:
        check(
            "(S (NP-SBJ (NP News/NN) (PP *ICH*-1/-NONE-)) (VP came/VBD (PP-1 of/IN (NP floods/NNS))))",
            "ncsubj came News _, iobj News of, dobj of floods",
        )

    def test_function_tags_overrule_the_guess_at_arguments(self) -> None:
        check(
            "(S (NP-SBJ We/PRP) (VP looked/VBD (PP-CLR after/IN (NP Bo/NNP)) (PP-LOC in/IN (NP Rome/NNP))))",
            "ncsubj looked We _, iobj looked after, dobj after Bo, ncmod _ looked in, dobj in Rome",
        )

    def test_positions_count_punctuation_but_not_traces(self) -> None:
        text = "(S --/: (NP-SBJ-1 Jam/NN) (VP was/VBD (VP made/VBN (NP *-1/-NONE-) (ADVP here/RB))))"
        assert derive(tree(text)) == [
            Relation("ncsubj", "made", "Jam", None, "obj", 4, 2),
            Relation("aux", "made", "was", None, None, 4, 3),
            Relation(PASSIVE, "made", "", head_at=4),
            Relation("ncmod", "made", "here", "_", None, 4, 5),
        ]


PHRASES = "S S-TPC-1 SQ SINV SBAR SBARQ VP NP NP-SBJ NP-1 WHNP-1 WHADVP PP PP-1 ADJP ADVP QP PRN UCP CONJP CC X -"
WORDS = (
    "cat/NN Bo/NNP Jr./NNP 3/CD $/$ %/NN a/DT 's/POS red/JJ is/VBZ seen/VBN told/VBD going/VBG will/MD to/TO of/IN"
    " that/IN when/WRB such/JJ as/IN ago/RB and/CC ,/, ;/: :/: ``/`` ''/'' x/S x/AUX"
    " between/IN has/VBZ how/WRB Inc./NNP"
    " or/CC than/IN more/JJR from/IN up/RP so/IN it/PRP not/RB who/WP well/RB compared/VBN --/: -LCB-/-LRB-"
    " */-NONE- *EXP*-1/-NONE- *T*-1/-NONE- *-1/-NONE- *ICH*-1/-NONE- 0/-NONE-"
)
TREES = st.recursive(
    st.sampled_from(WORDS.split()),
    lambda children: st.builds(
        lambda label, parts: f"({label} {' '.join(parts)})",
        st.sampled_from(PHRASES.split()),
        st.lists(children, min_size=1, max_size=6),
    ),
    max_leaves=30,
)


class TestAnyTree:
    @pytest.mark.parametrize("text", ["", "(())", "(S *T*-1/-NONE-)", "(S ,/, ./.)", "(NP cat/NN)", "cat/NN"])
    def test_fewer_than_two_words_have_no_relations(self, text: str) -> None:
        assert relations(text) == []

    @pytest.mark.parametrize("wrapper", ["ROOT", "TOP", "S1", ""])
    def test_a_wrapper_changes_nothing(self, wrapper: str) -> None:
        check(f"({wrapper} (S (NP Ice/NN) (VP melts/VBZ)))", "ncsubj melts Ice _")

    def test_under_unknown_labels_the_first_word_heads_the_others(self) -> None:
        check("(Satz es/PPER regnet/VVFIN)", "ncmod _ es regnet")

    @settings(derandomize=True, max_examples=200, deadline=None)
    @given(TREES)
    def test_relations_are_well_formed_and_point_at_their_words(self, text: str) -> None:
        inventory, parsed = bundled_inventory("rasp"), tree(text)
        words, found = dict(enumerate(parsed.text(), 1)), derive(parsed)
        assert len(found) <= 4 * len(parsed.words)
        for relation in found:
            assert relation.head == words.get(relation.head_at or 0, ELLIPSIS)
            assert relation.dependent == words.get(relation.dependent_at or 0, ELLIPSIS) or relation.type == PASSIVE
            assert relation.head_at != relation.dependent_at or relation.head == ELLIPSIS
            if relation.type != PASSIVE:
                slots = inventory.slots[relation.type]
                assert inventory.is_leaf(relation.type)
                assert (relation.subtype is not None) == ("subtype" in slots)
                assert (relation.initial is not None) == ("initial-gr" in slots)

    def test_the_deepest_tree_allowed_is_converted(self) -> None:
        auxiliaries = MAX_DEPTH - 1
        found = derive(tree("(VP will/MD " * auxiliaries + "(VP go/VB)" + ")" * auxiliaries))
        assert [relation.type for relation in found] == ["aux"] * auxiliaries

    def test_a_long_coordination_has_a_relation_for_each_conjunct(self) -> None:
        commas = MAX_WORDS // 2 - 2
        found = derive(tree("(NP " + "figs/NNS ,/, " * commas + "nuts/NNS and/CC dates/NNS)"))
        assert [relation.type for relation in found] == ["conj"] * (commas + 2)
