"""Objects that only look like those that are known, and the numbers of other libraries."""

from types import SimpleNamespace

import numpy
import pandas
import pytest
import spacy
from spacy.tokens import Doc

import parseval

CONLLU = "1\tOwls\t_\t_\t_\t_\t2\tnsubj\t_\t_\n2\thunt\t_\t_\t_\t_\t0\troot\t_\t_\n"
TREE = "(S (NP (DT The) (NNS owls)) (VP (VBP hunt)))"


class CoNLLSentence:
    """As supar's."""

    words = ("Owls", "hunt")

    def __repr__(self):
        return CONLLU


class Root:
    """As udapi's."""

    text, children = "Owls hunt", ()

    @property
    def words(self):
        return [self]


class Tensor:
    """As one of torch's with a single whole number."""

    def __init__(self, number):
        self.number = number

    def __index__(self):
        return self.number

    def __iter__(self):
        raise TypeError("iteration over a 0-d tensor")


@pytest.mark.parametrize("kind", [CoNLLSentence, Root])
@pytest.mark.parametrize("inside", [lambda item: [item], lambda item: [SimpleNamespace(sentences=[item])]])
@pytest.mark.parametrize(
    ("score", "gold"),
    [(parseval.score_dependencies, CONLLU), (parseval.score_relations, CONLLU), (parseval.score_brackets, TREE)],
)
def test_an_unknown_object_is_refused_by_the_name_of_its_type(score, gold, inside, kind):
    test = inside(kind())
    with pytest.raises(parseval.InputError, match=f"type {type(test[0]).__name__}"):
        score([gold], test)


def test_the_remedy_for_an_unknown_object_works():
    with pytest.raises(parseval.InputError, match=r"map\(str, sentences\)"):
        parseval.score_dependencies([CONLLU] * 2, [CoNLLSentence()] * 2)
    assert parseval.score_dependencies([CONLLU] * 2, map(str, [CoNLLSentence()] * 2)).metrics["LAS"] == (4, 4, 4)


@pytest.mark.parametrize(
    "sentence",
    [
        {"text": "Owls hunt", "tokens": [{"id": 0}, {"id": 1}]},
        {"text": "Owls hunt", "head": numpy.array([2, 0])},
        {"text": "Owls hunt", "arcs": [(2, "nsubj"), (0, "root")]},
        {"form": ["Owls", "hunt"], "head": [2, 0]},
        {"words": ["Owls", "hunt"]},
    ],
)
def test_a_dict_for_a_whole_sentence_is_refused(sentence):
    for test in [sentence], [None, sentence], [[sentence]]:
        with pytest.raises(parseval.InputError, match="dict"):
            parseval.score_dependencies(CONLLU, test)


def test_the_dict_of_a_word_may_hold_lists():
    test = [{"text": "Owls", "head": 2, "tokens": ["Owl", "s"]}, {"text": "hunt", "head": 0, "tokens": ["hunt"]}]
    assert parseval.score_dependencies(CONLLU, [test]).metrics["UAS"] == (2, 2, 2)


def test_a_spacy_token_with_no_head_is_no_root():
    doc = Doc(spacy.blank("en").vocab, ["Owls", "hunt"], heads=[1, None], deps=["nsubj", None])
    with pytest.raises(parseval.InputError, match="'hunt' has no head"):
        parseval.score_dependencies(CONLLU, [doc])


@pytest.mark.parametrize("nan", [float("nan"), numpy.float32("nan"), pandas.NA])
def test_nan_is_a_failed_parse(nan):
    assert parseval.score_dependencies([CONLLU] * 3, [CONLLU, nan, CONLLU]).metrics["LAS"] == (4, 6, 4)
    assert parseval.score_brackets([TREE] * 2, pandas.Series([nan, TREE]), count_failures=True).recall == 50
    assert parseval.score_relations(["(det owls the)"] * 2, ["(det owls the)", nan]).micro.recall == 50
    assert parseval.score_spans([TREE] * 2, [[(0, 2)], nan]).corpus == (1, 2, 1)
    for make, gold in (
        (parseval.DependencyScorer, CONLLU),
        (lambda: parseval.BracketScorer(count_failures=True), TREE),
        (parseval.RelationScorer, "(det owls the)"),
    ):
        scorer = make()
        scorer.add(gold, gold)
        scorer.add(gold, nan)
        assert scorer.result().score == pytest.approx(200 / 3)


def test_anything_with_index_is_a_whole_number():
    words = [{"id": Tensor(1), "form": "Owls", "head": Tensor(2)}, {"id": Tensor(2), "form": "hunt", "head": Tensor(0)}]
    assert parseval.score_dependencies([CONLLU] * 2, [words] * 2, first=Tensor(1)).metrics["UAS"] == (2, 2, 2)
    assert parseval.score_spans([TREE], [[(Tensor(0), Tensor(2))]], max_length=Tensor(3)).corpus == (1, 1, 1)
