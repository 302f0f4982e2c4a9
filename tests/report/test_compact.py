"""The compact table, and the captions of all the report's tables. The figures are worked out beside each corpus."""

import csv
import io
import re

import pytest
from markdown_it import MarkdownIt

import parseval
from parseval.report.compact import short_names
from parseval.report.rows import ranked

# The gold has three brackets. WRONG gets one of its two right and crosses one; FLAT has only the root.
RIGHT = "(S (NP (D a) (N b)) (VP (V c) (N d)))"
WRONG = "(S (D a) (X (N b) (V c)) (N d))"
FLAT = "(S (D a) (N b) (V c) (N d))"
FAILED = "(())"
GROUPS = ["cs-ud-test", "en-ud-test", "en-ud-test", "en-ud-test"]
# In cs, P and R are 100 and 100. In en, they are 5/7 and 5/9, so F1 is 62.50. Pooled, F1 is 16/22.
OLD = [RIGHT, RIGHT, WRONG, WRONG]
# In cs, they are 1/1 and 1/3, so F1 is 50. In en, they are 100 and 100. Pooled, F1 is 20/22.
NEW = [FLAT, RIGHT, RIGHT, RIGHT]


def compared(systems=None, times=1, **options):
    def repeated(system):
        return parseval.Runs([run * times for run in system]) if isinstance(system, tuple) else system * times

    systems = {name: repeated(each) for name, each in (systems or {"old": OLD, "new": NEW}).items()}
    return parseval.compare([RIGHT] * 4 * times, systems, **{"groups": GROUPS * times, "page": False, **options})


def sheet(result):
    return list(csv.reader(io.StringIO(result.render("csv"))))


def bold(result):
    """The bold figures of each row, by its name. Of two rows with one name, the later is kept."""
    rows = (line.split("|") for line in result.render("markdown").splitlines() if line.startswith("|"))
    return {row[1].strip(): re.findall(r"\*\*([\d.]+)", "|".join(row[2:])) for row in rows}


class TestShapes:
    def test_systems_have_a_block_for_each_group_and_the_mean_last(self):
        assert sheet(compared(table="systems", figures=["recall", "f1"])) == [
            ["System", "cs Recall", "cs F1", "en Recall", "en F1", "Mean Recall", "Mean F1"],
            ["old", "100.00", "100.00", "55.56", "62.50", "77.78", "81.25"],
            ["new", "33.33", "50.00", "100.00", "100.00", "66.67", "75.00"],
        ]

    def test_groups_are_the_same_turned_over(self):
        assert sheet(compared(table="groups", figures=["recall", "precision"], digits=0)) == [
            ["Group", "old Recall", "old Precision", "new Recall", "new Precision"],
            ["cs", "100", "100", "33", "100"],
            ["en", "56", "71", "100", "100"],
            ["Mean", "78", "86", "67", "100"],
        ]

    def test_means_are_of_the_groups_and_not_pooled(self):
        result = compared(table="means", digits=3)
        assert sheet(result) == [["System", "F1"], ["old", "81.250"], ["new", "75.000"]]
        assert result.render().startswith("Bracket F1, averaged over 2 groups\n")

    @pytest.mark.parametrize("table", ["systems", "means"])
    def test_without_groups_there_is_one_block(self, table):
        assert sheet(compared(table=table, groups=None)) == [["System", "F1"], ["old", "72.73"], ["new", "90.91"]]

    def test_a_group_named_mean_keeps_a_block_of_its_own(self):
        latex = compared(table="systems", figures=["recall", "f1"], groups=["x", *["Mean"] * 3]).render("latex")
        assert r"\multicolumn{2}{c|}{Mean} & \multicolumn{2}{c}{Mean}" in latex

    def test_plain_text_has_headings_over_their_columns_and_a_rule_before_the_mean(self):
        assert compared(table="systems", figures=["recall", "f1"], digits=1).render().splitlines()[:6] == [
            "Bracket recall and F1 by group",
            "        ---- cs -----  ---- en ----- | --- Mean ---",
            "System  Recall   F1    Recall   F1   | Recall   F1",
            "-------------------------------------+-------------",
            "old     100.0   100.0   55.6    62.5 |  77.8   81.2",
            "new      33.3    50.0  100.0   100.0 |  66.7   75.0",
        ]

    @pytest.mark.parametrize("width", [40, 48, 60, 80])
    @pytest.mark.parametrize("table", ["systems", "groups"])
    def test_a_terminal_gets_every_figure_within_its_width(self, table, width):
        systems = {"a-very-long-name_of-a-system/with-many-parts": (OLD, NEW), "漢字" * 12: (NEW, NEW, OLD)}
        result = compared(systems, table=table, figures=["recall", "precision", "f1"])
        shown = result.render("terminal", width)
        assert max(len(line) + line.count("漢") + line.count("字") for line in shown.splitlines()) <= width
        cells = [sorted(re.findall(r"[\d.]+ ±[\d.]+", text)) for text in (shown, result.render())]
        assert cells[0] == cells[1] and len(cells[0]) == 18

    @pytest.mark.parametrize("table", ["systems", "groups"])
    def test_names_stay_text_in_rows_and_in_headings(self, table):
        result = compared({"<b>|x": OLD, "=[/]": NEW}, table=table, figures=["recall", "f1"])
        for page in (result.render("html"), MarkdownIt().enable("table").render(result.render("markdown"))):
            assert "&lt;b&gt;|x" in page and "<b>|x" not in page
        assert "'=[/]" in result.render("csv") and "=[/]" in result.render("terminal")


