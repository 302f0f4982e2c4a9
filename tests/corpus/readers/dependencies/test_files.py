"""Files of dependencies as parsers write them."""

import nltk
import pytest

import parseval


def rows(*sentences, run_on=False):
    """CoNLL-U. A sentence has `; ` between its words, each `form head label`, or `3-4 form` for a multiword token."""
    lines, number = [], 0
    for sentence in sentences:
        number = number if run_on else 0
        for word in sentence.split("; "):
            values = [value.replace("~", " ") for value in word.split(" ")]
            if len(values) == 2:
                lines.append("\t".join([*values, *"_" * 8]))
            else:
                number += 1
                form, head, label, *enhanced = values
                lines.append("\t".join([str(number), form, "_", "X", "_", "_", head, label, *(enhanced or "_"), "_"]))
        lines.append("")
    return "\n".join(lines) + "\n"


def scored(gold, test, **options):
    result = parseval.score_dependencies(gold, test, **options)
    return result.metrics, " ".join(map(str, result.warnings))


GOLD = rows("Moles 2 nsubj 2:nsubj; dig 0 root 0:root", "Rain 2 nsubj 2:nsubj; fills 0 root 0:root; holes 2 obj 2:obj")


@pytest.mark.parametrize("offset", [2, 0], ids=["so do the heads", "the heads start again"])
def test_numbers_that_run_on_across_a_blank_line_still_end_a_sentence(offset):
    rain, fills = offset + 1, offset + 2
    second = f"Rain {fills} nsubj {fills}:nsubj; fills 0 root 0:root; holes {rain} obj {fills}:obj"
    found, said = scored(GOLD, rows("Moles 2 nsubj 2:nsubj; dig 0 root 0:root", second, run_on=True))
    assert (found["Sentences"], found["LAS"], found["ELAS"]) == ((2, 2, 2), (4, 5, 5), (5, 5, 5))
    assert said.startswith("<test>:4: the numbers run on")


@pytest.mark.parametrize(
    "test", [GOLD.replace("\n", "\n\n"), GOLD.replace("\n3\t", "\n\n3\t"), GOLD.replace("\n\n", "\n")]
)
def test_a_blank_line_that_an_arc_crosses_ends_nothing_and_word_1_needs_none(test):
    found, said = scored(GOLD, test)
    assert (found["Sentences"], found["LAS"], said) == ((2, 2, 2), (5, 5, 5), "")


def test_white_space_tokens_are_left_out():
    second = "Rain 3 nsubj 3:nsubj; ~~ 3 dep; fills 0 root 0:root; holes 2 obj 3:obj"
    found, said = scored(GOLD, rows("Moles 2 nsubj 2:nsubj; dig 0 root 0:root", "~ 0 root", second))
    assert (found["Tokens"], found["LAS"], found["ELAS"], found["Sentences"]) == (*[(5, 5, 5)] * 3, (2, 2, 2))
    assert said.startswith("<test>:4: white space is no word")


HEADLESS = rows("Moles _ _ 2:nsubj; dig _ _ 0:root", "Rain _ _ 3:nsubj; fills _ _ 0:root; holes _ _")


def test_a_file_without_heads_has_only_the_rows_that_need_none(command, write):
    found, said = scored(GOLD, HEADLESS)
    assert (found["UPOS"], found["ELAS"]) == ((5, 5, 5), (3, 5, 4))
    assert not {"UAS", "LAS", "CLAS", "MLAS", "BLEX"} & set(found)
    assert "no word has a head" in said
    write("gold", GOLD), write("test", HEADLESS)
    for options in ("", "-v", "-c"):
        lines = command(f"deps {options} gold test").out.splitlines()
        assert any(line.startswith("ELAS") for line in lines)
        assert not [line for line in lines if line.startswith("LAS") and "0" in line]


def test_relations_need_heads_and_so_does_every_sentence_if_one_has_them():
    with pytest.raises(parseval.InputError, match="no word has a HEAD"):
        parseval.score_relations(GOLD, HEADLESS)
    with pytest.raises(parseval.InputError, match=r"^<test>:4: the HEAD '_' is not a number"):
        scored(GOLD, rows("Moles 2 nsubj; dig 0 root", "Rain _ _; fills _ _; holes _ _"))


FRENCH = rows("Va 0 root; 2-3 au; à 4 case; le 4 det; lac 1 obl", "Nage 0 root")


