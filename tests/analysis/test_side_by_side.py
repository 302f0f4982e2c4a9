import formats
import pytest
from support import gr_file, tree, tree_file

import parseval


@pytest.fixture
def three(write):
    """Bracket F1 is 100, 50 and 0, and GR F1 is 0, 100 and 50."""
    write("gold.mrg", tree_file("(S (A a) b)", "(S (A c) d)", "(S (A e) f)"))
    write("test.mrg", tree_file("(S (A a) b)", "(S (B c) d)", "(T (B e/Y) f)"))
    write("gold.gr", gr_file("det a b", "det c d", "det e f, aux f e"))
    write("test.gr", gr_file("det b a", "det c d", "det e f, conj f e"))


@pytest.mark.usefixtures("three")
def test_the_two_measures_are_correlated_over_sentences(command):
    agreement = command("report -g e gold test --format json").json["systems"][0]["agreement"]
    # The deviations are (50, 0, -50) and (-50, 50, 0).
    assert (agreement["pearson"], agreement["spearman"]) == pytest.approx((-0.5, -0.5))
    assert agreement["widest"][0] == {"sentence": 1, "brackets": 100, "gr": 0}


@pytest.mark.usefixtures("three")
def test_confusions_are_of_labels_over_one_span_of_tags_and_of_types(command):
    system = command("report -g e --by label,tag gold test --format json").json["systems"][0]

    def confusions(half, by):
        return [tuple(each.values()) for each in system[half]["by"][by]["confusions"]]

    assert confusions("brackets", "label") == [("A", "B", 2), ("S", "T", 1)]
    assert confusions("brackets", "tag") == [("X", "Y", 1)]
    assert confusions("gr", "label") == [("aux", "conj", 1)]


@pytest.mark.usefixtures("sample")
class TestTheSample:
    def test_the_report_says_when_the_measures_rank_the_systems_differently(self, command):
        assert "chunky beats heady on brackets, but loses on GRs" in command("report -p COLLINS gold chunky heady").out
        assert "differently" not in command("report -p COLLINS gold chunky gold").out

    @pytest.mark.parametrize("match", "hs")
    def test_the_rows_of_every_breakdown_add_up_to_the_totals(self, command, match):
        line = f"report -p COLLINS -g {match} --by label,tag,length gold heady --format json"
        brackets, gr = map(command(line).json["systems"][0].get, ("brackets", "gr"))

        def sums(half, by):
            return [
                sum(row[key] for row in half["by"][by]["rows"].values()) for key in ("gold_matched", "gold", "test")
            ]

        for half, total in ((brackets, brackets["all"]), (gr, gr["micro"])):
            assert sums(half, "label") == sums(half, "length") == [total["matched"], total["gold"], total["test"]]
        assert sums(brackets, "tag")[:2] == [brackets["all"]["correct_tags"], brackets["all"]["words"]]

    @pytest.mark.parametrize(("suffix", "has", "lacks"), [("mrg", "Bracket F1", "GR F1"), ("gr", "GR F1", "Bracket")])
    def test_either_half_can_stand_alone(self, command, suffix, has, lacks):
        out = command(f"report -p COLLINS gold.{suffix} heady.{suffix}").out
        assert has in out
        assert lacks not in out

    def test_derived_rows_are_marked_and_equal_those_of_the_converted_files(self, command):
        command("convert --to gr chunky.mrg --output g"), command("convert --to gr heady.mrg --output h")
        derived = command("report -p COLLINS --derive chunky.mrg heady.mrg --format json").json["systems"][0]["gr"]
        assert derived["relations"] == command("gr g h --format json").json["relations"]
        assert "gold and test derived from trees" in command("report -p COLLINS --derive gold.mrg heady.mrg").out

    def test_a_perfect_parse_without_traces_gets_the_golds_derived_relations(self, command, write):
        write("g", tree_file("(S (NP-SBJ-1 It/PRP) (VP was/VBD (VP sold/VBN (NP *-1/-NONE-) (NP-TMP May/NNP))))"))
        write("t", tree_file("(S (NP It/PRP) (VP was/VBD (VP sold/VBN (NP May/NNP))))"))
        outcome = command("report -p COLLINS --derive g t --format json")
        assert outcome.json["systems"][0]["gr"]["micro"]["f1"] == 100
        assert "no-function-tags,no-traces" in outcome.json["signature"]
        assert "t lacks the traces and function tags" in outcome.err

    def test_deriving_from_other_labels_is_warned_of(self, command):
        assert "not the Penn Treebank's" in command("gr german-gold.export german-parsed.discbracket").err

    @pytest.mark.parametrize("sentences", [3, 60])
    def test_trees_and_relations_of_different_corpora_are_refused(self, command, write, sentences):
        write("other.gr", gr_file(*["det zebra yonder"] * sentences))
        code, _, err = command("report gold.mrg,other.gr heady.mrg,other.gr")
        assert code == 1
        assert "different corpora" in err


