"""Finding the passive verbs."""

from collections.abc import Sequence

from parseval.derive import english
from parseval.derive.phrase import Phrase, Word, is_object
from parseval.derive.roles import is_participial

_PASSIVISERS = english.BE | english.GET
_VERBAL = english.VERBS | {"VP"}


def mark_passives(phrases: Sequence[Phrase]) -> list[Word]:
    """Set `passive` on the words, given the phrases with parents first, and return the passive verbs.

    A conjunction takes its verbs' voice.
    """
    participles: list[Word] = []
    governors: dict[Phrase, str] = {}
    for phrase in phrases:
        if phrase.label in english.PREPOSITION_PHRASES:
            if phrase.word.tag == "VBN":
                phrase.word.passive = is_participial(phrase)
                participles.append(phrase.word)
            continue
        governor = governors.get(phrase, "")
        if phrase.label in english.CLAUSAL:
            governor = _governor(phrase, governor)
        for child in phrase.children:
            if not child.children:
                if child.word.tag in ("VBN", "VBD"):
                    child.word.passive = child.label != "AUX" and _is_passive(child.word, governor)
                    participles.append(child.word)
            elif governor and (child is phrase.head or (phrase.conjuncts and child.label in _VERBAL)):
                governors[child] = governor
    for phrase in reversed(phrases):
        if phrase.conjuncts:
            phrase.word.passive = all(conjunct.word.passive for conjunct in phrase.conjuncts)
    return [word for word in participles if word.passive and not word.elided]


def _governor(phrase: Phrase, governor: str) -> str:
    """The auxiliary that decides the form of the phrase's verb, given the one above the phrase."""
    for child in phrase.children:
        if child.label == "AUX":
            governor = child.word.lower
    if governor == "'s" and any(map(is_object, phrase.children)) and phrase.label == "VP":
        return "has"
    # With a subject and no auxiliary, a participle is a past tense with the wrong tag.
    return "has" if phrase.subject and not governor else governor


def _is_passive(participle: Word, governor: str) -> bool:
    if participle.lower in ("been", "got"):
        return False
    return governor in _PASSIVISERS or (participle.tag == "VBN" and not governor)
