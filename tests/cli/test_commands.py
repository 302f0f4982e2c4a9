from pathlib import Path

import formats
import pytest
from support import gr_file, tree_file

import parseval
from parseval.cli.app import COMMANDS
from parseval.report.render import FORMATS


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize("format_", FORMATS)
@pytest.mark.parametrize(
    "line",
    [
        "brackets -p COLLINS -d --extra --ted --by label,tag,length,error gold.mrg heady.mrg",
        "gr -o -u -m --sentences --all-schemes --by label,length --text text.txt gold.gr heady.gr",
        "report -p COLLINS --significance --trials 9 --by label gold chunky heady.mrg",
        "diff -p COLLINS gold heady",
        "fame gold.gr heady.mrg",
        "nbest ranked.nbest",
        "deps ud-gold.conllu ud-parsed.conllu",
        "spans gold.mrg induced.mrg",
    ],
    ids=lambda line: line.split()[0],
)
def test_every_command_signs_its_result_in_every_format(command, line, format_):
    code, out, _ = command(f"{line} --format {format_}")
    assert code == 0
    assert "parseval:" in out


FUNCTIONS = {
    "brackets -p COLLINS --by label,error --extra gold.mrg heady.mrg": lambda: parseval.score_brackets(
        "gold.mrg", "heady.mrg", "COLLINS", by=["label", "error"], extra=True
    ),
    "gr -g s -m --only arg gold.gr heady.gr": lambda: parseval.score_relations(
        "gold.gr", "heady.gr", match="s", confusion=True, only=["arg"]
    ),
    "deps --punct tag ud-gold.conllu ud-parsed.conllu": lambda: parseval.score_dependencies(
        "ud-gold.conllu", "ud-parsed.conllu", punct="tag"
    ),
    "spans --max-length 9 gold.mrg induced.mrg": lambda: parseval.score_spans("gold.mrg", "induced.mrg", max_length=9),
    "report -p COLLINS --significance --trials 9 gold a=chunky b=heady": lambda: parseval.compare(
        "gold", {"a": "chunky", "b": "heady"}, "COLLINS", significance=True, trials=9
    ),
    "diff -p COLLINS --worst 2 gold heady": lambda: parseval.diff("gold", "heady", "COLLINS", worst=2),
    "fame gold.gr heady.mrg": lambda: parseval.score_fame("gold.gr", "heady.mrg"),
    "nbest -p COLLINS ranked.nbest --gold gold.mrg": lambda: parseval.score_nbest(
        "ranked.nbest", "gold.mrg", "COLLINS"
    ),
    "demo": lambda: parseval.compare("gold", ["chunky", "heady"], "COLLINS", text="text.txt", significance=True),
}


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize("line", FUNCTIONS, ids=lambda line: line.split()[0])
def test_a_commands_json_is_its_functions_dictionary(command, line):
    assert command(f"{line} --format json").json == FUNCTIONS[line]().to_dict()


@pytest.mark.usefixtures("sample")
def test_convert_writes_what_its_function_yields(command):
    assert command("convert --to gr gold.mrg").out == "".join(parseval.convert_corpus("gold.mrg", "gr"))
    assert {line.split()[0] for line in FUNCTIONS} == set(COMMANDS) - {"convert"}


@pytest.mark.usefixtures("sample")
def test_the_released_json_keys_are_all_there(command):
    def has(data, keys):
        return set(keys.split()) <= set(data)

    report = command("report -p COLLINS gold heady --format json").json["systems"][0]
    figures = "sentences errors skipped valid matched gold test recall precision f1 complete_match average_crossing "
    for brackets in (report["brackets"], command("brackets -p COLLINS gold.mrg heady.mrg --format json").json):
        assert has(brackets, "signature")
        assert all(
            has(brackets[k], figures + "no_crossing two_or_less_crossing tagging_accuracy") for k in ("all", "cutoff")
        )
    for gr in (report["gr"], command("gr gold.gr heady.gr --format json").json):
        assert all(has(gr[key], "precision recall f1") for key in ("micro", "macro", "sentence_mean"))
        assert has(gr["relations"]["dobj"], "precision recall f1 gold test")
    fame = command("fame gold.gr heady.gr --format json").json
    assert has(fame["levels"], "terms order type features")
    assert has(fame["overall"], "precision recall f1")