@pytest.mark.parametrize(
    ("names", "short"),
    [
        ("cs_pdt-ud-test en_ewt-ud-test", "cs_pdt en_ewt"),
        ("ud/test.cs ud/test.en", "cs en"),
        ("test-news-1 test-web-1", "news web"),
        ("en_ewt en_ewt_big", "ewt ewt_big"),
        ("finnish flemish", "finnish flemish"),
        ("en-ud-test", "en-ud-test"),
        ("a- a-b", "a- a-b"),
    ],
)
def test_only_whole_words_that_all_names_share_are_dropped(names, short):
    assert list(short_names(names.split()).values()) == short.split()


class TestBold:
    def test_the_mean_and_the_pooled_figure_each_have_their_own_winner(self):
        rows = bold(compared())
        assert (rows["All sentences"], rows["Mean of the groups"]) == (["90.91"], ["81.25"])

    def test_fewer_crossings_are_better(self):
        assert bold(compared(table="groups", figures="average_crossing"))["en"] == ["0.00"]

    @pytest.mark.parametrize(("digits", "best"), [(1, [True, True, False]), (2, [False, True, False])])
    def test_figures_that_print_the_same_are_tied(self, digits, best):
        assert [cell.best for cell in ranked([[80.11], [80.14], [70.0]], digits)] == best

    def test_a_run_that_fails_on_a_whole_group_wins_nothing_by_it(self):
        """Its pooled F1 of 100 is of the other group alone."""
        result = compared({"old": OLD, "crashed": [RIGHT, FAILED, FAILED, FAILED]})
        rows = bold(result)
        assert (rows["Bracket F1"], rows["All sentences"]) == (["72.73"], ["72.73"])
        assert rows["Mean of the groups"] == ["81.25"]
        assert re.search(r"Mean of the groups +81.25 +50.00", result.render())
        assert "leaves out a whole group is not ranked (crashed)" in result.render()


