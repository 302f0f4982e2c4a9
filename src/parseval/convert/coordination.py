"""Giving each coordination a phrase of its own, headed by its conjunction."""

from collections.abc import Sequence

from parseval.convert import english
from parseval.convert.phrase import Mark, Phrase, headed

_ASIDES = english.ADVERBS | {"PRN", "INTJ"}
_FAMILIES = {
    **dict.fromkeys(english.NOUNS | english.NOUN_PHRASES | {"PRP"}, "noun"),
    **dict.fromkeys(english.ADJECTIVES, "adjective"),
    **dict.fromkeys(english.VERBS, "verb"),
    **dict.fromkeys(english.CLAUSES | {"SBARQ", "FRAG"}, "clause"),
}


def is_conjunction(phrase: Phrase) -> bool:
    return phrase.label in ("CC", "CONJP")


def group_conjuncts(label: str, children: Sequence[Phrase]) -> list[Phrase]:
    """The children, with each conjunction and what it joins made into one. What they share stays outside."""
    done: list[Phrase] = []
    waiting = list(reversed(children))
    while waiting:
        child = waiting.pop()
        if is_conjunction(child) and done and not is_conjunction(done[-1]) and waiting:
            right = _take_right(waiting, done[-1])
            left, asides = _take_left(done, right, label)
            child = coordinate(child, [*left, right], asides)
        done.append(child)
    return done


def coordinate(conjunction: Phrase, conjuncts: Sequence[Phrase], asides: Sequence[Phrase] = ()) -> Phrase:
    """The coordination passes for its first conjunct, or for its last if that is a word."""
    model = conjuncts[0] if conjuncts[0].children else conjuncts[-1]
    children = sorted((conjunction, *conjuncts, *asides), key=lambda child: child.first.at)
    phrase = Phrase(model.label, conjunction.word, children[0].first, children[-1].last, children, conjunction)
    phrase.conjuncts = conjuncts
    phrase.form, phrase.marker, phrase.has_subject = model.form, model.marker, model.has_subject
    phrase.functions, phrase.possessive = model.functions, conjuncts[-1].possessive
    return phrase


def _alike(one: Phrase, other: Phrase) -> bool:
    return _FAMILIES.get(one.label, one.label) == _FAMILIES.get(other.label, other.label)


def _take_right(waiting: list[Phrase], left: Phrase) -> Phrase:
    """The conjunct after a conjunction, with any modifiers that stand before it."""
    taken = [waiting.pop()]
    while waiting and not is_conjunction(waiting[-1]) and _leads_up(taken[-1], left):
        taken.append(waiting.pop())
    return headed(taken[-1].label, taken, taken[-1]) if len(taken) > 1 else taken[0]


def _leads_up(phrase: Phrase, left: Phrase) -> bool:
    if _alike(phrase, left):
        return False
    if left.label in english.NOUNS:
        return phrase.label not in english.NOUN_PHRASES
    return phrase.label in _ASIDES or (phrase.label in ("PP", "SBAR") and left.label in ("S", "VP"))


def _take_left(done: list[Phrase], right: Phrase, label: str) -> tuple[list[Phrase], list[Phrase]]:
    """The conjuncts before a conjunction, and anything that stands between the last of them and it."""
    asides = []
    if len(done) > 1 and not _alike(done[-1], right) and _alike(done[-2], right) and done[-1].children:
        asides.append(done.pop())
    conjuncts = [done.pop()]
    while done and conjuncts[-1].first.before & Mark.COMMA and (label == "UCP" or _alike(done[-1], conjuncts[-1])):
        conjuncts.append(done.pop())
    return conjuncts[::-1], asides
