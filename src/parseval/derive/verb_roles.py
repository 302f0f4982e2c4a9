"""The relation to a verb of each phrase that follows it."""

from parseval.derive import english
from parseval.derive.phrase import Form, Phrase, is_adverbial, is_object
from parseval.derive.roles import Role, argument, complement, is_adverbial_clause, is_selected, modifier

_PREDICATES = ("NP", "ADJP", "UCP", "S")


class Verb:
    """Holds what is worked out once for all that follows a verb."""

    def __init__(self, phrase: Phrase, head: Phrase) -> None:
        self._word = phrase.word
        self._objects: list[Phrase] = []
        self._predicate: Phrase | None = None
        for child in phrase.children:
            if child.follows(head) and child is not phrase.subject:
                if len(self._objects) < 2 and (is_object(child) or self._takes_time(child)):
                    self._objects.append(child)
                if not self._predicate and child.label in _PREDICATES:
                    self._predicate = child

    def _takes_time(self, child: Phrase) -> bool:
        """Whether a length of time is an object, as in `spent two years`."""
        if child.label != "NP" or self._word.lower not in english.SPENDING or child.functions or child.is_set_off():
            return False
        return child.first.lower in ("a", "an", "another") or child.first.tag == "CD" or child.word.lower == "time"

    def role(self, child: Phrase, previous: Phrase) -> Role:
        verb = self._word
        if child.label == "PP":
            if verb.lower in english.BE and not self._predicate and not child.is_set_off():
                return "pcomp", None
            return argument(child) if self._selects(child, previous) else modifier(child)
        if _is_particle(child):
            return "ncmod", "prt"
        if "PRD" in child.functions:
            return complement(child)
        if is_adverbial(child):
            return modifier(child)
        if child is self._predicate and verb.lower in english.COPULAS:
            return complement(child)
        if child in self._objects:
            return "obj2" if verb.passive or child is not self._objects[0] else "dobj", None
        if verb.passive and child.label == "S" and child.head and child.head.label == "NP":
            return "obj2", None
        return complement(child) if self._is_completed_by(child, previous) else modifier(child)

    def _selects(self, child: Phrase, previous: Phrase) -> bool:
        """Whether a prepositional phrase is an argument of the verb."""
        verb, preposition = self._word, child.word.lower
        if child.functions:
            return is_selected(child)
        if verb.lower in english.BE:
            return False  # it has its predicate already
        if preposition == "like":
            return verb.lower in english.SENSE_COPULAS
        if preposition in ("at", "in", "on") and previous.label == "PP":
            return False  # arguments stand nearer to the verb than settings do
        if preposition == "in" and (verb.passive or previous.word is not verb):
            return verb.lower.startswith(english.PLACING_STEMS) and is_selected(child)  # or else it is a setting
        if preposition == "for" and self._objects:
            return False  # a beneficiary or a purpose
        if preposition == "with" and verb.lower in english.LOCOMOTION:
            return False  # a companion
        return is_selected(child)

    def _is_completed_by(self, child: Phrase, previous: Phrase) -> bool:
        if child.label == "SBAR":
            return not is_adverbial_clause(child) and not (child.is_set_off() and child.child(english.WH_PHRASES))
        if child.has_subject or child.controller:
            return True
        if child.label == "S" and child.form is not Form.VERBLESS and (self._objects or previous.label == "PP"):
            # Most are purposes, as in `sold it to pay`.
            return self._word.lower.startswith(english.SUBJECT_CONTROL_STEMS) and not child.is_set_off()
        return (child.label in english.CLAUSAL or child.label in english.ADJECTIVES) and not child.is_set_off()


def _is_particle(child: Phrase) -> bool:
    if child.label == "PRT" or (child.word.tag == "RP" and child.first is child.last):
        return True
    return child.label in ("ADVP", "RB", "IN") and child.word.lower in english.PARTICLES
