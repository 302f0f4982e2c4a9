import inspect
import pickle
from concurrent.futures import ThreadPoolExecutor

import nltk
import pytest
from support import SAMPLE, counts, tree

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


def test_a_corpus_readers_view_is_a_corpus(monkeypatch):
    monkeypatch.setattr(nltk.data, "path", [str(SAMPLE)])  # nltk reads corpora only from its data folders
    view = nltk.corpus.BracketParseCorpusReader(str(SAMPLE), ["chunky.mrg"]).parsed_sents()
    assert parseval.score_brackets(view, TEST, "COLLINS").all == parseval.score_brackets(GOLD, TEST, "COLLINS").all


@pytest.mark.parametrize("name", ["gold.mrg", "german-gold.export"])
def test_trees_that_are_read_score_as_their_file(name):
    result = parseval.score_brackets(parseval.read_trees(SAMPLE / name), SAMPLE / name)
    assert result.to_dict() == parseval.score_brackets(SAMPLE / name, SAMPLE / name).to_dict()


def test_feature_structures_are_labels():
    gold, test = (
        nltk.Tree(nltk.grammar.FeatStructNonterminal(label), [nltk.Tree("X", ["a"])]) for label in ("NP", "VP")
    )
    assert [parseval.score_brackets([gold], [each]).f1 for each in (gold, test)] == [100, 0]


def test_a_tag_may_hold_a_parenthesis(write):
    gold = nltk.Tree("S", [nltk.Tree("$(", ["-"]), nltk.Tree("N", ["a"])])
    assert parseval.score_brackets([gold], ["(S (N a))"], write("p", "DELETE_LABEL $(")).f1 == 100


def test_unlabelled_dependency_graphs_give_uas():
    gold, test = (nltk.DependencyGraph(f"Bo N {head}\nran V 0\nup R 2\n") for head in (2, 3))
    assert parseval.score_dependencies([gold], [test]).metrics["UAS"].f1 == pytest.approx(200 / 3)


def test_none_in_a_slot_is_unspecified():
    assert parseval.score_relations([["(ncsubj ran Bo _)"]], [[("ncsubj", "ran", "Bo", None)]]).micro.f1 == 100


def test_threads_may_share_a_scorer():
    scorer = parseval.BracketScorer("COLLINS")
    with ThreadPoolExecutor(8) as pool:
        list(pool.map(scorer.add, GOLD * 40, TEST * 40))
    assert counts(scorer.result()) == tuple(40 * n for n in counts(parseval.score_brackets(GOLD, TEST, "COLLINS")))


def test_a_notebook_shows_a_comparison_as_tables_and_charts():
    shown = parseval.compare(GOLD, {"<mine>": TEST}, "COLLINS", derive=True)._repr_html_()
    assert all(part in shown for part in ("<table", "<figure", "&lt;mine&gt;"))
    assert "<script" not in shown


def test_a_monitor_hears_progress_up_to_its_total():
    class Listener(parseval.Monitor):
        def progress(self, done, total):
            self.last = done, total

    listener, size = Listener(), (SAMPLE / "heady.mrg").stat().st_size
    parseval.score_brackets(GOLD, SAMPLE / "heady.mrg", monitor=listener)
    assert listener.last == (size, size)


@pytest.mark.parametrize("name", [name for name in parseval.__all__ if name.startswith("score_")] + ["compare", "diff"])
def test_no_wrong_argument_raises_anything_but_our_own_error(name):
    function = getattr(parseval, name)
    file = SAMPLE / ("ud-gold.conllu" if name == "score_dependencies" else "heady.mrg")
    right = dict(zip(inspect.signature(function).parameters, (file, [file] if name == "compare" else file)))
    refused = 0
    for parameter in inspect.signature(function).parameters:
        for wrong in (object(), -1, "\0", [None], b"x"):
            if parameter in ("derive", "significance", "page", "all_schemes"):  # any value is true, and they are slow
                continue
            try:
                function(**{**right, **({"page": False} if name == "compare" else {}), parameter: wrong})
            except parseval.ParsevalError:
                refused += 1
    assert refused > 5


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
