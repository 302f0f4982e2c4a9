"""Classes of Penn Treebank labels, and small classes of English words in lower case."""


def _set(members: str) -> frozenset[str]:
    return frozenset(members.split())


def _stems(members: str) -> tuple[str, ...]:
    return tuple(members.split())


VERBS = _set("VB VBD VBG VBN VBP VBZ MD")
NAMES = _set("NNP NNPS")
NOUNS = NAMES | _set("NN NNS")
ADJECTIVES = _set("JJ JJR JJS ADJP")
ADVERBS = _set("RB RBR RBS ADVP")
DETERMINERS = _set("DT PRP$ WDT WP$ WP")
CURRENCIES = _set("$ #")
NUMBERS = _set("CD QP")
AMOUNTS = CURRENCIES | NUMBERS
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
SENSE_COPULAS = _set(
    "look looks looked looking sound sounds sounded sounding feel feels felt feeling seem seems seemed"
)
OBJECT_CONTROL_STEMS = _stems(
    "advis allow ask authoris authoriz begged begging begs believ caus challeng command compel consider convinc"
    " empower enabl encourag entitl expect forbad forbid forc help induc inspir instruct invit oblig order permit"
    " persuad prompt remind request requir taught teach tell tempt told urg want warn"
)
"""Verbs whose object is the subject of a following infinitive, as in `persuade her to go`."""
SUBJECT_CONTROL_STEMS = _stems("guarante pledg promis swear swor vow")
"""Verbs that take an object and an infinitive, and share their own subject with it."""
PREVENTION_STEMS = _stems("ban bar block deter discourag dissuad hinder keep kept prevent prohibit restrain stop")
"""Verbs whose object is the subject of a gerund after `from`."""
PLACING_STEMS = _stems("base engag get got includ interest invest involv keep kept locat place put set")
"""Verbs that need an `in` after their object or in the passive, as in `put it in` and `is based in`."""
LOCOMOTION = _set(
    "walk walks walked walking run runs ran running swim swims swam swimming ride rides rode riding"
    " drive drives drove driving fly flies flew flying travel travels traveled travelled traveling travelling"
)
COSTING = _set("take takes took taken taking cost costs")
"""Verbs that extrapose their subject past an object, as in `it takes years to learn`."""
SPENDING = (
    COSTING | HAVE | _set("give gives gave given giving need needs needed spend spends spent spending waste wasted")
)
"""Verbs whose object may be a length of time."""
BARE_INFINITIVE_VERBS = HAVE | _set("let lets letting make makes made making help helps helped helping")
TOUGH_ADJECTIVES = _set(
    "easy easier easiest hard harder hardest difficult tough tougher simple possible impossible"
    " important necessary essential useful pleasant dangerous"
)
"""Adjectives whose subject is not that of their infinitive, as in `easy to please`."""
ADVERBIAL_NOUNS = _set("time way ways place places reason reasons")
"""Nouns that stand for an adverb in their relative clause, as in `a way to win`."""
PERSONS = _set("i you he she we they who")
QUANTIFIERS = _set("all any both each few half many more most much none one several some enough")
PARTITIVES = _set("kind kinds sort sorts type types amount amounts lot lots")
SUBORDINATING_ADVERBS = _set("when whenever where wherever")
PARTICLES = _set("ahead apart aside away back down forth forward off out up")
ARGUMENT_PREPOSITIONS = _set(
    "about against as at between for from in into of on onto through to toward towards under upon with"
)
ADVERBIAL_PREPOSITIONS = _set("after before by despite in since upon without")
PARTICIPIAL_PREPOSITIONS = _set("barring concerning during following given notwithstanding pending regarding")
"""Participles that have become prepositions outright."""
QUANTITY_PREPOSITIONS = _set("as between than to")
COMPOUNDS = _set(
    "cable_television cash_flow common_stock credit_card crude_oil foreign_exchange health_care"
    " high_school income_tax interest_rate joint_venture junk_bond law_enforcement life_insurance money_market"
    " mutual_fund natural_gas nuclear_power personal_computer real_estate stock_exchange stock_market"
)
"""Pairs of words that are one term, and stay together before another noun."""
TITLES = _set(
    "mr. mrs. ms. dr. prof. sen. rep. gov. gen. rev. mr mrs ms dr miss sir"
    " president chairman chairwoman director secretary minister chancellor governor senator mayor judge professor"
)
FIRM_SUFFIXES = _set("inc. co. cos. corp. ltd. bros. plc ag s.a. n.v.")
NAME_SUFFIXES = _set("jr. sr. jr sr ii iii")
SUFFIXES = FIRM_SUFFIXES | NAME_SUFFIXES
ORDINALS = _set("first second third fourth fifth sixth seventh eighth ninth tenth")
TIMES = _set(
    "today yesterday tomorrow tonight morning afternoon evening night weekend time times"
    " minute minutes hour hours day days week weeks month months quarter year years decade decades century"
    " monday tuesday wednesday thursday friday saturday sunday spring summer autumn winter"
    " january february march april may june july august september october november december"
    " jan. feb. aug. sept. oct. nov. dec."
)
PERIODS = _set("fall season term period")
"""Nouns that are times after `this`, `last` or `next`."""
