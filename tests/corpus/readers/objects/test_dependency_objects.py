"""The objects that parsers return give the same figures as the same sentences in a file."""

import random
import subprocess
import sys
from types import SimpleNamespace

import conllu
import nltk
import pandas
import pytest
import spacy
from spacy.scorer import Scorer
from spacy.tokens import Doc
from spacy.training import Example
from support import SAMPLE

import parseval
from parseval.corpus.loader import Loader
from parseval.corpus.readers.format import Kind

VOCAB = spacy.blank("en").vocab


def table(text):
    """CoNLL-U from rows that have spaces between their first nine columns."""
    return "".join("\t".join([*line.split(), "_"]) + "\n" if line.strip() else "\n" for line in text.splitlines()[1:])


GOLD = table("""
    1 Reiher Reiher NOUN NN Case=Nom|Number=Plur 2 nsubj 2:nsubj
    2 fliegen fliegen VERB VVFIN Number=Plur 0 root 0:root
    3-4 zum _ _ _ _ _ _ _
    3 zu zu ADP APPR _ 5 case 5:case
    4 dem der DET ART Case=Dat 5 det 5:det
    5 Teich Teich NOUN NN Case=Dat 2 obl 2:obl:zu

    1 Frösche Frosch NOUN NN Number=Plur 2 nsubj 2:nsubj
    2 tauchen tauchen VERB VVFIN _ 0 root 0:root
    3 ab ab ADP PTKVZ _ 2 compound:prt 2:compound:prt

""")
TEST = table("""
    1 Reiher Reihe NOUN NE Case=Nom|Number=Sing 2 obj 2:obj
    2 fliegen fliegen VERB VVFIN Number=Plur 0 root 0:root
    3-4 zum _ _ _ _ _ _ _
    3 zu zu ADP APPR _ 5 case 5:case
    4 dem der PRON PDS Case=Dat 5 det 5:det
    5 Teich Teich NOUN NN Case=Dat 1 obl 2:obl:an

    1 Frösche Frosch NOUN NN Number=Plur 2 nsubj 2:nsubj|2.1:nsubj
    2 tauchen tauchen VERB VVINF _ 0 root 0:root
    2.1 tauchen _ _ _ _ _ _ 2:conj
    3 ab ab ADP PTKVZ _ 2 compound 2:compound:prt

""")
KEYS = "id text lemma upos xpos feats head deprel deps".split()


def figures(result):
    return {key: value for key, value in result.to_dict().items() if key != "warnings"}


def warnings(result):
    return " ".join(map(str, result.warnings))


def stanza_rows(text):
    """What Stanza's `to_dict` gives: a pair for the ID of a multiword token or an empty node, and no empty values."""
    sentences = []
    for block in text.strip().split("\n\n"):
        rows = [{k: v for k, v in zip(KEYS, line.split("\t")) if v != "_"} for line in block.split("\n")]
        for row in rows:
            numbers = tuple(map(int, row["id"].replace(".", "-").split("-")))
            row["id"] = numbers if len(numbers) > 1 else numbers[0]
        sentences.append(rows)
    return sentences


def stanza_document(text):
    """An object with the attributes of Stanza's `Document`, which cannot be imported without torch."""
    sentences = []
    for rows in stanza_rows(text):
        words = [SimpleNamespace(**row) for row in rows if isinstance(row["id"], int)]
        ranges = [row for row in rows if isinstance(row["id"], tuple) and "deps" not in row]
        tokens = [SimpleNamespace(text=row["text"], words=words[row["id"][0] - 1 : row["id"][1]]) for row in ranges]
        sentences.append(SimpleNamespace(words=words, tokens=tokens))
    return SimpleNamespace(sentences=sentences)


def stanza_tree(tree):
    if isinstance(tree, str):
        return SimpleNamespace(label=tree, children=())
    return SimpleNamespace(label=tree.label(), children=tuple(map(stanza_tree, tree)))


SHAPES = {
    "SentenceList": conllu.parse,
    "TokenLists": lambda text: iter(conllu.parse(text)),
    "a document of TokenLists": lambda text: [conllu.parse(text)],
    "conllu's dicts": lambda text: [[dict(token) for token in sentence] for sentence in conllu.parse(text)],
    "Stanza's dicts": stanza_rows,
    "a Document": stanza_document,
    "Documents": lambda text: [stanza_document(block) for block in text.strip().split("\n\n")],
    "Sentences": lambda text: stanza_document(text).sentences,
    "texts": lambda text: text.split("\n\n"),
    "lines": lambda text: text.splitlines(),
}


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize("score", [parseval.score_dependencies, parseval.score_relations])
def test_objects_score_as_their_file_does(score, shape):
    expected = figures(score(GOLD, TEST))
    assert figures(score(GOLD, SHAPES[shape](TEST))) == expected
    assert figures(score(SHAPES[shape](GOLD), TEST)) == expected


