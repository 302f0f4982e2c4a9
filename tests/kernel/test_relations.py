"""Each short way through ordinary relations gives what the long way gives."""

from collections import Counter
from unittest.mock import patch

import pytest
from hypothesis import example, given
from hypothesis import strategies as st
from support import need

from parseval import compiled
from parseval.corpus.files.text import TextFile
from parseval.corpus.readers.format import Reading
from parseval.corpus.readers.relations import gr, plain_sentences
from parseval.corpus.readers.relations.blocks import numbered
from parseval.corpus.readers.relations.relation_lines import sentences
from parseval.corpus.relation import Relation
from parseval.errors import InputError
from parseval.measures.relations.inventory_file import bundled_inventory
from parseval.measures.relations.matching import Matcher
from parseval.measures.relations.options import RelationOptions
from parseval.measures.relations.rules import RelationRules

RASP = bundled_inventory("rasp")
WORDS = st.sampled_from(["a", "b", "c", "d", "é", "ab", "a_b", "ab_é", "_", "ellip"])
POSITIONS = st.sampled_from([None, None, 1, 2])
RELATIONS = st.builds(
    Relation,
    st.sampled_from(["dobj", "obj", "ncmod", "ncsubj", "passive"]),
    WORDS,
    WORDS,
    st.sampled_from([None, "_", "a"]),
    st.sampled_from([None, "_", "obj"]),
    POSITIONS,
    POSITIONS,
    st.sampled_from([1, 1, 0.5]),
)
LINES = [
    *("", "", "7", "8", " 9 ; nine", "(det a b)", "(dobj é c)", "(ncmod _ a_b ellip)", "(passive ellip)", "; remark"),
    *("(det a:1 b:2)", "(det a:3 b)", "(det a_1 b_2)", "(det a_٣ b)", "0.5 (det a b)", "(det a", "b)", "{", "(no a b)"),
]


@pytest.mark.parametrize("match", ["equality", "subsumption", "hierarchy", "original", "unlabelled"])
@example([Relation("det", "a", "\udc80")], [Relation("det", "a", "b")], [], "all")
@example([Relation("det", "a", str(n)) for n in range(100)], [], [], "all")
@example([Relation("det", "a", str(n)) for n in range(101)], [], [], "all")
@given(*[st.lists(RELATIONS, max_size=5)] * 3, st.sampled_from(["all", "ncsubj", "head-dependent"]))
def test_sorting_by_words_first_changes_no_matching(match, both, gold, test, slots):
    need(compiled.in_use(), "the compiled kernel")
    rules = RelationRules(RelationOptions(match=match, slots=slots), RASP)
    short, long = (Matcher(rules, keep_order)(both + gold, test + both) for keep_order in (False, True))
    assert list(map(Counter, short)) == list(map(Counter, long))


@pytest.mark.parametrize("at_once", [5, 1000])
@example(["(det a:1 b:2)"] * 3 + ["2", "(det a b)", "3", "(det a b)", "(det a:3 b)", "(det a b)", "4"])
@given(st.lists(st.sampled_from(LINES[:9]) | st.sampled_from(LINES), max_size=30))
def test_taking_plain_sentences_first_changes_no_sentence_warning_or_error(at_once, lines):
    def outcome(read):
        notices = []
        file = TextFile.holding("\n".join([*lines[:1], "1", *lines[1:]]), "f", notices.append)
        try:
            found = list(read(file, Reading(vocabulary=RASP.vocabulary)))
        except InputError as error:
            return str(error)
        return [each._replace(lines=list(each.lines)) for each in found], notices

    with patch.object(plain_sentences, "_AT_ONCE", at_once):
        assert outcome(gr.read) == outcome(lambda file, how: sentences(file, numbered(file, file.blocks()), how))
