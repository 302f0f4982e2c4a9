"""The relation of each child of a phrase to the head of that phrase."""

from collections.abc import Iterator, Sequence

from parseval.derive import english, roles
from parseval.derive.phrase import Link, Phrase, is_object
from parseval.derive.roles import MODIFIER, Role, argument, complement, modifier
from parseval.derive.text_adjuncts import text_adjuncts
from parseval.derive.verb_roles import Verb


def attachments(phrases: Sequence[Phrase]) -> Iterator[Link]:
    for phrase in phrases:
        head = phrase.head
        if head is None or len(phrase.children) == 1:
            continue
        conjuncts = set(phrase.conjuncts) if phrase.conjuncts else ()
        verb = Verb(phrase, head) if _is_verbal(phrase, head) else None
        previous = None
        for child in phrase.children:
            if child is head:
                pass
            elif child in conjuncts:
                yield Link("conj", phrase.word, child.word)
            elif child.label == "AUX":
                yield Link("aux", phrase.word, child.word)
            elif child is phrase.subject:
                inverted = phrase.label == "SINV" and child.follows(head)
                yield Link(_subject_type(child), phrase.word, child.word, inverted=inverted)
            elif child.label == "MARK" or (child.children and _belongs_at_a_gap(child, phrase)):
                pass
            elif adjuncts := text_adjuncts(phrase, head, child, previous):
                yield from adjuncts
            elif verb and previous and child.follows(head):
                type_, subtype = verb.role(child, previous)
                yield Link(type_, phrase.word, child.word, subtype)
            else:
                type_, subtype = _role(phrase, head, child)
                yield Link(type_, phrase.word, child.word, subtype)
            previous = child


def _is_verbal(phrase: Phrase, head: Phrase) -> bool:
    if phrase.label not in english.CLAUSAL or phrase.conjuncts:
        return False
    return head is not phrase.children[-1] and (head.label in english.VERBS or head.label == phrase.label == "VP")


def _subject_type(subject: Phrase) -> str:
    return "ncsubj" if subject.label not in english.CLAUSAL else "csubj" if roles.is_saturated(subject) else "xsubj"


def _belongs_at_a_gap(child: Phrase, parent: Phrase) -> bool:
    if child.label in english.WH_PHRASES:
        return parent.label in english.SUBORDINATES
    return child.label == "NP" and "TPC" in child.functions and bool(child.index)


def _role(phrase: Phrase, head: Phrase, child: Phrase) -> Role:
    label = phrase.label
    if phrase.conjuncts:
        return modifier(child)
    if label == "NP":
        return _of_noun(head, child)
    if head.label == "WRB" and child.follows(head):
        return "dobj", None  # `how far`
    if label in english.PREPOSITION_PHRASES or (label in english.SUBORDINATES and head.label == "IN"):
        return _of_preposition(phrase, head, child)
    if label in ("ADJP", "ADVP") and head.label != "NN" and head.label not in english.CURRENCIES:
        return _of_adjective(head, child)
    return modifier(child) if label in english.CLAUSAL else _of_noun(head, child)


def _of_preposition(phrase: Phrase, head: Phrase, child: Phrase) -> Role:
    if not child.follows(head) or head.label in ("PP", "JJ") or child.is_set_off():
        return modifier(child)
    if roles.is_prepositional(child):
        return MODIFIER if any(is_object(each) for each in phrase.children[:3] if each is not child) else ("iobj", None)
    if child.label in english.CLAUSAL or child.label == "ADJP":
        return complement(child)
    return MODIFIER if child.label in ("IN", "TO", "RB") else ("dobj", None)


def _of_adjective(head: Phrase, child: Phrase) -> Role:
    if child.follows(head) and not child.is_set_off():
        if child.label == "PP":
            return argument(child) if roles.is_selected(child) else modifier(child)
        if child.label in ("S", "SBAR") and not roles.is_adverbial_clause(child):
            return complement(child)
    return modifier(child)


def _of_noun(head: Phrase, child: Phrase) -> Role:
    word = child.word.lower
    if child.possessive and head.follows(child):
        return "ncmod", "poss"
    if child.label == "PDT" or word in ("all", "both"):
        return "ncmod", "part"
    if child.label in english.DETERMINERS:
        return "det", None
    if child.label in english.NUMBERS or word in english.ORDINALS:
        return "ncmod", "num"
    if child.label == "PP" and word == "of" and head.word.lower not in english.QUANTIFIERS:
        return argument(child)
    if child.label == "SBAR" and child.marker == "that" and head.label in english.NOUNS:
        return complement(child)
    if child.label == "SBAR" and child.first.lower == "that":
        return "cmod", "that"
    return modifier(child)
