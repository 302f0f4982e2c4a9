"""Giving each coordination a phrase of its own, headed by its conjunction."""

from collections.abc import Sequence

from parseval.corpus.relation import ELLIPSIS
from parseval.derive import english
from parseval.derive.phrase import Form, Phrase, Punctuation, Word, equative, headed, is_amount, leaf

CONJUNCTIONS = ("CC", "CONJP")
_ASIDES = english.ADVERBS | {"PRN", "INTJ"}
_FAMILIES = {
    **dict.fromkeys(english.NOUNS | english.NOUN_PHRASES | {"PRP"}, "noun"),
    **dict.fromkeys(english.ADJECTIVES, "adjective"),
    **dict.fromkeys(english.VERBS, "verb"),
    **dict.fromkeys(english.CLAUSES | {"SBARQ", "FRAG"}, "clause"),
}


def is_conjunction(phrase: Phrase) -> bool:
    return phrase.label in CONJUNCTIONS


def group_conjuncts(label: str, children: Sequence[Phrase]) -> list[Phrase]:
    """The children, with each conjunction and what it joins made into one. What they share stays outside."""
    done: list[Phrase] = []
    waiting = list(reversed(children))
    while waiting:
        child = waiting.pop()
        if is_conjunction(child) and done and not is_conjunction(done[-1]) and waiting:
            right = _take_right(waiting, done[-1])
            if _is_quasi_coordinator(child):
                child = _quasi_coordinated(child.children, right)
            elif _is_restatement(done, child, right):
                child = coordinate(child, [right])
            else:
                left, asides = _take_left(done, right, label)
                child = coordinate(child, _fill_gaps([*left, right]), asides)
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


def _is_quasi_coordinator(phrase: Phrase) -> bool:
    """`rather than`, `instead of` and `as well as` are prepositions to RASP."""
    return phrase.label == "CONJP" and bool(phrase.children) and phrase.last.lower in ("than", "of", "as")


def _quasi_coordinated(words: Sequence[Phrase], right: Phrase) -> Phrase:
    *before, preposition = words
    if len(before) == 2 and preposition.word.lower == "as":
        return equative(before[0], before[1], headed("PP", [preposition, right], preposition))
    return headed("PP", [*words, right], preposition)


def _is_restatement(done: Sequence[Phrase], conjunction: Phrase, right: Phrase) -> bool:
    """Whether what follows only restates an amount, as in `$ 3, or 5 %`."""
    left = done[-1]
    listed = len(done) > 1 and left.is_set_off()
    restates = conjunction.word.lower == "or" and is_amount(left) and is_amount(right)
    return restates and left.label == "NP" and conjunction.is_set_off() and not listed


def _fill_gaps(conjuncts: list[Phrase]) -> list[Phrase]:
    """In `Ann had tea and Bo milk`, a conjunct that lacks the verb of the first gets an elided one."""
    model = conjuncts[0]
    if model.label not in ("S", "VP") or model.form is Form.VERBLESS:
        return conjuncts
    return [_with_verb(each, model) if _is_gapped(each) else each for each in conjuncts]


def _is_gapped(conjunct: Phrase) -> bool:
    verbless = conjunct.label in ("S", "VP") and conjunct.form is Form.VERBLESS
    return verbless and len(conjunct.children) > 1 and not conjunct.conjuncts


def _with_verb(conjunct: Phrase, model: Phrase) -> Phrase:
    children = list(conjunct.children)
    subject = []
    if conjunct.label == "S" and model.has_subject and children[0].label == "NP":
        subject.append(children.pop(0))
    bracketed = len(children) == 1 and children[0].label == "VP" and not children[0].conjuncts
    remnants = (bracketed and children[0].children) or children
    verb = Word(ELLIPSIS, model.word.lower, model.word.tag, remnants[0].first.at - 1, elided=True)
    head = leaf(verb)
    predicate = headed("VP", [head, *remnants], head)
    return headed("S", [*subject, predicate], predicate) if conjunct.label == "S" else predicate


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
    while (
        done and conjuncts[-1].first.before & Punctuation.COMMA and (label == "UCP" or _alike(done[-1], conjuncts[-1]))
    ):
        conjuncts.append(done.pop())
    return conjuncts[::-1], asides
