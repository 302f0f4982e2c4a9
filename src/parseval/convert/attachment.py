"""The relation of each child of a phrase to the head of that phrase."""

from collections.abc import Iterator

from parseval.convert import english
from parseval.convert.phrase import Form, Link, Mark, Phrase, is_time

Role = tuple[str, str | None]
"""A relation type and its subtype."""

_MODIFIER: Role = ("ncmod", None)


def attachments(phrase: Phrase) -> Iterator[Link]:
    head = phrase.head
    if not head:
        return
    conjuncts = set(phrase.conjuncts)
    complements = _Complements(phrase, head)
    for child in phrase.dependents():
        if child in conjuncts:
            yield Link("conj", phrase.word, child.word)
        elif child.label == "AUX":
            yield Link("aux", phrase.word, child.word)
        elif child is phrase.subject:
            type_ = "ncsubj" if child.label not in english.CLAUSAL else "csubj" if child.has_subject else "xsubj"
            yield Link(type_, phrase.word, child.word, inverted=phrase.label == "SINV" and child.follows(head))
        elif link := _text_adjunct(phrase, head, child):
            yield link
        elif child.label != "MARK" and not (phrase.label in english.SUBORDINATES and child.label in english.WH_PHRASES):
            type_, subtype = _role(phrase, head, child, complements)
            yield Link(type_, phrase.word, child.word, subtype)


def _text_adjunct(phrase: Phrase, head: Phrase, child: Phrase) -> Link | None:
    before, after = child.first.before, child.last.after
    extent = "end" if after & Mark.END and not after & Mark.BRACKET else "bal"
    subject = phrase.subject
    if subject and child.label in english.CLAUSES and child.form is Form.FINITE and subject.follows(child):
        if after & Mark.CLOSE_QUOTE:
            return Link("ta", phrase.word, child.word, "quote")
        if after & Mark.COMMA:
            return Link("ta", child.word, phrase.word, "end")
    if child.label == "PRN" and child.has_subject and before & Mark.CLOSE_QUOTE:
        return Link("ta", child.word, phrase.word, "quote")
    if subject and child.follows(subject) and head.follows(child) and child.is_set_off():
        return Link("ta", subject.word, child.word, "bal")
    if child.label == "PRN":
        return Link("ta", phrase.word, child.word, extent)
    if not child.follows(head):
        return None
    if before & Mark.COLON and phrase.label not in english.PREPOSITION_PHRASES:
        return Link("ta", phrase.word, child.word, "colon")
    if before & Mark.DASH or (child.is_set_off() and phrase.label in english.NOUN_PHRASES and child.children):
        return Link("ta", phrase.word, child.word, extent)
    return None


class _Complements:
    """What a verb has, worked out once for all its children."""

    def __init__(self, phrase: Phrase, head: Phrase) -> None:
        self.objects = [child for child in phrase.dependents() if child.follows(head) and is_object(child)]
        self.predicate = phrase.child("NP", "ADJP", "UCP", "S")


def is_object(child: Phrase) -> bool:
    adverbial = is_time(child) or not child.functions.isdisjoint(english.ADVERBIAL_FUNCTIONS)
    return child.label in ("NP", "UCP", "QP") and not adverbial and not child.is_set_off()


def _role(phrase: Phrase, head: Phrase, child: Phrase, complements: _Complements) -> Role:
    if phrase.conjuncts:
        return _modifier(child)
    if phrase.label in english.PREPOSITION_PHRASES or head.label == "IN":
        return _of_preposition(head, child)
    if head.label in english.VERBS and phrase.label in english.CLAUSAL and child.follows(head):
        return _of_verb(phrase, child, complements)
    if phrase.label in ("ADJP", "ADVP") or (head.label == phrase.label == "VP" and child.follows(head)):
        return _of_adjective(head, child)
    if phrase.label in english.CLAUSAL:
        return _modifier(child)
    return _of_noun(phrase, head, child)


