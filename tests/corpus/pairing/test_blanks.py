"""Which blank lines are failed parses. In a layout, a letter is a sentence and a dot is a blank line."""

import pytest
from support import tree

from parseval.corpus.loader import Loader
from parseval.corpus.pairing.pairs import Pairs, sentences
from parseval.corpus.readers.format import Kind
from parseval.errors import InputError


@pytest.fixture
def corpus(write):
    def corpus(name, layout):
        lines = ["" if each == "." else tree(f"(S {each}one {each}two {each}six)") for each in layout]
        return Loader(lambda notice: None).load(write(name, "\n".join(lines) + "\n"), Kind.TREES, role=name)

    return corpus


def shown(records):
    """A sentence is shown as its letter, and a failed parse as its line."""
    return " ".join(each.known_words()[0][0] if each.known_words() else str(each.line) for each in records)


@pytest.mark.parametrize(
    ("gold", "test", "read"),
    [
        ("abc", ".a..b.c..", "a b c"),
        ("abc", "a.c", "a 2 c"),
        ("abc", ".bc", "1 b c"),
        ("abc", "ab.", "a b 3"),
        ("abc", "ab...", "a b 3"),
        ("abcd", "a..d", "a 2 3 d"),
        ("abcd", "a.b..d", "a b 5 d"),
        ("abcd", "a..c.d.", "a 3 c d"),
        ("abcd", ".b.c.d.", "1 b c d"),
        ("abcd", "a.b.c..", "a b c 7"),
        ("abcd", "a..b...d", "a b 7 d"),
        ("abc", "a..c", "a 3 c"),
        ("abcdef", "a.cd.f", "a 2 c d 5 f"),
        ("abcdef", "a.bc..f.", "a b c 5 6 f"),
        ("abcde", "ab.c.e.", "a b c 5 e"),
    ],
)
def test_the_failures_are_the_blank_lines_that_keep_the_words_in_step(corpus, gold, test, read):
    notices = []
    full, short = corpus("gold", gold), corpus("test", test)
    assert shown(each for _, each in Pairs(full, short, notices.append).checked()) == read
    assert shown(each for each, _ in Pairs(short, full, notices.append).checked()) == read
    failures = sum(map(str.isdigit, read.split()))
    told = [(each.file, each.message.split()[0]) for each in notices]
    assert told == ([("test", str(failures))] * 2 if failures else [])


@pytest.mark.parametrize(
    ("gold", "test", "read", "line", "taken"),
    [("aaaa", "a.aa.", "a 2 a a", 2, "a failed parse"), ("a.aaa", "a.aa.", "a a a 5", 2, "layout")],
)
def test_where_the_words_cannot_tell_a_blank_line_that_the_gold_has_too_is_layout(
    corpus, gold, test, read, line, taken
):
    notices = []
    assert (
        shown(each for _, each in Pairs(corpus("gold", gold), corpus("test", test), notices.append).unchecked()) == read
    )
    assert [(each.file, each.line, taken in each.message) for each in notices] == [("test", line, True)]


@pytest.mark.parametrize(
    ("gold", "test", "line", "told"),
    [
        ("abcd", "a.d", 3, "at sentence 2 "),
        ("abcd", "a.b.d", 5, "at sentence 3 "),
        ("abcd", "a.b.c.", None, "before sentence 4"),
        ("abcd", "ac.d", 2, "at sentence 2 "),
        ("abcde", "ab.d", 4, "at sentence 3 "),
        ("abcde", "abc", None, "before sentence 4"),
        ("ab", "abcd", None, "before sentence 3"),
    ],
)
def test_a_gap_that_no_blank_line_fills_is_refused_where_the_words_part(corpus, gold, test, line, told):
    with pytest.raises(InputError, match=told) as refusal:
        list(Pairs(corpus("gold", gold), corpus("test", test), [].append).checked())
    assert (refusal.value.file, refusal.value.line) == ("test", line)
    assert f"has {len(test.replace('.', ''))} trees, but gold has {len(gold)};" in str(refusal.value)


def test_a_trusted_order_takes_a_blank_line_where_it_stands(corpus):
    pairs = Pairs(corpus("gold", "abcd"), corpus("test", "ac.d"), [].append, trust_order=True)
    assert shown(each for _, each in pairs.checked()) == "a c 3 d"


@pytest.mark.parametrize(("test", "read"), [("a.b..c.d", "a b c d"), ("a.cd", "a 2 c d"), ("a..c.d", "a 3 c d")])
def test_a_scorer_that_lines_sentences_up_itself_gets_the_blank_lines_beyond_the_layout(corpus, test, read):
    golds, tests = Pairs(corpus("gold", "a.b.cd"), corpus("test", test), [].append).unpaired()
    assert (shown(golds), shown(tests)) == ("a b c d", read)


@pytest.mark.parametrize(
    ("layout", "read", "told"),
    [
        (".a.b.c..", "a b c", []),
        ("a..b..c", "a b c", []),
        ("ab..c.d", "a b 3 4 c 6 d", [(3, "3")]),
        ("a.b..c", "a b 5 c", [(5, "1")]),
        ("a..b", "a 3 b", [(3, "1")]),
    ],
)
def test_with_no_partner_a_failure_is_a_blank_line_beyond_the_separator(corpus, layout, read, told):
    notices = []
    assert shown(sentences(corpus("test", layout), notices.append)) == read
    assert [(each.line, each.message.split()[0]) for each in notices] == told


def test_batches_stay_equal_where_one_side_has_longer_lines(write):
    short, long = (tree("(S a b)") + " " * width + "\n" for width in (0, 3000))
    loader = Loader([].append)
    gold, test = (loader.load(write(name, line * 900), Kind.TREES) for name, line in (("g", long), ("t", short)))
    sizes = [(one.size, other.size) for one, other in Pairs(gold, test, [].append, most=800).batches()]
    assert all(one == other for one, other in sizes)
    assert sum(one for one, _ in sizes) == 800
