import formats
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import gr_file, messages

import parseval
from parseval.corpus.loader import Loader
from parseval.corpus.notation import relations as notation
from parseval.corpus.readers.format import Kind
from parseval.corpus.relation import Relation
from parseval.measures.relations.fitting import with_inventory
from parseval.measures.relations.inventory_file import bundled_inventory


def read(text):
    corpus = Loader(print).load(text, Kind.RELATIONS)
    return [each.relations for each in with_inventory(corpus, bundled_inventory("rasp")).read()]


@pytest.mark.parametrize("content", [formats.RASP, formats.CANDC, formats.DEPBANK], ids=["RASP", "C&C", "DepBank"])
def test_a_parsers_own_output_needs_no_preprocessing(content):
    result = parseval.score_relations(formats.GR, content, match="e", text=formats.TEXT)
    assert (result.micro.f1, result.sentences, result.warnings) == (100, 3, [])


def test_lemmas_are_warned_of_when_there_is_no_text_to_restore_them_from():
    assert "<test>:6: 'file+ed' is a lemma+affix form" in messages(parseval.score_relations(formats.GR, formats.RASP))


def test_a_value_that_is_not_in_the_text_is_warned_of():
    result = parseval.score_relations(formats.GR, formats.GR.replace("papers", "paper"), text=formats.TEXT)
    assert messages(result).startswith("<test>:3: 'paper' is not in the text")


@pytest.mark.parametrize(
    ("line", "words"),
    [
        ("(conj ; is) ; (a comment)", (";", "is")),
        (r"(det \( a\ b)", ("(", "a b")),
        ("(DET |a b| |)|)", ("a b", ")")),
        ("(det 11:59 Series_103)", ("11:59", "Series_103")),
    ],
)
def test_quoting_and_comments(line, words):
    assert read(f"1\n(aux a b)\n(aux c d)\n{line}\n")[0][2][1:3] == words


@given(st.text("ab1_:;|\\(){}<>w/+ ", min_size=1, max_size=6).filter(lambda word: word == word.strip()))
def test_any_word_is_read_as_it_was_written(word):
    relations = [Relation("det", word, word), Relation("xcomp", word, "a", word)]
    assert read("1\n" + "\n".join(map(notation.write, relations))) == [relations]


@pytest.mark.parametrize(
    ("test", "message"),
    [
        ("1\n(ncsub a b _)\n2\n", "<test>:2: Unknown relation name ncsub; did you mean ncsubj?"),
        ("1\n(det a)\n2\n", "<test>:2: Wrong number of slots in relation (det a) - expecting (det head dependent)"),
        ("1\n(det a b)\n(det a b)\n(det)\n2\n", "<test>:4: Not enough arguments to relation in (det)"),
        ("1\n(det a b)\nstray\n2\n", "<test>:3: Expecting left parenthesis at byte 12, stream tst-str"),
        ("1\n(det a b)\n2\n(det a", "<test>:4: Unexpected end of file, stream tst-str"),
        ("1\n(det a b)\n3\n", "<test>:3: Mismatch in sentence numbers: 2 (standard), 3 (test)"),
        ("1\n(det a b)\n", "<test>: Reached end of file at different times"),
    ],
)
def test_watsons_errors_keep_their_wording_and_gain_a_place(test, message):
    with pytest.raises(parseval.InputError) as caught:
        parseval.score_relations(gr_file("det a b", "det c d"), test)
    assert str(caught.value).startswith(message)


class TestConll:
    test = (
        formats.CONLL.replace("nsubj", "nsubj:pass")
        .replace("cop", "aux")
        .replace("Go\t_\t_\t_\t_\t0", "Go\t_\t_\t_\t_\t1")
    )

    def test_equality_is_las_and_unlabelled_is_uas(self):
        assert parseval.score_relations(formats.CONLL, self.test).micro.f1 == 50
        assert parseval.score_relations(formats.CONLL, self.test, match="u").micro.f1 == 75

    def test_a_head_is_a_position_and_not_a_spelling(self):
        rows = "1\ta\t_\t_\t_\t_\t0\tROOT\t_\t_\n2\ta\t_\t_\t_\t_\t1\tNMOD\t_\t_\n3\t_\t_\t_\t_\t_\t{}\tP\t_\t_\n"
        assert parseval.score_relations(rows.format(1), rows.format(2)).micro.f1 == pytest.approx(200 / 3)

    def test_a_different_text_is_refused_where_it_starts(self):
        with pytest.raises(parseval.InputError, match=r"^<test>:\d+: .*<gold>:\d+"):
            parseval.score_relations(formats.CONLL, formats.CONLL.replace("Go", "Stay"))
