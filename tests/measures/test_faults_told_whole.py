"""Faults in dependencies, spans and the pairing of sentences are told whole: the place, the fault and the remedy."""

import pytest
from figures.lopsided import conllu
from support import gr_file, tree

import parseval
from parseval import score_brackets, score_dependencies, score_relations, score_spans

ONE, TWO = conllu("Owls 2 nsubj X; hunt 0 root X; ! 2 punct X"), conllu("Go 0 root X; home 1 obl X")
EMPTY_NODE = conllu("Go 0 root X _ _ _ 0:root; home 1 obl X _ _ _ 1.1:obl").replace(
    "\n2\t", "\n1.1\tgo\t_\t_\t_\t_\t_\t_\t1:conj\t_\n2\t"
)
A, B, C, D = (
    tree("(S (NP {}/NN {}/NN) {}/VB)".format(*words.split()))
    for words in ("barn owls hunt", "night ferries leave", "town bakers knead", "pond ducks dive")
)
MORE = [each.replace("(NN ", "(NN x").replace("(VB ", "(VB x") for each in (A, B, C, D)]
SAME_ORDER = "give both files the same sentences in the same order"
TRUST = f"{SAME_ORDER}, or trust_order=True if they are in order already"
STRANGER = "shares almost no words with its partner at"

