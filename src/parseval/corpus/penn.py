"""The labels of the Penn Treebank, and its ways of spelling words."""

import re
from collections import Counter
from collections.abc import Iterable


def _set(members: str) -> frozenset[str]:
    return frozenset(members.split())


WORD_TAGS = _set(
    "CC CD DT EX FW IN JJ JJR JJS LS MD NN NNS NNP NNPS PDT POS PRP PRP$ RB RBR RBS RP SYM TO UH"
    " VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB"
)
PUNCTUATION_TAGS = _set(", : `` '' .")
"""Those that COLLINS.prm deletes."""
TAGS = WORD_TAGS | PUNCTUATION_TAGS | _set("-NONE- -LRB- -RRB- ( ) $ # HYPH NFP ADD AFX GW XX AUX AUXG")
PHRASES = _set(
    "S SBAR SBARQ SINV SQ ADJP ADVP CONJP FRAG INTJ LST NAC NML NP NX PP PRN PRT QP RRC UCP VP"
    " WHADJP WHADVP WHNP WHPP X TOP ROOT S1 EDITED META"
) | {""}
ONLY_PHRASES = PHRASES - {"X", ""}
"""Those that are not also written where a tag or a label is unknown."""

_SPELLINGS = {
    **{"-LRB-": "(", "-RRB-": ")", "-LSB-": "[", "-RSB-": "]", "-LCB-": "{", "-RCB-": "}"},
    **{"\\/": "/", "\\*": "*", "…": "..."},
    **dict.fromkeys(["``", "''", *"“”„«»"], '"'),
    **dict.fromkeys("`‘’‚", "'"),
}
_SPELLED = re.compile("|".join(map(re.escape, _SPELLINGS)) + r"|\s")
_LABEL = re.compile(r"-[^-=]+-|.?[^-=]*")


def plain(word: str) -> str:
    """A word without Penn escapes, quote styles or inner spaces."""
    return word if word.isalnum() else _SPELLED.sub(lambda found: _SPELLINGS.get(found[0], ""), word) or word


def split_label(written: str) -> tuple[str, tuple[str, ...]]:
    """A label or tag, and its function tags without any index: `NP-SBJ-1` gives NP and SBJ. `-NONE-` stays whole."""
    label = _LABEL.match(written)
    assert label
    parts = re.split("[-=]", written[label.end() :])
    return label[0], tuple(part for part in parts if part and not part.isdigit())


def foreign(labels: Iterable[str], known: frozenset[str]) -> str | None:
    """A few examples, if over a quarter of these labels are not among those `known`."""
    counts, others = Counter(labels), Counter[str]()
    for label, times in counts.items():
        if (cut := split_label(label)[0]) not in known:
            others[cut] += times
    return ", ".join(list(others)[:3]) if 4 * others.total() > counts.total() else None
