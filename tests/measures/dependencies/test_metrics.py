import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import SAMPLE

import parseval

COLUMNS = "form head label upos xpos lemma features enhanced".split()


def conllu(*sentences):
    """Each sentence is its words with `; ` between. A word is its first few `COLUMNS`, or `1-2 form` for a token."""
    lines = []
    for sentence in sentences:
        number = 0
        for word in map(str.split, sentence.split("; ")):
            if "-" in word[0][1:] and word[0][0].isdigit():
                lines.append("\t".join([*word, *"_" * 8]))
                continue
            number += 1
            values = dict(zip(COLUMNS, word))
            order = "form lemma upos xpos features head label enhanced misc".split()
            lines.append("\t".join([str(number), *(values.get(name, "_") for name in order)]))
        lines.append("")
    return "\n".join(lines) + "\n"


def metrics(gold, test, **options):
    return parseval.score_dependencies(gold, test, **options).metrics


def test_only_words_with_the_same_characters_are_aligned():
    found = metrics(conllu("New 2 dep; York 3 nsubj; sleeps 0 root"), conllu("NewYork 2 nsubj; sleeps 0 root"))
    assert (found["Tokens"], found["Sentences"], found["LAS"]) == ((1, 3, 2), (1, 1, 1), (1, 3, 2))


def test_the_words_of_a_multiword_token_are_aligned_by_their_spelling():
    gold, test = conllu("1-2 zum; zu 3 case; dem 3 det; See 0 root"), conllu("1-2 zum; Zu 3 case; m 3 det; See 0 root")
    assert (metrics(gold, test)["Tokens"], metrics(gold, test)["Words"]) == ((2, 2, 2), (2, 3, 3))


def test_heads_are_compared_across_other_sentence_ends():
    gold, test = conllu("a 0 root; b 1 obj", "c 0 root; d 1 obj"), conllu("a 0 root; b 1 obj; c 1 conj; d 3 obj")
    assert (metrics(gold, test)["Sentences"], metrics(gold, test)["LAS"]) == ((0, 2, 1), (3, 4, 4))


def test_each_row_looks_at_its_own_columns():
    gold = conllu("the 2 det DET D the _; dogs 3 nsubj NOUN N dog Number=Plur; ran 0 root VERB V run Typo=Yes")
    test = conllu("the 2 det PRON D the _; dogs 3 nsubj NOUN N dog Number=Plur; ran 0 root VERB X ran _")
    matched = {name: tally.matched for name, tally in metrics(gold, test).items()}
    # Typo is no universal feature. MLAS loses "dogs" for the tag of its determiner, and BLEX "ran" for its lemma.
    expected = {"UPOS": 2, "XPOS": 2, "UFeats": 3, "AllTags": 1, "Lemmas": 2, "LAS": 3, "CLAS": 2, "MLAS": 1, "BLEX": 1}
    assert matched.items() >= expected.items()


def test_enhanced_graphs_are_scored_with_and_without_subtypes():
    gold, test = (conllu(f"a 0 root _ _ _ _ 0:root; b 1 obl _ _ _ _ {arcs}") for arcs in ("1:obl:in|1:dep", "1:obl:on"))
    assert (metrics(gold, test)["ELAS"], metrics(gold, test)["EULAS"]) == ((1, 3, 2), (2, 3, 2))


@pytest.mark.parametrize(
    ("options", "expected"),
    [({}, (2, 4)), ({"subtypes": True}, (1, 4)), ({"punct": "tag"}, (2, 3)), ({"punct": "form"}, (2, 2))],
)
def test_punctuation_and_subtypes_follow_the_options_in_deps_and_gr(options, expected):
    gold = conllu("a 0 root VERB; b 1 obl:tmod NOUN; % 2 dep SYM; . 1 punct PUNCT")
    test = conllu("a 0 root VERB; b 1 obl NOUN; % 1 dep SYM; . 2 punct NOUN")
    result = parseval.score_dependencies(gold, test, **options)
    assert result.metrics["LAS"][:2] == expected
    assert parseval.score_relations(gold, test, **options).micro.f1 == pytest.approx(result.metrics["LAS"].f1)
    assert (result.signature == parseval.score_dependencies(gold, test).signature) == (not options)


def test_another_text_is_refused_with_both_lines_and_the_words_around():
    with pytest.raises(parseval.InputError, match=r"^<test>:4: .*dogs.*<gold>:4|^<test>:4: .*<gold>:4.*dogs"):
        metrics(conllu("a 0 root", "big 2 amod; cats 0 root"), conllu("a 0 root", "big 2 amod; dogs 0 root"))


@st.composite
def tokenisations(draw, text="abcdefghij"):
    sentences, words, start = [], [], 0
    while start < len(text):
        end = start + draw(st.integers(1, 3))
        head, label = draw(st.integers(min(1, len(words)), len(words))), draw(st.sampled_from(["obj", "det"]))
        words.append(f"{text[start:end]} {head} {label}")
        if end >= len(text) or draw(st.integers(0, 3)) == 0:
            sentences, words = [*sentences, "; ".join(words)], []
        start = end
    return conllu(*sentences)


@given(tokenisations(), tokenisations())
def test_gr_has_the_las_and_uas_of_deps_whatever_the_tokens(gold, test):
    found, figures = metrics(gold, test), parseval.score_relations(gold, test).to_dict()
    assert (figures["las"], figures["uas"]) == pytest.approx((found["LAS"].f1, found["UAS"].f1))
    assert metrics(test, gold)["LAS"].matched == found["LAS"].matched


def test_arcs_are_broken_down_by_length_and_direction():
    gold, test = conllu("a 3 x; b 3 x; c 0 root; d 3 x"), conllu("a 2 x; b 3 x; c 0 root; d 3 x")
    by = parseval.score_relations(gold, test, by="arc-length,direction").to_dict()["by"]
    rows = {name: (row["gold_matched"], row["gold"], row["test"]) for name, row in by["direction"]["rows"].items()}
    assert rows == {"head on the left": (1, 1, 1), "head on the right": (1, 2, 2), "root": (1, 1, 1)}
    assert [(row["gold"], row["test"]) for row in by["arc-length"]["rows"].values()] == [(2, 3), (1, 0), (1, 1)]


def test_a_pipe_gets_the_ud_scorers_layouts(command, write):
    write("g", conllu("a 0 root; b 1 obj; c 1 obj")), write("t", conllu("a 0 root; b 1 obj; c 2 obj"))
    assert command("deps g t").out.splitlines()[0] == "LAS F1 Score: 66.67"
    assert "UAS        |     66.67 |     66.67 |     66.67 |     66.67\n" in command("deps -v g t").out
    assert "UAS        |         2 |         3 |         3 |         3\n" in command("deps -c g t").out


def test_results_add_up():
    result = parseval.score_dependencies(SAMPLE / "ud-gold.conllu", SAMPLE / "ud-parsed.conllu")
    assert (result + result).metrics["LAS"] == tuple(2 * count for count in result.metrics["LAS"])
