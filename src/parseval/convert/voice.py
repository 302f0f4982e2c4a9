"""Finding the passive verbs."""

from collections.abc import Sequence

from parseval.convert import english
from parseval.convert.phrase import Phrase, Word, is_object

_PASSIVISERS = english.BE | english.GET


def mark_passives(phrases: Sequence[Phrase]) -> None:
    """Set `passive` on the words, given the phrases with parents first. A conjunction takes its verbs' voice."""
    governors: dict[Phrase, str] = {}
    for phrase in phrases:
        if phrase.label in english.PREPOSITION_PHRASES:
            continue  # `given` and `compared` are prepositions here
        governor = _governor(phrase, governors.get(phrase, ""))
        for child in phrase.children:
            if not child.children:
                child.word.passive = child.label != "AUX" and _is_passive(child.word, governor)
            elif child is phrase.head or (phrase.conjuncts and child.label in ("VP", *english.VERBS)):
                governors[child] = governor
    for phrase in reversed(phrases):
        if phrase.conjuncts:
            phrase.word.passive = all(conjunct.word.passive for conjunct in phrase.conjuncts)


def _governor(phrase: Phrase, inherited: str) -> str:
    """The auxiliary that decides the form of the phrase's verb."""
    governor = next((child.word.lower for child in reversed(phrase.children) if child.label == "AUX"), inherited)
    if governor == "'s" and any(map(is_object, phrase.children)) and phrase.label == "VP":
        return "has"
    # With a subject and no auxiliary, a participle is a past tense with the wrong tag.
    return "has" if phrase.subject and not governor else governor


def _is_passive(word: Word, governor: str) -> bool:
    if word.lower in ("been", "got"):
        return False
    return word.tag in ("VBN", "VBD") if governor in _PASSIVISERS else word.tag == "VBN" and not governor
