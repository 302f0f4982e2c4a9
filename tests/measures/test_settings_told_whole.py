"""A wrong setting is refused with its name, its value and what it should be."""

import io
import pickle

import pytest
from support import tree

import parseval

TREES, GRS = [tree("(S a b)")], [["(det owl the)"]]


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"first": 0}, "`first` is 0; give a whole number, from 1 to 4,611,686,018,427,387,904"),
        ({"threshold": 2}, "`threshold` is 2; give a number from 0 to 1"),
        (
            {"match": "x"},
            "'x' is no choice for `match`; use one of original, equality, subsumption, hierarchy, unlabelled",
        ),
        ({"encoding": 3}, "`encoding` is 3; give a string"),
        ({"only": [3]}, "`only` is [3]; give a list of names"),
        ({"by": "x"}, "'x' is no choice here; use `by` label, length, arc-length, direction, file"),
        ({"groups": {"x"}}, "`groups` is {'x'}; give a file or a list, in the order of the sentences"),
        ({"groups": ["x"], "by": "file"}, "give either `groups` or by='file'"),
        ({"inventory": 3}, "expected the path or name of a .inventory file, not int"),
    ],
)
def test_an_option_of_relations(options, told):
    with pytest.raises(parseval.UsageError) as refusal:
        parseval.score_relations(GRS, GRS, **options)
    assert str(refusal.value) == told


@pytest.mark.parametrize(
    ("options", "told"),
    [
        ({"cutoff": -1}, "`cutoff` is -1; give a whole number, 0 or more"),
        ({"top": [0]}, "`top` is 0; give a whole number, 1 or more"),
        ({"params": 3}, "`params` is 3; give a path or a bundled name, or a list of them"),
    ],
)
def test_an_option_of_trees(options, told):
    with pytest.raises(parseval.UsageError) as refusal:
        (parseval.score_nbest if "top" in options else parseval.score_brackets)(TREES, TREES, **options)
    assert str(refusal.value) == told


OWN_LINE = "give each entry, and each comment, a line of its own"


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("EQ_LABEL A", f"p:1: EQ_LABEL takes two values; {OWN_LINE}"),
        ("DELETE_BEFORE_SISTER A B C", f"p:1: DELETE_BEFORE_SISTER takes two values; {OWN_LINE}"),
        ("DELETE_LABEL , # a comma", f"p:1: DELETE_LABEL takes one value; {OWN_LINE}"),
        ("CUTOFF_LEN -1", "p:1: CUTOFF_LEN takes a whole number, not '-1'; mend it"),
        ("DEBUG -2", "p:1: DEBUG takes a whole number, not '-2'; mend it"),
        ("\n(S a)\nb", "p:2: unknown key '(S': this is not a parameter file; try params='COLLINS.prm'"),
        ("LABELED 1" + "\nx" * 101, "p:2: unknown key 'x': this is not a parameter file; try params='COLLINS.prm'"),
    ],
    ids=range(7),
)
def test_a_faulty_parameter_file(write, text, told):
    with pytest.raises(parseval.InputError) as refusal:
        parseval.score_brackets(TREES, TREES, write("p", text))
    assert str(refusal.value) == told


@pytest.mark.parametrize(
    ("text", "told"),
    [
        ("# none", ["p: this parameter file sets nothing, so the defaults apply; check that it is whole"]),
        ("DISC_ONLY 1\nDEP 0\nDEBUG -1\nCUTOFF_LEN 9 words", ["p:1: DISC_ONLY has no effect; remove it"]),
        ("labeled 1\nTED 0", ["p:1: unknown key 'labeled' is ignored; did you mean LABELED?"]),
        (
            "x\n" * 100 + "LA 0",
            [f"p:{n}: unknown key 'x' is ignored; remove it, or put # before it" for n in range(1, 101)],
        ),
    ],
    ids=range(4),
)
def test_a_doubtful_parameter_file(write, text, told):
    result = parseval.score_brackets(TREES, TREES, [write("p", text), "COLLINS"])
    assert list(map(str, result.warnings)) == told


def test_a_result_can_be_pickled_though_an_option_was_an_open_file(write):
    with open(write("groups", "x\n"), encoding="utf-8") as groups:
        result = parseval.score_relations(GRS, GRS, groups=groups, text=io.StringIO("the owl\n"), match="e")
    copy = pickle.loads(pickle.dumps(result))
    assert (copy.signature, copy.groups["x"].score) == (result.signature, 100)


@pytest.mark.parametrize(
    ("name", "flag", "heading"),
    [("gr", "--match", "Scoring relations"), ("gr", "--punct", "Scoring dependencies"), ("gr", "--by", "More to show")],
)
def test_a_flag_stands_under_the_heading_of_its_class_or_its_own(command, name, flag, heading):
    (panel,) = (each for each in command(f"{name} --help").out.split("╭") if f"│ {flag} " in each)
    assert heading in panel.splitlines()[0]
