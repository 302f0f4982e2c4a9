"""What the tests share: a short notation for trees, and strategies for corpora."""

import os
import re
import sys
from pathlib import Path

import pytest
from hypothesis import strategies as st

from parseval.bundled import folder

PROJECT = Path(__file__).parent.parent
SAMPLE = folder("corpora")
PARSEVAL = [sys.executable, "-m", "parseval"]


def need(found, what):
    """Skips a test whose program is missing, except where everything is meant to run."""
    if not found:
        (pytest.fail if os.environ.get("PARSEVAL_SKIP_NOTHING") else pytest.skip)(f"needs {what}")
    return found


def tree(text):
    """Reads `word/TAG` as `(TAG word)`, and a bare `word` as `(X word)`."""

    def leaf(found):
        word, slash, tag = found[0].rpartition("/")
        return f"({tag} {word})" if slash and word and tag else f"(X {found[0]})"

    return re.sub(r"(?<= )[^ ()]+", leaf, text)


def tree_file(*texts):
    return "".join(tree(text) + "\n" for text in texts)


def gr_file(*sentences):
    """Each sentence is its relations, without their parentheses and with `, ` between them."""
    return "".join(
        f"{number}\n" + "".join(f"({each})\n" for each in sentence.split(", ") if each) + "\n"
        for number, sentence in enumerate(sentences, 1)
    )


def counts(result):
    return result.all.matched, result.all.gold, result.all.test


def messages(result):
    return "\n".join(map(str, result.warnings))


LABELS = st.sampled_from(["S", "NP", "VP", "NP-SBJ", "ADVP", "PRT", "TOP", "ROOT", "", "A-LONG-LABEL", "A-LONG-LABEL2"])
TAGS = st.sampled_from(["NN", "NN", "VB", "ADVP", "PRT", ",", "-NONE-", "NN#x"])
WORDS = st.sampled_from(["a", "b", "'", "$", "café", "12345678", "overlongword", "overlongward"])


@st.composite
def trees_over(draw, leaves):
    """A tree of any shape, unary chains included, over these pairs of tag and word."""
    nodes = [f"({tag} {word})" for tag, word in leaves]
    for _ in range(draw(st.integers(0, 2 * len(nodes)))):
        start = draw(st.integers(0, len(nodes) - 1))
        end = draw(st.integers(start + 1, min(start + 3, len(nodes))))
        nodes[start:end] = [f"({draw(LABELS)} {' '.join(nodes[start:end])})"]
    return f"({draw(LABELS)} {' '.join(nodes)})"


@st.composite
def tree_pairs(draw):
    """Two trees over the same words, of which COLLINS.prm keeps at least the first."""
    leaves = [("DT", "the"), *draw(st.lists(st.tuples(TAGS, WORDS), max_size=7))]
    retagged = [(draw(st.sampled_from(["NN", "VB"])) if tag == "NN" else tag, word) for tag, word in leaves]
    return draw(trees_over(leaves)), draw(trees_over(retagged))


def relations(words=("a", "b", "c")):
    """Relations as tuples, over so few words that they compete for partners."""
    word = st.sampled_from(words)
    return st.one_of(
        st.tuples(st.sampled_from(["dobj", "obj", "iobj", "comp", "det", "subj_dobj"]), word, word),
        st.tuples(st.sampled_from(["ncmod", "mod", "xcomp", "dependent"]), st.sampled_from(["_", "to"]), word, word),
        st.tuples(st.sampled_from(["ncsubj", "subj"]), word, word, st.sampled_from(["_", "obj"])),
    )


@st.composite
def mutations(draw, content):
    """The bytes with a few stretches cut, doubled, or replaced by troublesome ones."""
    pieces = st.sampled_from([*(bytes([byte]) for byte in b'()|\\;{}<>,:_+#."\t\n\r 019-\xff\xc3'), b"\n\n", b"e999"])
    for _ in range(draw(st.integers(1, 4))):
        start = draw(st.integers(0, len(content)))
        end = start + draw(st.integers(0, 6))
        content = content[:start] + draw(pieces | st.sampled_from([b"", 2 * content[start:end]])) + content[end:]
    return content
