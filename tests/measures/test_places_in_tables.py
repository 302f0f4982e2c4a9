"""Each figure stands in the table, the row and the column that name it."""

import re

import pytest
from figures.lopsided import GOLD_ARCS, TEST_ARCS, conllu
from support import gr_file, tree

import parseval

# The first test has 2 of the 4 brackets, and 3 others, of which 1 crosses. Its trace has lost its antecedent.
GOLD = [
    tree("(S (NP-1 Owls/NNS) (VP hunt/VBP (NP *-1/-NONE-) (NP old/JJ voles/NNS)))"),
    tree("(S (NP We/PRP) (VP left/VBD early/RB))"),
]
TEST = [tree("(S (NP Owls/NNS) (NP (VP hunt/VBP (NP */-NONE-) old/JJ) (NP voles/NNS)))"), GOLD[1]]
GOLD_GRS = gr_file("ncsubj hunt Owls _, dobj hunt voles, ncmod _ voles old", "ncsubj left We _")
TEST_GRS = gr_file("ncsubj hunt Owls _, obj hunt voles", "ncsubj left We _")
TALLY, GROUPS = "Gold|Test|Matched|Precision|Recall|F1", {"groups": ["x", "y"]}


def assert_shows(result, *tables):
    """Each table is given by some of its lines in order, with bars between cells and `*` for any cell."""
    lines = ["|".join(re.split(r"\s{2,}", line.strip())) for line in result.render().splitlines()]
    for table in tables:
        rest = iter(lines)
        for wanted in table:
            pattern = re.escape(wanted).replace(r"\*", "[^|]*")
            assert any(re.fullmatch(pattern, line) for line in rest), "\n".join([wanted, "is not in", *lines])


def test_brackets_with_traces_errors_and_groups():
    assert_shows(
        parseval.score_brackets(GOLD, TEST, "COLLINS", traces=True, by="error", **GROUPS),
        [
            "Empty elements",
            f"Items|{TALLY}",
            "All, with their antecedents|1|1|0|0.00|0.00|0.00",
            "Those with antecedents|1|0|0|0.00|0.00|0.00",
            "Elements alone|1|1|1|100.00|100.00|100.00",
            "Empty elements by kind",
            f"Antecedent|Category|Kind|{TALLY}",
            "NP|NP|*|1|0|0|0.00|0.00|0.00",
            "-|NP|*|0|1|0|0.00|0.00|0.00",
        ],
        ["Types of error", "Type|Errors|Brackets", "Coordination|0|0", "Total|*|5"],
        [
            "Groups",
            "Group|Sentences|Recall|Precision|F1|Trace F1",
            "x|1|50.00|40.00|44.44|0.00",
            "y|1|100.00|100.00|100.00|-",
            "All sentences|2|71.43|62.50|66.67|0.00",
            "Mean of the groups|-|75.00|70.00|72.22|0.00",
        ],
    )


def test_brackets_side_by_side():
    assert_shows(
        parseval.compare(GOLD, {"a": TEST, "b": [None, GOLD[1]]}, "COLLINS", traces=True, by="error", page=False),
        [
            "Zero crossings (% of sentences)|50.00|100.00",
            "Mean crossings per sentence|0.50|0.00",
            "Bracket recall|71.43|100.00",
            "Bracket precision|62.50|100.00",
            "Bracket F1|66.67|100.00",
            "sentences scored|2|1",
            "sentences failed|0|1",
            "Trace F1|0.00|-",
            "Trace F1, those with antecedents|0.00|-",
            "Trace F1, ignoring antecedents|100.00|-",
        ],
        ["Type|a errors|b errors|a brackets|b brackets", "Total|*|0|5|0"],
    )


def test_spans():
    """The first test has 1-4 and 1-3 for the gold's 1-4 and 2-4, and the second has the gold's 1-3."""
    assert_shows(
        parseval.score_spans(GOLD, TEST, **GROUPS),
        [
            "Unlabelled spans",
            "Trees|Sentence F1|Corpus F1|Precision|Recall",
            "Test|75.00|66.67|66.67|66.67",
            "Left-branching|0.00|0.00|0.00|0.00",
            "2 sentences *",
        ],
        ["Recall by label", "Label|Gold|Matched|Recall", "VP|2|2|100.00", "NP|1|0|0.00"],
        ["Group|Right-branching|Sentences|Sentence F1|Corpus F1", "All sentences|100.00|2|75.00|66.67"],
    )
    assert_shows(
        parseval.compare(GOLD, [TEST], measure="spans", page=False),
        ["Span F1 (mean over sentences)|75.00", "Span F1 (corpus)|66.67", "right-branching baseline|100.00"],
        ["sentences scored|2"],
    )


def test_ranked_parses():
    assert_shows(
        parseval.score_nbest([[TEST[0], GOLD[0]], [GOLD[1]]], GOLD, "COLLINS", **GROUPS),
        ["Coverage and ambiguity", "Measure|Value", "Parses|3", "Parse base|0.408", "Average parse base|1.091"],
        ["Against the gold", "Measure|Value", "Mean reciprocal rank (%)|75.00"],
        [
            "The best of the top k parses",
            "k|Exact match|Oracle precision|Oracle recall|Oracle F1",
            "1|50.00|62.50|71.43|66.67",
            "2|100.00|100.00|100.00|100.00",
        ],
        ["Group|Sentences|Coverage|First F1", "x|1|100.00|44.44"],
    )


