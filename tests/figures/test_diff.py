"""The figures of `parseval diff`."""

import pytest
from figures.lopsided import GOLD_ARCS, GOLD_TREES, TEST_ARCS, TEST_TREES, assert_holds, score, tally
from figures.systems import counts, write_all


def test_each_sentence_has_its_own_scores(command, write):
    write_all(write)
    chosen = [4, 7, 9]
    found = command("diff -g e gold first --format json", *(f"--sentence={n}" for n in chosen)).json["sentences"]
    for entry, number in zip(found, chosen, strict=True):
        brackets, relations = (counts("first", measure)[number - 1] for measure in ("brackets", "gr"))
        assert_holds(entry, {"sentence": number, "brackets": score(*brackets), "gr": tally(*relations)})
        for (matched, gold, test), lists in [
            (brackets, [entry["brackets"][name] for name in ("matched", "missing", "extra")]),
            (relations, [entry["gr"][name] for name in ("in_both", "standard_only", "test_only")]),
        ]:
            assert list(map(len, lists)) == [matched, gold - matched, test - matched]


def test_the_lines_of_scores(command, write):
    write_all(write)
    # 7 brackets match, of 12 in the gold and 13 in the test. 4 relations match, of 12 and 11.
    text = command("diff -g e gold first --sentence 4").out
    assert "Brackets: precision 53.85, recall 58.33, F1 56.00, 0 crossing" in text
    assert "GRs: precision 36.36, recall 33.33, F1 34.78" in text


def test_crossings_are_counted(command, write):
    text = command("diff -p COLLINS --sentence 4", write("gold", GOLD_TREES), write("test", TEST_TREES)).out
    assert "Brackets: precision 22.22, recall 33.33, F1 26.67, 4 crossing" in text


@pytest.mark.parametrize(("suffix", "worst"), [("mrg", [9, 3, 6]), ("gr", [4, 1, 8])])
def test_the_worst_sentences_come_first(command, write, suffix, worst):
    """Their F1s are 40, 44 and 46 for brackets, and 35, 38 and 50 for relations."""
    write_all(write)
    found = command(f"diff gold.{suffix} first.{suffix} -g e --worst 3 --format json").json["sentences"]
    assert [entry["sentence"] for entry in found] == worst


@pytest.mark.parametrize(("option", "words"), [("", 5), ("--punct tag", 4)])
def test_dependencies_follow_the_choice_of_punctuation(command, write, option, words):
    line = f"diff {write('gold', GOLD_ARCS)} {write('test', TEST_ARCS)} --sentence 1 --format json {option}"
    assert_holds(command(line).json["sentences"][0]["gr"], tally(3, words, words))