def _clause_within(phrase: Phrase) -> Phrase | None:
    """The phrase if it is a clause, or the clause that its preposition or subordinator introduces."""
    if phrase.head and not phrase.conjuncts and (phrase.label == "PP" or phrase.head.label == "IN"):
        return phrase.child("ADJP", *english.CLAUSAL)
    return phrase if phrase.label in english.CLAUSAL else None


def _saturated(clause: Phrase) -> bool:
    return clause.has_subject or clause.form is Form.FINITE


def _modifier(child: Phrase) -> Role:
    if clause := _clause_within(child):
        return "cmod" if _saturated(clause) else "xmod", child.marker
    return _MODIFIER


def _complement(child: Phrase) -> Role:
    clause = _clause_within(child)
    return "ccomp" if clause and _saturated(clause) else "xcomp", child.marker


def _of_preposition(head: Phrase, child: Phrase) -> Role:
    if not child.follows(head) or head.label == "PP" or child.is_set_off():
        return _modifier(child)
    if child.label in english.CLAUSAL or child.label == "ADJP":
        return _complement(child)
    if child.label == "PP":
        return "iobj", None
    return _MODIFIER if child.label in ("IN", "TO", "RB") else ("dobj", None)


def _of_verb(phrase: Phrase, child: Phrase, complements: _Complements) -> Role:
    verb = phrase.word
    if child.label in ("PRT", "RP") or (child.label == "ADVP" and child.word.lower in english.PARTICLES):
        return "ncmod", "prt"
    if "PRD" in child.functions and child.label != "PP":
        return _complement(child)
    if child.label == "PP":
        if verb.lower in english.BE and not complements.predicate and not child.is_set_off():
            return "pcomp", None
        if not _is_argument(phrase, child):
            return _modifier(child)
        return _complement(child) if _clause_within(child) else ("iobj", None)
    if not child.functions.isdisjoint(english.ADVERBIAL_FUNCTIONS):
        return _modifier(child)
    if verb.lower in english.COPULAS and child is complements.predicate:
        return _complement(child)
    if child in complements.objects[:2]:
        return "obj2" if verb.passive or child is not complements.objects[0] else "dobj", None
    if child.label in english.ADJECTIVES and not child.is_set_off():
        return "xcomp", None
    if child.label == "SBAR":
        subordinator = child.head and child.head.label == "IN" and child.word.lower != "whether"
        return _modifier(child) if subordinator or (child.is_set_off() and not child.marker) else _complement(child)
    if child.label in english.CLAUSAL and (child.has_subject or not child.is_set_off()):
        return _complement(child)
    return _modifier(child)


def _is_argument(phrase: Phrase, child: Phrase) -> bool:
    if child.functions:
        return not child.functions.isdisjoint(english.ARGUMENT_FUNCTIONS)
    noun = child.child("NP")
    if child.is_set_off() or (noun and is_time(noun)):
        return False
    return child.word.lower in english.ARGUMENT_PREPOSITIONS


def _of_adjective(head: Phrase, child: Phrase) -> Role:
    if child.follows(head) and not child.is_set_off():
        if child.label == "PP" and _is_argument(head, child):
            return _complement(child) if _clause_within(child) else ("iobj", None)
        if child.label == "S" or (child.label == "SBAR" and child.head and child.head.label != "IN"):
            return _complement(child)
    return _modifier(child)


def _of_noun(phrase: Phrase, head: Phrase, child: Phrase) -> Role:
    if child.possessive and head.follows(child):
        return "ncmod", "poss"
    if child.label == "PDT":
        return "ncmod", "part"
    if child.label in english.DETERMINERS:
        return "det", None
    if child.label in english.NUMBERS or child.word.lower in english.ORDINALS:
        return "ncmod", "num"
    if child.label == "PP" and child.word.lower == "of" and phrase.word.lower not in english.QUANTIFIERS:
        return _complement(child) if _clause_within(child) else ("iobj", None)
    if child.label == "SBAR" and child.marker == "that" and head.label in english.NOUNS:
        return _complement(child)
    if child.label == "SBAR" and child.first.lower == "that":
        return "cmod", "that"
    return _modifier(child)
