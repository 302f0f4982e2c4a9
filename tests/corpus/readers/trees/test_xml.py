import pytest
from writers import corpora, write_as

import parseval
from parseval.corpus.files.streams import CHUNK

SENTENCE = '<s><graph><terminals><t id="1" word="{}" pos="N"/></terminals></graph></s>'
OWL, VOLE = SENTENCE.format("owl"), SENTENCE.format("vole")


def words(source):
    return [leaf.partition("=")[2] for tree in parseval.read_trees(source) for leaf in tree.leaves()]


@pytest.mark.parametrize(
    "text",
    [
        f'<c>{OWL}<subcorpus external="file:part.xml"/></c>\n',
        '<c><subcorpus external="file:part.xml"/></c>\n',
        f'<c>{OWL}<xi:include href="part.xml"/></c>\n',
        f'<!DOCTYPE c [<!ENTITY p SYSTEM "part.xml">]><c>{OWL}&p;</c>\n',
    ],
)
def test_a_link_to_another_file_is_refused_by_name(text):
    with pytest.raises(parseval.InputError, match=r"^<gold>:1: this links to '.*part\.xml'"):
        words(text)


def test_a_link_to_a_header_or_within_the_folder_loses_nothing(write):
    write("all/a.xml", '<c><head external="file:head.xml"/><subcorpus external="file:b.xml"/></c>')
    write("all/b.xml", f"<subcorpus>{VOLE}</subcorpus>")
    assert words("all") == ["vole"]


def test_a_file_with_no_sentence_is_refused():
    with pytest.raises(parseval.InputError, match="has no sentence"):
        words("<c><head><edgelabel></edgelabel></head><body/></c>\n")


@pytest.mark.parametrize("doctype", ["", '<!DOCTYPE c SYSTEM "absent.dtd">'])
@pytest.mark.parametrize("aside", ["<!-- &nbsp; <alpino_ds> -->", "<![CDATA[&nbsp; <!--]]>", "<?note &nbsp;?>"])
def test_comments_and_cdata_hold_no_markup_wherever_a_chunk_ends(aside, doctype):
    for padding in range(CHUNK - len(doctype + aside) - 15, CHUNK):
        assert words(f"{doctype}<c>{' ' * padding}{aside}{OWL.replace('<graph>', aside + '<graph>')}</c>\n") == ["owl"]


def test_a_header_may_be_of_any_length():
    assert words("<c><head>" + "<frame/>\n" * 50_000 + f"</head>{OWL}</c>\n") == ["owl"]


def test_documents_may_follow_each_other_and_lines_are_counted_through_them():
    golds, _ = corpora(1, 500)
    text = write_as("Alpino's documents", golds)
    assert words(text) == [word for each in golds for word in each.words]
    for ending in ("junk\n", "<alpino_ds>", "<!-- unclosed"):
        with pytest.raises(parseval.InputError, match=r"^<gold>:1001: the XML is broken"):
            words(text + ending)


def test_an_encoding_is_advised_only_for_bytes_that_are_not_utf8(command, write):
    text = f"<c>{SENTENCE.format('bär')}</c>"
    write("latin", text.encode("latin-1")), write("cut", text[:-3])
    assert "--encoding" in command("convert --to trees latin").err
    assert "bär" in command("convert --to trees --encoding latin-1 latin").out
    assert "--encoding" not in command("convert --to trees cut").err
