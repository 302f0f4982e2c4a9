"""However a file's sentences are disturbed, the score is right, or the user is told."""

from random import Random

import pytest
from support import gr_file, messages, tree_file
from writers import COLUMNS, DEPENDENCIES, OTHERS, RANKED, RELATIONS, TREES, corpora, write_as

import parseval

SCORERS = {
    "brackets": lambda gold, test: parseval.score_brackets(gold, test, "COLLINS"),
    "align": lambda gold, test: parseval.score_brackets(gold, test, "COLLINS", align=True),
    "spans": parseval.score_spans,
    "gr": parseval.score_relations,
    "fame": parseval.score_fame,
    "deps": parseval.score_dependencies,
    "nbest": lambda gold, test: parseval.score_nbest(test, gold, "COLLINS"),
    "report": lambda gold, test: parseval.compare(gold, {"test": test}, page=False),
    "diff": parseval.diff,
}
CASES = [
    *((scorer, name) for scorer in ("brackets", "spans", "gr", "report") for name in TREES),
    *((scorer, name) for scorer in ("gr", "report") for name in (*DEPENDENCIES, *RELATIONS, "1998")),
    *(("fame", name) for name in (*RELATIONS, *OTHERS, "lines")),
    *(("deps", name) for name in COLUMNS),
    *(("nbest", name) for name in RANKED),
    *(("diff", name) for name in ("lines", "export", "CoNLL-U", "paragraphs")),
    *(("align", name) for name in ("lines", "indented", "numbered trees")),
]


def disturbed(sentences, random):
    """One or two sentences or blank lines (None) are dropped, added or swapped."""
    found = list(sentences)
    for _ in range(random.randint(1, 2)):
        one, other = random.sample(range(len(found)), 2)
        match random.choice(["drop", "repeat", "stranger", "swap", "blank", "drop, and end in a blank"]):
            case "drop":
                del found[one]
            case "repeat":
                found.insert(one, found[other])
            case "stranger":
                found.insert(one, corpora(random.random(), 1)[0][0])
            case "swap":
                found[one], found[other] = found[other], found[one]
            case "blank":
                found.insert(one, None)
            case _:
                found = [*found[:one], *found[one + 1 :], None]
    return found


@pytest.mark.parametrize(("scorer", "name"), sorted(set(CASES)))
def test_no_disturbance_gives_another_score_in_silence(scorer, name):
    def score(golds, tests):
        return SCORERS[scorer](write_as("lines" if name in RANKED else name, golds), write_as(name, tests))

    golds, tests = corpora(name, 7)
    right, random = score(golds, tests), Random(scorer + name)
    for _ in range(25):
        sides = (golds, disturbed(tests, random)) if random.random() < 0.7 else (disturbed(golds, random), tests)
        try:
            result = score(*sides)
        except parseval.InputError as error:
            assert error.file
        else:
            is_told = {each.message for each in result.warnings} - {each.message for each in right.warnings}
            assert is_told or result.to_dict() == right.to_dict(), sides


@pytest.mark.parametrize("name", ["lines", "paragraphs", "typed"])
@pytest.mark.parametrize("failed", [0, 3, 6])
def test_the_words_tell_a_failed_parse_from_a_blank_line_of_layout(name, failed):
    golds, tests = corpora(1, 7)
    with_failure = [None if at == failed else each for at, each in enumerate(tests)]
    with_layout = [*with_failure[:5], None, *with_failure[5:]]
    one, other = (
        parseval.score_relations(write_as(name, golds), write_as(name, x)) for x in (with_failure, with_layout)
    )
    rest = parseval.score_relations(*(write_as(name, [*x[:failed], *x[failed + 1 :]]) for x in (golds, tests)))
    assert one.to_dict() == other.to_dict()
    assert (one.sentences, one.micro.precision) == (7, rest.micro.precision)


def test_a_run_of_strangers_is_refused_at_the_first_with_both_lines():
    golds, tests = corpora(1, 9)
    gold, test = write_as("lines", golds), "# shuffled\n" + write_as("lines", [*tests[:3], *tests[6:], *tests[3:6]])
    with pytest.raises(parseval.InputError, match=r"^<test>:5: sentence 4 shares almost no words .* <gold>:4 "):
        parseval.score_relations(gold, test)
    assert parseval.score_relations(gold, test, trust_order=True).sentences == 9