@pytest.mark.parametrize(
    ("test", "las"),
    [
        (rows("Va 0 root; à 4 case; le 1 det; lac 1 obl", "Nage 0 root"), (4, 5, 5)),
        (rows("Va 0 root; à 4 case; le 1 det; lac 1 obl; Nage 1 conj"), (3, 5, 5)),
    ],
)
def test_a_test_without_the_golds_multiword_lines_is_scored(test, las):
    found, said = scored(FRENCH, test)
    assert (found["Tokens"], found["Words"], found["LAS"]) == ((3, 4, 5), (5, 5, 5), las)
    assert "multiword tokens are missing" in said
    assert parseval.score_relations(FRENCH, test).micro.f1 == pytest.approx(found["LAS"].f1)


def test_trusting_the_order_works_where_one_text_begins_the_other():
    test = GOLD.replace("dig", "di").replace("holes", "holesome")
    with pytest.raises(parseval.InputError, match="or give trust_order=True"):
        scored(GOLD, test)
    found, _ = scored(GOLD, test, trust_order=True)
    assert (found["Tokens"], found["Sentences"], found["LAS"]) == ((5, 5, 5), (2, 2, 2), (5, 5, 5))


def test_trusted_tokens_match_where_they_have_the_same_words():
    test = rows("aller 0 root; à 4 case; 3-4 lelac; le 4 det; lac 1 obl", "nager 0 root")
    assert scored(FRENCH, test, trust_order=True)[0]["Tokens"] == (2, 4, 4)


@pytest.mark.parametrize("first", ["Moles 2 nsubj; do 0 root; so 2 obj", "Herons 2 nsubj; wade 0 root"])
def test_trusting_the_order_is_not_offered_where_it_would_fail_or_mislead(first):
    with pytest.raises(parseval.InputError, match=r"parse the gold's own text$"):
        scored(GOLD, rows(first, "Rain 2 nsubj; fills 0 root; holes 2 obj"))


@pytest.mark.parametrize(
    ("gold", "test", "quoted"),
    [
        ("x" * 80 + "a 0 root", "x" * 80 + "b 0 root", r"x+b' against '.*x+a'"),
        ("dig 0 root", "di\u200bg 0 root", r"'di\\u200bg' against 'dig'"),
        ("1-2 au; à 0 root; le 1 det", "1-2 aux; à 0 root; les 1 det", r"goes on \('à les'\)|goes on \('aux'\)"),
    ],
)
def test_a_refusal_shows_what_differs(gold, test, quoted):
    with pytest.raises(parseval.InputError, match=quoted):
        scored(rows(gold), rows(test))


@pytest.mark.parametrize("score", [parseval.score_dependencies, parseval.score_relations])
def test_swapped_sentences_without_words_get_a_warning(score):
    short, long = "_ 0 root; _ 1 obj", "_ 2 nsubj; _ 0 root; _ 2 obj"
    assert "cannot confirm the pairing" in str(score(rows(short, long), rows(long, short)).warnings)
    assert not score(rows(short, long), rows(short, long)).warnings


def conll2009(heads, predicted, tags="NVN"):
    lines = enumerate(zip(["Rain", "fills", "holes"], tags, heads, predicted), 1)
    return "".join(f"{n}\t{word}\t_\t_\tN\t{tag}\t_\t_\t{a}\t{b}\tX\tX\t_\t_\n" for n, (word, tag, a, b) in lines)


@pytest.mark.parametrize(
    ("heads", "predicted", "right", "read"),
    [
        ("301", "203", 1, "HEAD and DEPREL are read"),
        ("301", "202", 1, "HEAD and DEPREL are read"),
        ("202", "201", 2, "PHEAD and PDEPREL are read"),
        ("202", "302", 3, "HEAD and DEPREL are read"),
        ("201", "___", 2, "PHEAD is empty, so HEAD is read"),
        ("___", "201", 2, ""),
    ],
)
def test_conll2009_is_read_by_the_columns_that_the_parser_wrote(heads, predicted, right, read):
    found, said = scored(conll2009("202", "302"), conll2009(heads, predicted))
    assert found["UAS"] == (right, 3, 3)
    assert read in said


def test_conll2009_against_itself_is_right_in_every_row():
    text = conll2009("202", "302")
    assert scored(text, text)[0]["AllTags"] == (3, 3, 3)


