import numpy as np
import pytest
from support import messages, tree

import parseval

GOLD = [
    tree("(S (NP The/DT owl/NN) ,/, (VP ate/VBD (NP a/DT vole/NN)) ./.)"),
    tree("(INTJ Oh/UH !/.)"),
    tree("(S Owls/NNS hunt/VBP)"),
    tree("(S Voles/NNS (VP dig/VBP in/RP))"),
]
SPANS = [[(0, 2), (0, 5), (3, 5), (0, 3), (4, 5)], [], [], [(1, 3)]]
TREES = ["(((the owl) ate) (a vole))", "(oh)", "(owls hunt)", "(voles (dig in))"]


@pytest.mark.parametrize(
    "convert",
    [list, tuple, set, np.array, lambda spans: [list(map(np.int32, span)) for span in spans]],
    ids=["list", "tuple", "set", "array", "numpy's integers"],
)
def test_spans_score_as_the_trees_that_have_them(convert):
    result = parseval.score_spans(GOLD, (convert(spans) for spans in SPANS))
    assert (result.corpus, result.warnings) == ((3, 4, 4), [])
    assert result.to_dict() == parseval.score_spans(GOLD, TREES).to_dict()


def test_a_batch_may_be_one_array():
    assert parseval.score_spans([GOLD[0], GOLD[3]], np.array([[[0, 2], [1, 5]], [[0, 3], [0, 2]]])).corpus == (1, 4, 3)


@pytest.mark.parametrize(("given", "longest", "counts"), [([0, 2, 3], None, (3, 4, 4)), ([2, 3], 3, (1, 1, 1))])
def test_sentences_that_are_not_scored_may_be_left_out(given, longest, counts):
    assert parseval.score_spans(GOLD, [SPANS[at] for at in given], max_length=longest).corpus == counts


def test_none_is_a_failed_parse():
    result = parseval.score_spans(GOLD, [None, *SPANS[1:]])
    assert result.corpus == (1, 4, 1)
    assert "no parse for 1 sentence" in messages(result)


def test_the_scorer_and_compare_take_spans():
    scorer = parseval.SpanScorer()
    for pair in zip(GOLD, SPANS):
        scorer.add(*pair)
    assert scorer.result().corpus == (3, 4, 4)
    systems = parseval.compare(GOLD, {"a": SPANS, "b": TREES}, measure="spans").to_dict()["systems"]
    assert [each["spans"]["corpus"]["matched"] for each in systems] == [3, 3]


@pytest.mark.parametrize(
    ("last", "fault"),
    [
        ([(1, 4)], r"\(1, 4\) runs past the end of its sentence, which has 3 scored words"),
        ([(-1, 2)], r"\(-1, 2\) is not a span of the sentence"),
        ([(2, 2)], r"\(2, 2\) is not a span of the sentence"),
        ([(0.5, 2)], "is not a span; .* whole numbers"),
        ([(0, 1, 2)], "is not a span"),
        ((1, 3), "1 is not a span"),
        ("(voles (dig in))", "expected a list of .* not str"),
    ],
)
def test_what_is_no_span_of_the_sentence_is_refused(last, fault):
    with pytest.raises(parseval.InputError, match=f"^<test>:4: .*{fault}"):
        parseval.score_spans(GOLD, [*SPANS[:3], last])


def test_too_few_lists_are_refused():
    with pytest.raises(parseval.InputError, match="has 2 lists of spans, but <gold> has 4 sentences"):
        parseval.score_spans(GOLD, SPANS[:2])
