"""The relation of each child of a phrase to the head of that phrase."""

from collections.abc import Iterator

from parseval.convert import english
from parseval.convert.phrase import Form, Link, Phrase, is_adverbial, is_object, is_time
from parseval.convert.text_adjuncts import text_adjunct

Role = tuple[str, str | None]
"""A relation type and its subtype."""

_MODIFIER: Role = ("ncmod", None)
_PREDICATES = ("NP", "ADJP", "UCP", "S")


def attachments(phrase: Phrase) -> Iterator[Link]:
    if head := phrase.head:
        attach = _Attacher(phrase, head)
        yield from filter(None, map(attach.link, phrase.dependents()))


class _Attacher:
    """Holds what is worked out once for all the children of a phrase."""

    def __init__(self, phrase: Phrase, head: Phrase) -> None:
        self._phrase, self._head = phrase, head
        self._conjuncts = set(phrase.conjuncts)
        following = [child for child in phrase.dependents() if child.follows(head) and child is not phrase.subject]
        self._objects = [child for child in following if is_object(child)][:2]
        self._predicate = next((child for child in following if child.label in _PREDICATES), None)

    def link(self, child: Phrase) -> Link | None:
        phrase = self._phrase
        if child in self._conjuncts:
            return Link("conj", phrase.word, child.word)
        if child.label == "AUX":
            return Link("aux", phrase.word, child.word)
        if child is phrase.subject:
            type_ = "ncsubj" if child.label not in english.CLAUSAL else "csubj" if _saturated(child) else "xsubj"
            return Link(type_, phrase.word, child.word, inverted=phrase.label == "SINV" and child.follows(self._head))
        if child.label == "MARK" or _belongs_at_a_gap(child, phrase):
            return None
        if adjunct := text_adjunct(phrase, self._head, child):
            return adjunct
        type_, subtype = self._role(child)
        return Link(type_, phrase.word, child.word, subtype)

    def _role(self, child: Phrase) -> Role:
        label, head = self._phrase.label, self._head
        if self._conjuncts:
            return _modifier(child)
        if label in english.PREPOSITION_PHRASES or (label in english.SUBORDINATES and head.label == "IN"):
            return self._of_preposition(child)
        if label in english.CLAUSAL:
            governed = head.label in english.VERBS or head.label == label == "VP"
            return self._of_verb(child) if governed and child.follows(head) else _modifier(child)
        if label in ("ADJP", "ADVP") and head.label not in ("NN", *english.CURRENCIES):
            return self._of_adjective(child)
        return self._of_noun(child)

    def _of_preposition(self, child: Phrase) -> Role:
        if not child.follows(self._head) or self._head.label in ("PP", "JJ") or child.is_set_off():
            return _modifier(child)
        if child.label in english.CLAUSAL or child.label == "ADJP":
            return _complement(child)
        if child.label == "PP":
            return _MODIFIER if self._objects else ("iobj", None)
        return _MODIFIER if child.label in ("IN", "TO", "RB") else ("dobj", None)

    def _of_verb(self, child: Phrase) -> Role:
        verb = self._phrase.word
        if child.label in ("PRT", "RP") or (child.label == "ADVP" and child.word.lower in english.PARTICLES):
            return "ncmod", "prt"
        if child.label == "PP":
            if verb.lower in english.BE and not self._predicate and not child.is_set_off():
                return "pcomp", None
            return _prepositional(child)
        if "PRD" in child.functions:
            return _complement(child)
        if is_adverbial(child):
            return _modifier(child)
        if child is self._predicate and verb.lower in english.COPULAS:
            return _complement(child)
        if child in self._objects:
            return "obj2" if verb.passive or child is not self._objects[0] else "dobj", None
        if verb.passive and child.label == "S" and child.head and child.head.label == "NP":
            return "obj2", None
        return _complement(child) if self._completes_verb(child) else _modifier(child)

    def _completes_verb(self, child: Phrase) -> bool:
        if child.label == "SBAR":
            return not _is_adverbial_clause(child) and not (child.is_set_off() and child.child(*english.WH_PHRASES))
        if child.has_subject or child.controller:
            return True
        if child.label == "S" and child.form is not Form.VERBLESS and self._objects:
            return False  # a purpose, as in `sold it to pay`
        return (child.label in english.CLAUSAL or child.label in english.ADJECTIVES) and not child.is_set_off()

    def _of_adjective(self, child: Phrase) -> Role:
        if child.follows(self._head) and not child.is_set_off():
            if child.label == "PP":
                return _prepositional(child)
            if child.label in ("S", "SBAR") and not _is_adverbial_clause(child):
                return _complement(child)
        return _modifier(child)

    def _of_noun(self, child: Phrase) -> Role:
        word = child.word.lower
        if child.possessive and self._head.follows(child):
            return "ncmod", "poss"
        if child.label == "PDT" or word in ("all", "both"):
            return "ncmod", "part"
        if child.label in english.DETERMINERS:
            return "det", None
        if child.label in english.NUMBERS or word in english.ORDINALS:
            return "ncmod", "num"
        if child.label == "PP" and word == "of" and self._phrase.word.lower not in english.QUANTIFIERS:
            return _argument(child)
        if child.label == "SBAR" and child.marker == "that" and self._head.label in english.NOUNS:
            return _complement(child)
        if child.label == "SBAR" and child.first.lower == "that":
            return "cmod", "that"
        return _modifier(child)


def _belongs_at_a_gap(child: Phrase, parent: Phrase) -> bool:
    if child.label in english.WH_PHRASES:
        return parent.label in english.SUBORDINATES
    return child.label == "NP" and "TPC" in child.functions and bool(child.index)


def _is_adverbial_clause(phrase: Phrase) -> bool:
    return phrase.head is not None and phrase.head.label == "IN" and phrase.word.lower != "whether"


def _saturated(clause: Phrase) -> bool:
    """Whether a clause needs no subject from outside."""
    return clause.has_subject or clause.form is Form.FINITE


def _clause_within(phrase: Phrase) -> Phrase | None:
    """The phrase if it is a clause, or the clause that its preposition or subordinator introduces."""
    if phrase.head and not phrase.conjuncts and (phrase.label == "PP" or phrase.head.label == "IN"):
        return phrase.child("ADJP", *english.CLAUSAL)
    return phrase if phrase.label in english.CLAUSAL else None


def _modifier(child: Phrase) -> Role:
    if clause := _clause_within(child):
        return "cmod" if _saturated(clause) else "xmod", child.marker
    return ("xmod", None) if child.label == "PP" and child.word.tag in english.VERBS else _MODIFIER


def _complement(child: Phrase) -> Role:
    clause = _clause_within(child)
    return "ccomp" if clause and _saturated(clause) else "xcomp", child.marker


def _argument(child: Phrase) -> Role:
    return _complement(child) if _clause_within(child) else ("iobj", None)


def _prepositional(child: Phrase) -> Role:
    """Argument or modifier? Where no function tag says, the preposition is the best guide."""
    if child.functions:
        selected = not child.functions.isdisjoint(english.ARGUMENT_FUNCTIONS)
    else:
        dated = any(map(is_time, child.dependents()))
        selected = child.word.lower in english.ARGUMENT_PREPOSITIONS and not dated and not child.is_set_off()
    return _argument(child) if selected else _modifier(child)
