"""However a file is saved, it scores as the clean file does."""

import bz2
import gzip
import lzma
import unicodedata

import pytest
from support import gr_file, messages, tree_file

import parseval
from parseval.corpus.files import streams

pytestmark = pytest.mark.usefixtures("both_paths")

TREES = tree_file("(S (NP the café) (VP shut))", "(S (NP it) (VP cost 5€))")
RELATIONS = gr_file("det café the, ncsubj shut café _", "dobj cost 5€")
FORMS = {
    "byte-order mark": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16 with no mark": lambda text: text.encode("utf-16-be"),
    "Windows-1252": lambda text: text.encode("cp1252"),
    "CRLF": lambda text: text.replace("\n", "\r\n"),
    "CR": lambda text: text.replace("\n", "\r"),
    "decomposed": lambda text: unicodedata.normalize("NFD", text),
    "tabs": lambda text: text.replace(" ", "\t"),
    "trailing spaces": lambda text: text.replace("\n", "  \n"),
    "blank lines": lambda text: text.replace("\n", "\n\n") + "\n",
    "no final newline": str.rstrip,
    "header": lambda text: "# parser 2.1\n;; (run 7)\n\n" + text,
    "gzip": lambda text: gzip.compress(text.encode()),
    "bzip2": lambda text: bz2.compress(text.encode("utf-16")),
    "xz": lambda text: lzma.compress(text.encode()),
    "xz in padded streams": lambda text: lzma.compress(text[:9].encode()) + bytes(8) + lzma.compress(text[9:].encode()),
    "bzip2 in two streams": lambda text: bz2.compress(text[:9].encode()) + bz2.compress(text[9:].encode()),
}


@pytest.mark.parametrize("chunk", [streams.CHUNK, 21])
@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("score", "clean"), [(parseval.score_brackets, TREES), (parseval.score_relations, RELATIONS)])
def test_every_form_scores_as_the_clean_file(write, monkeypatch, score, clean, form, chunk):
    monkeypatch.setattr(streams, "CHUNK", chunk)
    saved = write("saved", FORMS[form](clean))
    assert score(clean, saved).to_dict() == score(saved, clean).to_dict() == score(clean, clean).to_dict()


def test_a_guessed_encoding_is_noted_with_the_line_that_showed_it(write):
    result = parseval.score_relations(RELATIONS, write("old", RELATIONS.encode("cp1252")))
    assert messages(result).startswith("old:2: not UTF-8")


def test_a_stated_encoding_serves_only_the_file_that_needs_it(write):
    text = tree_file("(IP (NP 猫) (VP 睡觉))")
    gold, test = write("gold", text.encode("gb18030")), write("test", text)
    assert parseval.score_brackets(gold, test, encoding="gb18030").f1 == 100
    assert parseval.score_brackets(gold, test).all.errors == 1


@pytest.mark.parametrize("written", ["utf-16-le", "utf-16-be"])
def test_stated_utf_16_needs_no_byte_order_mark(write, written):
    assert parseval.score_brackets(TREES, write("wide", TREES.encode(written)), encoding="utf-16").f1 == 100


@pytest.mark.parametrize("module", [bz2, gzip, lzma])
def test_a_damaged_later_stream_is_refused(write, module):
    whole = module.compress(TREES.encode())
    with pytest.raises(parseval.InputError, match=r"^packed: .*cannot be read"):
        list(parseval.read_trees(write("packed", whole + b"?" + whole[1:])))


def test_a_folder_is_read_in_the_order_of_its_names(write):
    first, second = TREES.splitlines()
    (
        write("bank/01/b.mrg", second),
        write("bank/00/z.mrg", first),
        write("bank/.hidden", first),
        write("bank/README", "Hi"),
    )
    result = parseval.score_brackets("bank", TREES)
    assert (result.f1, result.all.valid) == (100, 2)
    assert "README: left out" in messages(result)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"", "is empty"),
        (b"\x7fELF\x02\x01\0\0\0", "binary"),
        (b"Plain prose.\n", "the layout of this file is unknown"),
        (RELATIONS, "use `parseval gr`"),
        (gzip.compress(TREES.encode(), mtime=0)[:-9], "cannot be read"),
    ],
)
def test_a_file_that_cannot_be_scored_gets_one_message(command, write, content, message):
    code, out, err = command("brackets", write("gold", TREES), write("bad", content))
    assert (code, out, err.count("\n")) == (1, "", 1)
    assert err.startswith("bad: ")
    assert message in err
