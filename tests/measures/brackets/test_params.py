import pytest
from support import SAMPLE

import parseval
from parseval.corpus.loader import Loader
from parseval.measures.brackets.params import Params, read_all


def load(name):
    notices = []
    return read_all(name if isinstance(name, list) else [name], Loader(notices.append)), list(map(str, notices))


def test_every_key_is_read(write):
    lines = "# note\nDEBUG 1\nMAX_ERROR 3\nCUTOFF_LEN 7\nLABELED 0\nDELETE_LABEL #\nDELETE_LABEL_FOR_LENGTH T\n"
    params, notices = load(write("p", lines + "QUOTE_LABEL Q\nEQ_LABEL A B\nEQ_WORD a b\n"))
    assert params == Params(1, 3, 7, 0, {"#"}, {"T"}, {"Q"}, {("A", "B"), ("B", "A")}, {("a", "b"), ("b", "a")})
    assert not notices


def test_several_files_add_up_and_the_later_number_wins(write):
    params, _ = load([write("p", "CUTOFF_LEN 7\nDELETE_LABEL A\n"), write("q", "CUTOFF_LEN 9\nDELETE_LABEL B\n")])
    assert (params.cutoff, params.deleted) == (9, {"A", "B"})


def test_an_unknown_key_is_warned_of_with_its_line(write):
    _, notices = load(write("p", "LABELED 1\nLABELLED 0\n"))
    assert notices == ["p:2: unknown key 'LABELLED' is ignored; did you mean LABELED?"]


def test_a_file_that_sets_nothing_is_warned_of(write):
    assert "sets nothing" in load(write("p", ""))[1][0]


@pytest.mark.parametrize("line", ["CUTOFF_LEN forty", "EQ_LABEL A", "DELETE_LABEL , .", "MAX_ERROR"])
def test_a_wrong_value_is_refused_with_its_line(write, line):
    with pytest.raises(parseval.InputError, match=r"^p:2: "):
        load(write("p", f"LABELED 1\n{line}\n"))


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_file_saved_on_windows_reads_the_same(write, encoding):
    assert load(write("p", "DELETE_LABEL\tTOP \r\n".encode(encoding)))[0].deleted == {"TOP"}


def test_a_file_in_the_working_folder_wins_over_the_bundled_one(write):
    assert "TOP" in load("COLLINS.prm")[0].deleted
    assert load(write("COLLINS.prm", "DELETE_LABEL X"))[0].deleted == {"X"}


@pytest.mark.parametrize("name", ["COLLINS", "quotes", "unlabelled", "spmrl", "discontinuous", "psd"])
def test_the_bundled_files_read_without_a_warning(name):
    assert load(name)[1] == []


def test_the_signature_follows_the_content_and_not_its_layout(write):
    def signature(content, **options):
        return parseval.score_brackets(
            SAMPLE / "gold.mrg", SAMPLE / "gold.mrg", write("p", content), **options
        ).signature

    usual = "DELETE_LABEL ,\nEQ_LABEL A B\n"
    assert signature(usual) == signature("# Mine\nEQ_LABEL B A\nDELETE_LABEL  ,\nMAX_ERROR 99")
    others = [signature(usual + line) for line in ("", "LABELED 0", "CUTOFF_LEN 9", "DELETE_LABEL .", "EQ_WORD a b")]
    others += [signature(usual, **{flag: True}) for flag in ("ignore_root", "count_failures", "align", "spmrl")]
    assert len(set(others)) == len(others)