def test_the_samples_token_lists_score_as_its_files_do():
    paths = SAMPLE / "ud-gold.conllu", SAMPLE / "ud-parsed.conllu"
    objects = [conllu.parse(path.read_text("utf-8")) for path in paths]
    assert figures(parseval.score_dependencies(*objects)) == figures(parseval.score_dependencies(*paths))


def test_one_sentence_needs_no_list_around_it():
    gold, test = conllu.parse(GOLD)[0], conllu.parse(TEST)[0]
    assert parseval.score_dependencies(gold, test).metrics["LAS"] == (3, 5, 5)
    assert parseval.score_dependencies(gold, [dict(token) for token in test]).metrics["LAS"] == (3, 5, 5)


def test_the_records_of_a_data_frame_may_have_gaps():
    frames = [pandas.DataFrame(rows).astype({"head": float}) for rows in stanza_rows(TEST)]
    records = [frame.to_dict("records") for frame in frames]
    assert figures(parseval.score_dependencies(GOLD, records)) == figures(parseval.score_dependencies(GOLD, TEST))


def doc(words, heads, labels, **more):
    return Doc(VOCAB, words=words.split("|"), heads=heads, deps=labels.split(), **more)


HERONS = table("""
    1 Herons heron NOUN NNS Number=Plur 2 nsubj _
    2 wade wade VERB VBP _ 0 root _

    1 Frogs frog NOUN NNS Number=Plur 2 nsubj _
    2 eat eat VERB VBP _ 0 root _
    3 flies fly NOUN NNS Number=Plur 2 obj _

""")


def herons():
    return doc(
        "Herons|wade|Frogs|eat|flies",
        [1, 1, 3, 3, 2],
        "nsubj ROOT nsubj ROOT obj",
        lemmas="heron wade frog eat flies".split(),
        pos="NOUN VERB PROPN VERB VERB".split(),
        tags="NNS VB NNP VBP VBZ".split(),
        morphs=["Number=Plur", "Mood=Ind", "Number=Sing", "Tense=Pres", ""],
    )


@pytest.mark.parametrize("shape", [lambda doc: doc, lambda doc: [doc], lambda doc: doc.sents, lambda doc: doc[:]])
def test_a_spacy_document_keeps_its_sentences_and_columns(shape):
    result = parseval.score_dependencies(HERONS, shape(herons()))
    matched = {name: tally.matched for name, tally in result.metrics.items()}
    assert matched.items() >= {"Sentences": 2, "Lemmas": 4, "UPOS": 3, "XPOS": 2, "UFeats": 1, "LAS": 4}.items()
    assert not result.warnings


def test_a_spacy_root_takes_the_golds_spelling():
    assert parseval.score_dependencies(HERONS.replace("root", "ROOT"), herons()).metrics["LAS"] == (4, 5, 5)


def test_spacys_white_space_is_no_word_and_what_hangs_on_it_moves_up():
    test = doc(
        " |Herons|wade|\n\n|Frogs|eat| |flies", [1, 2, 2, 3, 5, 5, 5, 6], "dep nsubj ROOT ROOT nsubj ROOT dep obj"
    )
    result = parseval.score_dependencies(HERONS, test)
    assert (result.metrics["LAS"], result.metrics["Sentences"]) == ((5, 5, 5), (2, 2, 2))
    assert "white space is no word" in warnings(result)


def test_a_span_must_hold_its_heads():
    with pytest.raises(parseval.InputError, match="the head of 'Frogs' lies outside this Span"):
        parseval.score_dependencies(HERONS, herons()[:3])


def test_a_document_that_is_only_tokenised_is_scored_on_its_tokens():
    result = parseval.score_dependencies(HERONS, Doc(VOCAB, words=["Herons", "wadeFrogs", "eat", "flies"]))
    assert result.metrics["Tokens"] == (3, 5, 4)
    assert "LAS" not in result.metrics


def random_doc(sizes, chance):
    heads, labels = [], []
    for size in sizes:
        start = len(heads)
        heads += [start + max(0, index - chance.choice([1, 1, 2])) for index in range(size)]
        labels += ["ROOT", *chance.choices(["obj", "obj", "obl", "obl:tmod"], k=size - 1)]
    return Doc(VOCAB, words=[f"w{index}" for index in range(len(heads))], heads=heads, deps=labels)


@pytest.mark.parametrize("seed", range(3))
def test_las_and_uas_are_those_of_spacys_scorer(seed):
    chance = random.Random(seed)
    sizes = [[chance.randint(1, 9) for _ in range(3)] for _ in range(10)]
    golds, tests = [random_doc(each, chance) for each in sizes], [random_doc(sorted(each), chance) for each in sizes]
    examples = list(map(Example, tests, golds))
    expected = Scorer.score_deps(examples, "dep", getter=lambda token, _: token.dep_)
    found = parseval.score_dependencies(golds, tests, subtypes=True).metrics
    assert found["UAS"].f1 == pytest.approx(100 * expected["dep_uas"])
    assert found["LAS"].f1 == pytest.approx(100 * expected["dep_las"])