def test_relations_under_three_matches():
    assert_shows(
        parseval.score_relations(GOLD_GRS, TEST_GRS, match="equality", original=True, unlabelled=True, **GROUPS),
        [
            "Averages",
            "Micro|66.67|50.00|57.14",
            "2 sentences; rasp inventory, equality match, all slots.",
            "Averages under the original match",
            "Micro|100.00|75.00|85.71",
            "Averages under the unlabelled match",
            "Micro|100.00|75.00|85.71",
        ],
        ["Group|Sentences|Recall|Precision|F1", "x|1|33.33|50.00|40.00"],
    )
    assert_shows(
        parseval.compare(GOLD_GRS, [TEST_GRS], match="equality", page=False),
        ["GR recall|50.00", "GR precision|66.67", "GR F1|57.14", "sentences scored|2", "GRs: micro average, *"],
    )


@pytest.mark.parametrize(
    ("files", "options", "note"),
    [
        ((GOLD_GRS, TEST_GRS), {"threshold": 0.5, "partial_credit": 0.25}, "slots, threshold 0.5, partial credit 0.25"),
        ((GOLD_GRS, TEST_GRS), {"compat": "rasp2006", "only": "obj,det"}, "slots, rasp2006 rules, only det and obj"),
        ((GOLD, TEST), {}, "all slots, gold and test derived from trees"),
        ((GOLD_ARCS, TEST_ARCS), {"punct": "form", "subtypes": True}, "slots, no punctuation by form, with subtypes"),
    ],
)
def test_the_note_under_the_relations_names_each_rule(files, options, note):
    assert f"{note}." in " ".join(parseval.score_relations(*files, **options).render().split())


def test_fame():
    gold = ["subj(hunt, Owls) dobj(hunt, voles) mod(voles, old)", "subj(left, We)"]
    test = ["subj(hunt, Owls) pred(hunt, voles)", "subj(left, We)"]
    gold, test = (
        "".join(f"{n}\n{x.replace(') ', ')' + chr(10))}\n\n" for n, x in enumerate(y, 1)) for y in (gold, test)
    )
    assert_shows(
        parseval.score_fame(gold, test, **GROUPS),
        ["FAME", f"Level|{TALLY}", "Type|4|3|2|66.67|50.00|57.14", "Overall|12|9|8|88.89|66.67|76.19", "2 sentences*"],
        ["Group|Sentences|Terms|Order|Type|Features|Overall", "x|1|80.00|80.00|40.00|*|66.67"],
    )
    assert_shows(
        parseval.compare(gold, [test], measure="fame", page=False),
        ["FAME terms F1|85.71", "FAME type F1|57.14", "FAME overall F1|76.19", "sentences scored|2"],
    )


def test_dependencies():
    """Of 9 gold words and 8 test words, 7 are aligned. Of those, 6 have the right head, and 5 the label as well."""
    assert_shows(
        parseval.score_dependencies(GOLD_ARCS, TEST_ARCS, **GROUPS),
        [
            "Dependencies",
            "Metric|Precision|Recall|F1|Aligned accuracy",
            "Words|87.50|77.78|82.35|-",
            "UAS|75.00|66.67|70.59|85.71",
            "Labels and whole sentences",
            "Figure|Gold|Right|Score",
            "Label accuracy|9|6|66.67",
            "Labelled complete match|2|0|0.00",
            "Unlabelled complete match|2|0|0.00",
        ],
        ["Group|Sentences|UAS|LAS|CLAS|MLAS|BLEX", "x|1|80.00|60.00|*|*|*"],
    )
    assert_shows(
        parseval.score_dependencies(GOLD_ARCS, TEST_ARCS, counts=True),
        ["Metric|Matched|Gold|Test|Aligned", "LAS|5|9|8|7"],
    )
    assert_shows(
        parseval.compare(GOLD_ARCS, [TEST_ARCS], measure="gr,deps", page=False),
        ["GR F1|58.82", "sentences scored|2", "LAS|58.82", "UAS|70.59", "UAS|70.59", "LAS|58.82", "sentences scored|2"],
    )


def test_the_rows_that_need_heads_keep_their_places_where_there_are_none():
    result = parseval.score_dependencies(conllu("a 0 root X; b 1 dep Y"), conllu("a _ _ X; b _ _ X"))
    assert_shows(result, ["UPOS|50.00|50.00|50.00|50.00", "UAS|-|-|-|-", "BLEX|-|-|-|-"])


@pytest.mark.parametrize(
    ("measure", "gold", "test", "missing", "extra"),
    [
        ("spans", GOLD[:1], TEST[:1], "old voles", "hunt old"),
        ("fame", "1\nsubj(a, b)\nmod(a, c)\n", "1\nsubj(a, b)\ndobj(a, c)\n", "mod(a, c)", "dobj(a, c)"),
    ],
)
def test_a_sentence_is_listed_with_what_is_missing_and_what_is_extra(measure, gold, test, missing, extra):
    assert_shows(parseval.diff(gold, test, measure=measure), [f"- {missing}", f"+ {extra}"])
    assert_shows(parseval.diff(gold, gold, new=test, measure=measure), ["*, old: *", "*, new: *", f"- {missing}"])
    (view,) = (each[measure] for each in parseval.diff(gold, test, measure=measure).to_dict()["sentences"])
    assert (view["missing"], view["extra"]) == ([missing], [extra])