class TestMarksAndCaptions:
    def test_a_dagger_takes_the_place_of_the_rows_of_significance(self):
        """The systems are the same in cs. In en, 60 sentences differ, all one way."""
        result = compared({"old": OLD, "new": [RIGHT] * 4}, 30, table="systems", significance=True, trials=999)
        text = result.render()
        assert re.search(r"new +100.00 +100.00† \| 100.00†\n", text) and "interval" not in text
        assert "† p < 0.05 against old, by paired randomisation, with Holm's correction." in text
        assert "two single runs compares those outputs" in text and "too few" not in text
        assert sheet(result)[2] == ["new", "100.00", "0", "100.00", "1", "100.00", "1"]

    def test_too_few_trials_are_named(self):
        """The least p-value is 1/30, and Holm's correction for two groups doubles it."""
        text = compared({"old": OLD, "new": NEW}, 30, table="groups", significance=True, trials=29).render()
        assert "29 trials are too few for any corrected p-value to reach 0.05" in text

    @pytest.mark.parametrize(("times", "named"), [(9, ["cs and en"]), (10, ["cs"]), (30, [])])
    def test_groups_of_under_30_sentences_are_named(self, times, named):
        text = compared(times=times, table="groups", significance=True, trials=99).render()
        assert re.findall(r"under 30 sentences \((.*)\), intervals are too narrow", text) == named

    def test_runs_have_their_deviation_and_another_test(self):
        """The two runs' means are 81.25 and 75."""
        result = compared({"a": (OLD, NEW), "b": NEW}, table="means", significance=True, trials=99)
        assert sheet(result)[:2] == [["System", "F1", "F1 sd", "F1 significant"], ["a", "78.12", "4.42", "0"]]
        text = result.render()
        assert "Mean ± s.d. of 2 runs." in text and "No difference from a has p < 0.05, by Welch's t" in text
        assert "†" not in text and "single runs" not in text

    def test_a_star_marks_what_leaves_out_failed_sentences(self):
        systems = {"some": [RIGHT, RIGHT, RIGHT, FAILED]}
        text = compared(systems, table="systems").render()
        assert re.search(r"some +100.00 +100.00\* \| 100.00\*\n\* Leaves out failed sentences.\n\n", text)
        assert "*" not in compared(systems, table="systems", count_failures=True).render()

    @pytest.mark.parametrize("table", [None, "systems", "groups", "means"])
    def test_the_caption_says_when_a_group_counted_as_0(self, table):
        note = "in which a run scored nothing counts as 0 (b)"
        assert note in compared({"a": OLD, "b": (NEW, [FAILED, *NEW[1:]])}, table=table).render()
        assert "counts as 0" not in compared(table=table).render()

    def test_the_usual_table_says_when_it_is_pooled(self):
        assert "pooled over the 2 groups" in compared().render()
        assert "pooled" not in compared(groups=None).render()


class TestTheUsualOutput:
    def test_each_chosen_figure_has_a_table_of_groups(self):
        text = compared(figures=["precision", "complete_match"], digits=1).render()
        assert re.findall(r"(.*) by group", text) == ["Bracket precision", "Complete match"]
        assert re.findall(r"Mean of the groups +(.*)", text) == ["85.7  100.0", "66.7   50.0"]

    def test_a_chosen_figure_gets_a_row_in_the_main_table(self):
        assert re.search(r"Complete match +50.00 +75.00", compared(figures="complete_match", groups=None).render())

    def test_a_caption_names_only_the_first_pairs_that_the_measures_disagree_on(self, command, sample):
        """Each of three copies of chunky beats each of three of heady on brackets, and loses on GRs."""
        systems = (f"{name}{copy}={name}" for name in ("chunky", "heady") for copy in "123")
        text = command("report -p COLLINS gold", *systems).out
        assert text.count("but loses on GRs") == 6 and "3 more pairs" in text

    @pytest.mark.parametrize("format_", ["text", "csv", "markdown", "latex"])
    def test_digits_apply_to_intervals_and_breakdowns_too(self, format_):
        text = compared(digits=3, by="label", significance=True, trials=99).render(format_)
        assert "72.727" in text and not re.search(r"\b\d\d\.\d\d\b", text)


class TestThePage:
    def test_there_is_a_chart_of_each_chosen_figure_with_its_mean(self):
        page = compared(table="means", figures=["recall", "precision"], digits=1, page=True).render("html")
        charts = re.findall(r'<figure class="scores">\s*<figcaption>(.*?)<.*?title="old: (.*?)"', page, re.DOTALL)
        assert charts == [("Bracket recall", "77.8"), ("Bracket precision", "85.7")]

    def test_p_values_stand_beside_their_figures(self):
        page = compared(significance=True, trials=99, page=True).render("html")
        assert re.search(r'<th scope="col"[^>]*>p-value', page) and not re.search(r'"row"[^>]*>p-value', page)

    def test_a_note_is_no_warning(self, command, sample):
        page = command("report -p COLLINS --format html gold.mrg heady=runs/heady*").out
        assert "3 runs found" in page and "<aside" not in page
