"""Finding the passive verbs."""

from collections.abc import Sequence

from parseval.convert import english
from parseval.convert.phrase import Phrase


def mark_passives(phrases: Sequence[Phrase]) -> None:
    """Set `passive` on the words, given the phrases with parents first. A conjunction takes its verbs' voice."""
    governors: dict[Phrase, str] = {}
    for phrase in phrases:
        auxiliaries = [child.word.lower for child in phrase.children if child.label == "AUX"]
        governor = auxiliaries[-1] if auxiliaries else governors.get(phrase, "")
        if phrase.subject and not governor:
            governor = "have"  # with a subject and no auxiliary, a participle is a mistagged past tense
        for child in phrase.children:
            if child is phrase.head or child.label == "VP" or (phrase.conjuncts and child.label in english.VERBS):
                governors[child] = governor
            if not child.children and _is_passive(child, phrase, governors.get(child, "")):
                child.word.passive = True
    for phrase in reversed(phrases):
        if phrase.conjuncts:
            phrase.word.passive = all(conjunct.word.passive for conjunct in phrase.conjuncts)


def _is_passive(word: Phrase, parent: Phrase, governor: str) -> bool:
    if governor in english.BE or governor in english.GET:
        has_object = governor == "'s" and parent.child("NP")  # `'s` is also `has`
        return word.label in ("VBN", "VBD") and word.word.lower not in ("been", "got") and not has_object
    return word.label == "VBN" and not governor and parent.label != "PP" and word.word.lower != "been"