@pytest.mark.parametrize("name", COMMANDS)
def test_help_fits_80_columns_and_ends_with_an_example(command, name):
    lines = command(f"{name} -h").out.rstrip().splitlines()
    assert max(map(len, lines)) <= 80
    assert lines[-1].strip().startswith(f"parseval {name}")


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize(
    ("line", "code", "advice"),
    [
        ("brackets chunky.mrg heady.mrg", 0, "punctuation is being scored; the usual setting is -p COLLINS.prm"),
        ("brackets gold.mrg heady.mrg", 1, "traces explain this, so add -p COLLINS.prm"),
        ("report -p COLLINS gold.gr heady.gr", 0, "the options for brackets change nothing"),
        ("brackets gold.mrg absent", 1, "absent: no such file"),
        ("brackets -p COLINS gold.mrg heady.mrg", 1, "bundled names: COLLINS"),
        ("report gold.mrg heady.gr", 1, "add --derive"),
        ("gr gold.gr heady.gr --output absent/out", 1, "cannot be written"),
        ("gr gold.gr heady.gr --output gold.gr", 2, "give another name"),
        ("brackets gold.mrg", 2, "parseval brackets --help"),
        ("brackets - -", 2, "only one file"),
        ("gr -g x gold.gr heady.gr", 2, "use one of"),
        ("gr --threshold 2 gold.gr heady.gr", 2, "from 0 to 1"),
        ("gr --by tag gold.gr heady.gr", 2, "use --by label"),
        ("report --seed 1 gold.gr heady.gr", 0, "add --significance"),
        ("nbest -k 2 heady.mrg", 0, "add --gold"),
        ("diff --sentence 61 gold.gr heady.gr", 2, "from 1 to 60"),
        ("score", 2, "use one of brackets"),
    ],
)
def test_a_mistake_is_told_what_to_do_next(command, line, code, advice):
    outcome = command(line)
    assert outcome.code == code
    assert advice in outcome.err


def test_the_command_line_wins_over_the_parameter_file(command, write):
    (
        write("p", "CUTOFF_LEN 9\nMAX_ERROR 0\n"),
        write("g", tree_file(*["(S a)"] * 3)),
        write("t", tree_file(*["(S b)"] * 3)),
    )
    assert command("brackets -p p g t").code == 1
    assert "-- len<=5 --" in command("brackets -c 5 -e 3 -p p g t").out


def test_an_output_file_is_replaced_whole_or_not_at_all(command, write):
    write("bad", formats.TREES + "(S (X a)\n"), write("good", formats.TREES), write("out", "before")
    assert command("convert --to trees bad --output out").code == 1
    assert Path("out").read_text() == "before"
    assert command("convert --to trees good --output out").out == ""
    assert Path("out").read_text().count("\n") == 2
    assert sorted(path.name for path in Path().iterdir()) == ["bad", "good", "out"]


@pytest.mark.parametrize(
    ("to", "score", "name"),
    [("gr", "gr", name) for name in ("GR", "RASP", "CANDC", "DEPBANK", "WEIGHTED", "TREES")]
    + [("fame", "fame", name) for name in ("GR", "CARROLL", "FAME", "TREES")]
    + [("trees", "brackets", "TREES"), ("discbracket", "brackets", "TREES")],
)
def test_a_converted_file_reads_back_unchanged(command, write, to, score, name):
    copy = write("copy", command(f"convert --to {to}", write("source", getattr(formats, name))).out)
    assert command(f"convert --to {to} copy").out == Path(copy).read_text()
    figures = command(f"{score} --format json source copy").json
    assert figures[{"gr": "micro", "fame": "overall", "brackets": "all"}[score]]["precision"] == 100


def test_sentences_are_listed_in_watsons_three_lists(command, write):
    write("g", gr_file("det a b, aux a c")), write("t", gr_file("det a b, conj c d")), write("text", "a b c d\n")
    assert command("gr -g e --sentences --text text g t").out.splitlines()[:8] == [
        "Sentence 1: precision 50.00, recall 50.00, F1 50.00",
        "a b c d",
        *("In both:", "  (det a b)", "Standard only:", "  (aux a c)", "Test only:", "  (conj c d)"),
    ]


def test_all_schemes_gives_the_thirteen_of_watsons_tables(command, write):
    write("g", gr_file("ncsubj a b obj")), write("t", gr_file("subj a b _"))
    grid = command("gr --all-schemes g t --format json").json["schemes"]
    perfect = {(each["match"][0], each["slots"][0]) for each in grid if each["micro"]["f1"] == 100}
    assert (len(grid), perfect) == (13, {(match, slots) for match in "su" for slots in "hn"})


def test_diff_shows_the_worst_first_and_marks_errors_without_colour(command, write):
    write("g", tree_file("(S a)", "(S (A a b) c)", "(S d)")), write("t", tree_file("(S a)", "(S a (B b c))", "(T d)"))
    out = command("diff g t").out
    assert [line for line in out.splitlines() if line.startswith("Sentence")] == ["Sentence 3", "Sentence 2"]
    assert "[-A]" in out
    assert "[xB]" in out


def test_a_tree_too_wide_to_draw_is_shown_as_an_outline(command, write):
    long = "w" * 80
    out = command(
        "diff", write("g", tree_file(f"(S (A a b) {long})")), write("t", tree_file(f"(S a (B b {long}))"))
    ).out
    assert '- ├ A <missing> "a b"' in out
    assert "x └ B <crossing>" in out


def test_the_sample_can_be_copied_but_not_over_anything(command):
    assert command("demo --copy here").code == 0
    assert Path("here/gold.mrg").is_file()
    assert command("demo --copy here").code == 1
