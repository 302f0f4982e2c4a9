import pytest
from support import gr_file, tree_file

import parseval


@pytest.fixture
def parses(write):
    """Sentences 1 and 2 get better, 3, 4 and 5 worse, and 6 stays as wrong as it was in another way."""
    gold = [f"(S (NP a{n} b) (VP c (PP d e)))" for n in range(6)]
    flat, mislabelled = (lambda each: each.replace("(PP d e)", "d e")), (lambda each: each.replace("NP", "VP"))
    write("gold", tree_file(*gold))
    write("old", tree_file(flat(gold[0]), flat(gold[1]), *gold[2:5], gold[5].replace("PP", "NP")))
    write(
        "new", tree_file(*gold[:2], mislabelled(gold[2]), "(S a3 b c d e)") + "(())\n" + tree_file(mislabelled(gold[5]))
    )


@pytest.mark.usefixtures("parses")
def test_sentences_are_better_worse_or_the_same_by_their_headline_and_a_failure_has_none(command):
    changes = command("diff -p COLLINS -X gold old new --format json").json["changes"]["brackets"]
    assert [changes[key] for key in ("better", "worse", "same")] == [2, 3, 1]
    assert (changes["old"], changes["new"]) == pytest.approx((200 * 21 / (24 + 22), 200 * 15 / (24 + 17)))


@pytest.mark.usefixtures("parses")
def test_the_worst_regressions_come_first(command):
    def numbers(more):
        return [
            each["sentence"] for each in command(f"diff -p COLLINS gold old new --format json {more}").json["sentences"]
        ]

    assert (numbers(""), numbers("--worst 1"), numbers("--sentence 2")) == ([5, 4, 3], [5], [2])


@pytest.mark.usefixtures("parses")
def test_labels_are_ranked_by_the_change_in_their_errors(command):
    out = command("diff -p COLLINS -X gold old new").out
    rows = [line.split() for line in out.partition("the labels that moved most\n")[2].splitlines()[2:5]]
    assert [(row[0], *row[3:]) for row in rows] == [
        ("VP", "0", "3", "+3"),
        ("NP", "1", "3", "+2"),
        ("PP", "3", "1", "-2"),
    ]


@pytest.mark.parametrize("flags", ["", "--count-failures"])
def test_no_label_or_type_of_error_gains_by_a_failure(command, write, flags):
    """Both fail on the last sentence, the old also on the third, and the new on the two that the old got wrong."""
    gold = [f"(S (NP a{n} b) (VP c d))" for n in range(5)]
    write("gold", tree_file(*gold))
    write("old", tree_file(*(each.replace("NP", "PP") for each in gold[:2])) + f"(())\n{tree_file(gold[3])}(())\n")
    write("new", "(())\n(())\n" + tree_file(gold[2], gold[3].replace("VP", "ADJP")) + "(())\n")
    line = f"diff -p COLLINS {flags} gold old new"
    changes = command(f"{line} --format json").json["changes"]["brackets"]
    assert (changes["old_failed"], changes["new_failed"], set(changes["labels"])) == (2, 3, {"VP", "ADJP"})
    assert [sum(each[side]["brackets"] for each in changes["error_types"].values()) for side in ("old", "new")] == (
        [3, 5] if flags else [0, 2]
    )
    rows = [" ".join(each.split()) for each in command(line).out.splitlines()]
    assert "Sentences failed 2 3 +1 - - -" in rows
    assert rows[4].startswith("on the same sentences " + ("66.67 44.44" if flags else "100.00 66.67"))
    assert any("leave out the 3 sentences that only one" in row for row in rows)


def test_a_failed_parse_of_dependencies_is_a_failure_too():
    def sentence(label):
        return f"1\tRun\trun\tVERB\t_\t_\t0\troot\t_\t_\n2\thome\thome\tADV\t_\t_\t1\t{label}\t_\t_\n"

    gold = [sentence("advmod")] * 2
    changes = parseval.diff(gold, [sentence("obj"), gold[1]], new=[None, gold[1]]).to_dict()["changes"]["deps"]
    assert (changes["old_failed"], changes["new_failed"], changes["labels"]) == (0, 1, {})


@pytest.mark.usefixtures("parses")
def test_the_old_and_the_new_tree_stand_side_by_side(command):
    lines = command("diff -p COLLINS --sentence 3 gold old new").out.splitlines()
    assert ["Old", "New"] in [line.split() for line in lines]
    assert [line.split()[0] for line in lines if "[+VP]" in line] == ["NP"]


def test_only_the_relations_that_changed_are_listed(command, write):
    (
        write("gold", gr_file("det a b, aux a c")),
        write("old", gr_file("det a b, aux a c")),
        write("new", gr_file("det a b")),
    )
    listing = command("diff gold old new").out.partition("Sentence 1")[2]
    assert "(aux a c) <missing>" in listing
    assert "det" not in listing.partition("Signature")[0]


@pytest.mark.usefixtures("sample")
@pytest.mark.parametrize(
    ("measure", "gold", "old"),
    [
        ("spans", "gold.mrg", "induced.mrg"),
        ("fame", "gold.gr", "heady.gr"),
        ("deps", "ud-gold.conllu", "ud-parsed.conllu"),
    ],
)
def test_any_measure_shows_changes(command, measure, gold, old):
    forwards, backwards = (
        command(f"diff --measure {measure} --format json {gold} {files}").json
        for files in (f"{old} {gold}", f"{gold} {old}")
    )
    assert forwards["changes"][measure]["better"] == backwards["changes"][measure]["worse"] > 0
    assert (forwards["changes"][measure]["new"], forwards["sentences"]) == (100, [])
    assert "Sentence" in command(f"diff --measure {measure} {gold} {gold} {old}").out
