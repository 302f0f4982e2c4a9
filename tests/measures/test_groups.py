"""A group's figures are those of its sentences scored alone."""

import random

import pytest
from figures.lopsided import leaves
from figures.test_sums import MEASURES
from support import messages, tree, tree_file

import parseval
from parseval.measures import protocol

RANKED = [
    ([tree("(S a (A b c))"), tree("(S (A a b) c)")], tree("(S (A a b) c)")),
    ([tree("(S d e)")], tree("(S (B d) e)")),
    ([], tree("(S f)")),
]
EVERY = {**MEASURES, "nbest": (parseval.score_nbest, RANKED, list, {"top": [2]})}


@pytest.mark.parametrize("seed", range(3))
@pytest.mark.parametrize("name", EVERY)
def test_a_groups_figures_are_those_of_its_sentences_alone(name, seed, monkeypatch):
    monkeypatch.setattr(protocol, "BLOCK", 4)
    function, pairs, corpus, options = EVERY[name]
    generator = random.Random(seed)
    pieces = [(pair, generator.choice("xyz")) for pair in generator.sample(pairs * 3, 3 * len(pairs))]

    def scored(chosen, **more):
        return function(*map(corpus, zip(*(pair for pair, _ in chosen))), **options, **more)

    def gold_sentences(pair):
        return max(1, str(pair[0]).count("\n\n"))

    grouped = scored(pieces, groups=[label for pair, label in pieces for _ in range(gold_sentences(pair))])
    alone = {label: scored([each for each in pieces if each[1] == label]) for _, label in pieces}
    assert list(grouped.groups) == list(alone)
    for label, result in alone.items():
        assert leaves(grouped.to_dict()["groups"][label]) == pytest.approx(leaves(result.to_dict()))
    assert grouped.score == pytest.approx(scored(pieces).score)
    assert grouped.group_mean == pytest.approx(sum(each.score for each in alone.values()) / len(alone))


@pytest.fixture
def folders(write):
    """F1 is 2 * 1 / (2 + 1) in news, and 2 * 4 / (4 + 6) in web/blogs."""
    write("gold/news.gold.mrg", tree_file("(S (A a b) c)"))
    write("gold/web/blogs.gold.mrg", tree_file("(S (A d e) f)", "(S (A g h) i)"))
    write("test/news.out", tree_file("(S a b c)"))
    write("test/web/blogs.out", tree_file("(S (A d e) (B f))", "(S (A g h) (B i))"))
    write("both", tree_file("(S a b c)", "(S (A d e) (B f))", "(S (A g h) (B i))"))


@pytest.mark.usefixtures("folders", "both_paths")
@pytest.mark.parametrize("test", ["test", "both"])
def test_each_file_of_a_gold_folder_gets_a_row_beside_the_total_and_the_mean(command, test):
    figures = command(f"brackets -p COLLINS --by file --format json gold {test}").json
    assert {name: each["all"]["f1"] for name, each in figures["groups"].items()} == pytest.approx(
        {"news": 200 / 3, "web/blogs": 80}
    )
    assert (figures["all"]["f1"], figures["group_mean"]) == pytest.approx((1000 / 13, 220 / 3))
    table = command(f"brackets -p COLLINS --by file gold {test}").out.partition("\nGroups\n")[2]
    assert [row.split() for row in table.splitlines()[2:]] == [
        ["news", "1", "50.00", "100.00", "66.67"],
        ["web/blogs", "2", "100.00", "66.67", "80.00"],
        ["All", "sentences", "3", "83.33", "71.43", "76.92"],
        ["Mean", "of", "the", "groups", "-", "75.00", "83.33", "73.33"],
    ]


def test_files_pair_by_name_and_not_by_their_order(command, write):
    write("gold/a.mrg", tree_file("(S a)")), write("gold/a-b.mrg", tree_file("(S b)"))
    write("test/a", tree_file("(S a)")), write("test/a-b", tree_file("(T b)"))
    groups = command("brackets --by file --format json gold test").json["groups"]
    assert {name: each["all"]["matched"] for name, each in groups.items()} == {"a": 1, "a-b": 0}


def test_names_keep_what_tells_two_files_apart(command, write):
    write("gold/wsj.22.mrg", tree_file("(S a)")), write("gold/wsj.23.mrg", tree_file("(S b)"))
    assert list(command("brackets --by file --format json gold gold").json["groups"]) == ["wsj.22", "wsj.23"]


@pytest.mark.usefixtures("folders")
def test_a_file_that_the_test_lacks_is_named(command, write):
    write("gold/more.gold.mrg", tree_file("(S j)"))
    outcome = command("brackets --by file gold test")
    assert (outcome.code, outcome.out) == (1, "")
    assert outcome.err.startswith("test: this has no file for more,")


@pytest.mark.usefixtures("folders")
def test_a_file_that_the_gold_lacks_is_named_and_left_out(command, write):
    before = command("brackets --by file gold test")
    write("test/more.out", tree_file("(S j)"))
    outcome = command("brackets --by file gold test")
    assert (outcome.code, outcome.out) == (0, before.out)
    assert "test/more.out: left out" in outcome.err


