"""Classes of Penn Treebank labels, and closed classes of English words in lower case."""


def _set(members: str) -> frozenset[str]:
    return frozenset(members.split())


VERBS = _set("VB VBD VBG VBN VBP VBZ MD")
NAMES = _set("NNP NNPS")
NOUNS = NAMES | _set("NN NNS")
ADJECTIVES = _set("JJ JJR JJS ADJP")
ADVERBS = _set("RB RBR RBS ADVP")
DETERMINERS = _set("DT PRP$ WDT WP$ WP")
CURRENCIES = _set("$ #")
NUMBERS = _set("CD QP")
PUNCTUATION = _set(", . : `` '' -LRB- -RRB- HYPH NFP")
NOUN_PHRASES = _set("NP NX NML NAC WHNP")
PREPOSITION_PHRASES = _set("PP WHPP")
WH_PHRASES = _set("WHNP WHADVP WHADJP WHPP")
CLAUSES = _set("S SQ SINV")
SUBORDINATES = _set("SBAR SBARQ")
CLAUSAL = CLAUSES | SUBORDINATES | _set("VP RRC")

ADVERBIAL_FUNCTIONS = _set("ADV BNF LOC MNR PRP TMP VOC")
ARGUMENT_FUNCTIONS = _set("CLR DIR DTV PUT")

BE = _set("be am is are was were been being 'm 's 're ai")
GET = _set("get gets got gotten getting")
HAVE = _set("have has had having 've 'd")
AUXILIARIES = BE | GET | HAVE | _set("do does did")
COPULAS = BE | _set(
    "become becomes became becoming remain remains remained remaining seem seems seemed seeming"
    " appear appears appeared appearing"
)
OBJECT_CONTROL_STEMS = tuple(
    _set(
        "advis allow ask authoris authoriz caus compel convinc enabl encourag forbid forc help instruct invit"
        " oblig order permit persuad remind requir taught teach tell told urg warn"
    )
)
"""Verbs whose object is the subject of a following infinitive, as in `persuade her to go`."""
QUANTIFIERS = _set("all any both each few half many more most much none one several some enough")
SUBORDINATING_ADVERBS = _set("when whenever where wherever")
PARTICLES = _set("ahead apart aside away back down forth forward off out up")
ARGUMENT_PREPOSITIONS = _set(
    "about against as at between for from in into of on onto through to toward towards upon with"
)
TITLES = _set("mr. mrs. ms. dr. prof. sen. rep. gov. gen. rev. mr mrs ms dr miss sir")
NAME_SUFFIXES = _set("jr. sr. jr sr ii iii")
ORDINALS = _set("first second third fourth fifth sixth seventh eighth ninth tenth")
TIMES = _set(
    "today yesterday tomorrow tonight morning afternoon evening night weekend time times"
    " minute minutes hour hours day days week weeks month months quarter year years decade decades century"
    " monday tuesday wednesday thursday friday saturday sunday spring summer autumn winter"
    " january february march april may june july august september october november december"
    " jan. feb. aug. sept. oct. nov. dec."
)
