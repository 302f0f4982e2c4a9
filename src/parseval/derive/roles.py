"""What a phrase shows by itself of its relation: whether it is selected, is a clause, and has a subject."""

from parseval.derive import english
from parseval.derive.phrase import Form, Phrase, is_time

Role = tuple[str, str | None]
"""A relation type and its subtype."""

MODIFIER: Role = ("ncmod", None)
_CLAUSE_LIKE = english.CLAUSAL | {"ADJP"}


def modifier(child: Phrase) -> Role:
    if not child.children:
        return ("ncmod", "prt") if child.label == "PRT" else MODIFIER
    if _takes_preposition(child) and not is_participial(child):
        return "pmod", None
    if clause := _clause_within(child):
        return "cmod" if is_saturated(clause) else "xmod", child.marker
    return ("xmod", None) if is_participial(child) else MODIFIER


def complement(child: Phrase) -> Role:
    clause = _clause_within(child)
    return "ccomp" if clause and is_saturated(clause) else "xcomp", child.marker


def argument(child: Phrase) -> Role:
    """For a prepositional phrase that its head selects."""
    return complement(child) if _clause_within(child) else ("iobj", None)


def is_saturated(clause: Phrase) -> bool:
    """Whether a clause needs no subject from outside."""
    return clause.has_subject or clause.form is Form.FINITE


def is_participial(phrase: Phrase) -> bool:
    """Whether the treebank's preposition is a verb to RASP, as in `compared with May`."""
    word = phrase.word
    return phrase.label == "PP" and word.tag in english.VERBS and word.lower not in english.PARTICIPIAL_PREPOSITIONS


def _takes_preposition(phrase: Phrase) -> bool:
    """`from under the bed`, `while on duty`"""
    if len(phrase.children) != 2 or phrase.children[0].label != "IN" or phrase.label not in ("PP", "SBAR"):
        return False
    return is_prepositional(phrase.children[1])


def is_prepositional(phrase: Phrase) -> bool:
    """Whether a phrase is prepositional, or has nothing else in it."""
    while phrase.label != "PP" and len(phrase.children) == 1:
        phrase = phrase.children[0]
    return phrase.label == "PP"


def _clause_within(phrase: Phrase) -> Phrase | None:
    """The phrase if it is a clause, or the clause that its preposition or subordinator introduces."""
    if phrase.head and not phrase.conjuncts and (phrase.label == "PP" or phrase.head.label == "IN"):
        return phrase.child(_CLAUSE_LIKE)
    return phrase if phrase.label in english.CLAUSAL else None


def is_adverbial_clause(phrase: Phrase) -> bool:
    return phrase.head is not None and phrase.head.label == "IN" and phrase.word.lower != "whether"


def is_selected(child: Phrase) -> bool:
    """Argument or modifier? Where no function tag says, the preposition is the best guide."""
    if child.functions:
        return not child.functions.isdisjoint(english.ARGUMENT_FUNCTIONS)
    if child.word.lower not in english.ARGUMENT_PREPOSITIONS or child.is_set_off():
        return False
    return not any(is_time(each) or _is_year(each.word.text) for each in child.dependents())


def _is_year(word: str) -> bool:
    return len(word) in (4, 5) and word.startswith(("18", "19", "20")) and word.removesuffix("s").isdigit()