def test_dependencies_put_las_and_uas_beside_the_brackets(command, write):
    for name, conll in (("gold", formats.CONLL), ("test", formats.CONLL.replace("cop", "aux"))):
        write(f"{name}.conllu", conll), write(f"{name}.ptb", tree_file("(S Ann 's out)", "(S Go)"))
    rows = command("report gold test --format csv").out
    assert all(row in rows for row in ("Bracket F1,100.00", "LAS,75.00", "UAS,100.00"))


@pytest.mark.usefixtures("sample")
class TestAnyMeasure:
    @pytest.mark.parametrize(
        ("measure", "files"),
        [
            ("brackets", "chunky.mrg heady.mrg"),
            ("gr", "gold.mrg heady.mrg"),
            ("deps", "ud-gold.conllu ud-parsed.conllu"),
            ("spans", "gold.mrg induced.mrg"),
            ("fame", "gold.gr heady.mrg"),
        ],
    )
    def test_a_system_has_what_the_measures_own_command_gives(self, command, measure, files):
        (system,) = command(f"report --measure {measure} --format json {files}").json["systems"]
        assert system[measure] == command(f"{measure} --format json {files}").json
        assert "<figure" in command(f"report --measure {measure} --significance --trials 9 --format html {files}").out

    def test_dependencies_get_the_rows_of_the_ud_scorer_and_the_json_keeps_gr(self, command):
        title, _, _, *rows = command("report ud-gold.conllu ud-parsed.conllu").out.splitlines()
        assert (title, [row.split()[0] for row in rows[:5]]) == ("Dependencies", ["UAS", "LAS", "CLAS", "MLAS", "BLEX"])
        (system,) = command("report --format json ud-gold.conllu ud-parsed.conllu").json["systems"]
        assert system["gr"]["las"] == system["deps"]["metrics"]["LAS"]["f1"]
        assert "GR F1" in command("report --only nsubj ud-gold.conllu ud-parsed.conllu").out

    def test_a_measure_with_nothing_to_read_is_refused(self, command):
        assert "--measure deps needs CoNLL dependencies" in command("report --measure brackets,deps gold heady").err

    def test_the_interval_of_spans_is_that_of_the_mean_over_sentences(self):
        """Half the sentences have F1 100, with no span at all, and half have 0. One-word sentences are not scored."""
        gold = [tree("(S a/NN b/NN)"), tree("(S (NP c/NN d/NN) e/NN)"), tree("(S f/NN)")] * 50
        test = ["(a b)", "(c (d e))", "(f)"] * 50
        result = parseval.compare(gold, [test], measure="spans", significance=True, page=False)
        assert result.to_dict()["systems"][0]["spans"]["interval"] == pytest.approx([40, 60], abs=1)


def test_the_table_of_disagreements_prefers_a_sentence_with_something_in_it(command, write):
    (
        write("g.mrg", tree_file("(S a)", "(S (A b c) (A d e) (A f g))")),
        write("t.mrg", tree_file("(T a)", "(S b c d e f g)")),
    )
    write("g.gr", gr_file("det a a", "det b c, det d e, det f g, det b d"))
    outcome = command("report --format json g t.mrg,g.gr").json["systems"][0]["agreement"]
    assert [[each["sentence"] for each in outcome[key]] for key in ("widest", "telling")] == [[1, 2], [2, 1]]


def test_sentences_that_spans_does_not_score_are_not_drawn():
    gold = [tree("(S (NP a/NN b/NN) c/NN)"), *[tree("(S d/NN)")] * 9]
    result = parseval.compare(gold, [gold], measure="spans", significance=True, trials=99, page=False)
    assert result.to_dict()["systems"][0]["spans"]["interval"] == [100, 100]
