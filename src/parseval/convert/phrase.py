"""The headed tree on which the rules for deriving relations work."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, Flag, auto
from typing import NamedTuple

from parseval.convert import english
from parseval.convert.heads import english_rules


class Mark(Flag):
    """The punctuation between two words."""

    NONE = 0
    COMMA = auto()
    DASH = auto()
    COLON = auto()
    BRACKET = auto()
    OPEN_QUOTE = auto()
    CLOSE_QUOTE = auto()
    END = auto()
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
    tag: str
    at: int
    before: Mark = Mark.NONE
    after: Mark = Mark.NONE
    passive: bool = False
    lower: str = field(init=False)

    def __post_init__(self) -> None:
        self.lower = self.text.lower().replace("’", "'")


class Gap(NamedTuple):
    """An empty element: `(NP-SBJ (-NONE- *T*-2))` has the label NP, the kind `*T*` and the antecedent 2."""

    label: str
    functions: frozenset[str]
    kind: str
    antecedent: str
    own_index: str = ""
    """The index that other gaps refer to, as in `(WHNP-1 (-NONE- 0))`."""


class Link(NamedTuple):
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
    children: list["Phrase"] = field(default_factory=list)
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
    gaps: list[Gap] = field(default_factory=list)
    possessive: bool = False
    has_subject: bool = False
    """Whether the clause that heads this phrase, however far down, has a subject of its own."""

    def dependents(self) -> Iterator["Phrase"]:
        return (child for child in self.children if child is not self.head)

    def child(self, *labels: str) -> "Phrase | None":
        return next((child for child in self.children if child.label in labels), None)

    def follows(self, other: "Phrase") -> bool:
        return self.first.at > other.first.at

    def is_set_off(self) -> bool:
        return bool(self.first.before & Mark.BREAK)

    def descend(self) -> Iterator["Phrase"]:
        """This phrase and all the phrases within it, parents first."""
        waiting = [self]
        while waiting:
            phrase = waiting.pop()
            if phrase.children:
                yield phrase
                waiting += reversed(phrase.children)


_FORMS = {
    **dict.fromkeys(english.VERBS, Form.FINITE),
    "VB": Form.BARE,
    "VBG": Form.PARTICIPLE,
    "VBN": Form.PARTICIPLE,
    "TO": Form.TO,
}


def leaf(word: Word) -> Phrase:
    return Phrase(word.tag, word, word, word)


def headed(label: str, children: Sequence[Phrase], head: Phrase | None = None) -> Phrase:
    """A phrase over one or more children, whose head the head rules choose unless it is given."""
    head = head or children[english_rules().choose(label, [child.label for child in children])]
    phrase = Phrase(label, head.word, children[0].first, children[-1].last, list(children), head)
    phrase.form, phrase.marker = head.form, head.marker
    if label in english.CLAUSAL:
        if verb := phrase.child("AUX", *english.VERBS):
            phrase.form = _FORMS.get(verb.word.tag, Form.FINITE)
        if marker := phrase.child("MARK"):
            phrase.marker = head.marker or marker.word.lower
            phrase.form = Form.TO if phrase.marker == "to" else phrase.form
        if label in english.CLAUSES:
            phrase.subject = _subject(phrase, head)
        phrase.has_subject = bool(phrase.subject) or head.has_subject
    return phrase


def _subject(clause: Phrase, head: Phrase) -> Phrase | None:
    others = list(clause.dependents())
    if tagged := next((child for child in others if "SBJ" in child.functions), None):
        return tagged
    if head.label in english.CLAUSES:
        return None
    others = [child for child in others if not is_adverbial(child)]
    before = [child for child in reversed(others) if head.follows(child)]
    after = [child for child in others if child.follows(head)]
    nearest = after + before if clause.label != "S" else before
    nominals = [child for child in nearest if child.label in ("NP", "UCP", "PRP", "EX", *english.NOUNS)]
    if nominals:
        return next((child for child in nominals if not is_time(child)), nominals[0])
    if clause.label == "S" and head.form is Form.FINITE:
        return next((child for child in before if child.label in ("S", "SBAR")), None)
    return None


def is_time(phrase: Phrase) -> bool:
    return "TMP" in phrase.functions or phrase.word.lower in english.TIMES


def is_adverbial(phrase: Phrase) -> bool:
    """Whether a function tag says that the phrase is a modifier."""
    return not phrase.functions.isdisjoint(english.ADVERBIAL_FUNCTIONS)


def is_object(phrase: Phrase) -> bool:
    """Whether a phrase that follows a verb could be its object."""
    return phrase.label in ("NP", "UCP", "QP") and not (is_time(phrase) or is_adverbial(phrase) or phrase.is_set_off())
