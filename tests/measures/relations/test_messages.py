"""Each fault in relations, FAME or ranked parses is told whole: its place, what is wrong, and what to do."""

import pytest
from figures.lopsided import conllu
from support import gr_file, tree

import parseval
from parseval import score_fame, score_nbest, score_relations

GRS, OF_1998, FAME = gr_file("det owl the"), "1\nncsubj(hunt,owl,_)\n", "1\nsubj(hunt, owl.<number=one>)\n"
ARCS = conllu("Owls 2 nsubj NOUN; hunt 0 root VERB; . 2 punct PUNCT")
TYPED = "nsubj(hunt-2, Owls-1)\nroot(ROOT-0, hunt-2)\n"
OWLS = tree("(S (NP Owls/NNS) (VP hunt/VBP (NP voles/NNS)))")
SAME_TOKENS = "(1 sentence), which lowers the score; check that the files have the same tokens, and count them alike"
PLACED = gr_file("ncsubj hunt:2 Owls:1 _, dobj hunt:2 voles:3")


def ranked(gold, lists, **options):
    return score_nbest(lists, gold, "COLLINS", **options)


# fmt: off
WARNINGS = [
    (score_relations, GRS, GRS, {"punct": "tag"},
     "`punct` and `subtypes` change nothing, as they are for dependencies"),
    (score_relations, GRS.replace("det", "obj2"), OF_1998, {},
     "the notation is that of 1998, so the inventory is carroll98; `inventory` overrides this"),
    (score_relations, GRS.replace("(", "0.5 ("), GRS, {},
     "<gold>:1: weights in the gold are ignored; check that the gold comes first"),
    (score_relations, GRS, gr_file("det owl the, det owl+s a"), {},
     "<test>:3: 'owl+s' is a lemma+affix form, which matches no plain word; "
     "give the tokenised sentences with `text` to restore the words by position"),
    (score_relations, [OWLS], [OWLS.replace("voles", "mice")], {},
     f"<test>:1: the words differ from the gold's {SAME_TOKENS}"),
    (score_relations, gr_file("dobj hunt voles"), PLACED, {"text": ["Old Owls hunt voles"]},
     f"<test>:1: the positions do not fit the text, so no word is restored from it {SAME_TOKENS}"),
    (score_relations, PLACED, PLACED.replace(":3", ":4").replace(":2", ":3").replace(":1", ":2"), {},
     f"<test>:1: positions differ from the gold's: 'hunt' is word 3 here and 2 there {SAME_TOKENS}"),
    (score_relations, GRS, gr_file("det owl the, det owl a"), {"text": ["the owl"]},
     "<test>:3: 'a' is not in the text of its sentence; check the tokenisation"),
    (score_relations, GRS, gr_file(", ".join(f"det owl {each}" for each in "abcdefghijklmnopqrstuv")),
     {"text": ["the owl"], "trust_order": True}, "2 more slot values not in the text"),
    (score_relations, GRS, GRS, {"only": "aux,conj"}, "<gold>: no relation here is of the types aux, conj"),
    (score_relations, ARCS, TYPED, {},
     "<test>: punctuation has no dependencies here, which lowers the score; punct='tag' leaves it out"),
    (score_relations, TYPED, ARCS, {"punct": "form"},
     "<gold>: punctuation has no dependencies here, which lowers the score; have both files leave it out"),
    (score_relations, [OWLS.replace("(NP", "(NP-SBJ", 1)], [OWLS], {},
     "<test> lacks the function tags that others have, so all relations are derived without them"),
    (score_fame, FAME, FAME, {"headwords": ["owl"]},
     "no gold relation has one of the headwords as its head; spell them as the gold does"),
    (score_fame, FAME, gr_file("ncsubj hunt owl+s _"), {},
     "<test>:2: 'owl+s' is a lemma+affix form, which matches no plain word"),
    (score_fame, FAME, gr_file("ncmod _ hunt in, ncmod _ owl in, dobj in barn, dobj in May"), {},
     "<test>: where a sentence repeats a preposition or conjunction, which goes with which word is a guess; "
     "word positions (filed:6_VVN or filed_5) would settle it"),
    (ranked, None, f"-1\t{OWLS}\n\n{OWLS}\n\n", {},
     "some parses lack a log probability, so there is no entropy; give each one"),
    (ranked, None, f"-1\t{OWLS}\n\n", {},
     "the scores are taken for logs to base e; if they are not, give `log_base`"),
    (ranked, [OWLS, OWLS], [[OWLS], []], {},
     "oracle F1 leaves out 1 sentence with no usable parse; count_failures=True charges for them"),
    (ranked, [OWLS], [[OWLS.replace("voles", "mice")]], {"count_failures": True},
     "no parse has the gold's words in 1 sentence, scored as failed"),
]
REFUSALS = [
    (score_relations, GRS, GRS, {"compat": "rasp2006", "partial_credit": 0.5},
     "RASP's scorer gave no partial credit; drop `compat` or `partial_credit`"),
    (score_relations, GRS, GRS, {"compat": "rasp2011", "match": "s"},
     "match='s' is broken in the scorer of 2011, which counts the gold three times; use compat='rasp2006'"),
    (score_relations, FAME, GRS, {},
     "<gold>: this holds FAME relations; use `score_fame` on it, or give `inventory` if they are not FAME's"),
    (score_relations, [OWLS], [OWLS], {"inventory": "carroll98"},
     "trees give RASP's relations, and carroll98 has others; `score_fame` compares across schemes"),
    (score_relations, FAME, FAME, {"inventory": "fame", "only": "xyz"},
     "`only` names 'xyz', which fame lacks; its types are dep, subj, comp, mod, arg, pred, nonpred, dobj, iobj, "
     "oblobj, conj, disj"),
    (score_relations, *[conllu("Owls 0 subj; hunt 1 xyz")] * 2, {"inventory": "rasp"},
     "<gold>:2: Unknown relation name xyz; use inventory='ud' for dependencies"),
    (score_relations, *[conllu("Owls 0 subj; hunt 1 ncmodd")] * 2, {"inventory": "rasp"},
     "<gold>:2: Unknown relation name ncmodd; did you mean ncmod?"),
    (score_relations, ARCS, conllu("Owls _ _ NOUN; hunt _ _ VERB; . _ _ PUNCT"), {},
     "<test>:1: no word has a HEAD, so there are no relations; `score_dependencies` scores the tokens and tags"),
    (score_fame, FAME, FAME, {"headwords": [""]}, "<headwords>: this has no headwords; give one on each line"),
    (score_fame, FAME, FAME, {"headwords": ["owl", "barn owl"]},
     "<headwords>:2: 'barn owl' is more than a word; give each a line of its own"),
]
LINK = "relation link(head dependent)\n"
INVENTORIES = [
    ("format 1\n", "mine: no relation is defined; add lines such as: relation dep(head dependent)"),
    (f"{LINK}alias tie xyz\n", "mine:2: unknown relation xyz; define it on a relation line"),
    (f"{LINK}optional-subtype link lnk\n", "mine:2: unknown relation lnk; did you mean link?"),
    (f"{LINK}passive xyz\n", "mine:2: unknown relation xyz; define it on a relation line"),
    (f"{LINK}alias tie\n", "mine:2: alias takes 2 value(s); mend the line"),
    (f"{LINK}opn\n", "mine:2: unknown key 'opn'; did you mean open?"),
    (f"{LINK}xyz\n", "mine:2: unknown key 'xyz'; a line starts with one of format, match, headline, relation, alias, "
     "optional-subtype, passive, open, any-parent"),
    (f"{LINK}headline macro\n", "mine:2: 'macro' is no choice for headline; use one of micro, sentence_mean"),
    (f"{LINK}match x\n",
     "mine:2: 'x' is no choice for match; use one of original, equality, subsumption, hierarchy, unlabelled"),
    ("format 9\n", "mine:1: this release reads formats 1 and 2, not 9; upgrade parseval"),
    ("relation link\n", "mine:1: cannot read 'link'; write it as: relation dobj(head dependent) < obj"),
    ("relation link(head)\n", "mine:1: link has the wrong slots; write [subtype] head dependent [initial-gr]"),
    (f"{LINK}alias a link\nalias a link\n", "mine:3: a is already defined on line 2; keep one definition"),
    (f"{LINK}relation a(head, dependent) < link a\n",
     "mine:2: the hierarchy has a cycle, a < a; remove one of these parents"),
]
# fmt: on


