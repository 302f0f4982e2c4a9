import pytest

import parseval

# Section 3 of Lenci et al. (1999) gives a reference and four analyses of "John tried to open the window".
SUBJECT, CONTROL, OBJECT = "subj(try, John)", "subj(open, John)", "dobj(open, window)"
REFERENCE = [SUBJECT, 'arg(try, open.<introducer="to", synt_real=x>)', CONTROL, OBJECT]
ANLT = [SUBJECT, 'arg(try, open.<intro="to">)', OBJECT]
FAST_PARTIAL = [SUBJECT, OBJECT, CONTROL, "mod(open, try)"]
CONSTRAINT_GRAMMAR = [SUBJECT, 'arg(try, open.<intro="to", synt_real=x>)', OBJECT]
PENN = [SUBJECT, "arg(try, open)", CONTROL, OBJECT]


def score(gold, test, **options):
    return parseval.score_fame([gold], [test], **options)


@pytest.mark.parametrize(
    ("analysis", "terms", "order", "type_", "features"),
    [
        (ANLT, (3, 3), (3, 3), (3, 3), (1, 1)),
        (FAST_PARTIAL, (4, 4), (3, 4), (3, 4), (0, 0)),
        (CONSTRAINT_GRAMMAR, (3, 3), (3, 3), (3, 3), (2, 2)),
        (PENN, (4, 4), (4, 4), (4, 4), (0, 0)),
    ],
)
def test_the_papers_four_analyses(analysis, terms, order, type_, features):
    """Each level has its matched items and its test items. The reference has four relations and two features."""
    result, expected = score(REFERENCE, analysis), [terms, order, type_, features]
    assert [(level["matched"], level["test"]) for level in result.to_dict()["levels"].values()] == expected
    matched, test = map(sum, zip(*expected))
    assert (result.overall.precision, result.overall.recall) == pytest.approx(
        (100 * matched / test, 100 * matched / 14)
    )


def test_conj_and_disj_are_symmetric_and_distinct():
    levels = score(["conj(a, b)", "disj(c, d)"], ["conj(b, a)", "conj(d, c)"]).levels
    assert (levels["order"].f1, levels["type"].f1) == (100, 50)


@pytest.mark.parametrize(
    ("gold", "test", "match", "f1"), [("dobj", "arg", "e", 0), ("dobj", "arg", "s", 100), ("arg", "dobj", "s", 0)]
)
def test_an_underspecified_function_matches_by_subsumption(gold, test, match, f1):
    assert score([f"{gold}(a, b)"], [f"{test}(a, b)"], match=match).levels["type"].f1 == f1


def test_a_feature_belongs_to_its_word():
    assert score(["mod(a.<f=v>, b)"], ["mod(a, b.<f=v>)"]).levels["features"].f1 == 0


def test_two_schemes_and_a_tree_meet_on_common_ground():
    rasp = ["(ncsubj wrote Bo _)", "(iobj wrote to)", "(dobj to Ann)"]
    tree = "(S (NP (NNP Bo)) (VP (VBD wrote) (PP-DIR (TO to) (NP (NNP Ann)))))"
    assert score(rasp, ["ncsubj(wrote,Bo,_)", "iobj(to,wrote,Ann)"]).overall.f1 == 100
    assert score(rasp, tree).overall.f1 == 100