@pytest.mark.parametrize("score", [parseval.score_dependencies, parseval.score_relations])
def test_labels_of_another_scheme_get_a_warning(score):
    english = doc("Herons|wade|Frogs|eat|flies", [1, 1, 3, 3, 3], "nsubj ROOT nsubj ROOT dobj")
    assert "another scheme than the gold's: 20% of the test's words" in warnings(score(HERONS, english))
    assert "another scheme" in warnings(score([english] * 40, HERONS * 40))
    wrong = doc("Herons|wade|Frogs|eat|flies", [1, 1, 3, 3, 3], "amod ROOT obl ROOT iobj")
    assert not score(HERONS, wrong).warnings


@pytest.mark.parametrize("failure", [None, [], Doc(VOCAB, words=[]), conllu.TokenList([])], ids=repr)
@pytest.mark.parametrize("shape", ["SentenceList", "Sentences"])
def test_a_failed_parse_costs_recall(shape, failure):
    result = parseval.score_dependencies(GOLD, [failure, SHAPES[shape](TEST)[1]])
    assert (result.metrics["LAS"], result.metrics["Tokens"]) == ((3, 8, 3), (3, 7, 3))
    assert result.metrics["Sentences"] == (1, 2, 1)
    assert "<test>:1: no words, so a failed parse" in warnings(result)


def test_a_failed_parse_can_stand_among_texts_or_alone():
    first = TEST.split("\n\n")[0]
    assert parseval.score_dependencies(GOLD, [first, None]).metrics["LAS"] == (3, 8, 5)
    assert parseval.score_relations(GOLD, [first, None]).micro[:2] == pytest.approx((60, 37.5))
    assert parseval.score_dependencies(GOLD, [None, None]).metrics["LAS"] == (0, 8, 0)
    assert parseval.score_relations(GOLD, [None, None]).sentences == 2


def test_the_gold_cannot_be_a_failed_parse():
    with pytest.raises(parseval.InputError, match="<gold>:2: the gold has no words here"):
        parseval.score_dependencies([conllu.parse(GOLD)[0], None], TEST)


@pytest.mark.parametrize(
    ("item", "message"),
    [
        ([{"word": "a"}], "is no word; give it the keys"),
        ([{"form": "a", "head": 3}], "the HEAD 3 lies outside"),
        ([{"id": 0, "form": "a", "head": 0}], "the ID is '0', not 1"),
        ("1\ta\t_\t_\t_\t_\t0\troot\t_\t_\n2\tb\t_\t_\t_\t_\t9\tobj\t_\t_", "the HEAD 9 lies outside"),
    ],
)
def test_a_fault_gives_the_number_of_its_sentence(item, message):
    with pytest.raises(parseval.InputError, match=f"^<test>:41: .*{message}"):
        list(Loader(print).load([item], Kind.DEPENDENCIES, role="test", first=41).read())


def test_stanzas_trees_score_as_their_text_does():
    gold = "(ROOT (S (NP (NNS Frogs)) (VP (VBP eat) (NP (JJ small) (NNS flies)))))"
    test = "(ROOT (S (NP (NNS Frogs) (VBP eat)) (NP (JJ small) (NNS flies))))"
    tree = stanza_tree(nltk.Tree.fromstring(test))
    sentence = SimpleNamespace(words=[], tokens=[], constituency=tree)
    expected = figures(parseval.score_brackets(gold, [test]))
    for given in (tree, [tree], [sentence], SimpleNamespace(sentences=[sentence])):
        assert figures(parseval.score_brackets(gold, given)) == expected
    with pytest.raises(parseval.InputError, match="add constituency to Stanza's processors"):
        parseval.score_brackets(gold, stanza_document(TEST))


@pytest.mark.parametrize("text", [["Owls hunt"], [["Owls", "hunt"]], ["1", "Owls hunt"]])
def test_the_text_of_relations_may_be_a_list(text):
    gold, test = [["(ncsubj hunt Owls _)"]], [["(ncsubj hunt:2 owl+s:1 _)"]]
    assert parseval.score_relations(gold, test, text=text).micro.f1 == 100


def test_no_parsers_library_is_imported():
    script = (
        "import parseval, sys; rows = [{'form': 'a', 'head': 0, 'deprel': 'root'}];"
        " parseval.score_dependencies(rows, rows); print({'spacy', 'stanza', 'conllu'} & set(sys.modules))"
    )
    assert (
        subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout == "set()\n"
    )