def test_malt_tab_is_the_same_from_a_file_as_through_nltk():
    gold, text = (
        GOLD.split("\n\n")[0].replace("Moles\t_", "Moles\tMoles") + "\n",
        "Moles\tX\t2\tnsubj\ndig\tV\t0\troot\n",
    )
    from_file = scored(gold, text)[0]
    assert from_file == scored(gold, [nltk.DependencyGraph(text, top_relation_label="root")])[0]
    assert from_file["UPOS"] == (1, 2, 2)


@pytest.mark.parametrize(
    ("names", "row"),
    [
        ("ID,FORM,_,UPOS,HEAD,DEPREL", "{0}\t{1}\t?\tX\t{2}\t{3}"),
        ("deprel,head,form,upos,_", "{3}\t{2}\t{1}\tX\t?"),
        ("FORM,ID,DEPREL,HEAD,UPOS", "{1} {0} {3} {2} X"),
    ],
)
def test_columns_can_be_named(command, write, names, row):
    words = ["1 Moles 2 nsubj", "2 dig 0 root", "", "1 Rain 2 obj", "2 fills 0 root", "3 holes 1 obj"]
    write("gold", GOLD), write("test", "".join((word and row.format(*word.split())) + "\n" for word in words))
    assert f"name its {names.count(',') + 1} columns with --columns" in command("deps gold test").err
    found = command(f"deps --format json --columns {names} gold test").json["metrics"]
    assert [found[name]["matched"] for name in ("UPOS", "UAS", "LAS")] == [5, 4, 3]


@pytest.mark.parametrize(
    ("names", "message"),
    [("ID,FROM", "did you mean FORM"), ("ID,HEAD", "lacks FORM"), ("FORM,HEAD,HEAD", "HEAD twice")],
)
def test_wrong_names_for_columns_are_refused(names, message):
    with pytest.raises(parseval.UsageError, match=message):
        scored(GOLD, GOLD, columns=names)


def test_names_that_fit_neither_file_get_a_warning():
    assert "neither this nor the gold has 2 columns" in scored(GOLD, GOLD, columns="FORM,HEAD")[1]


def test_a_typed_dependency_may_have_a_range_of_numbers_as_a_word():
    gold = rows("Some 2 det; 40-1,200 3 nsubj; dig 0 root")
    test = "det(40-1,200-2, Some-1)\nnsubj(dig-3, 40-1,200-2)\nroot(ROOT-0, dig-3)\n"
    assert parseval.score_relations(gold, test).micro.f1 == 100


@pytest.mark.parametrize("after", ["\n", "\n\n"])
def test_a_failed_parse_among_typed_dependencies_costs_recall(after):
    test = "nsubj(fills-2, Rain-1)\nroot(ROOT-0, fills-2)\nobj(fills-2, holes-3)\n"
    assert parseval.score_relations(GOLD, f"(()){after}{test}").micro[:2] == (100, 60)
    assert parseval.score_relations(GOLD, [None, test]).micro[:2] == (100, 60)


def test_an_enhanced_graph_with_no_heading_gets_a_warning():
    test = "nsubj(dig-2, Moles-1)\nroot(ROOT-0, dig-2)\n\nnsubj(fills-2, Rain-1)\nroot(ROOT-0, fills-2)\n"
    assert not parseval.score_relations(GOLD, test).warnings
    (warning,) = parseval.score_relations(GOLD, test + "nsubj(holes-3, Rain-1)\n").warnings
    assert (warning.line, "enhanced" in warning.message) == (4, True)


def with_spaces_for_tabs(text, *places):
    """Each place is a line, and the number of a tab on it."""
    lines = text.split("\n")
    for line, tab in places:
        cells = lines[line - 1].split("\t")
        lines[line - 1] = "\t".join(cells[:tab]) + " " + "\t".join(cells[tab:])
    return "\n".join(lines)


@pytest.mark.parametrize("tab", [8, 9])
@pytest.mark.parametrize("lines", [[1], [1, 2], [5], [2, 6], [1, 2, 4, 5]])
def test_each_row_with_fewer_columns_than_its_file_is_named(both_paths, lines, tab):
    result = parseval.score_dependencies(GOLD, with_spaces_for_tabs(GOLD, *((line, tab) for line in lines)))
    assert [each.line for each in result.warnings if "9 columns, where others have 10" in each.message] == lines