@pytest.mark.parametrize(("function", "gold", "test", "options", "told"), WARNINGS, ids=range(len(WARNINGS)))
def test_a_warning(function, gold, test, options, told):
    assert told in list(map(str, function(gold, test, **options).warnings))


@pytest.mark.parametrize(("function", "gold", "test", "options", "told"), REFUSALS, ids=range(len(REFUSALS)))
def test_a_refusal(function, gold, test, options, told):
    with pytest.raises(parseval.ParsevalError) as refusal:
        function(gold, test, **options)
    assert str(refusal.value) == told


@pytest.mark.parametrize(("text", "told"), INVENTORIES, ids=range(len(INVENTORIES)))
def test_a_faulty_inventory(write, text, told):
    with pytest.raises(parseval.InputError) as refusal:
        score_relations(GRS, GRS, inventory=write("mine", text))
    assert str(refusal.value) == told


def test_too_many_ways_to_pair_are_refused_at_the_tests_sentence(monkeypatch):
    monkeypatch.setattr("parseval.measures.relations.candidates.MAX_CANDIDATES", 3)
    rivals = gr_file("det owl the", "dobj hunt voles, obj2 hunt voles")
    with pytest.raises(parseval.InputError, match=r"^<test>:4: .* 1,000,000 ways to pair relations that have the same"):
        score_relations(rivals, rivals)


def test_a_coordination_that_gives_too_many_functions_is_refused_at_its_sentence(monkeypatch):
    monkeypatch.setattr("parseval.measures.fame.translation.MAX_RELATIONS", 1)
    five, six = (gr_file("", ", ".join(f"conj and {word}" for word in words)) for words in ("abcde", "abcdef"))
    assert score_fame(five, five).to_dict()["levels"]["type"]["matched"] == 10
    with pytest.raises(parseval.InputError, match=r"^<test>:3: this sentence is past the limit of 10 FAME relations;"):
        score_fame(five, six)
