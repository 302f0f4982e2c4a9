"""The headed tree on which the rules for deriving relations work."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from enum import Enum, auto
from typing import NamedTuple

from parseval.derive import english
from parseval.derive.heads import english_rules
from parseval.memo import Memo


class Punctuation:
    """The punctuation between two words, as bits. An `enum.Flag` would take a tenth of all the time."""

    NONE = 0
    COMMA = 1
    DASH = 2
    COLON = 4
    BRACKET = 8
    OPEN_QUOTE = 16
    CLOSE_QUOTE = 32
    END = 64
    INSERTION = 128
    """A brace around an editor's words, which are part of the sentence."""
    BREAK = COMMA | DASH | COLON | BRACKET


class Form(Enum):
    """The form of the first verb of a clause."""

    VERBLESS = auto()
    FINITE = auto()
    BARE = auto()
    TO = auto()
    PARTICIPLE = auto()


@dataclass(eq=False, slots=True)
class Word:
    text: str
    lower: str
    tag: str
    at: int
    before: int = Punctuation.NONE
    after: int = Punctuation.NONE
    passive: bool = False
    elided: bool = False
    """A verb that gapping has left out. Its `at` only puts it in order."""


class Gap(NamedTuple):
    """An empty element: `(NP-SBJ (-NONE- *T*-2))` has the label NP, the kind `*T*` and the antecedent 2."""

    label: str
    functions: frozenset[str]
    kind: str
    antecedent: str
    own_index: str = ""
    """The index that other gaps refer to, as in `(WHNP-1 (-NONE- 0))`."""


@dataclass(slots=True)
class Link:
    """A relation between two words of the tree. A head of None is elided."""

    type: str
    head: Word | None
    dependent: Word
    subtype: str | None = None
    inverted: bool = False


@dataclass(eq=False, slots=True, repr=False)
class Phrase:
    """A phrase, or a word with its tag as label. Punctuation and empty elements are not among the children."""

    label: str
    word: Word
    """The lexical head."""
    first: Word
    last: Word
    children: Sequence["Phrase"] = ()
    head: "Phrase | None" = None
    conjuncts: Sequence["Phrase"] = ()
    subject: "Phrase | None" = None
    controller: Word | None = None
    """The object of a higher verb that is understood as this clause's subject."""
    form: Form = Form.VERBLESS
    marker: str | None = None
    """The `to` or `that` which introduces a clause."""
    functions: frozenset[str] = frozenset()
    index: str = ""
    gaps: Sequence[Gap] = ()
    possessive: bool = False
    has_subject: bool = False
    """Whether the clause that heads this phrase, however far down, has a subject of its own."""

    def dependents(self) -> list["Phrase"]:
        return [child for child in self.children if child is not self.head]

    def child(self, labels: Collection[str]) -> "Phrase | None":
        for child in self.children:
            if child.label in labels:
                return child
        return None

    def follows(self, other: "Phrase") -> bool:
        return self.first.at > other.first.at

    def is_set_off(self) -> bool:
        return self.first.before & Punctuation.BREAK != 0

    def descend(self) -> list["Phrase"]:
        """This phrase and all the phrases within it, parents first."""
        found = [self] if self.children else []
        for phrase in found:
            for child in phrase.children:
                if child.children:
                    found.append(child)
        return found


_FORMS = {
    **dict.fromkeys(english.VERBS, Form.FINITE),
    "VB": Form.BARE,
    "VBG": Form.PARTICIPLE,
    "VBN": Form.PARTICIPLE,
    "TO": Form.TO,
}
_VERBS = english.VERBS | {"AUX"}
_SUBJECTS = english.NOUNS | {"NP", "UCP", "PRP", "EX"}
_HEADS: Memo[tuple[str, tuple[str, ...]], int] = Memo(lambda labels: english_rules().choose(*labels))
"""The place of the head, given the label of a phrase and those of its children."""


def leaf(word: Word) -> Phrase:
    return Phrase(word.tag, word, word, word)


def headed(label: str, children: Sequence[Phrase], head: Phrase | None = None) -> Phrase:
    """A phrase over one or more children, whose head the head rules choose unless it is given."""
    if head is None:
        head = children[_HEADS[label, tuple([child.label for child in children])] if len(children) > 1 else 0]
    phrase = Phrase(label, head.word, children[0].first, children[-1].last, children, head)
    phrase.form, phrase.marker = head.form, head.marker
    if label in english.CLAUSAL:
        if verb := phrase.child(_VERBS):
            phrase.form = _FORMS.get(verb.word.tag) or Form.FINITE
        if marker := phrase.child(("MARK",)):
            phrase.marker = head.marker or marker.word.lower
            phrase.form = Form.TO if phrase.marker == "to" else phrase.form
        if label in english.CLAUSES and len(children) > 1:
            phrase.subject = _subject(phrase, head)
        phrase.has_subject = phrase.subject is not None or head.has_subject
    return phrase


def prepositional(preposition: Phrase, rest: Sequence[Phrase]) -> Phrase:
    """A prepositional phrase whose object is made of the rest."""
    return headed("PP", [preposition, headed("NP", rest)], preposition)


def equative(first: Phrase, degree: Phrase, standard: Phrase) -> Phrase:
    """The first `as` heads `as many as ten`. It takes `many`, which `as ten` modifies."""
    standard.functions = frozenset({"ADV"})
    return headed("PP", [first, headed("ADJP", [degree, standard], degree)], first)


def pair_up(children: Sequence[Phrase], join: Callable[[Phrase, Phrase], Phrase | None]) -> list[Phrase]:
    """The children, with neighbours made into one wherever `join` gives a phrase and no punctuation parts them."""
    done: list[Phrase] = []
    for child in children:
        if done and (joined := join(done[-1], child)) and not child.is_set_off():
            done[-1] = joined
        else:
            done.append(child)
    return done


def _subject(clause: Phrase, head: Phrase) -> Phrase | None:
    before: list[Phrase] = []
    after: list[Phrase] = []
    for child in clause.dependents():
        if "SBJ" in child.functions:
            return child
        if not is_adverbial(child):
            (after if child.follows(head) else before).append(child)
    if head.label in english.CLAUSES:
        return None
    before.reverse()
    nominals = [child for child in (before if clause.label == "S" else after + before) if child.label in _SUBJECTS]
    for nominal in nominals:
        if not is_time(nominal):
            return nominal
    if nominals:
        return nominals[0]
    if clause.label == "S" and head.form is Form.FINITE:
        return next((child for child in before if child.label in ("S", "SBAR")), None)
    return None


def is_time(phrase: Phrase) -> bool:
    if phrase.word.lower in english.TIMES or "TMP" in phrase.functions:
        return True
    return phrase.word.lower in english.PERIODS and phrase.first.lower in ("this", "last", "next")


def is_amount(phrase: Phrase) -> bool:
    """`3`, `$ 3`, `3 %`, `3 cents`, or such a phrase with modifiers after it."""
    return phrase.word.tag in english.AMOUNTS or phrase.first.tag in english.AMOUNTS or phrase.word.text == "%"


def is_adverbial(phrase: Phrase) -> bool:
    """Whether a function tag says that the phrase is a modifier."""
    return not phrase.functions.isdisjoint(english.ADVERBIAL_FUNCTIONS)


def is_object(phrase: Phrase) -> bool:
    """Whether a phrase that follows a verb could be its object."""
    return phrase.label in ("NP", "UCP", "QP") and not (is_time(phrase) or is_adverbial(phrase) or phrase.is_set_off())
