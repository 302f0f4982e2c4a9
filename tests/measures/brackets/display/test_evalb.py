import pytest
from support import tree_file

# The widths are those of evalb's printf formats.
ROW = "%4d  %3d    %d  %6.2f %6.2f   %3d    %3d  %3d    %3d   %4d  %4d   %6.2f"
TOTALS = "                %6.2f %6.2f %6d %5d %5d  %5d  %5d %5d   %6.2f"

pytestmark = pytest.mark.usefixtures("both_paths")


@pytest.fixture
def lines(command, write):
    def lines(golds, tests, flags=""):
        return command(f"brackets {flags}", write("g", tree_file(*golds)), write("t", tree_file(*tests))).out.split(
            "\n"
        )

    return lines


def test_a_pipe_gets_a_row_for_each_sentence_the_totals_and_two_summaries(lines):
    out = lines(["(S (A a b) (B c))", "(S d)", "(S e)"], ["(S a (A b c/Y))", "(())", "(S f)"], "-c 2")
    assert out[2:8] == [
        "=" * 76,
        ROW % (1, 3, 0, 100 / 3, 50, 1, 3, 2, 1, 3, 2, 200 / 3),
        ROW % (2, 1, 2, *[0] * 9),
        ROW % (3, 1, 1, *[0] * 9),
        "=" * 76,
        TOTALS % (100 / 3, 50, 1, 3, 2, 1, 3, 2, 200 / 3),
    ]
    assert out[8:12] == ["=== Summary ===", "", "-- All --", "Number of sentence        =      3"]
    assert out[17] == "Bracketing FMeasure       =  40.00"
    assert out[24:26] == ["-- len<=2 --", "Number of sentence        =      2"]


def test_the_totals_leave_out_the_brackets_when_a_side_has_none(lines):
    assert lines(["(S a)"], ["(TOP a)"], "-p COLLINS")[5] == "      1     1   100.00"


def test_f_is_zero_when_nothing_matches_and_no_number_when_nothing_is_scored(lines):
    figures = [line.split()[-1] for line in lines(["(S a b)"], ["(T a b)"], "-c 1") if "FMeasure" in line]
    assert figures == ["0.00", "-nan"]


def test_debug_lists_each_brackets_fate_after_the_summaries(lines):
    out = [line.split() for line in lines(["(S (A a b) c)"], ["(S a (B b c))"], "-d")[-5:-1]]
    assert [line[:3] for line in out] == [
        ["matched", "S", "1-3"],
        ["missing", "A", "1-2"],
        ["extra", "B", "2-3"],
        ["crossing", "B", "2-3"],
    ]