# fmt: off
WARNINGS = [
    (score_dependencies, ONE + TWO, ONE + TWO.replace("1\tobl", "0\troot"), {},
     "<test>:5: there are several roots (1 sentence); each word is still scored"),
    (score_dependencies, ONE, ONE, {"columns": "ID,FORM,HEAD,DEPREL"},
     "<test>: neither this nor the gold has 4 columns, so `columns` changes nothing"),
    (score_dependencies, ONE, ONE, {"punct": "tag"},
     "<gold>: no word is tagged as punctuation, so punct='tag' leaves none out; punct='form' goes by spelling"),
    (score_dependencies, TWO, conllu("Go _ _ X; home _ _ X"), {},
     "<test>: no word has a head, so the rows from UAS to BLEX are absent"),
    (score_dependencies, EMPTY_NODE, TWO, {},
     "<gold>:2: ELAS and EULAS leave out 2 enhanced edges through empty nodes, from this one on; "
     "to score them, collapse the empty nodes in both files"),
    (score_dependencies, ONE, ONE.replace("nsubj", "Nsubj").replace("root", "ROOT"), {},
     "<test>: some labels differ from the gold's only in case (Nsubj for nsubj, ROOT for root), and count as wrong; "
     "spell them alike"),
    (score_dependencies, ONE, ONE.replace("nsubj", "sb").replace("punct", "p"), {},
     "<test>: the labels seem to be of another scheme than the gold's: 67% of the test's words have one that the gold "
     "never has (sb, p); the scores are then too low, so convert one side to the other's scheme"),
    (score_dependencies, ONE.replace("nsubj", "sb") * 70, ONE * 70, {},
     "<test>: the labels seem to be of another scheme than the gold's: 33% of the test's words have one that the gold "
     "never has (nsubj); the scores are then too low, so convert one side to the other's scheme"),
    (score_dependencies, ONE, ONE, {"enhancements": "3"},
     "the digit 3 of `enhancements` changes nothing, as in the UD scorer"),
    (score_dependencies, "1-2\tal" + "\t_" * 8 + "\n" + conllu("a 0 root; el 1 det"), conllu("a 0 root; el 1 det"), {},
     "<test>:1: the words are the gold's, but the lines of multiword tokens are missing or differ, so the words are "
     "paired by their own spelling; the UD scorer would refuse this file"),
    (score_dependencies, conllu("_ 0 root; _ 1 dep", "_ 0 root"), conllu("_ 0 root", "_ 0 root; _ 1 dep"), {},
     "<test>:1: this sentence is not as long as the gold's, and the words, which are all _, cannot confirm the "
     "pairing; check that both files have the same sentences in the same order"),
    (score_spans, [A, B, C], [None, B, None], {},
     "<test>: there is no parse for 2 sentences, scored as having no spans"),
    (score_relations, [A, B, C, D], [A, MORE[1], C, D], {},
     f"<test>:2: sentence 2 {STRANGER} <gold>:2 ('xnight xferries xleave' against 'night ferries leave'); "
     "check that the files have the same sentences"),
]
REFUSALS = [
    (score_dependencies, TWO, EMPTY_NODE, {"no_empty_nodes": True},
     "<test>:2: there is an empty node here, which `no_empty_nodes` forbids; collapse it"),
    (score_dependencies, [TWO, None], [TWO, ONE], {},
     "<gold>:2: the gold has no words here, but the test has; leave both out"),
    (score_dependencies, ONE, ONE.replace("Owls", "Awls"), {},
     "<test>:1: the text differs from the gold's: 'Awls hunt !' against 'Owls hunt !' at <gold>:1; parse the gold's "
     "own text, or give trust_order=True to pair the words by position if only their spelling differs"),
    (score_spans, [A, B], [A, tree("(S night/NN ferries/NN)")], {},
     "<test>:2: sentence 2 has 2 words, but its partner at <gold>:2 has 3 ('night ferries' against 'night ferries "
     "leave'); give both files the same sentences, in the same order"),
    (score_spans, [A, B], [[(0, 2)], [(0.5, 2)]], {},
     "<test>:2: (0.5, 2) is not a span; give each sentence a list of (start, end), in whole numbers"),
    (score_spans, [A, B], [[(0, 2)], [(-1, 2)]], {},
     "<test>:2: (-1, 2) is not a span of the sentence; count from 0, and end each span at the index after its last "
     "word"),
    (score_spans, "(S (NP (NN 0=a) (VB 2=go)) (NN 1=b))\n", [A], {},
     "<gold>:1: this tree has crossing branches; score it with `score_brackets`"),
    (score_relations, [A, B, C, D], [A, *MORE[1:]], {},
     f"<test>:2: sentence 2 {STRANGER} <gold>:2 ('xnight xferries xleave' against 'night ferries leave'), "
     f"and so do those after it; {TRUST}"),
    (score_relations, [A, B], MORE[:2], {},
     f"<test>:1: sentence 1 {STRANGER} <gold>:1 ('xbarn xowls xhunt' against 'barn owls hunt'), "
     f"and so do all the others; {TRUST}"),
    (score_relations, [A, B, C], [A, C, C], {},
     f"<test>:2: sentence 2 {STRANGER} <gold>:2 ('town bakers knead' against 'night ferries leave'), "
     f"and fits the next sentence there; {SAME_ORDER}"),
    (score_relations, [A, B, C], [A, A, C], {},
     f"<test>:2: sentence 2 {STRANGER} <gold>:2 ('barn owls hunt' against 'night ferries leave'), "
     f"and fits the previous sentence there; {SAME_ORDER}"),
    (score_relations, gr_file("det owl the", "det owl a"), gr_file("det owl the"), {},
     "<test>: Reached end of file at different times (<test> has 1 sentence, <gold> has 2 sentences); the words agree "
     "until one ends, before sentence 2; give both files the same sentences, and a failed parse its number and no "
     "relations"),
    (score_brackets, [A, B], [A], {},
     "<test>: has 1 tree, but <gold> has 2; the words agree until one ends, before sentence 2; give both files the "
     "same sentences, with (()) for a failed parse"),
    (score_brackets, [A, B], [f"(S {A} {B})"], {},
     "<test>: has 1 tree, but <gold> has 2; the words agree until one ends, before sentence 2; the text is the same "
     "but its sentences end elsewhere, and brackets can be scored so with align=True"),
    (score_brackets, [A], [A], {"traces": True, "align": True},
     "traces=True needs the same tokens on both sides, and branches that do not cross; leave it out"),
    (score_brackets, [A], "(S (NP (NN 0=a) (VB 2=go)) (NN 1=b))\n", {"align": True},
     "align=True is not for trees whose branches may cross, as in <test>; leave it out"),
    (score_brackets, [A], [A], {"align": True, "discontinuous": True},
     "align=True is not for trees whose branches may cross; leave it out"),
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
