"""Regrouping the children of a verb phrase, where RASP and the treebank differ on what belongs to the verb."""

from collections.abc import Sequence
from itertools import pairwise

from parseval.derive import english
from parseval.derive.coordination import coordinate
from parseval.derive.phrase import Form, Phrase, Punctuation, headed, is_adverbial


def regroup_complements(children: list[Phrase]) -> list[Phrase]:
    if len(children) > 1 and children[1].marker == "to":
        children = _have_to(children)
    regrouped: list[Phrase] = []
    for child in children:
        if child.label == "S":
            regrouped += _raise_subject(child, children[0].word.lower)
        elif child.children and (_is_elliptical(children[0], child) or _is_two_complements(child)):
            regrouped += child.children
        elif child.label == "SBAR" and _is_cleft(regrouped, child):
            focus = regrouped.pop()
            regrouped.append(headed("NP", [focus, child], focus))
        elif child.label == "ADJP" and len(regrouped) > 1 and regrouped[-1].word.lower in ("not", "n't"):
            negated = headed("ADJP", [regrouped.pop(), child], child)
            negated.functions = child.functions
            regrouped.append(negated)
        else:
            regrouped.append(child)
    if adverbial := _take_adverbial(regrouped[-1]):
        regrouped.append(adverbial)
    if len(regrouped) > 2:
        _find_object_control(regrouped)
    return regrouped


def _have_to(children: list[Phrase]) -> list[Phrase]:
    """In `have to go` and `ought to go`, the first two words are one auxiliary."""
    match children:
        case [verb, Phrase(label="S", children=[Phrase(children=[Phrase(label="MARK") as to, *infinitive])]), *rest]:
            if (verb.word.lower in english.HAVE or verb.label == "MD") and not (verb.children or to.is_set_off()):
                verb.label, to.label = "AUX", "PRT"
                return [headed("AUX", [verb, to], verb), *infinitive, *rest]
    return children


def _is_elliptical(auxiliary: Phrase, rest: Phrase) -> bool:
    """In `as it did in May`, the auxiliary stands for the verb of a verb phrase that has none."""
    verbless = rest.label == "VP" and rest.form is Form.VERBLESS and not rest.conjuncts
    return verbless and auxiliary.label in english.VERBS


def _is_two_complements(phrase: Phrase) -> bool:
    """`(went) back to Rome`, `(ran) from May to June`"""
    if phrase.label not in ("ADVP", "PP") or len(phrase.children) < 2:
        return False
    if phrase.is_set_off() or phrase.conjuncts or phrase.functions:
        return False
    first = phrase.children[0]
    if phrase.label == "ADVP":
        return first is phrase.head and first.word.lower in english.PARTICLES
    return first.word.lower == "from" and first.label == phrase.children[1].label == "PP"


def _is_cleft(before: Sequence[Phrase], clause: Phrase) -> bool:
    """`(it) was Bo that rang`"""
    if len(before) < 2 or before[0].word.lower not in english.BE or before[-1].label != "NP" or clause.is_set_off():
        return False
    return clause.first.lower in ("that", "who") and clause.child(("WHNP",)) is not None


def _raise_subject(clause: Phrase, verb: str) -> Sequence[Phrase]:
    """In `want her to go` and `make her happy`, `her` is the object of the higher verb."""
    finite = clause.form is Form.FINITE and verb not in english.BARE_INFINITIVE_VERBS  # or else the tag is wrong
    if finite or not clause.has_subject or clause.is_set_off() or is_adverbial(clause):
        return [clause]
    if clause.subject:
        return _split(clause, clause.subject)
    joined = clause.head if len(clause.children) == 1 else None
    if joined and joined.head and len(joined.children) == len(joined.conjuncts) + 1:
        halves = [_split(each, each.subject) for each in joined.conjuncts if each.subject]
        if len(halves) == len(joined.conjuncts):
            return [coordinate(joined.head, conjuncts) for conjuncts in zip(*halves)]
    return [clause]


def _split(clause: Phrase, subject: Phrase) -> tuple[Phrase, Phrase]:
    subject.functions -= {"SBJ"}
    rest = headed("S", [child for child in clause.children if child is not subject], clause.head)
    rest.controller = subject.word
    if rest.form is Form.FINITE:
        rest.form = Form.BARE
    return subject, rest


def _take_adverbial(complement: Phrase) -> Phrase | None:
    """Remove from the end of a complement a phrase that says more of the verb than of the noun before it."""
    spine = []
    phrase = complement
    while phrase.label in ("NP", "PP") and phrase.children and not phrase.conjuncts:
        spine.append(phrase)
        parent, phrase = phrase, phrase.children[-1]
        if phrase is not parent.head and _modifies_verb(phrase, parent):
            parent.children = parent.children[:-1]
            for above in spine:
                above.last = parent.children[-1].last
            return phrase
    return None


def _modifies_verb(phrase: Phrase, parent: Phrase) -> bool:
    if not phrase.first.before & Punctuation.COMMA:
        return phrase.label == "ADVP" and phrase.last.lower == "ago" and parent.label == "NP"
    if phrase.label == "SBAR":
        return phrase.word.lower == "when"
    return phrase.label == "PP" and phrase.word.lower not in ("such", "of", "like")


def _find_object_control(children: list[Phrase]) -> None:
    """In `persuade her to go` and `stop her from going` the object goes, but in `sell it to pay` the subject pays."""
    verb = next((child.word.lower for child in children if child.label in english.VERBS), "")
    for before, child in pairwise(children):
        if before.label != "NP" or child.is_set_off():
            continue
        if child.label == "S":
            traced = [gap.antecedent for gap in child.gaps if "SBJ" in gap.functions and gap.antecedent]
            likely = verb.startswith(english.OBJECT_CONTROL_STEMS) and not is_adverbial(child)
            if before.index in traced or (likely and not traced):
                child.controller = before.word
        elif child.word.lower == "from" and verb.startswith(english.PREVENTION_STEMS) and child.child(("S",)):
            child.children[-1].controller = before.word