@pytest.mark.parametrize("strangers", [2, 3])
def test_two_strangers_in_a_row_are_warned_of_and_three_are_refused(command, write, strangers):
    (golds, tests), (others, _) = corpora(1, 9), corpora(2, strangers)
    test = write_as("lines", [*tests[:2], *others, *tests[2 + strangers :]])
    code, _, err = command("gr", write("gold", write_as("lines", golds)), write("test", test))
    assert (code, "sentence 3 shares almost no words" in err) == (0 if strangers == 2 else 1, True)


@pytest.mark.parametrize(("strangers", "code"), [(4, 0), (12, 1)])
def test_a_sentence_with_few_words_is_little_evidence(command, write, strangers, code):
    gold = gr_file(*["det ant bee"] * 14)
    test = gr_file("det ant bee", *["det cow dog"] * strangers, *["det ant bee"] * (13 - strangers))
    assert command("gr", write("gold", gold), write("test", test)).code == code


def test_trust_is_not_advised_for_a_sentence_that_fits_its_partners_neighbour(command, write):
    golds, tests = corpora(1, 5)
    swapped = write_as("lines", [tests[0], tests[2], tests[1], *tests[3:]])
    code, _, err = command("gr", write("gold", write_as("lines", golds)), write("test", swapped))
    assert (code, "fits the next sentence" in err, "--trust-order" in err) == (1, True, False)


@pytest.mark.parametrize("order", ["1230", "3012", "1032", "10", "01345672"])
def test_sentences_that_are_nearly_alike_are_noticed_one_place_out(order):
    def flights(numbers):
        return gr_file(*(f"det ant bee, det cow dog, det eel fox, det gnu hen, det owl flight{n}" for n in numbers))

    gold = flights(sorted(order))
    assert "fits its partner's neighbour better" in messages(parseval.score_relations(gold, flights(order)))
    assert not parseval.score_relations(gold, gold).warnings


def test_a_blank_line_cannot_stand_for_a_sentence_that_is_missing_before_it():
    golds, tests = corpora(1, 6)
    displaced = write_as("lines", [*tests[:2], tests[3], None, *tests[4:]])
    with pytest.raises(parseval.InputError, match="has 5 trees, but <gold> has 6; the words part at sentence 3"):
        parseval.score_brackets(write_as("lines", golds), displaced)


def test_a_weak_parser_passes_the_word_check():
    golds, tests = corpora(1, 9)
    scraps = gr_file(*(f"det {each.words[-1]} {each.words[0]}" for each in tests))
    result = parseval.score_relations(write_as("numbered GRs", golds), scraps)
    assert (result.sentences, result.warnings) == (9, [])


def test_sentence_numbers_count_across_the_files_of_a_folder(write):
    write("parts/b.gr", "1\n(det ant bee)\n2\n(det cow dog)\n"), write("parts/a.gr", "3\n(det eel fox)\n")
    assert parseval.score_relations(gr_file("det ant bee", "det cow dog", "det eel fox"), "parts").micro.f1 == 100


def test_the_words_choose_the_order_of_a_folder_whose_names_allow_two(write):
    golds, _ = corpora(1, 11)
    for number, each in enumerate(golds, 1):
        write(f"parts/s{number}.mrg", write_as("lines", [each]))
    assert parseval.score_brackets("parts", write_as("lines", golds)).all.complete_sentences == 11


def test_a_folders_readme_and_leading_blank_lines_are_no_sentences(command, write):
    write("parts/README", "(c) The authors\n(S (X a))\n")
    write("parts/a.mrg", "\n" + tree_file("(S a)")), write("parts/b.mrg", "\n" + tree_file("(S b)"))
    code, out, err = command("convert --to trees parts")
    assert (code, out) == (0, tree_file("(S a)", "(S b)"))
    assert "README: left out" in err


def test_positions_that_are_all_off_by_one_are_warned_of():
    gold, test = (f"1\n(det ant:{n} bee:{n + 1})\n(aux ant:{n} cow:{n + 2})\n" for n in (1, 2))
    assert "positions differ from the gold's" in messages(parseval.score_relations(gold, test))


def test_positions_may_begin_halfway_through_a_file():
    golds, _ = corpora(1, 400)
    plain = write_as("paragraphs", golds[:300])
    placed = "".join(line for line in write_as("RASP", golds[300:]).splitlines(True) if "_NN1" in line or line == "\n")
    assert parseval.score_relations(write_as("paragraphs", golds), plain + placed).micro.f1 == 100
