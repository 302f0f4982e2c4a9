import pickle

import nltk
import pytest
from support import SAMPLE, tree

import parseval

GOLD, TEST = ((SAMPLE / name).read_text().splitlines() for name in ("chunky.mrg", "heady.mrg"))


def test_the_public_names_are_all_there():
    released = """BracketResult BracketScorer FameResult InputError NBestResult ParsevalError RelationResult UsageError
        __version__ derive_relations score_brackets score_fame score_nbest score_relations"""
    assert all(getattr(parseval, name) and name in parseval.__all__ for name in released.split())


def test_paths_text_open_files_strings_and_nltk_trees_score_alike():
    expected = parseval.score_brackets(SAMPLE / "chunky.mrg", str(SAMPLE / "heady.mrg"), "COLLINS").to_dict()
    with open(SAMPLE / "chunky.mrg") as file:
        assert parseval.score_brackets(file, "\n".join(TEST), "COLLINS").to_dict() == expected
    assert parseval.score_brackets(GOLD, map(nltk.Tree.fromstring, TEST), "COLLINS").to_dict() == expected


def test_a_word_of_an_nltk_tree_may_be_a_parenthesis():
    test = nltk.Tree("S", [nltk.Tree("X", ["("]), nltk.Tree("X", ["a"])])
    assert parseval.score_brackets([tree("(S -LRB- a)")], [test]).f1 == 100


def test_dependency_graphs_give_las():
    gold, test = (nltk.DependencyGraph(f"Bo N 2 {label}\nran V 0 ROOT\n") for label in ("nsubj", "obj"))
    assert parseval.score_relations([gold], [test]).micro.f1 == 50


@pytest.mark.parametrize("align", [False, True])
def test_two_workers_results_pickle_and_add_up_to_the_whole(align):
    tests, workers = [None, *TEST[1:]], [parseval.BracketScorer("COLLINS", align=align) for _ in range(2)]
    for index, pair in enumerate(zip(GOLD, tests)):
        workers[index % 2].add(*pair)
    total = sum(pickle.loads(pickle.dumps(worker.result())) for worker in workers)
    assert total.to_dict() == parseval.score_brackets(GOLD, tests, "COLLINS", align=align).to_dict()
    assert total.all.skipped == 1


def test_a_training_loop_is_not_stopped_by_errors():
    scorer = parseval.BracketScorer()
    for _ in range(20):
        scorer.add("(S (X a))", "(S (X")
    assert scorer.result().all.errors == 20


def test_results_with_different_settings_do_not_add_up():
    with pytest.raises(parseval.UsageError, match="different settings"):
        parseval.score_brackets(GOLD, TEST) + parseval.score_brackets(GOLD, TEST, "COLLINS")


@pytest.mark.parametrize(
    "score", [parseval.score_brackets, parseval.score_relations, parseval.score_fame, parseval.score_nbest]
)
def test_a_result_prints_nothing_pickles_and_is_a_table_in_a_notebook(capsys, score):
    result = score([[gold] for gold in GOLD] if score is parseval.score_nbest else GOLD, TEST)
    assert capsys.readouterr() == ("", "")
    assert pickle.loads(pickle.dumps(result)).to_dict() == result.to_dict()
    assert "<table" in result._repr_html_()


def test_an_error_carries_its_file_and_line_even_from_another_process():
    with pytest.raises(parseval.ParsevalError) as caught:
        parseval.score_relations("1\n(det a b)\n", "1\n\n(dett a b)\n")
    error = pickle.loads(pickle.dumps(caught.value))
    assert (error.file, error.line) == ("<test>", 3)


@pytest.mark.parametrize("wrong", [7, [], [7], [object()]])
def test_objects_that_are_no_corpus_raise_our_own_error(wrong):
    with pytest.raises(parseval.InputError):
        parseval.score_brackets(wrong, TEST)