@pytest.mark.usefixtures("folders")
@pytest.mark.parametrize(
    ("labels", "fault"),
    [
        ("a\nb\n", "2 labels, but gold has 3 sentences"),
        ("a\nb\nc\nd\n", "4 labels"),
        ("a\n\nb\n", "labels:2: this line has no label"),
    ],
)
def test_labels_that_do_not_fit_the_gold_are_refused(command, write, labels, fault):
    outcome = command("brackets gold both --groups", write("labels", labels))
    assert (outcome.code, outcome.out) == (1, "")
    assert fault in outcome.err


def test_a_line_of_the_gold_with_no_tree_takes_no_label(command, write):
    write("gold", "```\n" + tree_file("(S a)", "(S b)") + "```\n"), write("test", tree_file("(S a)", "(T b)"))
    groups = command("brackets --format json gold test --groups", write("labels", "x\ny\n")).json["groups"]
    assert [each["all"]["matched"] for each in groups.values()] == [1, 0]


def test_a_group_with_nothing_to_score_stays_out_of_the_mean():
    gold = [tree("(S a/NN)"), tree("(S (NP b/NN c/NN) d/NN)")]
    result = parseval.score_spans(gold, gold, groups=["short", "long"])
    assert (result.groups["short"].score, result.group_mean) == (None, 100)


def test_results_with_groups_add_up_group_by_group():
    one = parseval.score_brackets([tree("(S a)")] * 2, [tree("(S a)"), tree("(T a)")], groups=["x", "y"])
    other = parseval.score_brackets([tree("(S a)")] * 2, [tree("(S a)")] * 2, groups=["y", "z"])
    assert {name: each.f1 for name, each in (one + other).groups.items()} == {"x": 100, "y": 50, "z": 100}
    assert (one + parseval.score_brackets([tree("(S a)")], [tree("(S a)")])).group_mean is None


@pytest.mark.parametrize(
    ("function", "gold", "test", "options"),
    [
        (parseval.score_relations, [["(det a b)"], ["(aux c d)"]], [["(det a b)"], ["(aux c d)"]], {"only": "det"}),
        (parseval.score_fame, ["subj(a, b)", "subj(c, d)"], ["subj(a, b)", "subj(c, d)"], {"headwords": ["a"]}),
    ],
)
def test_a_group_in_which_nothing_is_scored_is_no_zero(function, gold, test, options):
    result = function(gold, test, groups=["full", "empty"], **options)
    assert result.group_mean == 100
    assert "the gold has nothing to score in 1 group (empty)" in messages(result)
    assert result.render().partition("\nempty")[2].splitlines()[0].endswith("-")


def test_sentences_that_alignment_joins_across_groups_are_warned_of():
    gold, test = [tree("(S a b)"), tree("(S c d)"), tree("(S e)")], [tree("(S a b c d)"), tree("(S e)")]
    joined, apart = (parseval.score_brackets(gold, test, align=True, groups=list(each)) for each in ("xyy", "xxy"))
    assert "sentence 2 is scored together with one of another group" in messages(joined)
    assert "another group" not in messages(apart)


@pytest.mark.parametrize("labels", [{"x", "y"}, {"x": 1, "y": 2}, ["x", float("nan")], ["x", None]])
def test_labels_with_no_order_or_with_gaps_are_refused(labels):
    with pytest.raises(parseval.ParsevalError):
        parseval.score_brackets([tree("(S a)")] * 2, [tree("(S a)")] * 2, groups=labels)


def test_a_gold_folder_has_one_order_for_every_system(command, write):
    """By name, s10 comes before s2. One system is a folder, and the other has the same parses in one file."""
    words = {1: "owls hunt voles", 2: "ferries leave early", 10: "bakers give rolls"}
    parses = {number: f"({'S' if number == 2 else 'T'} {text})" for number, text in words.items()}
    for number, text in words.items():
        write(f"gold/s{number}.mrg", tree_file(f"(S {text})")), write(f"test/s{number}.mrg", tree_file(parses[number]))
    write("file", tree_file(*parses.values())), write("labels", "x\ny\nz\n")
    assert command("diff gold test file --format json").json["changes"]["brackets"]["same"] == 3
    outcome = command("report gold test file --groups labels --format json")
    assert [each["brackets"]["groups"]["y"]["all"]["f1"] for each in outcome.json["systems"]] == [100, 100]
    assert "(s1.mrg, s10.mrg, s2.mrg)" in command("brackets gold test --groups labels").err


def test_a_group_with_no_span_has_no_corpus_f1_and_stays_out_of_its_mean():
    short, long = "(S (NNS owls) (VBP hunt))", "(S (NP (DT the) (NNS owls)) (VP (VBP hunt) (NNS voles)))"
    half_right = "(S (DT the) (X (NNS owls) (X (VBP hunt) (NNS voles))))"
    result = parseval.score_spans([short, long], [short, half_right], groups=["short", "long"])
    rows = {line.split("  ")[0]: line.split() for line in str(result).splitlines()}
    assert [rows[name][-1] for name in ("short", "long", "Mean of the groups")] == ["-", "50.00", "50.00"]