def test_past_five_short_rows_only_their_number_is_given(both_paths):
    test = with_spaces_for_tabs(GOLD * 3, *((line, 9) for line in (1, 2, 4, 5, 6, 8, 9, 16)))
    *named, rest = parseval.score_dependencies(GOLD * 3, test).warnings
    assert ([each.line for each in named], rest.message[:13]) == ([1, 2, 4, 5, 6], "8 rows in all")


def test_a_short_row_is_named_before_its_head_is_refused(command, write):
    done = command("deps", write("gold", GOLD), write("test", with_spaces_for_tabs(GOLD, (5, 6))))
    assert (done.code, done.err[:31]) == (1, "test:5: this row has 9 columns,")


@pytest.mark.parametrize("test", [GOLD.replace("\t_\n", "\n"), GOLD.replace("\n", "\tmore\n", 1)])
def test_a_file_may_lack_its_last_column_or_have_more(both_paths, test):
    found, said = scored(GOLD, test)
    assert (found["LAS"], said) == ((5, 5, 5), "")


@pytest.mark.parametrize(
    ("layout", "columns"),
    [
        ("{0}.0\t{1}\t{2}.0\t{3}", "ID,FORM,HEAD,DEPREL"),
        ("{0}.00 {1} {2}.00 {3}", "ID,FORM,HEAD,DEPREL"),
        ("{0}.0\t{1}\t_\tX\t_\t_\t{2}.0\t{3}\t_\t_", ()),
        ("{0}.0\t{1}\t_\tX\tO\t{2}.0\t{3}", ()),
        ("{1}\tX\t{2}.0\t{3}", ()),
    ],
)
def test_whole_numbers_may_be_written_as_pandas_writes_them(both_paths, layout, columns):
    sentences = ["1 Moles 2 nsubj; 2 dig 0 root", "1 Rain 3 nsubj; 2 fills 0 root; 3 holes 2 obj"]
    test = "".join("".join(layout.format(*row.split()) + "\n" for row in each.split("; ")) + "\n" for each in sentences)
    found, said = scored(GOLD, test, columns=columns)
    assert (found["LAS"], said) == ((4, 5, 5), "")


def chain(words, size):
    """Sentences of a given size, in which each word hangs on the one before."""
    return rows(*["; ".join(f"w {head} dep" for head in range(size))] * (words // size))


def test_a_sentence_may_have_100_000_words_and_no_more():
    found, _ = scored(chain(100_000, 500), chain(100_000, 100_000))
    assert (found["Sentences"], found["UAS"]) == ((0, 200, 1), (100_000 - 199, 100_000, 100_000))
    with pytest.raises(parseval.InputError, match=r"^<test>:1: .* 100,000 words"):
        scored(GOLD, chain(100_001, 100_001))


@pytest.mark.parametrize(("upos", "xpos"), [("PU", "PU"), ("_", "PU"), ("PU", "_")])
def test_the_chinese_treebanks_tag_of_punctuation_is_known(upos, xpos):
    text = "1\t猫\t_\tNN\tNN\t_\t0\troot\t_\t_\n2\t。\t_\t{}\t{}\t_\t1\t{}\t_\t_\n\n".format
    found, said = scored(text(upos, xpos, "punct"), text(upos, xpos, "dep"), punct="tag")
    assert (found["LAS"], said) == ((1, 1, 1), "")


@pytest.mark.parametrize("names", ["FORM,HEAD,DEPREL", "ID,FORM,_,HEAD,DEPREL", "ID,FORM,HEAD,DEPREL"])
def test_the_columns_that_are_offered_for_a_table_read_it(command, write, names):
    words = ["Moles 2 nsubj", "dig 0 root"], ["Rain 3 nsubj", "fills 0 root", "holes 2 obj"]
    layout = names.replace(",", "\t").replace("ID", "{0}").replace("FORM", "{1}").replace("HEAD", "{2}")
    layout = layout.replace("DEPREL", "{3}") + "\n"
    table = "\n".join("".join(layout.format(n, *word.split()) for n, word in enumerate(each, 1)) for each in words)
    files = write("gold", GOLD), write("test", table)
    assert f" {names}\n" in command("deps", *files).err
    assert command(f"deps --format json --columns {names}", *files).json["metrics"]["LAS"]["matched"] == 4
