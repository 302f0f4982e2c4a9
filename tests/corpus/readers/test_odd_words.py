"""Words that look like syntax are read as words, or refused."""

import pytest
from support import counts, messages, tree_file

import parseval
from parseval.corpus.notation.trees import parse_tree
from parseval.corpus.notation.untagged import parse_untagged
from parseval.corpus.tree import MalformedTree
from parseval.messages import for_command


class TestExport:
    @staticmethod
    def leaves(*rows):
        (tree,) = parseval.read_trees("".join(f"{row}\n" for row in ["#BOS 1 2 899651 1", *rows, "#EOS 1"]))
        return [leaf.partition("=")[2].replace("\xa0", " ") for leaf in tree.leaves()]

    @pytest.mark.parametrize("lemma", [False, True])
    @pytest.mark.parametrize("place", [0, 1])
    @pytest.mark.parametrize("word", ["#BOSTON", "#EOS", "#512", "#500", "#1", "New York", "a b c", "%%", "5%%"])
    def test_a_word_is_read_whole(self, word, place, lemma):
        words = ["owl"]
        words.insert(place, word)
        rows = [f"{each}\t" * (1 + lemma) + "NE\t--\t--\t500" for each in words]
        assert self.leaves(*rows, "#500\t" + "--\t" * lemma + "NP\t--\t--\t0\t%% a remark") == words

    def test_a_space_in_a_word_needs_tabs(self):
        with pytest.raises(parseval.InputError, match=r":2: .* put tabs between the fields"):
            self.leaves("New York NE -- -- 0", "sleeps V -- -- 0")

    def test_a_file_with_only_a_header_is_refused(self):
        with pytest.raises(parseval.InputError, match="has no sentence"):
            list(parseval.read_trees("#FORMAT 4\n#BOT ORIGIN\n0 text\n#EOT ORIGIN\n"))


class TestParentheses:
    @pytest.mark.parametrize(
        ("text", "words"),
        [
            (r"(S (A \(2\)) b)", ["-LRB-2-RRB-", "b"]),
            (r"(S a \( b c \))", ["a", "-LRB-", "b", "c", "-RRB-"]),
            (r"(S (A 1\)) b)", ["1-RRB-", "b"]),
            (r"(S (A \) b)", ["\\", "b"]),
            ("(S (L (/SS) (N a/NN) (R )/SS))", ["-LRB-/SS", "a/NN", "-RRB-/SS"]),
            ("(S (P () a (P )))", ["-LRB-", "a", "-RRB-"]),
            ("(S (NP) (FOO ) a)", ["a"]),
        ],
    )
    def test_an_untagged_tree_keeps_them(self, text, words):
        assert parse_untagged(text).words == words

    @pytest.mark.parametrize("inner", ["Ann (USA)", "Ann ( my friend )", "f(X)", "f()", "a ( ) b", "(2) a"])
    def test_an_untagged_tree_that_would_lose_a_word_is_refused(self, inner):
        with pytest.raises(MalformedTree):
            parse_untagged(f"(S (NP {inner}) left)")

    def test_a_tagged_tree_keeps_them_when_they_are_padded(self):
        assert parse_tree("(S (-LRB- ( ) (X a) (-RRB- ) ))").words == ["-LRB-", "a", "-RRB-"]

    def test_a_pair_of_them_is_not_dropped(self):
        with pytest.raises(MalformedTree, match="stands where a word should"):
            parse_tree("(S (X a) (SYM ()))")


@pytest.mark.usefixtures("both_paths")
class TestSpacesInWords:
    plain = tree_file("(S (NP a b) c)")
    spaced = "(S (NP (N bo cau)) (V bay))\n"

    def test_a_minority_are_read_with_a_note_wherever_they_stand(self):
        text = self.plain * 400 + self.spaced
        result = parseval.score_brackets(text, text.replace("(NP (N bo cau))", "(N bo cau)"))
        assert (counts(result), result.all.words) == ((801, 802, 801), 1202)
        assert "'bo cau', is read as one word (1 of 1202 words)" in messages(result)

    @pytest.mark.parametrize("other", ["(S (X a) b)\n", "(S (N a b) (N c d) (N e f) (N g h))\n"])
    def test_they_are_faults_beside_a_mixed_bracket_or_as_a_majority(self, other):
        text = self.plain + self.spaced + other
        assert parseval.score_brackets(text, text).all.errors == 2


@pytest.mark.parametrize(
    ("text", "advice"),
    [
        ("(S (NP the cat) (VP sat))", "give --untagged"),
        ("(S (X a) (X b) (X c) d)", "write every word as (TAG word)"),
        ("(S (NP the cat (USA)) sat down)", "write every word as (TAG word)"),
        ("(S (X a) (X f(x)))", "write -LRB- and -RRB-"),
        ("(S (X Owls owl) (X hunted hunt))", "lemmas"),
        ("(S (X a) (X b) (X c) (X d e))", "join the parts"),
    ],
)
def test_a_remedy_is_offered_only_if_it_mends_the_tree(text, advice):
    with pytest.raises(MalformedTree) as caught:
        parse_tree(text)
    assert advice in for_command(caught.value.message)
