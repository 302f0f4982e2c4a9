"""Whatever the bytes, each reader either reads them or raises one of our own errors."""

import io

import formats
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import mutations
from writers import COLUMNS, RANKED, TREES, corpora, write_as

import parseval
from parseval.bundled import folder


def both_ways(score, **options):
    return lambda clean, other: (
        score(io.BytesIO(clean), io.BytesIO(other), **options),
        score(io.BytesIO(other), io.BytesIO(other), **options),
    )


def in_a_file(score):
    def read(_, other):
        with open("other", "wb") as file:
            file.write(other)
        return [score("other")]

    return read


def written(name):
    return write_as(name, corpora(1, 2)[0])


READERS = {
    **{f"{name} as trees": (written(name), both_ways(parseval.score_brackets, by="error", ted=True)) for name in TREES},
    **{name: (written(name), both_ways(parseval.score_dependencies)) for name in COLUMNS},
    **{name: (written(name), both_ways(parseval.score_relations)) for name in ("typed", "CoreNLP")},
    **{name: (written(name), in_a_file(parseval.score_nbest)) for name in RANKED},
    "multiword tokens": (formats.CONLL, both_ways(parseval.score_dependencies)),
    "spans": (formats.TREES, both_ways(parseval.score_spans)),
    "trees": (formats.TREES, both_ways(parseval.score_brackets, extra=True)),
    "aligned trees": (formats.TREES, both_ways(parseval.score_brackets, align=True)),
    "derived": (formats.TREES, both_ways(parseval.score_fame)),
    **{
        name: (getattr(formats, name), both_ways(parseval.score_relations))
        for name in ("GR", "RASP", "CANDC", "DEPBANK", "WEIGHTED", "CARROLL", "CONLL")
    },
    "FAME": (formats.FAME, both_ways(parseval.score_fame)),
    "translated": (formats.GR, both_ways(parseval.score_fame)),
    "n-best": (formats.NBEST, in_a_file(parseval.score_nbest)),
    "text": (formats.TEXT, in_a_file(lambda name: parseval.score_relations(formats.GR, formats.RASP, text=name))),
    "parameters": (
        "MAX_ERROR 1\nCUTOFF_LEN 2\nDELETE_LABEL .\nEQ_LABEL A B\n",
        in_a_file(lambda name: parseval.score_brackets(formats.TREES, formats.TREES, name)),
    ),
    "inventory": (
        (folder("params") / "rasp.inventory").read_text(),
        in_a_file(lambda name: parseval.score_relations(formats.GR, formats.GR, inventory=name)),
    ),
}


@pytest.mark.usefixtures("write")
@pytest.mark.parametrize("name", READERS)
@settings(max_examples=100)
@given(data=st.data())
def test_a_reader_reads_or_names_the_file_that_it_cannot(name, data):
    text, read = READERS[name]
    other = data.draw(st.one_of(mutations(text.encode()), mutations(text.encode()), st.binary(max_size=60)))
    try:
        results = read(text.encode(), other)
    except parseval.ParsevalError as error:
        assert error.file or isinstance(error, parseval.UsageError)
    else:
        assert all(result.render("json").startswith("{") for result in results)
